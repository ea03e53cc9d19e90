/** What holds for every exercise that the course offers. Earlier versions stay as they were released. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { lessons } from "../../www/src/state/course.ts";
import { Exercise } from "../../www/src/state/homework/exercise.ts";
import { course } from "./setup.js";

const keys = lessons.value.flatMap((lesson) => lesson.exercises);
const offered = course.exercises
  .map((text) => new Exercise({ text, models: course.models }))
  .filter(({ key }) => keys.includes(key));

const variantOf = (student) => ({ assignment: "offered", student: String(student) });

function ofKinds(...kinds) {
  const exercises = offered.filter(({ kind }) => kinds.includes(kind));
  assert.ok(exercises.length > 0);
  return exercises;
}

test("a number or a formula has a unit, or says that it has none", () => {
  for (const exercise of ofKinds("number", "formula")) assert.ok(exercise.plainSheet(variantOf(1)).unit, exercise.key);
});

test("in a class of 40, each choice is right for someone, and none for nearly everyone", () => {
  for (const exercise of ofKinds("choice")) {
    const sheets = Array.from({ length: 40 }, (_, student) => exercise.plainSheet(variantOf(student)));
    const counts = sheets[0].choices.map((_, i) => sheets.filter((sheet) => sheet.rightAnswer === `${i + 1}`).length);
    assert.ok(Math.min(...counts) > 0 && Math.max(...counts) <= 32, `${exercise.key}: ${counts}`);
  }
});

test("a question for the most or the least refuses an answer just past the bound", () => {
  const sides = { "at most": 1.001, latest: 1.001, "at least": 0.999 };
  let count = 0;
  for (const exercise of ofKinds("number")) {
    const { question, values } = exercise.plainSheet(variantOf(1));
    const [words] = /at most|at least|latest/.exec(question) ?? [];
    if (words === undefined) continue;
    const statusAt = (factor) => exercise.plainMark(variantOf(1), String(values[0].value * factor), "en").status;
    assert.deepEqual([statusAt(sides[words]), statusAt(1 / sides[words])], ["wrong", "right"], exercise.key);
    count += 1;
  }
  assert.ok(count >= 7);
});

test("no answer is the setting of a slider, to be found by dragging it", () => {
  for (const exercise of ofKinds("number")) {
    const [, answer] = /^answer: (.*)/m.exec(exercise.text);
    assert.ok(!exercise.plainSheet(variantOf(1)).sliders.includes(answer), exercise.key);
  }
});
