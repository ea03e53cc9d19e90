/** The form of `figures.yaml`. `docs/lessons.md` explains it; the page takes its types from here. */

import { z } from "zod";
import { COLORS } from "./quantities.ts";

/** An expression about a run, which the core evaluates. */
const formula = z.union([z.string(), z.number()]).transform(String);
/** The id of a Fluent message. */
const message = z.string();
const numbers = z.record(z.string(), z.number());
const range = z.tuple([z.number(), z.number()]);

const color = z.enum(COLORS);

/** It gives the step's prediction away, and so is left out until the reader has answered. */
const answer = z.boolean().optional();
/** A share is shown as so many of the figure's `people`. */
const inPeople = z.boolean().optional();

/** Whether it stays as a ghost when an answer changes the figure. By default only curves do. */
const ghost = z.boolean().optional();

const style = {
  answer,
  label: message.optional(),
  color: color.optional(),
  dash: z.enum(["solid", "dashed", "long", "dotted", "mixed"]).optional(),
  weight: z.number().optional(),
  opacity: z.number().optional(),
  place: z.enum(["start", "middle", "end", "peak", "apart"]).optional(),
  unfitted: z.boolean().optional(),
  when: formula.optional(),
  run: z.string().optional(),
};

/** What a fit, an ensemble, soft models, a filter or an observer can add to a chart. */
const layer = z.enum([
  "table",
  "data",
  "gaps",
  "fit",
  "fit-band",
  "residuals",
  "misfit",
  "paths",
  "quantiles",
  "tally",
  "fan",
  "least",
  "greatest",
  "count",
  "truth",
  "tests",
  "estimate",
  "estimate-band",
  "deviation",
  "errors",
  "eigenvalues",
]);

const mark = z.union([
  /** With `apart`, the curve is a group's name, and each member is drawn in place of the total. */
  z.strictObject({ ...style, curve: formula, ghost, apart: z.boolean().optional() }),
  z.strictObject({ ...style, area: z.tuple([formula, formula]) }),
  z.strictObject({ ...style, spells: z.string() }),
  z.strictObject({ ...style, band: z.tuple([formula, formula]) }),
  z.strictObject({ ...style, atX: formula, drag: z.boolean().optional() }),
  z.strictObject({ ...style, atY: formula, drag: z.boolean().optional() }),
  z.strictObject({ ...style, dot: z.tuple([formula, formula]), ghost }),
  z.strictObject({ ...style, segment: z.tuple([formula, formula, formula, formula]) }),
  z.strictObject({ ...style, branches: z.string() }),
  z.strictObject({ ...style, nullclines: z.literal(true) }),
  z.strictObject({ ...style, equilibria: z.literal(true) }),
  z.strictObject({ ...style, layer, of: z.string().optional(), ghost }),
]);

const axis = z.strictObject({
  label: message,
  /** The bounds stay shares. */
  inPeople,
  min: z.number().optional(),
  max: z.number().optional(),
  include: z.array(z.number()).optional(),
  /** The range on a log scale, which is used while the option `log` is on. */
  log: range.optional(),
});

const points = z.number().int().min(2).default(125);
const common = { x: axis, y: axis, marks: z.array(mark).default([]) };

const chart = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("time"), ...common, addedStates: z.boolean().optional() }),
  z.strictObject({
    kind: z.literal("phase"),
    ...common,
    over: z.string(),
    field: z.string(),
    paths: z.boolean().optional(),
  }),
  z.strictObject({ kind: z.literal("bifurcation"), ...common, over: z.string(), range }),
  z.strictObject({ kind: z.literal("graph"), ...common, over: z.string(), range }),
  z.strictObject({ kind: z.literal("sweep"), ...common, over: z.string(), range, points }),
  z.strictObject({ kind: z.literal("function"), ...common, over: z.string(), range, points }),
  z.strictObject({ kind: z.literal("map"), ...common, over: z.string(), field: z.string(), value: z.string() }),
  z.strictObject({ kind: z.literal("front"), ...common }),
  z.strictObject({ kind: z.literal("plain"), ...common }),
]);

const note = z.strictObject({ label: message, when: formula, value: formula.optional(), answer });

const guessPlace = {
  /** The index of the chart that the reader draws on. */
  chart: z.number().int().min(0).default(0),
  /** Ranges that the axes make room for while there is a guess, so that they neither betray the answer nor jump to it. */
  x: range.optional(),
  y: range.optional(),
};

/** What a sketch or a marker in the step's prose is about. All of its numbers are in the model's units. */
const guess = z.union([
  z.strictObject({
    ...guessPlace,
    /** The formula of one of the chart's curves of the main run. */
    sketch: formula,
    /** The curve is given up to this value of x, and the reader continues it. */
    from: formula.optional(),
    /** A sketch is right if its mean distance from the truth is below this share of the truth's height. */
    within: z.number().positive().default(0.15),
    /** With `end`, only the last fifth of the sketch counts. */
    judged: z.literal("end").optional(),
  }),
  z.strictObject({
    ...guessPlace,
    /** The axis that the marker moves along. */
    marker: z.enum(["x", "y"]),
    /** The right place, at the prediction's settings. */
    truth: formula,
    /** A marker is right within this distance of the truth. */
    within: z.number().positive(),
    /** For a threshold, the side of it that works. A marker on the other side is at best close. */
    works: z.enum(["below", "above"]).optional(),
    /** A parameter or option that is set to the reader's guess, so that they see what comes of it. */
    sets: z.string().optional(),
  }),
]);

const crowd = z.strictObject({
  /** `count` is a formula in the model's units, and `for` is the state whose people need a bed. */
  beds: z.strictObject({ for: z.string(), count: formula }).optional(),
  /** With `random`, it follows the single events of the ensemble's first run. */
  follows: z.enum(["run", "random"]).default("run"),
});

const game = z.strictObject({
  /** The switch that the player turns. The model's first line defines it, and the player's choices replace that line. */
  switch: z.string(),
  /** The states that the player may see while the game is on. */
  sees: z.array(z.string()).min(1),
  /** During the game the chart's vertical axis reaches at least this far, and grows with what has happened. */
  height: z.number().positive(),
  /** For how long in all the switch may be on. */
  budget: formula,
  /** How much of the model's time passes in a second, at each moment. */
  pace: formula,
  /** The first whose condition holds at the present moment is shown. */
  news: z.array(z.strictObject({ label: message, when: formula })).default([]),
  /** What the player is to keep low. */
  score: formula,
  /** Other scores to compare the player's with, each with the time for which its switch was on. */
  rivals: z.array(z.strictObject({ label: message, score: formula, cost: formula.optional() })).default([]),
  /** The first whose condition holds for the finished game is shown. */
  verdicts: z.array(z.strictObject({ label: message, when: formula, wins: z.boolean().optional() })).default([]),
});

const challenge = z.strictObject({
  goal: formula,
  cost: formula,
  subjectTo: formula,
  free: z.array(z.string()),
  /** The parameter that caps the cost, and the values of it to search at. */
  budget: z.string(),
  budgets: z.array(z.number()),
  /** The reader is to get below this goal at no more than this cost. A personal best is one at that cost too. */
  target: z.strictObject({ cost: z.number(), goal: z.number() }),
});

const formulas = z.record(z.string(), formula).default({});

const fit = z.strictObject({
  table: z.string(),
  of: z.string(),
  free: z.array(z.string()),
  rows: formula.optional(),
  poisson: formula.default("0"),
  /** While this holds, the likelihood is the negative binomial, whatever `poisson` says. */
  negativeBinomial: formula.default("0"),
  /** While this holds, the table is read as new cases. */
  newCases: formula.default("0"),
  /** Otherwise the search starts from the model's own values, and need not be made again for each move. */
  fromSliders: z.boolean().default(false),
});

const ensemble = z.strictObject({
  of: z.string(),
  runs: formula,
  method: z.enum(["exact", "leap", "noise"]).default("exact"),
  /** While this holds, the method is `leap`. */
  leap: formula.default("0"),
  population: formula.optional(),
  measures: formulas,
});

const soften = z.strictObject({
  param: z.string(),
  /** While this is 0, no soft model is run. */
  size: formula,
  runs: formula.default("200"),
  claim: z.string().optional(),
  of: z.string(),
  measures: formulas,
});

const filter = z.strictObject({
  of: z.string(),
  error: formula,
  /** The time between two simulated tests, unless there is a `signal`. */
  every: formula.default("1"),
  signal: z.string().optional(),
  start: formulas,
  spread: formulas,
  continuous: formula.default("0"),
  simplified: formula.default("0"),
});

const observer = z.strictObject({
  measured: z.array(z.strictObject({ of: z.string(), when: formula.default("1"), gain: formulas })),
  at: formula.default("0"),
  error: formulas,
});

export const figureSchema = z.strictObject({
  model: z.string(),
  params: numbers.default({}),
  /** Parameters that get a slider, each with its step. */
  sliders: numbers.default({}),
  /** The size of the community, for a model in shares. */
  people: z.number().int().positive().optional(),
  /** Sliders whose shares are shown as people. */
  slidersInPeople: z.array(z.string()).default([]),
  /** It opens on the `whole` run, is `waiting` at t = 0, or is `playing` once it comes into sight. */
  opens: z.enum(["whole", "waiting", "playing"]).default("whole"),
  /** Messages for sliders whose `control-NAME` does not suit this figure. */
  labels: z.record(z.string(), message).default({}),
  options: z
    .record(
      z.string(),
      z.strictObject({
        value: z.number(),
        range: range.optional(),
        step: z.number().optional(),
        hidden: z.boolean().optional(),
      }),
    )
    .default({}),
  presets: z.array(z.strictObject({ set: z.string(), label: message.optional() })).default([]),
  /** How long a run is shown if it stops at once or never. */
  span: z.number().default(30),
  stop: z.boolean().default(true),
  runs: z
    .record(
      z.string(),
      z.strictObject({
        model: z.string().optional(),
        params: numbers.optional(),
        fitted: z.boolean().optional(),
        eulerStep: z.string().optional(),
        gives: z.record(z.string(), formula).default({}),
      }),
    )
    .default({}),
  numbers: z
    .array(
      z.strictObject({
        label: message,
        value: formula,
        color: color.optional(),
        when: formula.optional(),
        whole: z.boolean().optional(),
        inPeople,
        answer,
      }),
    )
    .default([]),
  /** Lists within the list are flattened, so that a figure can add to a shared one. */
  notes: z
    .array(z.union([note, z.array(note)]))
    .default([])
    .transform((notes) => notes.flat()),
  panels: z.array(z.enum(["diagram", "derivation"])).default([]),
  /** Whole parts that give the step's prediction away. */
  answers: z.array(z.enum(["diagram", "derivation", "crowd", "controls", "notes"])).default([]),
  charts: z.array(chart).default([]),
  /** Keeps the charts one above the other on a wide screen too, so that their time axes line up. */
  stacked: z.boolean().default(false),
  challenge: challenge.optional(),
  guess: guess.optional(),
  crowd: crowd.optional(),
  game: game.optional(),
  fit: fit.optional(),
  ensemble: ensemble.optional(),
  soften: soften.optional(),
  filter: filter.optional(),
  observer: observer.optional(),
});

export type FigureSpec = z.infer<typeof figureSchema>;
export type ChartSpec = z.infer<typeof chart>;
export type MarkSpec = z.infer<typeof mark>;
export type AxisSpec = z.infer<typeof axis>;
export type ChallengeSpec = z.infer<typeof challenge>;
export type GuessSpec = z.infer<typeof guess>;
export type CrowdSpec = z.infer<typeof crowd>;
export type GameSpec = z.infer<typeof game>;
export type LayerName = z.infer<typeof layer>;
