## Opening a table

table-open = Open a table…
table-paste = Or paste cells here, or drop a CSV or xlsx file
table-pasted = Pasted table
table-one-file = Drop one file at a time.
table-preview = The table’s first and last rows
table-preview-part = Columns shown: { $shown } of { $all }.
table-missing = missing

## How the file was read

table-how = Read as: { $summary }
table-automatic = automatic
table-detect = Detect everything again
table-sheet = Sheet
table-sheet-is = sheet “{ $name }”
table-encoding = Encoding
table-separator = Between cells
table-separator-comma = commas
table-separator-semicolon = semicolons
table-separator-tab = tabs
table-separator-space = spaces
table-separator-bar = vertical bars
table-separator-none = one cell a line
table-decimal = Decimal mark
table-decimal-point = decimal point
table-decimal-comma = decimal comma
table-direction = Direction
table-direction-down = time runs down
table-direction-across = time runs across
table-dateOrder = Dates
table-dateOrder-dmy = day, month, year
table-dateOrder-mdy = month, day, year
table-dateOrder-ymd = year, month, day
table-header = Header row (0 for none)
table-header-is =
    { $row ->
        [0] no header
       *[other] header in row { $row }
    }
table-lastRow = Last row to read

## Time, and the part to keep

table-year = Year of the first date
table-time = Time column
table-time-none = choose…
table-time-counted = Number the rows 1, 2, 3…
table-start = First row at t =
table-unit-days = days
table-unit-weeks = weeks
table-time-steps = row
table-date = date
table-filter-blank = (empty)
table-find = Find a column
table-find-more = Columns listed: { $shown } of { $all }. Type a name to find the others.

## Answers to a question

table-answer-decimal =
    { $value ->
        [thousands] It separates thousands
       *[decimals] It marks decimals
    }
table-answer-dateOrder =
    { $value ->
        [dmy] Day first
        [mdy] Month first
       *[ymd] Year first
    }
table-answer-separator =
    { $value ->
        [none] One number
       *[other] Separate cells
    }
table-answer-number = It is a number
table-answer-across = None: each row is a series
table-answer-skip = Treat such cells as missing
table-answer-stop = Read only the rows above it
table-answer-second = Read the table that starts there
table-answer-sort = Sort the rows by time

## Notes. Each names its first instance; $count is the number of all.

table-note-code-page = The file is not in Unicode, so it was read as Windows-1251 (Cyrillic).
table-note-western-code-page = The file is not in Unicode, so it was read as Windows-1252 (Western European).
table-note-weeks =
    { $calendar ->
        [cdc] Each week is dated by its Sunday, in the CDC’s calendar.
       *[iso] Each week is dated by its Monday, in ISO’s calendar.
    }
table-note-assumed-months = “{ $text }” ({ $cell }) was taken for a month, though it may be a week.
table-note-new-year = The weeks in “{ $name }” start again at New Year, so they were numbered on: 52, 53, 54…
table-note-ranges = A range such as “{ $text }” ({ $cell }) is dated by its last day.
table-note-footnotes = Cells whose footnote marks were dropped: { $count }, from “{ $text }” ({ $cell }). Read the footnotes in the source.
table-note-row-names = The first column has no heading, so it was taken for the rows’ names, as R and pandas write them.
table-note-other-sheets = The workbook has several sheets. This is “{ $name }”.
table-note-title =
    { $count ->
        [1] Skipped above the table: “{ $text }” ({ $cell }).
       *[other] Rows skipped above the table: { $count }, from “{ $text }” ({ $cell }).
    }
table-note-totals =
    { $count ->
        [1] Skipped as a total: “{ $text }” ({ $cell }).
       *[other] Totals skipped: { $count }, from “{ $text }” ({ $cell }).
    }
table-note-remark =
    { $count ->
        [1] Skipped as not data: “{ $text }” ({ $cell }).
       *[other] Rows or columns skipped as not data: { $count }, from “{ $text }” ({ $cell }).
    }
table-note-no-header = No header was found, so the columns are named by their place in the file.
table-note-unnamed = The last column, { $name }, has no name. Check that the other names stand over their own values. If not, set the header row to 0.
table-note-empty-column =
    { $count ->
        [1] “{ $name }” has no values and is left out.
       *[other] Columns left out because they have no values: { $count }, from “{ $name }”.
    }
table-note-text-column =
    { $count ->
        [1] “{ $name }” holds text, such as “{ $text }” ({ $cell }), and so cannot be fitted.
       *[other] Columns that hold text, not numbers: { $count }, from “{ $name }”.
    }
table-note-missing =
    { $count ->
        [1] Cell { $cell } has no value. It counts as missing, not as 0.
       *[other] Cells with no value: { $count }, from { $cell }. They count as missing, not as 0.
    }
table-note-unreadable =
    { $count ->
        [1] “{ $text }” ({ $cell }) cannot be read and counts as missing.
       *[other] Cells that cannot be read and count as missing: { $count }, from “{ $text }” ({ $cell }).
    }
table-note-percent = Percentages, such as “{ $text }” ({ $cell }), were divided by 100.
table-note-assumed-point = The point in “{ $text }” ({ $cell }) was taken for a decimal point, since commas separate the cells.
table-note-assumed-thousands = The comma in “{ $text }” ({ $cell }) was taken to set thousands apart, since the smaller numbers there are whole.
table-note-serial-dates = Numbers such as { $text } ({ $cell }) were taken for a spreadsheet’s dates, counted from 1900.
table-note-gaps = Empty lines count as missing values, so the numbering has gaps.
table-note-reversed = The newest values came first, so their order was reversed.
table-note-sorted = The rows were sorted by time.
table-note-uneven = The times are unevenly spaced. The longest step is from { $from } to { $to }.
table-note-no-time =
    { $count ->
        [1] The data of { $place } have no time and are left out.
       *[other] Entries left out because they have no time: { $count }, from { $place }.
    }
table-note-dated = The first date, { $date }, is at t = { $start }. The model starts at t = 0, on { $origin }.
table-note-shifted = The table’s first time, { $first }, was moved to t = { $start }, and the others with it.
table-row = row { $place }
table-column = column { $place }

## Refusals

error-table-too-large = This file is larger than { $megabytes } MB. Save only the rows and columns that you need.
error-table-unpacks-too-large = Unpacked, this workbook is larger than { $megabytes } MB. Save the sheet that you need as CSV.
error-table-too-many-cells = This table has more than { $most } cells. Save only the rows and columns that you need.
error-table-too-many-columns = This table has more than { $most } columns, or that many rows with time running across.
error-table-too-many-sheets = This workbook has more than { $most } sheets. Save the sheet that you need as CSV.
error-table-other-format =
    { $format ->
        [xls] This is an old Excel file (.xls), or one with a password. Save it as .xlsx or CSV, with no password.
        [ods] This is an OpenDocument file, such as .ods. Save it as .xlsx or CSV.
        [xlsb] This is a binary Excel workbook (.xlsb). Save it as .xlsx or CSV.
        [numbers] This is a file of Apple’s Numbers. Export it as .xlsx or CSV.
        [pdf] This is a PDF. Copy the table from it, and paste it here.
        [document] This is a text document. Copy the table from it, and paste it here.
        [markup] This is a web page or XML. Open it, copy the table, and paste it here.
        [json] This is JSON, not a table. Get the data as CSV or .xlsx.
        [picture] This is a picture. Type its numbers into a spreadsheet, or here.
        [archive] This is an archive. Unpack it, and open the table inside.
        [utf32] This text is in UTF-32. Save it as UTF-8.
       *[binary] This file is neither text nor an .xlsx workbook. Save the table as CSV or .xlsx.
    }
error-table-damaged = This workbook is damaged or cut short. Download or save it again.
error-table-bad-encoding = This file is not valid { $encoding }. Choose another encoding, or save it as UTF-8.
error-table-empty = There is nothing in this table.
error-table-no-numbers = No column of numbers was found. Check the separator, and that no words or units share the numbers’ cells.
error-table-no-such-sheet = There is no sheet “{ $name }”.
error-table-no-such-row = Row { $row } is empty, so it cannot be the header.
error-table-no-such-column = There is no column of numbers or dates named “{ $name }”.
error-table-unclosed-quote = Cell { $cell } opens a quotation mark that is never closed: { $text }
error-table-unsplit = Each whole row seems to stand in one cell, as “{ $text }” does in { $cell }. Open the original CSV file, or split the text into columns in your spreadsheet. If the cell is one number, set the decimal mark.
error-table-uneven-row = Row { $line } has more or fewer cells than it should (see “{ $text }” in { $cell }). A number may contain the separator, a column may lack its name, or the row may use another separator.
error-table-second-header = Another table seems to start in row { $line }, at “{ $text }”.
error-table-uncalculated = Cell { $cell } holds a formula with no saved result ({ $text }). Open the workbook in a spreadsheet program, and save it again.
error-table-not-a-number = Cell { $cell } holds “{ $text }”, which cannot be read as a number.
error-table-not-a-date = Cell { $cell } holds “{ $text }”, which is not a real date in the form of the others.
error-table-not-a-week = “{ $text }” in row { $line } is not a week that its year has.
error-table-no-year = “{ $text }” in cell { $cell } looks like a date with no year. Give the year below. After December, the next one begins.
error-table-mixed-decimals = “{ $text }” in cell { $cell } and “{ $other }” in the same series have different decimal marks. Use one mark for all.
error-table-ambiguous-separator = Is “{ $text }” in row { $line } one number, or separate cells?
error-table-ambiguous-decimal = “{ $text }” in cell { $cell } can be read as two different numbers. What does the mark between its digits do?
error-table-ambiguous-date = “{ $text }” in cell { $cell } can be read as different dates. What comes first?
error-table-no-time = No column of dates or times was found. Which one holds the time? If none does, the file may show just one day, and a fit needs a series of days.
error-table-no-values = The table has times, but no column of numbers to go with them.
error-table-unordered = The times are out of order: { $time }, in { $place }, is earlier than the one before it. Check it for a slip.
error-table-close-times = The times are too close together to be told apart. Start them nearer to t = 0.
