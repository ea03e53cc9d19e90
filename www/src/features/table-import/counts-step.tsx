/** The third step: what the numbers count, with a guess already made. */

import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { COUNTINGS, type Counting } from "../../formats/lab-tools.ts";
import { t } from "../../platform/language.ts";
import type { SeriesColumn } from "../../state/table-import/series.ts";
import type { TableSource } from "../../state/table-import/table-source.ts";
import { columnName, describeNote } from "../../state/table-import/wording.ts";
import { Toggle } from "../../ui/controls/choices.tsx";
import { Question } from "./question.tsx";
import { Revisions } from "./reading.tsx";

export function CountsStep({ source }: { source: TableSource }): VNode | null {
  const selected = source.selected.value;
  if (selected === undefined) return null;
  const { keepsTotals = false, isWeekly = false } = source.selection.value;
  return (
    <>
      {source.series.value?.columns.map((column, i) => (
        <CountingChoice key={column.name} source={source} column={column} chosen={selected.tableCounts[i]} />
      ))}
      <Question source={source} />
      <div class="table-controls">
        {selected.tableCounts.includes("total") && (
          <Toggle
            label={t("path-to-new")}
            isOn={!keepsTotals}
            onChange={(isOn) => source.choose({ keepsTotals: !isOn })}
          />
        )}
        {(selected.isDaily || isWeekly) && (
          <Toggle
            label={t("path-weekly")}
            isOn={isWeekly}
            onChange={(isOn) => source.choose({ isWeekly: isOn, start: undefined })}
          />
        )}
        {source.refusal.value === undefined && <Revisions source={source} />}
      </div>
    </>
  );
}

interface CountingProps {
  source: TableSource;
  column: SeriesColumn;
  chosen: Counting | undefined;
}

function CountingChoice({ source, column: { name, guess }, chosen }: CountingProps): VNode {
  const group = useId();
  return (
    <fieldset class="table-counting">
      <legend>{t("path-counting", { name: columnName(name) })}</legend>
      {COUNTINGS.map((counts) => (
        <label key={counts}>
          <input
            type="radio"
            name={group}
            value={counts}
            checked={counts === chosen}
            onChange={() => source.choose({ counts: { [name]: counts } })}
          />
          <span>
            {t(`path-counting-${counts}`)}
            {counts === guess.counts && !source.isReopened && <span class="hint">{describeNote(guess.reason)}</span>}
          </span>
        </label>
      ))}
    </fieldset>
  );
}
