/** Lesson 1's epidemic, with a chain of fast and slow compartments behind its recovered. */

import { readFileSync } from "node:fs";

const RIGID = readFileSync(new URL("../../www/course/01-rigid/rigid.model", import.meta.url), "utf8");

export function stiffModel(stateCount) {
  const names = Array.from({ length: stateCount - 4 }, (_, i) => `c${i}`);
  const flows = names.map((name, i) => {
    const from = names[i - 1] ?? "z";
    return `flow ${from} -> ${name} : ${i % 2 ? 1e5 : 3} * ${from}`;
  });
  return [RIGID, ...names.map((name) => `state ${name} = 1e-3`), ...flows].join("\n");
}
