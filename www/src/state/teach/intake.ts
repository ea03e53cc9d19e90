/** Takes files and pasted text into a class: hand-ins, a class list, and the reasons why anything was set aside. */

import { signal } from "@preact/signals";
import type { Job } from "../../engine/job.ts";
import { describeProblem } from "../../engine/problem.ts";
import { runOnce } from "../../engine/workers.ts";
import { type Assignment, titleOf } from "../../formats/assignment.ts";
import { hashOf, type SetAside } from "../../formats/class-entries.ts";
import type { ClassList } from "../../formats/class-list.ts";
import { type Delivery, type Found, findHandIns, refusalBySize, type Source } from "../../formats/hand-in-files.ts";
import { readBytes } from "../../platform/files.ts";
import { t } from "../../platform/language.ts";
import { timeSlicer } from "../../platform/scheduling.ts";
import type { Change, ClassData } from "./class-data.ts";
import { classOf } from "./class-store.ts";
import { Decisions } from "./decisions.ts";
import { handInId } from "./senders.ts";

const MAX_HAND_INS = 10_000;
const MAX_PASTED_LENGTH = 5_000_000;
/** Files go to the worker in lots of about this size, so that they are never all in memory. */
const LOT_BYTES = 5_000_000;

export const findHandInsJob: Job<Delivery[], Found[]> = {
  name: "find-hand-ins",
  run: (deliveries) => deliveries.flatMap(findHandIns),
};

const asideChange = (aside: SetAside): Change => ["aside", hashOf(aside), aside];

export class Intake {
  readonly decisions: Decisions;
  /** How many deliveries are being read. */
  readonly readingCount = signal(0);
  /** How many hand-ins of the last delivery were in the class before it. */
  readonly knownCount = signal(0);
  /** What is pasted but not yet added. */
  readonly pasted = signal("");
  #queue: Promise<unknown>;

  constructor(readonly data: ClassData) {
    this.decisions = new Decisions(data);
    this.#queue = data.loaded;
  }

  addFiles(files: File[]): Promise<void> {
    return this.#inTurn(async () => {
      const found: Found[][] = [];
      let lot: Delivery[] = [];
      let lotBytes = 0;
      for (const file of files) {
        const delivery = await deliveryOf(file);
        lot.push(delivery);
        lotBytes += "bytes" in delivery ? delivery.bytes.length : 0;
        if (lotBytes < LOT_BYTES) continue;
        found.push(await find(lot));
        lot = [];
        lotBytes = 0;
      }
      if (lot.length > 0) found.push(await find(lot));
      return found.flat();
    });
  }

  async addPasted(): Promise<void> {
    const text = this.pasted.peek();
    if (text.trim() === "") return;
    if (text.length > MAX_PASTED_LENGTH) {
      return this.#inTurn(async () => [{ source: {}, refusal: { message: "intake-too-large" } }]);
    }
    this.pasted.value = "";
    await this.#inTurn(() => find([{ text }]));
  }

  clearSetAside(): void {
    void this.data.write(Array.from(this.data.read("aside").keys(), (key): Change => ["aside", key, undefined]));
  }

  /** Deliveries are taken in the order in which they came, since the later class list replaces the earlier. */
  #inTurn(read: () => Promise<Found[]>): Promise<void> {
    this.readingCount.value++;
    const done = this.#queue
      .then(read)
      .then((found) => this.#take(found))
      .finally(() => this.readingCount.value--);
    this.#queue = done.catch(() => {});
    return done;
  }

  async #take(all: Found[]): Promise<void> {
    const kept = this.data.read("hand-in");
    const added = new Set<string>();
    const known = new Set<string>();
    const lists: { source: Source; classList: ClassList }[] = [];
    const changes: Change[] = [];
    const pause = timeSlicer();
    for (const found of all) {
      await pause();
      const { source } = found;
      if ("classList" in found) lists.push(found);
      else if ("refusal" in found) changes.push(asideChange({ source, reason: found.refusal }));
      else if (found.handIn.assignment !== this.data.assignment) {
        const { assignment, name } = found.handIn;
        changes.push(asideChange({ source, reason: { foreign: { assignment, name } } }));
      } else {
        const id = handInId(found);
        if (kept.has(id)) known.add(id);
        else if (added.has(id)) continue;
        else if (kept.size + added.size >= MAX_HAND_INS) {
          changes.push(asideChange({ source, reason: { message: "intake-too-many" } }));
        } else {
          added.add(id);
          changes.push(["hand-in", id, found]);
        }
      }
    }

    // A platform's own list is the one that marks can go back in.
    const chosen = lists.findLast(({ classList }) => classList.form.kind !== "plain") ?? lists.at(-1);
    for (const { source } of lists.filter((each) => each !== chosen)) {
      changes.push(asideChange({ source, reason: { message: "class-list-not-used" } }));
    }
    if (chosen) this.decisions.setList(chosen.classList);
    this.knownCount.value = known.size;
    await this.data.write(changes);
  }
}

async function find(deliveries: Delivery[]): Promise<Found[]> {
  const { output, problem } = await runOnce(findHandInsJob, deliveries);
  if (problem === undefined) return output;
  return deliveries.map((each) => ({ source: "file" in each ? { file: each.file } : {}, refusal: { problem } }));
}

async function deliveryOf(file: File): Promise<Delivery> {
  const refusal = refusalBySize(file.name, file.size);
  const bytes = refusal ? undefined : await readBytes(file);
  return bytes ? { file: file.name, bytes } : { file: file.name, refusal: refusal ?? { message: "file-unreadable" } };
}

/** Reading goes on while the teacher is on another page. */
const intakes = new Map<string, Intake>();

export function intakeFor(assignment: string): Intake {
  const intake = intakes.get(assignment) ?? new Intake(classOf(assignment));
  intakes.set(assignment, intake);
  return intake;
}

export function describeSource({ file = t("marks-pasted"), position }: Source): string {
  return position === undefined ? file : `${file} (${position})`;
}

/** `known` are the teacher's assignments. */
export function describeSetAside({ source, reason }: SetAside, known: Assignment[]): { what: string; why: string } {
  const what = describeSource(source);
  if ("foreign" in reason) {
    const assignment = known.find(({ id }) => id === reason.foreign.assignment);
    const why = assignment ? t("intake-foreign-known", { title: titleOf(assignment) }) : t("intake-foreign");
    return { what: `${what}: ${reason.foreign.name}`, why };
  }
  try {
    const why =
      "problem" in reason ? describeProblem(reason.problem) : t(reason.message, { name: what, most: MAX_HAND_INS });
    return { what, why };
  } catch {
    // Another build of Epilab may have kept a reason that this one has no words for.
    return { what, why: t("intake-none") };
  }
}
