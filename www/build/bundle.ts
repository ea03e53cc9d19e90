/**
 * The page's code as classic scripts, since modules do not load from `file://`. esbuild cuts it into chunks at each
 * `import()`. Each chunk becomes a function in CommonJS form, which `src/start/chunks.ts` runs.
 */

import { basename } from "node:path";
import { type BuildOptions, build, transform } from "esbuild";

const COMMON = {
  minify: true,
  charset: "utf8",
  target: ["chrome111", "firefox115", "safari16.4"],
} satisfies BuildOptions;
const BUNDLED = {
  ...COMMON,
  bundle: true,
  // wasm-bindgen's default address for the wasm, which the page never uses.
  define: { "import.meta.url": '""' },
} satisfies BuildOptions;

export interface Bundle {
  /** All that runs before the first curve. */
  script: string;
  /** The rest, by name. */
  chunks: Record<string, string>;
  worker: string;
  guard: string;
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
    entryPoints: ["www/src/main.ts"],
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

  const all: Record<string, string> = {};
  for (const { path, text } of outputFiles) {
    const source = text.replace(
      /\bimport\("\.\/([\w-]+\.js)"\)/g,
      (_, name) => `later(${JSON.stringify(later(name))})`,
    );
    const { code } = await transform(source, { ...COMMON, format: "cjs" });
    all[basename(path)] = forHtml(
      `epilabChunks["${basename(path)}"]=(module,require,later)=>{"use strict";${code}};\n`,
    );
  }
  return {
    script: ["self.epilabChunks={};", ...first.map((name) => all[name]), await compile("www/src/start/chunks.ts")].join(
      "",
    ),
    chunks: Object.fromEntries(Object.entries(all).filter(([name]) => !first.includes(name))),
    worker: await compile("www/src/worker/main.ts", { alias }),
    guard: await compile("www/src/start/guard.ts", { target: "es5", supported: { "const-and-let": true } }),
    style: await compile("www/styles/main.css"),
  };
}
