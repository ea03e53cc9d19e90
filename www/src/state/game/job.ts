/** The job behind a game that is on: the run that follows if the player makes no further move. */

import type { Numbers, Run } from "epilab";
import { areShort, type Job } from "../../engine/job.ts";
import { type RunLength, runToShow } from "../run-length.ts";

export interface GameInput {
  text: string;
  params: Numbers;
  length: RunLength;
  measures: string[];
  curves: string[];
}

export const gameJob: Job<GameInput, Run> = {
  name: "game",
  run: ({ text, length, ...options }) => runToShow(text, options, length).run,
  mayBeQuick: ({ text }) => areShort(text),
};
