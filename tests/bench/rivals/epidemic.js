/** Lesson 1's epidemic by dopri, for the minimal pages. `LOOK` is set by the benchmark, from Epilab's own chart. */

import { Dopri } from "dopri";

export const { width, height, end } = globalThis.LOOK;
export const TIMES = Array.from({ length: 161 }, (_, i) => (end * i) / 160);
export const CURVES = [
  { label: "susceptible x", color: "#0068a8", width: 2.2, dash: [13, 6] },
  { label: "ill y", color: "#bd4a00", width: 2.7, dash: [] },
  { label: "recovered z", color: "#007a5c", width: 2.2, dash: [10, 5, 1, 5] },
  { label: "dead", color: "#3b2a4d", width: 2.9, dash: [1, 6] },
];
export const AXES = ["time, weeks", "share of the community"];

/** Calls `draw` now and at each move of the slider, with a row of the four shares for each time. */
export function follow(draw) {
  const slider = document.querySelector("input");
  const solve = () => {
    const k = slider.valueAsNumber;
    const rates = (_, [x, y], change) => {
      change[0] = -k * x * y;
      change[1] = k * x * y - y;
      change[2] = 0.95 * y;
      change[3] = 0.05 * y;
    };
    draw(new Dopri(rates, 4, { rtol: 1e-8, atol: 1e-10 }).initialise(0, [0.9999, 0.0001, 0, 0]).run(end)(TIMES));
  };
  slider.addEventListener("input", solve);
  solve();
}
