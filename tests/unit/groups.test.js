import assert from "node:assert/strict";
import { test } from "node:test";
import { Model } from "../../dist/pkg/epilab.js";
import { readHelp } from "../../www/build/help.ts";
import { shapeOf } from "../../www/src/engine/core.ts";
import { describeChart } from "../../www/src/features/lesson/figure/charts.ts";
import { figureSpecOf } from "../../www/src/state/course-data.ts";
import { Figure } from "../../www/src/state/figure/figure.ts";
import { flowsJob } from "../../www/src/state/flows.ts";
import { fitExample, withLines } from "../../www/src/state/help/examples.ts";
import { foldedGroups, slidersInSight } from "../../www/src/state/laboratory/lab-sliders.ts";
import { phaseAxesOf } from "../../www/src/state/laboratory/phase.ts";
import { focusOf, paramNamesOf, runUntil, wholeSeriesOf } from "../../www/src/state/laboratory/study.ts";
import { withSliderValues } from "../../www/src/state/laboratory/values.ts";
import { Drawing } from "../../www/src/ui/chart/drawing.ts";
import { MAX_DRAWN_MEMBERS, memberStyles } from "../../www/src/ui/chart/members.ts";
import { readChart } from "../../www/src/ui/chart/reading.ts";
import { groupsOf, looksOf } from "../../www/src/ui/crowd/looks.ts";
import { inProject } from "./setup.js";

const help = readHelp(inProject("www"), "en");
const entry = (id) => help.find((each) => each.id === id);
const [AGES, TOWNS, STAGES] = ["ages", "towns", "stages"].map((id) => entry(id).example);
const namesOf = (items) => items.map(({ name }) => name);

test("the laboratory takes a group as one series, and keeps a matrix's sliders folded", () => {
  const shape = shapeOf(AGES);
  assert.deepEqual(wholeSeriesOf(shape), ["S", "I", "R", "force"]);
  assert.equal(focusOf(shape), "I");
  assert.deepEqual(phaseAxesOf(shape), ["S[child]", "I[child]"]);
  assert.equal(paramNamesOf(shape)[0], "q");
  assert.deepEqual(namesOf(slidersInSight(shape)), ["N[child]", "N[adult]", "N[old]", "q"]);
  assert.deepEqual(namesOf(foldedGroups(shape)), ["C"]);
  assert.deepEqual(shapeOf(STAGES).fixed, ["n"]);
});

test("a member's slider is written into the matrix", () => {
  const written = withSliderValues(AGES, { "C[adult, old]": 4 }, shapeOf(AGES).declared);
  assert.equal(written, AGES.replace("[2, 8, 1.5]", "[2, 8, 4]"));
});

test("of a thousand towns a few are drawn, and three are named", () => {
  const [group] = shapeOf(TOWNS.replace("1 .. 20", "1 .. 1000")).groups;
  const styles = memberStyles(group, { color: "x" });
  assert.ok(styles.length > 10 && styles.length <= MAX_DRAWN_MEMBERS);
  const strengths = styles.map(([, { shade, opacity }]) => shade + opacity);
  assert.ok(strengths.every((strength, i) => i === 0 || strength < strengths[i - 1]));
  assert.deepEqual(
    styles.flatMap(([, { label }]) => label ?? []),
    ["S[1]", "S[500]", "S[1000]"],
  );
});

test("of many members the cursor reads the one under the pointer, or the one that the keys chose", () => {
  const [group] = shapeOf(TOWNS).groups;
  const drawing = new Drawing({ label: "t" }, { label: "S" });
  for (const [i, [, style]] of memberStyles(group, { color: "x" }).entries())
    drawing.addSeries("line", [Float64Array.of(0, 1), Float64Array.of(i + 1, i + 1)], style);
  const layout = { area: { left: 0, right: 100, top: 0, bottom: 100 }, x: [0, 1], y: [0, 100] };
  const read = (place) => readChart(drawing, layout, { across: 50, ...place }).values.map(({ label }) => label);
  assert.deepEqual([{ down: 93.2 }, { member: 2 }, { member: -1 }].map(read), [["S[7]"], ["S[3]"], ["S[20]"]]);
});

test("the diagram's arrows and the crowd's legend are about whole groups", () => {
  const shape = shapeOf(AGES);
  const { levels, rates } = flowsJob.run({ text: AGES, params: {}, until: 100 });
  assert.deepEqual(Object.keys(levels), ["S", "I", "R"]);
  // At the start one adult is ill: 0.2 recover in a day, and q (5 · 2000 + 8 · 5499 + 3 · 2500) / 5500 are infected.
  assert.ok(Math.abs(rates[0][0] / rates[1][0] - (0.04 * 61492) / 5500 / 0.2) < 1e-9);
  const legend = groupsOf(shape.states, looksOf(shape)).map(({ name, states }) => `${name} ${states}`);
  assert.deepEqual(legend, ["S 0,1,2", "I 3,4,5", "R 6,7,8"]);
});

test("the help's examples fit a model with groups", () => {
  for (const each of help.filter(({ example, isWhole }) => example && !isWhole)) {
    const { lines, obstacle } = fitExample(each, { text: AGES });
    assert.equal(obstacle, undefined, each.id);
    assert.notEqual(new Model(withLines(AGES, lines)).simulate({ until: 50 }).end.reason, "error");
  }
  assert.match(fitExample(entry("campaign"), { text: AGES }).lines, /^flow S\[i\] -> V : uptake \* S\[i\]$/m);
});

test("a lesson's figure draws a group summed or apart", (context) => {
  const own = figureSpecOf("rigid", "one-number");
  const figure = new Figure(own);
  context.after(() => figure.dispose());
  const marks = [{ curve: "R" }, { curve: "R", apart: true }];
  const chart = { ...own.charts[0], y: { label: "axis-time" }, marks, addedStates: false };
  const { run } = runUntil(AGES, {}, 150);
  const solution = { runs: { main: run }, main: run, backdrops: [] };
  const shown = { shape: shapeOf(AGES), options: {}, request: {}, solution };
  const [total, ...members] = describeChart(chart, { figure, shown, solution }).series;
  assert.equal(members.length, 3);
  assert.ok(Math.abs(members.reduce((sum, { y }) => sum + y.at(-1), 0) / total.y.at(-1) - 1) < 1e-12);
});
