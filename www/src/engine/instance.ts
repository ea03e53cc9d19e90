/** This thread's instance of the core. It comes as two modules, which `build/split-wasm.ts` makes. */

import init from "epilab";

let lateInstance: Promise<unknown> | undefined;

/** Each module is instantiated only once, however often it is given. */
export async function instantiateCore(first: WebAssembly.Module, late?: WebAssembly.Module): Promise<void> {
  const exports = await init({ module_or_path: first });
  if (late) lateInstance ??= WebAssembly.instantiate(late, { first: { ...exports } });
  await lateInstance;
}
