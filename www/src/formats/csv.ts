/** CSV for a spreadsheet. Text stays text, and a missing number is an empty cell. */

export type CsvCell = string | number | undefined;

/** A spreadsheet would take a text that starts with one of these signs for a formula. */
export const asText = (text: string): string => text.replace(/^\s*[=+\-@＝＋－＠]/, "'$&");

/** Where the decimal mark is a comma, Excel takes semicolons between the cells. */
export function toCsv(rows: CsvCell[][], decimalMark: string): string {
  const cell = (value: CsvCell): string => {
    if (typeof value === "string") return `"${asText(value).replaceAll('"', '""')}"`;
    return Number.isFinite(value) ? String(value).replace(".", decimalMark) : "";
  };
  const lines = rows.map((row) => `${row.map(cell).join(decimalMark === "," ? ";" : ",")}\r\n`);
  // Excel reads UTF-8 only after a byte-order mark.
  return `\uFEFF${lines.join("")}`;
}
