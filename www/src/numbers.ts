/** Numbers as the reader sees and types them. */

import { type ModelError, readNumber } from "epilab";
import { DECIMAL_MARK, LANGUAGE } from "./i18n.ts";

export { DECIMAL_MARK };
export const NO_VALUE = "—";

const localised = (text: string): string => text.replace(".", DECIMAL_MARK).replace("-", "−");
const superscript = (text: string): string =>
  text.replace(/[\d-]/g, (c) => (c === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(c))));

/** With this many significant digits, trailing zeros included, so that a moving number keeps its width. */
export function formatNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return NO_VALUE;
  if (value === 0) return "0";
  const [mantissa = "", exponent = ""] = value.toExponential(digits - 1).split("e");
  const power = Number(exponent);
  if (power < -4 || power > 5) return `${localised(mantissa)}·10${superscript(String(power))}`;
  return localised(Number(value.toPrecision(digits)).toFixed(Math.max(0, digits - 1 - power)));
}

/** A value that the reader set, in a form that `parseNumber` reads back. */
export const formatSetting = (value: number): string => localised(String(Number(value.toPrecision(6))));

export type Parsed = { value: number } | { problem: "field-unreadable" | "field-ambiguous" };

export function parseNumber(typed: string, language = LANGUAGE): Parsed {
  try {
    return { value: readNumber(typed, language) };
  } catch (thrown) {
    return { problem: (thrown as ModelError).code === "ambiguous-number" ? "field-ambiguous" : "field-unreadable" };
  }
}

/** `1,234` is a decimal in Russian, but ambiguous in English. With a point it means the same in both. */
export const forAnyLanguage = (typed: string): string =>
  "value" in parseNumber(typed) && "problem" in parseNumber(typed, "en") ? typed.replaceAll(",", ".") : typed;

/** `count` points from `low` to `high`, for the core to evaluate something at. */
export function evenly(low: number, high: number, count: number): Float64Array {
  return Float64Array.from({ length: count }, (_, i) =>
    Number((low + ((high - low) * i) / (count - 1)).toPrecision(14)),
  );
}
