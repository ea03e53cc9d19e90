"""Writes the school table as the workbooks in this folder. Needs openpyxl and XlsxWriter."""

import csv
from datetime import date, timedelta
from pathlib import Path

import openpyxl
import xlsxwriter
from openpyxl.utils.datetime import CALENDAR_MAC_1904

HERE = Path(__file__).parent
with open(HERE.parent / "reference/school-1978.csv", encoding="utf-8") as file:
    SCHOOL = [(int(row["day"]), int(row["infected"])) for row in csv.DictReader(file)]


def date_of(day: int) -> date:
    return date(1978, 1, 21) + timedelta(day)


def plain() -> None:
    book = openpyxl.Workbook()
    for row in [("day", "infected"), *SCHOOL]:
        book.active.append(row)
    book.save(HERE / "plain.xlsx")


def across_1904() -> None:
    book = openpyxl.Workbook()
    book.epoch = CALENDAR_MAC_1904
    book.active.append(["School", *(date_of(day) for day, _ in SCHOOL)])
    book.active.append(["infected", *(ill for _, ill in SCHOOL)])
    book.active.append(["closed", *(None for _ in SCHOOL)])
    book.save(HERE / "across-1904.xlsx")


def report() -> None:
    """A cover, a hidden sheet, and the table away from the corner, with a title, formulas and a total."""
    with xlsxwriter.Workbook(HERE / "report.xlsx") as book:
        book.add_worksheet("Cover").write_row(0, 0, ["Influenza in a school", 1978])
        hidden = book.add_worksheet("Old")
        for day, ill in SCHOOL:
            hidden.write_row(day, 0, [day, ill + 1])
        hidden.hide()
        sheet = book.add_worksheet("Ill & well")
        dated, counted = (book.add_format({"num_format": code}) for code in ["[$-419]d mmmm;@", '#,##0 "boys"'])
        sheet.merge_range("B2:D2", "Грипп в школе")
        sheet.write("B4", "Дата")
        sheet.write_rich_string("D4", "in", book.add_format({"bold": True}), "fected")
        for day, ill in SCHOOL:
            sheet.write_datetime(3 + day, 1, date_of(day), dated)
            sheet.write_formula(3 + day, 3, f"=763-{763 - ill}", counted, ill)
        sheet.write("B20", "Итого")
        sheet.write_formula("D20", "=SUM(D5:D18)", counted, sum(ill for _, ill in SCHOOL))


plain()
across_1904()
report()
