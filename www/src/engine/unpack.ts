/** The core's wasm travels packed by xz, which makes it a quarter smaller than gzip does. */

import { XzReadableStream } from "xz-decompress";

/** Compiles it as it arrives. */
export function compilePacked(response: Response): Promise<WebAssembly.Module> {
  const wasm = response.body && new XzReadableStream(response.body);
  return WebAssembly.compileStreaming(new Response(wasm, { headers: { "content-type": "application/wasm" } }));
}
