/** Runs the exported scripts under real SciPy and Octave. `cargo xtask test --scripts` turns this on. */

import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, inProject, test } from "./fixtures.js";
import { outputsOf, python } from "./script-runners.js";

const gallery = readdirSync(inProject("www/course"), { recursive: true }).filter((path) => path.endsWith(".model"));
const models = Object.fromEntries(
  gallery.map((path) => [basename(path, ".model"), readFileSync(inProject(`www/course/${path}`), "utf8")]),
);

models["awkward names"] = `
  param lambda = 0.3
  param β = 1.2
  param beta = 0.1
  param end = 2
  param Π = 0.5
  param т = 3
  param exp = 0.25
  param grid = 0.9
  param 数 = 2
  param _ = 1
  param ${"long".repeat(20)} = 1
  state больные = 0.01
  state Больные = grid
  state u = _ * 数
  state for = 0
  let rates = β * Больные * больные + beta * exp * exp(-t) * Больные
  infect Больные -> больные : rates * (if not return then 1 else Π)
  flow больные -> for : lambda * больные
  switch return on t > end off t > end + т
  u' = -2^2 * u / 10 + (-1)^2 * 2^-1^2 - -ln(1 + for) / arctg(1) - abs(min(u, 1) - max(t, 30)) / 100 + ${"long".repeat(20)}`;
models["every kind of event"] = `
  state x = 1
  state y = 0
  state clock = 0
  switch first on t >= 0 off t > 1
  switch twice on y > 0.3 and not first off y < 0.1
  flow x -> y : (if t > 20 and t < 20.01 then 30 else 0.02) * x
  flow y -> : twice * y
  move x -> y : 0.2 when x > 0.5
  move y -> x : 5 when t > 40
  move -> x : 0.1 when t > 40
  clock' = first + 2 * twice
  stop when t > 45 and y > 0.05`;
models.stiff =
  "state a = 1\nstate b = 0\nstate c = 0\nflow a -> b : 0.04 * a\nflow b -> a : 1e4 * b * c\nflow b -> c : 3e7 * b^2";
models["a ceiling, written in two ways"] = `
  state x = 0.9999
  state y = 1e-4
  state closed = 0
  let contagion = if y > 0.05 then 0 else 2
  infect x -> y : contagion * x * y
  move -> closed : 1 when y > 0.05
  move -> closed : t when t > 10 and contagion > 1.5
  flow y -> : y
  move y -> : 0.02 when t > 8
  closed' = if 20 * y <= 1 then 0 else 1`;
models["two levels at once, one curved and moving"] = `
  state x = 0.9999
  state y = 1e-4
  state a = 0.999
  state b = 1e-3
  infect x -> y : (if x * y > 0.02 + 0.001 * t then 0 else 2) * x * (y + 0.1 * b)
  infect a -> b : (if b >= 0.04 then 0 else 2) * a * (b + 0.1 * y)
  flow y -> : y
  flow b -> : b`;
models["levels at 0"] = `
  state S = 0
  state V = 0
  state stock = 1
  flow -> S : 0.006 + 0.005 * sin(t / 2)
  flow S -> V : if S > 0 then 0.01 else 0
  stock' = stock * (1 - stock) - (if stock > 0 then 0.3 else 0)`;
models["a calendar"] = `
  param T = 3
  param floor_share = 0.4
  state S = 0.9
  state I = 0.1
  state steps = 0
  state x = 0
  switch alarm on I > 0.15
  switch shut on since(alarm) > 1 off since(alarm) > 4.5
  let season = linear(mod(t, 7), [1, 2, 6], [1, 2, floor_share]) * steps(t, [0, 9, 9.001], [1, 50, 1])
  infect S -> I : (if shut then 0.2 else season) * S * I
  flow I -> S : 0.5 * I
  move S -> : 0.01 * round(10 * S) every T
  set steps = steps / 2 every 2 * T from T / 3
  set x = -1 when t > 11
  steps' = floor(t / 2) + ceil(t / 3) - round(t - 4) * sign(t - 5) + tan(t / 20) + since(shut)
  x' = linear(I, [0, 0.3, 1], [S, 1, -2])`;
models["stairs that hold a level"] = `
  state a = 0
  state b = 0.1
  state c = 0
  a' = 2.5 - floor(a)
  b' = steps(b, [0, 1, 5], [1, 2, -1])
  c' = 0.1 + mod(a, 2) + ceil(b / 2) + round(a / 2.5)`;
models["an illness of fixed length"] = `
  param tau = 4
  state S = 0.99
  state I = 0.01
  let cases = 0.5 * S * I
  infect S -> I : cases
  flow I -> : if t > tau then cases(t - tau) else 0
  move I -> : 0.01 when t >= tau`;
models["delays of a member, of a delayed let, and in a condition"] = `
  index i in 1 .. 2
  param lag[i] = [0.7, 1.1]
  state x[i] = i / 3
  state past = 0
  let before = x[1](t - 0.3)
  x[i]' = x[i] * (1 - x[i](t - lag[i]))
  move x[1] -> : 0.2 when t > 3
  past' = if before(t - 2) > 0.9 then before else 0`;
models["a delay and no event"] = "state x = 1\nx' = -x(t - 1.5)";
models["a delayed let at a level"] = `
  state y = 0
  state z = 0
  let push = if y > 1 then 0 else 2
  y' = push - y
  z' = push(t - 2)`;

/** Octave takes a second for each model. Both scripts come from one generator, so Python has the whole gallery. */
const isRunIn = (language, name) => {
  const place = gallery.findIndex((path) => basename(path, ".model") === name);
  return language === "python" || (place < 0 ? name !== "stairs that hold a level" : place % 4 === 0);
};

for (const language of python === undefined ? [] : ["python", "octave"]) {
  test(`a model's ${language} script gives Epilab's run`, async () => {
    test.setTimeout(400_000);
    const { default: init, Model } = await import(inProject("dist/pkg/epilab.js"));
    await init({ module_or_path: readFileSync(inProject("dist/pkg/epilab_bg.wasm")) });
    const cases = Object.entries(models)
      .filter(([name]) => isRunIn(language, name))
      .map(([name, text]) => {
        const model = new Model(text);
        const until = /stop when/.test(text) ? 200 : 20;
        const series = language === "python" ? [...model.states, ...model._outline().lets] : model.states;
        return { name, script: model.script({ language, until }), series, run: model.simulate({ until }) };
      });

    const scripts = cases.map(({ script }) => script);
    const outputs = outputsOf(language, scripts, test.info().outputPath());
    expect(outputs.length).toBeGreaterThan(15);
    for (const [i, { name, series, run }] of cases.entries()) {
      const printed = Object.fromEntries(
        outputs[i]
          .trim()
          .split("\n")
          .map((line) => line.split(" = ")),
      );
      expect(Object.keys(printed), name).toEqual(["t", ...series]);
      for (const [key, value] of Object.entries(printed)) {
        const ours = key === "t" ? run.end.time : run.end.values[key];
        expect
          .soft(Math.abs(value - ours), `${name}: ${key} = ${value}, against ${ours}`)
          .toBeLessThanOrEqual(1e-5 * Math.abs(ours) + 1e-25);
      }
    }
  });
}
