/**
 * A class's answers to a design exercise, made comparable and anonymous.
 *
 * A rule is written for its author's numbers, and would fail on anybody else's through no fault of its own. So each runs
 * on its author's numbers, and is measured against the exercise's example on those same numbers.
 */

import { _tokens } from "epilab";
import { compile, shapeOf } from "../../engine/core.ts";
import type { Job } from "../../engine/job.ts";
import { attemptApart } from "../../engine/problem.ts";
import type { HandIn } from "../../formats/hand-in.ts";
import { type Exercise, type ExerciseSource, exerciseFrom, type Sheet } from "../homework/exercise.ts";
import { runToShow, type ShownRun } from "../run-length.ts";
import { countingJob } from "./task.ts";

/** Past so many times the example, a scale is logarithmic: a rule that locks down for ever would crowd all others. */
const MAX_LINEAR = 4;
/** A logarithmic scale has no 0, so whatever is less than this stands here. */
export const LOG_FLOOR = 0.1;

export interface Rule {
  /** Without its comments. */
  text: string;
  /** The variant that it was written for. */
  sheet: Pick<Sheet, "question" | "limits" | "model" | "until" | "curves">;
  keptLimits: boolean[];
  /** For each of the class's measures: this rule's value, and the example's. */
  values: number[];
  exampleValues: number[];
}

export interface ClassRules {
  /** Formulas about a run. */
  measures: string[];
  /** Two of them, by index, to draw at first: across, and up. */
  axes: [number, number];
  /** In an order that depends on nothing but the rules. */
  rules: Rule[];
  /** How many answers are empty, or cannot be read or run. */
  leftOut: number;
}

export const keepsLimits = ({ keptLimits }: Rule): boolean => keptLimits.every(Boolean);

/** A student may have signed a comment. */
const withoutComments = (text: string): string =>
  text
    .split(/\r\n?|[\n\u2028]/)
    .map((line) => line.slice(0, _tokens(line).find(({ kind }) => kind === "comment")?.from).trimEnd())
    .filter(Boolean)
    .join("\n");

const namesIn = (text: string): string[] =>
  text.split("\n").flatMap((line) => _tokens(line).map(({ from, to }) => line.slice(from, to)));

const modelWith = (rule: string, { model }: Pick<Sheet, "model">): string => `${rule}\n${model}`;

/** The exercise's own readouts, the time that its switches are on, which is a rule's usual price, and its curves. */
function measuresOf(sheet: Sheet): Pick<ClassRules, "measures" | "axes"> {
  const { switches, states } = shapeOf(modelWith(sheet.rightAnswer, sheet));
  // A switch that only the example's own lines use may be missing from a student's rule.
  const isGiven = (name: string): boolean => namesIn(sheet.model).includes(name);
  const prices = switches.filter(isGiven).map((name) => `time_on(${name})`);
  const curves = sheet.curves.length > 0 ? sheet.curves : states;
  const ofCurves = curves.flatMap((name) => [`peak(${name})`, `final(${name})`]);
  const measures = [...new Set([...sheet.readouts, ...prices, ...ofCurves])];
  const price = measures.indexOf(prices[0] ?? "");
  return { measures, axes: price === 0 ? [0, 1] : [Math.max(price, 1), 0] };
}

function measured(rule: string, sheet: Sheet, measures: string[]): number[] {
  const run = compile(modelWith(rule, sheet)).simulate({ until: sheet.until, measures });
  return measures.map((measure) => run.measures[measure] ?? Number.NaN);
}

export const classRulesJob = countingJob(
  "class-rules",
  ({ source, handIns }: { source: ExerciseSource; handIns: HandIn[] }, step): ClassRules => {
    const exercise = exerciseFrom(source);
    const measuresFor = ({ assignment = "", name = "" }: Partial<HandIn> = {}) =>
      measuresOf(exercise.plainSheet({ assignment, student: name }));
    // The exercise may fail for some students only.
    const { measures, axes } = measuresFor(handIns.find((each) => attemptApart(() => measuresFor(each)).output));
    const rules = handIns.flatMap((handIn) => {
      const { output } = attemptApart(() => ruleIn(handIn, exercise, measures));
      step();
      return output ?? [];
    });
    const keyed = rules.map((rule) => ({ rule, key: JSON.stringify(rule) }));
    keyed.sort((one, other) => Number(one.key > other.key) - Number(one.key < other.key));
    return { measures, axes, rules: keyed.map(({ rule }) => rule), leftOut: handIns.length - rules.length };
  },
);

function ruleIn(
  { assignment, name, language, answers }: HandIn,
  exercise: Exercise,
  measures: string[],
): Rule | undefined {
  const variant = { assignment, student: name };
  const answer = new Map(answers).get(exercise.key) ?? "";
  const text = withoutComments(exercise.read(variant, answer, language).text);
  if (text === "") return undefined;
  const sheet = exercise.plainSheet(variant);
  const { question, limits, model, until, curves } = sheet;
  return {
    text,
    values: measured(text, sheet, measures),
    exampleValues: measured(sheet.rightAnswer, sheet, measures),
    keptLimits: exercise.plainMark(variant, answer, language).limits,
    sheet: { question, limits, model, until, curves },
  };
}

export const ruleRunJob: Job<Pick<Rule, "text" | "sheet">, ShownRun> = {
  name: "rule-run",
  run: ({ text, sheet }) => runToShow(modelWith(text, sheet), {}, { span: sheet.until }),
};

/** Where each rule stands along one measure. */
export interface Scale {
  /** Whether places are multiples of the example's value. They cannot be if that is ever zero or less. */
  isRelative: boolean;
  isLog: boolean;
  places: Float64Array;
}

export function scaleOf(rules: Rule[], measure: number): Scale {
  const isRelative = rules.every(({ exampleValues }) => (exampleValues[measure] ?? 0) > 0);
  const whole = Float64Array.from(rules, ({ values, exampleValues }) => {
    const value = values[measure] ?? Number.NaN;
    return isRelative ? value / (exampleValues[measure] ?? 0) : value;
  });
  const isLog = isRelative && whole.some((multiple) => multiple > MAX_LINEAR);
  return { isRelative, isLog, places: isLog ? whole.map((multiple) => Math.max(multiple, LOG_FLOOR)) : whole };
}
