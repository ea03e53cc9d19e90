/** Starts the core on the page's thread, and lets workers use the same compiled wasm. */

import init from "epilab";
import { enableWorkers } from "./workers.ts";

export async function startCore(wasm: WebAssembly.Module): Promise<void> {
  await init({ module_or_path: wasm });
  enableWorkers(wasm);
}
