/** Equilibria through the JavaScript API, and as phase planes and bifurcation diagrams. */

import "./setup.js";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Model } from "epilab";
import { JOBS } from "../../www/src/app/jobs.ts";
import { describeProblem } from "../../www/src/engine/problem.ts";
import { FigureChart } from "../../www/src/features/lesson/figure/figure-chart.ts";
import { figureSchema } from "../../www/src/formats/figure-schema.ts";
import { readLabState } from "../../www/src/formats/lab-state.ts";
import { Figure } from "../../www/src/state/figure/figure.ts";
import { Laboratory } from "../../www/src/state/laboratory/laboratory.ts";
import { rangesOf } from "../../www/src/state/laboratory/phase.ts";
import { useFakeWorkers } from "./fake-workers.js";

const FISHERY = "param c = 0.21 in 0 .. 0.4\nparam a = 1\nstate x = 1\nx' = a * x * (1 - x) - c";
const AXES = { x: { label: "axis-share", min: 0, max: 1 }, y: { label: "axis-share", min: 0, max: 1 } };

const assertClose = (ours, expected) => assert.ok(Math.abs(ours - expected) < 1e-6, `${ours} against ${expected}`);

function open(context, chart, state) {
  const workers = useFakeWorkers(...JOBS);
  const spec = figureSchema.parse({ model: "rigid", sliders: { k: 0.1 }, charts: [{ ...AXES, ...chart }] });
  const figure = new Figure(spec, state);
  context.after(() => figure.dispose());
  return { figure, workers, chart: spec.charts[0], drawing: new FigureChart(figure, spec.charts[0]).drawing };
}

test("equilibria come as plain objects, and a model with seasons is refused", () => {
  const [low, high] = new Model(FISHERY).equilibria({ params: { c: 0.16 } });
  assert.deepEqual([low.stable, high.stable, high.kind, high.eigenvalues[0].im], [false, true, "node", 0]);
  assertClose(low.state.x, 0.2);
  assertClose(high.eigenvalues[0].re, -0.6);
  assert.throws(() => new Model(`${FISHERY} * sin(t)`).equilibria(), { code: "not-autonomous" });
  assert.throws(() => new Model(FISHERY).equilibria({ param: {} }), { code: "unknown-option" });
});

test("a lesson's plane asks for nothing more unless it opts in", (context) => {
  const { workers } = open(context, { kind: "phase", over: "x", field: "y", marks: [{ curve: "y" }] });
  assert.equal(workers.started.length, 0);
});

test("a plane tells stable from unstable by shape, and a picked point gives the epidemic's orbit", (context) => {
  const marks = [{ nullclines: true }, { equilibria: true }];
  const { figure, workers, chart, drawing } = open(context, {
    kind: "phase",
    over: "x",
    field: "y",
    paths: true,
    marks,
  });
  const portrait = figure.dynamics.portraits.get(chart);
  portrait.addPath([0.7, 0.2]);
  workers.finishAll();
  const dots = drawing.value.marks.filter(({ shape, name }) => shape.dots && name);
  assert.deepEqual(
    dots.map(({ isHollow }) => isHollow),
    [false, true],
  );
  assert.ok(drawing.value.marks.some(({ label }) => label === "y′ = 0"));

  const { k } = figure.model.params.value;
  const [[xs, ys]] = portrait.paths.value;
  for (const [i, x] of xs.entries()) assertClose(ys[i], 0.9 - x + Math.log(x / 0.7) / k);
  portrait.clearPaths();
  assert.deepEqual(portrait.paths.value, []);
});

test("a lesson's diagram has a solid and a dashed branch, and its own slider only moves a line", (context) => {
  const chart = { kind: "bifurcation", over: "k", range: [0, 0.4], marks: [{ branches: "x" }] };
  const text = "param k = 0.1 in 0 .. 6\nstate x = 1\nx' = x * (1 - x) - k";
  const { figure, workers, drawing } = open(context, chart, { text, params: {}, options: {} });
  workers.finishAll();
  const lines = drawing.value.marks.filter(({ shape }) => shape.line);
  assert.deepEqual(lines.map(({ dash }) => dash).sort(), ["dashed", "solid"]);
  assertClose(drawing.value.series.find(({ isDots }) => isDots).x[0], 0.25);

  figure.setParams("k", { k: 0.2 });
  assert.equal(workers.busy.length, 0);
  assert.ok(drawing.value.marks.some(({ shape }) => shape.atX === 0.2));
});

test("the laboratory's diagram opens from a stored state, and stops when it is folded away", (context) => {
  const workers = useFakeWorkers(...JOBS);
  const stored = JSON.parse(readFileSync(new URL("../stored/bifurcation-v1.json", import.meta.url), "utf8"));
  const lab = new Laboratory(readLabState(stored));
  context.after(() => lab.dispose());
  workers.finishAll();
  // The stock can bear the quota c from a = 4 c on.
  const [fold] = lab.bifurcation.branches.value.bifurcations;
  assertClose(fold.value, 0.84);
  lab.setOpen("bifurcation", false);
  lab.model.change("c", { moved: { c: { value: 0.1 } } });
  assert.ok(workers.busy.every(({ request }) => request.job !== "branches"));
});

function openLaboratory(context, text) {
  const workers = useFakeWorkers(...JOBS);
  const lab = new Laboratory({ text, moved: {}, pins: [], curves: {}, until: 200, open: ["bifurcation"] });
  context.after(() => lab.dispose());
  workers.finishAll();
  return lab;
}

test("the diagram starts with a state that varies, and the plane can take in a far equilibrium", (context) => {
  const budworm = "r = 0.5\nN' = r N (1 - N/10) - P N^2 / (1 + N^2)\nP' = 1 + 0.01 N - P\nN(0) = 0.5\nP(0) = 1";
  const lab = openLaboratory(context, budworm);
  assert.equal(lab.bifurcation.plan.value.state, "N");
  assert.deepEqual(rangesOf(lab.study.value, ["N", "P"])[0], [0, 0.8]);
  assert.deepEqual(rangesOf(lab.study.value, ["N", "P"], [{ N: 7.01 }, { N: -2.1 }])[0], [-2.5, 8]);
});

test("a delayed term that lacks its wait is explained, as a flow, as an equation and after a blow-up", (context) => {
  const start = "S(0) = 0.99\nE(0) = 0\nI(0) = 0.01\nlet cases = S I / 2\n";
  const problems = [
    `${start}infect S -> E : cases\nflow E -> I : cases(t - 5)\nflow I -> : I / 5`,
    `${start}S' = -cases\nE' = cases - cases(t - 5)\nI' = cases(t - 5) - I / 5`,
    `${start}S' = -cases\nI' = cases - cases(t - 4)\nE' = cases(t - 4)`,
  ].map((text) => {
    const lab = openLaboratory(context, text);
    return lab.model.problems.value[0] ?? lab.delayWarning.answer.value.output[0];
  });
  assert.deepEqual(
    problems.map(({ code }) => code),
    ["negative-state", "below-zero", "blow-up"],
  );
  for (const problem of problems) assert.match(describeProblem(problem), /Before t = 0.*if t > tau then/);
});
