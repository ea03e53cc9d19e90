/** The teacher's points and comment for an answer. */

import { untracked } from "@preact/signals";
import type { VNode } from "preact";
import { useId, useLayoutEffect, useMemo } from "preact/hooks";
import { t } from "../../platform/language.ts";
import { type Gradebook, isUnread, type Student } from "../../state/teach/gradebook.ts";
import { useNumberField } from "../../ui/controls/number-field.tsx";

const MAX_COMMENT_LENGTH = 2000;
const MAX_OFFERED_COMMENTS = 50;
const MAX_COMMENT_BUTTONS = 4;

interface CommentFieldProps {
  gradebook: Gradebook;
  student: Student;
  /** Without it, the comment is on the whole hand-in. */
  index?: number;
  label: string;
  /** Whether the commonest earlier comments are shown at once, and not only as they are typed. */
  showsEarlier?: boolean;
}

export function CommentField({ gradebook, student, index, label, showsEarlier }: CommentFieldProps): VNode {
  const listId = useId();
  const fieldId = useId();
  const earlier = useMemo(
    () => untracked(() => gradebook.earlierComments(student, index)).slice(0, MAX_OFFERED_COMMENTS),
    [gradebook, student, index],
  );
  const reuse = (comment: string): void => {
    gradebook.comment(student, index, comment);
    document.getElementById(fieldId)?.focus();
  };
  return (
    <div class="comment">
      <label class="choice">
        {t(index === undefined ? "class-comment-whole" : "class-comment")}
        <input
          id={fieldId}
          type="text"
          list={listId}
          aria-label={label}
          maxLength={MAX_COMMENT_LENGTH}
          value={gradebook.commentOn(student, index)}
          onInput={(event) => gradebook.comment(student, index, event.currentTarget.value)}
        />
      </label>
      <datalist id={listId}>
        {earlier.map((comment) => (
          <option key={comment} value={comment} />
        ))}
      </datalist>
      {showsEarlier && earlier.length > 0 && (
        <p class="choices">
          <span class="hint">{t("class-comments-earlier")}</span>
          {earlier.slice(0, MAX_COMMENT_BUTTONS).map((comment) => (
            <button key={comment} type="button" class="preset" onClick={() => reuse(comment)}>
              {comment}
            </button>
          ))}
        </p>
      )}
    </div>
  );
}

export interface MarkFieldsProps {
  gradebook: Gradebook;
  student: Student;
  index: number;
  title: string;
  /** With it, Enter in a field moves on by 1, and Shift+Enter by -1. */
  onMove?: (step: number) => void;
  takesFocus?: boolean;
}

export function MarkFields({ gradebook, student, index, title, onMove, takesFocus }: MarkFieldsProps): VNode {
  const cell = student.cells.value[index];
  const most = gradebook.questions[index]?.points ?? 0;
  const { input, hint, element, validate } = useNumberField({
    label: t("teach-points-for", { title }),
    low: 0,
    high: most,
    value: cell?.points,
    onChange: (points) => gradebook.give(student, index, points),
  });
  useLayoutEffect(() => {
    if (!takesFocus) return;
    element.current?.focus();
    element.current?.select();
  }, []);
  const takeBack = (): void => {
    gradebook.give(student, index, undefined);
    element.current?.focus();
  };
  const move = (event: Event, step: number): void => {
    event.preventDefault();
    if (!validate()) return;
    // Going on from an unreadable answer agrees to its 0.
    if (step > 0 && cell && isUnread(cell)) gradebook.give(student, index, 0);
    onMove?.(step);
  };
  // Enter is heard as a form's submission, since the browser knows when it only picks an earlier comment from the list.
  return (
    <form
      class="mark-fields"
      onSubmit={(event) => move(event, 1)}
      onKeyDown={(event) => event.key === "Enter" && event.shiftKey && move(event, -1)}
    >
      {/* biome-ignore lint/a11y/noLabelWithoutControl: the control is `input` */}
      <label class="choice">
        {t("marks-points", { most })}
        {input}
      </label>
      <CommentField
        gradebook={gradebook}
        student={student}
        index={index}
        label={t("class-comment-for", { title })}
        showsEarlier={onMove !== undefined}
      />
      <div class="choices">
        {hint}
        {cell && isUnread(cell) && <span class="hint">{t("review-agree")}</span>}
        {cell?.givenAs && <span class="hint">{t("review-given-as", cell.givenAs)}</span>}
        {cell?.isOwn && (
          <button type="button" class="reveal" onClick={takeBack}>
            {t("class-take-back")}
          </button>
        )}
      </div>
      <button type="submit" hidden />
    </form>
  );
}
