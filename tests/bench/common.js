/** What the benchmarks share. */

import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const inProject = (path) => new URL(`../../${path}`, import.meta.url);
export const round = (value) => Number(value.toPrecision(3));
export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
export const median = (values) => quantile(values, 0.5);
export const hardware = () => `${cpus().length} × ${cpus()[0].model}`;

let instances = 0;

/** The npm package, ready for use. Each call gives a new instance, with a memory of its own. */
export async function loadPackage() {
  const epilab = await import(`${inProject("dist/pkg/epilab.js")}?${instances++}`);
  const { memory } = await epilab.default({ module_or_path: readFileSync(inProject("dist/pkg/epilab_bg.wasm")) });
  return { ...epilab, memory };
}

/** This process's time on the processor, in all of its threads. A busy machine disturbs it less than it does the clock. */
export function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** A script of this folder that answers each line of JSON with another. */
export function startPython(script, argument) {
  const path = fileURLToPath(inProject(`tests/bench/${script}`));
  const stdio = ["pipe", "pipe", "inherit"];
  const python = spawn(process.env.EPILAB_PYTHON ?? "python3", [path, JSON.stringify(argument)], { stdio });
  const answers = createInterface(python.stdout)[Symbol.asyncIterator]();
  const ask = async (question) => {
    python.stdin.write(`${JSON.stringify(question)}\n`);
    const { value, done } = await answers.next();
    if (done) throw new Error("This needs Python with SciPy. EPILAB_PYTHON may name it.");
    return JSON.parse(value);
  };
  return { ask, stop: () => python.stdin.end() };
}

/**
 * Gives each contestant's results, one for each round. They take turns, and each round starts with another of them, so
 * that a busy spell of the machine falls on all alike.
 */
export async function inTurns(contestants, rounds) {
  const names = Object.keys(contestants);
  const results = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const i of names.keys()) {
      const name = names[(round + i) % names.length];
      results[name].push(await contestants[name]());
    }
  }
  return results;
}

/** The median of the ratios within each round. */
export const ratio = (ours, theirs) => round(median(ours.map((time, i) => time / theirs[i])));
