/** The crowd of a model with groups: who sits in which block, and where the blocks stand. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { shapeOf } from "../../www/src/engine/core.ts";
import { countAt, crowdJob, Dots } from "../../www/src/state/crowd.ts";
import { seatByMember } from "../../www/src/state/crowd-blocks.ts";
import { namedBlocks, rowPlan } from "../../www/src/ui/crowd/row-plan.ts";
import "./setup.js";

const seated = (text) => seatByMember(shapeOf(text), crowdJob.run({ text, until: 10, span: 10 }));

test("through travel, births and deaths, each block holds exactly its own member's people", () => {
  const { crowd, blocks } = seated(`index i in a, b, c; index k in 1 .. 2
    state S[i] = [300, 100, 50]; state I[k, i] = 5; state dead = 0
    flow -> S[a] : 20; flow S[i] -> S[i + 1] : 0.2 * S[i]; flow S[i] -> I[1, i] : 0.1 * S[i]
    flow I[1, i] -> I[2, i] : I[1, i]; flow I[2, i] -> dead : I[2, i]; flow S[i] -> : 0.05 * S[i]`);
  const memberOfSeat = blocks.flatMap(({ member, seats }) => new Array(seats).fill(member));
  assert.deepEqual([...new Set(memberOfSeat)], ["a", "b", "c"]);
  const dots = new Dots(crowd);
  for (const frame of [0, 200, crowd.t.length - 1, 77]) {
    const states = [...dots.at(frame)];
    for (const [state, name] of crowd.states.entries()) {
      const members = memberOfSeat.filter((_, seat) => states[seat] === state);
      assert.equal(members.length, countAt(crowd, frame, state), name);
      assert.ok(name === "dead" || members.every((member) => name.endsWith(`${member}]`)), name);
    }
  }
});

test("the stages of an illness do not divide the town", () => {
  const text = "index k in 1 .. 3; state S = 100; state I[k] = 1; flow S -> I[1] : S; flow I[k] -> I[k + 1] : I[k]";
  assert.equal(seated(text), undefined);
});

test("a row of blocks fits its box in order, and its names thin out", () => {
  for (const sizes of [[2000, 5000, 3000], new Array(20).fill(500), new Array(80).fill(125)]) {
    const { pitch, count, middles, cornerOf } = rowPlan(sizes, { width: 716, height: 256 }, 88);
    const corners = Array.from({ length: count }, (_, dot) => cornerOf(dot));
    assert.equal(new Set(corners.map(String)).size, 10_000);
    assert.ok(pitch >= 3 && corners.every(([x, y]) => x >= 0 && y >= 0 && x + pitch <= 716 && y + pitch <= 256));
    const named = namedBlocks(middles, new Array(sizes.length).fill(50));
    assert.ok(named.length > 2 && named.every((block, i) => i === 0 || middles[block] - middles[named[i - 1]] >= 50));
  }
});
