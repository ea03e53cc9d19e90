/** Any result against one parameter, as a curve, or against two, as a map. */

import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { describeProblem } from "../../engine/problem.ts";
import { t } from "../../platform/language.ts";
import { paramNamesOf } from "../../state/laboratory/study.ts";
import type { SweepAxis, SweepPlan } from "../../state/laboratory/sweep-plan.ts";
import { columnOf, type SweepRow } from "../../state/sweep.ts";
import { ChartWithTools } from "../../ui/chart/chart-with-tools.tsx";
import { type Axis, Drawing } from "../../ui/chart/drawing.ts";
import { addPresentValue } from "../../ui/chart/equilibria.ts";
import { byName, Choice } from "../../ui/controls/choices.tsx";
import { labelOf, resultEntries } from "./appearance.ts";
import { Card, type LabProps } from "./card.tsx";

export function SweepCard({ lab }: LabProps): VNode | null {
  const { sweep } = lab;
  const drawing = useComputed(() => sweep.plan.value && drawSweep(sweep.plan.value, sweep.rows.value)).value;
  const plan = sweep.plan.value;
  if (plan === undefined) return null;
  const problem = sweep.analysis.problem.value;
  const hasGaps = columnOf(sweep.rows.value, plan.result.formula).some(Number.isNaN);
  return (
    <Card name="sweep">
      <div class="choices">
        <SweepChoices lab={lab} plan={plan} />
        <progress
          aria-label={t("lab-sweep")}
          hidden={!sweep.analysis.isBusy.value}
          max={plan.input?.points.length ?? 1}
          value={sweep.analysis.answer.value?.isPartial ? sweep.rows.value.length : 0}
        />
      </div>
      {drawing && <ChartWithTools name="sweep" drawing={drawing} />}
      <p class="hint" role="status">
        {problem ? describeProblem(problem) : hasGaps && t("lab-gaps")}
      </p>
    </Card>
  );
}

function SweepChoices({ lab, plan }: LabProps & { plan: SweepPlan }): VNode {
  const { formula } = plan.result;
  const [first = "", second = ""] = plan.axes.map(({ name }) => name);
  const params = byName(paramNamesOf(plan.study.shape));
  return (
    <>
      <Choice
        label={t("lab-result")}
        entries={resultEntries(plan.offered)}
        value={formula}
        onChange={(value) => lab.change({ sweep: [value, first, second] })}
      />
      <Choice
        label={t("lab-against")}
        entries={params}
        value={first}
        onChange={(name) => lab.change({ sweep: [formula, name, second] })}
      />
      <Choice
        label={t("lab-and")}
        entries={[["", t("lab-nothing-else")], ...params]}
        value={second}
        onChange={(name) => lab.change({ sweep: [formula, first, name] })}
      />
    </>
  );
}

const chartAxis = ({ name, values }: SweepAxis): Axis => ({ label: name, min: values[0], max: values.at(-1) });

function drawSweep({ study, result, axes: [across, up] }: SweepPlan, rows: SweepRow[]): Drawing | undefined {
  if (across === undefined) return undefined;
  const label = labelOf(result);
  const values = columnOf(rows, result.formula);
  const now = ({ name }: SweepAxis): number => study.params[name] ?? Number.NaN;
  const drawing = new Drawing(chartAxis(across), up ? chartAxis(up) : { label });
  if (up) {
    drawing.addCells({ label, x: across.values, y: up.values, values });
    drawing.plot("dots", [[now(across)], [now(up)]], { color: "y", label: t("front-now") });
  } else {
    addPresentValue(drawing, now(across));
    drawing.addSeries("line", [across.values.subarray(0, values.length), values], { color: "x" });
  }
  return drawing;
}
