/** Where a link leads in a lesson, and what its figures leave in the browser's history. */

import "./setup.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { linkTo, readLink } from "../../www/src/formats/link.ts";
import { findPage } from "../../www/src/state/course.ts";
import { destinationOf } from "../../www/src/state/lesson/destination.ts";
import { FigureHistory } from "../../www/src/state/lesson/figure-history.ts";

const stateWith = (k) => ({ params: { k }, options: {} });

test("a link leads to its step, or says why not", () => {
  const at = (step, state) => linkTo({ page: "rigid", step }, state);
  for (const [hash, expected] of [
    ["#/rigid", {}],
    ["#/rigid/four", { step: "four" }],
    ["#/rigid/practice", { isPractice: true }],
    ["#/rigid/five", { problem: "link-unknown" }],
    ["#/nowhere/four", { problem: "link-unknown" }],
    [at("four", stateWith(3)), { step: "four", state: stateWith(3) }],
    [at("five", stateWith(3)), { problem: "link-unknown" }],
    [at("four", { params: "many" }), { step: "four", problem: "link-damaged" }],
    [at("four", stateWith(3)).slice(0, -3), { step: "four", problem: "link-damaged" }],
  ]) {
    const { step, ...rest } = destinationOf(readLink(hash), findPage("rigid"));
    const nothing = { step: undefined, isPractice: false, state: undefined, problem: undefined };
    assert.deepEqual({ ...rest, step: step?.id }, { ...nothing, ...expected }, hash);
  }
});

function visitWith(state = {}) {
  const writes = [];
  const writer = (kind) => (written, address) => writes.push({ kind, states: written.v1, address });
  return { state, writes, push: writer("push"), replace: writer("replace") };
}

test("repeated changes by one control share an entry, which holds every figure", () => {
  const history = new FigureHistory("first");
  const visit = visitWith();
  assert.equal(history.arrive(visit, { one: stateWith(1) }), false);
  history.record("two", stateWith(2), "k");
  history.record("two", stateWith(3), "k");
  history.record("two", stateWith(4), "a");
  assert.deepEqual(
    visit.writes.map(({ kind }) => kind),
    ["replace", "push", "replace", "push"],
  );
  const { states, address } = visit.writes.at(-1);
  assert.deepEqual(states, { one: stateWith(1), two: stateWith(4) });
  assert.deepEqual(readLink(address), { page: "first", step: "two", state: stateWith(4) });
});

test("a lesson's figures are there on coming back, unless the entry has its own", () => {
  const earlier = new FigureHistory("second");
  earlier.arrive(visitWith(), {});
  earlier.record("one", stateWith(5), "k");

  const later = new FigureHistory("second");
  later.arrive(visitWith(), {});
  assert.deepEqual(later.states.value, { one: stateWith(5) });
  assert.equal(later.arrive(visitWith({ v1: { two: stateWith(2), damaged: { params: 1 } } }), {}), true);
  assert.deepEqual(later.states.value, { two: stateWith(2) });
});
