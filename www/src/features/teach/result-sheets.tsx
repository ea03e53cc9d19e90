/** Gives one student or the whole class their results: on paper, or as files. */

import { strToU8, Zip, ZipDeflate } from "fflate";
import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { describeProblem } from "../../engine/problem.ts";
import { type Assignment, titleOf } from "../../formats/assignment.ts";
import { safeFileName, saveFile, saveText } from "../../platform/files.ts";
import { t } from "../../platform/language.ts";
import type { Item } from "../../state/homework/assignment.ts";
import { SheetMaker, type StudentResults, sheetNamer } from "../../state/teach/result-sheets.ts";
import { Choice, type Entry, Toggle } from "../../ui/controls/choices.tsx";
import { useOwned } from "../../ui/hooks.ts";
import { printPages, removePaper } from "./paper.tsx";
import { ProgressBar } from "./progress-bar.tsx";
import { renderSheet, SHEET_STYLE, type SheetContent, sheetFile } from "./result-sheet.tsx";

/** The browser lays out all that it prints at one go, and cannot be interrupted. */
const MAX_PRINTED = 100;

interface Props<Student> {
  assignment: Assignment;
  items: Item[];
  students: readonly Student[];
  /** It is called only when the sheets are made, so that this view need not follow every mark. */
  resultsOf: (student: Student) => StudentResults;
}

export function ResultSheets<Student>({ assignment, items, students, resultsOf }: Props<Student>): VNode {
  const maker = useOwned(() => new SheetMaker());
  const [hasSolutions, setHasSolutions] = useState(false);
  const [firstPrinted, setFirstPrinted] = useState(0);
  useLayoutEffect(() => removePaper, []);
  const title = titleOf(assignment);
  const stem = safeFileName(t("sheet-file-name", { title }));
  const progress = maker.progress.value;
  const first = firstPrinted < students.length ? firstPrinted : 0;

  const forEachOf = (some: readonly Student[], take: (content: SheetContent) => void): Promise<boolean> =>
    maker.make(
      items.map(({ exercise }) => exercise.source),
      some,
      resultsOf,
      (results, questions) => take({ title, items, results, questions, hasSolutions }),
    );

  const print = async (): Promise<void> => {
    const pages: HTMLElement[] = [Object.assign(document.createElement("style"), { textContent: SHEET_STYLE })];
    const lot = students.slice(first, first + MAX_PRINTED);
    if (await forEachOf(lot, (content) => pages.push(renderSheet(content)))) printPages(pages, "");
  };

  const saveOne = (): Promise<boolean> =>
    forEachOf(students, (content) =>
      saveText(`${stem}-${safeFileName(content.results.name)}.html`, sheetFile(content), "text/html"),
    );

  const saveAll = async (): Promise<void> => {
    const chunks: BlobPart[] = [];
    const zip = new Zip((error, chunk) => {
      if (error) throw error;
      chunks.push(chunk);
    });
    const nameOf = sheetNamer(stem);
    const isDone = await forEachOf(students, (content) => {
      const file = new ZipDeflate(nameOf(content.results));
      zip.add(file);
      file.push(strToU8(sheetFile(content)), true);
    });
    zip.end();
    if (isDone) saveFile(`${stem}.zip`, new Blob(chunks, { type: "application/zip" }));
  };

  const action = (message: string, act: () => unknown): VNode => (
    <button type="button" class="preset" aria-disabled={progress !== undefined} onClick={() => progress ?? act()}>
      {t(message)}
    </button>
  );
  const isOne = students.length === 1;
  return (
    <div class="choices result-sheets">
      {isOne ? action("sheet-save-one", saveOne) : action("sheet-save-all", saveAll)}
      {action(isOne ? "sheet-print-one" : "sheet-print-all", print)}
      {students.length > MAX_PRINTED && (
        <Choice
          label={t("sheet-printed")}
          entries={lotsOf(students.length)}
          value={String(first)}
          onChange={(value) => setFirstPrinted(Number(value))}
        />
      )}
      <Toggle label={t("sheet-solutions")} isOn={hasSolutions} onChange={setHasSolutions} />
      <ProgressBar progress={progress} label={t("share-progress")} />
      {progress && (
        <button type="button" onClick={() => maker.cancel()}>
          {t("share-cancel")}
        </button>
      )}
      {maker.problem.value && (
        <p class="alert" role="alert">
          {describeProblem(maker.problem.value)}
        </p>
      )}
    </div>
  );
}

const lotsOf = (count: number): Entry[] =>
  Array.from({ length: Math.ceil(count / MAX_PRINTED) }, (_, i) => {
    const first = i * MAX_PRINTED;
    return [String(first), `${first + 1}–${Math.min(count, first + MAX_PRINTED)}`];
  });
