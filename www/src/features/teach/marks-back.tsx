/** The marks on their way back: what still waits, and the filled class list or the gradebook. */

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { titleOf } from "../../formats/assignment.ts";
import { fillClassList, type Note } from "../../formats/class-list.ts";
import { gradebookCsv, sumOfPoints } from "../../formats/gradebook.ts";
import { safeFileName, saveFile, saveText } from "../../platform/files.ts";
import { decimalMark, t } from "../../platform/language.ts";
import type { Item } from "../../state/homework/assignment.ts";
import { type Gradebook, hasHandedIn } from "../../state/teach/gradebook.ts";
import type { Row } from "../../state/teach/roster.ts";
import { Choice } from "../../ui/controls/choices.tsx";

const MAX_NAMED = 8;

function namesOf(rows: Row[]): string {
  const names = rows.slice(0, MAX_NAMED).map(({ label }) => label);
  return names.join("; ") + (rows.length > MAX_NAMED ? "; …" : "");
}

interface StillOpenProps {
  gradebook: Gradebook;
  /** Absent while the teacher is at it. */
  onMark: (() => void) | undefined;
}

/** All that would make a downloaded mark missing or too low. */
export function StillOpen({ gradebook, onMark }: StillOpenProps): VNode {
  const { rows, students, roster } = gradebook;
  const waitingCount = gradebook.waiting.value.reduce((sum, count) => sum + count, 0);
  const absent = rows.filter((row) => !hasHandedIn(row));
  const unlisted = roster.list ? students.filter(({ listed }) => !listed) : [];
  return (
    <ul class="still-open">
      {roster.hasOtherNumbers && <li class="alert">{t("class-other-numbers")}</li>}
      <li>
        {waitingCount > 0 ? t("class-waiting", { count: waitingCount }) : t("class-all-marked")}{" "}
        {waitingCount > 0 && onMark && (
          <button type="button" class="preset" onClick={onMark}>
            {t("class-mark-them")}
          </button>
        )}
      </li>
      {unlisted.length > 0 && <li>{t("class-unlisted", { count: unlisted.length, names: namesOf(unlisted) })}</li>}
      {absent.length > 0 && <li>{t("class-missing", { count: absent.length, names: namesOf(absent) })}</li>}
    </ul>
  );
}

interface DownloadProps {
  gradebook: Gradebook;
  items: Item[];
  /** In the order of the table. */
  rows: Row[];
}

export function ListDownload({ gradebook }: Pick<DownloadProps, "gradebook">): VNode | null {
  const [notes, setNotes] = useState<Note[]>([]);
  const { list } = gradebook.roster;
  if (list === undefined) return null;
  const download = (): void => {
    const outOf = sumOfPoints(gradebook.questions);
    const filled = fillClassList(list, gradebook.listResults(), outOf, titleOf(gradebook.assignment));
    saveFile(filled.name, new Blob([filled.bytes], { type: filled.type }));
    setNotes(filled.notes);
  };
  return (
    <>
      <button type="button" class="primary" onClick={download}>
        {t(list.form.kind === "moodle" ? "class-download-worksheet" : "class-download-list")}
      </button>
      <div class="list-notes" role="status">
        {notes.map(({ message, args }) => (
          <p key={message}>{t(message, args)}</p>
        ))}
      </div>
    </>
  );
}

/** Excel follows the system's language, which may differ from the page's. */
const likelyForm = (): string => ((decimalMark.value + (0.5).toLocaleString()).includes(",") ? "comma" : "point");

export function GradebookDownload({ gradebook, items, rows }: DownloadProps): VNode {
  const [chosenForm, setChosenForm] = useState<string>();
  const form = chosenForm ?? likelyForm();
  const lineOf = (row: Row) =>
    hasHandedIn(row)
      ? { name: row.label, cells: row.cells.value, comment: gradebook.feedbackFor(row) }
      : { name: row.label };
  const download = (): void => {
    const questions = items.map(({ exercise, points }) => ({ title: exercise.title, points }));
    const csv = gradebookCsv(questions, rows.map(lineOf), form === "comma" ? "," : ".");
    saveText(`${safeFileName(titleOf(gradebook.assignment))}.csv`, csv, "text/csv");
  };
  return (
    <div class="choices">
      <button type="button" class={gradebook.roster.list ? "preset" : "primary"} onClick={download}>
        {t("marks-csv")}
      </button>
      <Choice
        label={t("marks-excel")}
        entries={["point", "comma"].map((each) => [each, t(`marks-${each}`)])}
        value={form}
        onChange={setChosenForm}
      />
    </div>
  );
}
