/** A lesson's exercises as practice. They must have been loaded. */

import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Page } from "../../formats/content.ts";
import { t } from "../../platform/language.ts";
import { flushPendingEdits } from "../../platform/unsaved-work.ts";
import type { Exercise } from "../../state/homework/exercise.ts";
import { exercisesOf } from "../../state/homework/exercises.ts";
import { changeProgress, type Progress, progressOf } from "../../state/homework/progress.ts";
import { useOneByOne } from "../../ui/question/one-by-one.ts";
import { Question } from "../../ui/question/question.tsx";

/** Stands for an assignment's id. The variants' numbers depend on it, so it can never change. */
const PRACTICE_ASSIGNMENT = "practice";

export function Practice({ page, onBuilt }: { page: Page; onBuilt: () => void }): VNode {
  const exercises = exercisesOf(page.id);
  const { shownCount, isDone, onReady } = useOneByOne(exercises.length);
  useLayoutEffect(() => {
    if (isDone) onBuilt();
  }, [isDone]);
  return (
    <>
      {exercises.slice(0, shownCount).map((exercise, i) => (
        <PracticeQuestion key={exercise.key} exercise={exercise} number={i + 1} onReady={() => onReady(i)} />
      ))}
    </>
  );
}

interface PracticeQuestionProps {
  exercise: Exercise;
  number: number;
  onReady: () => void;
}

function PracticeQuestion({ exercise, number, onReady }: PracticeQuestionProps): VNode {
  const { variant, answer, isSolved } = progressOf(exercise.key);
  const isStored = useSignal(true);
  const change = (changes: Partial<Progress>): void => {
    isStored.value = changeProgress(exercise.key, changes);
  };
  // Nobody marks an explanation in practice, so writing one counts.
  const onAnswer = (given: string): void =>
    change(exercise.kind === "explanation" ? { answer: given, isSolved: given.trim() !== "" } : { answer: given });
  const tryAnother = (): void => {
    flushPendingEdits();
    change({ variant: variant + 1, answer: undefined });
  };
  return (
    <div>
      <Question
        exercise={exercise}
        variant={{ assignment: PRACTICE_ASSIGNMENT, student: String(variant) }}
        eyebrow={t(isSolved ? "practice-solved" : "practice-number", { number, variant })}
        hasFeedback
        answer={answer}
        onAnswer={onAnswer}
        onRight={() => change({ isSolved: true })}
        onReady={onReady}
        actions={
          <button type="button" class="preset" onClick={tryAnother}>
            {t("practice-another")}
          </button>
        }
      />
      <p class="alert" role="alert">
        {!isStored.value && t("practice-not-saved")}
      </p>
    </div>
  );
}
