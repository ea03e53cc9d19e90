/** Canvas's gradebook, as `lib/gradebook_importer.rb` reads it. Every column that it does not know is an assignment. */

import { canvasId } from "../files/participant.ts";
import { gradeIn, namesIn, range, scaled, tidy, widthOf } from "./cells.ts";
import type { CanvasForm, ClassList, Filling, Layout, StudentResult } from "./types.ts";

/** A row on how grades are posted may stand between the heading and the points. */
const MAX_POINTS_ROW = 4;

export function readCanvas(rows: string[][]): Layout | undefined {
  const heading = (rows[0] ?? []).map(tidy);
  const idColumn = heading.indexOf("ID");
  const pointsRow = rows.slice(0, MAX_POINTS_ROW).findIndex((row) => /^Points Possible$/i.test(tidy(row[0])));
  if (pointsRow < 1 || (idColumn !== 1 && idColumn !== 2)) return undefined;

  const others = range(0, heading.length).filter((column) => /^SIS /.test(heading[column] ?? ""));
  const nameIn = (cells: string[] = []): string => namesIn(cells, range(0, idColumn)).join(", ");
  const studentRows = range(pointsRow + 1, rows.length).filter((row) => {
    const name = nameIn(rows[row]);
    // Canvas adds this one for the teacher's "Student View".
    return name !== "" && name !== "Student, Test";
  });
  const students = studentRows.map((row) => {
    const cells = rows[row] ?? [];
    const name = nameIn(cells);
    // Canvas writes "Last, First", which is not how students sign.
    const spoken = name.includes(", ") ? [name.split(", ").reverse().join(" ")] : [];
    const id = tidy(cells[idColumn]);
    return { name, otherNames: [...spoken, ...namesIn(cells, others)], ...(id && { participant: canvasId(id) }) };
  });
  return { form: { kind: "canvas", headingRow: 0, pointsRow }, students, studentRows };
}

/** Fills the column of the assignment that has this title, scaled to its points, or else adds one. */
export function fillCanvas(
  { rows, studentRows }: ClassList,
  { headingRow, pointsRow }: CanvasForm,
  results: (StudentResult | undefined)[],
  outOf: number,
  title: string,
): Filling {
  const pointsIn = (column: number): number => gradeIn(rows[pointsRow]?.[column]);
  const isOurs = (cell: string, column: number): boolean =>
    tidy(cell)
      .replace(/ \(\d+\)$/, "")
      .toLowerCase() === tidy(title).toLowerCase() && pointsIn(column) > 0;
  const existing = rows[headingRow]?.findIndex(isOurs) ?? -1;
  const column = existing < 0 ? widthOf(rows) : existing;
  const maximum = existing < 0 ? outOf : pointsIn(column);

  const changes: Filling["changes"] = studentRows.flatMap((row, i) => {
    const result = results[i];
    return result ? [{ row, column, value: scaled(result.points, outOf, maximum) }] : [];
  });
  if (existing < 0) changes.push({ row: headingRow, column, value: title }, { row: pointsRow, column, value: outOf });
  const hasComments = results.some((result) => result?.comment.trim());
  return { changes, notes: hasComments ? [{ message: "list-canvas-comments" }] : [] };
}
