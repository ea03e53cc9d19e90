/** A figure's sliders, check boxes and presets. */

import { modelText } from "../content.ts";
import { compile } from "../core.ts";
import { button, h, setChildren } from "../dom.ts";
import { t } from "../i18n.ts";
import { type Slider, type SliderSpec, slider } from "./slider.ts";
import { textOf, withSettings } from "./state.ts";
import type { Store } from "./store.ts";

/** The figure's own sliders that the model still has, and one for each parameter with a range that the reader added. */
export function sliderSpecs({ spec, shown }: Store): SliderSpec[] {
  const original = new Set(compile(modelText(spec.model)).params.map((param) => param.name));
  const params = compile(textOf(spec, shown)).params.filter(
    ({ name }) => Object.hasOwn(spec.sliders, name) || !original.has(name),
  );
  const all = [
    ...params.map(({ name, range }) => ({
      name,
      range,
      step: Object.hasOwn(spec.sliders, name) ? spec.sliders[name] : undefined,
    })),
    ...Object.entries(spec.options).map(([name, { range, step }]) => ({ name, range, step })),
  ];
  return all.flatMap(({ name, range, step }) => {
    if (range === undefined) return [];
    const [low, high] = range;
    return [{ name, low, high, step: step ?? Number(`1e${Math.floor(Math.log10(high - low)) - 2}`) }];
  });
}

export function controls(store: Store): HTMLElement {
  const box = h("div", { class: "sliders" });
  let sliders = new Map<string, Slider>();
  let builtFor: string | undefined;
  store.subscribe(() => {
    const text = textOf(store.spec, store.shown);
    if (text !== builtFor) {
      // A slider that an edit leaves alone stays in place: the reader may be taking hold of it at this moment.
      const kept = (spec: SliderSpec): Slider => sliders.get(JSON.stringify(spec)) ?? slider(store, spec);
      sliders = new Map(sliderSpecs(store).map((spec) => [JSON.stringify(spec), kept(spec)]));
      setChildren(
        box,
        [...sliders.values()].map(({ element }) => element),
      );
      builtFor = text;
    }
    for (const { update } of sliders.values()) update();
  });
  return h("div", { class: "controls" }, box, h("div", { class: "choices" }, ...presets(store), ...toggles(store)));
}

function presets(store: Store): HTMLElement[] {
  return store.spec.presets.map(({ set, label }) => {
    const apply = (): void =>
      store.commit("preset", withSettings(store.spec, { ...store.shown, draft: store.state.draft }, set));
    const element = button(label === undefined ? set.replace("=", " = ") : t(label), apply, { class: "preset" });
    store.subscribe(() => {
      if (store.isMoving) return;
      const [now, after] = [store.shown, withSettings(store.spec, store.shown, set)];
      const isChosen =
        now.text === after.text &&
        JSON.stringify([now.params, now.options]) === JSON.stringify([after.params, after.options]);
      element.setAttribute("aria-pressed", String(isChosen));
    });
    return element;
  });
}

function toggles(store: Store): HTMLElement[] {
  const options = Object.entries(store.spec.options).filter(([, option]) => option.range === undefined);
  return options.map(([name]) => {
    const input = h("input", { type: "checkbox" });
    input.addEventListener("change", () => store.set(name, Number(input.checked)));
    store.subscribe(() => {
      input.checked = Boolean(store.state.options[name]);
    });
    return h("label", { class: "toggle" }, input, t(`control-${name}`));
  });
}
