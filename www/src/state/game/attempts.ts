/** The reader's tries at a challenge, each with what it takes to bring it back. */

import type { Numbers } from "epilab";
import { type Attempt, type FigureState, MAX_ATTEMPTS } from "../../formats/figure-state.ts";
import { isSameData } from "../../formats/json.ts";

/** The most model text that a link spends on earlier attempts. Older ones stay as dots that cannot be restored. */
const MAX_TEXT_LENGTH = 20_000;

export interface KeptAttempt {
  point: Attempt;
  /** Early links have none. `params` are those that differ from the text's. */
  setup?: { text?: string; params: Numbers; isGame?: boolean };
}

export type StoredAttempts = Pick<FigureState, "attempts" | "attemptSetups" | "attemptTexts">;

export const withAttempt = (attempts: KeptAttempt[], latest: KeptAttempt): KeptAttempt[] =>
  [...attempts.filter(({ point }) => !isSameData(point, latest.point)), latest].slice(-MAX_ATTEMPTS);

export function storeAttempts(attempts: KeptAttempt[]): StoredAttempts {
  if (attempts.length === 0) return {};
  const texts: string[] = [];
  let room = MAX_TEXT_LENGTH;
  for (const text of attempts.map(({ setup }) => setup?.text).reverse()) {
    if (text === undefined || text.length > room || texts.includes(text)) continue;
    texts.push(text);
    room -= text.length;
  }
  return {
    attempts: attempts.map(({ point }) => point),
    attemptSetups: attempts.map(({ setup }) => {
      const text = setup?.text === undefined ? undefined : texts.indexOf(setup.text);
      return setup === undefined || text === -1 ? null : { ...setup, text };
    }),
    attemptTexts: texts.length > 0 ? texts : undefined,
  };
}

export function readAttempts({ attempts = [], attemptSetups, attemptTexts }: StoredAttempts): KeptAttempt[] {
  return attempts.map((point, i) => {
    const stored = attemptSetups?.[i];
    if (!stored) return { point };
    return { point, setup: { ...stored, text: stored.text === undefined ? undefined : attemptTexts?.[stored.text] } };
  });
}
