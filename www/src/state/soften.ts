/** The job that softens a model, and reports its runs as they come. */

import { _Softener, type Softened, type SoftenOptions } from "epilab";
import { compile } from "../engine/core.ts";
import type { Job } from "../engine/job.ts";
import { attempt } from "../engine/problem.ts";

/** The soft runs that are drawn one by one. */
const SHOWN_PATHS = 40;

export interface SoftRuns extends Softened {
  /** The first soft model that breaks the claim. If none does, the first that cannot be run. */
  example?: { run: number; text: string };
}

export const softenJob: Job<{ text: string; options: SoftenOptions }, SoftRuns> = {
  name: "soften",
  lateModule: "tools",
  run({ text, options }, report) {
    const softener = new _Softener(compile(text), options);
    const summary = (): SoftRuns => {
      const softened = softener.summary(SHOWN_PATHS);
      const run = softened.broken[0] ?? softened.failed[0];
      if (run === undefined) return softened;
      const { output: example } = attempt(() => ({ run, text: softener.text(text, run) }));
      return { ...softened, example };
    };
    try {
      while (softener.add(1) < options.runs) report(summary);
      return summary();
    } finally {
      softener.free();
    }
  },
};
