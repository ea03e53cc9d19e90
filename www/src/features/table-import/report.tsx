/** Whether the table is in use, what stands in the way, and what was assumed in reading it. */

import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { t } from "../../platform/language.ts";
import { type Answer, answersTo } from "../../state/table-import/answers.ts";
import type { TableInput } from "../../state/table-import/table-input.ts";
import type { TableSource } from "../../state/table-import/table-source.ts";
import { describeNote, describeRefusal } from "../../state/table-import/wording.ts";

/** Its live regions are there before any table is, since a screen reader announces only changes to them. */
export function Report({ input }: { input: TableInput }): VNode {
  const status = useRef<HTMLParagraphElement>(null);
  const source = input.source.value;
  const fileProblem = input.fileProblem.value;
  const refusal = source?.refusal.value;
  const answers = source ? answersTo(source) : [];
  const notes = source?.notes.value ?? [];

  const give = (answer: Answer): void => {
    // The button is about to go.
    status.current?.focus();
    answer.apply();
  };
  return (
    <>
      <p ref={status} class="table-status" role="status" tabIndex={-1}>
        {source && describeStatus(source)}
      </p>
      <p class="alert" role="alert">
        {fileProblem ? t(fileProblem.code, fileProblem.arguments) : refusal && describeRefusal(refusal)}
      </p>
      <div class="table-controls table-answers">
        {answers.map((answer, i) => (
          <button key={i} type="button" class="preset" onClick={() => give(answer)}>
            {answer.label}
          </button>
        ))}
      </div>
      <ul class="table-notes">
        {notes.map((note, i) => (
          <li key={i}>{describeNote(note)}</li>
        ))}
      </ul>
    </>
  );
}

function describeStatus({ name, isReading, selected }: TableSource): string {
  if (isReading.value) return t("table-reading", { name });
  const data = selected.value?.data;
  if (data === undefined) return t("table-not-taken", { name });
  return t("table-taken", { name, rows: data.t.length, columns: data.columns.length });
}
