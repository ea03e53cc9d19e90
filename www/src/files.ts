/** Text files as people save them. */

import { h } from "./dom.ts";

/** UTF-8 or UTF-16. Anything else is taken for Windows-1251, in which older editors save Russian and Ukrainian. */
export function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || second === 0;
  const isBig = (first === 0xfe && second === 0xff) || first === 0;
  try {
    return new TextDecoder(isLittle ? "utf-16le" : isBig ? "utf-16be" : "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1251").decode(bytes);
  }
}

/** A button that asks for files. */
export function fileButton(label: string, take: (files: File[]) => void, multiple = false): HTMLElement {
  const input = h("input", { type: "file", multiple, class: "unseen" });
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    input.value = "";
    if (files.length > 0) take(files);
  });
  return h("label", { class: "preset file" }, label, input);
}

/** Keeps what every system allows in a file's name. */
export const fileName = (text: string): string =>
  text
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 80) || "epilab";
