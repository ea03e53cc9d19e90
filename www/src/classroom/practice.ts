/** A lesson's exercises as practice. */

import type { Page } from "../../build/content.ts";
import { button, h, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import { store, watch } from "../storage.ts";
import { type Exercise, exercisesOf } from "./exercise.ts";
import { PRACTICE, type Progress, progressKey, progressOf, progressWords } from "./progress.ts";
import { question } from "./question.ts";

/** Makes the questions one by one, and keeps `count` saying how many are solved. */
export function* practice(page: Page, count: HTMLElement, signal: AbortSignal): Generator<HTMLElement> {
  for (const [i, exercise] of exercisesOf(page.id).entries())
    yield item(exercise, i + 1, () => setText(count, progressWords(page)), signal);
}

function item(exercise: Exercise, number: number, onChange: () => void, signal: AbortSignal): HTMLElement {
  const [slot, alert] = [h("div"), h("p", { class: "alert", role: "alert" })];
  const eyebrow = (): string =>
    t(progressOf(exercise.key).isSolved ? "practice-solved" : "practice-number", {
      number,
      variant: progressOf(exercise.key).variant,
    });
  const change = (changes: Partial<Progress>): void => {
    const next = { ...progressOf(exercise.key), ...changes };
    const isStored = store(progressKey(exercise.key), next);
    setText(alert, isStored ? "" : t("practice-not-saved"));
    slot.querySelector(".eyebrow")?.replaceChildren(eyebrow());
    onChange();
  };
  const another = button(
    t("practice-another"),
    () => {
      change({ variant: progressOf(exercise.key).variant + 1, answer: undefined });
      draw();
      another.focus({ preventScroll: true });
    },
    { class: "preset" },
  );
  // Nobody marks an explanation in practice, so writing one counts.
  const onAnswer = (answer: string): void =>
    change(exercise.kind === "explanation" ? { answer, isSolved: answer.trim() !== "" } : { answer });
  const draw = (): void => {
    const { variant, answer } = progressOf(exercise.key);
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
  watch(progressKey(exercise.key), draw, signal);
  return slot;
}
