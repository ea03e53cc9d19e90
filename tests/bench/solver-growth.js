/** The parts of `solver.js` that are about size: a longer row of towns, and many edits of one model. */

import { setTimeout as pause } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { cpuMs, inTurns, loadPackage, median, ratio, round } from "./common.js";

const MB = 2 ** 20;
const times = Float64Array.from({ length: 161 }, (_, day) => day);

const towns = (count, { isEverywhere = false, beta = 0.5 }) => `index i in 1 .. ${count}
param beta = ${beta}
state S[i] = 1
state I[i] = ${isEverywhere ? "0.001 / i" : "0; state I[1] = 0.001"}
state R[i] = 0
let force[i] = beta * I[i] + 0.01 * (I[i - 1] + I[i + 1])
infect S[i] -> I[i] : force[i] * S[i]
flow I[i] -> R[i] : 0.2 * I[i]`;

/** The wasm's memory never shrinks, so its growth in a new instance is the most that the work needed at once. */
async function memoryFor(text) {
  const { Model, memory } = await loadPackage();
  const before = memory.buffer.byteLength;
  new Model(text).simulate({ times });
  return (memory.buffer.byteLength - before) / MB;
}

function msFor(work) {
  const start = cpuMs();
  work();
  return cpuMs() - start;
}

export async function showGrowth() {
  const { Model } = await loadPackage();
  const table = {};
  for (const [title, isEverywhere] of Object.entries({ "A wave": false, "Cases in every town": true })) {
    const texts = [100, 1000].map((count) => towns(count, { isEverywhere }));
    const models = texts.map((text) => new Model(text));
    const works = {
      "reading, ms": (i) => new Model(texts[i]).free(),
      "a run, ms": (i) => models[i].simulate({ times }),
    };
    for (const [name, work] of Object.entries(works)) {
      const { few, many } = await inTurns({ few: () => msFor(() => work(0)), many: () => msFor(() => work(1)) }, 15);
      table[`${title}: ${name}`] = { 100: round(median(few)), 1000: round(median(many)), growth: ratio(many, few) };
    }
    const [few, many] = [await memoryFor(texts[0]), await memoryFor(texts[1])];
    table[`${title}: memory, MB`] = { 100: round(few), 1000: round(many), growth: round(many / few) };
  }
  console.log("Towns in a row, for 160 days at the usual tolerance.");
  console.table(table);
}

/** Each edit's run is long enough to be compiled. Emitted code is outside the wasm's memory, so its modules are counted. */
export async function showEdits() {
  setFlagsFromString("--expose-gc");
  const collectGarbage = runInNewContext("gc");
  const { Model, memory } = await loadPackage();
  const { Module } = WebAssembly;
  const modules = [];
  WebAssembly.Module = new Proxy(Module, {
    construct(_, [bytes]) {
      modules.push(new WeakRef(new Module(bytes)));
      return modules.at(-1).deref();
    },
  });
  const table = {};
  for (let edit = 1; edit <= 1000; edit++) {
    const model = new Model(towns(10, { beta: 0.5 + edit / 1e4 }));
    model.simulate({ times });
    model.free();
    // A weak reference holds its object until the present task ends.
    await pause();
    if (edit % 250 !== 0) continue;
    collectGarbage();
    const { heapUsed, rss } = process.memoryUsage();
    table[`${edit} edits`] = {
      "wasm, MB": round(memory.buffer.byteLength / MB),
      "heap, MB": round(heapUsed / MB),
      "process, MB": round(rss / MB),
      "modules made": modules.length,
      "modules alive": modules.filter((module) => module.deref()).length,
    };
  }
  WebAssembly.Module = Module;
  console.log("Ten towns, edited and run.");
  console.table(table);
}
