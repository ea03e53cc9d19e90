/** The numbers of lessons 9 to 11, as their figures give them, against SciPy and closed forms. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { runIfQuick } from "../../www/src/engine/workers.ts";
import { figureSpecOf } from "../../www/src/state/course-data.ts";
import { Figure, inputFor } from "../../www/src/state/figure/figure.ts";
import { figureJob, measure } from "../../www/src/state/figure/solve.ts";
import { inProject } from "./setup.js";

const reference = JSON.parse(readFileSync(inProject("tests/reference/values.json")));

/** No workers are enabled here, so every job ends on the spot. */
function valuesOf(page, step, settings, formulas) {
  const figure = new Figure(figureSpecOf(page, step));
  figure.follow(settings);
  const { output } = runIfQuick(figureJob, inputFor(figure.model.shown.value, { measures: formulas }));
  figure.dispose();
  return formulas.map((formula) => measure(output.solved.solution.main, formula));
}

function assertNear(ours, expected, distance) {
  assert.ok(Math.abs(ours - expected) < distance, `${ours} against ${expected}`);
}

test("the school's total is SciPy's, at rates that are the best fit with and without immune boys", () => {
  for (const { params, cases, misfit, least_misfit } of reference.school_with_immune) {
    const settings = Object.entries(params).map((pair) => pair.join("="));
    const [ourCases, ourMisfit] = valuesOf("outbreak", "total", settings.join(), ["final(cases)", "misfit"]);
    assertNear(ourCases, cases, 1e-3);
    assertNear(ourMisfit, misfit, 1e-3);
    assertNear(ourMisfit, least_misfit, 0.05);
  }
});

test("the island's fits are SciPy's, under both likelihoods", () => {
  for (const [overdispersed, key] of ["poisson", "negative_binomial"].entries()) {
    const { R0, R0_high, share } = reference.yap_2007[key];
    const ours = valuesOf("outbreak", "scatter", `overdispersed=${overdispersed}`, ["fit_r0", "high_r0", "fit_share"]);
    for (const [i, expected] of [R0, R0_high, share].entries()) assertNear(ours[i], expected, 2e-3 * expected);
  }
});

test("with every case reported, the island's R0 is the one that the final size gives", () => {
  const attack = 108 / 7391;
  assertNear(valuesOf("outbreak", "island", "", ["fit_r0"])[0], -Math.log(1 - attack) / attack, 2e-4);
});

test("three additive noises scatter the total as their sum does", () => {
  const [mean, deviation] = valuesOf("chance", "additive", "jitter=0.002", ["mean_total", "deviation_total"]);
  const expected = 0.002 * Math.sqrt(3 * 12);
  // Three standard errors of 200 runs.
  assertNear(mean, 1, (3 * expected) / Math.sqrt(200));
  assertNear(deviation, expected, (3 * expected) / Math.sqrt(400));
});

test("SI reaches a half when the logistic curve does, and with noise as much sooner as NumPy's runs do", () => {
  const { noise, mean, deviation } = reference.noisy_si;
  const [smooth, noisy] = valuesOf("chance", "no-recovery", `jitter=${noise}`, ["when_on(half, t)", "mean_half"]);
  assertNear(smooth, Math.log((1000 * 0.5) / 0.501) / 1.001, 1e-5);
  assertNear(noisy, mean, (3 * deviation) / Math.sqrt(60));
});

test("the benchmark's full filter ends where SciPy's does", () => {
  const [estimate, variance] = valuesOf("testing", "benchmark", "simplified=0", ["estimate_i", "deviation_i^2"]);
  assertNear(estimate, reference.full_si_filter.estimate, 1e-5);
  assertNear(variance, reference.full_si_filter.V, 1e-5);
});

test("the pseudo-epidemic follows its closed form at any first doubt, and true tests make none", () => {
  for (const V0 of [1, 10, 30]) {
    const [end, turn] = valuesOf("testing", "pseudo", `fault=1,V0=${V0}`, ["final(estimate)", "peak_time(fall)"]);
    assertNear(end, (1 + (V0 * 3 ** 2) / 2) / (1 + V0 * 3), 1e-6);
    assertNear(turn, (Math.sqrt(1 + 2 * V0) - 1) / V0, 1e-6);
    assert.deepEqual(valuesOf("testing", "pseudo", `V0=${V0}`, ["final(estimate)", "peak(fall)"]), [1, 0]);
  }
});
