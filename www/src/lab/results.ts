/** The results of a model that can be swept, each as a formula with its name. */

import { hasStop } from "../core.ts";
import { t } from "../i18n.ts";
import type { Lab } from "./lab.ts";

export function resultsOf({ shown }: Lab, names: string[]): Map<string, string> {
  if (shown === undefined) return new Map();
  const ofSeries = (name: string): [string, string][] =>
    ["peak", "peak_time", "final"].map((kind) => [`${kind}(${name})`, t(`result-${kind}`, { name })]);
  const ofSwitch = (name: string): [string, string] => [`time_on(${name})`, t("result-time_on", { name })];
  const results: ([string, string] | false)[] = [
    "r0" in shown.study.found && ["r0()", t("number-r0")],
    ...names.flatMap(ofSeries),
    ...shown.shape.outline.switches.slice(0, 8).map(ofSwitch),
    hasStop(shown.study.text) && ["final(t)", t("result-length")],
  ];
  return new Map(results.filter((result) => result !== false));
}

/** The state that the headline is about: the last of the infected, or else of the first two. */
export function focusOf({ shown }: Lab): string | undefined {
  const { infected = [], states = [] } = shown?.shape.outline ?? {};
  return infected.at(-1) ?? states[1] ?? states[0];
}
