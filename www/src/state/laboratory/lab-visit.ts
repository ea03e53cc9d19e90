/** One visit to the laboratory: which model the address stands for, and the draft that keeps the reader's changes. */

import { type ReadonlySignal, signal } from "@preact/signals";
import { type Draft, type LabState, readDraft, readLabState } from "../../formats/lab-state.ts";
import { addressOf, LAB, type Link, readLink } from "../../formats/link.ts";
import type { Visit } from "../../platform/history.ts";
import { listDrafts, nextDraft, storeDraft } from "./drafts.ts";
import { galleryState, isInGallery } from "./gallery.ts";
import { Laboratory } from "./laboratory.ts";
import { sampleAt, sampleSettings } from "./samples.ts";

const ADDRESS = addressOf({ page: LAB });
const STARTING_MODEL = "starter";

interface Arrival {
  state: LabState;
  /** A link or a model of the gallery becomes a draft only once the reader changes it. */
  draft?: Draft;
  /** The id of a message that says what is wrong with the address. */
  warning?: string;
}

function linkedState({ state, step }: Link): LabState | undefined {
  if (state !== undefined) return readLabState(state);
  const sample = sampleAt(step);
  if (sample) return { ...galleryState(STARTING_MODEL), open: ["data"], ...sampleSettings(sample) };
  return step !== undefined && isInGallery(step) ? galleryState(step) : undefined;
}

function arrive(visit: Visit): Arrival {
  const own = readDraft(visit.state.draft);
  if (own) return { state: own.state, draft: own };

  const link = readLink(visit.hash);
  const linked = linkedState(link);
  if (linked && !link.problem) return { state: linked };

  const [latest] = listDrafts();
  const whyNotLinked = link.state === undefined ? "link-unknown" : "link-damaged";
  const warning = link.problem ?? (link.step === undefined ? undefined : whyNotLinked);
  return { state: latest?.state ?? galleryState(STARTING_MODEL), draft: latest, warning };
}

export class LabVisit {
  readonly #visit: Visit;
  readonly #lastSaving = signal<{ isStored: boolean } | undefined>(undefined);
  #draft: Draft | undefined;

  readonly lab: Laboratory;
  readonly warning: string | undefined;
  /** Whether the address is that of a sample table, which the page should then bring into sight. */
  readonly isOfSample: boolean;
  /** Undefined until the reader has changed something. */
  readonly lastSaving: ReadonlySignal<{ isStored: boolean } | undefined> = this.#lastSaving;

  constructor(visit: Visit) {
    const { state, draft, warning } = arrive(visit);
    this.#visit = visit;
    this.#draft = draft;
    this.warning = warning;
    this.isOfSample = draft === undefined && sampleAt(readLink(visit.hash).step) !== undefined;
    this.lab = new Laboratory(state, () => this.#save());
  }

  dispose(): void {
    this.lab.dispose();
  }

  openDraft(draft: Draft): void {
    this.#visit.owner.open(ADDRESS, { draft });
  }

  /** Starts a new draft, and leaves the present one as it is. */
  openState(state: LabState): void {
    const draft = nextDraft(undefined, state);
    storeDraft(draft);
    this.openDraft(draft);
  }

  /** The history's entry holds the draft too: a reload then finds this tab's own work, even where storage is blocked. */
  #save(): void {
    const draft = nextDraft(this.#draft, this.lab.state);
    this.#draft = draft;
    this.#lastSaving.value = { isStored: storeDraft(draft) };
    this.#visit.replace({ draft }, ADDRESS);
  }
}
