/** The long computations of one figure: its sweeps, its challenge's best front, and what it asks of the data tools. */

import { modelText } from "../content.ts";
import { hasStop } from "../core.ts";
import { curvesOf, MAIN, setupOf } from "../figure/solve.ts";
import { initialState } from "../figure/state.ts";
import type { Store } from "../figure/store.ts";
import { evenly } from "../numbers.ts";
import type { Problem } from "../problems.ts";
import { Inquirer } from "./inquirer.ts";
import type { Job, Row } from "./jobs.ts";
import { LatestTask, Task } from "./task.ts";

export const SEARCH_OPTION = "search";

export class Searches {
  /** By the run and the parameter. */
  readonly #sweeps = new Map<string, LatestTask>();
  #front: Task | undefined;
  readonly #inquirer = new Inquirer((findings) => this.store.receive(findings));

  constructor(readonly store: Store) {}

  sweep(run: string, over: string): Row[] {
    return this.#sweeps.get(`${run} ${over}`)?.rows ?? [];
  }

  get front(): Row[] {
    return this.#front?.rows ?? [];
  }

  get isSearching(): boolean {
    return this.#front?.isRunning ?? false;
  }

  get isInquiring(): boolean {
    return this.#inquirer.isBusy;
  }

  get problem(): Problem | undefined {
    return [this.#front, ...[...this.#sweeps.values()].map(({ task }) => task)].find((task) => task?.problem)?.problem;
  }

  /** Starts what the figure's state now needs, and cancels what it no longer does. */
  update(): void {
    this.#inquirer.want(this.store.solution.deferred);
    if (this.store.isMoving) return;
    for (const [key, job] of this.#sweepJobs()) {
      const sweep = this.#sweeps.get(key) ?? new LatestTask(() => this.store.notify());
      this.#sweeps.set(key, sweep);
      sweep.want(job);
    }
    this.#updateFront();
  }

  stop(): void {
    this.#inquirer.want(undefined);
    this.#front?.cancel();
    for (const sweep of this.#sweeps.values()) sweep.want(undefined);
  }

  #sweepJobs(): Map<string, Job> {
    const { spec, shown } = this.store;
    const jobs = new Map<string, Job>();
    for (const chart of spec.charts.filter((chart) => chart.kind === "sweep")) {
      for (const mark of chart.marks.filter((mark) => "curve" in mark)) {
        const run = mark.run ?? MAIN;
        const key = `${run} ${chart.over}`;
        const { text, params } = setupOf(spec, shown, run);
        const measures = [...(jobs.get(key)?.measures ?? []), ...curvesOf(mark)];
        const points = [...evenly(...chart.range, chart.points)].map((value) => ({ [chart.over]: value }));
        const until = hasStop(text) ? undefined : spec.span;
        jobs.set(key, { text, params: { ...params, [chart.over]: 0 }, until, points, measures });
      }
    }
    return jobs;
  }

  /** The front is always that of the lesson's own model: it is what the reader's rules are measured against. */
  #updateFront(): void {
    const { spec, state } = this.store;
    if (spec.challenge === undefined) return;
    const { goal, cost, free, subjectTo, budget, budgets } = spec.challenge;
    if (!state.options[SEARCH_OPTION]) {
      this.#front?.cancel();
    } else if (!this.isSearching && this.front.length < budgets.length && !this.#front?.problem) {
      const model = { text: modelText(spec.model), params: initialState(spec).params };
      const job = {
        ...model,
        points: budgets.map((value) => ({ [budget]: value })),
        measures: [cost, goal],
        best: { goal, free, subjectTo },
      };
      this.#front = new Task(job, () => this.store.notify());
    }
  }
}
