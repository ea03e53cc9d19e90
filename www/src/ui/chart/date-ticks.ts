/** The ticks of an axis of dates: days, Mondays, or the first days of months or years. */

import { type Calendar, DAY_MS, dateFormat, momentAt, timeAt } from "../../platform/dates.ts";

const DAY_STEPS = [1, 2, 7, 14];
const MONTH_STEPS = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200];
const DAYS_IN_MONTH = 30.4;
/** 5 January 1970. */
const FIRST_MONDAY = 4;

export interface DateTicks {
  ticks: [time: number, text: string][];
  /** The year or years of the range, if the ticks do not tell them. */
  years?: string;
}

/** About `most` at most, between two times of the calendar's scale. */
export function dateTicks(calendar: Calendar, [min, max]: [number, number], most: number): DateTicks {
  const from = new Date(momentAt(calendar, min));
  const to = new Date(momentAt(calendar, max));
  const days = (max - min) * calendar.unitDays;
  const ticksAt = (moments: number[], text: (moment: number) => string): DateTicks["ticks"] =>
    moments.map((moment) => [timeAt(calendar, moment), text(moment)]);

  const dayStep = DAY_STEPS.find((step) => days / step <= most);
  if (dayStep !== undefined) {
    const sinceMonday = (date: Date): number => date.getTime() / DAY_MS - FIRST_MONDAY;
    const moments = multiples(dayStep, sinceMonday(from), sinceMonday(to)).map((day) => (day + FIRST_MONDAY) * DAY_MS);
    const years = [...new Set([from, to].map((date) => date.getUTCFullYear()))].join("–");
    return { ticks: ticksAt(moments, dateFormat({ day: "numeric", month: "short" }).format), years };
  }

  const needed = days / DAYS_IN_MONTH / most;
  const monthStep = MONTH_STEPS.find((step) => step >= needed) ?? 1200 * Math.ceil(needed / 1200);
  const monthOf = (date: Date): number => 12 * date.getUTCFullYear() + date.getUTCMonth();
  const moments = multiples(monthStep, monthOf(from), monthOf(to))
    .map((month) => new Date(0).setUTCFullYear(0, month, 1))
    .filter((moment) => moment >= from.getTime());
  // Russian and Ukrainian add a word to the year, for which there is no room.
  const text = (moment: number): string =>
    `${monthStep < 12 ? dateFormat({ month: "short" }).format(moment) : ""} ${new Date(moment).getUTCFullYear()}`.trim();
  return { ticks: ticksAt(moments, text) };
}

function multiples(step: number, low: number, high: number): number[] {
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
}
