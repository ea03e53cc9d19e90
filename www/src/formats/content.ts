/** The course, as the build hands it to the page. */

import type { Wording } from "../platform/language.ts";
import type { DataSet } from "./data-set.ts";
import type { FigureSpec } from "./figure-schema.ts";

export interface Step {
  id: string;
  title: string;
  hasFigure: boolean;
  /** If it has a prediction: a key that changes with the question, and is the same in every language. */
  question?: string;
}

/** A lesson's `lesson.yaml`: where it stands in the course. */
export interface Standing {
  /** Otherwise it is one of those that go further. */
  isCore: boolean;
  /** The ids of the lessons to read first. */
  follows: string[];
  /** The ends of the ids of messages `maths-…`, which name the mathematics that it needs. */
  maths: string[];
  /** The ids of the exercises in its ready set. */
  homework: string[];
}

export interface Page extends Standing {
  id: string;
  /** A lesson's place in the course. Other pages have none. */
  number?: number;
  title: string;
  /** One paragraph of HTML, for the contents. */
  summary: string;
  steps: Step[];
  /** The names of the models in its folder. */
  models: string[];
  /** The latest version of each of its exercises, as `id@version`. */
  exercises: string[];
}

/** `LANGUAGE.json`: all of one language that any page may need. */
export interface Content extends Wording {
  pages: Page[];
  /** By name, the models whose comments are translated. */
  models: Record<string, string>;
}

/** `course.json`: what is the same in every language. It loads with the solver. */
export interface CourseData {
  /** By page, then by step. */
  figures: Record<string, Record<string, FigureSpec>>;
  /** Model texts with their English comments, by their files' names. */
  models: Record<string, string>;
  /** By their files' names, as the core read them. The names in them are the ends of messages' ids. */
  tables: Record<string, DataSet>;
  /** By page, then by step, for the steps that have a sketch or a marker. */
  truths?: Record<string, Record<string, Truth>>;
}

/** A stretch of an axis, in the model's units. */
export interface Scale {
  from: number;
  to: number;
  isLog: boolean;
}

/** The point of a curve that a reply puts in numbers. */
export interface Landmark {
  kind: "highest" | "lowest" | "last";
  x: number;
  y: number;
}

/** The ranges that a chart's axes make room for while it has a guess. */
type Room = Partial<Record<"x" | "y", [number, number]>>;

/** Its heights are shares of `up`, at even places along `across`. */
export interface SketchTruth {
  kind: "sketch";
  /** The curve's formula. */
  curve: string;
  room: Room;
  /** In the direction that the curve takes, which in a phase plane may be to the left. */
  across: Scale;
  up: Scale;
  heights: number[];
  /** The curve that is in sight before the answer, if there is one. */
  earlier?: number[];
  /** The part of the curve that leads up to the sketch. */
  given?: { across: Scale; heights: number[] };
  isStartGiven: boolean;
  landmark: Landmark;
}

export interface MarkerTruth {
  kind: "marker";
  room: Room;
  axis: "x" | "y";
  value: number;
}

/** What a guess is judged against. The build computes it, so that a reply stands whatever the reader does to the figure. */
export type Truth = SketchTruth | MarkerTruth;

interface Question {
  /** HTML, as are the choices and the replies. */
  question: string;
  /** What the figure is set to once the reader has answered. */
  settings: string;
}

export interface Choice {
  text: string;
  reply: string;
  isRight: boolean;
  /** For a choice that names a setting. They are applied after the prediction's own. */
  settings: string;
}

export interface ChoicePrediction extends Question {
  kind: "choose";
  choices: Choice[];
}

/** The figure's `guess` says which curve is to be sketched. */
export interface SketchPrediction extends Question {
  kind: "sketch";
  replies: Record<"right" | "wrong", string>;
}

/** The figure's `guess` says where the marker belongs. */
export interface MarkerPrediction extends Question {
  kind: "marker";
  replies: Record<"low" | "right" | "high", string>;
}

export type Prediction = ChoicePrediction | SketchPrediction | MarkerPrediction;

export type Block =
  | { kind: "html"; html: string }
  | Prediction
  /** `text` is the figure's model, to be shown until there is an editor. */
  | { kind: "editor"; text?: string }
  | { kind: "contents" | "notices" };

/** A step's text. `LANGUAGE-page-PAGE.json` holds one for each step. */
export interface Prose {
  /** The blocks before and after the place where a narrow screen shows the figure. */
  before: Block[];
  after: Block[];
  /** Hidden until the reader predicts or asks. */
  explanation: Block[];
  /** English, where the translation lacks this step. */
  language: string;
}

/** A figure as the build drew it, which stands in until the solver has arrived. */
export interface Still {
  /** The figure's HTML, cut where the page puts its message. */
  beforeMessage: string;
  afterMessage: string;
}

export interface Notice {
  packages: string[];
  text: string;
}
