/** Runs the page's own code in Node, to compute what the first screen shows before the solver has arrived. */

import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import type { Course } from "../course.ts";
import type { Prerendered } from "./entry.ts";

/** The light theme comes first in the file. */
function lightColors(): Record<string, string> {
  const [light = ""] = readFileSync("www/styles/theme.css", "utf8").split("}");
  return Object.fromEntries(
    [...light.matchAll(/--([a-z]+): (#[0-9a-f]{6});/g)].map(([, name, color]) => [name, color]),
  );
}

/** `glue` is the module that wasm-bindgen wrote, and `courses` is by language. */
export async function prerender(glue: string, wasm: Uint8Array, courses: Record<string, Course>): Promise<Prerendered> {
  const folder = mkdtempSync(join(tmpdir(), "epilab-"));
  try {
    const outfile = join(folder, "prerender.mjs");
    const entryPoints = ["www/build/prerender/entry.ts"];
    await build({ entryPoints, outfile, bundle: true, format: "esm", platform: "node", alias: { epilab: glue } });
    const code: typeof import("./entry.ts") = await import(pathToFileURL(outfile).href);
    return await code.prerender(new Uint8Array(wasm), courses, lightColors());
  } finally {
    rmSync(folder, { recursive: true });
  }
}
