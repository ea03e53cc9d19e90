/** Dates as the reader sees them. A moment is in milliseconds since 1970, and has no time zone. */

import { language } from "./language.ts";
import { NO_VALUE } from "./numbers.ts";

export const DAY_MS = 86_400_000;
const MINUTE_MS = 60_000;

/** Ties a scale of time to the calendar. */
export interface Calendar {
  /** The moment at which the scale is 0. */
  origin: number;
  /** The length of its unit, in days. */
  unitDays: number;
}

export const momentAt = ({ origin, unitDays }: Calendar, time: number): number =>
  origin + MINUTE_MS * Math.round((time * unitDays * DAY_MS) / MINUTE_MS);

export const timeAt = ({ origin, unitDays }: Calendar, moment: number): number => (moment - origin) / DAY_MS / unitDays;

const formats = new Map<string, Intl.DateTimeFormat>();

/** A format takes far longer to make than to use, and a table uses it for each row. */
export function dateFormat(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = JSON.stringify([language.value, options]);
  const format = formats.get(key) ?? new Intl.DateTimeFormat(language.value, { ...options, timeZone: "UTC" });
  formats.set(key, format);
  return format;
}

const isValid = (moment: number): boolean => !Number.isNaN(new Date(moment).getTime());

/** With the month's name, so that no order can be mistaken, and with the time of day unless it is midnight. */
export function formatDate(moment: number): string {
  if (!isValid(moment)) return NO_VALUE;
  return dateFormat({ dateStyle: "medium", timeStyle: moment % DAY_MS === 0 ? undefined : "short" }).format(moment);
}

/** `2023-03-06`, or `2023-03-06 12:00`, which any spreadsheet reads as a date. */
export function isoDate(moment: number): string {
  if (!isValid(moment)) return "";
  const [day = "", time = ""] = new Date(moment).toISOString().split("T");
  return moment % DAY_MS === 0 ? day : `${day} ${time.slice(0, 5)}`;
}
