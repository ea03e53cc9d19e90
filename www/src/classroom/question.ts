/** One question: its text, its figure, the answer's box, hints, and what marking says. */

import { asModelError } from "../core.ts";
import { button, h, setText } from "../dom.ts";
import { LANGUAGE, t } from "../i18n.ts";
import { forAnyLanguage, formatSetting, parseNumber } from "../numbers.ts";
import { inWords } from "../problems.ts";
import { type Exercise, type Mark, type Seat, type Sheet, spelledOut } from "./exercise.ts";
import { QuestionFigure } from "./figure.ts";
import { answerBox } from "./inputs.ts";
import { blocks, inline } from "./text.ts";

/** Milliseconds after the last key before an answer is read. */
const PAUSE = 250;

export interface QuestionOptions {
  exercise: Exercise;
  seat: Seat;
  eyebrow: string;
  /** Whether the student may see marks and the solution. */
  hasFeedback: boolean;
  answer?: string;
  onAnswer?: (answer: string) => void;
  onRight?: () => void;
  /** Further buttons. */
  actions?: HTMLElement[];
}

export interface Question {
  element: HTMLElement;
  /** Shows an answer that was given elsewhere. */
  show: (answer: string) => void;
  flush: () => void;
}

/** A faulty exercise shows its fault, and leaves the others working. */
export function question(options: QuestionOptions): Question {
  const { exercise, eyebrow } = options;
  const heading = [h("p", { class: "eyebrow" }, eyebrow), h("h3", {}, exercise.title)];
  const element = h("section", { class: "question", "data-exercise": exercise.id });
  try {
    const { prose, figure, ...controls } = build(options, exercise.sheet(options.seat));
    prose.prepend(...heading);
    element.append(prose, figure ?? "");
    return { element, ...controls };
  } catch (thrown) {
    element.append(
      h(
        "div",
        { class: "prose" },
        ...heading,
        h("p", { class: "alert" }, t("exercise-faulty"), " ", inWords(asModelError(thrown))),
      ),
    );
    return { element, show: () => {}, flush: () => {} };
  }
}

function build(
  options: QuestionOptions,
  sheet: Sheet,
): Omit<Question, "element"> & { prose: HTMLElement; figure?: HTMLElement } {
  const { exercise, seat, hasFeedback } = options;
  const { kind } = exercise;
  const isText = kind === "design" || kind === "model";
  const figure = sheet.curves.length + sheet.readouts.length > 0 ? new QuestionFigure(sheet) : undefined;
  const [reading, verdict] = [
    h("p", { class: "hint reading-of", role: "status" }),
    h("div", { class: "verdict", role: "status" }),
  ];
  const limits = sheet.limits.map((text) => h("li", {}, ...inline(text)));
  let answer = "";
  let timer: ReturnType<typeof setTimeout> | undefined;

  const markNow = (): Mark => {
    try {
      return exercise.mark(seat, answer, LANGUAGE);
    } catch (thrown) {
      return { status: "unreadable", problem: asModelError(thrown), limits: [] };
    }
  };
  /** Says whether an answer can be read, but never whether it is right. */
  const report = ({ status, problem }: Mark): void => {
    clearTimeout(timer);
    const fault = status === "unreadable" || problem?.arguments.time !== undefined ? problem : undefined;
    if (isText) box.show(answer, fault ? [fault] : []);
    else if (kind !== "number" || fault) setText(reading, fault ? inWords(fault) : "");
  };
  /** Marking runs the model, so it waits for a pause, and is left out where it could say nothing. */
  const show = (given: string, hasPaused = false): void => {
    answer = given;
    clearTimeout(timer);
    const number = kind === "number" ? parseNumber(answer) : undefined;
    const value = number && "value" in number ? formatSetting(number.value) : undefined;
    setText(reading, value === undefined ? "" : t("answer-read-as", { value }));
    const needsReading = kind !== "choice" && value === undefined && answer !== sheet.start;
    if (needsReading && hasPaused) report(markNow());
    else box.show(answer, []);
    if (needsReading && !hasPaused) timer = setTimeout(() => report(markNow()), PAUSE);
    verdict.replaceChildren();
    for (const item of limits) delete item.dataset.kept;
    figure?.show(kind === "model" ? answer : kind === "design" ? `${answer}\n${sheet.model}` : sheet.model);
  };
  const box = answerBox(kind, sheet, (given) => {
    options.onAnswer?.(kind === "number" ? forAnyLanguage(given) : given);
    show(given, isText);
  });
  if (kind === "design") figure?.show(`${sheet.start}\n${sheet.model}`);
  show(options.answer ?? sheet.start);

  const check = (): void => {
    box.flush?.();
    const mark = markNow();
    report(mark);
    const { status, reply, problem } = mark;
    verdict.dataset.status = status;
    const cause = status === "wrong" && !reply && problem?.code === "model-differs" ? inWords(problem) : "";
    verdict.replaceChildren(h("b", {}, t(`verdict-${status}`)), " ", ...inline(reply ?? ""), cause);
    for (const [i, isKept] of mark.limits.entries()) limits[i]?.setAttribute("data-kept", String(isKept));
    if (status === "right") options.onRight?.();
  };
  box.element.addEventListener(
    "keydown",
    (event) => hasFeedback && event.key === "Enter" && event.target instanceof HTMLInputElement && check(),
  );

  const right =
    kind !== "explanation" &&
    (isText || kind === "formula"
      ? h("pre", {}, sheet.rightAnswer)
      : h("p", {}, t("answer-right"), " ", ...inline(spelledOut(sheet, sheet.rightAnswer))));
  const fold = (title: string, ...content: (Node | false)[]): HTMLElement =>
    h("details", {}, h("summary", {}, title), ...content);
  const prose = h(
    "div",
    { class: "prose" },
    ...blocks(sheet.question),
    limits.length > 0 && h("ul", { class: "limits" }, ...limits),
    box.element,
    reading,
    h(
      "div",
      { class: "choices" },
      hasFeedback && kind !== "explanation" && button(t("answer-check"), check, { class: "primary" }),
      ...(options.actions ?? []),
    ),
    verdict,
    ...sheet.hints.map((hint, i) =>
      fold(t("answer-hint", { number: i + 1, count: sheet.hints.length }), ...blocks(hint)),
    ),
    figure && sheet.model !== "" && fold(t("answer-model"), h("pre", {}, sheet.model)),
    hasFeedback && fold(t("answer-solution"), ...blocks(sheet.solution), right),
  );
  return { prose, figure: figure?.element, show: (given) => show(given), flush: () => box.flush?.() };
}
