/** A room's show of hands on one question: a first vote, and perhaps a second after discussion. */

import { signal } from "@preact/signals";
import { isRecord } from "../../formats/json.ts";
import type { Place } from "../../formats/link.ts";
import { load, store } from "../../platform/storage.ts";

/** The hands for each choice. `null` stands for a count that has not been typed. */
export type Vote = (number | null)[];

export const MAX_HANDS = 9999;
const MAX_VOTES = 2;
/** Longer than a class, so that a reload loses nothing, while yesterday's rehearsal is forgotten. */
const VOTES_LAST_MS = 3 * 60 * 60 * 1000;

const isCount = (json: unknown): json is number =>
  typeof json === "number" && Number.isInteger(json) && json >= 0 && json <= MAX_HANDS;

/** Returns `null` for an empty text, and undefined for one that is no count of hands. */
export function readHands(text: string): number | null | undefined {
  const digits = text.trim();
  if (digits === "") return null;
  return /^\d+$/.test(digits) && isCount(Number(digits)) ? Number(digits) : undefined;
}

export const totalOf = (vote: Vote): number => vote.reduce((sum: number, hands) => sum + (hands ?? 0), 0);

/** Each is rounded by itself, so that equal counts show equal percentages. There are none before the first hand. */
export function percentagesOf(vote: Vote): number[] | undefined {
  const total = totalOf(vote);
  return total === 0 ? undefined : vote.map((hands) => Math.round((100 * (hands ?? 0)) / total));
}

export class ShowOfHands {
  readonly votes = signal<Vote[]>([]);
  readonly #key: string;

  constructor(
    { page, step }: Required<Place>,
    readonly choiceCount: number,
  ) {
    this.#key = `votes.${page}.${step}`;
    this.votes.value = this.#read(load(this.#key));
  }

  /** Whether `open` would add a vote. A second needs some hands in the first. */
  get canAdd(): boolean {
    const votes = this.votes.value;
    return votes.length < MAX_VOTES && votes.every((vote) => totalOf(vote) > 0);
  }

  /** Adds a vote if it can. Returns the index of the latest. */
  open(): number {
    if (this.canAdd) this.#keep([...this.votes.value, Array(this.choiceCount).fill(null)]);
    return this.votes.value.length - 1;
  }

  count(round: number, choice: number, hands: number | null): void {
    const changed = (vote: Vote): Vote => vote.map((old, i) => (i === choice ? hands : old));
    this.#keep(this.votes.value.map((vote, i) => (i === round ? changed(vote) : vote)));
  }

  /** Takes away the latest vote. */
  remove(): void {
    this.#keep(this.votes.value.slice(0, -1));
  }

  #keep(votes: Vote[]): void {
    this.votes.value = votes;
    store(this.#key, votes.length > 0 ? { time: Date.now(), votes } : undefined);
  }

  #read(json: unknown): Vote[] {
    if (!isRecord(json) || typeof json.time !== "number" || Date.now() - json.time > VOTES_LAST_MS) return [];
    const isVote = (vote: unknown): vote is Vote =>
      Array.isArray(vote) &&
      vote.length === this.choiceCount &&
      vote.every((hands) => hands === null || isCount(hands));
    return Array.isArray(json.votes) && json.votes.every(isVote) ? json.votes.slice(0, MAX_VOTES) : [];
  }
}
