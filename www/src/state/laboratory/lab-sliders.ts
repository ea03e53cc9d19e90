/** Which of the laboratory's parameters have a slider in sight. */

import type { ModelShape } from "../../engine/core.ts";
import { groupOfMember, type ModelGroup } from "../../engine/groups.ts";
import { plainSliders, type SliderSpec } from "../sliders.ts";

const MAX_SLIDERS = 40;
const MAX_MEMBERS_IN_SIGHT = 4;

const isFolded = (group: ModelGroup | undefined): group is ModelGroup =>
  group !== undefined && (group.labels.length > 1 || group.members.length > MAX_MEMBERS_IN_SIGHT);

/** The groups of parameters whose sliders would bury the others. */
export const foldedGroups = (shape: ModelShape): ModelGroup[] => [
  ...new Set(shape.declared.map(({ name }) => groupOfMember(shape, name)).filter(isFolded)),
];

export const slidersInSight = (shape: ModelShape): SliderSpec[] =>
  plainSliders(
    shape.declared.filter(({ name }) => !isFolded(groupOfMember(shape, name))),
    MAX_SLIDERS,
  );
