/** The members of a group as curves of their own, in shades of the group's colour. */

import type { ModelGroup } from "../../engine/groups.ts";
import type { Style } from "./styles.ts";

/** More curves than this would run together. */
export const MAX_DRAWN_MEMBERS = 24;
const DASHES = ["solid", "dashed", "dotted", "long", "mixed"] as const;
/** Up to this many, every member is named. */
const MAX_NAMES = { ofGroup: 8, inAll: 18 };
/** The first member is mixed with this much ink, and the last has this opacity. */
const MAX_SHADE = 0.6;
const MIN_OPACITY = 0.55;

/** The places, from 0, of the first and the last, and of at most `most` - 2 between them whose numbers are round. */
function spread(length: number, most: number): number[] {
  const places = Array.from({ length }, (_, place) => place);
  if (length <= most) return places;
  const steps = [1, 10, 100, 1000].flatMap((power) => [2 * power, 5 * power, 10 * power]);
  const step = steps.find((each) => length / each <= most - 1) ?? length;
  const isInside = (place: number): boolean => (place + 1) % step === 0 && length - place > step / 2;
  return places.filter((place) => place === 0 || place === length - 1 || isInside(place));
}

/**
 * The members go from the strongest shade to the faintest. A few each get a dash and a name. Of many, only some are
 * named, and the cursor names the others. `groups` is how many groups share the chart, and so its room for names.
 */
export function memberStyles(
  { members }: ModelGroup,
  whole: Style,
  labelOf: (place: number) => string | undefined = (place) => members[place],
  groups = 1,
): [name: string, style: Style][] {
  const drawn = spread(members.length, MAX_DRAWN_MEMBERS);
  const hasRoom = members.length <= MAX_NAMES.ofGroup && groups * members.length <= MAX_NAMES.inAll;
  const named = spread(members.length, hasRoom ? Infinity : groups > 1 ? 2 : 4);
  return drawn.map((place, i) => {
    // From 1 for the first to -1 for the last.
    const strength = drawn.length > 1 ? 1 - (2 * i) / (drawn.length - 1) : 0;
    const name = labelOf(place);
    const shade = MAX_SHADE * Math.max(0, strength);
    const opacity = (whole.opacity ?? 1) * (1 + (1 - MIN_OPACITY) * Math.min(0, strength));
    const label = named.includes(place) ? name : undefined;
    const own: Partial<Style> =
      members.length <= DASHES.length
        ? { dash: DASHES[i], weight: 1, label: name, shade }
        : { dash: "solid", weight: label ? 1.1 : 0.55, label, member: name, shade, opacity };
    return [members[place] ?? "", { ...whole, ...own, place: "apart" }];
  });
}
