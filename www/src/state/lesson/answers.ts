/** The reader's answers to a lesson's predictions, in local storage. Each step has an entry of its own. */

import type { Place } from "../../formats/link.ts";
import { readStepAnswer, type StepAnswer, writeStepAnswer } from "../../formats/step-answer.ts";
import { load, store } from "../../platform/storage.ts";
import { findPage } from "../course.ts";

const keyOf = ({ page, step }: Required<Place>): string => `prediction.${page}.${step}`;

/** By step. An answer to a question that has since been changed is left out. */
export function loadAnswers(page: string): Record<string, StepAnswer> {
  const entries = (findPage(page)?.steps ?? []).flatMap(({ id, question }) => {
    const answer = readStepAnswer(load(keyOf({ page, step: id })), question);
    return answer ? [[id, answer]] : [];
  });
  return Object.fromEntries(entries);
}

export function storeAnswer(place: Required<Place>, answer: StepAnswer): void {
  const question = findPage(place.page)?.steps.find(({ id }) => id === place.step)?.question;
  store(keyOf(place), writeStepAnswer(answer, question));
}
