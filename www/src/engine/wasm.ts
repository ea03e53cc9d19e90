/** Fetches the core's wasm. This file imports none of the core's code, so that the two can load side by side. */

import { readPart } from "../platform/parts.ts";

/** Compiling as it arrives needs the right content type, which not every server sends. */
function compileWasm(response: Response): Promise<WebAssembly.Module> {
  const headers = { "content-type": "application/wasm" };
  const isTyped = response.headers.get("content-type") === headers["content-type"];
  return WebAssembly.compileStreaming(isTyped ? response : new Response(response.body, { headers }));
}

export const fetchWasm = (): Promise<WebAssembly.Module> => readPart("core.wasm", compileWasm);
