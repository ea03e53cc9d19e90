/**
 * Reads a zip from its directory (PKWARE's APPNOTE, section 4.3). fflate's own reader gives up on the whole archive
 * for one locked or damaged file, and goes on inflating past the size that a header claims.
 */

import { Inflate } from "fflate";

const FILE_HEADER = 0x04034b50;
const DIRECTORY_ENTRY = 0x02014b50;
const DIRECTORY_END = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_FIELD = 0x0001;
const UNICODE_NAME_FIELD = 0x7075;
const IS_IN_ZIP64_FIELD = 0xffffffff;
const END_LENGTH = 22;
const MAX_COMMENT_LENGTH = 0xffff;
const STORED = 0;
const DEFLATED = 8;
/** Deflate packs at most 1,032 to 1, so a false header is noticed within about 4 MB. */
const INFLATE_STEP_BYTES = 4096;

/** Why a file cannot be read. Its `message` is a message's id. */
export class FileRefused extends Error {}

/** How much may still be unpacked. What a part spends is also gone from the whole. */
export class Allowance {
  constructor(
    public bytes: number,
    public files: number,
    readonly whole?: Allowance,
  ) {}

  /** Throws, and takes nothing, if there is not that much left. */
  spend(bytes: number, files: number): void {
    if (bytes > this.bytes || files > this.files) {
      throw new FileRefused(this.whole ? "intake-inner-zip-too-large" : "intake-zip-too-large");
    }
    this.whole?.spend(bytes, files);
    this.bytes -= bytes;
    this.files -= files;
  }
}

export interface ZipEntry {
  /** With `/` between folders. */
  name: string;
  /** The larger of its packed and its unpacked size. */
  size: number;
  /** The caller has spent `size`. Work past that, which a false header causes, is taken from `allowance`. */
  unpack(allowance: Allowance): Uint8Array;
}

export const isZip = ([p, k, third, fourth]: Uint8Array): boolean =>
  p === 0x50 && k === 0x4b && (third === 3 || third === 5 || third === 7) && fourth === third + 1;

const damaged = (): FileRefused => new FileRefused("intake-bad-zip");

/** The files of an archive, of which nothing is unpacked yet. */
export function listZip(bytes: Uint8Array, maxEntries: number): ZipEntry[] {
  try {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const { count, start } = findDirectory(view);
    if (count > maxEntries) throw new FileRefused("intake-zip-too-large");
    let position = start;
    return Array.from({ length: count }, () => {
      const { entry, end } = readEntry(bytes, view, position);
      position = end;
      return entry;
    });
  } catch (thrown) {
    // A DataView throws this for any offset that points outside the file.
    throw thrown instanceof RangeError ? damaged() : thrown;
  }
}

const uint64 = (view: DataView, at: number): number =>
  view.getUint32(at, true) + 2 ** 32 * view.getUint32(at + 4, true);

function findDirectory(view: DataView): { count: number; start: number } {
  let end = view.byteLength - END_LENGTH;
  while (view.getUint32(end, true) !== DIRECTORY_END) {
    if (view.byteLength - --end > END_LENGTH + MAX_COMMENT_LENGTH) throw damaged();
  }
  if (end < 20 || view.getUint32(end - 20, true) !== ZIP64_LOCATOR) {
    return { count: view.getUint16(end + 10, true), start: view.getUint32(end + 16, true) };
  }
  const end64 = uint64(view, end - 12);
  return { count: uint64(view, end64 + 32), start: uint64(view, end64 + 48) };
}

function readEntry(bytes: Uint8Array, view: DataView, at: number): { entry: ZipEntry; end: number } {
  if (view.getUint32(at, true) !== DIRECTORY_ENTRY) throw damaged();
  const isLocked = (view.getUint16(at + 8, true) & 1) === 1;
  const method = view.getUint16(at + 10, true);
  const nameEnd = at + 46 + view.getUint16(at + 28, true);
  const fieldsEnd = nameEnd + view.getUint16(at + 30, true);
  let name = bytes.subarray(at + 46, nameEnd);
  let numbers = [24, 20, 42].map((offset) => view.getUint32(at + offset, true));
  for (let field = nameEnd; field + 4 <= fieldsEnd; ) {
    const kind = view.getUint16(field, true);
    const end = field + 4 + view.getUint16(field + 2, true);
    let taken = 0;
    const widened = (number: number): number =>
      number === IS_IN_ZIP64_FIELD ? uint64(view, field + 4 + 8 * taken++) : number;
    if (kind === ZIP64_FIELD) numbers = numbers.map(widened);
    if (kind === UNICODE_NAME_FIELD && end > field + 9) name = bytes.subarray(field + 9, end);
    field = end;
  }
  const [size = 0, packedSize = 0, header = 0] = numbers;

  const unpack = (allowance: Allowance): Uint8Array => {
    if (isLocked) throw new FileRefused("intake-locked-zip");
    if (header + 30 > bytes.length || view.getUint32(header, true) !== FILE_HEADER) throw damaged();
    const start = header + 30 + view.getUint16(header + 26, true) + view.getUint16(header + 28, true);
    const packed = bytes.subarray(start, start + packedSize);
    if (method === STORED || packedSize === 0) return packed;
    if (method === DEFLATED) return inflate(packed, size, allowance);
    throw new FileRefused("intake-other-archive");
  };
  const entry = { name: decodeName(name).replaceAll("\\", "/").normalize(), size: Math.max(size, packedSize), unpack };
  return { entry, end: fieldsEnd + view.getUint16(at + 32, true) };
}

function inflate(packed: Uint8Array, size: number, allowance: Allowance): Uint8Array {
  // Once false headers have used the allowance up, no further one may be tried.
  allowance.spend(0, 0);
  const unpacked = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((chunk) => {
    if (length + chunk.length <= size) unpacked.set(chunk, length);
    length += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length && length <= size; at += INFLATE_STEP_BYTES) {
      const end = at + INFLATE_STEP_BYTES;
      stream.push(packed.subarray(at, end), end >= packed.length);
    }
  } catch {
    // How much fflate inflated before it met the damage is not known, so the worst is assumed.
    length = size + 1032 * Math.min(packed.length, INFLATE_STEP_BYTES);
  }
  if (length === size) return unpacked;
  for (let each: Allowance | undefined = allowance; each; each = each.whole) each.bytes -= Math.max(0, length - size);
  throw damaged();
}

/** macOS writes UTF-8 without saying so. Windows writes code page 866, and a few programs 1251. */
function decodeName(bytes: Uint8Array): string {
  const name = new TextDecoder().decode(bytes);
  if (!name.includes("\ufffd")) return name;
  const [dos = "", windows = ""] = ["ibm866", "windows-1251"].map((label) => new TextDecoder(label).decode(bytes));
  const letterCount = (text: string): number => text.replace(/[^а-яёіїє]/gi, "").length;
  return letterCount(windows) > letterCount(dos) ? windows : dos;
}
