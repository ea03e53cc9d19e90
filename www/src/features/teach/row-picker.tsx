/** Gives a row's hand-ins to another student: one of the likeliest, or any that is sought by name. */

import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { t } from "../../platform/language.ts";
import type { Decisions } from "../../state/teach/decisions.ts";
import { candidatesFor, suggestionsFor } from "../../state/teach/doubts.ts";
import type { Roster, Row } from "../../state/teach/roster.ts";
import { Choice, type Entry } from "../../ui/controls/choices.tsx";

interface RowPickerProps {
  row: Row;
  roster: Roster;
  decisions: Decisions;
  onMerged?: (into: Row) => void;
}

export function RowPicker({ row, roster, decisions, onMerged }: RowPickerProps): VNode {
  const suggestions = useMemo(() => suggestionsFor(row, roster), [row, roster]);
  const [isOpen, setIsOpen] = useState(false);
  const merge = (into: Row): void => {
    decisions.merge(row, into);
    onMerged?.(into);
  };
  return (
    <>
      {suggestions.map((other) => (
        <button key={other.key} type="button" class="preset" onClick={() => merge(other)}>
          {t("class-this-is", { name: nameWithState(other) })}
        </button>
      ))}
      {isOpen ? (
        <AnyRow rows={candidatesFor(row, roster)} onChoose={merge} />
      ) : (
        <button type="button" class="preset" onClick={() => setIsOpen(true)}>
          {t("class-choose-student")}
        </button>
      )}
    </>
  );
}

const nameWithState = ({ label, listed, counted }: Row): string =>
  listed && counted ? t("class-has-handed-in", { name: label }) : label;

/** The choice waits for a button, since the arrow keys change a closed list's value at each step. */
function AnyRow({ rows, onChoose }: { rows: Row[]; onChoose: (row: Row) => void }): VNode {
  const absentFirst = [...rows.filter(({ counted }) => !counted), ...rows.filter(({ counted }) => counted)];
  const [key, setKey] = useState(absentFirst[0]?.key);
  const chosen = rows.find((row) => row.key === key);
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => element.current?.querySelector("select")?.focus(), []);
  const entries = absentFirst.map((row): Entry => [row.key, nameWithState(row)]);
  return (
    <span class="choices" ref={element}>
      <Choice label={t("marks-student")} entries={entries} value={key} onChange={setKey} />
      <button type="button" class="preset" disabled={!chosen} onClick={() => chosen && onChoose(chosen)}>
        {t("class-assign")}
      </button>
    </span>
  );
}
