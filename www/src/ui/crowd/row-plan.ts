/** Where the dots of a row of blocks stand, in the screen's own pixels. */

import type { Size } from "../still.ts";
import type { Plan } from "./plan.ts";

/** The width of a street, in dots. */
const STREET = { narrowest: 0.5, widest: 3 };

export interface RowPlan extends Plan {
  /** How far across each block's middle is. */
  middles: number[];
}

/** The blocks stand side by side on the bottom edge, in their order, so that a wave is seen to pass along them. */
export function rowPlan(sizes: number[], { width, height }: Size, maxPitch: number): RowPlan {
  const columnsAt = (pitch: number): number[] => sizes.map((size) => Math.ceil(size / Math.floor(height / pitch)));
  const spareAt = (pitch: number): number => columnsAt(pitch).reduce((rest, count) => rest - count * pitch, width);
  const streets = Math.max(1, sizes.length - 1);
  let pitch = Math.max(1, Math.floor(Math.min(maxPitch, height)));
  while (pitch > 1 && spareAt(pitch) < streets * Math.ceil(STREET.narrowest * pitch)) pitch--;
  const street = Math.max(0, Math.floor(Math.min(STREET.widest * pitch, spareAt(pitch) / streets)));

  const corners: [x: number, y: number][] = [];
  const middles: number[] = [];
  let left = Math.max(0, Math.floor((spareAt(pitch) - streets * street) / 2));
  for (const [block, columns] of columnsAt(pitch).entries()) {
    for (let seat = 0; seat < (sizes[block] ?? 0); seat++) {
      corners.push([left + (seat % columns) * pitch, height - (1 + Math.floor(seat / columns)) * pitch]);
    }
    middles.push(left + (columns * pitch) / 2);
    left += columns * pitch + street;
  }
  return { pitch, count: corners.length, middles, cornerOf: (index) => corners[index] ?? [0, 0] };
}

/** The blocks whose names have room: the first, and then every second, fifth or tenth one if need be. */
export function namedBlocks(middles: number[], widths: number[]): number[] {
  const areApart = (left: number, right: number): boolean =>
    (middles[right] ?? 0) - (middles[left] ?? 0) >= ((widths[left] ?? 0) + (widths[right] ?? 0)) / 2;
  for (const step of [1, 2, 5, 10, 20, 50]) {
    const named = [...middles.keys()].filter((block) => (block + 1) % step === 0);
    if (named.every((block, i) => i === 0 || areApart(block - step, block)) && named[0] !== undefined)
      return areApart(0, named[0]) ? [0, ...named] : named;
  }
  return [0];
}
