/** The box for each kind of answer. */

import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { t } from "../../platform/language.ts";
import { isModelText, type Sheet } from "../../state/homework/exercise.ts";
import { describeExpected } from "../../state/homework/expected.ts";
import type { QuestionState } from "../../state/homework/question.ts";
import { LazyEditor } from "../editor/lazy-editor.tsx";
import { Inline } from "./text.tsx";

interface Props {
  question: QuestionState;
  sheet: Sheet;
  /** Whether Enter checks the answer. */
  hasFeedback: boolean;
  isReadOnly?: boolean;
}

export function AnswerBox(props: Props): VNode {
  const { question, sheet } = props;
  const { kind } = question.exercise.value;
  if (kind === "choice") return <Options {...props} />;
  if (!isModelText(kind)) return <Field {...props} />;
  if (props.isReadOnly) return <pre>{question.answer.value}</pre>;
  const fault = question.answerFault.value;
  return (
    <LazyEditor
      text={question.answer.value}
      problems={fault ? [fault] : []}
      onEdit={(text) => question.edit(text)}
      given={kind === "design" ? sheet.model : undefined}
    />
  );
}

function checkOnEnter({ question, hasFeedback }: Props, event: KeyboardEvent): void {
  if (hasFeedback && event.key === "Enter") question.check();
}

function Field(props: Props): VNode {
  const { question, sheet } = props;
  const { kind } = question.exercise.value;
  const value = question.answer.value;
  const expected = describeExpected(kind, sheet);
  const expectedId = useId();
  const onInput = ({ currentTarget }: { currentTarget: { value: string } }): void => question.edit(currentTarget.value);
  return (
    <>
      {expected && (
        <p id={expectedId} class="expected">
          {expected}
        </p>
      )}
      {/* biome-ignore lint/a11y/noLabelWithoutControl: either branch is the control */}
      <label class="answer">
        <span class="hint">
          {kind === "formula" ? t("answer-formula", { names: sheet.uses.join(", ") }) : t("answer-label")}
        </span>
        {kind === "explanation" ? (
          <textarea rows={5} readOnly={props.isReadOnly} value={value} onInput={onInput} />
        ) : (
          // Plain text, so that a phone offers a minus sign, a comma and an e.
          <input
            type="text"
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            readOnly={props.isReadOnly}
            aria-describedby={expectedId}
            value={value}
            onInput={onInput}
            onKeyDown={(event) => checkOnEnter(props, event)}
          />
        )}
      </label>
    </>
  );
}

function Options(props: Props): VNode {
  const { question, sheet } = props;
  const group = useId();
  return (
    <div class="options" role="radiogroup" aria-label={t("answer-label")}>
      {sheet.choices.map((text, i) => {
        const value = String(i + 1);
        return (
          <label key={value}>
            <input
              type="radio"
              name={group}
              disabled={props.isReadOnly}
              value={value}
              checked={question.answer.value === value}
              onChange={() => question.edit(value)}
              onKeyDown={(event) => checkOnEnter(props, event)}
            />
            <span>
              <Inline text={text} />
            </span>
          </label>
        );
      })}
    </div>
  );
}
