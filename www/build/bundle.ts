/**
 * The page's code as classic scripts, since modules do not load from `file://`. esbuild cuts it into chunks at each
 * `import()`. Each chunk becomes a function in CommonJS form, which `src/platform/chunks.ts` runs.
 */

import { basename } from "node:path";
import { type BuildOptions, build, transform } from "esbuild";
import { TEACHER_PREFIX } from "../src/platform/single-file.ts";
import { ESBUILD_TARGETS } from "./browsers.ts";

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
/** The chunks that the page can reach only through this have `TEACHER_PREFIX`. */
const TEACH_ENTRY = "www/src/features/teach/page.tsx";

export interface Bundle {
  /** All that runs before the first screen. */
  script: string;
  /** The rest, by name. */
  chunks: Record<string, string>;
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

/** `glue` is the module that wasm-bindgen wrote. */
export async function bundle(glue: string): Promise<Bundle> {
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
  const forStudents = new Set(["main.js"]);
  // A set's loop also visits what is added on the way.
  for (const name of forStudents) {
    for (const { path } of imports.get(name) ?? []) {
      if (metafile.outputs[path]?.entryPoint !== TEACH_ENTRY) forStudents.add(basename(path));
    }
  }
  const partName = (name: string): string => {
    if (forFigures.includes(name)) return `figure-${name}`;
    // wasm-bindgen's name for the wasm's imports looks like a chunk's, but is none.
    return imports.has(name) && !forStudents.has(name) ? TEACHER_PREFIX + name : name;
  };

  const all: Record<string, string> = {};
  for (const { path, text } of outputFiles) {
    const source = text
      .replace(/\bimport\("\.\/([\w-]+\.js)"\)/g, (_, name) => `later(${JSON.stringify(later(name).map(partName))})`)
      .replace(/"\.\/([\w-]+\.js)"/g, (_, name) => `"./${partName(name)}"`);
    const name = partName(basename(path));
    const { code } = await transform(source, { ...COMMON, format: "cjs" });
    all[name] = forHtml(`epilabChunks["${name}"]=(module,require,later)=>{"use strict";${code}};\n`);
  }
  return {
    script: [
      "self.epilabChunks={};",
      ...first.map((name) => all[name]),
      await compile("www/src/platform/chunks.ts"),
    ].join(""),
    chunks: Object.fromEntries(Object.entries(all).filter(([name]) => !first.includes(name))),
    worker: await compile("www/src/app/worker.ts", { alias }),
    boot: await compile("www/src/platform/boot.ts"),
    guard: await compile("www/src/platform/guard.ts", { target: "es5", supported: { "const-and-let": true } }),
    style: await compile("www/styles/main.css"),
  };
}
