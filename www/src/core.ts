/** Loads the wasm, and keeps compiled models. */

import init, { Model, type ModelError } from "epilab";
import { readPart } from "./start/parts.ts";

/** Models kept compiled. The figures of one page share far fewer. */
const KEPT = 24;

let compiledCore: WebAssembly.Module | undefined;
const models = new Map<string, Model>();
const declared = new WeakMap<Model, Model["params"]>();

/** Compiling as it arrives needs the right content type, which not every server sends. */
function compileFrom(response: Response): Promise<WebAssembly.Module> {
  const headers = { "content-type": "application/wasm" };
  const isTyped = response.headers.get("content-type") === headers["content-type"];
  return WebAssembly.compileStreaming(isTyped ? response : new Response(response.body, { headers }));
}

export async function loadCore(): Promise<void> {
  compiledCore = await readPart("core.wasm", compileFrom);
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

/** The core builds the list anew each time it is asked, and a slider's move asks several times. */
export function paramsOf(text: string): Readonly<Model["params"]> {
  const model = compile(text);
  const params = declared.get(model) ?? model.params;
  declared.set(model, params);
  return params;
}

export const hasStop = (text: string): boolean => /^\s*stop\b/m.test(text);

/** Passes on anything that is not the core's refusal, since that is a fault of ours. */
export function asModelError(thrown: unknown): ModelError {
  if (thrown instanceof Error && "code" in thrown && "arguments" in thrown) return thrown as ModelError;
  throw thrown;
}
