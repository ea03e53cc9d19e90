/** Finds the hand-ins in files, documents, archives and pasted text, or says why there are none. */

import { _decodeText } from "epilab";
import { strFromU8 } from "fflate";
import type { Problem } from "../engine/problem.ts";
import { type ClassList, readClassList, recogniseClassList } from "./class-list.ts";
import { isEmail, partsOfEmail } from "./files/email.ts";
import { isOldOffice, startOf, unreadableKind } from "./files/kinds.ts";
import { visibleText } from "./files/markup.ts";
import { type Participant, participantIn } from "./files/participant.ts";
import { rtfText } from "./files/rtf.ts";
import { Allowance, FileRefused, isZip, listZip, type ZipEntry } from "./files/zip.ts";
import { type HandIn, MAX_HAND_IN_BYTES, readHandIns } from "./hand-in.ts";

export type { Participant };

const MAX_DROPPED_BYTES = 100_000_000;
/** For all that one dropped file holds, at every depth. */
const MAX_UNPACKED_BYTES = 200_000_000;
const MAX_FILES = 20_000;
/** For each archive within the dropped one, so that no student's file can keep the others' from being read. */
const MAX_INNER_UNPACKED_BYTES = 50_000_000;
const MAX_INNER_FILES = 10_000;
/** For a document, with its pictures, and for any file in an archive. */
const MAX_FILE_BYTES = 20_000_000;
/** Archives and e-mails within each other. A document is not counted. */
const MAX_DEPTH = 4;

/** Folders, and what an operating system or Word adds to a zip. */
const IGNORED_PATH = /\/$|(^|\/)(__MACOSX\/|\.[^./]|~\$|Thumbs\.db$|desktop\.ini$)/i;
/** The parts with the text of a docx, an xlsx, a pptx and LibreOffice's documents. */
const TEXT_PART = /^(word\/document\d*|xl\/(sharedStrings|worksheets\/\w+)|ppt\/slides\/\w+|content)\.xml$/;

export interface Source {
  /** Absent for pasted text. */
  file?: string;
  /** From 1, where there are several hand-ins in one text. */
  position?: number;
  /** Who gave this file to the learning platform. */
  participant?: Participant;
}

/** `message` is a message's id. */
export type Refusal = { message: string } | { problem: Problem };

export type Found = { source: Source } & ({ handIn: HandIn } | { refusal: Refusal } | { classList: ClassList });

/** A file's bytes, pasted text, or a file that was not even read. */
export type Delivery = { file: string; bytes: Uint8Array } | { text: string } | { file: string; refusal: Refusal };

/** Where a file lies. */
interface Place {
  source: Source;
  /** How many archives are around it. */
  depth: number;
  allowance: Allowance;
}

const refused = (source: Source, message: string): Found[] => [{ source, refusal: { message } }];
const isNothing = (found: Found): boolean =>
  "refusal" in found && "message" in found.refusal && found.refusal.message === "intake-none";

/** Why a file of this size should not be read. Only its content tells whether a smaller one is too large. */
export function refusalBySize(name: string, size: number): Refusal | undefined {
  if (size <= MAX_DROPPED_BYTES) return undefined;
  return { message: /\.zip$/i.test(name) ? "intake-zip-too-large" : "intake-too-large" };
}

export function findHandIns(delivery: Delivery): Found[] {
  if ("text" in delivery) {
    const source = { file: undefined };
    return orClassList(source, delivery.text, findInText(source, delivery.text));
  }
  const source = sourceOf(delivery.file, participantIn(delivery.file));
  if ("refusal" in delivery) return [{ source, refusal: delivery.refusal }];
  const { bytes } = delivery;
  const place = { source, depth: 0, allowance: new Allowance(MAX_UNPACKED_BYTES, MAX_FILES) };
  const found = orRefusal(source, () => findInFile(place, bytes));
  // What a student gave must never replace the teacher's list.
  return source.participant ? found : orClassList(source, bytes, found);
}

const sourceOf = (file: string, participant: Participant | undefined): Source =>
  participant ? { file, participant } : { file };

function orRefusal(source: Source, find: () => Found[]): Found[] {
  try {
    return find();
  } catch (thrown) {
    if (thrown instanceof FileRefused) return refused(source, thrown.message);
    throw thrown;
  }
}

/** A table with hand-ins in its cells, as from an online form, is not a class list, unless it is Moodle's worksheet. */
function orClassList(source: Source, content: Uint8Array | string, found: Found[]): Found[] {
  const name = source.file ?? "";
  const hasHandIns = found.some((each) => !("refusal" in each && "message" in each.refusal));
  const classList = recogniseClassList(name, content);
  if (classList?.form.kind === "moodle") return [{ source, classList }, ...findInWorksheet(source, classList)];
  if (hasHandIns) return found;
  if (classList) return [{ source, classList }];
  const isTable = /\.(csv|tsv|xlsx?|ods)$/i.test(name);
  return isTable ? [{ source, ...readClassList(name, content) }] : found;
}

/** The worksheet has a column with each student's online text. */
function findInWorksheet({ file }: Source, { students, rows, studentRows }: ClassList): Found[] {
  return students.flatMap(({ name, participant }, i) => {
    const source = sourceOf(`${file}: ${name}`, participant === undefined ? undefined : { id: participant, name });
    const text = rows[studentRows[i] ?? -1]?.join("\n") ?? "";
    return findInText(source, text).filter((each) => !isNothing(each));
  });
}

function findInFile(place: Place, bytes: Uint8Array): Found[] {
  const { source } = place;
  if (isZip(bytes)) return findInZip(place, listZip(bytes, 2 * MAX_FILES));
  const start = startOf(bytes);
  const unreadable = unreadableKind(start);
  if (bytes.length > MAX_FILE_BYTES) return refused(source, unreadable ?? "intake-too-large");
  if (unreadable) {
    // These often keep their text in one piece, with one byte or two for each character.
    const found = isOldOffice(start) ? findInText(source, strFromU8(bytes, true).replaceAll("\0", "")) : [];
    const sound = withoutCopies(found.filter((each) => "handIn" in each));
    return sound.length > 0 ? sound : refused(source, unreadable);
  }
  if (start.startsWith("{\\rtf")) return findInText(source, rtfText(strFromU8(bytes, true)));
  if (isEmail(start)) return findInEmail(place, partsOfEmail(bytes));

  const text = _decodeText(bytes);
  const found = findInText(source, text.trimStart().startsWith("<") ? visibleText(text) : text);
  if (!found.every(isNothing)) return found;
  if (/\.zip$/i.test(source.file ?? "")) return refused(source, "intake-bad-zip");
  return bytes.length > MAX_HAND_IN_BYTES ? refused(source, "intake-too-large") : found;
}

function findInText(source: Source, text: string): Found[] {
  if (text.split("[EPILAB", MAX_FILES + 2).length > MAX_FILES + 1) return refused(source, "intake-too-large");
  const all = readHandIns(text);
  if (all.length === 0) return refused(source, "intake-none");
  return all.map((read, i): Found => {
    const numbered = { ...source, position: all.length > 1 ? i + 1 : undefined };
    return read.problem
      ? { source: numbered, refusal: { problem: read.problem } }
      : { source: numbered, handIn: read.output };
  });
}

const totalSize = (entries: ZipEntry[]): number => entries.reduce((sum, { size }) => sum + size, 0);

/** The allowance for what is in this archive or e-mail. */
function enter({ depth, allowance }: Place): Allowance {
  if (depth >= MAX_DEPTH) throw new FileRefused("intake-too-deep");
  return depth === 0 ? allowance : new Allowance(MAX_INNER_UNPACKED_BYTES, MAX_INNER_FILES, allowance);
}

/** Spends the sizes first, so that an archive that is too large is refused before any of it is unpacked. */
function findInZip(place: Place, all: ZipEntry[]): Found[] {
  const isDocument = all.some(({ name }) => name === "[Content_Types].xml" || name === "META-INF/manifest.xml");
  const textParts = all.filter(({ name }) => TEXT_PART.test(name));
  if (isDocument || textParts.some(({ name }) => name.includes("/"))) return findInDocument(place, textParts);

  const { source, depth } = place;
  const allowance = enter(place);
  const entries = all.filter(({ name }) => !IGNORED_PATH.test(name));
  allowance.spend(totalSize(entries.filter(({ size }) => size <= MAX_FILE_BYTES)), entries.length);
  if (entries.length === 0) return refused(source, "intake-none");
  return entries.flatMap((entry) => {
    const path = depth === 0 ? entry.name : `${source.file}/${entry.name}`;
    const inner = sourceOf(path, source.participant ?? participantIn(entry.name, source.file));
    if (entry.size > MAX_FILE_BYTES) return refused(inner, "intake-too-large");
    return orRefusal(inner, () => findInFile({ source: inner, depth: depth + 1, allowance }, entry.unpack(allowance)));
  });
}

function findInDocument({ source, allowance }: Place, parts: ZipEntry[]): Found[] {
  if (totalSize(parts) > MAX_FILE_BYTES) return refused(source, "intake-too-large");
  allowance.spend(totalSize(parts), 0);
  return findInText(source, parts.map((part) => visibleText(strFromU8(part.unpack(allowance)))).join("\n"));
}

function findInEmail(place: Place, parts: Uint8Array[]): Found[] {
  const { source, depth } = place;
  const allowance = enter(place);
  allowance.spend(0, parts.length);
  const found = parts
    .flatMap((part) => orRefusal(source, () => findInFile({ source, depth: depth + 1, allowance }, part)))
    .filter((each) => !isNothing(each));
  // Beside a hand-in, a picture is likely to be the logo under a signature.
  const read = found.filter((each) => !("refusal" in each && "message" in each.refusal));
  if (read.length > 0) return withoutCopies(read);
  return found.length > 0 ? found.slice(0, 1) : refused(source, "intake-none");
}

/** An e-mail holds its text twice: plain, and as HTML. */
const withoutCopies = (all: Found[]): Found[] => [
  ...new Map(all.map((found) => [JSON.stringify({ ...found, source: found.source.participant }), found])).values(),
];
