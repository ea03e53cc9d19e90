/** The laboratory's bifurcation diagram, which computes only while its card is unfolded. */

import { computed, type ReadonlySignal } from "@preact/signals";
import type { Equilibrium } from "epilab";
import type { LabSettings } from "../../formats/lab-state.ts";
import { Analysis } from "../analysis.ts";
import { type Branches, type BranchesInput, branchesInput, branchesJob } from "../branches.ts";
import { type EquilibriaInput, equilibriaJob } from "../portrait.ts";
import { chosenAmong, focusOf, type Study } from "./study.ts";

export interface BifurcationPlan {
  /** The state that is drawn. */
  state: string;
  input: BranchesInput;
}

/** A model without parameters has no diagram. */
function planOf({ shape, params }: Study, [state, name]: string[] = []): BifurcationPlan | undefined {
  const { declared, states, text } = shape;
  const param = declared.find((each) => each.name === name) ?? declared.find(({ range }) => range) ?? declared[0];
  const range = param?.range ?? param?.slider;
  if (param === undefined || range === undefined) return undefined;
  // The focus may be a group's total, which is no state.
  const usual = [focusOf(shape), ...shape.infected].find((each) => states.includes(each));
  return {
    state: chosenAmong(states, state, usual),
    input: branchesInput({ text, params, param: param.name, range }),
  };
}

export class BifurcationTool {
  readonly name = "bifurcation";
  readonly isOpen: ReadonlySignal<boolean>;
  /** Undefined while the card is folded. */
  readonly plan: ReadonlySignal<BifurcationPlan | undefined>;
  readonly analysis: Analysis<BranchesInput, Branches>;
  /** At the present values of the parameters. A model with one state has no phase plane to list them under. */
  readonly equilibria: Analysis<EquilibriaInput, Equilibrium[]>;

  /** An earlier diagram stands in until there is a new one, but only if it is of the same text and parameter. */
  readonly branches = computed((): Branches | undefined => {
    const answer = this.analysis.answer.value;
    const input = this.plan.value?.input;
    return answer?.input.text === input?.text && answer?.input.param === input?.param ? answer?.output : undefined;
  });

  constructor(study: ReadonlySignal<Study | undefined>, settings: ReadonlySignal<LabSettings>) {
    this.isOpen = computed(() => settings.value.open?.includes(this.name) ?? false);
    this.plan = computed(() =>
      this.isOpen.value && study.value ? planOf(study.value, settings.value.bifurcation) : undefined,
    );
    this.analysis = new Analysis(branchesJob, () => this.plan.value?.input);
    this.equilibria = new Analysis(
      equilibriaJob,
      () => this.plan.value && study.value && { text: study.value.shape.text, params: study.value.params },
    );
  }

  dispose(): void {
    this.analysis.dispose();
    this.equilibria.dispose();
  }
}
