/** The job behind a `LiveModel`: it checks the reader's text, and solves that or else the last good one. */

import { Model, type Numbers } from "epilab";
import { type ModelShape, shapeOf } from "../engine/core.ts";
import { areShort, type Job } from "../engine/job.ts";
import { attempt, type Problem, toProblem } from "../engine/problem.ts";
import { fixedValues, type Moved, movedFrom, paramsOf } from "./sliders.ts";

/** All that the reader has set. */
export interface ModelSetup {
  text: string;
  /** What is shown instead if `text` cannot be run. The values in `moved` were set for this text, if there is one. */
  lastGoodText?: string;
  moved: Moved;
  /** The values of sliders and ticks that are no parameters of the model. */
  options: Numbers;
}

/** A model whose text has no fault, with the values to run it with. */
export interface ReadyModel {
  shape: ModelShape;
  params: Numbers;
  options: Numbers;
}

/** `fault` is why the run ended early. */
export type Solution = { fault?: Problem };

export interface Solved<S extends Solution> extends ReadyModel {
  solution: S;
}

export interface ModelInput<Request> {
  setup: ModelSetup;
  request: Request;
}

export interface ModelOutput<S extends Solution> {
  problems: Problem[];
  /** Absent if neither text could be run. */
  solved?: Solved<S>;
}

export type ModelJob<Request, S extends Solution> = Job<ModelInput<Request>, ModelOutput<S>>;

/** `solve` works out all that a view shows of a model. It throws a `ModelError` if there is nothing to show. */
export function modelJob<Request, S extends Solution>(
  name: string,
  solve: (model: ReadyModel, request: Request) => S,
): ModelJob<Request, S> {
  const run = ({ setup, request }: ModelInput<Request>): ModelOutput<S> => {
    const solveText = (text: string): Solved<S> => {
      const shape = shapeOf(text);
      const model = { shape, params: paramsOf(shape.declared, movedFor(text, setup)), options: setup.options };
      return { ...model, solution: solve(model, request) };
    };
    const { output: solved, problem } = attempt(() => solveText(setup.text));
    if (solved) return { solved, problems: solved.solution.fault ? [solved.solution.fault] : [] };

    const inText = Model.check(setup.text).map(toProblem);
    const { lastGoodText = setup.text } = setup;
    return {
      problems: inText.length > 0 || problem === undefined ? inText : [problem],
      solved: lastGoodText === setup.text ? undefined : attempt(() => solveText(lastGoodText)).output,
    };
  };
  return { name, run, mayBeQuick: ({ setup }) => areShort(setup.text, setup.lastGoodText) };
}

/** A link's values belong to its last good text. An edited text takes them over only as it would a slider's. */
function movedFor(text: string, { moved, lastGoodText = text }: ModelSetup): Moved {
  const fixed = Object.entries(moved).filter(([, { declared }]) => declared === undefined);
  if (text === lastGoodText || fixed.length === 0) return moved;
  const values = Object.fromEntries(fixed.map(([name, { value }]) => [name, value]));
  const tied = Object.entries(moved).filter(([, { declared }]) => declared !== undefined);
  const before = attempt(() => shapeOf(lastGoodText)).output;
  return { ...Object.fromEntries(tied), ...(before ? movedFrom(before.declared, values) : fixedValues(values)) };
}
