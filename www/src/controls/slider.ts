/** Sliders, each with a field for typing its value. */

import { h, setChildren, uniqueId } from "../dom.ts";
import { t } from "../i18n.ts";
import { numberField } from "./field.ts";
import type { Settings, SliderSpec } from "./settings.ts";

interface Slider {
  element: HTMLElement;
  update: () => void;
}

export function sliderBox(settings: Settings): HTMLElement {
  const box = h("div", { class: "sliders" });
  let sliders = new Map<string, Slider>();
  let builtFor: SliderSpec[] | undefined;
  settings.subscribe(() => {
    if (settings.sliders !== builtFor) {
      builtFor = settings.sliders;
      box.style.setProperty("--label", `${Math.max(0, ...builtFor.map(({ label }) => label.length)) + 1}ch`);
      // A slider that an edit leaves alone stays in place: the reader may be taking hold of it at this moment.
      const kept = (spec: SliderSpec): Slider => sliders.get(JSON.stringify(spec)) ?? slider(settings, spec);
      sliders = new Map(builtFor.map((spec) => [JSON.stringify(spec), kept(spec)]));
      setChildren(
        box,
        [...sliders.values()].map(({ element }) => element),
      );
    }
    for (const { update } of sliders.values()) update();
  });
  return box;
}

function slider(settings: Settings, { name, label, low, high, step }: SliderSpec): Slider {
  const range = h("input", { id: uniqueId(), type: "range", min: low, max: high, step });
  range.addEventListener("input", () => settings.move(name, range.valueAsNumber));
  range.addEventListener("change", () => settings.commit(name));
  const field = numberField(t("field-label", { name: label }), low, high, (value) => {
    range.valueAsNumber = value;
    settings.set(name, value);
  });
  const update = (): void => {
    const value = settings.settingOf(name);
    if (value !== undefined && field.show(value) && value !== range.valueAsNumber) range.valueAsNumber = value;
  };
  const element = h(
    "div",
    { class: "slider", "data-name": name },
    h("label", { for: range.id }, label),
    ...[range, field.input].map((input) => h("div", {}, h("div", { class: "sealed" }, input))),
    field.hint,
  );
  return { element, update };
}
