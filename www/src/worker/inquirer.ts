/** Keeps a worker on whatever inquiry is wanted now, and passes on its findings as they come. */

import type { Findings, Inquiry } from "../data/inquiry.ts";
import { Engine } from "./engine.ts";

export class Inquirer {
  readonly #engine: Engine<Inquiry, Findings>;
  #key = "";

  constructor(onNews: (findings: Findings) => void) {
    this.#engine = new Engine<Inquiry, Findings>(
      (inquiry) => ({ inquiry }),
      (reply, inquiry) => onNews("problem" in reply ? { inquiry, refusal: reply.problem } : { ...reply, inquiry }),
    );
  }

  get isBusy(): boolean {
    return this.#engine.isBusy;
  }

  want(inquiry: Inquiry | undefined): void {
    const key = JSON.stringify(inquiry) ?? "";
    if (key === this.#key) return;
    this.#key = key;
    if (inquiry) this.#engine.ask(inquiry);
    else this.#engine.stop();
  }
}
