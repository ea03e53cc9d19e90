/** How sketches and markers are drawn and judged. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { judgeMarker, snapMarker, stepMarker } from "../../www/src/state/lesson/marker.ts";
import {
  completed,
  isEndRight,
  isFarEnough,
  isOutcomeRight,
  isSketchRight,
  LAST_POINT,
  landmarkOf,
  shareOf,
  valueAt,
  withStroke,
} from "../../www/src/state/lesson/sketch.ts";

const curve = (heightAt) => Array.from({ length: LAST_POINT + 1 }, (_, i) => heightAt(i / LAST_POINT));
const hump = (height, middle, width) => curve((x) => height * Math.exp(-(((x - middle) / width) ** 2)));
const blank = curve(() => null);
const WITHIN = 0.15;

test("a narrow peak is met by a rough hump, but not by a level line or a hump elsewhere", () => {
  const truth = { heights: hump(0.7, 0.25, 0.07) };
  const isRight = (sketch) => isSketchRight(sketch, truth, WITHIN);
  assert.ok(isRight(hump(0.55, 0.29, 0.09)), "lower, later and wider");
  assert.ok(isRight(hump(0.8, 0.22, 0.06).map((height, i) => height + 0.03 + 0.02 * Math.sin(i))), "with a tremor");
  assert.ok(isRight(truth.heights.map((height, i) => (i > 35 ? null : height))), "left off once at rest");
  assert.ok(!isRight(hump(0.7, 0.5, 0.07)), "far too late");
  assert.ok(!isRight(hump(0.2, 0.25, 0.07)), "far too low");
  assert.ok(!isRight(curve((x) => (x < 0.25 ? 2.8 * x : 0.7))), "never falling");
  for (let height = 0; height <= 1; height += 0.02) assert.ok(!isRight(curve(() => height)), `level at ${height}`);
});

test("the earlier curve traced over is wrong, even where the truth is only a little later", () => {
  const truth = { heights: hump(0.6, 0.45, 0.15), earlier: hump(0.6, 0.4, 0.15) };
  assert.ok(!isSketchRight(truth.earlier, truth, WITHIN));
  assert.ok(isSketchRight(hump(0.55, 0.47, 0.15), truth, WITHIN));
});

test("where nothing happens, a level line is right and an epidemic is wrong", () => {
  const truth = { heights: curve(() => 0), earlier: hump(0.6, 0.4, 0.15) };
  assert.ok(
    isSketchRight(
      curve(() => 0.02),
      truth,
      WITHIN,
    ),
  );
  assert.ok(!isSketchRight(hump(0.3, 0.5, 0.2), truth, WITHIN));
});

test("a stroke fills the points that it passes, in either direction, and draws over what was there", () => {
  const drawn = withStroke(blank, [9.5, 0.05], [13.4, 0.44]);
  assert.deepEqual(drawn.slice(9, 15), [null, 0.1, 0.2, 0.3, 0.4, null]);
  assert.deepEqual(withStroke(drawn, [12, 1], [11, 0.9]).slice(9, 15), [null, 0.1, 0.9, 1, 0.4, null]);
  assert.equal(withStroke(drawn, [13.4, 0.44], [13.4, 0.8])[13], 0.8, "straight up");
  assert.ok(!isFarEnough(drawn));
  assert.ok(isFarEnough(withStroke(drawn, [30, 0], [45, 0])));
});

test("a sketch's gaps are bridged, and its peak is read in the model's units", () => {
  const sketch = blank.with(10, 0.2).with(20, 0.8).with(40, 0);
  assert.deepEqual(
    [0, 15, 30, 60].map((i) => completed(sketch)[i]),
    [0.2, 0.5, 0.4, 0],
  );
  const scales = { across: { from: 10, to: 40, isLog: false }, up: { from: 1e-5, to: 1, isLog: true } };
  const { x, y } = landmarkOf(sketch, { ...scales, landmark: { kind: "highest" } });
  assert.ok(Math.abs(x - 20) < 1e-9 && Math.abs(y - 0.1) < 1e-9);
  assert.equal(shareOf(scales.up, valueAt(scales.up, 0.35)), 0.35);
  assert.ok(Number.isFinite(shareOf(scales.up, 0)));
});

test("a marker is right up to its limit, and otherwise low or high", () => {
  const verdicts = [0.2, 0.21, 0.29, 0.3].map((marker) => judgeMarker(marker, 0.25, 0.04));
  assert.deepEqual(verdicts, ["low", "right", "right", "high"]);
});

test("a marker on the failing side of a threshold is never right, and one on the threshold is", () => {
  const verdicts = (works) => [0.06, 0.08, 0.09, 0.1].map((marker) => judgeMarker(marker, 0.1 * 0.9, 0.02, works));
  assert.deepEqual(verdicts("below"), ["low", "right", "right", "high"]);
  assert.deepEqual(verdicts("above"), ["low", "low", "right", "right"]);
});

test("a slow rise to the true plateau has the right outcome, and a passing wave or a last leap has not", () => {
  const truth = { heights: curve((x) => Math.min(0.7, 0.1 + 4 * x)) };
  const slow = curve((x) => Math.min(0.67, 0.1 + 0.7 * x));
  assert.ok(isOutcomeRight(slow, truth, WITHIN) && !isSketchRight(slow, truth, WITHIN));
  assert.ok(!isOutcomeRight(hump(0.7, 0.4, 0.3), truth, WITHIN));
  const leap = curve((x) => (x < 0.95 ? 0.1 : 0.7));
  assert.ok(isEndRight(leap, truth, WITHIN) && !isOutcomeRight(leap, truth, WITHIN));
});

test("the arrow keys take a marker along the whole axis, by round numbers, and past every truth", () => {
  for (const [axis, within] of [
    [{ from: 0, to: 1, isLog: false }, 0.003],
    [{ from: -0.5, to: 120, isLog: false }, 10],
    [{ from: 1e-6, to: 1, isLog: true }, 1],
    [{ from: 1, to: 10, isLog: true }, 1],
  ]) {
    const places = [axis.from];
    while (places.at(-1) < axis.to && places.length < 1000) places.push(stepMarker(places.at(-1), 1, axis, within));
    assert.equal(places.at(-1), axis.to);
    assert.ok(places.every((place, i) => i === 0 || place - places[i - 1] <= 2 * within));
    assert.ok(places.every((place) => place === Number(place.toPrecision(3))));
    assert.ok(stepMarker(axis.to, -1, axis, within) < axis.to);
  }
  assert.equal(snapMarker(0.30000000000000004, { from: 0, to: 1, isLog: false }, 0.04), 0.3);
});
