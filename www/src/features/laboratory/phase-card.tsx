/** One state against another. */

import { useComputed, useSignal, useSignalEffect } from "@preact/signals";
import type { Numbers } from "epilab";
import type { VNode } from "preact";
import type { Arrows } from "../../engine/grid.ts";
import { isSameData, ownValue } from "../../formats/json.ts";
import { t } from "../../platform/language.ts";
import type { Laboratory } from "../../state/laboratory/laboratory.ts";
import { planeInputOf, rangesOf } from "../../state/laboratory/phase.ts";
import { isLarge, offeredStates, startOf } from "../../state/laboratory/study.ts";
import { Portrait } from "../../state/portrait.ts";
import { ChartWithTools } from "../../ui/chart/chart-with-tools.tsx";
import { Drawing } from "../../ui/chart/drawing.ts";
import { addEquilibria, addNullclines, addPaths } from "../../ui/chart/equilibria.ts";
import { addSeriesOfRuns } from "../../ui/chart/runs.ts";
import { Toggle } from "../../ui/controls/choices.tsx";
import { useOwned } from "../../ui/hooks.ts";
import { EquilibriaList, PathNote } from "../../ui/model/portrait-notes.tsx";
import { subjectOf } from "./appearance.ts";
import { AxisChoices } from "./axis-choices.tsx";
import { Card, type LabProps } from "./card.tsx";

export function PhaseCard({ lab }: LabProps): VNode | null {
  const isAskedFor = useSignal(false);
  // The equilibria as they were when the reader asked to see them all, so that the axes then hold still.
  const kept = useSignal<{ text?: string; states: Numbers[] }>({ states: [] });
  const included = useComputed(() => (kept.value.text === lab.model.shape.value?.text ? kept.value.states : []));
  const portrait = useOwned(
    () =>
      new Portrait(() => {
        const study = lab.study.value;
        const axes = lab.phaseAxes.value;
        const isWanted = study && axes && (isAskedFor.value || !isLarge(study.shape));
        return isWanted ? planeInputOf(study, axes, included.value) : undefined;
      }),
  );
  // With one of its outcomes out of sight, a bistable model would look as if it had only the other.
  useSignalEffect(() => {
    const text = lab.model.shape.value?.text;
    const equilibria = portrait.equilibria.value ?? [];
    const states = equilibria.map(({ state }) => state);
    const isBistable = equilibria.filter(({ stable }) => stable).length > 1;
    if (isBistable && kept.peek().text !== text && !lab.model.isMoving.value && areBeyondRun(lab, states)) {
      kept.value = { text, states };
    }
  });
  const drawing = useComputed(() => drawPlane(lab, portrait, included.value)).value;
  if (drawing === undefined) return null;
  const ask = (): void => {
    isAskedFor.value = true;
  };
  const pick = (point: [number, number]): void => {
    ask();
    portrait.addPath(point);
  };
  const hasNoArrows = arrowsOf(lab, portrait)?.length === 0;
  const isPlane = drawing.x.label !== drawing.y.label;
  const found = portrait.equilibria.value?.map(({ state }) => state) ?? [];
  const isWidened = included.value.length > 0;
  const widen = (isOn: boolean): void => {
    kept.value = { text: lab.model.shape.value?.text, states: isOn ? found : [] };
  };
  return (
    <Card name="phase">
      <PhaseAxisChoices lab={lab} />
      <ChartWithTools
        name="phase"
        drawing={drawing}
        model={lab.model}
        time={lab.playback.time}
        onPick={isPlane ? pick : undefined}
      />
      <p class="hint">{hasNoArrows && t("lab-no-arrows")}</p>
      {(isWidened || areBeyondRun(lab, found)) && (
        <Toggle label={t("equilibria-show-all")} isOn={isWidened} onChange={widen} />
      )}
      {isPlane && (
        <div>
          {found.length > 0 && <p class="hint">{t("equilibria-key")}</p>}
          <PathNote portrait={portrait} />
          <EquilibriaList portrait={portrait} hasDelays={lab.model.shape.value?.hasDelays} onOpen={ask} />
        </div>
      )}
    </Card>
  );
}

function areBeyondRun({ study: { value: study }, phaseAxes: { value: axes } }: Laboratory, states: Numbers[]): boolean {
  return Boolean(study && axes && !isSameData(rangesOf(study, axes), rangesOf(study, axes, states)));
}

function PhaseAxisChoices({ lab }: LabProps): VNode | undefined {
  const axes = lab.phaseAxes.value;
  const shape = lab.model.shape.value;
  const states = shape ? offeredStates(shape) : [];
  return axes && <AxisChoices names={states} axes={axes} onChange={(phase) => lab.change({ phase })} />;
}

/** Undefined while those of this plane are still being found. */
function arrowsOf({ field, phaseAxes, model }: Laboratory, portrait: Portrait, isWidened = false): Arrows | undefined {
  const nullclines = portrait.nullclines.value;
  if (nullclines && (isWidened || nullclines.others === "totals")) return nullclines.arrows;
  const answer = field.answer.value;
  const isOfThisPlane =
    answer?.input.text === model.shape.value?.text && isSameData(answer?.input.axes, phaseAxes.value);
  if (isOfThisPlane) return answer?.output;
  return field.isBusy.value ? undefined : [];
}

function drawPlane(lab: Laboratory, portrait: Portrait, included: Numbers[]): Drawing | undefined {
  const study = lab.study.value;
  const axes = lab.phaseAxes.value;
  if (study === undefined || axes === undefined) return undefined;
  const [across, up] = axes;
  const [xRange, yRange] = rangesOf(study, axes, included);
  const drawing = new Drawing({ label: across, include: xRange }, { label: up, include: yRange });
  drawing.isScattered = true;
  drawing.addArrows(arrowsOf(lab, portrait, included.length > 0) ?? []);
  addNullclines(
    drawing,
    portrait,
    axes.map((name) => subjectOf(study.shape, name).color),
  );
  addPaths(drawing, portrait);
  const runs = { run: study.run, pinned: lab.pinnedRuns.answer.value?.output };
  const { color } = subjectOf(study.shape, up);
  addSeriesOfRuns(drawing, runs, up, { color }, (run) => ownValue(run.series, across));
  const start = axes.map((name) => [startOf(study.run, name)]);
  // A dot in ink would pass for a stable equilibrium.
  drawing.plot("dots", start, { color, weight: 0.8, label: t("lab-start") });
  // Any model's equilibria may lie close together, where a word would seem to be its neighbour's.
  addEquilibria(drawing, portrait, 0);
  return drawing;
}
