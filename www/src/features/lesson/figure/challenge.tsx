/** A challenge's target and how the reader stands, its buttons, and the progress of its search. */

import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { ChallengeSpec } from "../../../formats/figure-schema.ts";
import { isSameData } from "../../../formats/json.ts";
import { t } from "../../../platform/language.ts";
import type { Figure } from "../../../state/figure/figure.ts";
import { SEARCH_OPTION } from "../../../state/figure/searches.ts";
import { presentAttempt, standingOf } from "../../../state/game/challenge.ts";
import type { PersonalBest } from "../../../state/game/personal-best.ts";
import { betweenMoves } from "../../../state/sliders.ts";
import { ignoreSpace } from "./game-input.ts";
import { GameRule } from "./game-result.tsx";
import { formatPeople, formatWeeks } from "./game-wording.ts";

interface Props {
  figure: Figure;
  challenge: ChallengeSpec;
  isInert: boolean;
}

export function ChallengeStanding({ figure, challenge, best }: Omit<Props, "isInert"> & { best: PersonalBest }): VNode {
  const { spec, model } = figure;
  const standing = useMemo(() => betweenMoves(model.isMoving, () => standingOf(figure, challenge)), [figure]).value;
  const target = { dead: formatPeople(spec, challenge.target.goal), weeks: challenge.target.cost };
  const record = best.best.value;
  const gameScore = figure.isPlayed.value && !model.isBusy.value ? presentAttempt(figure, challenge)?.[1] : undefined;
  return (
    <p
      class="standing"
      data-wins={standing && standing !== "unfair" ? "" : undefined}
      tabIndex={-1}
      data-takes-focus
      onKeyDown={ignoreSpace}
    >
      <span role="status">
        {gameScore !== undefined && (
          <span class="unseen">{t("game-score", { dead: formatPeople(spec, gameScore) })} </span>
        )}
        {t(`challenge-${standing ?? "target"}`, target)}
      </span>{" "}
      {record && (
        <span class="hint">
          {t(best.record.value ? "game-new-best" : "game-best", { dead: formatPeople(spec, record[1]) })}
        </span>
      )}
    </p>
  );
}

/** Goes through the attempts that can be brought back, in the order in which they were made. */
function AttemptStepper({ figure, challenge }: Omit<Props, "isInert">): VNode | null {
  const present = useMemo(
    () => betweenMoves(figure.model.isMoving, () => presentAttempt(figure, challenge)),
    [figure],
  ).value;
  const attempts = figure.attempts.value.filter(({ setup }) => setup);
  const index = attempts.findIndex(({ point }) => isSameData(point, present));
  if (attempts.length < (index < 0 ? 1 : 2)) return null;
  const goTo = (next: number): void => {
    const attempt = attempts.at(next % attempts.length);
    if (attempt) figure.restoreAttempt(attempt);
  };
  return (
    <span class="attempts">
      <button type="button" aria-label={t("challenge-earlier")} onClick={() => goTo(Math.max(0, index) - 1)}>
        ‹
      </button>
      <span role="status">
        {index < 0 ? t("front-attempts") : t("challenge-attempt", { number: index + 1, count: attempts.length })}
        {present && (
          <span class="unseen">
            . {t("game-score", { dead: formatPeople(figure.spec, present[1]) })} {t("game-gauge-spent")}:{" "}
            {formatWeeks(present[0])}.
          </span>
        )}
      </span>
      <button type="button" aria-label={t("challenge-later")} onClick={() => goTo(index + 1)}>
        ›
      </button>
    </span>
  );
}

export function ChallengeSearch({ figure, challenge, isInert }: Props): VNode {
  const { budget, budgets } = challenge;
  const isPlayed = figure.isPlayed.value;
  const play = useRef<HTMLButtonElement>(null);
  const toSliders = (): void => {
    play.current?.focus({ preventScroll: true });
    figure.setParams("attempt", {});
  };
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
      {isPlayed && <GameRule figure={figure} />}
      {figure.game && (
        <button ref={play} type="button" class="preset primary" onClick={() => figure.openGame()}>
          {t(isPlayed ? "game-again" : "challenge-play")}
        </button>
      )}
      <button type="button" class="preset" hidden={!isPlayed} onClick={toSliders}>
        {t("challenge-sliders")}
      </button>
      <button
        ref={toggle}
        type="button"
        class="preset"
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
      <AttemptStepper figure={figure} challenge={challenge} />
    </div>
  );
}
