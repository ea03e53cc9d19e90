/** A marked class: its tables, the gradebook's download, and the student who is open. */

import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { type Assignment, titleOf } from "../../formats/assignment.ts";
import { gradebookCsv } from "../../formats/gradebook.ts";
import { safeFileName, saveText } from "../../platform/files.ts";
import { decimalMark, language, t } from "../../platform/language.ts";
import type { Item } from "../../state/homework/assignment.ts";
import type { Gradebook, Order, Student } from "../../state/teach/gradebook.ts";
import { Choice } from "../../ui/controls/choices.tsx";
import { FaultBoundary } from "../../ui/fault-boundary.tsx";
import { ClassTable, QuestionTable } from "./class-tables.tsx";
import { StudentAnswer } from "./student-answer.tsx";

interface ResultsProps {
  assignment: Assignment;
  items: Item[];
  gradebook: Gradebook;
}

export function Results({ assignment, items, gradebook }: ResultsProps): VNode {
  const [order, setOrder] = useState<Order>({ by: "name", isDescending: false });
  const students = useMemo(() => gradebook.sorted(order, language.value), [gradebook, order, language.value]);
  const titles = items.map(({ exercise }) => exercise.title);

  // A new object for each click, so that a second click on one name, too, takes the focus there.
  const [opened, setOpened] = useState<{ key: string }>();
  const open = ({ key }: Student): void => setOpened({ key });
  const detail = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (opened) detail.current?.focus();
  }, [opened]);
  const position = students.findIndex(({ key }) => key === opened?.key);
  const student = students[position];
  const next = students[position + 1];

  return (
    <div>
      <Download assignment={assignment} items={items} students={students} />
      <ClassTable titles={titles} students={students} order={order} onSort={setOrder} onOpen={open} />
      <section class="detail" tabIndex={-1} ref={detail}>
        {student && (
          <FaultBoundary key={student.key}>
            <h2>{student.name}</h2>
            {items.map((item, i) => (
              <StudentAnswer key={item.exercise.key} gradebook={gradebook} student={student} item={item} index={i} />
            ))}
            {next && (
              <button type="button" class="preset" onClick={() => open(next)}>
                {t("marks-next", { name: next.name })}
              </button>
            )}
          </FaultBoundary>
        )}
      </section>
      <h2>{t("marks-questions")}</h2>
      <QuestionTable gradebook={gradebook} titles={titles} />
    </div>
  );
}

/** Excel follows the system's language, which may differ from the page's. */
const likelyForm = (): string => ((decimalMark.value + (0.5).toLocaleString()).includes(",") ? "comma" : "point");

function Download({ assignment, items, students }: Omit<ResultsProps, "gradebook"> & { students: Student[] }): VNode {
  const [chosenForm, setChosenForm] = useState<string>();
  const form = chosenForm ?? likelyForm();
  const download = (): void => {
    const csv = gradebookCsv(
      items.map(({ exercise, points }) => ({ title: exercise.title, points })),
      students.map(({ name, cells }) => ({ name, cells: cells.value })),
      form === "comma" ? "," : ".",
    );
    saveText(`${safeFileName(titleOf(assignment))}.csv`, csv, "text/csv");
  };
  return (
    <div class="choices">
      <button type="button" class="primary" onClick={download}>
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
