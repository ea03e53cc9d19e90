/** Finds the hand-ins in files, zips and pasted text, or says why there are none. */

import { _decodeText } from "epilab";
import { type UnzipFileInfo, unzipSync } from "fflate";
import type { Problem } from "../engine/problem.ts";
import { type HandIn, MAX_HAND_IN_BYTES, readHandIns } from "./hand-in.ts";

const MAX_ZIP_BYTES = 30_000_000;
const MAX_UNPACKED_BYTES = 50_000_000;
const MAX_ZIPPED_FILES = 20_000;
/** Folders, and what an operating system adds to a zip. */
const IGNORED_PATH = /\/$|(^|\/)(__MACOSX\/|\.)/;

export interface Source {
  /** Absent for pasted text. */
  file?: string;
  /** From 1, where there are several hand-ins in one text. */
  position?: number;
}

/** `message` is a message's id. */
export type Refusal = { message: string } | { problem: Problem };

export type Found = { source: Source } & ({ handIn: HandIn } | { refusal: Refusal });

/** A file's bytes, pasted text, or a file that was not even read. */
export type Delivery = { file: string; bytes: Uint8Array } | { text: string } | { file: string; refusal: Refusal };

const isZip = (name: string): boolean => /\.zip$/i.test(name);
const refused = (file: string | undefined, message: string): Found => ({ source: { file }, refusal: { message } });

/** Why a file of this size should not be read. */
export function refusalBySize(name: string, size: number): Refusal | undefined {
  if (isZip(name)) return size > MAX_ZIP_BYTES ? { message: "intake-zip-too-large" } : undefined;
  return size > MAX_HAND_IN_BYTES ? { message: "intake-too-large" } : undefined;
}

export function findHandIns(delivery: Delivery): Found[] {
  if ("text" in delivery) return findInText(undefined, delivery.text);
  if ("refusal" in delivery) return [{ source: { file: delivery.file }, refusal: delivery.refusal }];
  const { file, bytes } = delivery;
  return isZip(file) ? findInZip(file, bytes) : findInText(file, _decodeText(bytes));
}

function findInText(file: string | undefined, text: string): Found[] {
  const all = readHandIns(text);
  if (all.length === 0) return [refused(file, "intake-none")];
  return all.map((read, i): Found => {
    const source = { file, position: all.length > 1 ? i + 1 : undefined };
    return read.problem ? { source, refusal: { problem: read.problem } } : { source, handIn: read.output };
  });
}

function findInZip(file: string, bytes: Uint8Array): Found[] {
  const unpacked = unzip(bytes);
  if ("message" in unpacked) return [refused(file, unpacked.message)];
  return [
    ...unpacked.tooLarge.map((name) => refused(name, "intake-too-large")),
    ...Object.entries(unpacked.files).flatMap(([name, content]) => findInText(name, _decodeText(content))),
  ];
}

/** Reads the sizes first, so that nothing too large is ever unpacked. */
function unzip(bytes: Uint8Array): { files: Record<string, Uint8Array>; tooLarge: string[] } | { message: string } {
  const sizeOf = ({ size, originalSize }: UnzipFileInfo): number => Math.max(size, originalSize);
  const isWanted = (entry: UnzipFileInfo): boolean =>
    !IGNORED_PATH.test(entry.name) && sizeOf(entry) <= MAX_HAND_IN_BYTES;
  const tooLarge: string[] = [];
  let count = 0;
  let total = 0;
  const isOverLimit = (): boolean => total > MAX_UNPACKED_BYTES || count > MAX_ZIPPED_FILES;
  const measure = (entry: UnzipFileInfo): boolean => {
    if (IGNORED_PATH.test(entry.name)) return false;
    count++;
    if (isWanted(entry)) total += sizeOf(entry);
    else tooLarge.push(entry.name);
    // Throwing is the only way to stop fflate's walk.
    if (isOverLimit()) throw new RangeError();
    return false;
  };
  try {
    unzipSync(bytes, { filter: measure });
    return { files: unzipSync(bytes, { filter: isWanted }), tooLarge };
  } catch {
    return { message: isOverLimit() ? "intake-zip-too-large" : "intake-bad-zip" };
  }
}
