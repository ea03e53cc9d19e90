/** A marked class as tables: one row for each student, and one for each question. */

import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { sumOfPoints } from "../../formats/gradebook.ts";
import { t } from "../../platform/language.ts";
import { formatSetting } from "../../platform/numbers.ts";
import {
  type Cell,
  type Gradebook,
  hasHandedIn,
  type Order,
  type ShownStatus,
  type Student,
  shownStatus,
} from "../../state/teach/gradebook.ts";
import { otherSignature, type Row } from "../../state/teach/roster.ts";

/** More would hold up a frame. */
const ROWS_AT_A_TIME = 60;
const SIGNS: Record<ShownStatus, string> = {
  right: "✓",
  partial: "◐",
  wrong: "✗",
  unreadable: "?",
  empty: "–",
  unmarked: "✎",
};
const STATUSES = Object.keys(SIGNS) as ShownStatus[];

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
  gradebook: Gradebook;
  titles: string[];
  rows: Row[];
  order: Order;
  onSort: (order: Order) => void;
  onOpen: (row: Row) => void;
}

export function ClassTable({ gradebook, titles, rows, order, onSort, onOpen }: ClassTableProps): VNode {
  const [shownCount, setShownCount] = useState(ROWS_AT_A_TIME);
  const [sought, setSought] = useState("");
  const parts = sought.toLowerCase().split(/\s+/);
  const found = rows.filter(({ label }) => parts.every((part) => label.toLowerCase().includes(part)));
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
      {(rows.length > ROWS_AT_A_TIME || sought) && (
        <label class="choice find">
          {t("class-find")}
          <input type="text" value={sought} onInput={(event) => setSought(event.currentTarget.value)} />
        </label>
      )}
      <Table name="class" headings={headings}>
        {found.slice(0, shownCount).map((row) => (
          <StudentRow key={row.key} gradebook={gradebook} row={row} onOpen={onOpen} />
        ))}
      </Table>
      {shownCount < found.length && (
        <button type="button" class="preset" onClick={() => setShownCount(shownCount + ROWS_AT_A_TIME)}>
          {t("marks-more")}
        </button>
      )}
    </>
  );
}

/** What is unusual about a student's row, in a few words. */
function notesOn(student: Student, hasList: boolean): string {
  const signature = otherSignature(student);
  const notes = [
    hasList && !student.listed && t("class-not-listed"),
    signature && t("class-signed", { name: signature }),
    student.handIns.length > 1 && t("class-hand-in-count", { count: student.handIns.length }),
  ];
  return notes.filter(Boolean).join(" · ");
}

function StudentRow({ gradebook, row, onOpen }: Pick<ClassTableProps, "gradebook" | "onOpen"> & { row: Row }): VNode {
  const { questions, roster } = gradebook;
  if (!hasHandedIn(row)) {
    return (
      <tr class="absent">
        <th scope="row">{row.label}</th>
        <td colSpan={questions.length + 1}>{t("class-absent")}</td>
      </tr>
    );
  }
  const cells = row.cells.value;
  const notes = notesOn(row, roster.list !== undefined);
  const pointsCell = (cell: Cell, i: number): VNode => {
    const status = shownStatus(cell, questions[i]?.points ?? 0);
    return (
      <td key={i} data-status={status} title={t(`status-${status}`)}>
        {cell.points === undefined ? SIGNS[status] : `${formatSetting(cell.points)} ${SIGNS[status]}`}
      </td>
    );
  };
  return (
    <tr>
      <th scope="row">
        <button type="button" class="reveal" onClick={() => onOpen(row)}>
          {row.label}
        </button>
        {notes && <span class="hint">{notes}</span>}
      </th>
      {cells.map(pointsCell)}
      <td class={gradebook.totalOf(row) === undefined ? "so-far" : undefined}>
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
