/** The linear observer of the laboratory's model: whether a measurement settles the state, and what a gain does. */

import type { Numbers } from "epilab";
import { Drawing } from "../chart/drawing.ts";
import { LoneChart } from "../chart/lone.ts";
import { byName, choice } from "../controls/choice.ts";
import { type Inline, inlineNumber, row } from "../controls/inline.ts";
import type { Findings } from "../data/inquiry.ts";
import { addLayer } from "../data/layers.ts";
import { h, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import type { Lab } from "./lab.ts";
import { focusOf } from "./results.ts";
import { LONGEST } from "./state.ts";
import { among, type Shown, seriesOf, type Tool, toolCard } from "./tool.ts";
import type { Tools } from "./tools.ts";

/** The core refuses a model with more. */
const MOST_STATES = 16;
const MOST_GAIN = 1e9;

export const observerCard = (lab: Lab, signal: AbortSignal): HTMLElement =>
  toolCard(lab, "observer", signal, () => observerTool(lab));

function observerTool(lab: Lab): Tool {
  const change = (observer: Tools["observer"]): void =>
    lab.adjust({ observer: { ...lab.state.observer, ...observer } });
  const measured = choice(t("filter-measured"), (measured) => change({ measured }));
  const at = inlineNumber(t("observer-at"), 0, LONGEST, (at) => change({ at }));
  const gainBox = h("div", { class: "choices" });
  let [builtFor, fields, gain]: [unknown, Map<string, Inline<number>>, Numbers] = [undefined, new Map(), {}];

  const plan = (shown: Shown): ReturnType<Tool["plan"]> => {
    const [{ run, params }, settings] = [shown.study, lab.state.observer ?? {}];
    const states = shown.shape.outline.states.slice(0, MOST_STATES);
    const seen = among(seriesOf(shown), settings.measured, focusOf(lab));
    if (shown.shape !== builtFor) {
      const field = (name: string): Inline<number> =>
        inlineNumber(t("observer-gain", { name }), -MOST_GAIN, MOST_GAIN, (value) =>
          change({ gain: { ...gain, [name]: value } }),
        );
      [builtFor, fields] = [shown.shape, new Map(states.map((name) => [name, field(name)]))];
      gainBox.replaceChildren(...[...fields.values()].map(({ element }) => element));
    }
    const chosen = new Map(Object.entries(settings.gain ?? { [seen]: 1 }));
    gain = Object.fromEntries(states.map((name) => [name, chosen.get(name) ?? 0]));
    for (const [name, { show }] of fields) show(gain[name] ?? 0);
    // At the peak there are enough of the ill for tests to tell something of the rest.
    const time = settings.at ?? Number((run.peaks[focusOf(lab) ?? ""]?.time ?? 0).toPrecision(2));
    measured.show(byName(seriesOf(shown)), seen);
    at.show(time);
    return { observer: { params, gain: { [seen]: gain }, at: time, until: run.end.time } };
  };

  const [errors, eigenvalues] = [new LoneChart(lab, "errors"), new LoneChart(lab, "eigenvalues")];
  const summary = h("p", { class: "whole", "data-summary": true });
  const draw = (findings: Findings): void => {
    const { rank = 0, A = [] } = findings.observer ?? {};
    setText(summary, t(rank === A.length ? "observer-all" : "observer-part", { rank, states: A.length }));
    const inTime = new Drawing({ label: t("axis-time"), min: 0 }, { label: t("observer-axis-error") });
    const plane = new Drawing(
      { label: t("observer-real"), include: [0] },
      { label: t("observer-imaginary"), include: [0] },
    );
    addLayer(inTime, "errors", findings, { name: "", color: "ink" });
    addLayer(plane, "eigenvalues", findings, { name: "", color: "ink" });
    errors.show(inTime);
    eigenvalues.show(plane);
  };
  const results = [summary, h("div", {}, errors), h("div", {}, eigenvalues)];
  return { controls: [row(measured, at), gainBox], results, plan, draw };
}
