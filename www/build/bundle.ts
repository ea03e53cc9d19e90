/** The page as one classic script and one style sheet. A module script would not run from `file://`. */

import { type BuildOptions, build } from "esbuild";
import type { Content } from "./content.ts";
import { mathFontRule } from "./font.ts";

export interface Bundle {
  script: string;
  style: string;
}

async function compile(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: "iife",
    charset: "utf8",
    target: ["chrome111", "firefox115", "safari16.4"],
    // wasm-bindgen's default address for the wasm, which the page never uses.
    logOverride: { "empty-import-meta": "silent" },
    ...options,
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

/** `glue` is the module that wasm-bindgen wrote. */
export async function bundle(glue: string, content: Content): Promise<Bundle> {
  const alias = { epilab: glue };
  const worker = await compile("www/src/worker/main.ts", { alias });
  const style = (await mathFontRule()) + (await compile("www/styles/main.css"));
  const define = { EPILAB_CONTENT: JSON.stringify(content), EPILAB_WORKER: JSON.stringify(worker) };
  // The script is put inline, in the single file and in an assignment. esbuild escapes `</script`, but a comment opener
  // would also change how the HTML parser reads it.
  const script = (await compile("www/src/main.ts", { alias, define })).replaceAll("<!--", "\\x3C!--");
  return { script, style };
}
