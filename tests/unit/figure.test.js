/** A lesson's figure as state: its links, the lesson's settings, a pin, and the tries at a challenge. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { JOBS } from "../../www/src/app/jobs.ts";
import { readFigureState } from "../../www/src/formats/figure-state.ts";
import { figureSpecOf, modelText } from "../../www/src/state/course-data.ts";
import { Figure } from "../../www/src/state/figure/figure.ts";
import { measure } from "../../www/src/state/figure/solve.ts";
import { warningsAbout } from "../../www/src/state/warnings.ts";
import { stiffModel } from "../browser/stiff-model.js";
import { useFakeWorkers } from "./fake-workers.js";
import { course } from "./setup.js";

const RIGID = modelText("rigid");

function open(context, page, step, state) {
  const workers = useFakeWorkers(...JOBS);
  const figure = new Figure(figureSpecOf(page, step), state);
  const changes = [];
  figure.onChange = (changed, control) => changes.push({ state: JSON.parse(JSON.stringify(changed)), control });
  context.after(() => figure.dispose());
  return { figure, workers, changes };
}

/** The peak of y is 1 − (1 + ln k) / k, but for the few who are ill at the start. */
function assertPeakOf(solution, k) {
  const peak = measure(solution.main, "peak(y)");
  assert.ok(Math.abs(peak - (1 - (1 + Math.log(k)) / k)) < 2e-4, `${peak} at k = ${k}`);
}
const solutionOf = (figure) => figure.model.shown.value.solution;

test("a change is reported once it is finished, with every parameter spelled out", (context) => {
  const { figure, changes, workers } = open(context, "rigid", "one-number");
  figure.model.move("k", 3);
  assertPeakOf(solutionOf(figure), 3);
  assert.deepEqual(changes, []);
  figure.model.commit("k");
  assert.deepEqual(changes, [{ control: "k", state: { params: { k: 3, a: 0.95, y0: 1e-4 }, options: {} } }]);
  assert.equal(workers.started.length, 0);
});

test("in every figure, the numbers under a held slider are those that its release gives, to four digits", (context) => {
  let compared = 0;
  for (const [page, specs] of Object.entries(course.figures)) {
    for (const [step, { numbers }] of Object.entries(specs)) {
      const { figure } = open(context, page, step);
      const [slider] = figure.model.sliders.value;
      if (slider === undefined) continue;
      const read = () => numbers.map(({ value }) => measure(solutionOf(figure).main, value));
      figure.model.move(
        slider.name,
        slider.low + slider.step * Math.round((0.6 * (slider.high - slider.low)) / slider.step),
      );
      const held = read();
      figure.model.commit(slider.name);
      assert.equal(figure.model.shown.value.request.rtol, undefined);
      for (const [i, exact] of read().entries()) {
        if (!Number.isFinite(exact)) continue;
        assert.ok(Math.abs(held[i] - exact) <= 1e-4 * Math.abs(exact), `${page}/${step}: ${held[i]} against ${exact}`);
        compared++;
      }
    }
  }
  assert.ok(compared > 100);
});

test("a state with a changed model, a faulty draft and a pin comes back as it was", (context) => {
  const { figure, changes } = open(context, "rigid", "one-number");
  const text = RIGID.replace("param k = 2", "param k = 3");
  figure.togglePin();
  figure.model.edit(text);
  figure.model.set("k", 4);
  figure.model.edit(`${text}\nflow y -> nowhere : y`);
  const { state } = changes.at(-1);
  assert.equal(state.text, text);
  assert.ok(readFigureState(state));

  const reopened = open(context, "rigid", "one-number", state).figure;
  assertPeakOf(solutionOf(reopened), 4);
  assertPeakOf(reopened.pinnedSolution.value, 2);
  assert.equal(reopened.problem.value.line, text.split("\n").length + 1);
  assert.deepEqual(JSON.parse(JSON.stringify(reopened.state)), state);
});

test("a link whose model cannot be run shows the lesson's picture and the problem", (context) => {
  const { figure } = open(context, "rigid", "one-number", { text: "state = ", params: {}, options: {} });
  assertPeakOf(solutionOf(figure), 2);
  assert.equal(figure.problem.value.line, 1);
});

test("a lesson's settings put the other sliders back, and keep the reader's model", (context) => {
  const { figure } = open(context, "rigid", "one-number");
  const text = RIGID.replace("param k = 2", "param k = 3");
  figure.model.edit(text);
  figure.model.set("a", 0.5);
  figure.follow("k=5");
  assert.deepEqual([figure.state.text, figure.state.params.k, figure.state.params.a], [text, 5, 0.95]);
  assertPeakOf(solutionOf(figure), 5);

  figure.follow("model=rigid, k=4");
  assert.equal(figure.state.text, undefined);
  assertPeakOf(solutionOf(figure), 4);
});

test("a model of the reader's own that a lesson replaces can be brought back", (context) => {
  const { figure, changes } = open(context, "rigid", "one-number");
  figure.follow("model=soft");
  assert.equal(figure.replaced.value, undefined);
  const text = RIGID.replace("param k = 2", "param k = 3");
  figure.model.edit(text);
  figure.follow("model=soft");
  figure.applyPreset("model=rigid");
  figure.bringBackReplaced();
  assert.deepEqual([changes.at(-1).state.text, figure.replaced.value], [text, undefined]);
  assertPeakOf(solutionOf(figure), 3);
});

test("a preset changes only what it names", (context) => {
  const { figure } = open(context, "rigid", "one-number");
  figure.model.set("k", 3);
  figure.applyPreset("model=soft");
  assert.deepEqual([figure.state.text, figure.state.params.k], [modelText("soft"), 3]);
  assert.deepEqual([figure.hasSettings("model=soft, k=3"), figure.hasSettings("k=2")], [true, false]);
});

test("a slow model goes to a worker, and its link stays whole meanwhile", (context) => {
  const state = { text: `${stiffModel(200)}\nparam extra = 1 in 0 .. 9`, params: { k: 3, extra: 7 }, options: {} };
  const { figure, workers } = open(context, "rigid", "one-number", state);
  assert.equal(figure.isBusy.value, true);
  assert.deepEqual(JSON.parse(JSON.stringify(figure.state)), state);
  workers.finishAll();
  assert.equal(figure.isBusy.value, false);
  assert.equal(figure.model.valueOf("extra"), 7);
  assertPeakOf(solutionOf(figure), 3);
});

test("each different try at a challenge is noted once, and Reset forgets them", (context) => {
  const { figure, workers } = open(context, "quarantine", "challenge");
  for (const budget of [2, 4, 4]) {
    figure.model.set("budget", budget);
    workers.finishAll();
  }
  const { cost, goal } = figure.spec.challenge;
  const now = [cost, goal].map((formula) => Number(measure(solutionOf(figure).main, formula).toPrecision(5)));
  assert.equal(figure.state.attempts.length, 2);
  assert.deepEqual(figure.state.attempts[1], now);
  figure.reset();
  assert.equal(figure.state.attempts, undefined);
});

test("no two jobs have one name", () => {
  assert.equal(new Set(JOBS.map(({ name }) => name)).size, JOBS.length);
});

function edited(context, page, step, change) {
  const { figure, workers } = open(context, page, step);
  figure.model.edit(change(figure.model.setup.value.text));
  workers.finishAll();
  return figure;
}

const withIf = (text) => text.replace("if lockdown then k_locked", "if y > 0.05 then 0");

test("a figure leaves out what needs a name that the reader has deleted", (context) => {
  const figure = edited(context, "quarantine", "rule", (text) => withIf(text).replace(/^switch.*\n/m, ""));
  assert.equal(figure.problem.value, undefined);
  const { main } = solutionOf(figure);
  assert.ok(Math.abs(measure(main, "peak(y)") - 0.05) < 1e-6);
  assert.ok(Number.isNaN(measure(main, "time_on(lockdown)")));
});

test("a figure refuses a model of which it can draw nothing", (context) => {
  const figure = edited(context, "quarantine", "rule", () => "u(0) = 1\nu' = -u");
  assert.ok("formula" in figure.problem.value.arguments);
});

test("a switch that the reader has left unused gets a warning, and the course's models get none", () => {
  const unused = (text) => warningsAbout(text).map((warning) => `${warning.code} ${warning.arguments.name}`);
  assert.deepEqual(unused(withIf(modelText("own-rule"))), ["unused lockdown"]);
  assert.deepEqual(unused(modelText("ceiling").replace("k = 2", "k = 3")), []);
  for (const [name, text] of Object.entries(course.models)) assert.deepEqual(unused(text), [], name);
});
