/** What stands between a table and its use: a wait, or a question with its answers. */

import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { t } from "../../platform/language.ts";
import { type Answer, answersTo } from "../../state/table-import/answers.ts";
import type { TableSource } from "../../state/table-import/table-source.ts";
import { describeRefusal } from "../../state/table-import/wording.ts";
import { NumberField } from "../../ui/controls/number-field.tsx";

interface QuestionProps {
  source: TableSource | undefined;
  /** What is wrong with a file that has not become a source. */
  problem?: string;
}

/** Its live region is there before any question is, since a screen reader announces only changes to it. */
export function Question({ source, problem }: QuestionProps): VNode {
  const box = useRef<HTMLDivElement>(null);
  const refusal = source?.refusal.value;
  const text = problem ?? (refusal && describeRefusal(refusal));
  const answers = source ? answersTo(source) : [];
  const give = (answer: Answer): void => {
    // The button is about to go.
    box.current?.focus();
    answer.apply();
  };
  return (
    <div ref={box} class={text ? "table-question asked" : "table-question"} tabIndex={-1}>
      <p role="alert">{text}</p>
      <div class="table-controls table-answers">
        {source && refusal?.code === "table-no-year" && <YearField source={source} />}
        {answers.map((answer, i) => (
          <button key={i} type="button" class="preset" onClick={() => give(answer)}>
            {answer.label}
          </button>
        ))}
      </div>
    </div>
  );
}

export function YearField({ source }: { source: TableSource }): VNode {
  const setYear = (value: number): void => source.correct({ year: Math.round(value) });
  return (
    <NumberField label={t("table-year")} low={1000} high={2999} value={source.options.value.year} onChange={setYear} />
  );
}

export function Progress({ source }: { source: TableSource | undefined }): VNode {
  const { stage = "reading", share = 0 } = source?.progress.value ?? {};
  const label = source?.isReading.value ? t(`table-progress-${stage}`, { name: source.name }) : undefined;
  return (
    <p class="table-progress" role="status">
      {label}
      {/* A bar that once had a value cannot be made indeterminate through its property, hence the key. */}
      {label && <progress key={share === 0} aria-label={label} {...(share > 0 && { value: share })} />}
    </p>
  );
}
