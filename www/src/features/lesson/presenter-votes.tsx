/** A show of hands: under each choice its counts and bars, and under the question the totals. */

import type { VNode } from "preact";
import { useId, useState } from "preact/hooks";
import { t } from "../../platform/language.ts";
import { letterOf } from "../../state/lesson/predictions.ts";
import { MAX_HANDS, percentagesOf, readHands, type ShowOfHands, totalOf, type Vote } from "../../state/lesson/votes.ts";
import { renderAtOnce } from "../../ui/place.ts";

/** Where a key takes the focus among a vote's fields. */
const FIELD_KEYS: Record<string, number> = { Enter: 1, " ": 1, Tab: 1, ArrowDown: 1, ArrowUp: -1 };

const fieldOf = (round: number, choice: number): HTMLInputElement | null =>
  document.querySelector(`.vote[data-round="${round}"][data-choice="${choice}"] .hands`);

function focusField(field: HTMLInputElement | null): void {
  field?.focus();
  field?.select();
}

/** Opens the first vote, or after it the second, ready for the count of A. */
export function takeVote(hands: ShowOfHands): void {
  renderAtOnce(() => hands.open());
  focusField(fieldOf(hands.votes.value.length - 1, 0));
}

export function ChoiceVotes({ hands, choice }: { hands: ShowOfHands; choice: number }): VNode {
  return (
    <div class="votes" data-count={hands.votes.value.length}>
      {hands.votes.value.map((vote, round) => (
        <VoteRow key={round} hands={hands} vote={vote} round={round} choice={choice} />
      ))}
    </div>
  );
}

interface RowProps {
  hands: ShowOfHands;
  vote: Vote;
  round: number;
  choice: number;
}

function VoteRow({ hands, vote, round, choice }: RowProps): VNode {
  /** It stays in the field to be mended, and counts as no hands. */
  const [unreadable, setUnreadable] = useState<string>();
  const hintId = useId();
  const percent = vote[choice] === null ? undefined : percentagesOf(vote)?.[choice];
  const type = (text: string): void => {
    const count = readHands(text);
    setUnreadable(count === undefined ? text : undefined);
    hands.count(round, choice, count ?? null);
  };
  const press = (event: KeyboardEvent): void => {
    const by = FIELD_KEYS[event.key];
    if (by === undefined) return;
    const next = fieldOf(round, choice + (event.shiftKey ? -by : by));
    // Past a vote's ends, Tab goes on as usual.
    if (event.key === "Tab" && next === null) return;
    event.preventDefault();
    focusField(unreadable !== undefined && event.key !== "Tab" ? fieldOf(round, choice) : next);
  };
  return (
    <div class="vote" data-round={round} data-choice={choice} data-latest={round === hands.votes.value.length - 1}>
      <input
        type="text"
        class="hands"
        inputMode="numeric"
        autoComplete="off"
        aria-label={t("vote-hands", { letter: letterOf(choice), round: round + 1 })}
        aria-invalid={unreadable !== undefined}
        aria-describedby={hintId}
        value={unreadable ?? vote[choice] ?? ""}
        onInput={({ currentTarget }) => type(currentTarget.value)}
        onKeyDown={press}
      />
      {unreadable === undefined ? (
        <>
          <span class="vote-bar" style={{ "--share": `${percent ?? 0}%` }} />
          <b id={hintId}>{percent !== undefined && t("vote-percent", { percent })}</b>
        </>
      ) : (
        <span id={hintId} class="alert" role="alert">
          {t("vote-unreadable", { most: String(MAX_HANDS) })}
        </span>
      )}
    </div>
  );
}

export function VoteControls({ hands }: { hands: ShowOfHands }): VNode {
  const votes = hands.votes.value;
  const totals = votes.map(totalOf);
  return (
    <div class="vote-controls">
      {votes.length > 0 && (
        <span>{totals[0] === 0 ? t("vote-how") : t("vote-totals", { totals: totals.join(" → ") })}</span>
      )}
      {hands.canAdd && (
        <button type="button" aria-keyshortcuts="V" onClick={() => takeVote(hands)}>
          {t(votes.length === 0 ? "vote-first" : "vote-second")} <kbd>V</kbd>
        </button>
      )}
      {votes.length > 0 && (
        <button type="button" onClick={() => hands.remove()}>
          {t(votes.length === 1 ? "vote-remove" : "vote-remove-second")}
        </button>
      )}
    </div>
  );
}
