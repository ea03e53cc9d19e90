/** This thread's instance of the core. It comes as several modules, which `build/split-wasm.ts` makes. */

import init from "epilab";
import { type ByLateName, LATE_MODULES } from "./late-modules.ts";

export type LateWasm = Partial<ByLateName<WebAssembly.Module>>;

const lateInstances: Partial<ByLateName<Promise<unknown>>> = {};

/** Each module is instantiated only once, however often it is given. */
export async function instantiateCore(first: WebAssembly.Module, late: LateWasm = {}): Promise<void> {
  const exports = await init({ module_or_path: first });
  for (const name of LATE_MODULES) {
    const module = late[name];
    if (module) lateInstances[name] ??= WebAssembly.instantiate(module, { first: { ...exports } });
  }
  await Promise.all(Object.values(lateInstances));
}
