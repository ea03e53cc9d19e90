/** How each state of a crowd is drawn: in its curve's colour, and in a shape that tells it apart without the colour. */

import type { ModelShape } from "../../engine/core.ts";
import { type ColorName, QUANTITY_COLORS } from "../../formats/quantities.ts";
import { t } from "../../platform/language.ts";
import { type Styles, stylesOf } from "../chart/styles.ts";

/** There are no more colours than this. Further states are drawn alike. */
const MAX_GROUPS = 8;

export type Shape = "full" | "diamond" | "light" | "ring" | "square" | "bar" | "cross";

export interface Look {
  label: string;
  color: ColorName;
  shape: Shape;
  /** The first few such people get a ring round them. */
  isIll?: boolean;
}

/** By the name of a state. */
export type Looks = ReadonlyMap<string, Look>;

/** The states that are drawn alike, by their indices in the crowd. */
export interface Group extends Look {
  /** The state's name, or "" for everyone else. */
  name: string;
  states: number[];
}

const ILL_SHAPES: Shape[] = ["full", "diamond"];
const WELL_SHAPES: Shape[] = ["ring", "square", "bar"];

export function looksOf({ states, infected, arrows }: ModelShape, styles: Styles = stylesOf(states)): Looks {
  const isUsually = (color: ColorName) => (name: string) => QUANTITY_COLORS.get(name) === color;
  const ill = infected.length > 0 ? infected : states.filter(isUsually("y"));
  const illInOrder = [...new Set([...ill.filter(isUsually("y")), ...ill])];
  const susceptible = arrows.find(({ kind }) => kind === "infect")?.from ?? states.find(isUsually("x"));
  let wellCount = 0;
  const shapeOf = (name: string): Shape | undefined => {
    if (ill.includes(name)) return ILL_SHAPES[illInOrder.indexOf(name) % ILL_SHAPES.length];
    if (name === susceptible) return "light";
    return isUsually("dead")(name) ? "cross" : WELL_SHAPES[wellCount++ % WELL_SHAPES.length];
  };
  const lookOf = (name: string): Look => {
    const { color = "ink", label = name } = styles.get(name) ?? {};
    return { color, label, shape: shapeOf(name) ?? "ring", isIll: ill.includes(name) };
  };
  return new Map(states.map((name) => [name, lookOf(name)]));
}

/** A group for each of the crowd's states, or for those in `only`, and one for everyone else. */
export function groupsOf(states: string[], looks: Looks, only?: string[]): Group[] {
  const groups: Group[] = [];
  const others: number[] = [];
  for (const [state, name] of states.entries()) {
    const look = looks.get(name);
    if (look && groups.length < MAX_GROUPS && (only?.includes(name) ?? true))
      groups.push({ ...look, name, states: [state] });
    else others.push(state);
  }
  if (others.length === 0) return groups;
  return [...groups, { name: "", label: t("crowd-others"), color: "muted", shape: "light", states: others }];
}
