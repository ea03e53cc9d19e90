/** One student's answer to one question, beside the right one, with fields for the teacher's own mark and comment. */

import type { VNode } from "preact";
import { describeProblem } from "../../engine/problem.ts";
import { t } from "../../platform/language.ts";
import { Analysis } from "../../state/analysis.ts";
import type { Item } from "../../state/homework/assignment.ts";
import { type Kind, type Sheet, spelledOut } from "../../state/homework/exercise.ts";
import { sheetJob } from "../../state/homework/jobs.ts";
import { type ShownStatus, shownStatus } from "../../state/teach/gradebook.ts";
import { useOwned } from "../../ui/hooks.ts";
import { BusyNote } from "../../ui/messages.tsx";
import { AnswerAsRead } from "../../ui/question/reading.tsx";
import { Blocks, Inline } from "../../ui/question/text.tsx";
import { MarkFields, type MarkFieldsProps } from "./mark-fields.tsx";

interface Props extends Omit<MarkFieldsProps, "title"> {
  item: Item;
}

export function StudentAnswer({ gradebook, student, item, index, ...keyboard }: Props): VNode {
  const { exercise } = item;
  const { name, language } = student.counted.handIn;
  const variant = { assignment: gradebook.assignment.id, student: name };
  const sheets = useOwned(() => new Analysis(sheetJob, () => ({ source: exercise.source, variant })), [exercise, name]);
  const sheet = sheets.answer.value?.output;
  const cell = student.cells.value[index];
  const problem = sheets.problem.value ?? cell?.fault;
  const reading = (
    <AnswerAsRead exercise={exercise} variant={variant} answer={cell?.answer ?? ""} language={language} />
  );

  return (
    <div class="prose" data-exercise={exercise.id} aria-busy={sheets.isBusy.value || undefined}>
      <h3>{`${index + 1}. ${exercise.title}`}</h3>
      {sheet && cell && (
        <Comparison
          kind={exercise.kind}
          sheet={exercise.localiseSheet(sheet)}
          answer={cell.answer}
          status={shownStatus(cell, item.points)}
          reading={reading}
        />
      )}
      {problem && (
        <>
          <p class="alert">{`${t("exercise-faulty")} ${describeProblem(problem)}`}</p>
          {!sheet && cell?.answer && <pre>{cell.answer}</pre>}
        </>
      )}
      <BusyNote isBusy={sheets.isBusy.value} />
      <MarkFields gradebook={gradebook} student={student} index={index} title={exercise.title} {...keyboard} />
    </div>
  );
}

interface ComparisonProps {
  kind: Kind;
  sheet: Sheet;
  answer: string;
  status: ShownStatus;
  reading: VNode;
}

function Comparison({ kind, sheet, answer, status, reading }: ComparisonProps): VNode {
  const limits = sheet.limits.map((limit) => `- ${limit}`).join("\n");
  return (
    <>
      <Blocks text={`${sheet.question}\n\n${limits}`} />
      <div class="columns">
        <div>
          <p class="eyebrow">{t("marks-given", { status: t(`status-${status}`) })}</p>
          <AnswerText sheet={sheet} answer={answer} />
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
