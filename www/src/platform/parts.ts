/** The parts that load on demand. The site has a file for each; the single file holds each gzipped, in base 116. */

import { fromBase116 } from "./base116.ts";
import { parseJsonBytes } from "./json-bytes.ts";
import { readIndex } from "./site-index.ts";

/** A part did not arrive: the network failed, or the file is cut short. */
export class PartError extends Error {
  override name = "PartError";

  constructor(
    readonly part: string,
    cause: unknown,
  ) {
    super(`${part}: ${cause}`);
  }
}

/** Resolves once the browser has read the whole of the HTML. */
export const documentParsed = (): Promise<unknown> =>
  new Promise((resolve) => {
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", resolve);
    else resolve(undefined);
  });

function fetchFile(file: string): Promise<Response> {
  const requests = window.epilabRequests ?? {};
  const started = requests[file];
  delete requests[file];
  return started ?? fetch(file);
}

async function openPart(name: string): Promise<Response> {
  const { files, standIns } = readIndex();
  if (files) return fetchFile(files[name] ?? name);
  const selector = `script[data-part="${standIns?.[name] ?? name}"]`;
  // A part is whole once the next script has begun. Any other element after it may be one that the page has added.
  if (!document.querySelector(`${selector} ~ script`)) await documentParsed();
  const packed = new Response(fromBase116(document.querySelector(selector)?.textContent ?? ""));
  return new Response(packed.body?.pipeThrough(new DecompressionStream("gzip")));
}

export async function readPart<T>(name: string, read: (response: Response) => Promise<T>): Promise<T> {
  try {
    const response = await openPart(name);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return await read(response);
  } catch (cause) {
    throw cause instanceof WebAssembly.CompileError ? cause : new PartError(name, cause);
  }
}

export const readText = (name: string): Promise<string> => readPart(name, (response) => response.text());

/** For the JSON that the build made, whose form needs no check. */
export const readJson = <T>(name: string): Promise<T> =>
  readPart(name, async (response) => parseJsonBytes<T>(new Uint8Array(await response.arrayBuffer())));
