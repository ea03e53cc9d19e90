/** The core's wasm in the forms that the build needs. */

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import lzma from "lzma-native";
import { type ByLateName, byLateName, LATE_MODULES } from "../src/engine/late-modules.ts";

export interface Wasm {
  /** For the npm package, and for the numbers that the build computes. */
  whole: Uint8Array;
  /** The page's modules, packed by xz. See `split-wasm.ts`. */
  first: Uint8Array;
  late: ByLateName<Uint8Array>;
}

const EMPTY_MODULE = Uint8Array.of(0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0);
/** What the optimised wasm depends on, besides the wasm itself. */
const RECIPE_FILES = [
  "www/build/wasm.ts",
  "www/build/shrink-wasm.ts",
  "www/build/split-wasm.ts",
  "node_modules/binaryen/package.json",
];

/** `preset` is xz's level, from 0 to 9. */
async function packed(whole: Uint8Array, { first, late }: Omit<Wasm, "whole">, preset: 0 | 6): Promise<Wasm> {
  const pack = (module: Uint8Array): Promise<Uint8Array> =>
    new Promise((resolve) => lzma.compress(Buffer.from(module), preset, resolve));
  const packedLate = { ...late };
  for (const name of LATE_MODULES) packedLate[name] = await pack(late[name]);
  return { whole, first: await pack(first), late: packedLate };
}

/** For a site that is being worked on, where a quick build matters more than a small one. */
export const asBuilt = (wasm: Uint8Array): Promise<Wasm> =>
  packed(wasm, { first: wasm, late: byLateName(() => EMPTY_MODULE) }, 0);

/** Binaryen is slow, even to load, so its result is kept. */
export async function optimised(wasm: Uint8Array): Promise<Wasm> {
  const folder = join(process.env.EPILAB_CACHE ?? "node_modules/.cache", "optimised");
  const hash = createHash("sha256").update(wasm);
  for (const file of RECIPE_FILES) hash.update(readFileSync(file));
  const path = join(folder, hash.digest("hex"));
  if (!existsSync(path)) {
    const [{ shrinkWasm }, { splitWasm }] = await Promise.all([import("./shrink-wasm.ts"), import("./split-wasm.ts")]);
    mkdirSync(folder, { recursive: true });
    const whole = shrinkWasm(wasm);
    writeFileSync(path, serialize(await packed(whole, splitWasm(whole), 6)));
  }
  return deserialize(readFileSync(path));
}
