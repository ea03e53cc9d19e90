/** An answer as it was read: typeset, with any fault and what may have been meant. */

import { Fragment, type VNode } from "preact";
import { describeProblem } from "../../engine/problem.ts";
import { t } from "../../platform/language.ts";
import { type Exercise, isModelText, type Reading, type VariantId } from "../../state/homework/exercise.ts";
import type { QuestionState } from "../../state/homework/question.ts";
import { AnswerReader } from "../../state/homework/reading.ts";
import { useOwned } from "../hooks.ts";
import { Formula } from "../model/formula.tsx";

export function ReadLines({ reading }: { reading: Reading }): VNode | null {
  if (reading.lines.length === 0) return null;
  return (
    <div class="read-as">
      <span>{t("reading-as")} </span>
      <div>
        {reading.lines.map(({ action, name, pieces }, row) => (
          <div key={row}>
            {action && `${t("reading-switch", { action, name })} `}
            {pieces.map((markup, i) => (
              <Fragment key={i}>
                <Formula markup={markup} />
                <wbr />
              </Fragment>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}

/** Under the student's own box. */
export function LiveReading({ question, isReadOnly }: { question: QuestionState; isReadOnly?: boolean }): VNode {
  const reading = question.reading.value;
  // An editor lists its own problems.
  const hasEditor = isModelText(question.exercise.value.kind);
  const fault = hasEditor ? undefined : question.answerFault.value;
  const suggestions = (!isReadOnly && reading?.suggestions) || [];
  const accept = (suggestion: string, button: HTMLElement): void => {
    // The button is about to go, and would take the focus with it.
    button.closest(".question")?.querySelector<HTMLElement>(".answer input")?.focus();
    question.edit(suggestion);
  };
  return (
    <div class="hint reading-of" role={hasEditor ? undefined : "status"}>
      {reading && <ReadLines reading={reading} />}
      {fault && (
        <div class="read-fault">
          <span class="alert">{describeProblem(fault)} </span>
          {suggestions.length > 0 && <span>{t("reading-meant")} </span>}
          {suggestions.map((text) => (
            <button key={text} type="button" class="preset" onClick={(event) => accept(text, event.currentTarget)}>
              {text}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

interface HandedIn {
  exercise: Exercise;
  variant: VariantId;
  answer: string;
  /** The language that the answer was typed in. */
  language: string;
}

/** For the teacher: an answer that was handed in. */
export function AnswerAsRead({ exercise, variant, answer, language }: HandedIn): VNode | null {
  const reader = useOwned(
    () => new AnswerReader(() => ({ source: exercise.source, variant, answer, language })),
    [exercise, variant.assignment, variant.student, answer, language],
  );
  const reading = reader.reading.value;
  if (reading === undefined || reading.legibility === "faulty") return null;
  if (reading.lines.length === 0 && !reading.problem) return null;
  return (
    <div class="hint reading-of">
      <ReadLines reading={reading} />
      {reading.problem && `${describeProblem(reading.problem)} `}
    </div>
  );
}
