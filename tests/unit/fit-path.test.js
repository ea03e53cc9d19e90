import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { labLink, readLabState } from "../../www/src/formats/lab-state.ts";
import { readLink } from "../../www/src/formats/link.ts";
import { causeSentence } from "../../www/src/state/diagnosis.ts";
import { galleryState } from "../../www/src/state/laboratory/gallery.ts";
import { heldOutsideRange, holdAt } from "../../www/src/state/laboratory/held.ts";
import { Laboratory } from "../../www/src/state/laboratory/laboratory.ts";
import { remedyAction } from "../../www/src/state/laboratory/remedies.ts";
import { listSamples, sampleAt } from "../../www/src/state/laboratory/samples.ts";
import { valuesToWrite } from "../../www/src/state/laboratory/values.ts";
import { amountWriters, headline } from "../../www/src/state/laboratory/verdict.ts";
import { answersTo } from "../../www/src/state/table-import/answers.ts";
import { isoDay, newCases, regions, WAVE_DAYS, wideTotals } from "../browser/waves.js";
import { inProject } from "./setup.js";

const read = (path) => readFileSync(inProject(path), "utf8");
const caseOf = (name) => read(`tests/reference/tables/${name}`);
const school = JSON.parse(read("tests/reference/values.json")).school_1978;
/** The cases come from an SIR model with beta / gamma = 3, and 10 ill among 5000. */
const TRUE_R0 = 2.994;
const IN_PEOPLE = `param beta = 0.5 in 0 .. 6
param gamma = 0.5
state S = 4990
state I = 10
infected I
infect S -> I : beta * S * I / 5000
flow I -> : gamma * I`;

function labWith(table, changes = {}) {
  const lab = new Laboratory({ ...galleryState("starter"), open: ["data"], ...changes });
  if (table !== undefined) lab.path.input.openLongText(table);
  return lab;
}

const fitOf = (lab) => lab.fit.analyses.findings.value.fit;
const reopened = (lab) => new Laboratory(readLabState(readLink(labLink(lab.state)).state));
const answer = (lab, label) =>
  answersTo(lab.path.source())
    .find((each) => each.label === label)
    .apply();
const apply = (lab, action, names = [], values = {}) =>
  remedyAction(lab, lab.fit.plan.value, { action, names, values }, (asked) => questions.push(asked))();
const questions = [];
const hold = (lab, values) => holdAt(lab, lab.fit.plan.value, values);
const headlineOf = (lab) => headline(lab.state, lab.fit.plan.value, fitOf(lab)).join(" ");
const gravestOf = (lab) =>
  causeSentence(fitOf(lab).diagnosis.causes[0], amountWriters(lab.state, lab.fit.plan.value, fitOf(lab)));
const dailyTable = (cases) => ["date,cases", ...cases.map((count, day) => `${isoDay(day)},${count}`)].join("\n");

function finish(lab, fit = {}) {
  lab.changeTool("fit", fit);
  for (let i = 0; i < 4; i++) lab.path.goOn();
  assert.equal(lab.path.step.value, "fit");
  return fitOf(lab);
}

function assertClose(ours, expected, tolerance) {
  assert.ok(Math.abs(ours / expected - 1) < tolerance, `${ours} against ${expected}`);
}

test("the first model, in shares, gives the true R0 of tables in people, with the population given or fitted", () => {
  for (const name of ["counts-in-shares.csv", "row-index.csv", "second-wave.csv", "year-week.csv"]) {
    for (const population of [5000, "fitted"]) {
      assertClose(finish(labWith(caseOf(name)), { population }).r0.value, TRUE_R0, 0.03);
    }
  }
});

test("nothing is fitted before the last step", () => {
  const lab = labWith(caseOf("counts-in-shares.csv"));
  for (const step of ["period", "counts", "population"]) {
    assert.equal(lab.path.step.value, step);
    assert.equal(fitOf(lab), undefined);
    lab.path.goOn();
  }
  assert.ok(fitOf(lab));
});

test("a model in people and weeks takes no population, and fits a weekly table once its unit is said", () => {
  const lab = labWith(caseOf("newest-first.csv"), { text: IN_PEOPLE });
  assertClose(finish(lab, { population: 1e6, unitDays: 7 }).params.beta, 1.5, 0.01);
});

test("a question about the counts waits for its step, and holds back the steps after it", () => {
  const lab = labWith(caseOf("absent-days.csv"));
  assert.ok(lab.path.canGoOn.value);
  lab.path.goOn();
  assert.ok(!lab.path.canGoOn.value);
  lab.path.goTo("fit");
  assert.equal(lab.path.step.value, "counts");
  answer(lab, "They are not known");
  const { r0 } = finish(lab, { population: 5000 });
  assertClose(r0.value, TRUE_R0, 0.03);
  assert.equal(fitOf(reopened(lab)).r0.value, r0.value);
});

test("a file that cannot be read leaves the earlier table and its fit, and one that can starts the path anew", () => {
  const lab = labWith(caseOf("counts-in-shares.csv"));
  finish(lab, { population: 5000 });
  const before = lab.state;
  lab.path.input.openLongText("%PDF-1.7");
  assert.equal(lab.path.step.value, "table");
  lab.path.giveUpFile();
  assert.equal(lab.path.step.value, "fit");
  assert.deepEqual(lab.state, before);

  lab.path.input.openLongText(caseOf("second-wave.csv"));
  assert.equal(lab.path.reached.value, "period");
  assert.equal(lab.state.fit.population, undefined);
});

test("another period keeps the population, and another region asks for its own", () => {
  const lab = labWith(wideTotals(regions.slice(0, 3)));
  lab.path.choose({ groups: { Region: "Region 2" }, to: WAVE_DAYS - 1 });
  assertClose(finish(lab, { population: regions[1].population }).r0.value, regions[1].r0s[0], 0.02);
  lab.path.choose({ from: WAVE_DAYS, to: undefined });
  assertClose(fitOf(lab).r0.value, regions[1].r0s[1], 0.02);
  lab.path.choose({ groups: { Region: "Region 3" } });
  assert.equal(lab.path.step.value, "population");
  assert.equal(lab.state.fit.population, undefined);
});

test("the remedy for two waves narrows the period to one, even in a link that has lost its file", () => {
  const lab = labWith(wideTotals(regions.slice(0, 1)));
  finish(lab, { population: regions[0].population });
  const linked = reopened(lab);
  const [gravest] = fitOf(linked).diagnosis.causes;
  assert.equal(gravest.code, "several-waves");
  remedyAction(linked, linked.fit.plan.value, gravest.remedies[0])();
  assertClose(fitOf(linked).r0.value, regions[0].r0s[0], 0.03);
});

test("remedies change what is counted, summed, free and held", () => {
  const daily = newCases({ r0: 2, population: 50_000, days: 98 });
  const lab = labWith(["date,ill", ...daily.map((cases, day) => `${isoDay(3 + day)},${cases}`)].join("\n"));
  finish(lab, { population: 50_000 });
  apply(lab, "count-new", ["I"]);
  apply(lab, "sum-weeks");
  assert.equal(lab.state.data.t.length, 14);
  assertClose(fitOf(lab).params.gamma, 0.2, 0.03);
  const weeks = lab.state.data;
  apply(lab, "set-period", [], { from: weeks.t[2], until: weeks.t[9] });
  assert.deepEqual(lab.state.data.columns[0].values, weeks.columns[0].values.slice(2, 10));

  apply(lab, "hold", ["gamma", "#reported"]);
  assert.equal(lab.path.step.value, "population");
  assert.deepEqual(questions, [["gamma"]]);
  assert.deepEqual(Object.keys(fitOf(lab).params), ["beta", "gamma", "I"]);
  hold(lab, { gamma: 0.2 });
  assert.deepEqual(Object.keys(fitOf(lab).params), ["beta", "I"]);
  apply(lab, "free", ["gamma", "#population"]);
  assert.deepEqual(Object.keys(fitOf(lab).params), ["beta", "gamma", "I", "#population"]);
});

test("a held value is named with what it does to R0, may lie outside its range, and stays with its table", () => {
  // The cases double every 3.47 days, so R0 = 1 + 0.2 × the days of infection.
  const rise = Array.from({ length: 20 }, (_, day) => (day === 0 ? "" : Math.round(500 * Math.exp(0.2 * day))));
  const lab = labWith(dailyTable(rise));
  finish(lab, { population: 1e10, reported: 1 });
  assert.match(gravestOf(lab), /doubling time of 3\.47 days/);
  hold(lab, { gamma: 1 / 30 });
  assert.match(headlineOf(lab), /period of 30 days.*With 20 days it would be 5\.00, and with 45 days, 10\.0\./);
  assert.deepEqual(heldOutsideRange(lab.fit.plan.value), ["gamma"]);
  assertClose(fitOf(reopened(lab)).r0.value, 7, 0.01);

  lab.path.input.openLongText(caseOf("counts-in-shares.csv"));
  finish(lab, { population: 5000, free: ["beta", "I"] });
  assert.match(headlineOf(lab), /period of 5 days/);
});

test("the verdict says when the data contradict a held value, or need nearly every case to go unreported", () => {
  const daily = newCases({ r0: 2, population: 500_000, days: 120 });
  const lab = labWith(dailyTable(daily.map((cases) => Math.round(cases / 50))));
  finish(lab, { population: 500_000 });
  hold(lab, { gamma: 0.2 });
  assert.match(headlineOf(lab), /Doubt this R₀.*one in 50\b.*immune/);
  hold(lab, { gamma: 0.1 });
  assert.match(headlineOf(lab), /data speak against/);
  assert.match(gravestOf(lab), /better with (4\.[7-9]|5)[.\d]* days than with 10 days/);
});

test("numbered fortnights and months are not taken for weeks or days", () => {
  const daily = newCases({ r0: 1.5, population: 50_000, days: 196 });
  const sumOf = (row) => daily.slice(14 * row, 14 * row + 14).reduce((sum, cases) => sum + cases);
  const rows = Array.from({ length: 14 }, (_, row) => `${row + 1},${sumOf(row)}`);
  const lab = labWith(["biweek,cases", ...rows].join("\n"));
  assertClose(finish(lab, { population: 50_000, free: ["beta", "I"] }).r0.value, 1.5, 0.01);
  assert.equal(labWith(["month,cases", ...rows].join("\n")).state.data.unit, "months");
});

test("groups that are numbers are listed by size", () => {
  const rows = [1, 2, 3].flatMap((day) => ["10", "other", "2", "1"].map((ward) => `${day},${ward},${day * 7}`));
  const [{ groups }] = labWith(["day,age,cases", ...rows].join("\n")).path.source().offer.value.groupings;
  assert.deepEqual(groups, ["1", "2", "10", "other"]);
});

test("a column that is added does not take the place of the one in use", () => {
  const lab = labWith(["day,deaths,cases", ...[1, 2, 3, 4].map((day) => `${day},1,${day * day}`)].join("\n"));
  const used = () => [...lab.fit.plan.value.columns.values()].map(({ name, of }) => [name, of]);
  lab.path.choose({ columns: ["cases"] });
  lab.path.choose({ columns: ["deaths", "cases"] });
  assert.deepEqual(used(), [["cases", "I"]]);
  lab.path.choose({ columns: ["deaths"] });
  assert.deepEqual(used(), [["deaths", "I"]]);
});

test("the fitted values, written into the model, give it the fit's R0 and keep its total", () => {
  const lab = labWith(caseOf("counts-in-shares.csv"));
  const fit = finish(lab);
  lab.writeValues(valuesToWrite(fit, lab.study.value));
  const { r0, run } = lab.study.value;
  assertClose(r0.output.value, fit.r0.value, 1e-4);
  assertClose(run.series.S[0] + run.series.I[0], 1, 1e-5);
});

test("the filter takes a table in people into a model in shares", () => {
  const lab = labWith(caseOf("counts-in-shares.csv"), { open: ["data", "filter"], filter: { usesTable: true } });
  assert.equal(lab.filter.plan.value.missing, "filter-needs-scale");
  finish(lab);
  assertClose(lab.filter.plan.value.request.filter.observed.I[0], 15 / 5000, 0.03);
});

test("each sample has an address, opens at its chart, and can be fitted", () => {
  for (const sample of listSamples()) {
    const lab = labWith();
    lab.path.takeSample(sampleAt(`sample-${sample.table}`));
    assert.equal(reopened(lab).path.step.value, "period");
    assert.ok(finish(lab).r0.value > 1);
  }
});

test("a table from before the path opens at its fit, by the plain defaults, and going back changes nothing", () => {
  const [{ link }] = JSON.parse(read("tests/stored/tools-v1.json"));
  const state = { ...readLabState(readLink(link).state), open: ["data"] };
  const lab = new Laboratory(state);
  assert.equal(lab.path.step.value, "fit");
  const before = fitOf(lab);
  assert.equal(before.params.beta.toPrecision(4), "0.002515");
  lab.path.goTo("period");
  lab.path.goOn();
  assert.equal(fitOf(lab), before);
  lab.path.choose({});
  assert.deepEqual(lab.state.data, state.data);

  const { data } = state;
  const complete = data.columns.map(({ name, values }) => ({ name, values: values.map((value) => value ?? 73) }));
  const plain = new Laboratory({ ...state, data: { ...data, columns: complete }, fit: undefined });
  assertClose(fitOf(plain).params.beta, school.least_squares.beta, 1e-5);
});

test("a stored link with the path's choices opens with its R0", () => {
  const { link, r0 } = JSON.parse(read("tests/stored/path-v1.json"));
  const lab = new Laboratory(readLabState(readLink(link).state));
  assert.equal(lab.state.path.groups, "Region 2");
  assertClose(fitOf(lab).r0.value, r0, 0.02);
});

test("a stored link with a held value and a table in fortnights opens with its R0", () => {
  // Its cases grow at 0.05 a day, and gamma is held at 0.025.
  const { link, r0 } = JSON.parse(read("tests/stored/path-held-v1.json"));
  assertClose(fitOf(new Laboratory(readLabState(readLink(link).state))).r0.value, r0, 0.01);
});
