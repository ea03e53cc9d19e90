/** What a game that is on takes from the page around it: the space bar, and whether anybody is looking. */

import type { Game } from "../../../state/game/game.ts";

/** A game is in sight while this share of its board is. */
const IN_SIGHT = 0.3;
/** Where a space is typed or is the only key that works. A button has Enter too. */
const KEEPS_SPACE = "input, select, textarea, [contenteditable]";

/** Returns the function that stops it. */
export function watchPlayer(game: Game, board: Element): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let isInSight = true;
  const sight = new IntersectionObserver(
    (entries) => {
      isInSight = (entries.at(-1)?.intersectionRatio ?? 1) >= IN_SIGHT;
      if (!isInSight) game.setPaused(true);
    },
    { threshold: IN_SIGHT },
  );
  sight.observe(board);
  document.addEventListener("visibilitychange", () => document.hidden && game.setPaused(true), options);

  const press = (event: KeyboardEvent): void => {
    const isKept = event.target instanceof Element && event.target.closest(KEEPS_SPACE);
    if (event.key !== " " || event.ctrlKey || event.metaKey || event.altKey || isKept || !isInSight) return;
    // Without this the key would scroll the page as it goes down, or click the focused button as it comes up.
    event.preventDefault();
    if (event.type === "keydown" && !event.repeat) game.toggle();
  };
  addEventListener("keydown", press, options);
  addEventListener("keyup", press, options);
  return () => {
    sight.disconnect();
    listening.abort();
  };
}

/** For what takes the focus when a game ends: a press that comes a moment too late must not scroll the result away. */
export function ignoreSpace(event: KeyboardEvent): void {
  if (event.key === " " && event.target === event.currentTarget) event.preventDefault();
}
