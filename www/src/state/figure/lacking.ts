/** A figure's run without the formulas that use a name which the reader has taken out of the model. */

import { toProblem } from "../../engine/problem.ts";
import { RecentResults } from "../recent-results.ts";
import type { ShownRun } from "../run-length.ts";
import type { RunFormulas } from "./formulas.ts";

const MAX_KEPT_TEXTS = 4;

/** Each such formula costs a run to find, which a slider's move must not pay again. */
const lackingByText = new RecentResults<Set<string>>(MAX_KEPT_TEXTS);

/** The codes for a name that is gone, or has become another kind of thing. Any other fault may depend on the sliders. */
const ABOUT_A_NAME = /^(unknown-|lookalike-name|not-a-s|two-readings|expected-condition|condition-as-number)/;

/** Call it inside a job. It throws as `simulate` does, and also if a run that must draw is left with no curve. */
export function runWithoutLacking(
  text: string,
  all: RunFormulas,
  simulate: (formulas: RunFormulas) => ShownRun,
  mustDraw: boolean,
): ShownRun {
  const lacking = lackingByText.get([text], () => new Set());
  const has = (formula: string): boolean => !lacking.has(formula);
  const drawn = [...all.curves, ...all.graphs.map(({ formula }) => formula)];
  for (;;) {
    if (mustDraw && drawn.length > 0 && !drawn.some(has)) return simulate(all);
    const graphs = all.graphs.filter(({ formula }) => has(formula));
    try {
      const shown = simulate({ measures: all.measures.filter(has), curves: all.curves.filter(has), graphs });
      // A graph is found by its place in the list.
      const inPlace = all.graphs.map(
        (graph) => shown.run.graphs[graphs.indexOf(graph)] ?? graph.values.map(() => Number.NaN),
      );
      return graphs.length === all.graphs.length ? shown : { ...shown, run: { ...shown.run, graphs: inPlace } };
    } catch (thrown) {
      const {
        code,
        arguments: { formula },
      } = toProblem(thrown);
      if (typeof formula !== "string" || !has(formula) || !ABOUT_A_NAME.test(code)) throw thrown;
      lacking.add(formula);
    }
  }
}
