/** The laboratory's model as a random process: many runs with their bands, and the spread of one result. */

import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { ownValue } from "../../formats/json.ts";
import { METHODS, type ToolSettings } from "../../formats/lab-tools.ts";
import { t } from "../../platform/language.ts";
import { formatNumber, formatSetting } from "../../platform/numbers.ts";
import type { Findings } from "../../state/findings.ts";
import { type ChancePlan, USUAL_POPULATION } from "../../state/laboratory/chance-plan.ts";
import { ChartWithTools } from "../../ui/chart/chart-with-tools.tsx";
import { Drawing } from "../../ui/chart/drawing.ts";
import { addLayer } from "../../ui/chart/layers.ts";
import { timeAxis } from "../../ui/chart/runs.ts";
import { byName, Choice, Toggle } from "../../ui/controls/choices.tsx";
import { NumberField } from "../../ui/controls/number-field.tsx";
import { RollAgain } from "../../ui/controls/roll-again.tsx";
import { labelOf, resultEntries, subjectOf } from "./appearance.ts";
import { type LabProps, ToolCard } from "./card.tsx";
import { NoiseField } from "./noise-field.tsx";
import { RewriteAsFlows } from "./offers.tsx";

const MAX_RUNS = 20_000;
const MAX_POPULATION = 1e12;
const MAX_LISTED_STARTS = 8;

export function ChanceCard({ lab }: LabProps): VNode {
  return <ToolCard lab={lab} tool={lab.chance} controls={<Controls lab={lab} />} findings={<Runs lab={lab} />} />;
}

function Controls({ lab }: LabProps): VNode | null {
  const plan = lab.chance.plan.value;
  if (plan === undefined) return null;
  const change = (changes: ToolSettings["chance"]): void => lab.changeTool("chance", changes);
  const hasEvents = plan.method !== "noise";
  const isInShares = plan.population > 0;
  return (
    <>
      <div class="choices">
        <Choice
          label={t("chance-method")}
          entries={METHODS.map((method) => [method, t(`chance-${method}`)] as const)}
          value={plan.method}
          onChange={(value) => change({ method: METHODS.find((method) => method === value) })}
        />
        <NumberField
          label={t("chance-runs")}
          low={1}
          high={MAX_RUNS}
          value={plan.runs}
          onChange={(runs) => change({ runs })}
        />
        <Progress lab={lab} />
      </div>
      <div class="choices">
        {hasEvents && (
          <Toggle
            label={t("chance-shares")}
            isOn={isInShares}
            onChange={(isOn) => change({ population: isOn ? USUAL_POPULATION : 0 })}
          />
        )}
        {hasEvents && isInShares && (
          <NumberField
            label={t("chance-people")}
            low={1}
            high={MAX_POPULATION}
            value={plan.population}
            onChange={(population) => change({ population })}
          />
        )}
        {!hasEvents && <NoiseField value={plan.noise} onChange={(noise) => change({ noise })} />}
        <RollAgain seed={plan.seed} onChange={(seed) => change({ seed })} />
      </div>
      {hasEvents && <RewriteAsFlows lab={lab} />}
    </>
  );
}

function Progress({ lab }: LabProps): VNode | null {
  const { ensemble, request } = lab.chance.analyses.findings.value;
  const wanted = request.ensemble?.runs;
  if (ensemble === undefined || ensemble.runs === wanted) return null;
  return <progress aria-label={t("lab-chance")} max={wanted} value={ensemble.runs} />;
}

function Runs({ lab }: LabProps): VNode | null {
  const tool = lab.chance;
  const charts = useComputed(() => tool.plan.value && drawRuns(tool.plan.value, tool.analyses.findings.value)).value;
  const plan = tool.plan.value;
  const findings = tool.analyses.findings.value;
  if (plan === undefined || charts === undefined) return null;
  return (
    <>
      <div class="whole">
        <p class="hint">{headCountsOf(findings)}</p>
        <div class="choices">
          <Choice
            label={t("chance-curve")}
            entries={byName(plan.offeredSeries)}
            value={plan.of}
            onChange={(of) => lab.changeTool("chance", { of })}
          />
        </div>
        <ChartWithTools name="runs" drawing={charts.paths} />
      </div>
      <div class="whole">
        <div class="choices">
          <Choice
            label={t("lab-result")}
            entries={resultEntries(plan.offeredResults)}
            value={plan.result.formula}
            onChange={(result) => lab.changeTool("chance", { result })}
          />
        </div>
        <p data-summary="">{summaryOf(findings)}</p>
        <ChartWithTools name="tally" drawing={charts.tally} />
      </div>
    </>
  );
}

/** The whole numbers of people that a model in shares starts from. */
function headCountsOf({ ensemble, request }: Findings): string {
  const population = request.ensemble?.population;
  if (ensemble === undefined || !population) return "";
  const counts = Object.entries(ensemble.start)
    .slice(0, MAX_LISTED_STARTS)
    .map(([name, share]) => `${name} = ${formatSetting(share * population)}`);
  return t("chance-start", { counts: counts.join("; ") });
}

function summaryOf({ ensemble }: Findings): string {
  if (ensemble === undefined) return "";
  const [tally] = Object.values(ensemble.measures);
  const { mean = Number.NaN, deviation = Number.NaN } = tally ?? {};
  return t("chance-summary", { runs: ensemble.runs, mean: formatNumber(mean), deviation: formatNumber(deviation) });
}

/** The findings may be those of an earlier plan, so they say what they are about. */
function drawRuns({ study, offeredResults }: ChancePlan, findings: Findings): Record<"paths" | "tally", Drawing> {
  const { run, shape } = study;
  const of = findings.request.ensemble?.curves?.[0] ?? "";
  const paths = new Drawing(timeAxis(run), { label: of, include: [0] });
  addLayer(paths, "paths", findings, subjectOf(shape, of), { opacity: 0.25 });
  addLayer(paths, "quantiles", findings, subjectOf(shape, of));
  const smooth = ownValue(run.series, of);
  if (smooth) paths.addSeries("line", [run.t, smooth], { color: "ink", dash: "dashed", label: t("chance-smooth") });

  const formula = findings.request.ensemble?.measures?.[0] ?? "";
  const result = offeredResults.find((each) => each.formula === formula);
  const tally = new Drawing({ label: result ? labelOf(result) : formula }, { label: t("chance-axis-share"), min: 0 });
  addLayer(tally, "tally", findings, { name: formula, color: "x" });
  return { paths, tally };
}
