/** A marked class: the table, the results by question, and one student's answers beside the right ones. */

import { titleOf } from "../classroom/assignment.ts";
import { spelledOut } from "../classroom/exercise.ts";
import { blocks } from "../classroom/text.ts";
import { choice } from "../controls/choice.ts";
import { numberField } from "../controls/field.ts";
import { asModelError } from "../core.ts";
import { button, h, save, setText } from "../dom.ts";
import { fileName } from "../files.ts";
import { DECIMAL_MARK, LANGUAGE, t } from "../i18n.ts";
import { formatSetting } from "../numbers.ts";
import { inWords } from "../problems.ts";
import { type Cell, type Gradebook, type Student, totalOf } from "./gradebook.ts";

/** Rows drawn at a time. */
const PAGE = 250;
const SIGNS = { right: "✓", wrong: "✗", unreadable: "?", empty: "–", unmarked: "✎" };

const cellOf = ({ status, points }: Cell): HTMLElement =>
  h(
    "td",
    { "data-status": status, title: t(`status-${status}`) },
    `${points === undefined ? "" : formatSetting(points)} ${SIGNS[status]}`.trim(),
  );

export function results(book: Gradebook): HTMLElement[] {
  const { students, items } = book;
  const [rows, byQuestion, detail] = [h("tbody"), h("tbody"), h("section", { class: "detail", tabindex: -1 })];
  const names = new Intl.Collator(LANGUAGE, { numeric: true });
  let [shown, sorted, direction] = [PAGE, -1, 1];

  const draw = (): void => {
    const row = (student: Student): HTMLElement =>
      h(
        "tr",
        {},
        h(
          "th",
          { scope: "row" },
          button(student.handIn.name, () => open(student), { class: "reveal" }),
        ),
        ...student.cells.map(cellOf),
        h("td", {}, h("b", {}, formatSetting(totalOf(student)))),
      );
    rows.replaceChildren(...students.slice(0, shown).map(row));
    more.hidden = shown >= students.length;
    byQuestion.replaceChildren(...items.map((_, i) => questionRow(book, i)));
  };
  const more = button(
    t("marks-more"),
    () => {
      shown += PAGE;
      draw();
    },
    { class: "preset" },
  );
  const open = (student: Student): void => {
    const next = students[students.indexOf(student) + 1];
    const onward = next && button(t("marks-next", { name: next.handIn.name }), () => open(next), { class: "preset" });
    detail.replaceChildren(
      h("h2", {}, student.handIn.name),
      ...items.map((_, i) => answerOf(book, student, i, draw)),
      onward ?? "",
    );
    detail.focus();
  };

  const columns: [string, string, (student: Student) => number][] = [
    [t("marks-student"), "", () => 0],
    ...items.map(({ exercise }, i): (typeof columns)[number] => [
      String(i + 1),
      exercise.title,
      (student) => student.cells[i]?.points ?? -1,
    ]),
    [t("marks-total"), "", totalOf],
  ];
  const sort = (column: number): void => {
    [sorted, direction] = [column, column === sorted ? -direction : 1];
    const value = columns[column]?.[2] ?? totalOf;
    students.sort((a, b) => direction * (value(a) - value(b) || names.compare(a.handIn.name, b.handIn.name)));
    for (const [i, heading] of headings.entries())
      heading.ariaSort = i !== sorted ? null : direction > 0 ? "ascending" : "descending";
    draw();
  };
  const headings = columns.map(([label, title], i) =>
    h(
      "th",
      { scope: "col", title },
      button(label, () => sort(i)),
    ),
  );
  sort(0);

  let form = (DECIMAL_MARK + (0.5).toLocaleString()).includes(",") ? "comma" : "point";
  const forms = choice(t("marks-excel"), (chosen) => {
    form = chosen;
  });
  forms.show(
    [
      ["point", t("marks-point")],
      ["comma", t("marks-comma")],
    ],
    form,
  );
  const download = button(
    t("marks-csv"),
    () => save(`${fileName(titleOf(book.assignment))}.csv`, book.csv(form === "comma")),
    { class: "primary" },
  );
  const table = (name: string, heading: HTMLElement[], body: HTMLElement): HTMLElement =>
    h(
      "div",
      { class: `data ${name}`, tabindex: 0, role: "region", "aria-label": t(`marks-${name}`) },
      h("table", {}, h("thead", {}, h("tr", {}, ...heading)), body),
    );
  const statuses = Object.entries(SIGNS).map(([status, sign]) =>
    h("th", { scope: "col" }, `${sign} ${t(`status-${status}`)}`),
  );
  return [
    h("div", { class: "choices" }, download, forms.element),
    table("class", headings, rows),
    more,
    detail,
    h("h2", {}, t("marks-questions")),
    table("questions", [h("td"), h("th", { scope: "col" }, t("marks-share")), ...statuses], byQuestion),
  ];
}

function questionRow({ students, items }: Gradebook, index: number): HTMLElement {
  const [cells, { exercise, points = 0 } = {}] = [
    students.flatMap((student) => student.cells[index] ?? []),
    items[index],
  ];
  const judged = cells.filter((cell) => cell.points !== undefined);
  const share = judged.reduce((sum, cell) => sum + (cell.points ?? 0), 0) / (points * judged.length);
  const counts = Object.keys(SIGNS).map((status) =>
    h("td", {}, String(cells.filter((cell) => cell.status === status).length)),
  );
  const bar = Number.isNaN(share)
    ? []
    : [h("meter", { value: share, "aria-hidden": "true" }), ` ${Math.round(100 * share)}\u00a0%`];
  return h("tr", {}, h("th", { scope: "row" }, `${index + 1}. ${exercise?.title}`), h("td", {}, ...bar), ...counts);
}

function answerOf(book: Gradebook, student: Student, index: number, onMark: () => void): HTMLElement {
  const [item, cell] = [book.items[index], student.cells[index]];
  if (item === undefined || cell === undefined) return h("div");
  const { exercise } = item;
  const points = numberField(t("teach-points-for", { title: exercise.title }), 0, item.points, (value) => {
    if (!book.give(student, index, value)) setText(points.hint, t("teach-not-saved"));
    onMark();
  });
  if (cell.points !== undefined) points.show(cell.points);
  const element = h(
    "div",
    { class: "prose", "data-exercise": exercise.id },
    h("h3", {}, `${index + 1}. ${exercise.title}`),
  );
  try {
    const sheet = exercise.sheet({ assignment: book.assignment.id, student: student.handIn.name });
    const side = (label: string, ...content: Node[]): HTMLElement =>
      h("div", {}, h("p", { class: "eyebrow" }, label), ...content);
    const right =
      exercise.kind === "explanation" ? blocks(sheet.solution) : [h("pre", {}, spelledOut(sheet, sheet.rightAnswer))];
    element.append(
      ...blocks([sheet.question, sheet.limits.map((limit) => `- ${limit}`).join("\n")].join("\n\n")),
      h(
        "div",
        { class: "columns" },
        side(
          t("marks-given", { status: t(`status-${cell.status}`) }),
          h("pre", {}, spelledOut(sheet, cell.answer) || " "),
        ),
        side(t("answer-right"), ...right),
      ),
    );
  } catch (thrown) {
    element.append(h("p", { class: "alert" }, inWords(asModelError(thrown))), h("pre", {}, cell.answer));
  }
  element.append(
    h(
      "div",
      { class: "choices" },
      h("label", { class: "choice" }, t("marks-points", { most: item.points }), points.input),
      points.hint,
    ),
  );
  return element;
}
