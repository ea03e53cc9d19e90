/** A table of how strongly each result answers to each parameter. */

import { h } from "../dom.ts";
import { t } from "../i18n.ts";
import { formatNumber } from "../numbers.ts";
import { LatestTask } from "../worker/task.ts";
import { card } from "./card.ts";
import type { Lab } from "./lab.ts";
import { resultsOf } from "./results.ts";

const [MOST_PARAMS, MOST_SERIES] = [30, 12];
/** Anything smaller is the solver's own error. */
const NOISE = 5e-4;

export function sensitivityCard(lab: Lab, signal: AbortSignal): HTMLElement {
  const box = h("div", { class: "data", tabindex: 0, role: "region", "aria-label": t("lab-sensitivity") });
  const element = card("sensitivity", h("p", { class: "hint" }, t("lab-sensitivity-help", { most: MOST_PARAMS })), box);
  let results = new Map<string, string>();
  const draw = (): void => {
    const { rows } = table;
    const heading = h(
      "tr",
      {},
      h("td"),
      ...rows.map(({ params }) => h("th", { scope: "col" }, Object.keys(params).join())),
    );
    const lines = [...results].map(([formula, label]) =>
      h("tr", {}, h("th", { scope: "row" }, label), ...rows.map(({ measures }) => cell(measures[formula]))),
    );
    box.replaceChildren(h("table", {}, h("thead", {}, heading), h("tbody", {}, ...lines)));
  };
  const table = new LatestTask(draw);
  signal.addEventListener("abort", () => table.want(undefined));

  lab.subscribe(() => {
    if (lab.isMoving || lab.isBusy) return;
    const study = lab.shown?.study;
    element.hidden = !study?.declared.length || study.run.end.reason === "error";
    results = resultsOf(lab, lab.curves.slice(0, MOST_SERIES));
    // A curve that only falls, or only rises, has no peak worth a row.
    for (const [name, { time }] of Object.entries(study?.run.peaks ?? {})) {
      if (time === 0 || time === study?.run.end.time)
        for (const kind of ["peak", "peak_time"]) results.delete(`${kind}(${name})`);
    }
    const points = study?.declared.slice(0, MOST_PARAMS).map(({ name }) => ({ [name]: study.params[name] ?? 0 })) ?? [];
    const job = study && {
      text: study.text,
      params: study.params,
      until: lab.state.until,
      stop: study.obeysStop,
      points,
      measures: [...results.keys()],
      elasticities: true,
    };
    table.want(element.hidden ? undefined : job);
  });
  return element;
}

function cell(value = Number.NaN): HTMLElement {
  const shown = Math.abs(value) < NOISE ? 0 : value;
  const tint = `color-mix(in srgb, var(--${shown > 0 ? "y" : "x"}) ${Math.round(30 * Math.min(1, Math.abs(shown) / 2)) || 0}%, transparent)`;
  return h(
    "td",
    { style: `background: ${tint}` },
    h("data", { value }, (shown > 0 ? "+" : "") + formatNumber(shown, 2)),
  );
}
