/** Fetches the core's wasm and the workers' script. This file imports none of the core's code, so that the two can load side by side. */

import { readPart, readText } from "../platform/parts.ts";
import { readIndex } from "../platform/site-index.ts";

/** Compiling as it arrives needs the right content type, which not every server sends. */
function compileWasm(response: Response): Promise<WebAssembly.Module> {
  const headers = { "content-type": "application/wasm" };
  const isTyped = response.headers.get("content-type") === headers["content-type"];
  return WebAssembly.compileStreaming(isTyped ? response : new Response(response.body, { headers }));
}

export const fetchWasm = (name: "core.wasm" | "late.wasm"): Promise<WebAssembly.Module> => readPart(name, compileWasm);

/** In the single file the script is a blob: a classic worker made from one is the only kind that starts from `file://`. */
export async function findWorkerScript(): Promise<string> {
  const file = readIndex().files?.["worker.js"];
  return file ?? URL.createObjectURL(new Blob([await readText("worker.js")], { type: "text/javascript" }));
}
