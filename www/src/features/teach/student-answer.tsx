/** One student's answer to one question, beside the right one, with a field for the teacher's own mark. */

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { describeProblem } from "../../engine/problem.ts";
import { t } from "../../platform/language.ts";
import { Analysis } from "../../state/analysis.ts";
import type { Item } from "../../state/homework/assignment.ts";
import { type Kind, type Sheet, spelledOut } from "../../state/homework/exercise.ts";
import { sheetJob } from "../../state/homework/jobs.ts";
import type { Cell, Gradebook, Student } from "../../state/teach/gradebook.ts";
import { useNumberField } from "../../ui/controls/number-field.tsx";
import { useOwned } from "../../ui/hooks.ts";
import { BusyNote } from "../../ui/messages.tsx";
import { AnswerAsRead } from "../../ui/question/reading.tsx";
import { Blocks, Inline } from "../../ui/question/text.tsx";

interface Props {
  gradebook: Gradebook;
  student: Student;
  item: Item;
  index: number;
}

export function StudentAnswer({ gradebook, student, item, index }: Props): VNode {
  const { exercise } = item;
  const variant = { assignment: gradebook.assignment, student: student.name };
  const sheets = useOwned(
    () => new Analysis(sheetJob, () => ({ source: exercise.source, variant })),
    [exercise, student.name],
  );
  const sheet = sheets.answer.value?.output;
  const problem = sheets.problem.value;
  const cell = student.cells.value[index];
  const reading = (
    <AnswerAsRead exercise={exercise} variant={variant} answer={cell?.answer ?? ""} language={student.language} />
  );

  const [isSaved, setIsSaved] = useState(true);
  const { input, hint } = useNumberField({
    label: t("teach-points-for", { title: exercise.title }),
    low: 0,
    high: item.points,
    value: cell?.points,
    onChange: (points) => setIsSaved(gradebook.give(student, index, points)),
  });
  return (
    <div class="prose" data-exercise={exercise.id} aria-busy={sheets.isBusy.value || undefined}>
      <h3>{`${index + 1}. ${exercise.title}`}</h3>
      {sheet && cell && (
        <Comparison kind={exercise.kind} sheet={exercise.localiseSheet(sheet)} cell={cell} reading={reading} />
      )}
      {problem && (
        <>
          <p class="alert">{describeProblem(problem)}</p>
          <pre>{cell?.answer}</pre>
        </>
      )}
      <BusyNote isBusy={sheets.isBusy.value} />
      <div class="choices">
        {/* biome-ignore lint/a11y/noLabelWithoutControl: the control is `input` */}
        <label class="choice">
          {t("marks-points", { most: item.points })}
          {input}
        </label>
        {hint}
        {!isSaved && (
          <p class="alert" role="alert">
            {t("teach-not-saved")}
          </p>
        )}
      </div>
    </div>
  );
}

function Comparison({ kind, sheet, cell, reading }: { kind: Kind; sheet: Sheet; cell: Cell; reading: VNode }): VNode {
  const limits = sheet.limits.map((limit) => `- ${limit}`).join("\n");
  return (
    <>
      <Blocks text={`${sheet.question}\n\n${limits}`} />
      <div class="columns">
        <div>
          <p class="eyebrow">{t("marks-given", { status: t(`status-${cell.status}`) })}</p>
          <AnswerText sheet={sheet} answer={cell.answer} />
          {reading}
        </div>
        <div>
          <p class="eyebrow">{t("answer-right")}</p>
          {kind === "explanation" ? (
            <Blocks text={sheet.solution} />
          ) : (
            <AnswerText sheet={sheet} answer={sheet.rightAnswer} />
          )}
        </div>
      </div>
    </>
  );
}

/** A choice is the exercise's prose. Anything else is shown as it was typed. */
function AnswerText({ sheet, answer }: { sheet: Sheet; answer: string }): VNode {
  const text = spelledOut(sheet, answer);
  return <pre>{sheet.choices.includes(text) ? <Inline text={text} /> : text || " "}</pre>;
}
