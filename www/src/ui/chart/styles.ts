/** One look for each quantity, wherever it is drawn. The colours themselves are in `styles/theme.css`. */

import type { MarkSpec } from "../../formats/figure-schema.ts";
import { type ColorName, QUANTITY_COLORS } from "../../formats/quantities.ts";
import { hasMessage, t } from "../../platform/language.ts";

export type Style = Pick<MarkSpec, "dash" | "weight" | "opacity" | "place" | "unfitted"> & {
  color: ColorName;
  label?: string;
  /** The share of ink that is mixed into its colour. */
  shade?: number;
  /** Its name, if it is one of a group's many members. The cursor reads only one of those at a time. */
  member?: string;
};

/** By the name of a state or a `let`. */
export type Styles = ReadonlyMap<string, Style>;

/** How faint a pinned run is. */
export const PINNED_OPACITY = 0.28;

/** Each colour has a dash of its own, so that curves differ in grey too. */
const LOOKS: Style[] = [
  { color: "x", dash: "long" },
  { color: "y", dash: "solid", place: "peak", weight: 1.2 },
  { color: "z", dash: "mixed" },
  { color: "v", dash: "dashed" },
  { color: "k", dash: "solid", weight: 0.7 },
  { color: "dead", dash: "dotted", weight: 1.3 },
  { color: "ink", dash: "long", weight: 0.6 },
  { color: "muted", dash: "dashed", weight: 1.6 },
];

const usualLook = (name: string): Style | undefined => LOOKS.find(({ color }) => color === QUANTITY_COLORS.get(name));

/** The look and the label that the lessons give a quantity. */
export function quantityStyle(name: string): Style {
  const label = hasMessage(`quantity-${name}`) ? t(`quantity-${name}`) : undefined;
  return { color: QUANTITY_COLORS.get(name) ?? "ink", ...usualLook(name), label };
}

/** For any model's names: the usual look where a name has one that is still free, and otherwise the next free one. */
export function stylesOf(names: string[]): Styles {
  const firstOwners = new Map<Style, string>();
  for (const name of names) {
    const look = usualLook(name);
    if (look && !firstOwners.has(look)) firstOwners.set(look, name);
  }
  const freeFirst = [
    ...LOOKS.filter((look) => !firstOwners.has(look)),
    ...LOOKS.filter((look) => firstOwners.has(look)),
  ];
  let next = 0;
  const lookOf = (name: string): Style | undefined => {
    const usual = usualLook(name);
    return usual && firstOwners.get(usual) === name ? usual : freeFirst[next++ % freeFirst.length];
  };
  return new Map(names.map((name) => [name, { color: "ink", ...lookOf(name), label: name }]));
}
