/** What must be said beside findings, so that nobody takes them for more than they are. */

import { t } from "../platform/language.ts";
import type { Findings } from "./findings.ts";

/** The gravest comes first. `symbolOf` says how to write a fitted value's name. */
export function remarksOn(
  { request, fit, ensemble, soften, filter, observer }: Findings,
  symbolOf = (name: string): string => name,
): string[] {
  const remarks = [
    ...(fit?.doubts ?? []).map(({ code, names }) => t(`doubt-${code}`, { names: names.map(symbolOf).join(", ") })),
    ensemble?.emptied && t("chance-emptied", { emptied: ensemble.emptied, runs: ensemble.runs }),
    ensemble && request.ensemble?.method === "leap" && t("chance-approximate"),
    soften?.holdsWhenRigid === false && t("soften-false-when-rigid"),
    soften?.failed.length && t("soften-some-failed", { failed: soften.failed.length, runs: soften.runs }),
    filter?.lifted && t("filter-lifted", { count: filter.lifted }),
    observer?.hidden.length && t("observer-hidden", { names: observer.hidden.join(", ") }),
    observer?.eigenvalues.some(([real]) => real > 0) && request.observer?.until && t("observer-unstable"),
  ];
  return remarks.filter((remark) => typeof remark === "string");
}
