/** Setting an assignment: its title, its exercises and points, and a preview as any student. */

import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Assignment, MAX_TITLE_LENGTH } from "../../formats/assignment.ts";
import { sumOfPoints } from "../../formats/gradebook.ts";
import { t } from "../../platform/language.ts";
import { type Item, itemsOf } from "../../state/homework/assignment.ts";
import type { AssignmentList } from "../../state/teach/assignment-list.ts";
import { Toggle } from "../../ui/controls/choices.tsx";
import { Question } from "../../ui/question/question.tsx";
import { Offers } from "./offers.tsx";
import { SharePanel } from "./share-panel.tsx";

/** A preview lasts until the assignment changes. */
interface PreviewRequest {
  assignment: Assignment;
  student: string;
}

export function Compose({ list }: { list: AssignmentList }): VNode {
  const assignment = list.current.value;
  const itemsOrFault = itemsOf(assignment);
  const items = typeof itemsOrFault === "string" ? [] : itemsOrFault;
  const [typedStudent, setTypedStudent] = useState<string>();
  const student = typedStudent ?? t("teach-sample-student");
  const [preview, setPreview] = useState<PreviewRequest>();
  return (
    <div>
      <div class="columns">
        <Offers list={list} />
        <div class="side">
          <label class="answer">
            <span class="hint">{t("teach-title")}</span>
            <input
              type="text"
              maxLength={MAX_TITLE_LENGTH}
              value={assignment.title}
              onInput={(event) => list.change({ title: event.currentTarget.value })}
            />
          </label>
          <Toggle
            label={t("teach-feedback")}
            isOn={assignment.feedback}
            onChange={(feedback) => list.change({ feedback })}
          />
          <p role="status">
            {typeof itemsOrFault === "string"
              ? itemsOrFault
              : t("teach-summary", { count: items.length, points: sumOfPoints(items) })}
          </p>
          <div class="choices">
            <label class="choice">
              {t("teach-preview-as")}
              <input type="text" value={student} onInput={(event) => setTypedStudent(event.currentTarget.value)} />
            </label>
            <button type="button" class="preset" onClick={() => setPreview({ assignment, student })}>
              {t("teach-preview")}
            </button>
          </div>
          <SharePanel assignment={assignment} items={items} />
        </div>
      </div>
      {preview?.assignment === assignment && <Preview request={preview} items={items} />}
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
