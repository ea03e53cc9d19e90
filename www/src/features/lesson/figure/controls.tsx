/** A figure's sliders, presets and ticks. */

import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { FigureSpec } from "../../../formats/figure-schema.ts";
import { decimalMark, t } from "../../../platform/language.ts";
import { SEED_OPTION } from "../../../state/figure/data-request.ts";
import type { Figure } from "../../../state/figure/figure.ts";
import { betweenMoves } from "../../../state/sliders.ts";
import { Toggle } from "../../../ui/controls/choices.tsx";
import { RollAgain } from "../../../ui/controls/roll-again.tsx";
import { Sliders } from "../../../ui/controls/sliders.tsx";
import { AfterPrediction } from "./after-prediction.tsx";

export function FigureControls({ figure, isInert }: { figure: Figure; isInert: boolean }): VNode {
  const { spec, model } = figure;
  const ticks = Object.entries(spec.options).filter(([, { range, hidden }]) => range === undefined && !hidden);
  const seed = useComputed(() => model.valueOf(SEED_OPTION) ?? 0).value;
  return (
    <AfterPrediction figure={figure} part="controls">
      <div class="controls" inert={isInert}>
        <Sliders model={model} />
        <div class="choices">
          {spec.presets.map((preset) => (
            <Preset key={preset.set} figure={figure} preset={preset} />
          ))}
          {SEED_OPTION in spec.options && <RollAgain seed={seed} onChange={(next) => model.set(SEED_OPTION, next)} />}
          {ticks.map(([name]) => (
            <Tick key={name} figure={figure} name={name} />
          ))}
        </div>
      </div>
    </AfterPrediction>
  );
}

function Preset({ figure, preset: { set, label } }: { figure: Figure; preset: FigureSpec["presets"][number] }): VNode {
  const isChosen = useMemo(() => betweenMoves(figure.model.isMoving, () => figure.hasSettings(set)), []).value;
  return (
    <button type="button" class="preset" aria-pressed={isChosen} onClick={() => figure.applyPreset(set)}>
      {label === undefined ? set.replace("=", " = ").replaceAll(".", decimalMark.value) : t(label)}
    </button>
  );
}

function Tick({ figure: { model }, name }: { figure: Figure; name: string }): VNode {
  const isOn = useComputed(() => Boolean(model.valueOf(name))).value;
  return <Toggle label={t(`control-${name}`)} isOn={isOn} onChange={(ticked) => model.set(name, Number(ticked))} />;
}
