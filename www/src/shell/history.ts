/**
 * Figures' states in the browser's history. The address holds the figure last changed; each entry also holds all the
 * page's figures, so that Back undoes one change and a reload loses none.
 */

import { content } from "../content.ts";
import type { FigureState, Setup } from "../figure/state.ts";
import { linkTo, type Place } from "../link.ts";

/** By step. A figure that is absent is as the lesson starts it. */
export type States = Record<string, FigureState>;

/** Changes by one control within so many milliseconds make one entry, as when an arrow key is held. */
const TOGETHER = 1200;
/** Safari refuses more than 100 changes of address in 10 seconds. */
const GAP = 150;

/** Outlives the pages, so that the reader's work is still there after a look at another lesson. */
const visited = new Map<string, States>();
let last: { control: string; time: number } | undefined;
let pending: { write: () => void; timer: ReturnType<typeof setTimeout> } | undefined;

function withModels(state: FigureState, from: Record<string, string>, to: Record<string, string>): FigureState {
  const swap = <T extends Setup>(setup: T): T => {
    const name = Object.keys(content.originals).find((name) => from[name] === setup.text);
    return name === undefined ? setup : { ...setup, text: to[name] };
  };
  return state.pinned ? { ...swap(state), pinned: swap(state.pinned) } : swap(state);
}

/** Links and the history hold the course's models with their English comments, so that every language knows them. */
export const inEnglish = (state: FigureState): FigureState => withModels(state, content.models, content.originals);
export const inOwnLanguage = (state: FigureState): FigureState => withModels(state, content.originals, content.models);

/** The address has moved on, so a change that is still waiting has no entry to go to. */
export function leave(): void {
  clearTimeout(pending?.timer);
  [last, pending] = [undefined, undefined];
}

/** The states to show on arriving at this link, and whether the reader has been at this very entry before. */
export function arrive(page: string, linked: States): { states: States; isReturn: boolean } {
  leave();
  const stored: States | undefined = history.state?.v1;
  const states = stored ?? { ...visited.get(page), ...linked };
  visited.set(page, states);
  history.replaceState({ v1: states }, "");
  return { states, isReturn: stored !== undefined };
}

export function record(place: Required<Place>, state: FigureState, control: string): void {
  const states = { ...visited.get(place.page), [place.step]: state };
  visited.set(place.page, states);
  const [key, time] = [`${place.step} ${control}`, performance.now()];
  const isRepeat = last?.control === key && time - last.time < TOGETHER;
  last = { control: key, time };

  const write = (): void => history[isRepeat ? "replaceState" : "pushState"]({ v1: states }, "", linkTo(place, state));
  if (isRepeat) {
    pending = { write, timer: pending?.timer ?? setTimeout(flush, GAP) };
  } else {
    flush();
    write();
  }
}

/** Moves the address on without a new entry, as the presenter goes from step to step. */
export function replaceAddress(address: string): void {
  flush();
  last = undefined;
  history.replaceState(history.state, "", address);
}

export function flush(): void {
  clearTimeout(pending?.timer);
  pending?.write();
  pending = undefined;
}
