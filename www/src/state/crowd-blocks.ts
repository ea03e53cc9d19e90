/** Seats a crowd in one block for each member of its groups: town by town, or age by age. */

import type { ModelShape } from "../engine/core.ts";
import { groupOfMember } from "../engine/groups.ts";
import { type CrowdData, countAt } from "./crowd.ts";

/** A change has 16 bits for its dot, and a block must keep a seat for each of the most people that it ever holds. */
const MAX_SEATS = 40_000;

export interface Block {
  /** It is undefined for the block of those who belong to no member. */
  member: string | undefined;
  seats: number;
}

export interface SeatedCrowd {
  /** Its dots are the seats, block after block. Whoever goes to another member leaves one seat and takes another. */
  crowd: CrowdData;
  blocks: Block[];
}

/** The members are those of the first index of the state that starts with the most people. `places` is by state. */
function membersOf(shape: ModelShape, crowd: CrowdData): { members: string[]; places: (number | undefined)[] } {
  const atStart = crowd.states.map((_, state) => countAt(crowd, 0, state));
  const fullest = crowd.states[atStart.indexOf(Math.max(...atStart))] ?? "";
  const members = groupOfMember(shape, fullest)?.labels[0] ?? [];
  const placeOf = (name: string): number | undefined => {
    const group = groupOfMember(shape, name);
    const index = group?.labels.findIndex((labels) => labels.join() === members.join()) ?? -1;
    if (group === undefined || index < 0) return undefined;
    // A group is listed with its last index changing fastest.
    const stride = group.labels.slice(index + 1).reduce((product, labels) => product * labels.length, 1);
    return Math.floor(group.members.indexOf(name) / stride) % members.length;
  };
  return { members, places: crowd.states.map(placeOf) };
}

/** Undefined if the people are not divided among members, or would need too many seats. */
export function seatByMember(shape: ModelShape, crowd: CrowdData): SeatedCrowd | undefined {
  const { members, places } = membersOf(shape, crowd);
  if (members.length < 2) return undefined;
  const outside = crowd.states.length;
  const blocks = [...members, undefined].map((member) => ({ member, seats: 0, first: 0, free: [] as number[] }));
  type Seat = { block: (typeof blocks)[number]; number: number };

  /** A state that belongs to no member, such as one for all the dead, leaves a person where they are. */
  const seatFor = (state: number, old?: Seat): Seat | undefined => {
    const place = places[state];
    const block = state === outside ? undefined : place === undefined ? (old?.block ?? blocks.at(-1)) : blocks[place];
    if (block === old?.block) return old;
    old?.block.free.push(old.number);
    return block && { block, number: block.free.pop() ?? block.seats++ };
  };

  const firstSeats = Array.from(crowd.start, (state) => seatFor(state));
  const seats = [...firstSeats];
  const steps: [seat: Seat, from: number, to: number][] = [];
  const stepsMade = [0];
  for (const change of crowd.changes) {
    const dot = change >>> 16;
    const from = (change >>> 8) & 0xff;
    const to = change & 0xff;
    const old = seats[dot];
    const seat = seatFor(to, old);
    seats[dot] = seat;
    if (old && old !== seat) steps.push([old, from, outside]);
    if (seat) steps.push([seat, old === seat ? from : outside, to]);
    stepsMade.push(steps.length);
  }

  let total = 0;
  for (const block of blocks) {
    block.first = total;
    total += block.seats;
  }
  if (total > MAX_SEATS) return undefined;
  const dotOf = ({ block, number }: Seat): number => block.first + number;
  const start = new Uint32Array(total).fill(outside);
  for (const [dot, seat] of firstSeats.entries()) if (seat) start[dotOf(seat)] = crowd.start[dot] ?? outside;
  return {
    crowd: {
      ...crowd,
      start,
      changes: Uint32Array.from(steps, ([seat, from, to]) => (dotOf(seat) << 16) | (from << 8) | to),
      changesMade: crowd.changesMade.map((made) => stepsMade[made] ?? 0),
    },
    blocks: blocks.filter(({ seats }) => seats > 0).map(({ member, seats }) => ({ member, seats })),
  };
}
