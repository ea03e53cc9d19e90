/** Fetches the core's wasm and the workers' script. This file imports none of the core's code, so that the two can load side by side. */

import { readPart, readText } from "../platform/parts.ts";
import { readIndex } from "../platform/site-index.ts";
import type { LateName } from "./late-modules.ts";

export const fetchWasm = (name: "core" | LateName): Promise<WebAssembly.Module> =>
  readPart(`${name}.xz`, async (response) => (await import("./start.ts")).compilePacked(response));

/** In the single file the script is a blob: a classic worker made from one is the only kind that starts from `file://`. */
export async function findWorkerScript(): Promise<string> {
  const file = readIndex().files?.["worker.js"];
  return file ?? URL.createObjectURL(new Blob([await readText("worker.js")], { type: "text/javascript" }));
}
