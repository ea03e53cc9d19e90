/** Numbers as the reader sees them. */

import { decimalMark } from "./language.ts";

export const NO_VALUE = "—";

/** Gives a number, as JavaScript writes it, the language's decimal mark and a true minus sign. */
export const localiseNumber = (text: string): string => text.replace(".", decimalMark.value).replace("-", "−");

/** Drops the rounding error of arithmetic, so that 0.1 + 0.2 is 0.3. */
export const withoutNoise = (value: number): number => Number(value.toPrecision(12));

const superscript = (text: string): string =>
  text.replace(/[\d-]/g, (character) => (character === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(character))));

/** With this many significant digits, trailing zeros included, so that a moving number keeps its width. */
export function formatNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return NO_VALUE;
  if (value === 0) return "0";
  const [mantissa = "", exponent = ""] = value.toExponential(digits - 1).split("e");
  const power = Number(exponent);
  if (power < -4 || power > 5) return `${localiseNumber(mantissa)}·10${superscript(String(power))}`;
  return localiseNumber(Number(value.toPrecision(digits)).toFixed(Math.max(0, digits - 1 - power)));
}

/** A value that the reader set, in a form that `parseNumber` reads back. A whole one, such as a seed, is exact. */
export const formatSetting = (value: number): string =>
  localiseNumber(String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(6))));

/** A share as a percentage: to a tenth, or to two digits where a tenth would be too coarse. */
export function formatPercent(share: number): string {
  if (!Number.isFinite(share)) return NO_VALUE;
  const percent = Number((100 * share).toFixed(3));
  const text = Math.abs(percent) >= 0.995 ? percent.toFixed(1) : String(Number(percent.toPrecision(2)));
  return `${localiseNumber(text)}\u00a0%`;
}

/** A number of people: whole, and grouped in thousands. A comma groups them only where it is not the decimal mark. */
export function formatCount(value: number): string {
  if (!Number.isFinite(value)) return NO_VALUE;
  const separator = decimalMark.value === "," ? "\u00a0" : ",";
  return localiseNumber(String(Math.round(value) || 0)).replace(/\B(?=(\d{3})+$)/g, separator);
}
