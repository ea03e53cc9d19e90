/** Taking a table into the laboratory. */

import { expect, expectClose, reference, test } from "./fixtures.js";
import { dateOf, forms, ill, lines, plain, russian, workbook } from "./table-files.js";

async function openInput(page, open) {
  await open("#/lab/school");
  await page.locator("[data-card=data] > summary").click();
  const root = page.locator("[data-card=data] .table-input");
  const cells = (row) => [...row.children].map((cell) => cell.textContent).join("|");
  return {
    root,
    status: root.locator(".table-status"),
    alert: root.getByRole("alert"),
    notes: root.locator(".table-notes"),
    button: (name) => root.getByRole("button", { name }),
    paste: (text) => root.getByRole("textbox", { name: "Or paste cells" }).fill(text),
    choose: (name, buffer) => root.locator("[type=file]").setInputFiles({ name, mimeType: "text/csv", buffer }),
    /** Waits until the preview's row, counted from the header's 0, holds these cells. */
    shows: (row, text) => expect.poll(() => root.locator(".table-preview tr").nth(row).evaluate(cells)).toBe(text),
  };
}

test("the laboratory finds SciPy's fit of the school table however it is saved", async ({ page, open }) => {
  const input = await openInput(page, open);
  const fitted = page.getByRole("region", { name: "Fitted values" });
  for (const [form, content] of Object.entries(forms)) {
    await test.step(form, async () => {
      await (typeof content === "string" ? input.paste(content) : input.choose(form, Buffer.from(content)));
      await page.getByLabel("stands for").selectOption("I");
      await page.getByLabel("and counts").selectOption("those who are there now");
      await page.getByRole("checkbox", { name: "I0" }).uncheck();
      await expect(fitted.getByRole("rowheader")).toHaveText(["beta", "gamma", /R/, "misfit"]);
      for (const name of ["beta", "gamma"]) {
        const value = await fitted.getByRole("row", { name }).locator("data").first().getAttribute("value");
        expectClose(Number(value), reference.school_1978.least_squares[name]);
      }
      await page.getByRole("button", { name: "Remove the table" }).click();
      await expect(fitted).toBeHidden();
      await expect(input.status).toBeEmpty();
      await expect(input.root.getByLabel("Open a table")).toBeFocused();
    });
  }
});

test("a Russian Excel's file is understood, explained, and can be corrected @both", async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const input = await openInput(page, open);
  await input.choose("школа.csv", russian);
  await expect(input.status).toHaveText("школа.csv: 14 rows, 1 column of values.");
  await input.shows(0, "t|Дата|Больные");
  await input.shows(3, "3|Jan 24, 1978|25");
  await input.shows(-1, "14|Feb 4, 1978|4");
  await expect(input.notes).toContainText(/Windows-1251.*“Грипп в школе” \(A1\).*“Итого” \(A18\).*on Jan 21, 1978/);

  await input.root.getByLabel("Unit of t").selectOption("weeks");
  await input.root.getByLabel("First row at t").fill("2");
  await input.shows(2, "2.14286|Jan 23, 1978|6");
  await input.root.getByText("Read as: Windows-1251 · semicolons · decimal comma").press("Enter");
  await input.root.getByLabel("Last row to read").fill("10");
  await expect(input.status).toContainText("7 rows");
  await input.root.getByLabel("Encoding").selectOption("UTF-8");
  await expect(input.alert).toContainText("not valid UTF-8");
  await input.button("Detect everything again").click();
  await expect(input.status).toContainText("14 rows");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
});

test("what is ambiguous or unreadable is asked about, by keyboard", async ({ page, open }) => {
  const input = await openInput(page, open);
  await input.paste("date\tcases\n01/02/2024\t980\n03/02/2024\t1,234\n02/02/2024\t<5\n04/02/2024\t");
  for (const [question, answer] of [
    ["“01/02/2024” in cell A2", "Day first"],
    ["“1,234” in cell B3", "It separates thousands"],
    ["Cell B4 holds “<5”", "Treat such cells as missing"],
    ["Feb 2, 2024, in row 4", "Sort the rows"],
  ]) {
    await expect(input.alert).toContainText(question);
    await expect(input.status).toContainText("not in use yet");
    await input.button(answer).press("Enter");
    await expect(input.status).toBeFocused();
  }
  await input.shows(2, "2|Feb 2, 2024|—");
  await input.shows(3, "3|Feb 3, 2024|1234");
  await input.shows(4, "4|Feb 4, 2024|—");

  await input.paste("ill\n3\n6\n\n73");
  await input.button("Number the rows").click();
  await input.shows(3, "4|73");
  await input.paste(`ill,${ill}`);
  await input.button("None: each row is a series").click();
  await input.shows(-1, "14|4");
  await input.paste(`${plain}\nday,dead\n1,0\n2,7`);
  await input.button("Read the table that starts there").click();
  await input.shows(2, "2|7");
});

test("times that could mislead are asked about or noted", async ({ page, open }) => {
  const input = await openInput(page, open);
  await input.paste("дата\tбольные\n27.фев\t3\n28.фев\t6\n01.мар\t25");
  await expect(input.alert).toContainText("“27.фев” in cell A2 looks like a date with no year");
  await input.root.getByLabel("Year of the first date").fill("2020");
  await input.shows(3, "4|Mar 1, 2020|25");
  await expect(input.notes).toContainText("The longest step is from Feb 28, 2020 to Mar 1, 2020 (row 4)");

  await input.paste("day,ill,,day,dead\n1,3,,2,0\n2,6,,4,1\n3,25,,6,5");
  await expect(input.alert).toContainText("“day (A)” and “day (D)” hold different times");
  await input.root.getByLabel("Time column").selectOption("day (D)");
  await input.root.getByRole("checkbox", { name: "dead" }).check();
  await input.shows(3, "6|5");

  // The first column passes for a time that runs backwards.
  await input.paste("healthy,ill\n90,3\n80,6\n70,25");
  await input.shows(1, "70|25");
  await input.root.getByLabel("Time column").selectOption("Number the rows 1, 2, 3…");
  await input.shows(1, "1|90|3");
});

test("a workbook dropped anywhere offers its sheets, and other files name their fault", async ({ page, open }) => {
  const input = await openInput(page, open);
  const drop = async (name, bytes) => {
    const make = ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    };
    await page.locator("h1").dispatchEvent("drop", { dataTransfer: await page.evaluateHandle(make, [name, bytes]) });
  };
  await page.locator("[data-card=data] > summary").click();
  await expect(input.root).toBeHidden();
  await drop("report.xlsx", [...workbook("report")]);
  await input.shows(1, "1|Jan 22, 1978|3");
  await input.root.getByText("Read as: sheet “Ill & well”").click();
  await input.root.getByLabel("Sheet").selectOption("Old");
  await input.shows(1, "1|4");

  await drop("old.xls", [0xd0, 0xcf, 0x11, 0xe0]);
  await expect(input.alert).toContainText("old Excel file");
  await drop("huge.csv", 20_000_001);
  await expect(input.alert).toContainText("larger than 20 MB");
});

test("of several regions, or of too many numbers, the user chooses what to keep", async ({ page, open }) => {
  const input = await openInput(page, open);
  const both = lines((day, ill) => `${dateOf(day, "sv")},South,${ill + 1000}\n${dateOf(day, "sv")},<b>North,${ill}`);
  await input.paste(["date,region,ill", ...both].join("\n"));
  await expect(input.alert).toContainText("Jan 22, 1978 comes twice, in row 2 and in row 3, which differ in “region”");
  await input.root.getByLabel("Rows with “region”").selectOption("<b>North");
  await input.shows(4, "4|Jan 25, 1978|73");

  const days = Array.from({ length: 12_000 }, (_, i) => i + 1);
  const regions = Array.from({ length: 70 }, (_, i) => `Town ${i}a,${days.map((day) => (day + i) % 9)}`);
  await input.choose("towns.csv", Buffer.from([`place,${days}`, ...regions].join("\n")));
  await expect(input.alert).toContainText("this table has 852,000 numbers");
  await input.root.getByLabel("Find a column").fill("town 67");
  await input.root.getByRole("checkbox", { name: "Town 67a" }).check();
  await expect(input.alert).toContainText("this table has 24,000 numbers");
  await input.root.getByLabel("From data row").fill("11901");
  await expect(input.status).toHaveText("towns.csv: 100 rows, 1 column of values.");
  await input.shows(1, `11901|${(11_901 + 67) % 9}`);
});

test("a change of language keeps the pasted text, the corrections and the open question", async ({ page, open }) => {
  const input = await openInput(page, open);
  const text = "date\tcases\n01/02/2024\t3\n03/02/2024\t25\n02/02/2024\t6";
  await input.paste(text);
  await input.button("Day first").click();
  await expect(input.alert).toContainText("Feb 2, 2024, in row 4");
  await page.locator(".masthead select").selectOption("ru");
  await expect(input.alert).toContainText("2 февр. 2024");
  await expect(input.root.locator("textarea")).toHaveValue(text);
  await input.root.locator(".table-answers button").first().click();
  await expect(input.root.locator(".table-preview tr").nth(2).locator("td")).toHaveText(["2", /^2 февр/, "6"]);
});

test("pasted cells win over their picture, and a long text is read without being shown", async ({ page, open }) => {
  const input = await openInput(page, open);
  const box = input.root.locator("textarea");
  const paste = (text, file) =>
    box.evaluate(
      (element, { text, file }) => {
        const clipboardData = new DataTransfer();
        if (text) clipboardData.setData("text/plain", text);
        clipboardData.items.add(new File([file.content], file.name));
        element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
      },
      { text, file },
    );
  const rows = Array.from({ length: 9000 }, (_, i) => `${i + 1}\t${i % 7}`);
  await paste(["day\till", ...rows].join("\n"), { name: "cells.png", content: "a picture" });
  await expect(input.status).toHaveText("Pasted table: 9,000 rows, 1 column of values.");
  await expect(box).toHaveValue("");
  await paste("", { name: "school.csv", content: plain });
  await expect(input.status).toContainText("school.csv: 14 rows");
});
