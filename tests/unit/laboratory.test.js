import "./setup.js";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { beforeEach, test } from "node:test";
import { signal } from "@preact/signals";
import { labLink, readLabState } from "../../www/src/formats/lab-state.ts";
import { readLink } from "../../www/src/formats/link.ts";
import { Visit } from "../../www/src/platform/history.ts";
import { setCourseData } from "../../www/src/state/course-data.ts";
import { listDrafts } from "../../www/src/state/laboratory/drafts.ts";
import { modelFileName, modelFileOf, scriptOf, stateFromFile } from "../../www/src/state/laboratory/files.ts";
import { galleryState } from "../../www/src/state/laboratory/gallery.ts";
import { LabVisit } from "../../www/src/state/laboratory/lab-visit.ts";
import { Laboratory } from "../../www/src/state/laboratory/laboratory.ts";
import { focusOf } from "../../www/src/state/laboratory/study.ts";
import { withFittedValues } from "../../www/src/state/laboratory/values.ts";

const SIR = `param beta = 0.5 in 0 .. 2
param gamma = 0.25 in 0.1 .. 1
state S = 0.99
state I = 0.01
infected I
infect S -> I : beta * S * I
flow I -> : gamma * I`;

const stateOf = (text, settings = {}) => ({ text, moved: {}, until: 100, pins: [], curves: {}, ...settings });
const labOf = (text, settings) => new Laboratory(stateOf(text, settings));

function assertClose(ours, expected, tolerance = 1e-6) {
  assert.ok(Math.abs(ours / expected - 1) < tolerance, `${ours} against ${expected}`);
}

/** An arrival at an address, with the list of what is then written to the history. */
function arriveAt(hash, entry = {}) {
  const writes = [];
  const owner = { visit: signal(), writer: { write: (write) => writes.push(write) } };
  owner.visit.value = new Visit(owner, hash, entry);
  const labVisit = new LabVisit(owner.visit.value);
  return { labVisit, lab: labVisit.lab, writes };
}

beforeEach(() => {
  const storage = Object.create({
    getItem: (key) => storage[key] ?? null,
    setItem: (key, text) => Object.assign(storage, { [key]: text }),
    removeItem: (key) => delete storage[key],
  });
  Object.defineProperty(globalThis, "localStorage", { value: storage, configurable: true });
  const figure = { model: "sir", runs: {}, presets: [{ set: "k=1,model=ending" }], span: 30 };
  const models = { starter: "state x = 1", sir: SIR, ending: `${SIR}\nstop when I < 1e-4` };
  setCourseData({ figures: { lesson: { step: figure } }, models, tables: {} });
});

test("R0 and its threshold follow a slider, and a sweep waits until it is let go", () => {
  const lab = labOf(SIR, { sweep: ["r0()", "gamma"] });
  const firstSwept = () => lab.sweep.rows.value[0].measures["r0()"];
  lab.model.move("beta", 1);
  lab.change({ threshold: "gamma" });
  assertClose(lab.study.value.r0.output.value, 0.99 / 0.25);
  assertClose(lab.threshold.answer.value.output, 0.99);
  assertClose(firstSwept(), (0.99 * 0.5) / 0.1);
  lab.model.commit("beta");
  assertClose(firstSwept(), 0.99 / 0.1);
});

test("a mistake in the text leaves the picture, and both travel in a link", () => {
  const lab = labOf(SIR);
  lab.model.set("beta", 1);
  lab.edit(`${SIR} +`);
  for (const each of [lab, new Laboratory(readLabState(readLink(labLink(lab.state)).state))]) {
    assert.equal(each.model.problems.value.length, 1);
    assertClose(each.study.value.r0.output.value, 0.99 / 0.25);
  }
  lab.edit(SIR);
  assert.equal(lab.state.sound, undefined);
});

test("a pinned run keeps its own values, and follows the length of the run", () => {
  const lab = labOf("param k = 1 in 0 .. 3\nstate x = 1\nx' = -k * x");
  lab.model.set("k", 2);
  lab.pin();
  lab.model.set("k", 3);
  lab.change({ until: 1 });
  assertClose(lab.pinnedRuns.answer.value.output[0].end.values.x, Math.exp(-2));
  lab.unpin(0);
  assert.equal(lab.pinnedRuns.answer.value, undefined);
});

test("the phase plane has arrows unless the clock or another state moves them", () => {
  const hasArrows = (text) => labOf(text).field.answer.value?.output.length > 0;
  assert.ok(hasArrows(SIR));
  assert.ok(hasArrows(`param Δt = 4\n${SIR.replace("gamma * I", "I / Δt")}`));
  assert.ok(!hasArrows(SIR.replace("gamma * I", "gamma * I * (1 + t)")));
  assert.ok(!hasArrows(`${SIR}\nstate R = 0\nflow I -> R : I / 10\nflow R -> S : R / 100`));
});

test("a model of more than 40 series is given at 301 times, pinned or not", () => {
  const lets = Array.from({ length: 40 }, (_, i) => `let y${i} = ${i} * x`);
  const lab = labOf(["state x = 1", "x' = cos(10 * t)", ...lets].join("\n"));
  lab.pin();
  for (const run of [lab.study.value.run, ...lab.pinnedRuns.answer.value.output]) assert.equal(run.t.length, 301);
});

test("fitted values are written whatever spaces the text has, and stay within their ranges", () => {
  const text = "\u00a0param\u00a0a\u00a0=\u00a01 in 0 .. 2 # kept\nparam b = 0 in 0 .. 0.1234567\nstate y₀ = 1 / 3";
  const { declared } = labOf(text).model.shape.value;
  assert.equal(
    withFittedValues(text, { a: Math.SQRT2, b: 0.1234567, y0: 5 }, declared),
    "\u00a0param\u00a0a\u00a0=\u00a01.41421 in 0 .. 2 # kept\nparam b = 0.1234567 in 0 .. 0.1234567\nstate y₀ = 5",
  );
});

test("a fit computes only while its card is open and a column has its role", () => {
  const lab = labOf("param k = 1 in 0 .. 3\nstate x = 1\nflow x -> : k * x");
  const times = [1, 2, 3, 4];
  const columns = [{ name: "left", values: times.map((time) => Math.exp(-0.5 * time)) }];
  const found = () => lab.fit.analyses.findings.value.fit?.params;
  lab.setOpen("data", true);
  lab.change({ data: { name: "decay", timeLabel: "day", t: times, columns } });
  assert.equal(lab.fit.plan.value.missing, "data-needs-roles");
  lab.change({ roles: [{ of: "x", counts: "now" }] });
  assertClose(found().k, 0.5, 1e-5);

  lab.model.set("k", 2);
  lab.writeValues(found());
  assert.match(lab.text.value, /^param k = 0\.5 in/);
  assert.deepEqual(lab.model.params.value, { k: 0.5 });
  lab.setOpen("data", false);
  assert.equal(found(), undefined);
});

test("a saved file and a script hold the sliders' values, and the file opens again", async () => {
  const lab = labOf(SIR, { until: 40 });
  lab.model.set("gamma", 0.125);
  const { state } = await stateFromFile(new Blob([modelFileOf(lab)]));
  assert.deepEqual(state, stateOf(SIR.replace("0.25", "0.125"), { until: 40 }));
  assert.match((await scriptOf(lab, "python")).output, /\ngamma = 0\.125\n/);
  assert.equal((await stateFromFile(new Blob([`${SIR}\nstop when I < 1e-4`]))).state.until, 1000);
});

test("a saved model is named after its opening comment, or else its states", () => {
  const names = [`# Грип: 2/3 ill\n${SIR}`, SIR, ""].map((text) => modelFileName(labOf(text)));
  assert.deepEqual(names, ["Грип-2-3-ill.model", "S-I.model", "epilab.model"]);
});

test("a model of the gallery has the span of its figure, with room to reach a stop", () => {
  assert.deepEqual(
    ["sir", "ending", "starter"].map((name) => galleryState(name).until),
    [30, 300, 100],
  );
});

test("a model of the gallery becomes a draft once it is changed, and the history's entry holds that", () => {
  const { lab, writes } = arriveAt("#/lab/sir");
  assert.deepEqual(listDrafts(), []);
  lab.model.set("beta", 1);
  lab.pin();
  assert.equal(listDrafts().length, 1);
  const { address, state } = writes.at(-1);
  assert.equal(address, "#/lab");
  assert.deepEqual(arriveAt(address, state).lab.state, lab.state);
});

test("an address that stands for no model opens the latest draft, with a warning", () => {
  arriveAt("#/lab").lab.edit("state mine = 1");
  const warnings = { "#/lab": undefined, "#/lab/constructor": "link-unknown", [labLink({})]: "link-damaged" };
  for (const [hash, warning] of Object.entries(warnings)) {
    const { labVisit, lab } = arriveAt(hash);
    assert.equal(labVisit.warning, warning);
    assert.equal(lab.text.value, "state mine = 1");
  }
});

test("a draft that another tab has changed goes on as a copy", () => {
  const first = arriveAt("#/lab").lab;
  first.edit("state shared = 1");
  arriveAt("#/lab").lab.edit("state second = 1");
  first.edit("state first = 1");
  const texts = listDrafts().map(({ state }) => state.text);
  assert.deepEqual(texts.sort(), ["state first = 1", "state second = 1"]);
});

test("a draft of version 1 is saved again as it was", () => {
  const { draft } = JSON.parse(readFileSync(new URL("../stored/laboratory-v1.json", import.meta.url)));
  assert.deepEqual(arriveAt("#/lab", { draft }).lab.state, draft.state);
});

test("with no line that names the infected, the headline is about the state that is named as the ill are", () => {
  const focus = (states, infected = []) => focusOf({ groups: [], states: states.split(" "), infected });
  const models = ["S E I R", "s e i r", "S E I_a I_s R", "S Exposed Infectious", "S V Immune I", "prey hunters"];
  assert.deepEqual(
    models.map((states) => focus(states)),
    ["I", "i", "I_a", "Infectious", "I", "hunters"],
  );
  assert.equal(focus("S I H", ["H"]), "H");
});

test("sensitivities take short lists before a matrix, leave out zeros, and have R0 over a period", () => {
  const lab = labOf(`index i, j in 1 .. 6
    C[i, j] = 1; C[1, 1] = 0; share[i] = 0.1; q = 0.5
    S[i](0) = share[i]; I[i](0) = 1e-4; infected I
    infect S[i] -> I[i] : q * steps(mod(t, 10), [0, 5], [1, 2]) * S[i] * sum(j, C[i, j] * I[j])
    flow I[i] -> : 0.2 * I[i]`);
  const { input, results } = lab.sensitivity.plan.value;
  const names = input.points.flatMap(Object.keys);
  assert.deepEqual([names[0], names[6], names[7]], ["q", "share[6]", "C[1, 2]"]);
  assert.equal(results[0].formula, "r0_periodic(10)");
});

test("a script plots the curves that it is given, and its legend stands beside them", async () => {
  const { output } = await scriptOf(labOf(`${SIR}\nlet both = S + I`, { log: true }), "python", ["I", "both"]);
  assert.match(output, /^shown = \['I', 'both'\]$.*both = S \+ I.*yscale\("log"\).*bbox_to_anchor/ms);
});
