/** What must be said beside the findings, so that nobody takes them for more than they are. The gravest comes first. */

import { t } from "../i18n.ts";
import type { Findings } from "./inquiry.ts";

export function remarksOn({ inquiry, fit, ensemble, filter, observer }: Findings): string[] {
  const remarks = [
    ...(fit?.doubts ?? []).map(({ code, names }) => t(`doubt-${code}`, { names: names.join(", ") })),
    ensemble?.emptied && t("chance-emptied", { emptied: ensemble.emptied, runs: ensemble.runs }),
    ensemble && inquiry?.ensemble?.method === "leap" && t("chance-approximate"),
    filter?.lifted && t("filter-lifted", { count: filter.lifted }),
    observer?.hidden.length && t("observer-hidden", { names: observer.hidden.join(", ") }),
    observer?.eigenvalues.some(([real]) => real > 0) && inquiry?.observer?.until && t("observer-unstable"),
  ];
  return remarks.filter((remark) => typeof remark === "string");
}
