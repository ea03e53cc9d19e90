/** The names that need the teacher's eye, each with the ways to settle it. */

import type { ComponentChildren, VNode } from "preact";
import { t } from "../../platform/language.ts";
import type { Decisions } from "../../state/teach/decisions.ts";
import type { Doubt } from "../../state/teach/doubts.ts";
import { describeSource } from "../../state/teach/intake.ts";
import { type Roster, type Row, timeOf } from "../../state/teach/roster.ts";
import { RowPicker } from "./row-picker.tsx";

/** The rest move up as these are settled. */
const MAX_SHOWN = 5;

interface DoubtProps {
  roster: Roster;
  decisions: Decisions;
  onOpen: (row: Row) => void;
}

export function DoubtList({ doubts, ...props }: DoubtProps & { doubts: Doubt[] }): VNode | null {
  if (doubts.length === 0) return null;
  return (
    <div class="doubts" tabIndex={-1}>
      <h2>{t("class-doubts", { count: doubts.length })}</h2>
      <ul>
        {doubts.slice(0, MAX_SHOWN).map((doubt) => (
          <DoubtItem key={doubt.key} doubt={doubt} {...props} />
        ))}
      </ul>
      {doubts.length > MAX_SHOWN && <p class="hint">{t("class-doubts-more", { count: doubts.length - MAX_SHOWN })}</p>}
    </div>
  );
}

function describeDoubt(doubt: Doubt): string {
  if (doubt.kind === "unread") return t("class-doubt-unread", { name: doubt.name });
  const other = "other" in doubt ? doubt.other.label : "";
  const name = doubt.kind === "ambiguous" ? doubt.row.name : doubt.row.label;
  return t(`class-doubt-${doubt.kind}`, { name, other });
}

function DoubtItem({ doubt, roster, decisions, onOpen }: DoubtProps & { doubt: Doubt }): VNode {
  const action = (message: string, act: () => void): VNode => (
    <button type="button" class="preset" onClick={act}>
      {t(message)}
    </button>
  );
  const settle = (message: string): VNode => action(message, () => decisions.settle(doubt));
  const row = "row" in doubt ? doubt.row : undefined;

  const ways = (): ComponentChildren => {
    switch (doubt.kind) {
      case "unknown":
      case "ambiguous":
        return (
          <>
            <RowPicker row={doubt.row} roster={roster} decisions={decisions} />
            {settle("class-leave-out")}
          </>
        );
      case "alike":
        return (
          <>
            {action("class-one-student", () => decisions.merge(doubt.row, doubt.other))}
            {settle("class-two-students")}
          </>
        );
      case "several":
        return (
          <>
            {settle("class-one-student")}
            {action("class-two-students", () => decisions.splitReplaced(doubt.row))}
          </>
        );
      default:
        return settle("class-noted");
    }
  };
  return (
    <li>
      <p>
        {describeDoubt(doubt)}{" "}
        {row?.counted && (
          <span class="hint">{`${describeSource(row.counted.source)} ${timeOf(row.counted.handIn)}`}</span>
        )}
      </p>
      <div class="choices">
        {ways()}
        {row && (
          <button type="button" class="reveal" onClick={() => onOpen(row)}>
            {t("class-look")}
          </button>
        )}
      </div>
    </li>
  );
}

/** Says what the teacher last decided, and offers to take it back. */
export function LastDecision({ decisions }: { decisions: Decisions }): VNode {
  const last = decisions.last.value;
  return (
    <p class="choices last-decision" role="status" tabIndex={-1}>
      {last && (
        <>
          {t(last.message, { name: last.name })}
          <button type="button" class="preset" onClick={() => decisions.undo()}>
            {t("class-undo")}
          </button>
        </>
      )}
    </p>
  );
}
