/** Runs the chunks that `build/bundle.ts` makes, and loads those that an `import()` asks for. */

export interface Module {
  exports: unknown;
}
/** What `app/main.tsx` lends this script. A copy of `parts.ts` here would throw a `PartError` that the page does not know. */
interface Main {
  readText(name: string): Promise<string>;
  loadMessages(groups: string[]): Promise<void>;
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

const main = (): Main => run("main.js") as Main;

async function define(name: string): Promise<void> {
  try {
    const script = Object.assign(document.createElement("script"), { text: await main().readText(name) });
    document.head.appendChild(script).remove();
  } finally {
    arriving.delete(name);
  }
}

/** The last is the one that was asked for, and the others are what it imports. `groups` are the messages that they name. */
async function load(names: string[], groups: string[]): Promise<unknown> {
  for (const name of names) if (!(name in epilabChunks || arriving.has(name))) arriving.set(name, define(name));
  await Promise.all([...names.map((name) => arriving.get(name)), groups.length > 0 && main().loadMessages(groups)]);
  return run(names.at(-1) ?? "");
}

main();
