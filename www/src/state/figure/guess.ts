/** A figure's part in its step's prediction. */

import { signal } from "@preact/signals";
import type { Figure } from "./figure.ts";

export class Guess {
  /** While this holds, the figure leaves out whatever is marked as the answer. */
  readonly isAnswerHidden = signal(false);

  constructor(readonly figure: Figure) {}

  dispose(): void {}
}
