/** Loads the wasm, and keeps compiled models. */

import init, { Model, type ModelError } from "epilab";
import { fromBase64 } from "./base64.ts";

/** Models kept compiled. The figures of one page share far fewer. */
const KEPT = 24;

let compiledCore: WebAssembly.Module | undefined;
const models = new Map<string, Model>();

/** The site links to its wasm; the single file holds it, gzipped and in base64. */
async function readWasm(): Promise<ArrayBuffer> {
  const source = document.getElementById("wasm");
  if (source instanceof HTMLLinkElement) {
    const response = await fetch(source.href);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return response.arrayBuffer();
  }
  const bytes = fromBase64(source?.textContent ?? "");
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

export async function loadCore(): Promise<void> {
  compiledCore = await WebAssembly.compile(await readWasm());
  await init({ module_or_path: compiledCore });
}

/** For a worker, which then need not compile it again. */
export const coreModule = (): WebAssembly.Module | undefined => compiledCore;

/** Throws a `ModelError` if the text has one. Do not keep the result: it is freed once enough others have been used. */
export function compile(text: string): Model {
  const model = models.get(text) ?? new Model(text);
  models.delete(text);
  models.set(text, model);
  for (const [oldest, unused] of models) {
    if (models.size <= KEPT) break;
    unused.free();
    models.delete(oldest);
  }
  return model;
}

/** Passes on anything that is not the core's refusal, since that is a fault of ours. */
export function asModelError(thrown: unknown): ModelError {
  if (thrown instanceof Error && "code" in thrown && "arguments" in thrown) return thrown as ModelError;
  throw thrown;
}
