/** Runs the chunks that `build/bundle.ts` makes, and loads those that an `import()` asks for. */

import { readText } from "./parts.ts";

interface Module {
  exports: unknown;
}
declare const epilabChunks: Record<string, (module: Module, require: typeof run, later: typeof load) => void>;

const modules = new Map<string, Module>();
const arriving = new Map<string, Promise<void>>();

function run(path: string): unknown {
  const name = path.replace("./", "");
  const module = modules.get(name) ?? { exports: {} };
  if (!modules.has(name)) {
    modules.set(name, module);
    epilabChunks[name]?.(module, run, load);
  }
  return module.exports;
}

async function define(name: string): Promise<void> {
  try {
    const script = Object.assign(document.createElement("script"), { text: await readText(name) });
    document.head.appendChild(script).remove();
  } finally {
    arriving.delete(name);
  }
}

/** The last is the one that was asked for, and the others are what it imports. */
async function load(names: string[]): Promise<unknown> {
  for (const name of names) if (!(name in epilabChunks || arriving.has(name))) arriving.set(name, define(name));
  await Promise.all(names.map((name) => arriving.get(name)));
  return run(names.at(-1) ?? "");
}

run("main.js");
