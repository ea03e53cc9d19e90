/** What a fit comes to: R0, how far to trust it, and the gravest doubt with its remedy. */

import type { Fit, FitCause, FitRemedy } from "epilab";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { DataSet } from "../../formats/data-set.ts";
import { t } from "../../platform/language.ts";
import { formatNumber } from "../../platform/numbers.ts";
import { causeSentence, remedyLabel } from "../../state/diagnosis.ts";
import type { FitPlan } from "../../state/laboratory/fit-plan.ts";
import { stayOf } from "../../state/laboratory/held.ts";
import { remedyAction } from "../../state/laboratory/remedies.ts";
import { amountWriters, headline } from "../../state/laboratory/verdict.ts";
import type { LabProps } from "./card.tsx";
import { freeLabel } from "./fit-settings.tsx";
import { HeldValues, HoldQuestion } from "./held-values.tsx";
import { formatTime } from "./path-lines.ts";

export function FitVerdict({ lab, plan, data, fit }: LabProps & { plan: FitPlan; data: DataSet; fit: Fit }): VNode {
  const box = useRef<HTMLDivElement>(null);
  const [question, setQuestion] = useState<{ names: string[]; data: DataSet }>();
  const asked = question?.data === data ? question.names : undefined;
  const ask = (names: string[]): void => setQuestion({ names, data });
  const closeQuestion = (): void => {
    box.current?.focus({ preventScroll: true });
    setQuestion(undefined);
  };
  const settings = lab.settings.value;
  const { trust, causes = [] } = fit.diagnosis ?? {};
  // The reader's own value may be behind the gravest doubt, so a word against it is never folded away.
  const shown = causes.filter(({ code }, i) => i === 0 || code === "held-contradicted");
  const others = causes.filter((cause) => !shown.includes(cause));
  const r0 = trust === "none" ? undefined : fit.r0;
  const writers = {
    ...amountWriters(settings, plan, fit),
    timeOf: (time: number) => formatTime(data, time),
    symbolOf: (name: string) => freeLabel(plan, name),
  };
  const labelOf = (remedy: FitRemedy): string => {
    const asksForDays = remedy.action === "hold" && remedy.names.every((name) => stayOf(plan, fit, name));
    return asksForDays ? t("held-remedy") : remedyLabel(remedy, writers);
  };
  const doubt = (cause: FitCause, isGravest: boolean): VNode => {
    const offers = cause.remedies.flatMap((remedy) => {
      const act = remedyAction(lab, plan, remedy, ask);
      return act ? { label: labelOf(remedy), act } : [];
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
              class={isGravest && i === 0 && !asked ? "preset primary" : "preset"}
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
        {headline(settings, plan, fit).map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
      </div>
      {shown.map((cause, i) => doubt(cause, i === 0))}
      {asked && (
        <HoldQuestion key={asked.join()} lab={lab} plan={plan} fit={fit} names={asked} onClose={closeQuestion} />
      )}
      {others.length > 0 && (
        <details data-part="doubts">
          <summary>{t("path-more-doubts", { count: others.length })}</summary>
          {others.map((cause) => doubt(cause, false))}
        </details>
      )}
      <HeldValues lab={lab} plan={plan} fit={fit} onAsk={ask} />
    </div>
  );
}
