/** The bodies and attachments of a saved e-mail (MIME, RFC 2045 and 2046). */

import { strFromU8, strToU8 } from "fflate";

/** `start` is the beginning of a file. */
export const isEmail = (start: string): boolean =>
  /^(From |[\w-]+:)/.test(start) && /^(mime-version|content-type):/im.test(splitPart(start).headers);

function splitPart(part: string): { headers: string; body: string } {
  const gap = /^\r?\n|\n\r?\n/.exec(part);
  if (!gap) return { headers: part, body: "" };
  return { headers: part.slice(0, gap.index), body: part.slice(gap.index + gap[0].length) };
}

/** Cuts at the boundaries of all levels at once, so that parts within parts need no recursion. */
export function partsOfEmail(bytes: Uint8Array): Uint8Array[] {
  const text = strFromU8(bytes, true);
  const declared = text.matchAll(/\bboundary=(?:"([^"\r\n]{1,70})"|([^\s;"]{1,70}))/gi);
  const boundaries = new Set([...declared].map(([, quoted, bare]) => quoted ?? bare));
  const parts: string[] = [];
  let start = 0;
  for (const { 0: line, 1: rest = "", index } of text.matchAll(/^--(.*)\r?\n?/gm)) {
    const boundary = rest.trimEnd();
    if (!boundaries.has(boundary) && !boundaries.has(boundary.replace(/--$/, ""))) continue;
    parts.push(text.slice(start, index));
    start = index + line.length;
  }
  return [...parts, text.slice(start)].map(decodePart).flatMap((body) => (body.trim() ? [strToU8(body, true)] : []));
}

/** Each character of the result stands for one byte. */
function decodePart(part: string): string {
  const { headers, body } = splitPart(part);
  const encoding = /^content-transfer-encoding:\s*([\w-]+)/im.exec(headers)?.[1]?.toLowerCase();
  if (encoding === "base64") {
    const digits = body.replace(/[^A-Za-z\d+/]/g, "");
    return atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
  }
  if (encoding !== "quoted-printable") return body;
  return body.replace(/=(?:\r?\n|([\dA-F]{2}))/gi, (_, code?: string) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : "",
  );
}
