import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { hasMessage } from "../../www/src/platform/language.ts";
import { readExercise } from "../../www/src/state/homework/exercises.ts";
import { KINDS, REFERENCE, withExample } from "../../www/src/state/teach/exercise-reference.ts";
import { useLanguage } from "./languages.js";
import { inProject } from "./setup.js";

const exerciseOf = (kind, rest) => `epilab exercise 1
id: host
title: Host
kind: ${kind}
vary k: 1.6 .. 2.4 by 0.2
${rest}
[question]
Mine.
[solution]
Also mine.
`;

const NUMBER = exerciseOf("number", "base: rigid\nanswer: peak(y)");
/** For the sections of other kinds: an exercise that lacks only that section. */
const LACKING = {
  choice: exerciseOf("choice", "base: rigid\n[choice k <= 2]\nHalf is enough."),
  example: exerciseOf("formula", "base: rigid\nanswer: (k - 1) / k\nuses: k"),
  limit: design("[start]\nswitch lockdown on y > 1 off y < 0.01"),
  start: design("[limit peak(y) < 0.07]\nFew are ill."),
};

function design(section) {
  const model = `param k = 2 in 0 .. 6
state x = 0.999
state y = 0.001
infect x -> y : (if lockdown then 0 else k) * x * y
flow y -> : y`;
  return exerciseOf(
    "design",
    `[model]\n${model}\n[example]\nswitch lockdown on y > 0.05 off y < 0.01\n${section}`,
  ).replace("1.6 .. 2.4", "2 .. 2.4");
}

const check = (text, student) => readExercise(text).check({ assignment: "", student });

/** The names in one of the parser's own lists. */
function namesInParser(list) {
  const source = readFileSync(inProject("crates/classroom/src/exercise.rs"), "utf8");
  const [, entries] = new RegExp(`const ${list}:.*= &\\[([\\s\\S]*?)\\n\\];`).exec(source);
  return [...entries.matchAll(/\("([\w-]+)",/g)].map(([, name]) => name).sort();
}

test("the reference has every key, section and kind that the parser knows, and no other", () => {
  assert.deepEqual(Object.keys(REFERENCE.keys()).sort(), namesInParser("KEYS"));
  assert.deepEqual(Object.keys(REFERENCE.sections()).sort(), namesInParser("SECTIONS"));
  assert.deepEqual([...KINDS].sort(), namesInParser("KINDS"));
});

for (const language of ["en", "ru", "uk"]) {
  test(`every example can be inserted, and gives a sound exercise (${language})`, (context) => {
    useLanguage(context, language);
    for (const [name, host] of Object.entries(LACKING)) {
      assert.throws(() => ["1", "2", "3", "4", "5"].map((student) => check(host, student)), undefined, name);
    }
    for (const [group, entries] of Object.entries(REFERENCE)) {
      for (const [name, examples] of Object.entries(entries())) {
        assert.ok(hasMessage(`write-about-${name}`), name);
        for (const example of examples) {
          const text = withExample(LACKING[name] ?? NUMBER, group, example);
          assert.ok(group === "text" || example.replace("[", "").startsWith(name), example);
          for (const line of [...example.split("\n"), "Mine.", "Also mine."]) assert.ok(text.includes(line), line);
          for (const student of ["1", "2", "3"]) assert.doesNotThrow(() => check(text, student), example);
        }
      }
    }
  });
}

test("a key takes the place of its like, and a line of prose that looks like one is left alone", () => {
  const text = withExample(NUMBER.replace("Mine.", "until: noon"), "keys", "secret k: 2, 3");
  assert.doesNotMatch(text, /vary k/);
  assert.match(withExample(text, "keys", "until: 7"), /peak\(y\)\nuntil: 7\n\[question\]\nuntil: noon\n/);
});
