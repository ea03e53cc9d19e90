/** How the page says that something is wrong, or is taking time. */

import type { ComponentChildren, VNode } from "preact";
import { describeProblem, type Problem } from "../engine/problem.ts";
import { t } from "../platform/language.ts";
import { useIsSlow } from "./hooks.ts";

interface StatusProps {
  problem?: Problem;
  isBusy?: boolean;
  /** What to say when there is neither a problem nor a wait. */
  note?: string;
}

/** The line under a figure. */
export function StatusLine({ problem, isBusy = false, note }: StatusProps): VNode {
  const isSlow = useIsSlow(isBusy);
  const isAlert = problem !== undefined && !isSlow;
  return (
    <p class={isAlert ? "message alert" : "message"} role="status">
      {isSlow ? t("computing") : problem ? describeProblem(problem) : note}
    </p>
  );
}

/** Says so if work goes on for more than a moment. Otherwise it takes no room. */
export function BusyNote({ isBusy, children }: { isBusy: boolean; children?: ComponentChildren }): VNode {
  const isSlow = useIsSlow(isBusy);
  return (
    <p class="hint busy" role="status">
      {isSlow && (children ?? t("computing"))}
    </p>
  );
}
