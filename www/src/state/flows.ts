/** The states and the rates of a model's flows along a run, for its diagram to follow while the run is played. */

import type { Numbers } from "epilab";
import { compile, shapeOf } from "../engine/core.ts";
import { areShort, type Job } from "../engine/job.ts";
import { ownValue } from "../formats/json.ts";

export interface FlowsInput {
  text: string;
  params: Numbers;
  until: number;
}

/** Each value is a share of the greatest of its kind in the whole run, so that all boxes and all arrows have one scale. */
export interface Flows {
  t: Float64Array;
  /** By state. Only those that have an arrow are here. */
  levels: Record<string, Float64Array>;
  /** In the order of the arrows. That of a `move` or a `set` is empty. */
  rates: Float64Array[];
}

function onOneScale(columns: Float64Array[]): Float64Array[] {
  const greater = (most: number, value: number): number => Math.max(most, Math.abs(value) || 0);
  const greatest = Math.max(0, ...columns.map((column) => column.reduce(greater, 0)));
  return columns.map((column) => column.map((value) => value / greatest || 0));
}

export const flowsJob: Job<FlowsInput, Flows> = {
  name: "flows",
  run({ text, params, until }) {
    const { arrows } = shapeOf(text);
    const curves = [...new Set(arrows.flatMap(({ rate }) => rate ?? []))];
    const run = compile(text).simulate({ params, until, stop: false, curves });
    const none = new Float64Array();
    const joined = [...new Set(arrows.flatMap(({ from, to }) => [from ?? [], to ?? []].flat()))];
    const levels = onOneScale(joined.map((name) => ownValue(run.series, name) ?? none));
    return {
      t: run.t,
      levels: Object.fromEntries(joined.map((name, i) => [name, levels[i] ?? none])),
      rates: onOneScale(arrows.map(({ rate = "" }) => ownValue(run.curves, rate) ?? none)),
    };
  },
  mayBeQuick: ({ text }) => areShort(text),
};
