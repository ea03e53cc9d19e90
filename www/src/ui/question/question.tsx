/** One question: its text, its figure, the answer's box, hints, and what marking says. */

import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { describeProblem } from "../../engine/problem.ts";
import { t } from "../../platform/language.ts";
import { formatSetting } from "../../platform/numbers.ts";
import {
  type Exercise,
  hasFigure,
  isModelText,
  type Kind,
  type Mark,
  type Sheet,
  spelledOut,
  type VariantId,
} from "../../state/homework/exercise.ts";
import { type QuestionListener, QuestionState } from "../../state/homework/question.ts";
import type { Legibility } from "../../state/homework/reading.ts";
import { FaultBoundary } from "../fault-boundary.tsx";
import { useOwned } from "../hooks.ts";
import { BusyNote } from "../messages.tsx";
import { AnswerBox } from "./answer-box.tsx";
import { QuestionFigure } from "./figure.tsx";
import { LiveReading } from "./reading.tsx";
import { Blocks, Inline } from "./text.tsx";

export interface QuestionProps extends QuestionListener {
  exercise: Exercise;
  variant: VariantId;
  eyebrow: string;
  /** Whether the student may see marks and the solution. */
  hasFeedback: boolean;
  /** The answer that is kept for it. Without this and `onAnswer`, the question holds its own, as in a preview. */
  answer?: string;
  /** The answer is shown, and cannot be changed. */
  isReadOnly?: boolean;
  /** Further buttons. */
  actions?: ComponentChildren;
  /** Called once the question has its text, or is known to be faulty. */
  onReady?: () => void;
  /** Called at first, and whenever it changes. It is undefined until the answer has been read. */
  onReading?: (legibility: Legibility | undefined) => void;
  /** Where a partly right answer earns points: what the question is worth, and what a mark earns of that. */
  partialCredit?: { points: number; earnedBy: (mark: Mark) => number };
}

interface PartProps {
  question: QuestionState;
  sheet: Sheet;
}

/** A faulty exercise shows its fault, and leaves the others working. */
export function Question(props: QuestionProps): VNode {
  const onFault = (): void => {
    props.onReady?.();
    props.onReading?.("faulty");
  };
  return (
    <section class="question" data-exercise={props.exercise.id}>
      <FaultBoundary onFault={onFault}>
        <QuestionContent {...props} />
      </FaultBoundary>
    </section>
  );
}

function QuestionContent(props: QuestionProps): VNode {
  const { exercise, variant, answer, hasFeedback } = props;
  // Another variant starts afresh. Only the buttons stay, so that the one that asked for it keeps the focus.
  const identity = JSON.stringify([exercise.key, exercise.kind, variant.assignment, variant.student]);
  const question = useOwned(() => new QuestionState(exercise, variant, answer), [identity]);
  question.listener = props;
  useLayoutEffect(() => {
    question.exercise.value = exercise;
  }, [question, exercise]);
  useLayoutEffect(() => question.restore(answer), [question, answer]);

  const sheet = question.sheet.value;
  const fault = question.exerciseFault.value;
  const isReady = sheet !== undefined || fault !== undefined;
  useLayoutEffect(() => {
    if (isReady) props.onReady?.();
  }, [isReady]);
  const legibility = fault ? "faulty" : question.reading.value?.legibility;
  useLayoutEffect(() => {
    props.onReading?.(legibility);
  }, [legibility]);

  return (
    <>
      <div class="prose" aria-busy={!isReady || undefined}>
        <p class="eyebrow">{props.eyebrow}</p>
        <h3>{exercise.title}</h3>
        {sheet && (
          <Task
            key={`task ${identity}`}
            question={question}
            sheet={sheet}
            hasFeedback={hasFeedback}
            isReadOnly={props.isReadOnly}
          />
        )}
        {fault && (
          <p class="alert" role="alert">
            {t("exercise-faulty")} {describeProblem(fault)}
          </p>
        )}
        <div class="choices">
          {sheet && hasFeedback && exercise.kind !== "explanation" && (
            <button type="button" class="primary" onClick={() => question.check()}>
              {t("answer-check")}
            </button>
          )}
          {props.actions}
        </div>
        <Verdict question={question} partialCredit={props.partialCredit} />
        {sheet && <Help key={`help ${identity}`} kind={exercise.kind} sheet={sheet} hasFeedback={hasFeedback} />}
      </div>
      {sheet && hasFigure(sheet) && (
        <FaultBoundary key={identity}>
          <QuestionFigure question={question} sheet={sheet} />
        </FaultBoundary>
      )}
    </>
  );
}

function Task({
  question,
  sheet,
  hasFeedback,
  isReadOnly,
}: PartProps & Pick<QuestionProps, "hasFeedback" | "isReadOnly">): VNode {
  const keptLimits = question.verdict.value?.limits ?? [];
  return (
    <>
      <Blocks text={sheet.question} />
      {sheet.limits.length > 0 && (
        <ul class="limits">
          {sheet.limits.map((text, i) => (
            <li key={i} data-kept={keptLimits[i]?.toString()}>
              <Inline text={text} />
            </li>
          ))}
        </ul>
      )}
      <AnswerBox question={question} sheet={sheet} hasFeedback={hasFeedback} isReadOnly={isReadOnly} />
      <LiveReading question={question} isReadOnly={isReadOnly} />
    </>
  );
}

function headline({ status, isNear, share }: Mark, sheet: Sheet | undefined): string {
  if (isNear) return t(sheet?.precision?.side ? "verdict-near-bound" : "verdict-near");
  return t(status === "wrong" && share > 0 ? "verdict-part" : `verdict-${status}`);
}

function Verdict({
  question,
  partialCredit,
}: { question: QuestionState } & Pick<QuestionProps, "partialCredit">): VNode {
  const mark = question.verdict.value;
  const difference = mark?.status === "wrong" && mark.problem?.code === "model-differs" ? mark.problem : undefined;
  const isPart = mark?.status === "wrong" && isModelText(question.exercise.value.kind);
  return (
    <>
      <div class="verdict" role="status" data-status={mark?.status}>
        {mark && (
          <>
            <b>{headline(mark, question.sheet.value)}</b>{" "}
            {mark.reply ? <Inline text={mark.reply} /> : difference && describeProblem(difference)}
            {isPart &&
              partialCredit &&
              ` ${t("verdict-earned", { earned: formatSetting(partialCredit.earnedBy(mark)), points: formatSetting(partialCredit.points) })}`}
          </>
        )}
      </div>
      <BusyNote isBusy={question.isBusy.value} />
    </>
  );
}

function Help({ kind, sheet, hasFeedback }: { kind: Kind; sheet: Sheet; hasFeedback: boolean }): VNode {
  return (
    <>
      {sheet.hints.map((hint, i) => (
        <details key={i}>
          <summary>{t("answer-hint", { number: i + 1, count: sheet.hints.length })}</summary>
          <Blocks text={hint} />
        </details>
      ))}
      {hasFigure(sheet) && sheet.model !== "" && (
        <details>
          <summary>{t("answer-model")}</summary>
          <pre>{sheet.model}</pre>
        </details>
      )}
      {hasFeedback && (
        <details>
          <summary>{t("answer-solution")}</summary>
          <Blocks text={sheet.solution} />
          {kind !== "explanation" && <RightAnswer kind={kind} sheet={sheet} />}
        </details>
      )}
    </>
  );
}

function RightAnswer({ kind, sheet }: { kind: Kind; sheet: Sheet }): VNode {
  if (isModelText(kind) || kind === "formula") return <pre>{sheet.rightAnswer}</pre>;
  return (
    <p>
      {t("answer-right")} <Inline text={spelledOut(sheet, sheet.rightAnswer)} />
    </p>
  );
}
