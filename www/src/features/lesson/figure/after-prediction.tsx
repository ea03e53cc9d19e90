/** A part of a figure that may give the step's prediction away. */

import type { ComponentChildren, VNode } from "preact";
import { t } from "../../../platform/language.ts";
import type { Figure } from "../../../state/figure/figure.ts";

type Part = "diagram" | "derivation" | "controls";

export const isHidden = ({ spec, guess }: Figure, part: Part): boolean =>
  spec.answers.includes(part) && guess.isAnswerHidden.value;

interface Props {
  figure: Figure;
  part: Part;
  children: ComponentChildren;
}

/** While it is hidden it keeps its room, so that nothing jumps when the reader answers. */
export function AfterPrediction({ figure, part, children }: Props): VNode {
  if (!figure.spec.answers.includes(part)) return <>{children}</>;
  const isWithheld = isHidden(figure, part);
  return (
    <div class="after-prediction">
      <div class={isWithheld ? "withheld" : undefined}>{children}</div>
      {isWithheld && <p class="hint">{t(`answer-hidden-${part}`)}</p>}
    </div>
  );
}
