/** A model's names with each group taken as one. A run has a group's total under the group's own name. */

import type { ModelShape } from "./core.ts";

export type ModelGroup = ModelShape["groups"][number];

/** A model may have thousands of members, and its views ask about them at each move of a slider. */
const byMember = new WeakMap<ModelShape, Map<string, ModelGroup>>();

/** The group that this name is a member of. */
export function groupOfMember(shape: ModelShape, name: string): ModelGroup | undefined {
  let groups = byMember.get(shape);
  if (groups === undefined) {
    groups = new Map(shape.groups.flatMap((group) => group.members.map((member) => [member, group] as const)));
    byMember.set(shape, groups);
  }
  return groups.get(name);
}

export const groupNamed = ({ groups }: ModelShape, name: string): ModelGroup | undefined =>
  groups.find((group) => group.name === name);

/** The `S` of `S[adult]`. Any other name is its own whole. */
export const wholeOf = (shape: ModelShape, name: string): string => groupOfMember(shape, name)?.name ?? name;

/** Each whole once, in the order of its first part. */
export const wholesOf = (shape: ModelShape, names: string[]): string[] => [
  ...new Set(names.map((name) => wholeOf(shape, name))),
];
