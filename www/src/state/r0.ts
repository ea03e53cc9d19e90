/** A model's R0 with its derivation, or why it has none. */

import type { Numbers, R0 } from "epilab";
import { compile } from "../engine/core.ts";
import { attempt, type Outcome } from "../engine/problem.ts";

/** Call it inside a job. */
export const findR0 = (text: string, params: Numbers): Outcome<R0> => attempt(() => compile(text).r0({ params }));
