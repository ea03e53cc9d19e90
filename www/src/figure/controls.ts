/** A figure's sliders, check boxes and presets. */

import { sliderBox } from "../controls/slider.ts";
import { button, h } from "../dom.ts";
import { t } from "../i18n.ts";
import { DECIMAL_MARK } from "../numbers.ts";
import { SEED_OPTION } from "./inquiry.ts";
import { withSettings } from "./state.ts";
import type { Store } from "./store.ts";

export function controls(store: Store): HTMLElement {
  return h(
    "div",
    { class: "controls" },
    sliderBox(store),
    h("div", { class: "choices" }, ...presets(store), seedButton(store), ...toggles(store)),
  );
}

function presets(store: Store): HTMLElement[] {
  return store.spec.presets.map(({ set, label }) => {
    const apply = (): void =>
      store.commit("preset", withSettings(store.spec, { ...store.shown, draft: store.state.draft }, set));
    const element = button(
      label === undefined ? set.replace("=", " = ").replaceAll(".", DECIMAL_MARK) : t(label),
      apply,
      { class: "preset" },
    );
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

function seedButton(store: Store): HTMLElement | false {
  const next = (): void => store.set(SEED_OPTION, (store.settingOf(SEED_OPTION) ?? 0) + 1);
  return SEED_OPTION in store.spec.options && button(t("chance-again"), next, { class: "preset" });
}

function toggles(store: Store): HTMLElement[] {
  const options = Object.entries(store.spec.options).filter(
    ([, option]) => option.range === undefined && !option.hidden,
  );
  return options.map(([name]) => {
    const input = h("input", { type: "checkbox" });
    input.addEventListener("change", () => store.set(name, Number(input.checked)));
    store.subscribe(() => {
      input.checked = Boolean(store.state.options[name]);
    });
    return h("label", { class: "toggle" }, input, t(`control-${name}`));
  });
}
