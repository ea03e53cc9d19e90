/** The student's page of an assignment: a name, the questions, and the hand-in. The exercises must have been loaded. */

import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { type ExportedAssignment, pointsFor, titleOf } from "../../formats/assignment.ts";
import { isText } from "../../formats/json.ts";
import type { Visit } from "../../platform/history.ts";
import { t } from "../../platform/language.ts";
import { type Item, itemsOf } from "../../state/homework/assignment.ts";
import { joinPlatform, ScormAnswers } from "../../state/homework/scorm-answers.ts";
import { type OpenedAssignment, openAssignment, StudentWork } from "../../state/homework/student-work.ts";
import { useOwned } from "../../ui/hooks.ts";
import { useOneByOne } from "../../ui/question/one-by-one.ts";
import { Question } from "../../ui/question/question.tsx";
import { Warning } from "../../ui/warning.tsx";
import { HandInSection, type WorkProps } from "./hand-in.tsx";
import { SignIn } from "./sign-in.tsx";
import type { Legibilities } from "./unfinished.tsx";

interface WorkPageProps {
  visit: Visit;
  /** The assignment that this copy of Epilab was exported with. */
  exported: ExportedAssignment | undefined;
}

export function WorkPage({ visit, exported }: WorkPageProps): VNode {
  const opened = useMemo(() => openAssignment(visit.hash, exported), [visit]);
  const items = isText(opened) ? t(opened) : itemsOf(opened.assignment);
  return (
    <article class="work" data-page="work">
      {isText(items) && <Warning>{items}</Warning>}
      {!isText(items) && !isText(opened) && <AssignmentView key={visit.hash} visit={visit} items={items} {...opened} />}
    </article>
  );
}

function AssignmentView({
  visit,
  items,
  assignment,
  isScorm,
}: OpenedAssignment & { visit: Visit; items: Item[] }): VNode {
  const onPlatform = useMemo(() => (isScorm ? joinPlatform(assignment) : undefined), [visit]);
  const work = useOwned(() => new StudentWork(assignment, visit, onPlatform), [visit]);
  const answers = work.answers.value;
  return (
    <>
      <div class="prose">
        <p class="eyebrow">{t("work-eyebrow")}</p>
        <h1>{titleOf(assignment)}</h1>
        {isScorm && !onPlatform && <p class="alert">{t("scorm-absent")}</p>}
      </div>
      {answers ? (
        <Questions key={answers.student} work={work} answers={answers} items={items} />
      ) : (
        <SignIn work={work} />
      )}
    </>
  );
}

function Questions({ work, answers, items }: WorkProps): VNode {
  const { shownCount, isDone, onReady } = useOneByOne(items.length);
  const { assignment } = work;
  const trouble = answers.trouble.value;
  const stage = answers instanceof ScormAnswers ? answers.stage.value : "working";
  const [legibilities, setLegibilities] = useState<Legibilities>({});
  return (
    <>
      <p class="choices who">
        {t("work-as")}
        <b>{answers.student}</b>
        {work.isOnDevice && (
          <button type="button" class="preset" onClick={() => work.signOut()}>
            {t("work-leave")}
          </button>
        )}
      </p>
      {stage !== "working" && <p class="prose read-only">{t(`scorm-${stage}`)}</p>}
      <h2 class="unseen">{t("questions-heading")}</h2>
      {items.slice(0, shownCount).map(({ exercise, points }, i) => (
        <Question
          key={exercise.key}
          exercise={exercise}
          variant={{ assignment: assignment.id, student: answers.student }}
          eyebrow={t("work-question", { number: i + 1, points })}
          hasFeedback={assignment.feedback}
          answer={answers.all.value.get(exercise.key)}
          isReadOnly={stage !== "working"}
          onAnswer={(answer) => answers.set(exercise.key, answer)}
          onReady={() => onReady(i)}
          onReading={(legibility) => setLegibilities((others) => ({ ...others, [exercise.key]: legibility }))}
          partialCredit={
            assignment.partialCredit ? { points, earnedBy: (mark) => pointsFor(assignment, points, mark) } : undefined
          }
        />
      ))}
      {!isDone && <div aria-busy="true" />}
      <HandInSection work={work} answers={answers} items={items} legibilities={legibilities} />
      <p class="alert trouble" role="alert">
        {trouble && t(trouble)}
      </p>
    </>
  );
}
