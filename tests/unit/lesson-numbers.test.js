/** What the figures of lessons 4 to 7 compute, against SciPy and closed forms. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { ProseNumbers } from "../../www/build/prerender/numbers.ts";
import { course, inProject } from "./setup.js";

const reference = JSON.parse(readFileSync(inProject("tests/reference/values.json"), "utf8"));

function figureAt(place) {
  const [lesson, step] = place.split("/");
  const numbers = new ProseNumbers(course.figures[lesson][step]);
  return (formula, settings = "") => numbers.valueAt(formula, settings);
}

function assertClose(actual, expected, tolerance = 1e-5) {
  assert.ok(Math.abs(actual / expected - 1) < tolerance, `${actual} is not ${expected}`);
}

test("the campaign above its threshold has run its course when the chart ends", () => {
  const { R, i0, never_infected } = reference.campaign;
  assertClose(figureAt("forecast/networks")("final(s)", `R=${R},i0=${i0}`), never_infected);
});

test("a new strain grows under a falling total, and then makes a wave of its own", () => {
  const value = figureAt("next-generation/two-years");
  assertClose(value("peak(I2)"), reference.new_strain.peak);
  assertClose(value("peak_time(I2)"), reference.new_strain.peak_time);
  assertClose(value("r0()"), (0.029 * 3.3 * 0.9) / 0.0667);
  assert.equal(value("peak_time(I2)", "m=2.5"), 0);
});

test("a faster takeover lets the second strain dominate", () => {
  const value = figureAt("warned/takeover");
  for (const { epsilon, I1, I2 } of reference.swirs_peaks) {
    assertClose(value("peak(I1)", `epsilon=${epsilon}`), I1);
    assertClose(value("peak(I2)", `epsilon=${epsilon}`), I2);
  }
});

test("fading immunity moves the threshold of SWIRS, and the takeover does not", () => {
  const value = figureAt("warned/choices");
  for (const { gamma, growth, threshold } of reference.swirs_waning) {
    assertClose(value("final(I2) / 1e-6", `gamma=${gamma}`), growth);
    assertClose(value("threshold(m)", `gamma=${gamma}`), threshold);
    assertClose(value("threshold(m)", `gamma=${gamma},epsilon=0.05`), threshold);
  }
  // A warning that stays holds S at sigma3 / k, and the others divide between W and R as gamma to sigma3.
  const susceptible = 0.05 / 0.25;
  const warned = ((1 - susceptible) * 0.04) / (0.04 + 0.05);
  assertClose(value("r0()", "gamma=0.04,W0=0.01"), ((0.025 * susceptible + 0.01 * warned) * 4.8) / 0.1);
});

test("a box profile grows at the root of its Euler-Lotka equation", () => {
  const rate = figureAt("beyond/sir")("growth_rate(A)", "model=box-profile");
  assertClose((2 * (1 - Math.exp(-rate))) / rate, 1, 1e-2);
});

test("twenty towns flatten the city's peak, and spare nearly the same people", () => {
  const value = figureAt("towns/row");
  // An SIR epidemic with R0 = 2.5 peaks at 1 − (1 + ln R0) / R0.
  assertClose(value("city_peak"), 200_000 * (1 - (1 + Math.log(2.5)) / 2.5), 1e-3);
  assert.ok(value("peak(I)") < value("city_peak") / 5);
  assertClose(value("final(S)"), value("city_spared"), 0.01);
  const wave = figureAt("towns/wave");
  const delay = wave("peak_time(I[20])", "link=0.001") / wave("peak_time(I[20])");
  assert.ok(delay > 1.2 && delay < 2);
});

test("doses save most among the children, until the illness is twice as contagious", () => {
  const deathsAt = (step) => [0, 0.5, 1].map((young) => figureAt(`towns/${step}`)("final(dead)", `young=${young}`));
  const [forOld, split, forChildren] = deathsAt("doses");
  assert.ok(forChildren < forOld && forOld < split);
  const contagious = deathsAt("contagious");
  assert.ok(contagious[2] > 2 * contagious[0]);
});
