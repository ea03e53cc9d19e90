/** One student: their hand-ins, whose they are, and each answer with its mark. */

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../platform/language.ts";
import type { Item } from "../../state/homework/assignment.ts";
import type { Decisions } from "../../state/teach/decisions.ts";
import type { Gradebook, Student } from "../../state/teach/gradebook.ts";
import { describeSource } from "../../state/teach/intake.ts";
import { type Row, timeOf } from "../../state/teach/roster.ts";
import type { KeptHandIn } from "../../state/teach/senders.ts";
import { CommentField } from "./mark-fields.tsx";
import { RowPicker } from "./row-picker.tsx";
import { StudentAnswer } from "./student-answer.tsx";

interface StudentDetailProps {
  gradebook: Gradebook;
  student: Student;
  items: Item[];
  decisions: Decisions;
  onOpen: (row: Row) => void;
}

export function StudentDetail(props: StudentDetailProps): VNode {
  const { gradebook, student, items, decisions, onOpen } = props;
  const [isOpen, setIsOpen] = useState(student.handIns.length > 1);
  return (
    <>
      <h2>{student.label}</h2>
      <details class="hand-ins" open={isOpen} onToggle={(event) => setIsOpen(event.currentTarget.open)}>
        <summary>{t("class-hand-ins", { count: student.handIns.length })}</summary>
        {isOpen && (
          <>
            <ul>
              {student.handIns.map((kept) => (
                <HandInItem key={kept.id} kept={kept} {...props} />
              ))}
            </ul>
            {gradebook.rows.length > 1 && (
              <div class="choices">
                {t("class-merge")}
                <RowPicker row={student} roster={gradebook.roster} decisions={decisions} onMerged={onOpen} />
              </div>
            )}
          </>
        )}
      </details>
      {items.map((item, i) => (
        <StudentAnswer
          key={`${student.counted.id} ${i}`}
          gradebook={gradebook}
          student={student}
          item={item}
          index={i}
        />
      ))}
      <CommentField gradebook={gradebook} student={student} label={t("class-comment-whole")} />
    </>
  );
}

function HandInItem({ kept, student, items, decisions }: StudentDetailProps & { kept: KeptHandIn }): VNode {
  const { handIn, source } = kept;
  const isCounted = kept === student.counted;
  const answers = new Map(handIn.answers);
  const facts = [timeOf(handIn), t("class-signed", { name: handIn.name }), describeSource(source)];
  return (
    <li>
      <p>
        {isCounted && student.handIns.length > 1 && <b>{t("class-counts")} </b>}
        {facts.filter(Boolean).join(" · ")}
      </p>
      {!isCounted && (
        <details>
          <summary>{t("class-its-answers")}</summary>
          <ol>
            {items.map(({ exercise }) => (
              <li key={exercise.key}>
                <pre>{answers.get(exercise.key) || "–"}</pre>
              </li>
            ))}
          </ol>
        </details>
      )}
      <div class="choices">
        {!isCounted && (
          <button type="button" class="preset" onClick={() => decisions.choose(student, kept)}>
            {t("class-count-this")}
          </button>
        )}
        {(student.listed || student.handIns.length > 1) && (
          <button type="button" class="preset" onClick={() => decisions.split(student, kept)}>
            {t("class-split")}
          </button>
        )}
        <button type="button" class="preset" onClick={() => decisions.remove(kept)}>
          {t("class-remove")}
        </button>
      </div>
    </li>
  );
}
