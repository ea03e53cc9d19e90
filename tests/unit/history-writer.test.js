import assert from "node:assert/strict";
import { test } from "node:test";
import { HistoryWriter } from "../../www/src/platform/history-writer.ts";
import { forSeeds } from "./seeded.js";

/** Safari throws at the call after this many, within this time. */
const SAFARI_CALLS = 100;
const SAFARI_WINDOW_MS = 30_000;
const TICK_MS = 10;

function makeHistory(context) {
  context.mock.timers.reset();
  context.mock.timers.enable({ apis: ["setTimeout", "Date"] });
  const entries = [{ state: null, address: "#/" }];
  const callTimes = [];
  const browser = {
    pushState(state, _title, address = entries.at(-1).address) {
      callTimes.push(Date.now());
      entries.push({ state, address });
    },
    replaceState(state, _title, address = entries.at(-1).address) {
      callTimes.push(Date.now());
      entries[entries.length - 1] = { state, address };
    },
  };
  const writer = new HistoryWriter(browser, Date.now);
  // In small steps, since one tick does not run the timers that are set during it.
  const wait = (ms) => {
    for (let waited = 0; waited < ms; waited += TICK_MS) context.mock.timers.tick(TICK_MS);
  };
  const holdKey = (count) => {
    for (let value = 1; value <= count; value++) writer.write({ isPush: false, state: { value } });
  };
  return { writer, browser, entries, callTimes, wait, holdKey };
}

test("a write at a calm pace is made at once", (context) => {
  const { writer, entries, wait } = makeHistory(context);
  for (let value = 0; value < 200; value++) {
    writer.write({ isPush: value % 2 === 0, state: { value } });
    assert.deepEqual(entries.at(-1).state, { value });
    wait(1000);
  }
  assert.equal(entries.length, 101);
});

test("no pace or mix of writes passes Safari's limit, and the last write wins", (context) => {
  forSeeds(60, (random) => {
    const { writer, entries, callTimes, wait } = makeHistory(context);
    const pushShare = random.pick([0, 0.05, 0.5, 1]);
    const flushShare = random.pick([0, 0.1, 1]);
    const maxPause = random.pick([0, 30, 300]);
    const last = { address: "#/" };
    for (let value = 0; value < 1500; value++) {
      const address = random.flag() ? `#/${value}` : undefined;
      writer.write({ isPush: random.next() < pushShare, state: { value }, address });
      Object.assign(last, { state: { value }, address: address ?? last.address });
      if (random.next() < flushShare) writer.flush();
      wait(random.next() < 0.002 ? 40_000 : random.between(0, maxPause));
    }
    wait(15_000);
    assert.deepEqual(entries.at(-1), last);
    for (const [i, time] of callTimes.slice(SAFARI_CALLS).entries()) assert.ok(time - callTimes[i] > SAFARI_WINDOW_MS);
  });
});

test("a held key leaves room for a new entry, and the entry that is left keeps its last state", (context) => {
  const { writer, entries, holdKey } = makeHistory(context);
  holdKey(500);
  writer.write({ isPush: true, state: { page: "lab" }, address: "#/lab" });
  assert.deepEqual(entries, [
    { state: { value: 500 }, address: "#/" },
    { state: { page: "lab" }, address: "#/lab" },
  ]);
});

test("flushing sends a write that was waiting", (context) => {
  const { writer, entries, holdKey } = makeHistory(context);
  holdKey(500);
  assert.notEqual(entries[0].state.value, 500);
  writer.flush();
  assert.equal(entries[0].state.value, 500);
});

test("a discarded write never reaches the entry that the reader went to", (context) => {
  const { writer, callTimes, holdKey, wait } = makeHistory(context);
  holdKey(500);
  const count = callTimes.length;
  writer.discard();
  wait(5000);
  assert.equal(callTimes.length, count);
});

test("a browser's refusal stops neither the page nor later writes", (context) => {
  const { writer, browser, entries } = makeHistory(context);
  context.mock.method(console, "warn", () => {});
  context.mock.method(browser, "pushState", () => {
    throw new DOMException("Not for a file.", "SecurityError");
  });
  writer.write({ isPush: true, state: { value: 1 }, address: "?lang=uk" });
  writer.write({ isPush: false, state: { value: 2 } });
  assert.deepEqual(entries, [{ state: { value: 2 }, address: "#/" }]);
});
