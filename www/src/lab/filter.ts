/** The extended Kalman–Bucy filter on the laboratory's model, with simulated tests or the reader's table. */

import type { FilterOptions, Numbers } from "epilab";
import { Drawing } from "../chart/drawing.ts";
import { LoneChart } from "../chart/lone.ts";
import { byName, choice } from "../controls/choice.ts";
import { inlineNumber, row, tick } from "../controls/inline.ts";
import { type Findings, testTimes } from "../data/inquiry.ts";
import { addLayer } from "../data/layers.ts";
import { button, h, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import { formatNumber } from "../numbers.ts";
import { usedColumns } from "./data.ts";
import type { Lab } from "./lab.ts";
import { focusOf } from "./results.ts";
import { LONGEST, SHORTEST } from "./state.ts";
import { among, type Shown, seriesOf, subjectFor, type Tool, toolCard } from "./tool.ts";
import type { Tools } from "./tools.ts";

/** The usual error of a test, as a share of the greatest value measured; and the usual number of tests. */
const [USUAL_ERROR, USUAL_TESTS] = [0.1, 50];
const USUAL = { noise: 0.2, doubt: 10, seed: 1, continuous: false, usesTable: false };

const rounded = (value: number): number => Number(value.toPrecision(1)) || 1;

export const filterCard = (lab: Lab, signal: AbortSignal): HTMLElement =>
  toolCard(lab, "filter", signal, () => filterTool(lab));

function filterTool(lab: Lab): Tool {
  const change = (filter: Tools["filter"]): void => lab.adjust({ filter: { ...lab.state.filter, ...filter } });
  const source = choice(t("filter-source"), (value) => change({ usesTable: value === "table" }));
  const measured = choice(t("filter-measured"), (measured) => change({ measured, error: undefined }));
  const every = inlineNumber(t("filter-every"), SHORTEST, LONGEST, (every) => change({ every }));
  const error = inlineNumber(t("filter-error"), 1e-12, 1e12, (error) => change({ error }));
  const noise = inlineNumber(t("chance-strength"), 0, 10, (noise) => change({ noise }));
  const doubt = inlineNumber(t("filter-doubt"), 0, 100, (doubt) => change({ doubt }));
  const continuous = tick(t("filter-continuous"), (continuous) => change({ continuous }));
  const again = button(t("chance-again"), () => change({ seed: (lab.state.filter?.seed ?? 1) + 1 }), {
    class: "preset",
  });
  const other = choice(t("filter-also"), (of) => change({ of }));
  let [seen, unseen]: [string[], string] = [[], ""];

  const plan = (shown: Shown): ReturnType<Tool["plan"]> => {
    const [{ run, params }, { states }] = [shown.study, shown.shape.outline];
    const settings = { ...USUAL, ...lab.state.filter };
    const { usesTable } = settings;
    const columns = usedColumns(lab).filter(({ counts }) => counts === "now");
    const simulated = among(seriesOf(shown), settings.measured, focusOf(lab));
    seen = usesTable ? [...new Set(columns.map(({ of }) => of))] : [simulated];
    unseen = among(states, settings.of, states.find((name) => !seen.includes(name)) ?? states[0]);
    const values = usesTable ? columns.flatMap(({ values }) => values) : [run.peaks[simulated]?.value];
    const greatest = values.reduce((most: number, value) => Math.max(most, Math.abs(value ?? 0)), 0);
    const deviation = settings.error ?? rounded(USUAL_ERROR * greatest);
    const gap = settings.every ?? rounded(run.end.time / USUAL_TESTS);

    source.show(
      ["simulated", "table"].map((each) => [each, t(`filter-${each}`)] as const),
      usesTable ? "table" : "simulated",
    );
    measured.show(byName(seriesOf(shown)), simulated);
    other.show(byName(states), unseen);
    every.show(gap);
    error.show(deviation);
    noise.show(settings.noise);
    doubt.show(settings.doubt);
    continuous.show(settings.continuous);
    for (const element of [measured.element, every.element, again]) element.hidden = usesTable;
    if (usesTable && (seen.length === 0 || seen.length < columns.length)) return t("filter-needs-table");

    const ofStart = (factor: number): Numbers =>
      Object.fromEntries(states.map((name) => [name, factor * (run.series[name]?.[0] ?? 0)]));
    const spread = Object.entries(ofStart(settings.doubt / 100)).map(([name, value]) => [name, Math.abs(value)]);
    const tests: Partial<FilterOptions> = usesTable
      ? { t: lab.state.data?.t, observed: Object.fromEntries(columns.map(({ of, values }) => [of, values])) }
      : {
          t: testTimes(gap, run.end.time),
          until: run.end.time,
          seed: settings.seed,
          start: ofStart(1 - settings.doubt / 100),
        };
    const errors = Object.fromEntries(seen.map((name) => [name, deviation]));
    const { noise: strength, continuous: isContinuous } = settings;
    return {
      filter: {
        ...tests,
        params,
        errors,
        spread: Object.fromEntries(spread),
        noise: strength,
        continuous: isContinuous,
      },
    };
  };

  const [first, second] = [new LoneChart(lab, "measured"), new LoneChart(lab, "estimated")];
  const summary = h("p", { "data-summary": true });
  const draw = (findings: Findings): void => {
    const chartOf = (names: string[]): Drawing => {
      const drawing = new Drawing({ label: t("axis-time"), min: 0 }, { label: names.join(", "), include: [0] });
      for (const name of names) {
        for (const layer of ["estimate-band", "tests", "estimate", "truth"] as const) {
          const own = layer === "estimate" && names.length > 1 ? { label: name } : {};
          addLayer(drawing, layer, findings, subjectFor(lab, name), own);
        }
      }
      return drawing;
    };
    first.show(chartOf(seen));
    second.show(chartOf([unseen]));
    const { miss = Number.NaN, coverage = Number.NaN } = findings.filter?.estimates[unseen] ?? {};
    const numbers = { name: unseen, miss: formatNumber(miss, 2), coverage: formatNumber(100 * coverage) };
    setText(summary, Number.isNaN(miss) ? "" : t("filter-summary", numbers));
  };
  const controls = [row(source, measured, every, error), row(noise, doubt, continuous, again)];
  return { controls, results: [h("div", { class: "whole" }, first, row(other), summary, second)], plan, draw };
}
