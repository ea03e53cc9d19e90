/** The members of a group as curves of their own, in the group's colour. */

import type { ModelGroup } from "../../engine/groups.ts";
import type { Style } from "./styles.ts";

/** More curves than this would run together. */
export const MAX_DRAWN_MEMBERS = 24;
const DASHES = ["solid", "dashed", "dotted", "long", "mixed"] as const;
const MIN_OPACITY = 0.45;

/** So many places from 0 to `length` - 1, evenly spaced, with both ends. */
const spread = (length: number, most: number): number[] =>
  Array.from({ length: Math.min(length, most) }, (_, i) =>
    length <= most ? i : Math.round((i * (length - 1)) / (most - 1)),
  );

/**
 * A few members each get a dash and a name. Of many, the later are the fainter, and only the first, the middle one and
 * the last are named.
 */
export function memberStyles(
  { members }: ModelGroup,
  whole: Style,
  labelOf: (place: number) => string | undefined = (place) => members[place],
): [name: string, style: Style][] {
  const drawn = spread(members.length, MAX_DRAWN_MEMBERS);
  const named = spread(drawn.length, 3);
  return drawn.map((place, i) => {
    const opacity = (whole.opacity ?? 1) * (1 - ((1 - MIN_OPACITY) * i) / drawn.length);
    const isNamed = named.includes(i);
    const style: Style =
      members.length <= DASHES.length
        ? { color: whole.color, weight: 0.9, dash: DASHES[i], label: labelOf(place) }
        : { color: whole.color, weight: isNamed ? 1 : 0.6, opacity, label: isNamed ? labelOf(place) : undefined };
    return [members[place] ?? "", { ...whole, dash: "solid", ...style, isUnlisted: style.label === undefined }];
  });
}
