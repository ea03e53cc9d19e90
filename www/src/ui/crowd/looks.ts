/** How each state of a crowd is drawn: in its curve's colour, and in a shape that tells it apart without the colour. */

import type { ModelShape } from "../../engine/core.ts";
import { wholeOf, wholesOf } from "../../engine/groups.ts";
import { type ColorName, QUANTITY_COLORS } from "../../formats/quantities.ts";
import { t } from "../../platform/language.ts";
import { type Styles, stylesOf } from "../chart/styles.ts";

/** There are no more colours than this. Further states are drawn alike. */
const MAX_GROUPS = 8;

export type Shape = "full" | "diamond" | "light" | "ring" | "square" | "bar" | "cross";

export interface Look {
  /** That of the state, or of its group. It is "" for everyone else. */
  name: string;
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
  states: number[];
}

const ILL_SHAPES: Shape[] = ["full", "diamond"];
const WELL_SHAPES: Shape[] = ["ring", "square", "bar"];

/** The members of a group look alike. */
export function looksOf(shape: ModelShape, styles: Styles = stylesOf(wholesOf(shape, shape.states))): Looks {
  const { arrows } = shape;
  const states = wholesOf(shape, shape.states);
  const infected = wholesOf(shape, shape.infected);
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
    return { name, color, label, shape: shapeOf(name) ?? "ring", isIll: ill.includes(name) };
  };
  const looks = new Map(states.map((name) => [name, lookOf(name)]));
  return new Map(shape.states.map((name) => [name, looks.get(wholeOf(shape, name)) ?? lookOf(name)]));
}

/** A group for each of the crowd's states, or for those in `only`, and one for everyone else. */
export function groupsOf(states: string[], looks: Looks, only?: string[]): Group[] {
  const groups: Group[] = [];
  const others: number[] = [];
  for (const [state, name] of states.entries()) {
    const look = looks.get(name);
    const alike = groups.find((group) => group.name === look?.name);
    if (alike) alike.states.push(state);
    else if (look && groups.length < MAX_GROUPS && (only?.includes(look.name) ?? true))
      groups.push({ ...look, states: [state] });
    else others.push(state);
  }
  if (others.length === 0) return groups;
  return [...groups, { name: "", label: t("crowd-others"), color: "muted", shape: "light", states: others }];
}
