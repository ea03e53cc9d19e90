/** Epilab as one file, made from the running page's own parts. */

import { toBase116 } from "./base116.ts";
import { documentParsed, readPart, readText } from "./parts.ts";
import { singleFile, TEACHER_PREFIX } from "./single-file.ts";
import { readIndex } from "./site-index.ts";

const textOf = (id: string): string => document.getElementById(id)?.textContent ?? "";

async function pack(response: Response): Promise<string> {
  const packed = new Response(response.body?.pipeThrough(new CompressionStream("gzip")));
  return toBase116(new Uint8Array(await packed.arrayBuffer()));
}

interface CopyOptions {
  assignment?: object;
  /** The parts that it names are left out. A copy of a copy has no more of these to lose, and keeps its own. */
  standIns?: Record<string, string>;
  /** Whether to leave out the parts that only the Teach pages load. */
  lacksTeach?: boolean;
}

export async function copyOfEpilab({ assignment, standIns, lacksTeach }: CopyOptions = {}): Promise<string> {
  await documentParsed();
  const index = { standIns, ...readIndex() };
  const isKept = (name: string): boolean =>
    !Object.hasOwn(index.standIns ?? {}, name) && !(lacksTeach && name.startsWith(TEACHER_PREFIX));
  const boot = index.files ? await readText("boot.js") : textOf("script");
  const fetched = Object.keys(index.files ?? {})
    .filter((name) => name !== "boot.js" && isKept(name))
    .map(async (name): Promise<[string, string]> => [name, await readPart(name, pack)]);
  const held = [...document.querySelectorAll<HTMLElement>("script[data-part]")].map((part): [string, string] => [
    part.dataset.part ?? "",
    part.textContent,
  ]);
  const tags = [...document.querySelectorAll("head meta, link[rel=icon], noscript")].map((tag) => tag.outerHTML);
  return singleFile({
    tags: [...tags, "<title>Epilab</title>"],
    index,
    guard: textOf("guard"),
    boot,
    parts: [...held.filter(([name]) => isKept(name)), ...(await Promise.all(fetched))],
    assignment,
  });
}
