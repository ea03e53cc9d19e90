/** A prediction and its figure: what the build refuses, what an answer does to the figure, and what is kept of it. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { renderStep } from "../../www/build/lesson.ts";
import { predictionFault, questionKey } from "../../www/build/predictions.ts";
import { ask, computeTruth } from "../../www/build/prerender/truth.ts";
import { describeChart } from "../../www/src/features/lesson/figure/charts.ts";
import { figureSchema } from "../../www/src/formats/figure-schema.ts";
import { keysUnder, store } from "../../www/src/platform/storage.ts";
import { Figure } from "../../www/src/state/figure/figure.ts";
import { FigureHistory } from "../../www/src/state/lesson/figure-history.ts";
import { ASK_AGAIN, aroundFigure } from "../../www/src/state/lesson/predictions.ts";
import { course } from "./setup.js";

const choose = (settings = "") =>
  `::: predict ${settings}\nWhich?\n\n- [ ] {k=3} Three\n  No.\n- [x] {k=4} Four\n  Yes.\n:::\n`;
const sketch = (settings = "") => `::: sketch ${settings}\nDraw.\n\n- right: Yes.\n- wrong: No.\n:::\n`;
const marker = (settings = "") => `::: marker ${settings}\nWhere?\n\n- low: More.\n- right: Yes.\n- high: Less.\n:::\n`;
const proseOf = (body) => renderStep(`## Step {#step}\n${body}`, "en").prose;

const AXES = { x: { label: "axis-weeks", min: 0 }, y: { label: "axis-share", min: 0, max: 1 } };
const OVER_TIME = { kind: "time", ...AXES, marks: [{ curve: "y" }, { curve: "x", answer: true }] };
const specOf = (guess, chart = OVER_TIME, model = "rigid") => figureSchema.parse({ model, charts: [chart], guess });

function asking(body, spec) {
  const figure = new Figure(spec);
  ask(figure, proseOf(body), computeTruth(spec, proseOf(body)));
  return figure;
}

function labelsOn(figure) {
  const shown = figure.model.shown.value;
  return describeChart(figure.spec.charts[0], { figure, shown, solution: shown.solution }).marks.flatMap(
    ({ label }) => label ?? [],
  );
}

test("the build refuses a prediction that does not fit its figure", () => {
  const orbit = { kind: "phase", over: "x", field: "y", ...AXES, marks: [{ curve: "y", answer: true }] };
  for (const [body, spec, fault] of [
    [choose() + choose(), specOf(), /at most one/],
    [`::: explain\n${choose()}`, specOf(), /must come before/],
    [choose(), undefined, /no figure to set/],
    [sketch("k=4"), specOf(), /needs `guess/],
    [marker(), specOf({ sketch: "y" }), /needs a block `::: sketch`/],
    ["Only words.", specOf({ marker: "x", truth: 1, within: 1 }), /needs a block `::: marker`/],
    [sketch("k=4"), specOf({ sketch: "y", chart: 1 }), /chart 1/],
    [sketch("k=4"), specOf({ sketch: "z" }), /no curve "z"/],
    [sketch(), specOf({ sketch: "y" }), /in sight before/],
    [sketch("k=4"), specOf({ sketch: "y", from: 50, x: [0, 30] }), /starts at 50/],
    [sketch(), specOf({ sketch: "y" }, orbit, "predators"), /turns back/],
    [choose("kk=4"), specOf(), /"kk", which is no parameter/],
    [choose("k=four"), specOf(), /no number/],
    [choose("k 4"), specOf(), /no settings/],
    [choose("model=none"), specOf(), /no model "none"/],
    [choose().replace("{k=3}", "{q=3}"), specOf(), /"q", which is no parameter/],
    [marker(), specOf({ marker: "y", truth: 0.5, within: 1, sets: "q" }), /"q", which is no parameter/],
    [marker(), specOf({ marker: "y", truth: "ln(-1)", within: 1 }), /has no value/],
    [marker("k=4"), specOf({ marker: "y", truth: "k", within: 1 }), /belongs at 4, outside its axis/],
  ]) {
    const build = () => {
      const found = predictionFault(proseOf(body), spec);
      if (found) throw new Error(found);
      computeTruth(spec, proseOf(body));
    };
    assert.throws(build, fault);
  }
});

test("a sketch is judged by the run at the prediction's settings, in the direction that the curve takes", () => {
  const chart = { kind: "phase", over: "x", field: "y", ...AXES, marks: [{ curve: "y" }] };
  const { across, landmark, heights, earlier } = computeTruth(
    specOf({ sketch: "y", y: [0, 1] }, chart),
    proseOf(sketch("k=4")),
  );
  // The path peaks at x = 1/k, where y = 1 − (1 + ln k)/k.
  const peakAt = (k) => 1 - (1 + Math.log(k)) / k;
  assert.ok(across.from > 0.99 && across.to === 0);
  assert.ok(Math.abs(landmark.x - 0.25) < 0.01 && Math.abs(landmark.y - peakAt(4)) < 1e-3);
  assert.ok(Math.abs(heights[45] - peakAt(4)) < 2e-3 && Math.abs(earlier[30] - peakAt(2)) < 2e-3);
});

test("a choice runs its own settings, a reveal runs the right one's, and asking again hides the answer", () => {
  const figure = asking(choose("a=0.9"), specOf());
  const seen = () => [figure.model.valueOf("k"), figure.model.valueOf("a"), labelsOn(figure)];
  const before = seen();
  assert.deepEqual(before[2], ["ill y"]);
  figure.guess.follow({ isRevealed: true, choice: 0 });
  assert.deepEqual(seen(), [3, 0.9, ["before", "ill y", "susceptible x"]]);
  assert.equal(figure.playback.isPlaying.value, true);
  figure.guess.follow({ isExplained: true });
  assert.equal(figure.model.valueOf("k"), 4);
  figure.guess.follow(ASK_AGAIN);
  assert.deepEqual(seen(), before);
  assert.equal(figure.playback.isPlaying.value, false);
  figure.guess.follow({ isFromLink: true });
  assert.deepEqual(labelsOn(figure), ["ill y", "susceptible x"]);
  assert.deepEqual(labelsOn(new Figure(specOf())), ["ill y", "susceptible x"], "outside a lesson");
});

test("a guess is drawn only while the figure shows what it was about", () => {
  const figure = asking(marker("k=4"), specOf({ marker: "y", truth: "1 / k", within: 0.04, sets: "a" }));
  figure.model.set("k", 5);
  figure.guess.follow({ isRevealed: true, marker: 0.6 });
  figure.playback.showWhole();
  assert.deepEqual([figure.model.valueOf("k"), figure.model.valueOf("a")], [4, 0.6]);
  figure.model.set("a", 0.7);
  assert.deepEqual(labelsOn(figure), ["ill y", "susceptible x", "before", "the answer", "your guess"]);
  figure.model.set("k", 3);
  assert.deepEqual(labelsOn(figure), ["ill y", "susceptible x"]);
  figure.guess.showTruth();
  assert.ok(labelsOn(figure).includes("your guess"));
});

test("on a narrow screen the figure follows a sketch at once, and a choice once it is made", () => {
  const kindsBefore = (body, progress) => aroundFigure(proseOf(body), progress).before.map(({ kind }) => kind);
  const lead = "Look.\n\n::: figure\n\nThink.\n\n";
  assert.deepEqual(kindsBefore(lead + choose(), {}), ["html"]);
  assert.deepEqual(kindsBefore(lead + choose(), { isRevealed: true }), ["html", "html", "choose"]);
  assert.deepEqual(kindsBefore(`${sketch()}\nMore.`, {}), ["sketch"]);
});

test("a question's key changes with its choices and their order, and not with its replies", () => {
  const key = questionKey(choose());
  assert.equal(questionKey(`Other words.\n\n${choose().replace("No.", "Never.")}`), key);
  const swapped = "::: predict \nWhich?\n\n- [x] {k=4} Four\n  Yes.\n- [ ] {k=3} Three\n  No.\n:::\n";
  for (const other of [swapped, choose("a=1"), choose().replace("Three", "Five")])
    assert.notEqual(questionKey(other), key);
  assert.notEqual(questionKey(sketch(), specOf({ sketch: "y" })), questionKey(sketch(), specOf({ sketch: "x" })));
});

test("an answer comes back in another tab, unless its question has changed or the answers were cleared", () => {
  const { id, steps } = course.content.pages.find(({ number }) => number === 1);
  const [one, other] = steps.filter(({ question }) => question).map((step) => step.id);
  const arrive = (state = {}) => {
    const history = new FigureHistory(id);
    history.arrive({ state, push() {}, replace() {} }, {});
    return history;
  };
  assert.equal(arrive({ progress: { [one]: { choice: 1, isExplained: true } } }).progress.value[one].choice, undefined);
  arrive().changeProgress(one, { isRevealed: true, choice: 1 });
  store(`prediction.${id}.${other}`, { question: "an earlier one", isRevealed: true, choice: 1 });
  const history = arrive();
  assert.equal(history.progress.value[one].choice, 1);
  assert.equal(history.progress.value[other], undefined);

  history.record(one, { params: { k: 3 }, options: {} }, "k");
  history.clearAnswers();
  assert.deepEqual([history.progress.value, history.states.value], [{}, {}]);
  assert.deepEqual(keysUnder(`prediction.${id}.${one}`), []);
});
