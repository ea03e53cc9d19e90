/** A game's numbers as the player reads them. */

import type { FigureSpec } from "../../../formats/figure-schema.ts";
import { formatCount, formatNumber, localiseNumber } from "../../../platform/numbers.ts";

export const formatPeople = ({ people }: FigureSpec, share: number): string =>
  people === undefined ? formatNumber(share) : formatCount(share * people);

export const formatWeeks = (weeks: number): string => localiseNumber(weeks.toFixed(1));
