/** The long computations of one figure: its sweeps, and its challenge's best front. */

import { modelText } from "../content.ts";
import { curvesOf, MAIN, setupOf } from "../figure/solve.ts";
import { initialState } from "../figure/state.ts";
import type { Store } from "../figure/store.ts";
import { evenly } from "../numbers.ts";
import type { Problem } from "../problems.ts";
import type { Job, Row } from "./jobs.ts";
import { Task } from "./task.ts";

export const SEARCH_OPTION = "search";
const SWEEP_POINTS = 125;

export class Searches {
  /** By the name of the run. `earlier` stands in until the task has rows of its own. */
  readonly #sweeps = new Map<string, { key: string; task: Task; earlier: Row[] }>();
  #front: Task | undefined;

  constructor(readonly store: Store) {}

  sweep(run: string): Row[] {
    const sweep = this.#sweeps.get(run);
    return sweep?.task.rows.length === 0 ? sweep.earlier : (sweep?.task.rows ?? []);
  }

  get front(): Row[] {
    return this.#front?.rows ?? [];
  }

  get isSearching(): boolean {
    return this.#front?.isRunning ?? false;
  }

  get problem(): Problem | undefined {
    return [this.#front, ...[...this.#sweeps.values()].map(({ task }) => task)].find((task) => task?.problem)?.problem;
  }

  /** Starts what the figure's state now needs, and cancels what it no longer does. */
  update(): void {
    if (this.store.isMoving) return;
    for (const [run, job] of this.#sweepJobs()) {
      const [key, old] = [JSON.stringify(job), this.#sweeps.get(run)];
      if (old?.key === key) continue;
      old?.task.cancel();
      this.#sweeps.set(run, { key, earlier: this.sweep(run), task: this.#start(job) });
    }
    this.#updateFront();
  }

  stop(): void {
    this.#front?.cancel();
    for (const { task } of this.#sweeps.values()) task.cancel();
  }

  #start(job: Job): Task {
    return new Task(job, () => this.store.notify());
  }

  #sweepJobs(): Map<string, Job> {
    const { spec, shown } = this.store;
    const jobs = new Map<string, Job>();
    for (const chart of spec.charts.filter((chart) => chart.kind === "sweep")) {
      for (const mark of chart.marks.filter((mark) => "curve" in mark)) {
        const run = mark.run ?? MAIN;
        const { text, params } = setupOf(spec, shown, run);
        const measures = [...(jobs.get(run)?.measures ?? []), ...curvesOf(mark)];
        const values = [...evenly(...chart.range, SWEEP_POINTS)];
        jobs.set(run, { text, params: { ...params, [chart.over]: 0 }, over: chart.over, values, measures });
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
      this.#front = this.#start({
        ...model,
        over: budget,
        values: budgets,
        measures: [cost, goal],
        best: { goal, free, subjectTo },
      });
    }
  }
}
