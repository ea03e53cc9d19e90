/** Grips on a chart's thresholds. Each is a slider in its own right, for the pointer and the keyboard. */

import type { SliderSpec } from "../controls/settings.ts";
import { h } from "../dom.ts";
import { fromPixel, type Handle, type Layout, toPixel } from "./drawing.ts";
import type { ChartView } from "./view.ts";

const KEYS: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  Home: -Infinity,
  End: Infinity,
};

/** In pixels: a little more than a grip's size. */
const STAGGER = 28;

export class Handles {
  readonly #grips = new Map<string, HTMLElement>();

  constructor(readonly view: ChartView) {}

  update(layout: Layout): void {
    const { drawing, settings } = this.view;
    const { left, right, top, bottom } = layout.area;
    const shown = new Set<HTMLElement>();
    for (const handle of drawing.handles) {
      const slider = settings.sliders.find(({ name }) => name === handle.name);
      if (slider === undefined) continue;
      const grip = this.#grips.get(handle.name) ?? this.#create(handle, slider.label);
      const at = toPixel(layout, drawing, handle.axis, handle.value);
      // Grips along one axis stand side by side, since their lines may be close.
      const aside = STAGGER * drawing.handles.filter(({ axis }) => axis === handle.axis).indexOf(handle);
      grip.style.cssText =
        handle.axis === "y"
          ? `left: ${right - aside}px; top: ${Math.min(bottom, Math.max(top, at))}px; --line: ${right - left - aside}px`
          : `top: ${top + aside}px; left: ${Math.min(right, Math.max(left, at))}px; --line: ${bottom - top - aside}px`;
      Object.assign(grip, { ariaValueNow: handle.value, ariaValueMin: slider.low, ariaValueMax: slider.high });
      shown.add(grip);
    }
    for (const grip of this.#grips.values()) grip.hidden = !shown.has(grip);
  }

  #create({ name, axis, color }: Handle, label: string): HTMLElement {
    const { view } = this;
    const orientation = axis === "y" ? "vertical" : "horizontal";
    const grip = h("div", {
      class: `handle q-${color}`,
      role: "slider",
      tabindex: 0,
      "aria-orientation": orientation,
      "aria-label": label,
      "data-name": name,
    });
    const move = (value: (slider: SliderSpec) => number): void => {
      const slider = view.settings.sliders.find((slider) => slider.name === name);
      if (slider === undefined) return;
      const snapped = Number((Math.round(value(slider) / slider.step) * slider.step).toPrecision(12));
      view.settings.move(name, Math.min(slider.high, Math.max(slider.low, snapped)));
    };

    grip.addEventListener("pointerdown", (event) => grip.setPointerCapture(event.pointerId));
    grip.addEventListener("lostpointercapture", () => view.settings.commit(name));
    grip.addEventListener("pointermove", (event) => {
      const { layout, drawing } = view;
      if (!grip.hasPointerCapture(event.pointerId) || layout === undefined) return;
      const box = view.element.getBoundingClientRect();
      move(() => fromPixel(layout, drawing, axis, axis === "x" ? event.clientX - box.left : event.clientY - box.top));
    });
    grip.addEventListener("keydown", (event) => {
      const steps = KEYS[event.key];
      if (steps === undefined || event.altKey) return;
      event.preventDefault();
      move(({ step }) => (view.settings.settingOf(name) ?? 0) + steps * step);
      view.settings.commit(name);
    });
    this.#grips.set(name, grip);
    return view.element.appendChild(grip);
  }
}
