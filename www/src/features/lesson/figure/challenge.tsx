/** The buttons and the progress of a challenge's search. */

import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { ChallengeSpec } from "../../../formats/figure-schema.ts";
import { t } from "../../../platform/language.ts";
import type { Figure } from "../../../state/figure/figure.ts";
import { SEARCH_OPTION } from "../../../state/figure/searches.ts";

interface Props {
  figure: Figure;
  challenge: ChallengeSpec;
  isInert: boolean;
}

export function ChallengeSearch({ figure, challenge: { budget, budgets }, isInert }: Props): VNode {
  const toggle = useRef<HTMLButtonElement>(null);
  const apply = useRef<HTMLButtonElement>(null);
  const front = figure.searches.front.value;
  const isSearching = figure.searches.isSearching.value;
  const chosenBudget = useComputed(() => figure.model.valueOf(budget)).value;
  const best = front.find(({ params }) => params[budget] === chosenBudget)?.params;
  const isOver = front.length === budgets.length;
  // The focus must not be lost with the button that goes.
  useLayoutEffect(() => {
    if (isOver && document.activeElement === toggle.current) apply.current?.focus({ preventScroll: true });
  }, [isOver]);
  return (
    <div class="search" inert={isInert}>
      <button
        ref={toggle}
        type="button"
        class="primary"
        hidden={isOver}
        onClick={() => figure.setOption(SEARCH_OPTION, Number(!isSearching))}
      >
        {t(isSearching ? "search-cancel" : "search-start")}
      </button>
      <progress hidden={!isSearching} max={budgets.length} value={front.length} aria-label={t("search-progress")} />
      <button
        ref={apply}
        type="button"
        class="preset"
        hidden={!best}
        onClick={() => best && figure.setParams("best", best)}
      >
        {t("search-apply")}
      </button>
    </div>
  );
}
