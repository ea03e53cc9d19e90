/**
 * The page's code as classic scripts, since modules do not load from `file://`. esbuild cuts it into chunks at each
 * `import()`. Each chunk becomes a function in CommonJS form, which `src/platform/chunks.ts` runs.
 */

import { basename, join } from "node:path";
import { type BuildOptions, build, type Plugin, transform } from "esbuild";
import type { MessageGroup } from "../src/formats/message-groups.ts";
import { TEACHER_PREFIX } from "../src/platform/single-file.ts";
import { ESBUILD_TARGETS } from "./browsers.ts";
import { groupMessages, namedIn } from "./message-groups.ts";

const COMMON = {
  minify: true,
  charset: "utf8",
  target: ESBUILD_TARGETS,
} satisfies BuildOptions;
const BUNDLED = {
  ...COMMON,
  bundle: true,
  // wasm-bindgen's default address for the wasm, which the page never uses.
  define: { "import.meta.url": '""' },
} satisfies BuildOptions;

/** The chunks that these need are named `figure-…`, and the single file holds them before the others. */
const FIGURE_ENTRIES = ["www/src/features/lesson/figure/live.ts", "www/src/engine/start.ts"];
/** The ways into each group's code. The chunks that the page can reach only through the teacher's have `TEACHER_PREFIX`. */
const GROUP_ENTRIES: Record<MessageGroup, RegExp> = {
  laboratory: /^www\/src\/features\/(laboratory|table-import)\//,
  homework: /^www\/src\/features\/homework\//,
  teacher: /^www\/src\/features\/teach\//,
};

/** A worker shows nothing, so it leaves out each of our modules that it only passes through. */
const ONLY_WHAT_IS_USED: Plugin = {
  name: "only-what-is-used",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\..*\.tsx?$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path),
      sideEffects: false,
    })),
};

export interface Bundle {
  /** All that runs before the first screen. */
  script: string;
  /** The rest, by name. */
  chunks: Record<string, string>;
  /** By id, the messages that load with the chunks that name them. */
  messageGroups: Map<string, MessageGroup>;
  worker: string;
  guard: string;
  boot: string;
  style: string;
}

/** Scripts are put inline. esbuild escapes `</script`, but a comment opener would also change how HTML reads them. */
const forHtml = (script: string): string => script.replaceAll("<!--", "\\x3C!--");

export async function compile(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({ ...BUNDLED, entryPoints: [entry], format: "iife", ...options, write: false });
  return forHtml(outputFiles.map((file) => file.text).join(""));
}

/** `glue` is the module that wasm-bindgen wrote. `movable` are the ids of the messages that only code asks for. */
export async function bundle(glue: string, movable: string[] = []): Promise<Bundle> {
  const alias = { epilab: glue };
  const { outputFiles, metafile } = await build({
    ...BUNDLED,
    entryPoints: ["www/src/app/main.tsx"],
    format: "esm",
    splitting: true,
    outdir: "chunks",
    alias,
    metafile: true,
    write: false,
  });
  const imports = new Map(Object.entries(metafile.outputs).map(([path, { imports }]) => [basename(path), imports]));
  const closure = (name: string): string[] => {
    const direct = imports.get(name)?.filter(({ kind }) => kind === "import-statement") ?? [];
    return [...new Set([...direct.flatMap(({ path }) => closure(basename(path))), name])];
  };
  const first = closure("main.js");
  const later = (name: string): string[] => closure(name).filter((each) => !first.includes(each));
  const forFigures = Object.entries(metafile.outputs)
    .filter(([, { entryPoint = "" }]) => FIGURE_ENTRIES.includes(entryPoint))
    .flatMap(([path]) => later(basename(path)));
  const reachedWithout = (...groups: MessageGroup[]): Set<string> => {
    const reached = new Set(["main.js"]);
    // A set's loop also visits what is added on the way.
    for (const name of reached) {
      for (const { path } of imports.get(name) ?? []) {
        const entry = metafile.outputs[path]?.entryPoint ?? "";
        if (!groups.some((group) => GROUP_ENTRIES[group].test(entry))) reached.add(basename(path));
      }
    }
    return reached;
  };
  const forStudents = reachedWithout("teacher");
  const groupOf = (name: string): MessageGroup | undefined =>
    forStudents.has(name)
      ? (["laboratory", "homework"] as const).find((group) => !reachedWithout("teacher", group).has(name))
      : "teacher";
  const texts = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
  const messageGroups = groupMessages(
    movable,
    [...texts].map(([name, text]) => ({ text, group: groupOf(name) })),
  );
  const groupsFor = (chunks: string[]): MessageGroup[] => {
    const named = namedIn(chunks.map((name) => texts.get(name)).join("\n"), movable);
    return [...new Set(named.flatMap((id) => messageGroups.get(id) ?? []))];
  };
  const partName = (name: string): string => {
    // Chunks name each other a thousand times, and a hash does not compress.
    const short = name.replace(/-[A-Z\d]{8}\.js$/, `-${[...imports.keys()].indexOf(name)}.js`);
    if (forFigures.includes(name)) return `figure-${short}`;
    // wasm-bindgen's name for the wasm's imports looks like a chunk's, but is none.
    return imports.has(name) && !forStudents.has(name) ? TEACHER_PREFIX + short : short;
  };

  const loadCall = (name: string): string =>
    `later(${JSON.stringify(later(name).map(partName))},${JSON.stringify(groupsFor(later(name)))})`;

  const all: Record<string, string> = {};
  for (const { path, text } of outputFiles) {
    const source = text
      .replace(/\bimport\("\.\/([\w-]+\.js)"\)/g, (_, name) => loadCall(name))
      .replace(/"\.\/([\w-]+\.js)"/g, (_, name) => `"./${partName(name)}"`);
    const name = partName(basename(path));
    const { code } = await transform(source, { ...COMMON, format: "cjs" });
    all[name] = forHtml(`epilabChunks["${name}"]=(module,require,later)=>{"use strict";${code}};\n`);
  }
  return {
    script: [
      "self.epilabChunks={};",
      ...first.map((name) => all[partName(name)]),
      await compile("www/src/platform/chunks.ts"),
    ].join(""),
    chunks: Object.fromEntries(Object.entries(all).filter(([name]) => !first.map(partName).includes(name))),
    messageGroups,
    worker: await compile("www/src/app/worker.ts", {
      alias: { ...alias, "@preact/signals": "@preact/signals-core" },
      plugins: [ONLY_WHAT_IS_USED],
    }),
    boot: await compile("www/src/platform/boot.ts"),
    guard: await compile("www/src/platform/guard.ts", { target: "es5", supported: { "const-and-let": true } }),
    style: await compile("www/styles/main.css"),
  };
}
