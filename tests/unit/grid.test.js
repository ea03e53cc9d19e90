import "./setup.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { compile } from "../../www/src/engine/core.ts";
import { directionField, evenly } from "../../www/src/engine/grid.ts";
import { forSeeds } from "./seeded.js";

const SIRS = `param k = 2 in 0 .. 6
state S = 0.7
state I = 0.1
state R = 0.2
flow S -> I : k * S * I
flow I -> R : I
flow R -> S : R / 4`;

const assertClose = (value, expected) => assert.ok(Math.abs(value - expected) < 1e-10, `${value} ≠ ${expected}`);

test("even points are the decimals that one would write", () => {
  assert.deepEqual([...evenly(0, 0.5, 6)], [0, 0.1, 0.2, 0.3, 0.4, 0.5]);
});

test("even points cross their range in equal steps", () => {
  forSeeds(300, (random) => {
    const low = random.between(-10, 10);
    const high = low + random.between(0.01, 10);
    const count = random.integer(2, 200);
    const points = evenly(low, high, count);
    assert.equal(points.length, count);
    assertClose(points[0], low);
    for (let i = 1; i < count; i++) assertClose(points[i] - points[i - 1], (high - low) / (count - 1));
  });
});

test("a direction field has the model's rates, at distinct points inside the plot", () => {
  const ranges = [
    [0.2, 1],
    [0, 0.5],
  ];
  // R has its starting value unless it is given another.
  for (const others of [undefined, { R: 0.6 }, { R: 0.6, S: 9 }]) {
    const [x, y, dx, dy] = directionField(compile(SIRS), { k: 3 }, ["S", "I"], ranges, others);
    assert.equal(new Set(Array.from(x, (S, i) => `${S} ${y[i]}`)).size, 150);
    for (const [i, S] of x.entries()) {
      const I = y[i];
      assert.ok(S > 0.2 && S < 1 && I > 0 && I < 0.5);
      assertClose(dx[i], -3 * S * I + (others?.R ?? 0.2) / 4);
      assertClose(dy[i], 3 * S * I - I);
    }
  }
});
