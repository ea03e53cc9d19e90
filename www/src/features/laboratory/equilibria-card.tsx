/** The equilibria of a model that has no phase plane to list them under. */

import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { Analysis } from "../../state/analysis.ts";
import { equilibriaJob } from "../../state/portrait.ts";
import { useOwned } from "../../ui/hooks.ts";
import { Equilibria } from "../../ui/model/portrait-notes.tsx";
import { Card, type LabProps } from "./card.tsx";

export function EquilibriaCard({ lab }: LabProps): VNode | null {
  const input = useComputed(() => {
    const study = lab.study.value;
    const [across, up] = lab.phaseAxes.value ?? [];
    return study && across === up ? { text: study.shape.text, params: study.params } : undefined;
  });
  const analysis = useOwned(() => new Analysis(equilibriaJob, () => input.value));
  if (input.value === undefined) return null;
  const answer = analysis.answer.value;
  const found = answer?.input.text === input.value.text ? answer.output : undefined;
  return (
    <Card name="equilibria">
      <div class="equilibria">
        <Equilibria found={found} problem={analysis.problem.value} hasDelays={lab.model.shape.value?.hasDelays} />
      </div>
    </Card>
  );
}
