/** The linear observer of the laboratory's model. */

import type { Numbers } from "epilab";
import { ownValue } from "../../formats/json.ts";
import type { ToolSettings } from "../../formats/lab-tools.ts";
import type { ToolPlan } from "./data-tool.ts";
import { chosenAmong, focusOf, type Study, seriesOf } from "./study.ts";

/** The core refuses a model with more. */
const MAX_STATES = 16;

export interface ObserverPlan extends ToolPlan {
  measured: string;
  /** By state. */
  gain: Numbers;
  at: number;
}

export function planObserver(study: Study, { observer: chosen = {} }: ToolSettings): ObserverPlan {
  const { shape, params, run } = study;
  const measured = chosenAmong(seriesOf(shape), chosen.measured, focusOf(shape));
  const chosenGain = chosen.gain ?? { [measured]: 1 };
  const states = shape.states.slice(0, MAX_STATES);
  const gain = Object.fromEntries(states.map((name) => [name, ownValue(chosenGain, name) ?? 0]));
  // At the peak there are enough of the ill for tests to tell something of the rest.
  const peakTime = ownValue(run.peaks, focusOf(shape))?.time ?? 0;
  const at = chosen.at ?? Number(peakTime.toPrecision(2));
  const observer = { params, gain: { [measured]: gain }, at, until: run.end.time };
  return { study, measured, gain, at, request: { observer } };
}
