/** Setting an assignment: first as a draft, and then frozen, with the ways to hand it out. */

import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Assignment, isProtected, MAX_TITLE_LENGTH, titleOf } from "../../formats/assignment.ts";
import { t } from "../../platform/language.ts";
import { lessons } from "../../state/course.ts";
import { type Item, itemsOf } from "../../state/homework/assignment.ts";
import type { AssignmentList } from "../../state/teach/assignment-list.ts";
import { lessonOffers } from "../../state/teach/offers.ts";
import { WorkingExercises } from "../../state/teach/own-exercises.ts";
import { Toggle } from "../../ui/controls/choices.tsx";
import { useOwned } from "../../ui/hooks.ts";
import { BusyNote } from "../../ui/messages.tsx";
import { Question } from "../../ui/question/question.tsx";
import { GuideLinks } from "./guide.tsx";
import { HandOut } from "./hand-out.tsx";
import { Offers } from "./offers.tsx";
import { QuestionList } from "./question-list.tsx";
import { SharePanel } from "./share-panel.tsx";

/** A preview lasts until the assignment changes. */
interface PreviewRequest {
  assignment: Assignment;
  student: string;
}

interface StageProps {
  list: AssignmentList;
  items: Item[];
  previewField: VNode | false;
}

function goTo(element: HTMLElement | null): void {
  element?.focus({ preventScroll: true });
  element?.scrollIntoView({ block: "start" });
}

export function Compose({ list }: { list: AssignmentList }): VNode {
  const assignment = list.current.value;
  const itemsOrFault = itemsOf(assignment);
  const items = typeof itemsOrFault === "string" ? [] : itemsOrFault;
  const [preview, setPreview] = useState<PreviewRequest>();
  const Stage = list.isFrozen.value ? Frozen : Draft;
  const previewField = items.length > 0 && <PreviewField onAsk={(student) => setPreview({ assignment, student })} />;
  useLayoutEffect(() => void list.freezeIfMarked(), [list, assignment.id]);
  const page = useRef<HTMLDivElement>(null);
  const shownStage = useRef(Stage);
  // The button that was pressed has gone, and what the teacher needs next is at the top.
  useLayoutEffect(() => {
    if (shownStage.current === Stage) return;
    shownStage.current = Stage;
    page.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [Stage]);
  return (
    <div ref={page} tabIndex={-1}>
      <Stage list={list} items={items} previewField={previewField} />
      {preview?.assignment === assignment && <Preview request={preview} items={items} />}
    </div>
  );
}

function Draft({ list, items, previewField }: StageProps): VNode {
  const assignment = list.current.value;
  const working = useOwned(() => new WorkingExercises());
  const own = working.all.value.map((exercise) => ({ source: exercise.text, exercise }));
  const side = useRef<HTMLDivElement>(null);
  return (
    <div class="columns">
      <div aria-busy={working.isBusy.value || undefined}>
        <Offers list={list} own={own} />
        <BusyNote isBusy={working.isBusy.value} />
        {items.length > 0 && (
          <div class="to-questions">
            <button type="button" class="primary" onClick={() => goTo(side.current)}>
              {t("set-to-questions", { count: items.length })}
            </button>
          </div>
        )}
      </div>
      <div class="side" ref={side} tabIndex={-1}>
        <label class="answer">
          <span class="hint">{t("teach-title")}</span>
          <input
            type="text"
            maxLength={MAX_TITLE_LENGTH}
            value={assignment.title}
            onInput={(event) => list.change({ title: event.currentTarget.value })}
          />
        </label>
        <QuestionList list={list} offers={[...own, ...lessons.value.flatMap(lessonOffers)]} />
        <div>
          <Toggle
            label={t("teach-feedback")}
            isOn={assignment.feedback}
            onChange={(feedback) => list.change({ feedback })}
          />
          <Toggle
            label={t("set-partial-credit")}
            isOn={assignment.partialCredit === true}
            onChange={(partialCredit) => list.change({ partialCredit })}
          />
        </div>
        {previewField}
        {items.length > 0 && (
          <HandOut key={assignment.questions.map(([source]) => source).join()} list={list} items={items} />
        )}
        <GuideLinks sections={["start", "fair"]} />
      </div>
    </div>
  );
}

function Frozen({ list, items, previewField }: StageProps): VNode {
  const assignment = list.current.value;
  return (
    <div class="columns">
      <div>
        <SharePanel assignment={assignment} items={items} />
        <GuideLinks sections={["moodle", "scorm", "xml"]} />
        <p class="hint caveat">{t("set-not-for-exams")}</p>
      </div>
      <div class="side">
        <h2>{titleOf(assignment)}</h2>
        <div class="frozen">
          <p>
            {t(isProtected(assignment) ? "set-frozen" : "set-frozen-old")} {t("review-shares-kept")}
          </p>
          <button type="button" class="preset" onClick={() => list.editCopy()}>
            {t("set-edit-copy")}
          </button>
        </div>
        <QuestionList list={list} offers={[]} />
        <p class="hint">
          {t(assignment.feedback ? "set-solutions-shown" : "set-solutions-hidden")}{" "}
          {t(assignment.partialCredit ? "set-partial-on" : "set-partial-off")}
        </p>
        {previewField}
      </div>
    </div>
  );
}

function PreviewField({ onAsk }: { onAsk: (student: string) => void }): VNode {
  const [typedStudent, setTypedStudent] = useState<string>();
  const student = typedStudent ?? t("teach-sample-student");
  return (
    <div class="choices">
      <label class="choice">
        {t("teach-preview-as")}
        <input type="text" value={student} onInput={(event) => setTypedStudent(event.currentTarget.value)} />
      </label>
      <button type="button" class="preset" onClick={() => onAsk(student)}>
        {t("teach-preview")}
      </button>
    </div>
  );
}

function Preview({ request, items }: { request: PreviewRequest; items: Item[] }): VNode {
  const { assignment, student } = request;
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    box.current?.scrollIntoView({ block: "start" });
  }, [request]);
  return (
    <div class="preview" ref={box}>
      {items.map(({ exercise, points }, i) => (
        <Question
          key={exercise.key}
          exercise={exercise}
          variant={{ assignment: assignment.id, student }}
          eyebrow={t("work-question", { number: i + 1, points })}
          hasFeedback={assignment.feedback}
        />
      ))}
    </div>
  );
}
