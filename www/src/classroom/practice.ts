/** A lesson's exercises as practice, and how many of them the reader has solved. */

import { button, h, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import { isRecord, isText } from "../json.ts";
import { load, store, watch } from "../storage.ts";
import { type Exercise, exercisesOf } from "./exercise.ts";
import { question } from "./question.ts";

export const PRACTICE = "practice";

/** Version 1 of what is kept for each exercise. */
interface Progress {
  variant: number;
  answer?: string;
  isSolved: boolean;
}

/** Stands in where storage is blocked. */
const unsaved = new Map<string, Progress>();
const keyOf = (exercise: Exercise): string => `practice.${exercise.key}`;

function progressOf(exercise: Exercise): Progress {
  const json = unsaved.get(exercise.key) ?? load(keyOf(exercise));
  const { variant, answer, isSolved } = isRecord(json) ? json : {};
  return {
    variant: typeof variant === "number" ? variant : 1,
    answer: isText(answer) ? answer : undefined,
    isSolved: isSolved === true,
  };
}

export function progressWords(lesson: string): string {
  const all = exercisesOf(lesson);
  const solved = all.filter((exercise) => progressOf(exercise).isSolved).length;
  return all.length === 0
    ? ""
    : t(solved === 0 ? "practice-count" : "practice-progress", { solved, count: all.length });
}

export function practice(lesson: string, signal: AbortSignal): HTMLElement | undefined {
  const [all, count] = [exercisesOf(lesson), h("p", { class: "summary" }, progressWords(lesson))];
  if (all.length === 0) return undefined;
  const items = all.map((exercise, i) => item(exercise, i + 1, () => setText(count, progressWords(lesson)), signal));
  return h(
    "section",
    { class: "practice", "data-practice": true },
    h("div", { class: "prose" }, h("h2", {}, t("practice")), count),
    ...items,
  );
}

function item(exercise: Exercise, number: number, onChange: () => void, signal: AbortSignal): HTMLElement {
  const [slot, alert] = [h("div"), h("p", { class: "alert", role: "alert" })];
  const eyebrow = (): string =>
    t(progressOf(exercise).isSolved ? "practice-solved" : "practice-number", {
      number,
      variant: progressOf(exercise).variant,
    });
  const change = (changes: Partial<Progress>): void => {
    const next = { ...progressOf(exercise), ...changes };
    const isStored = store(keyOf(exercise), next);
    if (isStored) unsaved.delete(exercise.key);
    else unsaved.set(exercise.key, next);
    setText(alert, isStored ? "" : t("practice-not-saved"));
    slot.querySelector(".eyebrow")?.replaceChildren(eyebrow());
    onChange();
  };
  const another = button(
    t("practice-another"),
    () => {
      change({ variant: progressOf(exercise).variant + 1, answer: undefined });
      draw();
      another.focus({ preventScroll: true });
    },
    { class: "preset" },
  );
  // Nobody marks an explanation in practice, so writing one counts.
  const onAnswer = (answer: string): void =>
    change(exercise.kind === "explanation" ? { answer, isSolved: answer.trim() !== "" } : { answer });
  const draw = (): void => {
    const { variant, answer } = progressOf(exercise);
    const seat = { assignment: PRACTICE, student: String(variant) };
    slot.replaceChildren(
      question({
        exercise,
        seat,
        eyebrow: eyebrow(),
        hasFeedback: true,
        answer,
        onAnswer,
        onRight: () => change({ isSolved: true }),
        actions: [another],
      }).element,
      alert,
    );
  };
  draw();
  watch(keyOf(exercise), draw, signal);
  return slot;
}
