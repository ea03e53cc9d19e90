import "./setup.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { exerciseFrom } from "../../www/src/state/homework/exercise.ts";
import { classRulesJob, keepsLimits, scaleOf } from "../../www/src/state/teach/class-rules.ts";
import { answeredQuestionsJob, metAndMissed, sheetNamer } from "../../www/src/state/teach/result-sheets.ts";
import { curveStyles, measureLabel } from "../../www/src/ui/question/measure-label.ts";
import { useLanguage } from "./languages.js";

/** While the tap is on, `level` grows at the rate `r`, so each result has a closed form. */
const source = {
  models: {},
  text: `epilab exercise 1
id: tap
version: 1
title: Tap
kind: design
vary r: 1 .. 50 by 1
until: 10
curves: level
readouts: final(level), 0 * final(level)

[model]
param r = 1
state level = 0
flow -> level : if tap then r else 0
[start]
switch tap on t > 20
[example]
switch tap on t > 8
[question]
The rate is {{r}}.
[limit final(level) >= 1.5 * r]
Fill it.
[solution]
Open it early.
`,
};
const handInOf = (name, answer) => ({ assignment: "a", name, language: "en", time: "", answers: [["tap@1", answer]] });
const HAND_INS = [
  handInOf("Student A", "# Student A\nSwitch tap on t > 7 // by Student A"),
  handInOf("Student B", "switch tap on t > 9"),
  handInOf("Student C", "switch tap on t > 1 % Student C"),
  handInOf("Student D", "switch tap on t >"),
  handInOf("Student E", ""),
];
const rulesOf = (handIns) => classRulesJob.run({ source, handIns }, () => {}).result;
const rounded = (values) => [...values].map((value) => Number(value.toFixed(4)));

test("a rule's place on the chart does not depend on its author's numbers", () => {
  const { rules, measures, axes, leftOut } = rulesOf(HAND_INS);
  rules.sort((one, other) => other.values[axes[0]] - one.values[axes[0]]);
  assert.ok(new Set(rules.map(({ sheet }) => sheet.question)).size > 1);
  assert.deepEqual([axes.map((i) => measures[i]), leftOut], [["time_on(tap)", "final(level)"], 2]);
  // The example's tap is on for 2, and these for 9, 3 and 1.
  for (const measure of axes) assert.deepEqual(rounded(scaleOf(rules, measure).places), [4.5, 1.5, 0.5]);
  assert.ok(scaleOf(rules, 0).isLog);
  assert.deepEqual(rules.map(keepsLimits), [true, true, false]);
  const { isRelative, places } = scaleOf(rules, 1);
  assert.deepEqual([isRelative, rounded(places)], [false, [0, 0, 0]]);
});

test("neither the rules nor their order tell who wrote them", () => {
  const rules = rulesOf(HAND_INS);
  assert.doesNotMatch(JSON.stringify(rules), /Student/);
  assert.deepEqual(rulesOf([...HAND_INS].reverse()), rules);
});

test("a sheet of results has the student's own numbers, and says why an answer was not read", () => {
  const answered = answeredQuestionsJob.run({ sources: [source], handIns: HAND_INS }).map(([{ details }]) => details);
  const asked = HAND_INS.map(
    ({ name }) => exerciseFrom(source).plainSheet({ assignment: "a", student: name }).question,
  );
  assert.deepEqual(
    answered.map(({ sheet }) => sheet.question),
    asked,
  );
  assert.deepEqual(
    answered.map(({ reading }) => reading.problem !== undefined),
    [false, false, false, true, false],
  );
});

test("a sheet of results says which limits or curves were met and which missed", () => {
  const partsOf = (text, answer) => {
    const input = { sources: [{ models: {}, text }], handIns: [handInOf("Student A", answer)] };
    const [[{ details }]] = answeredQuestionsJob.run(input);
    return metAndMissed(details.sheet, details.mark);
  };
  const twoLimits = source.text.replace("[solution]", "[limit time_on(tap) <= 3]\nSave water.\n[solution]");
  assert.deepEqual(partsOf(twoLimits, "switch tap on t > 1"), {
    met: ["Fill it."],
    missed: ["Save water."],
    hasFreeParts: false,
  });
  assert.deepEqual(partsOf(twoLimits, "switch tap on t > 9"), {
    met: ["Save water."],
    missed: ["Fill it."],
    hasFreeParts: true,
  });

  const model = "param r = 1 in 1 .. 2\nstate a = 0\nstate b = 0\nstate c = 0\n";
  const header = "epilab exercise 1\nid: tap\nversion: 1\ntitle: Tap\nkind: model\nuses: r\nuntil: 1\ncurves: a, b, c";
  const flows = (rates) => model + [..."abc"].map((name, i) => `flow -> ${name} : ${rates[i]} * r\n`).join("");
  const text = `${header}\n[model]\n${flows([1, 2, 3])}[start]\n${model}[question]\nFill them.\n[solution]\nSo.`;
  const { met, missed } = partsOf(text, flows([2, 2, 2]));
  assert.deepEqual(
    [met, missed].map((texts) => texts.map((each) => /`(.)`/.exec(each)[1])),
    [["b"], ["a", "c"]],
  );
});

test("a figure in Russian has no English word for the dead or the lockdown", async (context) => {
  await useLanguage(context, "ru");
  const labels = ["final(dead)", "peak(dead)", "time_on(lockdown)", "times_on(lockdown)"].map(measureLabel);
  assert.doesNotMatch([...labels, curveStyles(["dead"]).get("dead").label].join(), /[a-z]/);
});

test("sheets are named as Moodle's importer cuts names, and namesakes keep a file each", () => {
  const nameOf = sheetNamer("Week_1");
  assert.deepEqual(nameOf({ name: "../Student_1_B", participant: "24" }).split("_"), [
    "Student-1-B",
    "24",
    "assignsubmission",
    "file",
    "Week-1.html",
  ]);
  assert.deepEqual(
    ["Student B", "student b"].map((name) => nameOf({ name })),
    ["Student-B.html", "student-b (2).html"],
  );
});
