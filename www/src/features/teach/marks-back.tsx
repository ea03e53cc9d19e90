/** The marks on their way back: what still waits, and the filled class list or the gradebook. */

import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { describeProblem } from "../../engine/problem.ts";
import { titleOf } from "../../formats/assignment.ts";
import { emptyColumnsOf, fillClassList, likelyColumn, type Note } from "../../formats/class-list.ts";
import { gradebookCsv, sumOfPoints } from "../../formats/gradebook.ts";
import { safeFileName, saveFile, saveText } from "../../platform/files.ts";
import { decimalMark, t } from "../../platform/language.ts";
import type { Item } from "../../state/homework/assignment.ts";
import { type Gradebook, hasHandedIn, isUnread } from "../../state/teach/gradebook.ts";
import type { Row } from "../../state/teach/roster.ts";
import { Choice, type Entry } from "../../ui/controls/choices.tsx";

const MAX_NAMED = 8;

function namesOf(rows: Row[]): string {
  const names = rows.slice(0, MAX_NAMED).map(({ label }) => label);
  return names.join("; ") + (rows.length > MAX_NAMED ? "; …" : "");
}

interface StillOpenProps {
  gradebook: Gradebook;
  titles: string[];
  /** Absent while the teacher is at it. */
  onMark: (() => void) | undefined;
}

const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);

function FailedQuestion({
  gradebook,
  index,
  title,
}: {
  gradebook: Gradebook;
  index: number;
  title: string;
}): VNode | null {
  const students = gradebook.failedFor(index);
  const fault = students[0]?.cells.value[index]?.fault;
  if (fault === undefined) return null;
  return (
    <li class="failed">
      <b class="alert">{t("failing-question", { number: index + 1, title })}</b> {describeProblem(fault)}
      <br />
      {t("failing-for", { count: students.length, names: namesOf(students) })}{" "}
      <button type="button" class="preset" onClick={() => gradebook.giveFullPoints(students, index)}>
        {t("failing-full-points")}
      </button>
    </li>
  );
}

/** All that would make a downloaded mark missing or too low. */
export function StillOpen({ gradebook, titles, onMark }: StillOpenProps): VNode {
  const { rows, students, roster } = gradebook;
  const waitingCount = sum(gradebook.waiting.value);
  const unreadCount = sum(gradebook.count(isUnread));
  const rescaledCount = sum(gradebook.count(({ givenAs }) => givenAs !== undefined));
  const ungradedCount = students.filter((student) => gradebook.totalOf(student) === undefined).length;
  const toDo = [
    waitingCount > 0 && t("class-waiting", { count: waitingCount }),
    ungradedCount > 0 && t("review-ungraded", { count: ungradedCount }),
    unreadCount > 0 && t("review-unread", { count: unreadCount }),
  ].filter(Boolean);
  const absent = rows.filter((row) => !hasHandedIn(row));
  const unlisted = roster.list ? students.filter(({ listed }) => !listed) : [];
  return (
    <ul class="still-open">
      {roster.hasOtherNumbers && <li class="alert">{t("class-other-numbers")}</li>}
      {titles.map((title, i) => (
        <FailedQuestion key={i} gradebook={gradebook} index={i} title={title} />
      ))}
      <li>
        {toDo.join(" ") || t("class-all-marked")}{" "}
        {toDo.length > 0 && onMark && (
          <button type="button" class="preset" onClick={onMark}>
            {t("class-mark-them")}
          </button>
        )}
      </li>
      {rescaledCount > 0 && <li>{t("review-rescaled", { count: rescaledCount })}</li>}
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
  const columns = useMemo(() => (list ? emptyColumnsOf(list) : []), [list]);
  const [chosenPlace, setChosenPlace] = useState<string>();
  if (list === undefined) return null;
  const title = titleOf(gradebook.assignment);
  const places: Entry[] = [
    ...columns.map(({ column, heading }): Entry => [String(column), t("review-column", { heading })]),
    ["", t("review-new-columns")],
  ];
  const place = places.find(([each]) => each === chosenPlace)?.[0] ?? String(likelyColumn(columns, title) ?? "");
  const download = (): void => {
    const outOf = sumOfPoints(gradebook.questions);
    const filled = fillClassList(list, gradebook.listResults(), outOf, title, place === "" ? undefined : Number(place));
    saveFile(filled.name, new Blob([filled.bytes], { type: filled.type }));
    setNotes(filled.notes);
  };
  return (
    <>
      <div class="choices">
        <button type="button" class="primary" onClick={download}>
          {t(list.form.kind === "moodle" ? "class-download-worksheet" : "class-download-list")}
        </button>
        {columns.length > 0 && (
          <Choice label={t("review-place")} entries={places} value={place} onChange={setChosenPlace} />
        )}
      </div>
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
