/** What a lesson's figure asks of the crowd. */

import { hasFlows } from "../../engine/core.ts";
import type { CrowdInput } from "../crowd.ts";
import type { Figure } from "./figure.ts";
import { isPlayable } from "./play.ts";
import { measure } from "./solve.ts";

/** Whether the reader has asked for a crowd is one of the figure's options, so that a link shows it too. */
export const CROWD_OPTION = "show_crowd";

/** Whether the reader may add a crowd to a figure that has none of its own. */
export const mayAddCrowd = ({ spec, model }: Figure): boolean =>
  spec.crowd === undefined &&
  spec.game === undefined &&
  spec.charts.length > 0 &&
  isPlayable(spec) &&
  model.shape.value !== undefined &&
  hasFlows(model.shape.value);

export const hasCrowd = (figure: Figure): boolean =>
  figure.spec.crowd !== undefined || (Boolean(figure.model.setup.value.options[CROWD_OPTION]) && mayAddCrowd(figure));

/** A crowd that the reader added would give away any answer. */
export const isCrowdWithheld = ({ spec, guess }: Figure): boolean =>
  (spec.crowd === undefined || spec.answers.includes("crowd")) && guess.isAnswerHidden.value;

/** While the curve of some state is a hidden answer, the legend would betray it. Only the states on view are then told apart. */
export function statesOnView({ spec, guess, model }: Figure): string[] | undefined {
  if (!guess.isAnswerHidden.value || spec.crowd === undefined || spec.answers.includes("crowd")) return undefined;
  const curves = spec.charts.flatMap(({ marks }) =>
    marks.flatMap((mark) => ("curve" in mark && !mark.run ? mark : [])),
  );
  if (!curves.some(({ curve, answer }) => answer && model.shape.value?.states.includes(curve))) return undefined;
  return curves.filter(({ answer }) => !answer).map(({ curve }) => curve);
}

export function crowdInputOf({ spec, model }: Figure): CrowdInput | undefined {
  const shown = model.shown.value;
  if (shown === undefined) return undefined;
  const { main, dataRequest } = shown.solution;
  const beds = spec.crowd?.beds;
  const input: CrowdInput = {
    text: shown.shape.text,
    params: shown.params,
    until: main.end.time,
    span: spec.span,
    people: spec.people,
    beds: beds && { for: beds.for, units: measure(main, beds.count) },
  };
  const ensemble = dataRequest?.ensemble;
  if (spec.crowd?.follows !== "random" || ensemble?.method !== "exact") return input;
  return { ...input, until: spec.span, people: ensemble.population, seed: ensemble.seed };
}
