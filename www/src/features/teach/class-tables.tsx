/** A marked class as tables: one row for each student, and one for each question. */

import type { _MarkStatus } from "epilab";
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { sumOfPoints } from "../../formats/gradebook.ts";
import { t } from "../../platform/language.ts";
import { formatSetting } from "../../platform/numbers.ts";
import type { Gradebook, Order, Student } from "../../state/teach/gradebook.ts";

const ROWS_AT_A_TIME = 250;
const SIGNS: Record<_MarkStatus, string> = { right: "✓", wrong: "✗", unreadable: "?", empty: "–", unmarked: "✎" };
const STATUSES = Object.keys(SIGNS) as _MarkStatus[];

interface TableProps {
  name: "class" | "questions";
  headings: ComponentChildren;
  children: ComponentChildren;
}

function Table({ name, headings, children }: TableProps): VNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class={`data ${name}`} tabIndex={0} aria-label={t(`marks-${name}`)}>
      <table>
        <thead>
          <tr>{headings}</tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </section>
  );
}

interface ClassTableProps {
  titles: string[];
  students: Student[];
  order: Order;
  onSort: (order: Order) => void;
  onOpen: (student: Student) => void;
}

export function ClassTable({ titles, students, order, onSort, onOpen }: ClassTableProps): VNode {
  const [shownCount, setShownCount] = useState(ROWS_AT_A_TIME);
  const heading = (by: Order["by"], label: string, title?: string): VNode => {
    const isSorted = by === order.by;
    const direction = order.isDescending ? "descending" : "ascending";
    return (
      <th key={by} scope="col" title={title} aria-sort={isSorted ? direction : undefined}>
        <button type="button" onClick={() => onSort({ by, isDescending: isSorted && !order.isDescending })}>
          {label}
        </button>
      </th>
    );
  };
  const headings = [
    heading("name", t("marks-student")),
    ...titles.map((title, i) => heading(i, String(i + 1), title)),
    heading("total", t("marks-total")),
  ];
  return (
    <>
      <Table name="class" headings={headings}>
        {students.slice(0, shownCount).map((student) => (
          <StudentRow key={student.key} student={student} onOpen={onOpen} />
        ))}
      </Table>
      {shownCount < students.length && (
        <button type="button" class="preset" onClick={() => setShownCount(shownCount + ROWS_AT_A_TIME)}>
          {t("marks-more")}
        </button>
      )}
    </>
  );
}

function StudentRow({ student, onOpen }: { student: Student; onOpen: (student: Student) => void }): VNode {
  const cells = student.cells.value;
  return (
    <tr>
      <th scope="row">
        <button type="button" class="reveal" onClick={() => onOpen(student)}>
          {student.name}
        </button>
      </th>
      {cells.map(({ status, points }, i) => (
        <td key={i} data-status={status} title={t(`status-${status}`)}>
          {points === undefined ? SIGNS[status] : `${formatSetting(points)} ${SIGNS[status]}`}
        </td>
      ))}
      <td>
        <b>{formatSetting(sumOfPoints(cells))}</b>
      </td>
    </tr>
  );
}

export function QuestionTable({ gradebook, titles }: { gradebook: Gradebook; titles: string[] }): VNode {
  const headings = (
    <>
      <td />
      <th scope="col">{t("marks-share")}</th>
      {STATUSES.map((status) => (
        <th key={status} scope="col">{`${SIGNS[status]} ${t(`status-${status}`)}`}</th>
      ))}
    </>
  );
  const row = (title: string, index: number): VNode => {
    const { share, counts } = gradebook.resultsOf(index);
    return (
      <tr key={index}>
        <th scope="row">{`${index + 1}. ${title}`}</th>
        <td>
          {!Number.isNaN(share) && (
            <>
              <meter value={share} aria-hidden="true" /> {`${Math.round(100 * share)}\u00a0%`}
            </>
          )}
        </td>
        {STATUSES.map((status) => (
          <td key={status}>{counts[status]}</td>
        ))}
      </tr>
    );
  };
  return (
    <Table name="questions" headings={headings}>
      {titles.map(row)}
    </Table>
  );
}
