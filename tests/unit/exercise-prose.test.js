import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import { readExercise } from "../../www/src/state/homework/exercises.ts";
import { blocks, inline } from "../../www/src/ui/question/text.tsx";
import { useLanguage } from "./languages.js";
import { course } from "./setup.js";

const STILL_ILL = readFileSync(new URL("../stored/exercise-v1.exercise", import.meta.url), "utf8");
const VARIANT = { assignment: "a", student: "1" };

const inBrackets = (source) => `[${source}]`;
const shown = (text, read = inline) => renderToString(h("div", {}, read(text, inBrackets))).slice(5, -6);

test("dollar signs enclose mathematics only by Pandoc's rule", () => {
  for (const text of ["A dose costs $5 and a test $2.", "$5-$10", "5$ or 2$.", "$ x $", "$$"]) {
    assert.equal(shown(text), text);
  }
  assert.equal(shown("$x$, $2 * k$ and $a =\nb$."), "[x], [2 * k] and [a =\nb].");
  assert.equal(shown("It costs $5 if $k = 2$."), "It costs $5 if [k = 2].");
});

test("an escaped dollar sign is a dollar sign, except in code", () => {
  assert.equal(shown("\\$5, \\$x\\$, $5 or US\\$, \\$$k$"), "$5, $x$, $5 or US$, $[k]");
  assert.equal(shown("**\\$5** *\\$2* `\\$1`"), "<b>$5</b> <i>$2</i> <code>\\$1</code>");
});

test("a computed price gets the language's decimal mark, and a formula keeps its point", (context) => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: a dollar sign before an exercise's double braces
  const question = "${{1 / 2}} or ${{1 / 4}}, \\${{1 / 8}}\\$, $0.5 * k = {{1 / 2}}$";
  const exercise = readExercise(STILL_ILL.replace(/The ill recover.*/, () => question));
  useLanguage(context, "ru");
  assert.equal(shown(exercise.sheet(VARIANT).question.trim()), "$0,5 or $0,25, $0,125$, [0.5 * k = 0.5]");
});

test("every formula in the course's exercises is read as one", () => {
  for (const text of course.exercises) {
    const { question, solution, hints, choices, limits, values } = readExercise(text).sheet(VARIANT);
    const prose = [question, solution, ...hints, ...choices, ...limits, ...values.map(({ reply }) => reply)];
    for (const each of prose) assert.doesNotMatch(shown(each, blocks), /\$/);
  }
});
