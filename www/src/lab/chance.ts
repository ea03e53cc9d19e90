/** The laboratory's model as a random process: many runs with their bands, and the spread of one result. */

import { Drawing } from "../chart/drawing.ts";
import { LoneChart } from "../chart/lone.ts";
import { byName, choice } from "../controls/choice.ts";
import { inlineNumber, row, tick } from "../controls/inline.ts";
import type { Findings } from "../data/inquiry.ts";
import { addLayer } from "../data/layers.ts";
import { button, h, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import { evenly, formatNumber, formatSetting } from "../numbers.ts";
import { timeAxis } from "./curves.ts";
import type { Lab } from "./lab.ts";
import { focusOf, resultsOf } from "./results.ts";
import { among, type Shown, seriesOf, subjectFor, type Tool, toolCard } from "./tool.ts";
import { METHODS, type Tools } from "./tools.ts";

const [USUAL_RUNS, MOST_RUNS, POINTS] = [200, 20_000, 201];
const [USUAL_PEOPLE, MOST_PEOPLE] = [1000, 1e12];
const [USUAL_NOISE, MOST_NOISE] = [0.2, 10];
const MOST_SERIES = 300;

/** Nobody models a community of one person. */
function isInShares({ study, shape }: Shown): boolean {
  const start = shape.outline.states.map((name) => study.run.series[name]?.[0] ?? 0);
  return start.reduce((sum, value) => sum + value, 0) < 1.5;
}

export const chanceCard = (lab: Lab, signal: AbortSignal): HTMLElement =>
  toolCard(lab, "chance", signal, () => chanceTool(lab));

function chanceTool(lab: Lab): Tool {
  const change = (chance: Tools["chance"]): void => lab.adjust({ chance: { ...lab.state.chance, ...chance } });
  const method = choice(t("chance-method"), (value) => change({ method: METHODS.find((each) => each === value) }));
  const runs = inlineNumber(t("chance-runs"), 1, MOST_RUNS, (runs) => change({ runs }));
  const shares = tick(t("chance-shares"), (isOn) => change({ population: isOn ? USUAL_PEOPLE : 0 }));
  const people = inlineNumber(t("chance-people"), 1, MOST_PEOPLE, (population) => change({ population }));
  const noise = inlineNumber(t("chance-strength"), 0, MOST_NOISE, (noise) => change({ noise }));
  const again = button(t("chance-again"), () => change({ seed: (lab.state.chance?.seed ?? 1) + 1 }), {
    class: "preset",
  });
  const curve = choice(t("chance-curve"), (of) => change({ of }));
  const result = choice(t("lab-result"), (result) => change({ result }));
  const progress = h("progress", { "aria-label": t("lab-chance") });
  let labels = new Map<string, string>();

  const plan = (shown: Shown): ReturnType<Tool["plan"]> => {
    const { study } = shown;
    const usual = { method: "exact" as const, runs: USUAL_RUNS, seed: 1, noise: USUAL_NOISE };
    const settings = { ...usual, ...lab.state.chance };
    const population = settings.population ?? (isInShares(shown) ? USUAL_PEOPLE : 0);
    const isNoise = settings.method === "noise";
    method.show(
      METHODS.map((each) => [each, t(`chance-${each}`)] as const),
      settings.method,
    );
    runs.show(settings.runs);
    shares.show(population > 0);
    people.show(population || USUAL_PEOPLE);
    noise.show(settings.noise);
    [shares.element.hidden, people.element.hidden, noise.element.hidden] = [isNoise, isNoise || !population, !isNoise];

    const series = seriesOf(shown).slice(0, MOST_SERIES);
    labels = resultsOf(lab, series);
    labels.delete("r0()");
    const of = among(series, settings.of, focusOf(lab));
    const formula = among([...labels.keys()], settings.result, `peak(${of})`);
    curve.show(byName(series), of);
    result.show(labels, formula);
    const ensemble = {
      params: study.params,
      until: lab.state.until,
      stop: study.obeysStop,
      runs: Math.round(settings.runs),
      seed: settings.seed,
      method: settings.method,
      ...(isNoise ? { noise: settings.noise } : { population: population || undefined }),
      times: [...evenly(0, study.run.end.time, POINTS)],
      curves: [of],
      measures: [formula],
    };
    return { ensemble };
  };

  const [paths, tally] = [new LoneChart(lab, "runs"), new LoneChart(lab, "tally")];
  const [start, summary] = [h("p", { class: "hint" }), h("p", { "data-summary": true })];
  const draw = (findings: Findings): void => {
    const [{ ensemble, inquiry }, study] = [findings, lab.shown?.study];
    if (!ensemble || !inquiry?.ensemble || !study) return;
    const { runs, population, curves: [of = ""] = [], measures: [formula = ""] = [] } = inquiry.ensemble;
    Object.assign(progress, { hidden: ensemble.runs === runs, max: runs, value: ensemble.runs });
    const heads = Object.entries(ensemble.start).slice(0, 8);
    const counts = heads.map(([name, value]) => `${name} = ${formatSetting(value * (population ?? 1))}`).join("; ");
    setText(start, population ? t("chance-start", { counts }) : "");

    const drawing = new Drawing(timeAxis(study), { label: of, include: [0] });
    addLayer(drawing, "paths", findings, subjectFor(lab, of), { opacity: 0.25 });
    addLayer(drawing, "quantiles", findings, subjectFor(lab, of));
    const smooth = lab.shown?.shape.styles.has(of) && study.run.series[of];
    if (smooth)
      drawing.addSeries("line", [study.run.t, smooth], { color: "ink", dash: "dashed", label: t("chance-smooth") });
    paths.show(drawing);

    const bars = new Drawing({ label: labels.get(formula) ?? formula }, { label: t("chance-axis-share"), min: 0 });
    addLayer(bars, "tally", findings, { name: formula, color: "x" });
    tally.show(bars);
    const { mean = Number.NaN, deviation = Number.NaN } = ensemble.measures[formula] ?? {};
    setText(
      summary,
      t("chance-summary", { runs: ensemble.runs, mean: formatNumber(mean), deviation: formatNumber(deviation) }),
    );
  };
  const results = [
    h("div", { class: "whole" }, start, row(curve), paths),
    h("div", { class: "whole" }, row(result), summary, tally),
  ];
  progress.hidden = true;
  return { controls: [row(method, runs, progress), row(shares, people, noise, again)], results, plan, draw };
}
