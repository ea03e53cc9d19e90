/** The laboratory's bifurcation diagram, which computes only while its card is unfolded. */

import { computed, type ReadonlySignal } from "@preact/signals";
import { ownValue } from "../../formats/json.ts";
import type { LabSettings } from "../../formats/lab-state.ts";
import { Analysis } from "../analysis.ts";
import { type Branches, type BranchesInput, branchesInput, branchesJob } from "../branches.ts";
import { chosenAmong, focusOf, type Study } from "./study.ts";

export interface BifurcationPlan {
  /** The state that is drawn. */
  state: string;
  input: BranchesInput;
}

/** The usual state gives way to another if it varies less than this share of what that one does. */
const LEAST_VARIATION = 0.25;

/** A model without parameters has no diagram. */
function inputOf({ shape: { declared, text }, params }: Study, name: string | undefined): BranchesInput | undefined {
  const param = declared.find((each) => each.name === name) ?? declared.find(({ range }) => range) ?? declared[0];
  const range = param?.range ?? param?.slider;
  return param && range && branchesInput({ text, params, param: param.name, range });
}

/** The share of its chart's height that a state's branches take. */
function variationOf({ branches }: Branches, state: string): number {
  const values = branches.flatMap(({ states }) => [...(ownValue(states, state) ?? [])]);
  const low = values.reduce((least, value) => Math.min(least, value), Number.POSITIVE_INFINITY);
  const high = values.reduce((most, value) => Math.max(most, value), Number.NEGATIVE_INFINITY);
  return high > low ? (high - low) / (Math.max(high, 0) - Math.min(low, 0)) : 0;
}

function usualState({ shape }: Study, found: Branches | undefined): string | undefined {
  // The focus may be a group's total, which is no state.
  const usual = [focusOf(shape), ...shape.infected, ...shape.states].find((each) => shape.states.includes(each));
  if (found === undefined || usual === undefined) return usual;
  const variations = shape.states.map((state) => variationOf(found, state));
  const most = Math.max(...variations);
  return variationOf(found, usual) < LEAST_VARIATION * most ? shape.states[variations.indexOf(most)] : usual;
}

export class BifurcationTool {
  readonly name = "bifurcation";
  readonly isOpen: ReadonlySignal<boolean>;
  /** Undefined while the card is folded. */
  readonly plan: ReadonlySignal<BifurcationPlan | undefined>;
  readonly analysis: Analysis<BranchesInput, Branches>;
  /** An earlier diagram stands in until there is a new one, but only if it is of the same text and parameter. */
  readonly branches: ReadonlySignal<Branches | undefined>;

  constructor(study: ReadonlySignal<Study | undefined>, settings: ReadonlySignal<LabSettings>) {
    this.isOpen = computed(() => settings.value.open?.includes(this.name) ?? false);
    const input = computed(() =>
      this.isOpen.value && study.value ? inputOf(study.value, settings.value.bifurcation?.[1]) : undefined,
    );
    this.analysis = new Analysis(branchesJob, () => input.value);
    this.branches = computed(() => {
      const answer = this.analysis.answer.value;
      const { text, param } = input.value ?? {};
      return answer?.input.text === text && answer?.input.param === param ? answer?.output : undefined;
    });
    this.plan = computed(() => {
      if (input.value === undefined || study.value === undefined) return undefined;
      const usual = usualState(study.value, this.branches.value);
      return {
        state: chosenAmong(study.value.shape.states, settings.value.bifurcation?.[0], usual),
        input: input.value,
      };
    });
  }

  dispose(): void {
    this.analysis.dispose();
  }
}
