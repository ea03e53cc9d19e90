/** One state against another. */

import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import type { Arrows } from "../../engine/grid.ts";
import { isSameData, ownValue } from "../../formats/json.ts";
import { t } from "../../platform/language.ts";
import type { Laboratory } from "../../state/laboratory/laboratory.ts";
import { offeredStates, startOf } from "../../state/laboratory/study.ts";
import { ChartWithTools } from "../../ui/chart/chart-with-tools.tsx";
import { Drawing } from "../../ui/chart/drawing.ts";
import { addSeriesOfRuns } from "../../ui/chart/runs.ts";
import { subjectOf } from "./appearance.ts";
import { AxisChoices } from "./axis-choices.tsx";
import { Card, type LabProps } from "./card.tsx";

export function PhaseCard({ lab }: LabProps): VNode | null {
  const drawing = useComputed(() => drawPlane(lab)).value;
  if (drawing === undefined) return null;
  const hasNoArrows = arrowsOf(lab)?.length === 0;
  return (
    <Card name="phase">
      <PhaseAxisChoices lab={lab} />
      <ChartWithTools name="phase" drawing={drawing} model={lab.model} time={lab.playback.time} />
      <p class="hint">{hasNoArrows && t("lab-no-arrows")}</p>
    </Card>
  );
}

function PhaseAxisChoices({ lab }: LabProps): VNode | undefined {
  const axes = lab.phaseAxes.value;
  const shape = lab.model.shape.value;
  const states = shape ? offeredStates(shape) : [];
  return axes && <AxisChoices names={states} axes={axes} onChange={(phase) => lab.change({ phase })} />;
}

/** Undefined while those of this plane are still being found. */
function arrowsOf({ field, phaseAxes, model }: Laboratory): Arrows | undefined {
  const answer = field.answer.value;
  const isOfThisPlane =
    answer?.input.text === model.shape.value?.text && isSameData(answer?.input.axes, phaseAxes.value);
  if (isOfThisPlane) return answer?.output;
  return field.isBusy.value ? undefined : [];
}

function drawPlane(lab: Laboratory): Drawing | undefined {
  const study = lab.study.value;
  const axes = lab.phaseAxes.value;
  if (study === undefined || axes === undefined) return undefined;
  const [across, up] = axes;
  const drawing = new Drawing({ label: across }, { label: up });
  drawing.isScattered = true;
  drawing.addArrows(arrowsOf(lab) ?? []);
  const runs = { run: study.run, pinned: lab.pinnedRuns.answer.value?.output };
  const { color } = subjectOf(study.shape, up);
  addSeriesOfRuns(drawing, runs, up, { color }, (run) => ownValue(run.series, across));
  const start = axes.map((name) => [startOf(study.run, name)]);
  drawing.plot("dots", start, { color: "ink", label: t("lab-start") });
  return drawing;
}
