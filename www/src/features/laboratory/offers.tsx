/** Buttons that make an edit for the reader: name the infected states, or rewrite equations as flows. */

import { _withInfected } from "epilab";
import type { VNode } from "preact";
import { hasFlows } from "../../engine/core.ts";
import { t } from "../../platform/language.ts";
import type { Laboratory } from "../../state/laboratory/laboratory.ts";
import type { Offers } from "../../state/laboratory/offers.ts";
import type { LabProps } from "./card.tsx";

/** An offer for an earlier text would undo what has been typed since. */
function offersFor(lab: Laboratory): Offers | undefined {
  const answer = lab.offers.answer.value;
  return answer?.input.text === lab.text.value ? answer.output : undefined;
}

/** The states that R0 is waiting for, joined by commas. */
function missingStates(lab: Laboratory): string | undefined {
  const problem = lab.study.value?.r0.problem;
  if (problem?.code === "no-infected-states") return offersFor(lab)?.infected.join(", ");
  const isNamed = problem?.code === "unlisted-carrier" || problem?.code === "infects-unlisted";
  const isCurrent = lab.model.shape.value?.text === lab.model.setup.value.text;
  return isNamed && isCurrent ? String(problem.arguments.name) : undefined;
}

export function AddInfected({ lab }: LabProps): VNode | null {
  const names = missingStates(lab);
  if (!names) return null;
  return (
    <p>
      <button type="button" class="preset" onClick={() => lab.edit(_withInfected(lab.text.value, names))}>
        {t("lab-add-infected", { names })}
      </button>
    </p>
  );
}

export function RewriteAsFlows({ lab }: LabProps): VNode | null {
  const shape = lab.model.shape.value;
  const offers = offersFor(lab);
  if (offers === undefined || shape === undefined || hasFlows(shape)) return null;
  const text = offers.asFlows;
  if (text === undefined) {
    return shape.groups.some(({ isState }) => isState) ? <p class="hint">{t("lab-as-flows-groups")}</p> : null;
  }
  return (
    <p class="choices">
      <button type="button" class="preset" onClick={() => lab.edit(text)}>
        {t("lab-as-flows")}
      </button>
      <span class="hint">{t(shape.hasDelays ? "lab-as-flows-delayed" : "lab-as-flows-help")}</span>
    </p>
  );
}
