/** Where the dots stand. Sizes are in the screen's own pixels, and whole, so that every dot is equally sharp. */

import type { Size } from "../still.ts";

/** A town of this many dots or more has blocks of a hundred, and a smaller one of twenty-five. */
const LARGE_TOWN = 1500;
/** The width of a street, in dots. */
const STREET = { narrowest: 0.4, usual: 1.2, widest: 1.6 };
/** For dots of up to this many pixels, one pixel more matters more than the streets do. */
const SMALL_PITCH = 4;

/** Cells of one size, each with the place of its top left corner. */
export interface Plan {
  /** The height of a cell. */
  pitch: number;
  count: number;
  cornerOf(index: number): [x: number, y: number];
}

/** Square blocks with streets between them, in as many columns as let the dots be largest. */
export function townPlan(count: number, { width, height }: Size, maxPitch: number): Plan {
  const side = count >= LARGE_TOWN ? 10 : 5;
  const blocks = Math.max(1, Math.ceil(count / side ** 2));
  const choices = Array.from({ length: blocks }, (_, i) => {
    const columns = i + 1;
    const rows = Math.ceil(blocks / columns);
    const roomWith = (street: number): number =>
      Math.min(width / (columns * (side + street) - street), height / (rows * (side + street) - street));
    const room = Math.max(roomWith(STREET.usual), Math.min(roomWith(STREET.narrowest), SMALL_PITCH));
    return { columns, rows, room, pitch: Math.floor(Math.min(room, maxPitch)), vacant: columns * rows - blocks };
  });
  const [best] = choices.sort((a, b) => b.pitch - a.pitch || a.vacant - b.vacant || b.room - a.room);
  const { columns = 1, rows = 1 } = best ?? {};
  const pitch = Math.max(1, best?.pitch ?? 1);

  const block = side * pitch;
  const spare = (length: number, across: number): number =>
    across > 1 ? (length - across * block) / (across - 1) : Infinity;
  const street = Math.max(0, Math.floor(Math.min(STREET.widest * pitch, spare(width, columns), spare(height, rows))));
  const margin = (length: number, across: number): number =>
    Math.max(0, Math.floor((length - across * (block + street) + street) / 2));
  const left = margin(width, columns);
  const top = margin(height, rows);
  return {
    pitch,
    count,
    cornerOf(index) {
      const ofBlock = Math.floor(index / side ** 2);
      return [
        left + (ofBlock % columns) * (block + street) + (index % side) * pitch,
        top + Math.floor(ofBlock / columns) * (block + street) + (Math.floor(index / side) % side) * pitch,
      ];
    },
  };
}

export interface HospitalPlan extends Plan {
  /** The first cells are beds, each twice as wide as a person. The others are places outside. */
  beds: number;
  /** The building round the beds. It stands in the bottom left corner. */
  building: Size;
}

/** Beds and the queue outside both fill column by column. `wall` is the room between the beds and the building's edge. */
export function hospitalPlan(
  wanted: number,
  greatestLoad: number,
  box: Size,
  maxPitch: number,
  wall: number,
): HospitalPlan {
  const waiting = Math.max(0, greatestLoad - wanted);
  const rowsAt = (pitch: number): number => Math.max(1, Math.floor((box.height - 2 * wall) / pitch));
  const widthAt = (pitch: number): number =>
    pitch * (2 * Math.ceil(wanted / rowsAt(pitch)) + Math.ceil(waiting / rowsAt(pitch))) + 4 * wall;
  let pitch = Math.max(1, Math.floor(maxPitch));
  while (pitch > 1 && widthAt(pitch) > box.width) pitch--;
  const rows = rowsAt(pitch);
  // Beds that would lie beyond the edge are not drawn.
  const beds = Math.min(wanted, rows * Math.ceil(box.width / pitch));
  const building = { width: 2 * pitch * Math.ceil(beds / rows) + 2 * wall, height: rows * pitch + 2 * wall };
  return {
    pitch,
    beds,
    building,
    count: beds + waiting,
    cornerOf(index) {
      const place = index < beds ? index : index - beds;
      const across = Math.floor(place / rows) * pitch;
      const y = box.height - wall - (1 + (place % rows)) * pitch;
      return [index < beds ? wall + 2 * across : building.width + 2 * wall + across, y];
    },
  };
}
