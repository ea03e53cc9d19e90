/** The colours of a model's series, and the names of its results. */

import type { ModelShape } from "../../engine/core.ts";
import { wholeOf, wholesOf } from "../../engine/groups.ts";
import { t } from "../../platform/language.ts";
import type { Result } from "../../state/laboratory/results.ts";
import { wholeSeriesOf } from "../../state/laboratory/study.ts";
import type { Subject } from "../../ui/chart/layers.ts";
import { type Styles, stylesOf } from "../../ui/chart/styles.ts";
import type { Entry } from "../../ui/controls/choices.tsx";

/** A group has one style, under its own name. */
export const seriesStyles = (shape: ModelShape): Styles => stylesOf(wholeSeriesOf(shape));

/** In formulas only the states are coloured. They have the colours of their curves. */
export const stateStyles = (shape: ModelShape): Styles =>
  new Map([...seriesStyles(shape)].slice(0, wholesOf(shape, shape.states).length));

export const subjectOf = (shape: ModelShape, name: string): Subject => ({
  name,
  color: seriesStyles(shape).get(wholeOf(shape, name))?.color ?? "y",
});

export const labelOf = ({ message, name }: Result): string => t(message, { name });

export const resultEntries = (results: Result[]): Entry[] => results.map((result) => [result.formula, labelOf(result)]);
