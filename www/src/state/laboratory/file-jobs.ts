/** What must be compiled to open a model's file, and to export a script. */

import { compile, shapeOf } from "../../engine/core.ts";
import { areShort, type Job } from "../../engine/job.ts";
import { type Moved, paramsOf } from "../sliders.ts";

export type ScriptLanguage = "python" | "octave";

export interface ScriptInput {
  text: string;
  moved: Moved;
  language: ScriptLanguage;
  until: number;
  stop?: boolean;
  curves?: string[];
  log?: boolean;
}

export const scriptJob: Job<ScriptInput, string> = {
  name: "lab-script",
  run: ({ text, moved, ...options }) =>
    compile(text).script({ ...options, params: paramsOf(shapeOf(text).declared, moved) }),
  lateModule: "files",
  mayBeQuick: ({ text }) => areShort(text),
};

export const hasStopJob: Job<string, boolean> = {
  name: "lab-has-stop",
  run: (text) => shapeOf(text).hasStop,
  mayBeQuick: (text) => areShort(text),
};
