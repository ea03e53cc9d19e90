/** The parts that load on demand. The site has a file for each; the single file holds each gzipped, in base64. */

import { fromBase64 } from "../base64.ts";
import { readIndex } from "./index.ts";

/** A part did not arrive: the network failed, or the file is cut short. */
export class PartError extends Error {
  override name = "PartError";
}

/** Resolves once the browser has read the whole of the HTML. */
export const parsed = (): Promise<unknown> =>
  new Promise((resolve) => {
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", resolve);
    else resolve(undefined);
  });

async function respond(name: string): Promise<Response> {
  const { files } = readIndex();
  if (files) return fetch(files[name] ?? name);
  const find = (): Element | null => document.querySelector(`[data-part="${name}"]`);
  // An element with nothing after it may still be filling.
  if (!find()?.nextSibling) await parsed();
  const packed = new Response(fromBase64(find()?.textContent ?? ""));
  return new Response(packed.body?.pipeThrough(new DecompressionStream("gzip")));
}

export async function readPart<T>(name: string, read: (response: Response) => Promise<T>): Promise<T> {
  try {
    const response = await respond(name);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return await read(response);
  } catch (cause) {
    throw cause instanceof WebAssembly.CompileError ? cause : new PartError(`${name}: ${cause}`);
  }
}

export const readText = (name: string): Promise<string> => readPart(name, (response) => response.text());

const kept = new Map<string, unknown>();

/** For the JSON that the build made. */
export async function readJson<T>(name: string): Promise<T> {
  if (!kept.has(name)) kept.set(name, await readPart(name, (response) => response.json()));
  return kept.get(name) as T;
}
