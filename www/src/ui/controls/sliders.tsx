/** A model's sliders, each with a field for typing its value. */

import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { t } from "../../platform/language.ts";
import type { SliderSpec, SliderTarget } from "../../state/sliders.ts";
import { useNumberField } from "./number-field.tsx";

/** Give it a new `key` along with a new model. */
export function Sliders({ model }: { model: SliderTarget }): VNode {
  const sliders = model.sliders.value;
  const longestLabel = Math.max(0, ...sliders.map(({ label }) => label.length));
  return (
    <div class="sliders" style={`--label: ${longestLabel + 1}ch`}>
      {sliders.map((spec) => (
        <Slider key={spec.name} model={model} spec={spec} />
      ))}
    </div>
  );
}

function Slider({ model, spec }: { model: SliderTarget; spec: SliderSpec }): VNode {
  const { name, label, low, high, step } = spec;
  const id = useId();
  const value = useComputed(() => model.valueOf(name)).value;
  const field = useNumberField({
    label: t("field-label", { name: label }),
    low,
    high,
    value,
    onChange: (typed) => model.set(name, typed),
  });
  return (
    <div class="slider" data-name={name}>
      <label for={id}>{label}</label>
      <div>
        <div class="sealed">
          <input
            id={id}
            type="range"
            min={low}
            max={high}
            step={step}
            value={String(value)}
            onInput={(event) => model.move(name, event.currentTarget.valueAsNumber)}
            onChange={() => model.commit(name)}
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
