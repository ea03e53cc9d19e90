/** The linear observer: whether a measurement settles the state, and what a gain does. */

import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { MAX_DURATION } from "../../formats/lab-state.ts";
import { t } from "../../platform/language.ts";
import type { Findings } from "../../state/findings.ts";
import { seriesOf } from "../../state/laboratory/study.ts";
import { ChartWithTools } from "../../ui/chart/chart-with-tools.tsx";
import { Drawing } from "../../ui/chart/drawing.ts";
import { addLayer, type Subject } from "../../ui/chart/layers.ts";
import { byName, Choice } from "../../ui/controls/choices.tsx";
import { NumberField } from "../../ui/controls/number-field.tsx";
import { type LabProps, ToolCard } from "./card.tsx";

const MAX_GAIN = 1e9;
/** The observer's layers are about all the states at once. */
const NO_SUBJECT: Subject = { name: "", color: "ink" };

export function ObserverCard({ lab }: LabProps): VNode {
  return <ToolCard lab={lab} tool={lab.observer} controls={<Controls lab={lab} />} findings={<Errors lab={lab} />} />;
}

function Controls({ lab }: LabProps): VNode | null {
  const plan = lab.observer.plan.value;
  if (plan === undefined) return null;
  return (
    <>
      <div class="choices">
        <Choice
          label={t("filter-measured")}
          entries={byName(seriesOf(plan.study.shape))}
          value={plan.measured}
          onChange={(measured) => lab.changeTool("observer", { measured })}
        />
        <NumberField
          label={t("observer-at")}
          low={0}
          high={MAX_DURATION}
          value={plan.at}
          onChange={(at) => lab.changeTool("observer", { at })}
        />
      </div>
      <div class="choices">
        {Object.entries(plan.gain).map(([name, value]) => (
          <NumberField
            key={name}
            label={t("observer-gain", { name })}
            low={-MAX_GAIN}
            high={MAX_GAIN}
            value={value}
            onChange={(typed) => lab.changeTool("observer", { gain: { ...plan.gain, [name]: typed } })}
          />
        ))}
      </div>
    </>
  );
}

function Errors({ lab }: LabProps): VNode {
  const { findings } = lab.observer.analyses;
  const charts = useComputed(() => drawObservation(findings.value)).value;
  const rank = findings.value.observer?.rank ?? 0;
  const states = findings.value.observer?.A.length ?? 0;
  return (
    <>
      <p class="whole" data-summary="">
        {t(rank === states ? "observer-all" : "observer-part", { rank, states })}
      </p>
      <div>
        <ChartWithTools name="errors" drawing={charts.errors} />
      </div>
      <div>
        <ChartWithTools name="eigenvalues" drawing={charts.eigenvalues} />
      </div>
    </>
  );
}

function drawObservation(findings: Findings): Record<"errors" | "eigenvalues", Drawing> {
  const errors = new Drawing({ label: t("axis-time"), min: 0 }, { label: t("observer-axis-error") });
  const eigenvalues = new Drawing(
    { label: t("observer-real"), include: [0] },
    { label: t("observer-imaginary"), include: [0] },
  );
  addLayer(errors, "errors", findings, NO_SUBJECT);
  addLayer(eigenvalues, "eigenvalues", findings, NO_SUBJECT);
  return { errors, eigenvalues };
}
