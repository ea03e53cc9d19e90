/** All that the laboratory says of R0, and of the effective number along the run. */

import { useComputed } from "@preact/signals";
import type { R0 } from "epilab";
import type { VNode } from "preact";
import { describeProblem } from "../../engine/problem.ts";
import { MAX_DURATION, MIN_DURATION } from "../../formats/lab-state.ts";
import { t } from "../../platform/language.ts";
import { formatNumber } from "../../platform/numbers.ts";
import { EFFECTIVE_NUMBER, paramNamesOf, type Study } from "../../state/laboratory/study.ts";
import { mayBeSeasonal, periodOf, thresholdInputOf } from "../../state/laboratory/thresholds.ts";
import { ChartWithTools } from "../../ui/chart/chart-with-tools.tsx";
import { Drawing } from "../../ui/chart/drawing.ts";
import { timeAxis } from "../../ui/chart/runs.ts";
import { byName, Choice } from "../../ui/controls/choices.tsx";
import { NumberField } from "../../ui/controls/number-field.tsx";
import { BusyNote } from "../../ui/messages.tsx";
import { Derivation } from "../../ui/model/derivation.tsx";
import { textbookNumberApart } from "../../ui/model/populations.tsx";
import { stateStyles } from "./appearance.ts";
import { Card, type LabProps } from "./card.tsx";
import { AddInfected } from "./offers.tsx";

const THRESHOLD_DIGITS = 4;

export function R0Card({ lab }: LabProps): VNode | null {
  const study = lab.study.value;
  if (study === undefined) return null;
  const r0 = study.r0.output;
  return (
    <Card name="r0">
      {mayBeSeasonal(study) && <PeriodicNumbers lab={lab} study={study} />}
      {study.r0.dayZero && <Period lab={lab} study={study} />}
      <Derivation r0={study.r0} styles={stateStyles(study.shape)} />
      <AddInfected lab={lab} />
      {r0 && passesThroughCarriers(r0) && <p>{t("lab-two-steps")}</p>}
      {r0 && <p>{herdImmunityOf(r0)}</p>}
      {r0 && study.shape.declared.length > 0 && <Threshold lab={lab} study={study} />}
      {mayBeSeasonal(study) && !study.r0.dayZero && <Period lab={lab} study={study} />}
    </Card>
  );
}

/** As with people and mosquitoes, no kind of case infects its own kind. */
const passesThroughCarriers = ({ value, G }: R0): boolean => value > 0 && G.every((row, i) => row[i] === 0);

function herdImmunityOf({ value, herdImmunity }: R0): string {
  if (value <= 1) return t("lab-no-spread");
  return Number.isNaN(herdImmunity) ? t("lab-no-herd") : t("lab-herd", { value: formatNumber(herdImmunity) });
}

function Threshold({ lab, study }: LabProps & { study: Study }): VNode {
  const answer = lab.threshold.answer.value;
  const problem = lab.threshold.problem.value;
  return (
    <>
      <p class="choices">
        <Choice
          label={t("lab-threshold-of")}
          entries={byName(paramNamesOf(study.shape))}
          value={thresholdInputOf(study, lab.settings.value.threshold)?.param}
          onChange={(threshold) => lab.change({ threshold })}
        />
        <span data-threshold="">
          {problem && describeProblem(problem)}
          {answer &&
            t("lab-threshold", { name: answer.input.param, value: formatNumber(answer.output, THRESHOLD_DIGITS) })}
        </span>
      </p>
      <BusyNote isBusy={lab.threshold.isBusy.value} />
    </>
  );
}

/** The headline's own numbers for rates that repeat, with what each includes. */
function PeriodicNumbers({ lab, study }: LabProps & { study: Study }): VNode {
  const answer = lab.periodicR0.answer.value;
  const textbook = answer && textbookNumberApart(answer.output);
  const spreadsAtFirst = answer && answer.output.value < 1 && (study.r0.dayZero?.atStart ?? 0) > 1;
  const row = (population: string, value: number): VNode => (
    <div data-population={population}>
      <dt>{t(`lab-${population}`)}</dt>
      <dd>
        <b>{formatNumber(value, THRESHOLD_DIGITS)}</b>
      </dd>
    </div>
  );
  return (
    <div role="status">
      {answer && (
        <dl class="populations">
          {row("periodic", answer.output.value)}
          {textbook !== undefined && row("periodic-everyone", textbook)}
        </dl>
      )}
      {answer?.output.value === 0 && <p>{t("lab-periodic-zero")}</p>}
      {spreadsAtFirst && <p>{t("lab-periodic-first-wave")}</p>}
    </div>
  );
}

function Period({ lab, study }: LabProps & { study: Study }): VNode {
  const answer = lab.periodicR0.answer.value;
  const problem = lab.periodicR0.problem.value;
  return (
    <div class="choices">
      <NumberField
        label={t("lab-period")}
        low={MIN_DURATION}
        high={MAX_DURATION}
        value={periodOf(study, lab.settings.value.period)}
        onChange={(period) => lab.change({ period })}
      />
      <span role="status">
        {!problem && !answer && <span class="hint">{t("lab-period-help")}</span>}
        {problem && describeProblem(problem)}
      </span>
      <BusyNote isBusy={lab.periodicR0.isBusy.value} />
    </div>
  );
}

export function EffectiveCard({ lab }: LabProps): VNode | null {
  const drawing = useComputed(() => lab.study.value && drawEffectiveNumber(lab.study.value)).value;
  if (drawing === undefined) return null;
  return (
    <Card name="effective">
      <p class="hint">{t("lab-effective-help")}</p>
      <ChartWithTools name="effective" drawing={drawing} model={lab.model} time={lab.playback.time} />
    </Card>
  );
}

function drawEffectiveNumber({ run }: Study): Drawing | undefined {
  const values = run.curves[EFFECTIVE_NUMBER];
  if (!values?.some(Number.isFinite)) return undefined;
  const drawing = new Drawing(timeAxis(run), { label: t("axis-effective"), min: 0, include: [1.2] });
  drawing.isOverTime = true;
  drawing.guide({ atY: 1 }, { color: "ink", weight: 0.55, dash: "dashed" });
  drawing.addSeries("line", [run.t, values], { color: "k" });
  return drawing;
}
