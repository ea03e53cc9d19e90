/** CSV for a spreadsheet. Text stays text, and a missing number is an empty cell. */

import { DECIMAL_MARK } from "./i18n.ts";

export function toCsv(rows: (string | number | undefined)[][], hasDecimalComma = DECIMAL_MARK === ","): Blob {
  const cell = (value: string | number | undefined): string => {
    // A spreadsheet would take a text that starts with one of these signs for a formula.
    if (typeof value === "string") return `"${value.replace(/^\s*[=+\-@＝＋－＠]/, "'$&").replaceAll('"', '""')}"`;
    return Number.isFinite(value) ? String(value).replace(".", hasDecimalComma ? "," : ".") : "";
  };
  const text = rows.map((row) => `${row.map(cell).join(hasDecimalComma ? ";" : ",")}\r\n`).join("");
  // Excel reads UTF-8 only after a byte-order mark.
  return new Blob(["\uFEFF", text], { type: "text/csv" });
}
