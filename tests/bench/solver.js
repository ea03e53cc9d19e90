/**
 * SIR at 161 times, by Epilab from the model's text and by other solvers from a function. Each gets the loosest tolerance
 * that achieves the error: the greatest difference from the true solution, as a share of the population.
 */

import { Dopri } from "dopri";
import odex from "odex";
import { hardware, inTurns, loadPackage, median, ratio, round, startPython } from "./common.js";

const [BETA, GAMMA, START] = [0.3, 0.1, [0.999, 0.001, 0]];
const TIMES = Array.from({ length: 161 }, (_, day) => day);
const TEXT = `param beta = ${BETA}
param gamma = ${GAMMA}
state S = ${START[0]}
state I = ${START[1]}
state R = ${START[2]}
infect S -> I : beta * S * I
flow I -> R : gamma * I`;
const [ROUNDS, BATCH_MS] = [41, 15];

function rates(_, y, change) {
  const [infections, recoveries] = [BETA * y[0] * y[1], GAMMA * y[1]];
  change[0] = -infections;
  change[1] = infections - recoveries;
  change[2] = recoveries;
  return change;
}

/** The classical Runge–Kutta method, with steps so short that only rounding is left. */
function trueRows(stepsPerDay = 512) {
  const h = 1 / stepsPerDay;
  let y = START;
  const slope = (from, share) =>
    rates(
      0,
      y.map((value, i) => value + share * h * from[i]),
      [],
    );
  return TIMES.map((day) => {
    for (let step = 0; day > 0 && step < stepsPerDay; step++) {
      const a = rates(0, y, []);
      const b = slope(a, 0.5);
      const c = slope(b, 0.5);
      const d = slope(c, 1);
      y = y.map((value, i) => value + (h * (a[i] + 2 * b[i] + 2 * c[i] + d[i])) / 6);
    }
    return y;
  });
}

/** A solver is asked for `count` runs, and gives the last one's rows and the milliseconds that each took. */
const timed =
  (solve, toRows = (rows) => rows) =>
  (tolerance, count) => {
    let result;
    const start = performance.now();
    for (let i = 0; i < count; i++) result = solve(tolerance);
    return { ms: (performance.now() - start) / count, rows: toRows(result) };
  };

const { Model } = await loadPackage();
const [model, times] = [new Model(TEXT), Float64Array.from(TIMES)];
const rowsOf = ({ series: { S, I, R } }) => TIMES.map((i) => [S[i], I[i], R[i]]);

const python = startPython("odeint.py", [BETA, GAMMA, START, TIMES]);

const solvers = {
  Epilab: timed((rtol) => model.simulate({ times, rtol }), rowsOf),
  "Epilab, compiling too": timed((rtol) => {
    const fresh = new Model(TEXT);
    const run = fresh.simulate({ times, rtol });
    fresh.free();
    return run;
  }, rowsOf),
  dopri: timed((rtol) => new Dopri(rates, 3, { rtol, atol: rtol }).initialise(0, START).run(160)(TIMES)),
  odex: timed((tolerance) => {
    const [solver, rows] = [new odex.Solver(3), []];
    Object.assign(solver, { absoluteTolerance: tolerance, relativeTolerance: tolerance, denseOutput: true });
    const record = solver.grid(1, (_, y) => rows.push(y));
    solver.solve((t, y) => rates(t, y, [0, 0, 0]), 0, START, 160, record);
    return rows;
  }),
  "SciPy's odeint": (tolerance, count) => python.ask([tolerance, count]),
};

const truth = trueRows();
const errorOf = (rows) => Math.max(...truth.flatMap((row, i) => row.map((value, j) => Math.abs(rows[i][j] - value))));

/** Loosens the tolerance until the error is first too large, so that a lucky looser one does not count. */
async function toleranceFor(solver, wanted) {
  let found;
  for (let tolerance = wanted / 1000; tolerance < 0.1; tolerance *= 10 ** (1 / 16)) {
    const error = errorOf((await solver(tolerance, 1)).rows);
    if (!(error <= wanted)) break;
    found = { tolerance, error };
  }
  if (found === undefined) throw new Error(`A solver does not achieve an error of ${wanted}.`);
  return found;
}

for (const wanted of [1e-6, 1e-9]) {
  const [settings, batches] = [{}, {}];
  for (const [name, solver] of Object.entries(solvers)) {
    settings[name] = await toleranceFor(solver, wanted);
    const { tolerance } = settings[name];
    // Finding the size of a batch also gives the engine time to optimise.
    let count = 1;
    for (let i = 0; i < 20; i++) count = Math.ceil(BATCH_MS / (await solver(tolerance, count)).ms);
    batches[name] = async () => (await solver(tolerance, count)).ms;
  }
  const results = await inTurns(batches, ROUNDS);
  const row = (name) => ({
    tolerance: settings[name].tolerance.toExponential(1),
    error: settings[name].error.toExponential(1),
    µs: round(1000 * median(results[name])),
    "÷ dopri": ratio(results[name], results.dopri),
  });
  console.log(`SIR at an error of ${wanted.toExponential()}.`);
  console.table(Object.fromEntries(Object.keys(solvers).map((name) => [name, row(name)])));
}
console.log(`Node ${process.version} on ${hardware()}`);
python.stop();
