import "./setup.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { isRefusal } from "../../www/src/engine/problem.ts";
import { runToShow } from "../../www/src/state/run-length.ts";

/** y = exp(-t) */
const DECAY = "state y = 1\nflow y -> : y\n";
/** z = t exp(-t / 20) / 20, which peaks at t = 20. */
const LATE_PEAK = "state y = 1\nstate z = 0\nflow y -> z : y / 20\nflow z -> : z / 20\n";
const LENGTH = { span: 10, limit: 100 };

const endOf = (text, length = LENGTH) => runToShow(text, {}, length).run.end.time;
const assertClose = (value, expected) => assert.ok(Math.abs(value / expected - 1) < 1e-4, `${value} ≠ ${expected}`);

test("a model with no stop is shown over the span", () => {
  assert.equal(endOf(DECAY), 10);
  assert.equal(endOf(LATE_PEAK), 10);
});

test("a model is shown until it stops, before the span's end or after it", () => {
  assertClose(endOf(`${DECAY}stop when y < 0.5`), Math.LN2);
  assertClose(endOf(`${LATE_PEAK}stop when y < 0.1`), 20 * Math.LN10);
});

test("without a limit of its own, a run waits for the stop no longer than the span", () => {
  assert.equal(endOf(`${LATE_PEAK}stop when y < 0.1`, { span: 10 }), 10);
});

test("a stop can be ignored", () => {
  assert.equal(endOf(`${DECAY}stop when y < 0.5`, { ...LENGTH, ignoresStop: true }), 10);
});

test("a model that stops at once is shown over the span, and says so", () => {
  const { run, stopsAtOnce } = runToShow(`${DECAY}stop when y < 1`, {}, LENGTH);
  assert.deepEqual([run.end.time, stopsAtOnce], [10, true]);
});

test("a model that never stops is shown up to the limit only if it peaks late", () => {
  assert.equal(endOf(`${DECAY}stop when y > 2`), 10);
  assert.equal(endOf(`${LATE_PEAK}stop when y > 2`), 100);
});

test("times that were asked for are cut to the length that is shown", () => {
  const { run } = runToShow(`${DECAY}stop when y > 2`, { times: [0, 5, 10, 50] }, LENGTH);
  assert.deepEqual([...run.t], [0, 5, 10]);
});

test("formulas can tell by `ended` whether the stop was heeded, unless the model has taken that name", () => {
  const ended = (text) => runToShow(text, { measures: ["ended"] }, LENGTH).run.measures.ended;
  assert.equal(ended(`${DECAY}stop when y < 0.5`), 1);
  assert.equal(ended(`${DECAY}stop when y < 1`), 0);
  assert.equal(ended(`param ended = 7\n${DECAY}`), 7);
});

test("a run that blows up is shown as far as it got, with the cause", () => {
  // y = 1 / (1 - t)
  const { run, fault } = runToShow("state y = 1\nflow -> y : y * y", {}, LENGTH);
  assertClose(run.end.time, 1);
  assertClose(fault.arguments.time, 1);
});

test("a model that cannot take one step, or cannot be read, is refused", () => {
  for (const text of ["state y = 0\nflow -> y : 1 / y", "state y ="]) {
    assert.throws(() => runToShow(text, {}, LENGTH), isRefusal);
  }
});
