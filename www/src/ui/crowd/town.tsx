/** The crowd's dots, in blocks like a town's. */

import type { ReadonlySignal } from "@preact/signals";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { type CrowdData, countAt, Dots } from "../../state/crowd.ts";
import type { Group } from "./looks.ts";
import { townPlan } from "./plan.ts";
import { blankSprite, dotSprite } from "./sprites.ts";
import { useSheet } from "./use-sheet.ts";

/** While no more than this many are ill, each has a ring round them. */
const MAX_RINGS = 5;
/** In CSS pixels: the least size at which a dot is drawn as a person, and the greatest size of all. */
export const PERSON_SIZE = { least: 9, greatest: 44 };

/** A crowd, and the frame of it that is to be shown. */
export interface Moment {
  crowd: CrowdData;
  frame: number;
}

export interface TownProps {
  moment: ReadonlySignal<Moment | undefined>;
  /** The number of dots. */
  count: number;
  groups: Group[];
  planOf?: typeof townPlan;
}

export function Town({ moment, count, groups, planOf = townPlan }: TownProps): VNode {
  const rings = useRef<HTMLDivElement>(null);
  const canvas = useSheet(
    (sheet, { size, ratio, palette }) => {
      const plan = planOf(count, size, PERSON_SIZE.greatest * ratio);
      const { pitch } = plan;
      const isPerson = pitch >= PERSON_SIZE.least * ratio;
      const sprites = groups.map(({ shape, color }) => dotSprite(shape, palette(color), pitch, isPerson));
      sheet.layOut(plan, [...sprites, blankSprite(pitch, pitch)], size);
      const spriteOfState = new Uint8Array(256).fill(groups.length);
      for (const [i, { states }] of groups.entries()) for (const state of states) spriteOfState[state] = i;

      let ringed: string | undefined;
      const ringOf = ({ dot, color }: IllDot): string => {
        const [left, top] = plan.cornerOf(dot).map((corner) => (corner + pitch / 2) / ratio);
        return `<i class="q-${color}" style="left: ${left}px; top: ${top}px; --dot: ${pitch / ratio}px"></i>`;
      };
      let dots: Dots | undefined;
      return () => {
        if (moment.value === undefined) return;
        const { crowd, frame } = moment.value;
        if (dots?.crowd !== crowd) dots = new Dots(crowd);
        const states = dots.at(frame);
        sheet.show((dot) => spriteOfState[states[dot] ?? -1] ?? groups.length);
        const markup = fewIll(moment.value, states, groups).map(ringOf).join("");
        if (rings.current && markup !== ringed) rings.current.innerHTML = markup;
        ringed = markup;
      };
    },
    [moment, count, planOf, JSON.stringify(groups)],
  );
  return (
    <div class="town" aria-hidden="true">
      <canvas ref={canvas} />
      <div class="rings" ref={rings} />
    </div>
  );
}

type IllDot = Pick<Group, "color"> & { dot: number };

/** All the ill, if they are few. */
function fewIll({ crowd, frame }: Moment, dots: Uint8Array, groups: Group[]): IllDot[] {
  const ill = groups
    .filter(({ isIll }) => isIll)
    .flatMap(({ states, color }) => states.map((state) => ({ state, color })));
  if (ill.reduce((sum, { state }) => sum + countAt(crowd, frame, state), 0) > MAX_RINGS) return [];
  const found: IllDot[] = [];
  for (const { state, color } of ill) {
    for (let dot = dots.indexOf(state); dot >= 0; dot = dots.indexOf(state, dot + 1)) found.push({ dot, color });
  }
  return found;
}
