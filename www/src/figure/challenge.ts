/** The buttons and the progress of a challenge's search. */

import type { ChallengeSpec } from "../../build/figure-schema.ts";
import { button, h, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import { SEARCH_OPTION, type Searches } from "../worker/searches.ts";
import type { Store } from "./store.ts";

export function challengePanel(store: Store, searches: Searches, { budget, budgets }: ChallengeSpec): HTMLElement {
  // Whether the search is wanted is part of the state, so that a link shows the front too.
  const toggle = button(
    "",
    () => {
      const options = { ...store.state.options, [SEARCH_OPTION]: Number(!searches.isSearching) };
      store.commit(SEARCH_OPTION, { ...store.state, options });
    },
    { class: "primary" },
  );
  const progress = h("progress", { max: budgets.length, "aria-label": t("search-progress") });
  const best = (): Record<string, number> | undefined =>
    searches.front.find(({ params }) => params[budget] === store.state.params[budget])?.params;
  const apply = button(
    t("search-apply"),
    () => store.commit("best", { ...store.state, params: { ...store.state.params, ...best() } }),
    { class: "preset" },
  );

  store.subscribe(() => {
    setText(toggle, t(searches.isSearching ? "search-cancel" : "search-start"));
    progress.hidden = !searches.isSearching;
    progress.value = searches.front.length;
    apply.hidden = best() === undefined;
    const isOver = searches.front.length === budgets.length;
    if (isOver && document.activeElement === toggle) apply.focus({ preventScroll: true });
    toggle.hidden = isOver;
  });
  return h("div", { class: "search" }, toggle, progress, apply);
}
