/** The school outbreak: its fit against SciPy's, and its random runs against a loop that knows SIR alone. */

import { readFileSync } from "node:fs";
import { hardware, inProject, inTurns, loadPackage, median, ratio, round, startPython } from "./common.js";

const [ROUNDS, RUNS] = [21, 1000];
const read = (path) => readFileSync(inProject(path), "utf8");
const rows = read("tests/reference/school-1978.csv").trim().split("\n").slice(1);
const [t, ill] = [0, 1].map((i) => rows.map((row) => Number(row.split(",")[i])));
const { beta, gamma } = JSON.parse(read("tests/reference/values.json")).school_1978.least_squares;

const { Model } = await loadPackage();
const model = new Model(read("www/course/09-outbreak/school.model"));

function timed(work, count) {
  let result;
  const start = performance.now();
  for (let i = 0; i < count; i++) result = work();
  return { ms: (performance.now() - start) / count, result };
}

/** Each contestant gives a time and a result, which must be right for the time to count. */
async function compare(title, contestants, isRight) {
  const checked = Object.entries(contestants).map(([name, contestant]) => [
    name,
    async () => {
      const { ms, result } = await contestant();
      if (!isRight(result)) throw new Error(`${name} gives ${result}.`);
      return ms;
    },
  ]);
  await inTurns(Object.fromEntries(checked), 3);
  const results = await inTurns(Object.fromEntries(checked), ROUNDS);
  const row = (times) => ({ ms: round(median(times)), "÷ Epilab": ratio(times, results.Epilab) });
  console.log(title);
  console.table(Object.fromEntries(Object.entries(results).map(([name, times]) => [name, row(times)])));
}

const python = startPython("least_squares.py", [t, ill]);
const guess = { beta: 0.0016, gamma: 0.3 };
const fit = () => Object.values(model.fit({ params: guess, free: ["beta", "gamma"], t, observed: { I: ill } }).params);
await compare(
  "The school's fit, to 1e-5. Epilab's includes further starts, errors and R0.",
  { Epilab: () => timed(fit, 20), "SciPy's least_squares, with odeint": () => python.ask([Object.values(guess), 2]) },
  (found) => [beta, gamma].every((value, i) => Math.abs(found[i] / value - 1) < 1e-5),
);
python.stop();

/** Gillespie's method. Like Epilab, it keeps each run's final size, peak and length. */
function plainRuns() {
  const [recovered, peaks, lengths] = [0, 1, 2].map(() => new Float64Array(RUNS));
  for (let run = 0; run < RUNS; run++) {
    let [S, I, time, peak] = [762, 1, 0, 1];
    while (I > 0) {
      const infections = beta * S * I;
      const total = infections + gamma * I;
      time -= Math.log(1 - Math.random()) / total;
      if (Math.random() * total < infections) {
        S--;
        if (++I > peak) peak = I;
      } else {
        I--;
      }
    }
    [recovered[run], peaks[run], lengths[run]] = [763 - S, peak, time];
  }
  return recovered;
}

let seed = 0;
const ourRuns = () => model.ensemble({ params: { beta, gamma }, runs: RUNS, seed: seed++, until: 1000 }).end.R;
await compare(
  `${RUNS} random epidemics in the school.`,
  { Epilab: () => timed(ourRuns, 1), "Plain JavaScript": () => timed(plainRuns, 1) },
  (sizes) => Math.abs(sizes.filter((size) => size < 100).length / RUNS - gamma / (762 * beta)) < 0.07,
);
console.log(`Node ${process.version} on ${hardware()}`);
