/** Governing the town: its rules, the model that a game becomes, the challenge's attempts, and personal bests. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { JOBS } from "../../www/src/app/jobs.ts";
import { MAX_ATTEMPTS, readFigureState } from "../../www/src/formats/figure-state.ts";
import { linkTo, readLink } from "../../www/src/formats/link.ts";
import { figureSpecOf, modelText } from "../../www/src/state/course-data.ts";
import { Figure } from "../../www/src/state/figure/figure.ts";
import { holds, measure } from "../../www/src/state/figure/solve.ts";
import { standingOf } from "../../www/src/state/game/challenge.ts";
import { PersonalBest } from "../../www/src/state/game/personal-best.ts";
import { useFakeWorkers } from "./fake-workers.js";
import { inProject } from "./setup.js";

const STORED = JSON.parse(readFileSync(inProject("tests/stored/games-v1.json"), "utf8"));
const FRAME_MS = 20;

function open(context, step, state) {
  const workers = useFakeWorkers(...JOBS);
  const figure = new Figure(figureSpecOf("quarantine", step), state);
  context.after(() => figure.dispose());
  workers.finishAll();
  return { figure, workers };
}

/** Plays to the end, and presses the button just before each of these weeks. Returns the seconds that it took. */
function play({ figure, workers }, weeks) {
  const { game } = figure;
  const moves = [...weeks];
  let seconds = 0;
  figure.openGame();
  workers.finishAll();
  game.start(false);
  while (game.phase.value === "on") {
    const isNear = moves[0] - game.time.value < 0.5;
    if (game.time.value > moves[0] - 0.09) {
      moves.shift();
      game.toggle();
    } else {
      const elapsedMs = isNear ? FRAME_MS / 10 : FRAME_MS;
      game.advance(elapsedMs);
      seconds += elapsedMs / 1000;
    }
    workers.finishAll();
  }
  return seconds;
}

const resultOf = (figure, formula = "final(dead)") => measure(figure.model.shown.value.solution.main, formula);
const verdictOf = (figure) =>
  figure.spec.game.verdicts.find(({ when }) => holds(figure.model.shown.value.solution, when));
const throughLink = (figure, step) =>
  readFigureState(readLink(linkTo({ page: "quarantine", step }, figure.state)).state);

/** The town by the classical Runge–Kutta method, with nothing from the core. The weeks are where the lockdown turns. */
function referenceDead(weeks, { survival = () => 0.95, hasTraveller = true } = {}) {
  const stepsPerWeek = 2000;
  const h = 1 / stepsPerWeek;
  const y0 = 1e-4;
  const turns = new Set(weeks.map((week) => Math.round(week * stepsPerWeek)));
  let state = [1 - y0, y0, 0];
  let k = 2;
  const slope = ([x, y]) => [-k * x * y, k * x * y - y, (1 - survival(y)) * y];
  const along = (rates, length) => state.map((value, i) => value + length * rates[i]);
  for (let step = 0; !(state[1] < y0 && 2 * state[0] < 1); step++) {
    if (turns.has(step)) k = 2 - k;
    if (hasTraveller && k > 0 && state[1] < y0 / 2) state = along([-1, 1, 0], y0);
    const first = slope(state);
    const second = slope(along(first, h / 2));
    const third = slope(along(second, h / 2));
    const fourth = slope(along(third, h));
    state = along(
      first.map((rate, i) => rate + 2 * second[i] + 2 * third[i] + fourth[i]),
      h / 6,
    );
  }
  return state[2];
}

function assertClose(ours, expected) {
  assert.ok(Math.abs(ours / expected - 1) < 1e-6, `${ours} against ${expected}`);
}

for (const { what, weeks, turns = weeks, dead, verdict } of [
  { what: "doing nothing", weeks: [], dead: 398, verdict: "nothing" },
  { what: "locking at once and never opening", weeks: [0], turns: [0, 20], dead: 398, verdict: "traveller" },
  { what: "locking at the peak", weeks: [9.1], dead: 252, verdict: "won" },
  { what: "the obvious rule", weeks: [6.4, 8], verdict: "postponed" },
  { what: "three lockdowns", weeks: [6.4, 8.1, 10.3, 11.9, 14.7, 16.4], verdict: "better" },
  { what: "locking after the wave", weeks: [14], verdict: "late" },
]) {
  test(`${what} ends as an independent integration does, and its link replays it`, (context) => {
    const opened = open(context, "govern");
    const seconds = play(opened, weeks);
    const result = resultOf(opened.figure);
    assertClose(result, referenceDead(turns));
    if (dead) assert.equal(Math.round(10_000 * result), dead);
    assert.equal(verdictOf(opened.figure).label, `game-verdict-${verdict}`);
    assert.equal(opened.figure.earned.value[1], Number(result.toPrecision(5)));
    assert.ok(seconds > 15 && seconds < 50, `it took ${seconds} s`);

    const { figure: linked } = open(context, "govern", throughLink(opened.figure, "govern"));
    assert.equal(linked.game.phase.value, "closed");
    assert.equal(resultOf(linked), result);
    assert.equal(linked.earned.value, undefined);
  });
}

test("the figure hears nothing of a game until it is over, and Back ends one that is on", (context) => {
  const { figure } = open(context, "govern");
  const before = figure.state;
  const { game } = figure;
  game.advance(1000);
  game.toggle();
  assert.deepEqual([game.time.value, game.isLocked.value], [0, false]);
  game.start(true);
  game.advance(1000);
  assert.equal(game.time.value, 0);
  game.step();
  game.toggle();
  assert.deepEqual([game.time.value, game.isLocked.value], [0.5, true]);
  assert.deepEqual(Object.keys(game.now.value.seen), ["y"]);
  assert.deepEqual(figure.state, before);
  figure.restore(undefined);
  assert.deepEqual([game.phase.value, game.time.value, game.isLocked.value], ["ready", 0, false]);
});

test("presses at one moment undo each other, and hundreds of them still replay", (context) => {
  const opened = open(context, "govern");
  play(opened, [3, 3, 3, 4, 4, 5]);
  assert.match(opened.figure.state.text, /^switch lockdown on t >= 3 off t >= 5\n/);

  // The budget runs out after 200 lockdowns of a tenth of a week, and later presses do nothing.
  const weeks = Array.from({ length: 420 }, (_, i) => (50 + i) / 10);
  const { game } = opened.figure;
  opened.figure.openGame();
  opened.workers.finishAll();
  game.start(false);
  for (const week of weeks) {
    game.time.value = week;
    game.toggle();
  }
  for (opened.workers.finishAll(); game.phase.value === "on"; opened.workers.finishAll()) game.step();
  assertClose(resultOf(opened.figure, "time_on(lockdown)"), 20);
  assertClose(resultOf(opened.figure), referenceDead(weeks.slice(0, 400)));
});

test("in the challenge a game keeps to the budget, is an attempt, and gives way to the sliders again", (context) => {
  const opened = open(context, "challenge");
  const { figure, workers } = opened;
  figure.model.set("budget", 4);
  workers.finishAll();
  const bySliders = resultOf(figure);
  play(opened, [5, 6.5, 9]);
  const survival = (y) => 0.9 - (0.1 / 3) * Math.atan(500 * (y - 0.025));
  const byHand = resultOf(figure);
  assertClose(byHand, referenceDead([5, 6.5, 9, 11.5], { survival, hasTraveller: false }));
  assert.deepEqual(figure.state.attempts[1], [4, Number(byHand.toPrecision(5))]);
  assert.deepEqual(figure.model.sliders.value, []);

  figure.follow("");
  assert.equal(figure.state.text, undefined);
  const linked = open(context, "challenge", throughLink(figure, "challenge"));
  for (const [i, expected] of [bySliders, byHand].entries()) {
    linked.figure.restoreAttempt(linked.figure.attempts.value[i]);
    linked.workers.finishAll();
    assert.equal(resultOf(linked.figure), expected);
  }
  assert.equal(linked.figure.earned.value, undefined);
});

test("the target is beaten by a good rule within its weeks, and not by a milder disease", (context) => {
  const { figure, workers } = open(context, "challenge");
  const standingAfter = (change) => {
    change();
    workers.finishAll();
    return standingOf(figure, figure.spec.challenge);
  };
  assert.equal(
    standingAfter(() => figure.setParams("slider", { budget: 10, lock_at: 0.02, lift: 0.5 })),
    undefined,
  );
  assert.equal(figure.earned.value, undefined);
  assert.equal(
    standingAfter(() => figure.setParams("slider", { budget: 6, lock_at: 0.028, lift: 0.6 })),
    "target-beaten",
  );
  const earned = figure.earned.value;
  assert.ok(earned[1] < figure.spec.challenge.target.goal);
  assert.equal(
    standingAfter(() => figure.model.edit(modelText("challenge").replace("0.9 -", "0.95 -"))),
    "unfair",
  );
  assert.equal(figure.earned.value, earned);
});

test("long models leave a challenge's link short, and the latest can still be restored", (context) => {
  const { figure, workers } = open(context, "challenge");
  for (let i = 1; i <= MAX_ATTEMPTS; i++) {
    figure.model.edit(`${modelText("challenge").replace("0.05 in", `${0.02 + i / 1000} in`)}# ${"long ".repeat(1000)}`);
    workers.finishAll();
  }
  const { attempts, attemptSetups } = throughLink(figure, "challenge");
  assert.equal(attempts.length, MAX_ATTEMPTS);
  assert.deepEqual([attemptSetups[0], attemptSetups.at(-1).text], [null, 0]);
  assert.ok(linkTo({ page: "quarantine", step: "challenge" }, figure.state).length < 40_000);
  assert.equal(readFigureState({ ...figure.state, attemptTexts: [] }), undefined);
});

test("stored links of a game and of attempts open with their numbers", (context) => {
  const game = open(context, "govern", readFigureState(readLink(STORED.game.link).state));
  assertClose(resultOf(game.figure), referenceDead(STORED.game.weeks));
  const { figure, workers } = open(context, "challenge", readFigureState(readLink(STORED.attempts.link).state));
  const [early, ...later] = figure.attempts.value;
  assert.equal(early.setup, undefined);
  assert.equal(later.length, 2);
  for (const attempt of later) {
    figure.restoreAttempt(attempt);
    workers.finishAll();
    assert.equal(Number(resultOf(figure).toPrecision(5)), attempt.point[1]);
  }
});

test("a stored personal best is read, only a better one replaces it, and an embed stores none", () => {
  const entries = new Map(Object.entries(STORED.storage));
  const localStorage = { getItem: (key) => entries.get(key), setItem: (key, text) => entries.set(key, text) };
  Object.defineProperty(globalThis, "localStorage", { value: localStorage, configurable: true });
  const best = new PersonalBest({ page: "quarantine", step: "govern" });
  best.offer([0, 0.0398]);
  assert.deepEqual([best.best.value, best.record.value], [[1.6, 0.0383], undefined]);
  best.offer([7.3, 0.0252]);
  new PersonalBest().offer([7, 0.025]);
  assert.deepEqual([...entries], [["epilab.v1.best.quarantine.govern", "[7.3,0.0252]"]]);
  assert.deepEqual(best.record.value, [7.3, 0.0252]);
});
