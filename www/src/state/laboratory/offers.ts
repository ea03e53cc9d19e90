/** Edits that the laboratory offers to make with one click. */

import { _withFlows } from "epilab";
import { compile, hasFlows, type ModelShape } from "../../engine/core.ts";
import { areShort, type Job } from "../../engine/job.ts";

export interface OffersInput {
  text: string;
  until: number;
}

export interface Offers {
  /** A guess at the infected states, where the text names none. */
  infected: string[];
  /** The text with flows in place of its equations. */
  asFlows?: string;
}

export const mayHaveOffers = (shape: ModelShape): boolean => shape.infected.length === 0 || !hasFlows(shape);

export const offersJob: Job<OffersInput, Offers> = {
  name: "lab-offers",
  run: ({ text, until }) => ({ infected: compile(text)._guessInfected(), asFlows: _withFlows(text, until) }),
  lateModule: "files",
  mayBeQuick: ({ text }) => areShort(text),
};
