/** The core's refusals as plain data. */

import type { ModelError } from "epilab";
import type { Problem } from "../problems.ts";

/** An error's own properties do not survive the way to the page. */
export function plain(thrown: unknown): Problem {
  const { code = "worker-failed", line, column, length, fix, arguments: args = {} } = thrown as Partial<ModelError>;
  return { code, line, column, length, fix, arguments: args };
}

export function attempt<T>(compute: () => T): T | Problem {
  try {
    return compute();
  } catch (thrown) {
    if (!(thrown instanceof Error && "code" in thrown)) throw thrown;
    return plain(thrown);
  }
}
