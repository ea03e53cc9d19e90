/** A tool that computes only while its card is unfolded. */

import { computed, type ReadonlySignal } from "@preact/signals";
import type { LabSettings } from "../../formats/lab-state.ts";
import { DataAnalyses, type DataRequest } from "../findings.ts";
import type { Study } from "./study.ts";

/** A tool's settings with the usual values filled in, and the request that follows from them. */
export interface ToolPlan {
  study: Study;
  /** Without a text of its own, it is about the study's. */
  request?: Partial<DataRequest>;
  /** The id of a message that says what is missing for a request. */
  missing?: string;
}

export class DataTool<Plan extends ToolPlan> {
  readonly isOpen: ReadonlySignal<boolean>;
  /** Undefined while the card is folded. */
  readonly plan: ReadonlySignal<Plan | undefined>;
  readonly analyses: DataAnalyses;

  constructor(
    readonly name: string,
    study: ReadonlySignal<Study | undefined>,
    settings: ReadonlySignal<LabSettings>,
    makePlan: (study: Study, settings: LabSettings) => Plan,
  ) {
    this.isOpen = computed(() => settings.value.open?.includes(name) ?? false);
    this.plan = computed(() => (this.isOpen.value && study.value ? makePlan(study.value, settings.value) : undefined));
    this.analyses = new DataAnalyses(() => {
      const plan = this.plan.value;
      return plan?.request && { text: plan.study.shape.text, ...plan.request };
    });
  }

  dispose(): void {
    this.analyses.dispose();
  }
}
