/** How the file was understood: its first and last rows, what was skipped or assumed, and the means to correct that. */

import type { VNode } from "preact";
import { t } from "../../platform/language.ts";
import { revisions } from "../../state/table-import/answers.ts";
import type { TableSource } from "../../state/table-import/table-source.ts";
import { describeNote } from "../../state/table-import/wording.ts";
import { byName, Choice } from "../../ui/controls/choices.tsx";
import { NumberField } from "../../ui/controls/number-field.tsx";
import { FormatOptions } from "./format-options.tsx";
import { Preview } from "./preview.tsx";
import { YearField } from "./question.tsx";

// No column's name is empty or starts with a space.
const NONE = "";
const COUNTED = " counted";

const MAX_LISTED_COLUMNS = 200;
const MAX_START = 100_000;

export function Reading({ source }: { source: TableSource }): VNode {
  const { start } = source.selection.value;
  const firstTime = start ?? source.selected.value?.data?.t[0];
  return (
    <>
      <Preview source={source} />
      <Notes source={source} />
      <div class="table-controls">
        <TimeColumn source={source} />
        {source.options.value.year !== undefined && <YearField source={source} />}
        {firstTime !== undefined && (
          <NumberField
            label={t("table-start")}
            low={0}
            high={MAX_START}
            value={firstTime}
            onChange={(value) => source.choose({ start: value })}
          />
        )}
        <Revisions source={source} />
      </div>
      <FormatOptions source={source} />
    </>
  );
}

export function Notes({ source }: { source: TableSource }): VNode {
  return (
    <ul class="table-notes">
      {source.notes.value.map((note, i) => (
        <li key={i}>{describeNote(note)}</li>
      ))}
    </ul>
  );
}

/** The answers that have been given, each of which can be changed. */
export function Revisions({ source }: { source: TableSource }): VNode {
  return (
    <>
      {revisions(source).map(({ label, entries, value, choose }) => (
        <Choice key={label} label={label} entries={entries} value={value} onChange={choose} />
      ))}
    </>
  );
}

function TimeColumn({ source }: { source: TableSource }): VNode | null {
  const offer = source.offer.value;
  if (offer === undefined || source.isReopened) return null;
  const chosen = source.selection.value.isCounted ? COUNTED : (offer.time ?? NONE);
  const entries = byName(offer.timeColumns.filter((name, i) => i < MAX_LISTED_COLUMNS || name === chosen));
  if (chosen === NONE) entries.unshift([NONE, t("table-time-none")]);
  entries.push([COUNTED, t("table-time-counted")]);
  const choose = (name: string): void => (name === COUNTED ? source.countRows() : source.choose({ time: name }));
  return <Choice label={t("table-time")} entries={entries} value={chosen} onChange={choose} />;
}
