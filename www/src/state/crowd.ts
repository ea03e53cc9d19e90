/** A run as a crowd of dots: the job that asks the core for it, and the dots at any moment. */

import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { _Crowd, _CrowdOptions } from "epilab";
import { compile } from "../engine/core.ts";
import { areShort, type Job } from "../engine/job.ts";
import type { Problem } from "../engine/problem.ts";
import { Analysis } from "./analysis.ts";

/** Under a held slider the crowd is made anew this often, and between the slider's own frames. */
const MOVING_INTERVAL_MS = 100;

export interface CrowdInput extends _CrowdOptions {
  text: string;
  /** `for` is the state whose people need a bed. Their number is given in the model's units, or in people. */
  beds?: { for: string } & ({ units: number } | { people: number });
}

/** All its numbers are in dots. */
export interface Hospital {
  /** The index of the state whose people need a bed. */
  state: number;
  beds: number;
  greatestLoad: number;
  /** The first frame with the greatest load. */
  busiestFrame: number;
}

export interface CrowdData extends _Crowd {
  hospital?: Hospital;
}

export const countAt = ({ counts, states }: _Crowd, frame: number, state: number): number =>
  counts[frame * states.length + state] ?? 0;

function hospitalOf(crowd: _Crowd, asked: NonNullable<CrowdInput["beds"]>): Hospital | undefined {
  const state = crowd.states.indexOf(asked.for);
  const beds = Math.round("units" in asked ? asked.units * crowd.dotsPerUnit : asked.people / crowd.peoplePerDot);
  if (state < 0 || !(beds >= 0 && beds < Infinity)) return undefined;
  const loads = crowd.t.map((_, frame) => countAt(crowd, frame, state));
  const greatestLoad = Math.max(...loads);
  return { state, beds, greatestLoad, busiestFrame: loads.indexOf(greatestLoad) };
}

export const crowdJob: Job<CrowdInput, CrowdData> = {
  name: "crowd",
  run({ text, beds, ...options }) {
    const crowd = compile(text)._crowd(options);
    return { ...crowd, hospital: beds && hospitalOf(crowd, beds) };
  },
  mayBeQuick: ({ text }) => areShort(text),
};

/** Keeps a crowd up to date with some signals. */
export class LiveCrowd {
  readonly #analysis: Analysis<CrowdInput, CrowdData>;
  readonly #stopBeating: () => void;

  readonly data = computed((): CrowdData | undefined => this.#analysis.answer.value?.output);
  readonly problem: ReadonlySignal<Problem | undefined>;

  constructor(inputOf: () => CrowdInput | undefined, isMoving?: ReadonlySignal<boolean>) {
    const beats = signal(0);
    this.#analysis = new Analysis(crowdJob, () => {
      if (!isMoving?.value) return inputOf();
      void beats.value;
      return untracked(inputOf);
    });
    this.problem = this.#analysis.problem;
    this.#stopBeating = effect(() => {
      if (!isMoving?.value) return;
      const timer = setInterval(() => beats.value++, MOVING_INTERVAL_MS);
      return () => clearInterval(timer);
    });
  }

  dispose(): void {
    this.#analysis.dispose();
    this.#stopBeating();
  }
}

/** The last frame that is not after this time. The whole run is shown by its end, or by its hospital's busiest moment. */
export function frameAt({ t, hospital }: CrowdData, time: number | undefined): number {
  if (time === undefined) return hospital?.busiestFrame ?? t.length - 1;
  let low = 0;
  let high = t.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((t[middle] ?? 0) <= time) low = middle;
    else high = middle;
  }
  return low;
}

/** Each dot's state. It goes from frame to frame by making or undoing the changes between them. */
export class Dots {
  readonly #states: Uint8Array;
  #changesMade = 0;

  constructor(readonly crowd: CrowdData) {
    this.#states = Uint8Array.from(crowd.start);
  }

  /** The array is its own, and changes at the next call. */
  at(frame: number): Uint8Array {
    const { changes, changesMade } = this.crowd;
    const wanted = changesMade[frame] ?? 0;
    while (this.#changesMade < wanted) {
      const change = changes[this.#changesMade++] ?? 0;
      this.#states[change >>> 16] = change & 0xff;
    }
    while (this.#changesMade > wanted) {
      const change = changes[--this.#changesMade] ?? 0;
      this.#states[change >>> 16] = (change >>> 8) & 0xff;
    }
    return this.#states;
  }
}
