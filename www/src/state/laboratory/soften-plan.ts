/** The laboratory's model with one parameter softened, and the claims that can be tried on it. */

import type { SoftenOptions } from "epilab";
import { evenly } from "../../engine/grid.ts";
import { ownValue } from "../../formats/json.ts";
import type { ToolSettings } from "../../formats/lab-tools.ts";
import { inOwnLanguage } from "../course-data.ts";
import { peakDoubt } from "../peaks.ts";
import type { ToolPlan } from "./data-tool.ts";
import { MAX_OFFERED_SERIES } from "./results.ts";
import { chosenAmong, focusOf, paramNamesOf, type Study, seriesOf, totalAtStart } from "./study.ts";

const USUAL_SIZE = 0.2;
const USUAL_RUNS = 200;
const CURVE_POINTS = 201;
/** A soft run may stop later than the rigid one, so the curves go on for this many times as long. */
const ROOM_TO_STOP = 1.3;
/** A series has died away if it ends below this share of its peak. */
const DIED_AWAY = 0.01;
const MAX_SWITCHES = 2;

export interface ReadyClaim {
  formula: string;
  /** The id of the message that words it. */
  message: string;
  /** The series or switch that it is about. */
  name: string;
}

export interface SoftenPlan extends ToolPlan {
  offeredParams: string[];
  param: string;
  size: number;
  runs: number;
  seed: number;
  readyClaims: ReadyClaim[];
  claim: string;
  offeredSeries: string[];
  of: string;
  /** The state that the parameter is drawn against, or `t`. */
  along: string;
}

const nearRigid = (result: string): string => `abs(${result} / rigid(${result}) - 1) < 0.1`;

/** Only those that make sense of the rigid run: a series that never rises has no peak to speak of. */
function claimsAbout({ run }: Study, name: string, param: string): ReadyClaim[] {
  const { value: peak = 0, time = 0 } = ownValue(run.peaks, name) ?? {};
  const last = ownValue(run.end.values, name) ?? 0;
  const hasPeak = time > 0 && peak > 0 && last < (1 - DIED_AWAY) * peak;
  const diesAway = Math.abs(last) <= DIED_AWAY * peak;
  const result = hasPeak ? "peak" : "final";
  const withMore = `with(${param}, 1.1 * ${param}, ${result}(${name}))`;
  const formulas = {
    peak: hasPeak && nearRigid(`peak(${name})`),
    "peak-time": hasPeak && !peakDoubt(run, name) && nearRigid(`peak_time(${name})`),
    final: !diesAway && last !== 0 && nearRigid(`final(${name})`),
    "dies-away": diesAway && peak > 0 && `final(${name}) < ${DIED_AWAY} * peak(${name})`,
    lasts: !diesAway && last > 0 && `final(${name}) > ${DIED_AWAY} * peak(${name})`,
    [`raises-${result}`]: `${withMore} > ${result}(${name})`,
    [`lowers-${result}`]: `${withMore} < ${result}(${name})`,
  };
  return Object.entries(formulas).flatMap(([kind, formula]) =>
    formula ? [{ formula, message: `soften-claim-${kind}`, name }] : [],
  );
}

const switchClaim = (name: string): ReadyClaim => ({
  formula: `abs(times_on(${name}) - rigid(times_on(${name}))) < 1`,
  message: "soften-claim-switch",
  name,
});

export function planSoften(study: Study, { soften: chosen = {} }: ToolSettings): SoftenPlan {
  const { shape, params, run, until } = study;
  const { size = USUAL_SIZE, runs = USUAL_RUNS, seed = 1 } = chosen;
  const offeredParams = paramNamesOf(shape).slice(0, MAX_OFFERED_SERIES);
  // Neither a 0 nor the size of the population is worth softening.
  const people = totalAtStart(study);
  const isRate = (value = 0): boolean => value !== 0 && (value !== people || people <= 1);
  const firstRate = offeredParams.find((name) => isRate(ownValue(params, name)));
  const param = chosenAmong(offeredParams, chosen.param, firstRate);
  const offeredSeries = seriesOf(shape).slice(0, MAX_OFFERED_SERIES);
  const of = chosenAmong(offeredSeries, chosen.of, focusOf(shape));
  const along = chosenAmong(["t", ...shape.states], chosen.along, shape.states.length === 1 ? shape.states[0] : "t");
  const readyClaims = [...claimsAbout(study, of, param), ...shape.switches.slice(0, MAX_SWITCHES).map(switchClaim)];
  const claim = chosen.claim?.trim() || (readyClaims[0]?.formula ?? "");
  const plan = { study, offeredParams, param, size, runs, seed, readyClaims, claim, offeredSeries, of, along };
  if (offeredParams.length === 0) return { ...plan, missing: "soften-needs-param" };
  if (ownValue(params, param) === 0) return { ...plan, missing: "soften-needs-value" };

  const soften: SoftenOptions = {
    params,
    until,
    stop: !study.stopsAtOnce,
    param,
    size,
    runs: Math.round(runs),
    seed,
    claim,
    times: [...evenly(0, Math.min(until, ROOM_TO_STOP * run.end.time), CURVE_POINTS)].map((t) => Math.min(t, until)),
    curves: [...new Set([of, param, along])].filter((name) => name !== "t"),
  };
  // A soft model is shown as text, with its comments.
  return { ...plan, request: { text: inOwnLanguage(shape.text), soften } };
}
