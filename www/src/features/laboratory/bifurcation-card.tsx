/** The equilibria of one state against one parameter. */

import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { describeProblem } from "../../engine/problem.ts";
import { ownValue } from "../../formats/json.ts";
import { t } from "../../platform/language.ts";
import { formatNumber } from "../../platform/numbers.ts";
import type { Branches } from "../../state/branches.ts";
import type { BifurcationPlan } from "../../state/laboratory/bifurcation-tool.ts";
import type { Laboratory } from "../../state/laboratory/laboratory.ts";
import { offeredStates, paramNamesOf } from "../../state/laboratory/study.ts";
import { ChartWithTools } from "../../ui/chart/chart-with-tools.tsx";
import { Drawing } from "../../ui/chart/drawing.ts";
import { addBranches, addPresentValue } from "../../ui/chart/equilibria.ts";
import { byName, Choice } from "../../ui/controls/choices.tsx";
import { BusyNote } from "../../ui/messages.tsx";
import { subjectOf } from "./appearance.ts";
import { FoldedCard, type LabProps } from "./card.tsx";

export function BifurcationCard({ lab }: LabProps): VNode | null {
  const plan = lab.bifurcation.plan.value;
  if (lab.model.shape.value?.declared.length === 0) return null;
  return (
    <FoldedCard lab={lab} tool={lab.bifurcation}>
      {plan && <Diagram lab={lab} plan={plan} />}
    </FoldedCard>
  );
}

function Diagram({ lab, plan }: LabProps & { plan: BifurcationPlan }): VNode {
  const { analysis, branches } = lab.bifurcation;
  const drawing = useComputed(() => drawDiagram(lab)).value;
  const shape = lab.model.shape.value;
  const problem = analysis.problem.value;
  const { param } = plan.input;
  return (
    <>
      <div class="choices">
        <Choice
          label={t("equilibria-state")}
          entries={byName(shape ? offeredStates(shape) : [])}
          value={plan.state}
          onChange={(state) => lab.change({ bifurcation: [state, param] })}
        />
        <Choice
          label={t("lab-against")}
          entries={byName(shape ? paramNamesOf(shape) : [])}
          value={param}
          onChange={(name) => lab.change({ bifurcation: [plan.state, name] })}
        />
      </div>
      {drawing && <ChartWithTools name="bifurcation" drawing={drawing} />}
      <p class="hint" role="status">
        {problem ? describeProblem(problem) : branches.value && sentencesOn(branches.value, plan).join(" ")}
      </p>
      <BusyNote isBusy={analysis.isBusy.value} />
    </>
  );
}

function sentencesOn({ branches, bifurcations, extents, hasLines }: Branches, plan: BifurcationPlan): string[] {
  if (branches.length === 0) return [t(hasLines ? "equilibria-only-lines" : "equilibria-none")];
  if (ownValue(extents, plan.state) === undefined) return [t("equilibria-only-counts", { name: plan.state })];
  const points = bifurcations.map(({ kind, value, period = Number.NaN }) =>
    t(`equilibria-at-${kind}`, { name: plan.input.param, value: formatNumber(value, 4), period: formatNumber(period) }),
  );
  return hasLines ? [...points, t("equilibria-also-lines")] : points;
}

function drawDiagram({ bifurcation, study }: Laboratory): Drawing | undefined {
  const plan = bifurcation.plan.value;
  const found = bifurcation.branches.value;
  if (!plan || !study.value || !found?.branches.length || !ownValue(found.extents, plan.state)) return undefined;
  const { param, range } = plan.input;
  const drawing = new Drawing({ label: param, min: range[0], max: range[1] }, { label: plan.state });
  addPresentValue(drawing, ownValue(study.value.params, param));
  addBranches(drawing, found, plan.state, { color: subjectOf(study.value.shape, plan.state).color });
  return drawing;
}
