/** Takes in hand-ins from files, zips and pasted text, and says why it sets any aside. */

import { _studentKey } from "epilab";
import { unzipSync } from "fflate";
import { type HandIn, MOST_HAND_IN_BYTES, readHandIns } from "../classroom/hand-in.ts";
import { decode } from "../files.ts";
import { t } from "../i18n.ts";
import { inWords } from "../problems.ts";

const [MOST_ZIP_BYTES, MOST_UNPACKED_BYTES, MOST_STUDENTS] = [30_000_000, 50_000_000, 5000];
/** Milliseconds of work after which the page gets a turn. */
const TURN = 30;

export interface SetAside {
  source: string;
  reason: string;
}

export class Intake {
  /** By the student's key. */
  readonly handIns = new Map<string, { source: string; handIn: HandIn }>();
  readonly setAside: SetAside[] = [];
  #since = 0;

  constructor(readonly assignment: string) {}

  addText(source: string, text: string): void {
    const all = readHandIns(text);
    if (all.length === 0) this.setAside.push({ source, reason: t("intake-none") });
    for (const [i, found] of all.entries()) {
      const where = all.length > 1 ? `${source} (${i + 1})` : source;
      if (found instanceof Error) this.setAside.push({ source: where, reason: inWords(found) });
      else if (found.assignment !== this.assignment)
        this.setAside.push({ source: `${where}: ${found.name}`, reason: t("intake-foreign") });
      else this.#keep({ source: where, handIn: found });
    }
  }

  async addFiles(files: File[]): Promise<void> {
    for (const file of files) {
      const isZip = /\.zip$/i.test(file.name);
      if (file.size > (isZip ? MOST_ZIP_BYTES : MOST_HAND_IN_BYTES)) {
        this.setAside.push({ source: file.name, reason: t(isZip ? "intake-zip-too-large" : "intake-too-large") });
        continue;
      }
      const bytes = await file.arrayBuffer().then(
        (buffer) => new Uint8Array(buffer),
        () => undefined,
      );
      if (bytes === undefined)
        this.setAside.push({ source: file.name, reason: t("file-unreadable", { name: file.name }) });
      for (const [name, content] of bytes === undefined
        ? []
        : isZip
          ? this.#unzip(file.name, bytes)
          : [[file.name, bytes] as const]) {
        this.addText(name, decode(content));
        if (performance.now() - this.#since < TURN) continue;
        await new Promise((resolve) => setTimeout(resolve));
        this.#since = performance.now();
      }
    }
  }

  /** Reads the sizes first, so that nothing too large is ever unpacked. */
  #unzip(source: string, bytes: Uint8Array): (readonly [string, Uint8Array])[] {
    const wanted = new Set<string>();
    let total = 0;
    try {
      const note = ({ name, size, originalSize }: { name: string; size: number; originalSize: number }): boolean => {
        if (/\/$|(^|\/)(__MACOSX\/|\.)/.test(name)) return false;
        if (Math.max(size, originalSize) > MOST_HAND_IN_BYTES)
          this.setAside.push({ source: name, reason: t("intake-too-large") });
        else wanted.add(name);
        total += wanted.has(name) ? Math.max(size, originalSize) : 0;
        if (total > MOST_UNPACKED_BYTES || wanted.size + this.setAside.length > 4 * MOST_STUDENTS)
          throw new RangeError("intake-zip-too-large");
        return false;
      };
      unzipSync(bytes, { filter: note });
      return Object.entries(unzipSync(bytes, { filter: ({ name }) => wanted.has(name) }));
    } catch (error) {
      this.setAside.push({
        source,
        reason: t(
          error instanceof Error && error.message === "intake-zip-too-large" ? error.message : "intake-bad-zip",
        ),
      });
      return [];
    }
  }

  #keep(entry: { source: string; handIn: HandIn }): void {
    const key = _studentKey(entry.handIn.name);
    const other = this.handIns.get(key);
    if (other === undefined && this.handIns.size === MOST_STUDENTS) {
      this.setAside.push({ source: entry.source, reason: t("intake-too-many", { most: MOST_STUDENTS }) });
      return;
    }
    const [earlier, later] = other && other.handIn.time >= entry.handIn.time ? [entry, other] : [other, entry];
    this.handIns.set(key, later);
    if (earlier)
      this.setAside.push({
        source: earlier.source,
        reason: t("intake-duplicate", { name: later.handIn.name, source: later.source }),
      });
  }
}
