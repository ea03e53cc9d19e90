/** Numbered variants on paper, and their key. */

import { type Assignment, type Item, titleOf } from "../classroom/assignment.ts";
import { type Seat, type Sheet, spelledOut } from "../classroom/exercise.ts";
import { blocks, inline } from "../classroom/text.ts";
import { h } from "../dom.ts";
import { t } from "../i18n.ts";
import { formatNumber } from "../numbers.ts";

/** A student who types this number for a name gets the same variant on screen. */
export const seatOf = (assignment: Assignment, number: number): Seat => ({
  assignment: assignment.id,
  student: String(number),
});

/** What stands in for the live figure. */
export function withoutFigure({ curves, readouts, model, start }: Sheet): HTMLElement[] {
  const text = [start, curves.length + readouts.length > 0 ? model : ""]
    .filter(Boolean)
    .join("\n")
    .replaceAll(/\n+/g, "\n");
  return text === "" ? [] : [h("p", {}, t("paper-model")), h("pre", {}, text)];
}

/** Only `.paper` is printed while it is there. */
function printPages(
  assignment: Assignment,
  count: number,
  content: (seat: Seat) => HTMLElement[],
  style: string,
): void {
  const page = (_: unknown, i: number): HTMLElement =>
    h(
      "section",
      {},
      h("h2", {}, t("paper-variant", { title: titleOf(assignment), number: i + 1 })),
      ...content(seatOf(assignment, i + 1)),
    );
  const paper = h("div", { class: `paper prose ${style}` }, ...Array.from({ length: count }, page));
  document.querySelector(".paper")?.remove();
  document.body.append(paper);
  addEventListener("afterprint", () => paper.remove(), { once: true });
  print();
}

export function printVariants(assignment: Assignment, items: Item[], count: number): void {
  const questions = (seat: Seat): HTMLElement[] =>
    items.map(({ exercise, points }, i) => {
      const sheet = exercise.sheet(seat);
      const list = (tag: "ol" | "ul", texts: string[]): HTMLElement =>
        h(tag, {}, ...texts.map((text) => h("li", {}, ...inline(text))));
      const heading = h("h3", {}, `${t("work-question", { number: i + 1, points })} · ${exercise.title}`);
      return h(
        "div",
        {},
        heading,
        ...blocks(sheet.question),
        list("ol", sheet.choices),
        list("ul", sheet.limits),
        ...withoutFigure(sheet),
      );
    });
  printPages(assignment, count, questions, "variants");
}

export function printKey(assignment: Assignment, items: Item[], count: number): void {
  const answer = ({ exercise }: Item, seat: Seat): HTMLElement => {
    const sheet = exercise.sheet(seat);
    const [number] = sheet.values;
    if (number) return h("li", {}, `${sheet.rightAnswer} ± ${formatNumber(number.tolerance, 2)}`);
    if (exercise.kind === "explanation") return h("li", {}, ...blocks(sheet.solution));
    return h(
      "li",
      {},
      ...(exercise.kind === "choice"
        ? inline(`(${sheet.rightAnswer}) ${spelledOut(sheet, sheet.rightAnswer)}`)
        : [h("pre", {}, sheet.rightAnswer)]),
    );
  };
  printPages(assignment, count, (seat) => [h("ol", {}, ...items.map((item) => answer(item, seat)))], "key");
}
