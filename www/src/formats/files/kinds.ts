/** Tells kinds of file apart by their first bytes, since students rename files and systems hide their endings. */

import { strFromU8 } from "fflate";

/** Enough for the headers of an e-mail that has passed through many servers. */
const START_BYTES = 30_000;

/** Each character stands for one byte. */
export const startOf = (bytes: Uint8Array): string => strFromU8(bytes.subarray(0, START_BYTES), true);

/** Word and Excel before 2007, Outlook's messages, and any Office file with a password. */
export const isOldOffice = (start: string): boolean => start.startsWith("\xd0\xcf\x11\xe0");

const hasAny = (start: string, signatures: string[]): boolean => signatures.some((each) => start.startsWith(each));

/** The id of the message for a kind of file that Epilab knows, but cannot read. */
export function unreadableKind(start: string): string | undefined {
  if (start.startsWith("%PDF-")) return "intake-pdf";
  if (isOldOffice(start)) return "intake-old-office";
  if (hasAny(start, ["Rar!\x1a", "7z\xbc\xaf", "\x1f\x8b", "\xfd7zXZ"])) return "intake-other-archive";
  const isPicture =
    hasAny(start, ["\x89PNG", "\xff\xd8\xff", "GIF87a", "GIF89a", "II*\0", "MM\0*"]) ||
    /^(RIFF.{4}WEBP|.{4}ftyp(hei|mif|avif))/s.test(start) ||
    (start.startsWith("BM") && start.startsWith("\0\0\0\0", 6));
  return isPicture ? "intake-picture" : undefined;
}
