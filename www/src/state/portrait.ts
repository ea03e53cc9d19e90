/** What a phase plane shows beside its run: equilibria, nullclines, and paths from points that the reader picks. */

import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { _Nullclines, Equilibrium, Numbers } from "epilab";
import { compile } from "../engine/core.ts";
import { type Arrows, arrowPlaces } from "../engine/grid.ts";
import type { Job } from "../engine/job.ts";
import { attempt, type Outcome, type Problem } from "../engine/problem.ts";
import { isSameData } from "../formats/json.ts";
import { Analysis } from "./analysis.ts";

/** More than this would hide the plane, so the oldest goes. */
const MAX_PATHS = 12;

type Pair = [number, number];
export type Path = [x: Float64Array, y: Float64Array];

export interface PlaneInput {
  text: string;
  params: Numbers;
  axes: [across: string, up: string];
  /** The part of the plane that is of interest. */
  ranges: [Pair, Pair];
  /** For how long a path is followed. */
  until: number;
}

export interface Nullclines extends Pick<_Nullclines, "lines" | "others"> {
  /** With the other states taken from the conserved totals. */
  arrows: Arrows;
}

interface PortraitOutput {
  nullclines: Nullclines;
  equilibria: Outcome<Equilibrium[]>;
}

type PathsInput = Omit<PlaneInput, "ranges"> & { points: Pair[] };

/** A chart's axes are rounded outwards, and its nullclines should reach their ends. */
const widened = ([low, high]: Pair): Pair => [low < 0 ? 1.4 * low : low, high + 0.4 * (high - low)];

const portraitJob: Job<PlaneInput, PortraitOutput> = {
  name: "portrait",
  lateModule: "tools",
  run({ text, params, axes: [across, up], ranges }) {
    const [x, y] = arrowPlaces(ranges);
    const options = { params, across, up, x, y, xRange: widened(ranges[0]), yRange: widened(ranges[1]) };
    const { lines, others, rates } = compile(text)._nullclines(options);
    return {
      nullclines: { lines, others, arrows: lines.length > 0 ? [x, y, ...rates] : [] },
      equilibria: attempt(() => compile(text).equilibria({ params })),
    };
  },
};

const pathsJob: Job<PathsInput, Outcome<Path>[]> = {
  name: "paths",
  lateModule: "tools",
  run: ({ text, params, until, points, axes: [across, up] }) =>
    points.map((point) => attempt(() => compile(text)._pathFrom({ params, across, up, point, until }))),
};

export type EquilibriaInput = Pick<PlaneInput, "text" | "params">;

export const equilibriaJob: Job<EquilibriaInput, Equilibrium[]> = {
  name: "equilibria",
  lateModule: "tools",
  run: ({ text, params }) => compile(text).equilibria({ params }),
};

export const PORTRAIT_JOBS = [portraitJob, pathsJob, equilibriaJob];

/** It is computed in a worker, so that a slider's own picture never waits for it. */
export class Portrait {
  readonly #input: ReadonlySignal<PlaneInput | undefined>;
  readonly #picked = signal<{ axes: string[]; points: Pair[] }>({ axes: [], points: [] });
  readonly #portrait: Analysis<PlaneInput, PortraitOutput>;
  readonly #paths: Analysis<PathsInput, Outcome<Path>[]>;

  readonly axes = computed(() => this.#input.value?.axes);
  readonly equilibria = computed((): Equilibrium[] | undefined => this.#outputOf(this.#portrait)?.equilibria.output);
  /** Why the model has no equilibria to show. */
  readonly problem = computed(
    (): Problem | undefined => this.#portrait.problem.value ?? this.#outputOf(this.#portrait)?.equilibria.problem,
  );
  readonly nullclines = computed((): Nullclines | undefined => this.#outputOf(this.#portrait)?.nullclines);
  /** The picked points belong to one pair of axes, and outlast a change of the model. */
  readonly points = computed((): Pair[] =>
    isSameData(this.#picked.value.axes, this.axes.value) ? this.#picked.value.points : [],
  );
  readonly paths = computed((): Path[] =>
    (this.#outputOf(this.#paths) ?? []).flatMap(({ output }) => (output ? [output] : [])),
  );
  /** Why the point that was picked last has no path. */
  readonly pathProblem = computed(
    (): Problem | undefined => this.#paths.problem.value ?? this.#outputOf(this.#paths)?.at(-1)?.problem,
  );

  constructor(inputOf: () => PlaneInput | undefined) {
    const input = computed(inputOf);
    this.#input = input;
    this.#portrait = new Analysis(portraitJob, () => input.value);
    this.#paths = new Analysis(pathsJob, () =>
      this.points.value.length > 0 ? input.value && { ...input.value, points: this.points.value } : undefined,
    );
  }

  dispose(): void {
    for (const analysis of [this.#portrait, this.#paths]) analysis.dispose();
  }

  addPath(point: Pair): void {
    this.#picked.value = { axes: this.axes.peek() ?? [], points: [...this.points.peek(), point].slice(-MAX_PATHS) };
  }

  clearPaths(): void {
    this.#picked.value = { axes: [], points: [] };
  }

  /** An answer for a slider's earlier value stands in until the next, but not one for another text or plane. */
  #outputOf<Input extends PathsInput | PlaneInput, Output>(analysis: Analysis<Input, Output>): Output | undefined {
    const answer = analysis.answer.value;
    const { text, axes } = this.#input.value ?? {};
    const isOfPlane = answer?.input.text === text && isSameData(answer?.input.axes, axes);
    return isOfPlane ? answer?.output : undefined;
  }
}
