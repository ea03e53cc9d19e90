/** A model's sliders, each with a field for typing its value. */

import { useComputed, useSignalEffect } from "@preact/signals";
import type { VNode } from "preact";
import { useId, useRef } from "preact/hooks";
import { t } from "../../platform/language.ts";
import { formatSetting, withoutNoise } from "../../platform/numbers.ts";
import type { SliderSpec, SliderTarget } from "../../state/sliders.ts";
import { useWhileMoving } from "../hooks.ts";
import { skipOffscreenSections } from "../offscreen.ts";
import { useNumberField } from "./number-field.tsx";

/** Give it a new `key` along with a new model. */
export function Sliders({ model }: { model: SliderTarget }): VNode {
  const sliders = model.sliders.value;
  useSignalEffect(() => (model.isMoving.value ? skipOffscreenSections() : undefined));
  const longestLabel = Math.max(0, ...sliders.map(({ label }) => label.length));
  return (
    <div class="sliders" style={`--label: ${longestLabel + 1}ch`}>
      {sliders.map((spec) => (
        <Slider key={spec.name} model={model} spec={spec} />
      ))}
    </div>
  );
}

export function Slider({ model, spec }: { model: SliderTarget; spec: SliderSpec }): VNode {
  const { name, label, low, high, step, factor } = spec;
  const asShown = (value: number): number => (factor ? Math.round(value * factor) : value);
  const id = useId();
  const range = useRef<HTMLInputElement>(null);
  const latest = useComputed(() => model.valueOf(name));
  const value = model.isMoving.value ? latest.peek() : latest.value;
  const field = useNumberField({
    label: t("field-label", { name: label }),
    low: asShown(low),
    high: asShown(high),
    value: value && asShown(value),
    onChange: (typed) => model.set(name, factor ? withoutNoise(typed / factor) : typed),
  });
  useWhileMoving(model.isMoving, () => {
    if (latest.value === undefined || !range.current || !field.element.current) return;
    field.element.current.value = formatSetting(asShown(latest.value));
    if (factor) range.current.setAttribute("aria-valuetext", field.element.current.value);
    // A handle on the chart may be what moves it.
    if (range.current.valueAsNumber !== latest.value) range.current.valueAsNumber = latest.value;
  });
  // A slider that is let go where it started sends no `change`. Where one is sent, it comes first.
  const release = (): void => void setTimeout(() => model.isMoving.peek() && model.commit(name));
  return (
    <div class="slider" data-name={name}>
      <label for={id}>{label}</label>
      <div>
        <div class="sealed">
          <input
            ref={range}
            id={id}
            type="range"
            min={low}
            max={high}
            step={step}
            value={String(value)}
            aria-valuetext={factor && value !== undefined ? formatSetting(asShown(value)) : undefined}
            onInput={(event) => model.move(name, event.currentTarget.valueAsNumber)}
            onChange={() => model.commit(name)}
            onPointerUp={release}
            onPointerCancel={release}
          />
        </div>
      </div>
      <div>
        <div class="sealed">{field.input}</div>
      </div>
      {field.hint}
    </div>
  );
}
