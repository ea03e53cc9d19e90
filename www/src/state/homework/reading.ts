/** How an answer was read. The student and the teacher are told the same, and it never says whether it is right. */

import { computed } from "@preact/signals";
import { attemptApart, type Problem } from "../../engine/problem.ts";
import { Analysis } from "../analysis.ts";
import { exerciseFrom, isModelText, type Mark, type Reading } from "./exercise.ts";
import { type MarkInput, markJob, readJob } from "./jobs.ts";

export type Legibility = Reading["legibility"];

/** A design or a model that is read, but whose run fails, is not what its author meant. */
export function withFailedRun(reading: Reading, mark: Mark | undefined): Reading {
  const problem = mark?.problem;
  const hasFailed = mark?.status === "wrong" && problem !== undefined && problem.code !== "model-differs";
  return hasFailed ? { ...reading, legibility: "doubtful", problem } : reading;
}

const faulty = (problem: Problem): Reading => ({ legibility: "faulty", problem, lines: [], text: "", suggestions: [] });

function readLine({ source, variant, answer, language }: MarkInput): Reading {
  const { output, problem } = attemptApart(() => exerciseFrom(source).read(variant, answer, language));
  return problem ? faulty(problem) : output;
}

/** Follows an answer. A line is read on the spot. Model text is compiled and run, which may take a worker. */
export class AnswerReader {
  readonly #inputOf: () => MarkInput | undefined;
  readonly #readings: Analysis<MarkInput, Reading>;
  readonly #runs: Analysis<MarkInput, Mark>;

  readonly #modelText = computed((): MarkInput | undefined => {
    const input = this.#inputOf();
    return input && isModelText(exerciseFrom(input.source).kind) ? input : undefined;
  });

  /** Undefined without an input, and until the present answer has been read. */
  readonly reading = computed((): Reading | undefined => {
    const input = this.#inputOf();
    if (input === undefined) return undefined;
    if (this.#modelText.value === undefined) return readLine(input);
    if (this.#readings.isBusy.value) return undefined;
    const problem = this.#readings.problem.value ?? (this.#runs.isBusy.value ? undefined : this.#runs.problem.value);
    if (problem) return faulty(problem);
    const reading = this.#readings.answer.value?.output;
    return reading && withFailedRun(reading, this.#runs.isBusy.value ? undefined : this.#runs.answer.value?.output);
  });

  constructor(inputOf: () => MarkInput | undefined) {
    this.#inputOf = inputOf;
    this.#readings = new Analysis(readJob, () => this.#modelText.value);
    this.#runs = new Analysis(markJob, () => this.#modelText.value);
  }

  dispose(): void {
    this.#readings.dispose();
    this.#runs.dispose();
  }
}

/** `1,234` is a decimal in Russian, but ambiguous in English. With a point it means the same in both. */
export function forAnyLanguage({ source, variant, answer, language }: MarkInput): string {
  const exercise = exerciseFrom(source);
  if (!answer.includes(",") || isModelText(exercise.kind)) return answer;
  const isReadIn = (tag: string): boolean =>
    readLine({ source, variant, answer, language: tag }).legibility !== "unreadable";
  return isReadIn(language) && !isReadIn("en") ? answer.replace(/(\d),(?=\d)/g, "$1.") : answer;
}
