/** Starts the core on the page's thread, and lets workers use the same compiled wasm. */

import { instantiateCore } from "./instance.ts";
import type { ByLateName } from "./late-modules.ts";
import { enableWorkers, type LateModule } from "./workers.ts";

export { compilePacked } from "./unpack.ts";
export { instantiateCore };

export async function startCore(
  first: WebAssembly.Module,
  late: ByLateName<LateModule>,
  workerScript: string,
): Promise<void> {
  await instantiateCore(first);
  enableWorkers(first, () => new Worker(workerScript), late);
}
