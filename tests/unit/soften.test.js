/** Softening in the laboratory and in lesson 12, against closed forms and the soft models' own texts. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Model } from "../../dist/pkg/epilab.js";
import { ProseNumbers } from "../../www/build/prerender/numbers.ts";
import { readLabState } from "../../www/src/formats/lab-state.ts";
import { readLink } from "../../www/src/formats/link.ts";
import { Figure } from "../../www/src/state/figure/figure.ts";
import { claimExamples, correctedClaims } from "../../www/src/state/laboratory/claims.ts";
import { Laboratory } from "../../www/src/state/laboratory/laboratory.ts";
import { remarksOn } from "../../www/src/state/remarks.ts";
import { course, inProject } from "./setup.js";

const QUOTA = "param a = 1\nstate x = 1\nx' = a * x * (1 - x) - 0.25";

/** No workers are enabled here, so every job ends on the spot. */
function toolOn(text, soften = {}) {
  const settings = { open: ["soften"], soften: { runs: 10, ...soften } };
  return new Laboratory({ text, moved: {}, until: 100, pins: [], curves: {}, ...settings }).soften;
}

const figureAt = (step) => new ProseNumbers(course.figures.survive[step]);

test("every ready claim can be tried, and those about the rigid run are true of it", () => {
  for (const name of ["starter", "one-lockdown", "predators", "fishery-quota", "scarce-treatment"]) {
    const { readyClaims } = toolOn(course.models[name], { runs: 1 }).plan.value;
    assert.ok(readyClaims.length >= 4, name);
    for (const { formula } of readyClaims) {
      const { soften } = toolOn(course.models[name], { runs: 1, claim: formula }).analyses.findings.value;
      assert.ok(soften.holdsWhenRigid || formula.startsWith("with"), `${name}: ${formula}`);
    }
  }
});

test("every example of a claim's words can be tried, and so can the correction of a faulty claim", () => {
  const problemOf = (text, claim) => toolOn(text, { runs: 1, claim }).analyses.problem.value;
  const ages = "index a in young, old; k[a] = [0.1, 0.2]; state I[a] = 1; flow I[a] -> : k[a] * I[a]";
  for (const text of [course.models["one-lockdown"], ages, "c = -2; x(0) = -1; x' = c"]) {
    const { study, of, param } = toolOn(text, { runs: 1 }).plan.value;
    for (const { formula } of claimExamples(study, of, param))
      assert.equal(problemOf(text, formula), undefined, formula);
  }
  for (const [typed, corrected] of [
    ["0.25 < max(y) < 0.35", "0.25 < max(y) and max(y) < 0.35"],
    ["x(end) = 1/k and min(y) > 0", "abs(x(end) - (1/k)) < 0.01 and min(y) > 0"],
    ["0,25 < peak(y) < 0,35", "0.25 < peak(y) and peak(y) < 0.35"],
    ["пік y < 0,3"],
    ["x + y = 1"],
  ]) {
    const { plan, analyses } = toolOn(course.models.rigid, { runs: 1, claim: typed });
    assert.deepEqual(correctedClaims(plan.value, analyses.problem.value), corrected ? [corrected] : [], typed);
    if (corrected) assert.equal(problemOf(course.models.rigid, corrected), undefined);
  }
});

test("the laboratory says when the rigid model breaks the claim, when runs fail, and when there is nothing to soften", () => {
  const remarks = (text, claim) => remarksOn(toolOn(text, { claim }).analyses.findings.value).join(" ");
  assert.match(remarks(course.models.rigid, "final(x) > 0.5"), /false already in the rigid model/);
  assert.equal(remarks(course.models.rigid, "final(x) > 0.1"), "");
  assert.match(remarks(QUOTA, "final(x) > 0.1"), /could not be run to the end: \d of 10/);
  assert.equal(toolOn("state x = 1\nx' = -x").plan.value.missing, "soften-needs-param");
  assert.equal(toolOn(course.models["crowded-prey"], { param: "crowding" }).plan.value.missing, "soften-needs-value");
});

test("the first parameter to be softened is neither the population's size nor 0", () => {
  const text = "N = 100; mu = 0; gamma = 0.1; state I = N; flow I -> : (gamma + mu) * I";
  assert.equal(toolOn(text, { runs: 1 }).plan.value.param, "gamma");
});

test("a stored link gives the same soft model, whose text breaks the claim", () => {
  const { link, held, example } = JSON.parse(readFileSync(inProject("tests/stored/soften-v1.json")));
  const state = readLabState(readLink(link).state);
  const { soften } = new Laboratory(state).soften.analyses.findings.value;
  assert.deepEqual([soften.held.length, soften.example.text], [held, example]);
  const { claim } = state.soften;
  assert.equal(new Model(example).simulate({ until: state.until, measures: [claim] }).measures[claim], 0);
});

test("the package gives each run's measures, bands and text", () => {
  const text = course.models.rigid;
  const options = { param: "k", size: 0.2, runs: 5, seed: 3, until: 40, measures: ["peak(y)"], times: [0, 10, 40] };
  const { measures, bands } = new Model(text).soften(options);
  const run = new Model(Model.softText(text, options, 4)).simulate({ until: 40, times: [10] });
  assert.ok(Math.abs(run.peaks.y.value / measures["peak(y)"][4] - 1) < 1e-7);
  assert.ok(Math.abs(run.series.k[0] / bands.k.paths[4][1] - 1) < 1e-7);
});

test("lesson 12 opens without running a soft model", () => {
  for (const [step, spec] of Object.entries(course.figures.survive)) {
    const figure = new Figure(spec);
    assert.equal(figure.data.findings.value.request.soften, undefined, step);
    figure.dispose();
  }
});

test("the soft peaks lie between those of the least and the greatest constant contagion", () => {
  const peakAt = (k) => 1 - (1 + Math.log(k * 0.9999)) / k;
  const figure = figureAt("functions");
  const [least, greatest] = ["least_peak", "greatest_peak"].map((name) => figure.valueAt(name, "size=0.2"));
  assert.ok(peakAt(1.6) < least && least < peakAt(1.8) && peakAt(2.2) < greatest && greatest < peakAt(2.4));
});

test("with scarce treatment the disease settles at the upper root of its quadratic, or dies out below the lower", () => {
  // 2.4 (1 - y) = 1 + 2 / (1 + 20 y)
  const [lower, upper] = [-1, 1].map((sign) => (25.6 + sign * Math.sqrt(25.6 ** 2 - 4 * 48 * 0.6)) / 96);
  const endFrom = (first) => figureAt("scarce").valueAt("final(y)", `first=${first}`);
  assert.ok(Math.abs(endFrom(0.1) - upper) < 1e-6);
  assert.ok(0.02 < lower && lower < 0.03 && endFrom(0.02) < 1e-4 && endFrom(0.03) > 0.5);
});

test("the two markers on bifurcation diagrams stand where the outcome changes", () => {
  for (const [step, param, state] of [
    ["fold", "quota", "x"],
    ["backward", "R0", "y"],
  ]) {
    const figure = figureAt(step);
    const edge = figure.valueAt(course.figures.survive[step].guess.truth, "");
    const [below, above] = [0.95, 1.05].map((factor) => figure.valueAt(`final(${state})`, `${param}=${factor * edge}`));
    assert.ok(Math.min(below, above) < 1e-3 && Math.max(below, above) > 0.25, `${step}: ${below}, ${above}`);
  }
});
