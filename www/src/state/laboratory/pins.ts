/** Runs that the reader has pinned, to compare the present one with. */

import type { Run } from "epilab";
import { shapeOf } from "../../engine/core.ts";
import { areShort, type Job } from "../../engine/job.ts";
import { attempt } from "../../engine/problem.ts";
import type { LabSetup } from "../../formats/lab-state.ts";
import { paramsOf } from "../sliders.ts";
import { fromStoredMoved } from "./new-state.ts";
import { runUntil } from "./study.ts";

export interface PinsInput {
  pins: LabSetup[];
  until: number;
}

const runPin = ({ text, moved }: LabSetup, until: number): Run =>
  runUntil(text, paramsOf(shapeOf(text).declared, fromStoredMoved(moved)), until).run;

/** A pin that cannot be run is left out. */
export const pinsJob: Job<PinsInput, Run[]> = {
  name: "lab-pins",
  run: ({ pins, until }) => pins.flatMap((pin) => attempt(() => runPin(pin, until)).output ?? []),
  mayBeQuick: ({ pins }) => areShort(...pins.map(({ text }) => text)),
};
