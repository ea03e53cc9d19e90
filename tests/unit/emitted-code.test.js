/** Code that the core emits while it runs gives the interpreter's results, bit for bit, and the same count of work. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { _limitWork, _workDone, initSync, Model } from "../../dist/pkg/epilab.js";
import { forSeeds } from "./seeded.js";

initSync({ module: readFileSync(new URL("../../dist/pkg/epilab_bg.wasm", import.meta.url)) });

const MAX_WORK = 30_000;
/** Enough work to have everything compiled that a run uses much. */
const WARMING_WORK = 15_000;

/** Typed arrays become lists, in which one NaN equals another. */
function plain(value) {
  if (ArrayBuffer.isView(value)) return [...value];
  if (typeof value !== "object" || value === null) return value;
  return Object.entries(value).map(([key, item]) => [key, plain(item)]);
}

function outcomeOf(model, options) {
  _limitWork(MAX_WORK);
  try {
    return { run: model.simulate(options), work: _workDone() };
  } catch (error) {
    if (error.code === undefined) throw error;
    return { run: error.run, code: error.code, work: _workDone() };
  }
}

/** Runs a text with an engine that refuses every module, and with one that takes them. Gives the number that it took. */
function compare(text, options) {
  const { Module } = WebAssembly;
  let [offered, taken] = [0, 0];
  const [interpreted, emitted] = [false, true].map((isAllowed) => {
    WebAssembly.Module = new Proxy(Module, {
      construct(_, [bytes]) {
        if (!isAllowed) throw new RangeError("This engine compiles nothing.");
        offered++;
        const module = new Module(bytes);
        taken++;
        return module;
      },
    });
    const model = new Model(text);
    try {
      let outcome = outcomeOf(model, options);
      for (let work = 0; isAllowed && work < WARMING_WORK; work += 50 + outcome.work)
        outcome = outcomeOf(model, options);
      return outcome;
    } finally {
      WebAssembly.Module = Module;
      model.free();
    }
  });
  assert.equal(taken, offered, "every module is valid");
  assert.deepEqual(plain(emitted), plain(interpreted), text);
  return { taken, ...emitted };
}

/** It is defined and positive as long as the names are. */
function expression(random, names, depth) {
  if (depth === 0) return random.next() < 0.8 ? random.pick(names) : random.between(0.1, 2).toFixed(2);
  const [a, b, c] = [0, 1, 2].map(() => `(${expression(random, names, random.integer(0, depth - 1))})`);
  return random.pick([
    `${a} + ${b}`,
    `${a} * ${b} / (${b} + ${c})`,
    `${a} / (1 + ${b})`,
    `sqrt(1 + (${a} - ${b})^2)`,
    `abs(${a})^0.7`,
    `exp(-${a}) + ln(1 + ${b}) + log10(1 + ${c})`,
    `2 + sin${a} * cos(t)`,
    `atan${a} + tanh${b}`,
    `min(${a}, ${b}) + max(${b}, ${c})`,
    `if t > ${random.integer(1, 4)} then ${a} else ${b}`,
  ]);
}

function randomModel(random, stateCount) {
  const states = Array.from({ length: stateCount }, (_, i) => `x${i}`);
  const names = ["p", "q", ...states];
  const lines = ["param p = 0.7; param q = 1.3", ...states.map((x) => `state ${x} = ${random.between(0.1, 2)}`)];
  for (const i of random.list(0, stateCount, (i) => i)) {
    lines.push(`let y${i} = ${expression(random, names, 2)}`);
    names.push(`y${i}`);
  }
  for (const x of states) {
    lines.push(
      `flow ${x} -> ${random.pick(states.filter((to) => to !== x).concat(""))} : 0.2 * ${x} * (${expression(random, names, 3)})`,
    );
  }
  // Rates that are a constant, an input, and one node twice.
  lines.push("state a = 0; state b = 0; state c = 0; state d = 1; a' = p; b' = x0; c' = -x0 * q; d' = -x0 * q");
  if (random.flag()) lines.push("switch s once on b > 0.3 off t > 3; flow -> x0 : s; move x0 -> : 0.5 * x0 when t > 2");
  return lines.join("\n");
}

test("random models give the same runs", () => {
  forSeeds(24, (random) => {
    const text = randomModel(random, random.pick([1, 2, 3, 5, 8, 41]));
    const span = random.flag() ? { until: 5 } : { times: [0, 0.3, 0.31, 0.32, 1, 2, 2.1, 5] };
    const { taken, code } = compare(text, { ...span, params: { p: random.between(0.2, 2) }, rtol: 1e-7 });
    assert.ok(taken > 0 && [undefined, "too-many-steps"].includes(code), `${taken} modules, ${code}`);
  });
});

test("so do undefined rates, faults, held levels and stiff models", () => {
  const waves = "state u = 1; state v = 0; u' = 9 * v; v' = -9 * u\n";
  const cases = [
    ["state x = 1; x' = if x > 0 then -sqrt(x) - 0.1 else 0", undefined],
    ["state S = 0; state I = 0; flow S -> I : S * I / (S + I)", undefined],
    ["state x = 0; x' = 0; let root = sqrt(x) + sin(u)", undefined],
    ["state x = 1; x' = sqrt(3 - t)", "not-a-number"],
    ["state x = 0.3; x' = x^2", "blow-up"],
    ["state x = 0; x' = if x > 1 then -1 else 1 + u / 2", undefined],
    ["state x = 0; x' = 1e6 * (sin(u) - x)", undefined],
  ];
  for (const [text, expected] of cases) {
    const { taken, code } = compare(waves + text, { until: 5 });
    assert.deepEqual([taken > 0, code], [true, expected], text);
  }
});

test("so do runs at many chosen times, through peaks, decays, negative states and undefined values", () => {
  const times = Array.from({ length: 101 }, (_, i) => i / 20);
  const towns = (count) => `index i in 1 .. ${count}; state S[i] = 1; state I[i] = 0; state I[1] = 0.01
    let force[i] = 9 * I[i] + I[i - 1]; infect S[i] -> I[i] : force[i] * S[i]; flow I[i] -> : 3 * I[i]`;
  const cases = [
    ...[1, 4, 15].map((count) => [towns(count), undefined]),
    [`${towns(4)}; state R = 0; flow -> R : I[2]; move S[1] -> R : S[1] / 2 when t > 2.5`, undefined],
    ["state S = 9; state I = 1; let N = S + I; flow S -> I : 3 * S * I / N; flow I -> S : I^2", undefined],
    ["state x = 1; x' = -20 * x", undefined],
    ["state u = 1; state v = 0; u' = 9 * v; v' = -9 * u", undefined],
    ["state x = 1; x' = 6 * x; let gap = sqrt(1e9 - x)", "not-a-number"],
    ["state x = 1; x' = 150 * x", "blow-up"],
    ["state x = 1; state y = 1; y' = 5 * y; flow x -> : y / 1e8", "negative-state"],
  ];
  for (const [text, expected] of cases) {
    const { taken, code } = compare(text, { times, rtol: 1e-7 });
    assert.deepEqual([taken > 1, code], [true, expected], text);
  }
});

test("a model that is run once and briefly compiles nothing", (context) => {
  const modules = context.mock.method(WebAssembly, "Module");
  outcomeOf(new Model("state S = 0.99; state I = 0.01; flow S -> I : 2 * S * I; flow I -> : I"), { until: 30 });
  assert.equal(modules.mock.callCount(), 0);
});

test("calendars and tables give the interpreter's results", () => {
  const days = Array.from({ length: 20 }, (_, day) => day / 2);
  const text = `param k = 0.7; state x = 1; state y = 0
    switch alarm on y > 0.5
    let rate = linear(t, [${days}], [${days.map((day) => `k * ${1 + (day % 3)}`)}]) + steps(y, [0, 0.7], [0, x])
    flow x -> y : x * (rate + mod(t, 3) + since(alarm))
    flow y -> x : y * (2 + floor(t / 4) + ceil(x) + round(3 * y) + sign(t - 5) + tan(t / 20))
    set y = y / 2 every 3`;
  const { taken, code } = compare(text, { until: 12 });
  assert.ok(taken > 0 && code === undefined);
});

test("delays give the interpreter's results", () => {
  const towns = `index i in 1 .. 12
    param tau = 2
    state S[i] = 1
    state I[i] = 0.01 / i
    let cases[i] = S[i] * (0.5 * I[i] + 0.1 * I[i - 1](t - tau))
    let reported = sum(i, cases[i](t - 3))
    infect S[i] -> I[i] : cases[i] * (if reported > 0.2 then 0.5 else 1)
    flow I[i] -> : 0.2 * I[i]`;
  for (const tau of [2, 0.001]) compare(towns, { params: { tau }, times: [1, 7, 20, 40] });
});
