/** The second step: the region and the column, drawn whole, and the period to fit. */

import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { t } from "../../platform/language.ts";
import { answersTo } from "../../state/table-import/answers.ts";
import type { TableSource } from "../../state/table-import/table-source.ts";
import { PeriodChoice } from "./period-choice.tsx";
import { Progress, Question } from "./question.tsx";
import { Notes } from "./reading.tsx";
import { ColumnTicks, SeriesChoices } from "./series-choices.tsx";

export function PeriodStep({ source }: { source: TableSource }): VNode {
  const offer = source.offer.value;
  const selected = source.selected.value;
  const noteCount = source.notes.value.length;
  // A question about the counts may go with another period, so it waits for the next step.
  const canWait = selected !== undefined && answersTo(source).length > 0;
  const folds = useRef<HTMLDivElement>(null);
  const isDrawn = selected !== undefined;
  // The step opens before its chart is there, and then grows past the window's edge.
  useEffect(() => {
    if (isDrawn && !source.isReopened) folds.current?.closest("li")?.scrollIntoView({ block: "nearest" });
  }, [source, isDrawn]);
  return (
    <>
      {offer && <SeriesChoices source={source} offer={offer} />}
      {selected && <PeriodChoice source={source} selected={selected} />}
      <Progress source={source} />
      <Question source={canWait ? undefined : source} />
      <div class="table-folds" ref={folds}>
        {offer && offer.columns.length > 1 && (
          <details data-part="columns">
            <summary>{t("path-several")}</summary>
            <ColumnTicks source={source} offer={offer} />
          </details>
        )}
        {noteCount > 0 && (
          <details data-part="notes">
            <summary>{t("path-notes", { count: noteCount })}</summary>
            <Notes source={source} />
          </details>
        )}
      </div>
    </>
  );
}
