/** Marks one question down the whole class, one answer at a time, by keyboard. */

import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { language, t } from "../../platform/language.ts";
import type { Item } from "../../state/homework/assignment.ts";
import { type Gradebook, hasHandedIn, needsTeacher } from "../../state/teach/gradebook.ts";
import { Choice, Toggle } from "../../ui/controls/choices.tsx";
import { FaultBoundary } from "../../ui/fault-boundary.tsx";
import { StudentAnswer } from "./student-answer.tsx";

interface ByQuestionProps {
  gradebook: Gradebook;
  items: Item[];
}

/** One pass down the class. Its students are fixed at its start, so that going back finds those just marked. */
interface Pass {
  index: number;
  isOnlyWaiting: boolean;
  /** The rows' keys. */
  keys: string[];
  position: number;
  /** Whether the points take the focus. They leave it alone while the teacher is choosing a question. */
  takesFocus: boolean;
}

function startPass(gradebook: Gradebook, index: number, wantsOnlyWaiting: boolean, takesFocus: boolean): Pass {
  const all = gradebook.sorted({ by: "name", isDescending: false }, language.peek()).filter(hasHandedIn);
  const waiting = all.filter(({ cells }) => cells.peek().some((cell, i) => i === index && needsTeacher(cell)));
  const isOnlyWaiting = wantsOnlyWaiting && waiting.length > 0;
  return { index, isOnlyWaiting, keys: (isOnlyWaiting ? waiting : all).map(({ key }) => key), position: 0, takesFocus };
}

export function ByQuestion({ gradebook, items }: ByQuestionProps): VNode {
  const waiting = gradebook.count(needsTeacher);
  const firstWaiting = waiting.findIndex((count) => count > 0);
  const [pass, setPass] = useState(() => startPass(gradebook, Math.max(firstWaiting, 0), true, true));
  const byKey = useMemo(() => new Map(gradebook.students.map((student) => [student.key, student])), [gradebook]);
  const { index, position } = pass;
  const students = pass.keys.flatMap((key) => byKey.get(key) ?? []);
  const student = students[position];
  const item = items[index];
  const move = (step: number): void =>
    setPass({ ...pass, position: Math.max(0, Math.min(position + step, students.length)), takesFocus: true });
  const nameOf = ({ exercise }: Item, i: number): string =>
    `${i + 1}. ${exercise.title}${waiting[i] ? ` · ${t("class-to-mark", { count: waiting[i] })}` : ""}`;

  return (
    <section class="by-question">
      <div class="choices">
        <Choice
          label={t("class-question")}
          entries={items.map((each, i) => [String(i), nameOf(each, i)])}
          value={String(index)}
          onChange={(value) => setPass(startPass(gradebook, Number(value), true, false))}
        />
        {(pass.isOnlyWaiting || Boolean(waiting[index])) && (
          <Toggle
            label={t("class-only-waiting")}
            isOn={pass.isOnlyWaiting}
            onChange={(isOn) => setPass(startPass(gradebook, index, isOn, false))}
          />
        )}
      </div>
      <p class="unseen" role="status">
        {student?.label}
      </p>
      {student && item ? (
        <FaultBoundary key={`${index} ${student.key}`}>
          <p class="whose">
            <b>{student.label}</b> {t("class-position", { position: position + 1, count: students.length })}
            <span class="hint keys">{t("class-keys")}</span>
          </p>
          <StudentAnswer
            gradebook={gradebook}
            student={student}
            item={item}
            index={index}
            onMove={move}
            takesFocus={pass.takesFocus}
          />
        </FaultBoundary>
      ) : (
        <EndOfPass
          waitingCount={waiting.reduce((sum, count) => sum + count, 0)}
          onGoOn={() => setPass(startPass(gradebook, firstWaiting, true, true))}
        />
      )}
      <div class="choices">
        <button type="button" class="preset" disabled={position === 0} onClick={() => move(-1)}>
          {t("class-previous")}
        </button>
        <button type="button" class="preset" disabled={!student} onClick={() => move(1)}>
          {t("class-next")}
        </button>
      </div>
    </section>
  );
}

function EndOfPass({ waitingCount, onGoOn }: { waitingCount: number; onGoOn: () => void }): VNode {
  const element = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => (element.current?.querySelector("button") ?? element.current)?.focus(), []);
  return (
    <p class="choices whose" ref={element} tabIndex={-1}>
      {t(waitingCount > 0 ? "class-pass-done" : "class-all-marked")}
      {waitingCount > 0 && (
        <button type="button" class="preset" onClick={onGoOn}>
          {t("class-go-on", { count: waitingCount })}
        </button>
      )}
    </p>
  );
}
