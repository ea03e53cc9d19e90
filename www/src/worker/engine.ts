/** Puts questions to one lasting worker. Only the latest question counts. */

import type { Problem } from "../problems.ts";
import type { Request } from "./jobs.ts";
import { startWorker } from "./task.ts";

/** Milliseconds for which a new question waits for an old one, before the worker is replaced. */
const PATIENCE = 400;

type Reply<Answer> = Answer | { problem: Problem };

/** An answer that `isPartial` is followed by more to the same question. */
export class Engine<Question, Answer extends object> {
  #worker: Worker | undefined;
  #asked: Question | undefined;
  #waiting: Question | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly requestFor: (question: Question) => Request,
    readonly onReply: (reply: Reply<Answer>, question: Question) => void,
  ) {}

  get isBusy(): boolean {
    return this.#asked !== undefined;
  }

  ask(question: Question): void {
    this.#waiting = question;
    if (this.#asked === undefined) this.#next();
    else this.#timer ??= setTimeout(() => this.#restart(), PATIENCE);
  }

  stop(): void {
    this.#waiting = undefined;
    this.#restart();
  }

  #restart(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#next();
  }

  #next(): void {
    clearTimeout(this.#timer);
    const question = this.#waiting;
    [this.#asked, this.#waiting, this.#timer] = [question, undefined, undefined];
    if (question === undefined) return;
    if (this.#worker) this.#worker.postMessage(this.requestFor(question));
    else this.#worker = startWorker<Answer>(this.requestFor(question), (reply) => this.#receive(reply));
  }

  #receive(reply: Reply<Answer>): void {
    const question = this.#asked;
    if ("problem" in reply) this.#restart();
    else if (!("isPartial" in reply)) this.#next();
    if (question) this.onReply(reply, question);
  }
}
