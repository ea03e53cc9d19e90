/** A marked class: what needs the teacher, the download, and the marks by student or by question. */

import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { language, t } from "../../platform/language.ts";
import type { Item } from "../../state/homework/assignment.ts";
import type { AssignmentList } from "../../state/teach/assignment-list.ts";
import type { Decisions } from "../../state/teach/decisions.ts";
import type { Doubt } from "../../state/teach/doubts.ts";
import { type Gradebook, hasHandedIn, type Order, type Student } from "../../state/teach/gradebook.ts";
import type { Row } from "../../state/teach/roster.ts";
import { FaultBoundary } from "../../ui/fault-boundary.tsx";
import { ByQuestion } from "./by-question.tsx";
import { SaveReminder } from "./class-keeping.tsx";
import { ClassRules } from "./class-rules.tsx";
import { ClassTable, QuestionTable } from "./class-tables.tsx";
import { DoubtList } from "./doubt-list.tsx";
import { GradebookDownload, ListDownload, StillOpen } from "./marks-back.tsx";
import { ResultSheets } from "./result-sheets.tsx";
import { StudentDetail } from "./student-detail.tsx";

const VIEWS = ["students", "questions"] as const;

interface ResultsProps {
  list: AssignmentList;
  items: Item[];
  gradebook: Gradebook;
  doubts: Doubt[];
  decisions: Decisions;
}

export function Results({ list, items, gradebook, doubts, decisions }: ResultsProps): VNode {
  const [view, setView] = useState<(typeof VIEWS)[number]>("students");
  const [order, setOrder] = useState<Order>({ by: "name", isDescending: false });
  const rows = useMemo(() => gradebook.sorted(order, language.value), [gradebook, order, language.value]);
  const students = useMemo(() => rows.filter(hasHandedIn), [rows]);
  const handIns = useMemo(() => gradebook.students.map(({ counted }) => counted.handIn), [gradebook]);
  const titles = items.map(({ exercise }) => exercise.title);

  // A new object for each click, so that a second click on one name, too, takes the focus there.
  const [opened, setOpened] = useState<{ key: string }>();
  const open = ({ key }: Row): void => {
    setView("students");
    setOpened({ key });
  };
  const detail = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (opened) detail.current?.focus();
  }, [opened]);
  useFocusAfterDecision(gradebook);
  const position = students.findIndex(({ key }) => key === opened?.key);
  const student = students[position];
  const next = students[position + 1];

  const table = (
    <ClassTable gradebook={gradebook} titles={titles} rows={rows} order={order} onSort={setOrder} onOpen={open} />
  );
  const doubtList = <DoubtList doubts={doubts} roster={gradebook.roster} decisions={decisions} onOpen={open} />;
  if (students.length === 0) {
    return (
      <div>
        {doubtList}
        {table}
      </div>
    );
  }
  const sheetsFor = (those: Student[]): VNode => (
    <ResultSheets
      assignment={gradebook.assignment}
      items={items}
      students={those}
      resultsOf={(each) => gradebook.resultsFor(each)}
    />
  );
  const hasList = gradebook.roster.list !== undefined;
  const gradebookDownload = <GradebookDownload gradebook={gradebook} items={items} rows={rows} />;
  return (
    <div>
      {doubtList}
      <div class="marks-back">
        <StillOpen
          gradebook={gradebook}
          titles={titles}
          onMark={view === "students" ? () => setView("questions") : undefined}
        />
        {hasList ? <ListDownload gradebook={gradebook} /> : gradebookDownload}
        <SaveReminder list={list} data={gradebook.data} />
      </div>
      <div class="choices views">
        {VIEWS.map((each) => (
          <button key={each} type="button" aria-pressed={each === view} onClick={() => setView(each)}>
            {t(`class-by-${each}`)}
          </button>
        ))}
      </div>
      {view === "questions" ? (
        <ByQuestion gradebook={gradebook} items={items} />
      ) : (
        <>
          {table}
          <section class="detail" tabIndex={-1} ref={detail}>
            {student && (
              <FaultBoundary key={student.key}>
                <StudentDetail
                  gradebook={gradebook}
                  student={student}
                  items={items}
                  decisions={decisions}
                  onOpen={open}
                />
                {sheetsFor([student])}
                {next && (
                  <button type="button" class="preset" onClick={() => open(next)}>
                    {t("marks-next", { name: next.label })}
                  </button>
                )}
              </FaultBoundary>
            )}
          </section>
        </>
      )}
      <h2>{t("marks-questions")}</h2>
      <QuestionTable gradebook={gradebook} titles={titles} />
      <div class="choices">
        {items
          .filter(({ exercise }) => exercise.kind === "design")
          .map(({ exercise }) => (
            <ClassRules key={exercise.key} exercise={exercise} handIns={handIns} />
          ))}
      </div>
      <h2>{t("class-for-students")}</h2>
      {sheetsFor(students)}
      {hasList && (
        <>
          <h2>{t("class-own-records")}</h2>
          {gradebookDownload}
        </>
      )}
    </div>
  );
}

/** A decision removes the button that made it. The focus goes to the nearest thing that is left, and not to the top. */
function useFocusAfterDecision(gradebook: Gradebook): void {
  const before = document.activeElement;
  const part = [".detail", ".doubts"].find((selector) => before?.closest(selector));
  useLayoutEffect(() => {
    if (part === undefined || before?.isConnected) return;
    const nearest = document.querySelector<HTMLElement>(`${part}:not(:empty)`);
    (nearest ?? document.querySelector<HTMLElement>(".last-decision"))?.focus();
  }, [gradebook]);
}
