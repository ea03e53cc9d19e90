/** Numbers as the reader types them. */

import { readNumber } from "epilab";
import { language } from "../platform/language.ts";
import { attempt } from "./problem.ts";

/** `mistake` is a message's id. */
export type ParsedNumber = { value: number } | { mistake: "field-unreadable" | "field-ambiguous" };

export function parseNumber(typed: string, inLanguage = language.value): ParsedNumber {
  const { output, problem } = attempt(() => readNumber(typed, inLanguage));
  if (problem === undefined) return { value: output };
  return { mistake: problem.code === "ambiguous-number" ? "field-ambiguous" : "field-unreadable" };
}
