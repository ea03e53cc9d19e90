import assert from "node:assert/strict";
import { test } from "node:test";
import { signal } from "@preact/signals";
import * as sliders from "../../www/src/state/sliders.ts";
import { forSeeds } from "./seeded.js";

const k = { name: "k", value: 2, range: [0, 6] };
const MOVED = { k: { declared: 2, value: 5 } };

test("the default step is a power of ten that gives from 100 to 1000 positions", () => {
  forSeeds(300, (random) => {
    const width = Math.abs(random.number(12));
    const { step } = sliders.sliderSpec("k", "k", [-width / 2, width / 2]);
    assert.match(step.toExponential(), /^1e/);
    assert.ok(width / step >= 100 && width / step <= 1000);
  });
});

test("only a parameter with a range gets a slider", () => {
  assert.deepEqual(sliders.plainSliders([k, { name: "y0", value: 1e-4 }]), [
    { name: "k", label: "k", low: 0, high: 6, step: 0.01 },
  ]);
});

test("a slider keeps its place through an edit that leaves its parameter's value alone", () => {
  assert.deepEqual(sliders.paramsOf([{ ...k, range: [1, 5] }], MOVED), { k: 5 });
  assert.deepEqual(sliders.paramsOf([{ name: "k", value: 2 }], MOVED), { k: 5 });
});

test("the text wins once its value has changed, or its range no longer holds the slider", () => {
  assert.deepEqual(sliders.paramsOf([{ ...k, value: 3 }], MOVED), { k: 3 });
  assert.deepEqual(sliders.paramsOf([{ ...k, range: [0, 4] }], MOVED), { k: 2 });
});

test("a link's values hold whatever the text says, but only for parameters that it has", () => {
  assert.deepEqual(sliders.paramsOf([k], sliders.fixedValues({ k: 9, gone: 1 })), { k: 9 });
});

test("a parameter may have the name of something that every object has", () => {
  const declared = ["constructor", "__proto__", "toString"].map((name) => ({ ...k, name }));
  assert.deepEqual(Object.values(sliders.paramsOf(declared, {})), [2, 2, 2]);
  assert.deepEqual(sliders.movedFrom(declared, {}), {});
});

test("the moved sliders are all that it takes to restore the parameters", () => {
  forSeeds(100, (random) => {
    const declared = random.list(0, 6, (i) => ({ ...k, name: `p${i}` }));
    const params = Object.fromEntries(declared.map(({ name }) => [name, random.pick([2, random.between(0, 6)])]));
    const moved = sliders.movedFrom(declared, params);
    assert.deepEqual(sliders.paramsOf(declared, moved), params);
    assert.ok(Object.values(moved).every(({ value }) => value !== 2));
  });
});

test("what follows between moves holds still while a slider is held, and then catches up", () => {
  const isMoving = signal(true);
  const value = signal(1);
  const calm = sliders.betweenMoves(isMoving, () => value.value);
  assert.equal(calm.value, 1);
  value.value = 2;
  assert.equal(calm.value, 1);
  isMoving.value = false;
  assert.equal(calm.value, 2);
  value.value = 3;
  assert.equal(calm.value, 3);
});
