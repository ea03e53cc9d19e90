/** What an exercise computes. Both a teacher's exercise and a student's answer may be a model of any cost. */

import { areShort, type Job } from "../../engine/job.ts";
import { modelJob, type ReadyModel } from "../model-job.ts";
import { runToShow, type ShownRun } from "../run-length.ts";
import { type ExerciseSource, exerciseFrom, type Mark, type Reading, type Sheet, type VariantId } from "./exercise.ts";

/** An exercise's `until` leaves room for a whole epidemic. Where there is none, this share of it is shown. */
const SHARE_WITHOUT_EPIDEMIC = 0.1;

export interface SheetInput {
  source: ExerciseSource;
  variant: VariantId;
}

export interface MarkInput extends SheetInput {
  answer: string;
  /** The language that the answer was typed in. */
  language: string;
}

export type FigureRequest = Pick<Sheet, "until" | "readouts">;

export const sheetJob: Job<SheetInput, Sheet> = {
  name: "exercise-sheet",
  run: ({ source, variant }) => exerciseFrom(source).plainSheet(variant),
  mayBeQuick: () => true,
};

export const markJob: Job<MarkInput, Mark> = {
  name: "exercise-mark",
  run: ({ source, variant, answer, language }) => exerciseFrom(source).plainMark(variant, answer, language),
  mayBeQuick: ({ answer }) => areShort(answer),
};

export const readJob: Job<MarkInput, Reading> = {
  name: "exercise-read",
  run: ({ source, variant, answer, language }) => exerciseFrom(source).read(variant, answer, language),
  mayBeQuick: ({ answer }) => areShort(answer),
};

function solveFigure({ shape, params }: ReadyModel, { until, readouts }: FigureRequest): ShownRun {
  const options = { params, measures: readouts };
  const shown = runToShow(shape.text, options, { span: until });
  if (!shown.stopsAtOnce) return shown;
  return { ...runToShow(shape.text, options, { span: until * SHARE_WITHOUT_EPIDEMIC }), stopsAtOnce: true };
}

export const figureJob = modelJob("exercise-figure", solveFigure);

export const HOMEWORK_JOBS = [sheetJob, markJob, readJob, figureJob];
