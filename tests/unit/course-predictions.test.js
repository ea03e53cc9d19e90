/** The course's own predictions cannot be won without thought, and are fair to a rough hand. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { readCourse } from "../../www/build/course.ts";
import { languagesIn } from "../../www/build/passages.ts";
import { computeTruth } from "../../www/build/prerender/truth.ts";
import { predictionOf } from "../../www/src/state/lesson/predictions.ts";
import { isEndRight, isOutcomeRight, isSketchRight, LAST_POINT } from "../../www/src/state/lesson/sketch.ts";
import { course, inProject } from "./setup.js";

const predictionsIn = (steps) => Object.values(steps).flatMap((prose) => predictionOf(prose) ?? []);
const lessons = course.content.pages.filter(({ number }) => number !== undefined);

const lengthOf = ({ text }) => text.replace(/<[^>]*>/g, "").length;
/** Each gives the choices that it would pick among. */
const BLIND_STRATEGIES = {
  first: (choices) => [choices[0]],
  second: (choices) => [choices[1]],
  last: (choices) => [choices.at(-1)],
  longest: (choices) => choices.filter((choice) => lengthOf(choice) === Math.max(...choices.map(lengthOf))),
};

for (const language of languagesIn(inProject("www"))) {
  const { prose, content } = language === "en" ? course : readCourse(inProject("www"), language);

  test(`no blind strategy wins more than half of the choices in "${language}"`, () => {
    const asked = Object.values(prose)
      .flatMap(predictionsIn)
      .filter(({ kind }) => kind === "choose");
    assert.ok(asked.length > 20);
    for (const [name, pick] of Object.entries(BLIND_STRATEGIES)) {
      const chances = asked
        .map(({ choices }) => pick(choices))
        .map((picked) => picked.some(({ isRight }) => isRight) / picked.length);
      const wins = chances.reduce((sum, chance) => sum + chance);
      assert.ok(wins <= asked.length / 2, `the ${name} choice wins ${wins} of ${asked.length}`);
    }
  });

  if (language === "en") continue;
  test(`answers are stored under the same keys in "${language}" as in English`, () => {
    const keysOf = ({ pages }) => pages.flatMap(({ steps }) => steps.map(({ question }) => question));
    assert.deepEqual(keysOf(content), keysOf(course.content));
  });
}

test("lessons 1 to 3 have at least six sketches or markers, and each later lesson has one", () => {
  const drawnIn = ({ id }) => predictionsIn(course.prose[id]).filter(({ kind }) => kind !== "choose");
  assert.ok(lessons.slice(0, 3).flatMap(drawnIn).length >= 6);
  const lacking = lessons.slice(3).filter((lesson) => drawnIn(lesson).length === 0);
  assert.deepEqual(
    lacking.map(({ id }) => id),
    [],
  );
});

for (const { id } of lessons) {
  for (const [step, spec] of Object.entries(course.figures[id]).filter(([, { guess }]) => guess?.sketch)) {
    test(`the sketch of ${id}/${step} passes a rough hand, but no level line and no copy of the earlier curve`, () => {
      const truth = computeTruth(spec, course.prose[id][step]);
      const { heights, earlier } = truth;
      const isRight = (sketch) =>
        (spec.guess.judged ? isOutcomeRight : isSketchRight)(sketch, truth, spec.guess.within);
      const [low, high] = [Math.min(...heights), Math.max(...heights)];
      const tremor = (i) => 0.015 * Math.sin(i);
      const late = (i) => heights[Math.max(0, i - 1)];
      const early = (i) => heights[Math.min(LAST_POINT, i + 1)];
      assert.ok(isRight(heights.map((_, i) => low + 0.9 * (late(i) - low) + tremor(i))), "late and low");
      assert.ok(isRight(heights.map((_, i) => low + 1.1 * (early(i) - low) + tremor(i))), "early and high");
      if (earlier) assert.ok(!isRight(earlier), "the earlier curve");
      if (high - low < 0.1 || spec.guess.judged) return;
      for (let level = 0; level <= 1; level += 0.05) assert.ok(!isRight(heights.map(() => level)), `level at ${level}`);
    });
  }
}

test("a collapse of the fishery that is drawn twelve years late only ends right", () => {
  const spec = course.figures.survive.fishery;
  const truth = computeTruth(spec, course.prose.survive.fishery);
  const corners = new Map([
    [0, 1],
    [17, 0.47],
    [27, 0.38],
    [40, 0.22],
    [48, 0.01],
  ]);
  const sketch = truth.heights.map((_, i) => corners.get(i) ?? null);
  assert.ok(!isSketchRight(sketch, truth, spec.guess.within));
  assert.ok(isEndRight(sketch, truth, spec.guess.within));
});
