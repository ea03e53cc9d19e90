/**
 * CSV and TSV with every cell as it was written. The core's reader of tables is of no use here: it trims and shortens
 * cells, and drops empty rows and columns, so what it read cannot be written back.
 */

import { asText } from "../csv.ts";
import { FileRefused } from "../files/zip.ts";
import { checkSize } from "./cells.ts";

const SAMPLED_ROWS = 60;
/** A name may hold a comma, so of two that fit as well the earlier is taken. */
const SEPARATORS = ["\t", ";", ","];

export function readDelimited(whole: string): { rows: string[][]; separator?: string } {
  const unmarked = whole.replace(/^\ufeff/, "");
  // Excel's own way to name the separator.
  const [hint = "", hinted] = /^"?sep=([\t;,|])"?\r?\n/i.exec(unmarked) ?? [];
  const text = unmarked.slice(hint.length);
  const separator = hinted ?? likelySeparator(text);
  const { rows, hasOpenQuote } = split(text, separator ?? "\n", Infinity);
  if (hasOpenQuote) throw new FileRefused("list-open-quote");
  return { rows, separator };
}

/** The one that cuts the most rows into one and the same number of cells, if it cuts most rows at all. */
function likelySeparator(text: string): string | undefined {
  let best: { separator?: string; score: number } = { score: 0 };
  for (const separator of SEPARATORS) {
    const rows = split(text, separator, SAMPLED_ROWS).rows.filter((row) => row.join("").trim());
    const widths = rows.map((row) => row.length).filter((width) => width > 1);
    const score = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
    const isCommon = separator === "\t" || 2 * widths.length >= rows.length;
    if (isCommon && score > best.score) best = { separator, score };
  }
  return best.separator;
}

function split(text: string, separator: string, maxRows: number): { rows: string[][]; hasOpenQuote: boolean } {
  const cellEnd = new RegExp(`[${separator}\\r\\n]|$`, "g");
  const opening = / *"/y;
  const rows: string[][] = [];
  let row: string[] = [];
  let cellCount = 0;
  let at = 0;
  while ((at < text.length || row.length > 0) && rows.length < maxRows) {
    let quoted = "";
    opening.lastIndex = at;
    if (opening.test(text)) {
      const start = opening.lastIndex;
      let end = text.indexOf('"', start);
      while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
      if (end < 0) return { rows, hasOpenQuote: true };
      quoted = text.slice(start, end).replaceAll('""', '"');
      at = end + 1;
    }
    cellEnd.lastIndex = at;
    const end = cellEnd.exec(text)?.index ?? text.length;
    row.push(quoted + text.slice(at, end));
    at = end + (text.startsWith("\r\n", end) ? 2 : 1);
    // While a separator is only tried, a row may be of any width.
    checkSize(rows.length, maxRows === Infinity ? row.length : 0, ++cellCount);
    if (text[end] === separator && separator !== "\n") continue;
    rows.push(row);
    row = [];
  }
  return { rows, hasOpenQuote: false };
}

/** Signs alone, such as Moodle's "-" for no date, and plain numbers are no formulas, and stay as they are. */
const IS_HARMLESS = /^(?:[\s+\-/]*|[+-]?\d+(?:[.,]\d+)?)$/;

/** Cells are quoted where Moodle and Excel would quote them. */
export function writeDelimited(rows: string[][], separator: string): string {
  const write = (cell: string): string => {
    const text = IS_HARMLESS.test(cell) ? cell : asText(cell);
    const needsQuotes = /[\s";]/.test(text) || text.includes(separator) || (/,/.test(text) && !IS_HARMLESS.test(text));
    return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
  };
  // Excel reads UTF-8 only after a byte-order mark.
  return `\ufeff${rows.map((row) => `${row.map(write).join(separator)}\r\n`).join("")}`;
}
