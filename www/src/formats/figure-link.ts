/** A link to the figure of one variant, for a question that is asked outside Epilab. This is version 1. */

import type { _Sheet } from "epilab";
import { isListOf, isRecord, isText } from "./json.ts";
import { isDuration } from "./lab-state.ts";
import { FIGURE_STEP, linkTo, WORK } from "./link.ts";

const MAX_NAMES = 100;

/** It holds neither the answer nor a secret value. */
export type SheetFigure = Pick<_Sheet, "model" | "until" | "curves" | "sliders" | "readouts">;

export const figureLink = ({ model, until, curves, sliders, readouts }: SheetFigure): string =>
  linkTo({ page: WORK, step: FIGURE_STEP }, { model, until, curves, sliders, readouts });

/** The figure, if this JSON has the form of one. */
export function readSheetFigure(json: unknown): SheetFigure | undefined {
  if (!isRecord(json)) return undefined;
  const { model, until, curves, sliders, readouts } = json;
  const isValid =
    isText(model) &&
    isDuration(until) &&
    [curves, sliders, readouts].every((names) => isListOf(names, MAX_NAMES, isText));
  return isValid ? (json as SheetFigure) : undefined;
}
