/** The guided path from a file to a fit: which step is open, and what of the file has gone into the settings. */

import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { DataSet } from "../../formats/data-set.ts";
import { type Counting, PATH_STEPS, type PathStep } from "../../formats/lab-tools.ts";
import { answersTo } from "../table-import/answers.ts";
import { type Selection, SUM } from "../table-import/series.ts";
import { TableInput } from "../table-import/table-input.ts";
import type { TableSource } from "../table-import/table-source.ts";
import { rolesForNewData } from "./columns.ts";
import type { Laboratory } from "./laboratory.ts";
import { type Sample, sampleSettings } from "./samples.ts";

const placeOf = (step: PathStep): number => PATH_STEPS.indexOf(step);
const earlier = (one: PathStep, other: PathStep): PathStep => (placeOf(one) < placeOf(other) ? one : other);

const needsSource = (step: PathStep | undefined): boolean => step === "period" || step === "counts";

export class FitPath {
  readonly #lab: Laboratory;
  /** The source that the settings belong to. */
  readonly #taken = signal<TableSource | undefined>(undefined);
  readonly #stopTaking: () => void;
  readonly #arrivals = signal(0);
  #isReopening = false;

  /** How often a file has been brought from elsewhere on the page, which should then show the path. */
  readonly arrivals: ReadonlySignal<number> = this.#arrivals;

  readonly input = new TableInput((data, about) => this.#takeData(data, about.counts, about.population));

  /** Whether a new file has given nothing to draw so far. The earlier table is not given up until it does. */
  readonly isWaiting = computed(
    () => this.input.fileProblem.value !== undefined || this.input.source.value !== this.#taken.value,
  );

  /** The furthest step that can be shown. An open question holds back the steps after its own. */
  readonly #limit = computed((): PathStep => {
    const { data } = this.#lab.settings.value;
    const source = this.input.source.value;
    if (this.isWaiting.value || (source === undefined && data === undefined)) return "table";
    if (source?.refusal.value === undefined) return "fit";
    if (source.offer.value === undefined) return "table";
    // A question with answers to press is about the counts. Any other is settled by another region, column or period.
    const isAboutCounts = source.series.value !== undefined && answersTo(source).length > 0;
    return isAboutCounts ? "counts" : "period";
  });

  readonly reached = computed(
    (): PathStep => earlier(this.#lab.settings.value.path?.reached ?? "fit", this.#limit.value),
  );

  readonly step = computed((): PathStep => {
    const step = earlier(this.#lab.settings.value.path?.step ?? "fit", this.reached.value);
    return needsSource(step) && this.input.source.value === undefined ? "table" : step;
  });

  /** Whether the open step has no open question. */
  readonly canGoOn = computed((): boolean => this.step.value !== this.#limit.value);

  constructor(lab: Laboratory) {
    this.#lab = lab;
    this.#stopTaking = effect(() => {
      const source = this.input.source.value;
      const hasSeries = source?.series.value !== undefined;
      untracked(() => {
        if (source === undefined) this.#taken.value = undefined;
        else if (hasSeries) this.#take(source);
      });
    });
    this.#reopenForStep();
  }

  dispose(): void {
    this.#stopTaking();
    this.input.dispose();
  }

  isReached(step: PathStep): boolean {
    return placeOf(step) <= placeOf(this.reached.value);
  }

  goTo(step: PathStep): void {
    const { path } = this.#lab.settings.peek();
    const reached = path?.reached ?? "fit";
    batch(() => {
      this.#lab.change({ path: { ...path, step, reached: placeOf(step) > placeOf(reached) ? step : reached } });
      this.#reopenForStep();
    });
  }

  /** To the next step, or past those that are finished already. */
  goOn(): void {
    const next = PATH_STEPS[placeOf(this.step.peek()) + 1] ?? "fit";
    this.goTo(this.isReached(next) ? this.reached.peek() : next);
  }

  openFiles(files: File[]): void {
    this.#lab.setOpen("data", true);
    this.#arrivals.value++;
    void this.input.openFiles(files);
  }

  takeSample(sample: Sample): void {
    batch(() => {
      this.input.clear();
      this.#lab.change(sampleSettings(sample));
      this.#reopenForStep();
    });
  }

  /** Gives up a file that cannot be read, for the table from before. */
  giveUpFile(): void {
    batch(() => {
      this.input.clear();
      this.#reopenForStep();
    });
  }

  removeTable(): void {
    batch(() => {
      this.input.clear();
      this.#lab.change({ data: undefined, roles: undefined, path: undefined, fit: undefined });
    });
  }

  /** The file, or else the table that a draft or a link has kept of it. */
  source(): TableSource | undefined {
    const { data, roles = [] } = this.#lab.settings.peek();
    if (this.input.source.peek() === undefined && data !== undefined) {
      this.#isReopening = true;
      batch(() => {
        this.input.reopen(
          data,
          roles.map(({ counts }) => counts),
        );
        this.#taken.value = this.input.source.peek();
      });
      this.#isReopening = false;
    }
    return this.input.source.peek();
  }

  choose(change: Selection): void {
    this.source()?.choose(change);
  }

  #reopenForStep(): void {
    if (needsSource(this.#lab.settings.peek().path?.step)) this.source();
  }

  /** Starts the path anew for a new file. */
  #take(source: TableSource): void {
    if (this.#taken.peek() === source) return;
    batch(() => {
      this.#taken.value = source;
      // The box must not be taken from under the fingers of someone who is typing the cells.
      const path = { step: this.input.isTyped ? "table" : "period", reached: "period" } as const;
      this.#lab.change({ data: undefined, roles: undefined, path, fit: { guided: true } });
    });
  }

  #takeData(data: DataSet, counts: Counting[], population: number | undefined): void {
    const source = this.input.source.peek();
    if (this.#isReopening || source === undefined) return;
    batch(() => {
      this.#take(source);
      const before = this.#lab.settings.peek();
      const groups = source.isReopened ? before.path?.groups : groupsOf(source);
      const path = { ...before.path, groups };
      // A forecast's end was given in the earlier times.
      const fit = { ...before.fit, until: undefined };
      const isElsewhere = before.data === undefined || groups !== before.path?.groups;
      if (isElsewhere) fit.population = population;
      // Another column may be another region's too, so the population is asked for again.
      if (isElsewhere || data.columns[0]?.name !== before.data?.columns[0]?.name) {
        path.reached = earlier(path.reached ?? "fit", "population");
      }
      this.#lab.change({ data, roles: rolesForNewData(data, counts, before), path, fit });
    });
  }
}

function groupsOf(source: TableSource): string | undefined {
  const chosen = (source.offer.peek()?.groupings ?? []).map((grouping) => grouping.chosen);
  return chosen.filter((group) => group !== SUM && group !== "").join(", ") || undefined;
}
