/** The extended Kalman–Bucy filter: how the tests are made, and the estimates that follow from them. */

import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import type { ModelShape } from "../../engine/core.ts";
import { ownValue } from "../../formats/json.ts";
import { MAX_DURATION, MIN_DURATION } from "../../formats/lab-state.ts";
import type { ToolSettings } from "../../formats/lab-tools.ts";
import { t } from "../../platform/language.ts";
import { formatNumber } from "../../platform/numbers.ts";
import type { Findings } from "../../state/findings.ts";
import { seriesOf } from "../../state/laboratory/study.ts";
import { ChartWithTools } from "../../ui/chart/chart-with-tools.tsx";
import { Drawing } from "../../ui/chart/drawing.ts";
import { addLayer } from "../../ui/chart/layers.ts";
import { byName, Choice, Toggle } from "../../ui/controls/choices.tsx";
import { NumberField } from "../../ui/controls/number-field.tsx";
import { RollAgain } from "../../ui/controls/roll-again.tsx";
import { subjectOf } from "./appearance.ts";
import { type LabProps, ToolCard } from "./card.tsx";
import { NoiseField } from "./noise-field.tsx";

const MIN_ERROR = 1e-12;
const MAX_ERROR = 1e12;

export function FilterCard({ lab }: LabProps): VNode {
  return <ToolCard lab={lab} tool={lab.filter} controls={<Controls lab={lab} />} findings={<Estimates lab={lab} />} />;
}

function Controls({ lab }: LabProps): VNode | null {
  const plan = lab.filter.plan.value;
  if (plan === undefined) return null;
  const change = (changes: ToolSettings["filter"]): void => lab.changeTool("filter", changes);
  const isSimulated = !plan.usesTable;
  return (
    <>
      <div class="choices">
        <Choice
          label={t("filter-source")}
          entries={["simulated", "table"].map((source) => [source, t(`filter-${source}`)] as const)}
          value={isSimulated ? "simulated" : "table"}
          onChange={(source) => change({ usesTable: source === "table" })}
        />
        {isSimulated && (
          <Choice
            label={t("filter-measured")}
            entries={byName(seriesOf(plan.study.shape))}
            value={plan.measured}
            onChange={(measured) => change({ measured, error: undefined })}
          />
        )}
        {isSimulated && (
          <NumberField
            label={t("filter-every")}
            low={MIN_DURATION}
            high={MAX_DURATION}
            value={plan.every}
            onChange={(every) => change({ every })}
          />
        )}
        <NumberField
          label={t("filter-error")}
          low={MIN_ERROR}
          high={MAX_ERROR}
          value={plan.error}
          onChange={(error) => change({ error })}
        />
      </div>
      <div class="choices">
        <NoiseField value={plan.noise} onChange={(noise) => change({ noise })} />
        <NumberField
          label={t("filter-doubt")}
          low={0}
          high={100}
          value={plan.doubt}
          onChange={(doubt) => change({ doubt })}
        />
        <Toggle
          label={t("filter-continuous")}
          isOn={plan.continuous}
          onChange={(continuous) => change({ continuous })}
        />
        {isSimulated && <RollAgain seed={plan.seed} onChange={(seed) => change({ seed })} />}
      </div>
    </>
  );
}

function Estimates({ lab }: LabProps): VNode | null {
  const tool = lab.filter;
  const charts = useComputed(() => {
    const plan = tool.plan.value;
    if (plan === undefined) return undefined;
    const findings = tool.analyses.findings.value;
    const tested = Object.keys(findings.request.filter?.errors ?? {});
    const { shape } = plan.study;
    return { measured: drawEstimates(shape, findings, tested), estimated: drawEstimates(shape, findings, [plan.of]) };
  }).value;
  const plan = tool.plan.value;
  if (plan === undefined || charts === undefined) return null;
  return (
    <div class="whole">
      <ChartWithTools name="measured" drawing={charts.measured} />
      <div class="choices">
        <Choice
          label={t("filter-also")}
          entries={byName(plan.study.shape.states)}
          value={plan.of}
          onChange={(of) => lab.changeTool("filter", { of })}
        />
      </div>
      <p data-summary="">{summaryOf(tool.analyses.findings.value, plan.of)}</p>
      <ChartWithTools name="estimated" drawing={charts.estimated} />
    </div>
  );
}

/** Only simulated tests have a truth to compare the estimate with. */
function summaryOf({ filter }: Findings, name: string): string {
  const { miss = Number.NaN, coverage = Number.NaN } = ownValue(filter?.estimates, name) ?? {};
  if (Number.isNaN(miss)) return "";
  return t("filter-summary", { name, miss: formatNumber(miss, 2), coverage: formatNumber(100 * coverage) });
}

function drawEstimates(shape: ModelShape, findings: Findings, names: string[]): Drawing {
  const drawing = new Drawing({ label: t("axis-time"), min: 0 }, { label: names.join(", "), include: [0] });
  for (const name of names) {
    const subject = subjectOf(shape, name);
    addLayer(drawing, "estimate-band", findings, subject);
    addLayer(drawing, "tests", findings, subject);
    addLayer(drawing, "estimate", findings, subject, names.length > 1 ? { label: name } : {});
    addLayer(drawing, "truth", findings, subject);
  }
  return drawing;
}
