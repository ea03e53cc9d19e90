/** What the benchmarks share. */

import { readFileSync } from "node:fs";
import { cpus } from "node:os";

export const inProject = (path) => new URL(`../../${path}`, import.meta.url);
export const round = (value) => Number(value.toPrecision(3));
export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
export const median = (values) => quantile(values, 0.5);
export const hardware = () => `${cpus().length} × ${cpus()[0].model}`;

/** The npm package, ready for use. */
export async function loadPackage() {
  const epilab = await import(inProject("dist/pkg/epilab.js"));
  await epilab.default({ module_or_path: readFileSync(inProject("dist/pkg/epilab_bg.wasm")) });
  return epilab;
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
