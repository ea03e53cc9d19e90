/**
 * Epilab from a model's text, against other solvers from a function, with output at 161 times. Each gets the loosest
 * tolerance that achieves the error: the greatest difference from the true solution, as a share of the population.
 * An argument picks the models whose names match it, and leaves out the rest of the benchmark.
 */

import { Dopri } from "dopri";
import odex from "odex";
import { cpuMs, hardware, inTurns, loadPackage, median, ratio, round, startPython } from "./common.js";
import { showEdits, showGrowth } from "./solver-growth.js";
import { MODELS } from "./solver-models.js";

const [ROUNDS, BATCH_MS] = [21, 10];
/** A wave that grows from a few cases needs a small absolute tolerance, so dopri gets the best of these, as shares of `rtol`. */
const ATOL_SHARES = [1, 1e-3, 1e-6, 1e-9];

const { Model } = await loadPackage();
const timesOf = ({ until }) => Array.from({ length: 161 }, (_, i) => (i * until) / 160);

/** A solver is asked for `count` runs, and gives the last one's rows and the milliseconds that each took. */
const timed =
  (solve, toRows = (rows) => rows) =>
  (tolerance, count) => {
    let result;
    const start = cpuMs();
    for (let i = 0; i < count; i++) result = solve(tolerance);
    return { ms: (cpuMs() - start) / count, rows: toRows(result) };
  };

/** With `isFresh`, each run starts from the text, as after an edit. */
function byEpilab(problem, isFresh) {
  const [kept, times] = [new Model(problem.text), Float64Array.from(timesOf(problem))];
  const { states } = kept;
  function solve(rtol) {
    const model = isFresh ? new Model(problem.text) : kept;
    const run = model.simulate({ times, rtol });
    if (isFresh) model.free();
    return run;
  }
  return timed(solve, ({ series }) => Array.from(times, (_, row) => states.map((name) => series[name][row])));
}

function byDopri(problem, atolShare) {
  const [{ rates, start, until, people }, times] = [problem, timesOf(problem)];
  return timed((rtol) => {
    const control = { rtol, atol: atolShare * rtol * people, maxSteps: 1e6, stepSizeMin: 1e-100, stiffCheck: 1e9 };
    return new Dopri(rates, start.length, control).initialise(0, start).run(until)(times);
  });
}

function byOdex({ rates, start, until }) {
  function slopes(t, y) {
    const change = [0, 0, 0];
    rates(t, y, change);
    return change;
  }
  return timed((tolerance) => {
    const [solver, rows] = [new odex.Solver(start.length), []];
    Object.assign(solver, { absoluteTolerance: tolerance, relativeTolerance: tolerance, denseOutput: true });
    const record = solver.grid(until / 160, (_, y) => rows.push(y));
    solver.solve(slopes, 0, start, until, record);
    return rows;
  });
}

/** Gives a function for the error of some rows. The truth is dopri's, at a tolerance near rounding. */
function judgeOf(problem) {
  const truth = byDopri(problem, 1e-12)(1e-13, 1).rows;
  const errorIn = (row, i) => Math.max(...row.map((value, j) => Math.abs(truth[i][j] - value)));
  return (rows) => Math.max(...rows.map(errorIn)) / problem.people;
}

/** Loosens the tolerance until the error is first too large, so that a lucky looser one does not count. */
async function tune(solver, errorOf, wanted) {
  let found;
  for (let tolerance = wanted / 1000; tolerance < 0.1; tolerance *= 10 ** (1 / 8)) {
    if (!(errorOf((await solver(tolerance, 1)).rows) <= wanted)) break;
    found = tolerance;
  }
  if (found === undefined) return undefined;
  // Finding the size of a batch also gives the engine time to optimise.
  let count = 1;
  for (let i = 0; i < 12; i++) count = Math.ceil(BATCH_MS / (1e-3 + (await solver(found, count)).ms));
  return async () => (await solver(found, count)).ms;
}

/** Each solver's times, round by round. Those of `dopri` are for its quickest setting. */
async function race(problem, solvers, wanted) {
  const [errorOf, batches, settings] = [judgeOf(problem), {}, {}];
  for (const share of ATOL_SHARES) {
    const batch = await tune(byDopri(problem, share), errorOf, wanted);
    if (batch) settings[share] = batch;
  }
  const [quickest] = Object.entries(await inTurns(settings, 5)).sort((a, b) => median(a[1]) - median(b[1]));
  batches.dopri = settings[quickest[0]];
  for (const [name, solver] of Object.entries(solvers)) {
    batches[name] = await tune(solver, errorOf, wanted);
    if (!batches[name]) throw new Error(`${name} does not achieve an error of ${wanted} on ${problem.name}.`);
  }
  return inTurns(batches, ROUNDS);
}

async function showModels(problems) {
  const table = {};
  for (const problem of problems) {
    const { kept, dopri } = await race(problem, { kept: byEpilab(problem, false) }, 1e-6);
    table[problem.name] = {
      states: problem.start.length,
      "Epilab, µs": round(1000 * median(kept)),
      "dopri, µs": round(1000 * median(dopri)),
      "÷ dopri": ratio(kept, dopri),
    };
  }
  console.log("At an error of 1e-6.");
  console.table(table);
}

async function showOtherSolvers(sir) {
  const python = startPython("odeint.py", [sir.beta, sir.gamma, sir.start, timesOf(sir)]);
  const solvers = {
    Epilab: byEpilab(sir, false),
    "Epilab, from the text each time": byEpilab(sir, true),
    odex: byOdex(sir),
    "SciPy's odeint": (tolerance, count) => python.ask([tolerance, count]),
  };
  for (const wanted of [1e-6, 1e-9]) {
    const results = await race(sir, solvers, wanted);
    const row = ([name, times]) => [name, { µs: round(1000 * median(times)), "÷ dopri": ratio(times, results.dopri) }];
    console.log(`SIR at an error of ${wanted.toExponential()}.`);
    console.table(Object.fromEntries(Object.entries(results).map(row)));
  }
  python.stop();
}

// The engine optimises a function only after thousands of calls, and the first model must not pay for that.
for (const solver of [byEpilab(MODELS[1], false), byDopri(MODELS[1], 1)]) solver(1e-6, 20_000);

const [pattern] = process.argv.slice(2);
await showModels(MODELS.filter(({ name }) => name.match(pattern)));
if (pattern === undefined) {
  await showOtherSolvers(MODELS[0]);
  await showGrowth();
  await showEdits();
}
console.log(`Node ${process.version} on ${hardware()}`);
