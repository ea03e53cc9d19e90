/** The laboratory, opened and set as a lesson's figure is. */

import type { FigureSpec } from "../../formats/figure-schema.ts";
import type { LabState } from "../../formats/lab-state.ts";
import type { ToolSettings } from "../../formats/lab-tools.ts";
import { courseTable, inOwnLanguage } from "../course-data.ts";
import type { DataRequest } from "../findings.ts";
import { newLabState } from "../laboratory/new-state.ts";
import type { ShownFigure } from "./figure.ts";

export function labStateOf(spec: FigureSpec, { shape, params, solution }: ShownFigure): LabState {
  const model = newLabState({ ...shape, text: inOwnLanguage(shape.text) }, spec.span, params);
  return { ...model, ...(solution.dataRequest && toolsOf(spec, solution.dataRequest)) };
}

function toolsOf(spec: FigureSpec, { guess, fit, ensemble, soften, filter, observer }: DataRequest): ToolSettings {
  if (spec.fit && guess) {
    const data = courseTable(spec.fit.table);
    const roles = [{ of: spec.fit.of, counts: guess.counts?.[spec.fit.of] }];
    return { open: ["data"], data, roles, fit: { free: fit?.free.slice(), loss: fit?.loss } };
  }
  if (ensemble) {
    const { runs, seed, method, population } = ensemble;
    return { open: ["chance"], chance: { runs, seed, method, population, noise: 0, of: spec.ensemble?.of } };
  }
  if (spec.soften) {
    const { param, claim, of } = spec.soften;
    const { size, runs, seed } = soften ?? {};
    return { open: ["soften"], soften: { param, claim, of, size, runs, seed } };
  }
  if (spec.filter && filter?.t) {
    const { seed, continuous, errors, t } = filter;
    const { of } = spec.filter;
    return { open: ["filter"], filter: { seed, continuous, measured: of, error: errors[of], every: t[0], noise: 0 } };
  }
  const [[measured, gain] = []] = Object.entries(observer?.gain ?? {});
  return observer ? { open: ["observer"], observer: { measured, gain, at: observer.at } } : {};
}
