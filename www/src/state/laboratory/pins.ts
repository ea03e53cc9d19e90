/** Runs that the reader has pinned, to compare the present one with. */

import type { Run } from "epilab";
import { shapeOf } from "../../engine/core.ts";
import { areShort, type Job } from "../../engine/job.ts";
import { attempt } from "../../engine/problem.ts";
import type { LabSetup } from "../../formats/lab-state.ts";
import { movedFrom, paramsOf } from "../sliders.ts";
import { fromStoredMoved, toStoredMoved } from "./new-state.ts";
import { runUntil, type Study } from "./study.ts";

export interface PinsInput {
  pins: LabSetup[];
  until: number;
}

export const pinOf = ({ shape, params }: Study): LabSetup => ({
  text: shape.text,
  moved: toStoredMoved(movedFrom(shape.declared, params)),
});

const runPin = ({ text, moved }: LabSetup, until: number): Run =>
  runUntil(text, paramsOf(shapeOf(text).declared, fromStoredMoved(moved)), until).run;

/** A pin that cannot be run is left out. */
export const pinsJob: Job<PinsInput, Run[]> = {
  name: "lab-pins",
  run: ({ pins, until }) => pins.flatMap((pin) => attempt(() => runPin(pin, until)).output ?? []),
  mayBeQuick: ({ pins }) => areShort(...pins.map(({ text }) => text)),
};
