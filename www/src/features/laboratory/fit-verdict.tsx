/** What a fit comes to: R0, how far to trust it, and the gravest doubt with its remedy. */

import type { Fit, FitCause } from "epilab";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { DataSet } from "../../formats/data-set.ts";
import { t } from "../../platform/language.ts";
import { formatNumber } from "../../platform/numbers.ts";
import { causeSentence, remedyLabel, trustSentence } from "../../state/diagnosis.ts";
import type { FitPlan } from "../../state/laboratory/fit-plan.ts";
import { remedyAction } from "../../state/laboratory/remedies.ts";
import type { LabProps } from "./card.tsx";
import { freeLabel } from "./fit-settings.tsx";
import { formatTime } from "./path-lines.ts";

export function FitVerdict({ lab, plan, data, fit }: LabProps & { plan: FitPlan; data: DataSet; fit: Fit }): VNode {
  const box = useRef<HTMLDivElement>(null);
  const { trust, causes: [gravest, ...others] = [] } = fit.diagnosis ?? {};
  const r0 = trust === "none" ? undefined : fit.r0;
  const writers = {
    timeOf: (time: number) => formatTime(data, time),
    symbolOf: (name: string) => freeLabel(plan, name),
  };
  const doubt = (cause: FitCause, isGravest: boolean): VNode => {
    const offers = cause.remedies.flatMap((remedy) => {
      const act = remedyAction(lab, plan, remedy);
      return act ? { label: remedyLabel(remedy, writers), act } : [];
    });
    const press = (act: () => void): void => {
      // The remedy belongs to the fit that is shown, and not to one that is on its way.
      if (lab.fit.analyses.isBusy.peek()) return;
      box.current?.focus({ preventScroll: true });
      act();
    };
    return (
      <div class="doubt" data-cause={cause.code}>
        <p>{causeSentence(cause, writers)}</p>
        <div class="choices">
          {offers.map(({ label, act }, i) => (
            <button
              key={label}
              type="button"
              class={isGravest && i === 0 ? "preset primary" : "preset"}
              onClick={() => press(act)}
            >
              {label}
            </button>
          ))}
        </div>
      </div>
    );
  };
  return (
    <div class="fit-verdict" ref={box} tabIndex={-1} data-trust={trust}>
      <div role="status">
        {r0 && (
          <p class="fit-r0">
            <b>
              {t("number-r0")} = <data value={String(r0.value)}>{formatNumber(r0.value)}</data>
            </b>{" "}
            {Number.isFinite(r0.error) &&
              t("path-interval", { low: formatNumber(r0.low), high: formatNumber(r0.high) })}
          </p>
        )}
        <p>{trustSentence(fit)}</p>
      </div>
      {gravest && doubt(gravest, true)}
      {others.length > 0 && (
        <details data-part="doubts">
          <summary>{t("path-more-doubts", { count: others.length })}</summary>
          {others.map((cause) => doubt(cause, false))}
        </details>
      )}
    </div>
  );
}
