/** Puts the laboratory's questions to one lasting worker. Only the latest question counts. */

import type { Problem } from "../problems.ts";
import type { Answer, Question } from "../worker/study.ts";
import { startWorker } from "../worker/task.ts";

/** Milliseconds for which a new question waits for an old one, before the worker is replaced. */
const PATIENCE = 400;

export class Engine {
  #worker: Worker | undefined;
  #asked: Question | undefined;
  #waiting: Question | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly onAnswer: (answer: Answer, question: Question) => void) {}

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
    if (this.#worker) this.#worker.postMessage({ question });
    else this.#worker = startWorker<Answer>({ question }, (reply) => this.#receive(reply));
  }

  #receive(reply: Answer | { problem: Problem }): void {
    const question = this.#asked;
    if ("problem" in reply) this.#restart();
    else this.#next();
    if (question) this.onAnswer("problem" in reply ? { problems: [reply.problem] } : reply, question);
  }
}
