/** The hand-ins for one assignment: the latest of each student, and why any others were set aside. */

import { batch, signal } from "@preact/signals";
import { _studentKey } from "epilab";
import type { Job } from "../../engine/job.ts";
import { describeProblem } from "../../engine/problem.ts";
import { runOnce } from "../../engine/workers.ts";
import { type Assignment, titleOf } from "../../formats/assignment.ts";
import type { HandIn } from "../../formats/hand-in.ts";
import {
  type Delivery,
  type Found,
  findHandIns,
  type Refusal,
  refusalBySize,
  type Source,
} from "../../formats/hand-in-files.ts";
import { readBytes } from "../../platform/files.ts";
import { t } from "../../platform/language.ts";
import { registerUnsavedWork } from "../../platform/unsaved-work.ts";

export const MAX_STUDENTS = 5000;
const MAX_PASTED_LENGTH = 5_000_000;
/** Files go to the worker in lots of about this size, so that they are never all in memory. */
const LOT_BYTES = 5_000_000;

export interface Received {
  source: Source;
  handIn: HandIn;
}

export interface SetAside {
  source: Source;
  reason: Refusal | { foreign: HandIn } | { later: Received };
}

export const findHandInsJob: Job<Delivery[], Found[]> = {
  name: "find-hand-ins",
  run: (deliveries) => deliveries.flatMap(findHandIns),
};

export class Intake {
  /** By the student's key. */
  readonly received = signal<ReadonlyMap<string, Received>>(new Map());
  readonly setAside = signal<readonly SetAside[]>([]);
  /** How many deliveries are being read. */
  readonly readingCount = signal(0);
  /** What is pasted but not yet added. */
  readonly pasted = signal("");
  #queue: Promise<unknown> = Promise.resolve();

  constructor(readonly assignment: string) {}

  addFiles(files: File[]): Promise<void> {
    return this.#inTurn(async () => {
      let lot: Delivery[] = [];
      let lotBytes = 0;
      for (const file of files) {
        const delivery = await deliveryOf(file);
        lot.push(delivery);
        lotBytes += "bytes" in delivery ? delivery.bytes.length : 0;
        if (lotBytes < LOT_BYTES) continue;
        await this.#read(lot);
        lot = [];
        lotBytes = 0;
      }
      if (lot.length > 0) await this.#read(lot);
    });
  }

  async addPasted(): Promise<void> {
    const text = this.pasted.peek();
    if (text.length > MAX_PASTED_LENGTH) return this.#take([{ source: {}, refusal: { message: "intake-too-large" } }]);
    this.pasted.value = "";
    await this.#inTurn(() => this.#read([{ text }]));
  }

  /** Deliveries are taken in the order in which they came, since that decides between duplicates of one time. */
  #inTurn(work: () => Promise<void>): Promise<void> {
    this.readingCount.value++;
    const done = this.#queue.then(work).finally(() => this.readingCount.value--);
    this.#queue = done.catch(() => {});
    return done;
  }

  async #read(deliveries: Delivery[]): Promise<void> {
    const { output, problem } = await runOnce(findHandInsJob, deliveries);
    if (problem === undefined) return this.#take(output);
    this.#take(deliveries.map((each) => ({ source: "file" in each ? { file: each.file } : {}, refusal: { problem } })));
  }

  #take(all: Found[]): void {
    const received = new Map(this.received.peek());
    const setAside = [...this.setAside.peek()];
    for (const found of all) {
      if ("classList" in found) continue;
      const left = "refusal" in found ? { source: found.source, reason: found.refusal } : this.#admit(found, received);
      if (left) setAside.push(left);
    }
    batch(() => {
      this.received.value = received;
      this.setAside.value = setAside;
    });
  }

  /** Returns what has to be set aside: this hand-in, or the one that it replaces. */
  #admit(entry: Received, received: Map<string, Received>): SetAside | undefined {
    const { source, handIn } = entry;
    if (handIn.assignment !== this.assignment) return { source, reason: { foreign: handIn } };
    const key = _studentKey(handIn.name);
    const other = received.get(key);
    if (other && other.handIn.time >= handIn.time) return { source, reason: { later: other } };
    if (!other && received.size === MAX_STUDENTS) return { source, reason: { message: "intake-too-many" } };
    received.set(key, entry);
    return other && { source: other.source, reason: { later: entry } };
  }
}

async function deliveryOf(file: File): Promise<Delivery> {
  const refusal = refusalBySize(file.name, file.size);
  const bytes = refusal ? undefined : await readBytes(file);
  return bytes ? { file: file.name, bytes } : { file: file.name, refusal: refusal ?? { message: "file-unreadable" } };
}

/** Hand-ins stay until the page is closed, and are never stored. */
const intakes = new Map<string, Intake>();

export function intakeFor(assignment: string): Intake {
  if (intakes.size === 0) registerUnsavedWork(() => [...intakes.values()].some((each) => each.received.value.size > 0));
  const intake = intakes.get(assignment) ?? new Intake(assignment);
  intakes.set(assignment, intake);
  return intake;
}

function describeSource({ file = t("marks-pasted"), position }: Source): string {
  return position === undefined ? file : `${file} (${position})`;
}

function describeForeign(handIn: HandIn, known: Assignment[]): string {
  const assignment = known.find(({ id }) => id === handIn.assignment);
  return assignment ? t("intake-foreign-known", { title: titleOf(assignment) }) : t("intake-foreign");
}

/** `known` are the teacher's assignments. */
export function describeSetAside({ source, reason }: SetAside, known: Assignment[]): { what: string; why: string } {
  const what = describeSource(source);
  if ("foreign" in reason)
    return { what: `${what}: ${reason.foreign.name}`, why: describeForeign(reason.foreign, known) };
  if ("problem" in reason) return { what, why: describeProblem(reason.problem) };
  if ("message" in reason) return { what, why: t(reason.message, { name: what, most: MAX_STUDENTS }) };
  const { later } = reason;
  return { what, why: t("intake-duplicate", { name: later.handIn.name, source: describeSource(later.source) }) };
}
