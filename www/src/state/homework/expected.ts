/** What a question says by itself about the answer that it expects: its unit and its precision. */

import { t } from "../../platform/language.ts";
import type { Kind, Sheet } from "./exercise.ts";

function describePrecision({ digits, decimals, side }: NonNullable<Sheet["precision"]>): string[] {
  if (digits === undefined && decimals === undefined) return [t("expected-exact")];
  const places =
    digits === undefined ? t("expected-decimals", { count: decimals ?? 0 }) : t("expected-digits", { count: digits });
  return side ? [places, t(`expected-${side}`)] : [places];
}

/** A sentence or two, or nothing for a kind that has neither a unit nor a precision. */
export function describeExpected(kind: Kind, { unit, precision }: Sheet): string {
  if (kind !== "number" && kind !== "formula") return "";
  const hasUnit = unit !== undefined && unit !== "none";
  const ofUnit = hasUnit ? [t(unit === "share" ? `expected-share-${kind}` : "expected-unit", { unit })] : [];
  return [...ofUnit, ...(precision ? describePrecision(precision) : [t("expected-formula")])].join(" ");
}
