import "./setup.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { signal } from "@preact/signals";
import { LiveModel } from "../../www/src/state/live-model.ts";
import { modelJob } from "../../www/src/state/model-job.ts";
import { runToShow } from "../../www/src/state/run-length.ts";
import { fixedValues, plainSliders } from "../../www/src/state/sliders.ts";
import { useFakeWorkers } from "./fake-workers.js";

const DECAY = "param g = 1 in 0 .. 4\nstate y = 1\nflow y -> : g * y\n";
const FAULTY = `${DECAY}let a = (1\n`;
/** A text that is too long to be compiled on the page's thread. */
const padded = (text) => text + "# comment\n".repeat(700);

const JOB = modelJob("decay", ({ shape, params }, span) => runToShow(shape.text, { params }, { span }));

function makeModel(setup = {}) {
  const workers = useFakeWorkers(JOB);
  const span = signal(1);
  const commits = [];
  const model = new LiveModel({
    job: JOB,
    setup: { text: DECAY, moved: {}, options: {}, ...setup },
    request: () => span.value,
    slidersOf: (shape) => plainSliders(shape.declared),
    onCommit: (control) => commits.push(control),
  });
  return { model, workers, span, commits };
}

/** The g of the curve that is shown, from y = exp(-g t). */
function shownRate(model) {
  const { run } = model.shown.value.solution;
  return Number((-Math.log(run.series.y.at(-1)) / run.end.time).toFixed(3));
}

test("the picture follows a slider, and only letting go is a change to store", () => {
  const { model, commits } = makeModel();
  const sliders = model.sliders.value;
  model.move("g", 2);
  model.move("g", 3);
  assert.deepEqual([shownRate(model), model.isMoving.value, commits], [3, true, []]);
  model.commit("g");
  assert.deepEqual([model.isMoving.value, commits], [false, ["g"]]);
  assert.equal(model.sliders.value, sliders);
});

test("it is solved again when the request changes", () => {
  const { model, span } = makeModel();
  span.value = 2;
  assert.equal(model.shown.value.solution.run.end.time, 2);
});

test("an option is set as a slider is, but is no parameter", () => {
  const { model } = makeModel({ options: { log: 0 } });
  model.set("log", 1);
  assert.deepEqual([model.valueOf("log"), model.shown.value.options, model.params.value], [1, { log: 1 }, { g: 1 }]);
});

test("a faulty text keeps the last good picture, whose sliders go on working", () => {
  const { model } = makeModel();
  model.set("g", 2);
  model.edit(FAULTY);
  model.edit(`${FAULTY}let b = 2 2\n`);
  assert.deepEqual([model.problems.value.map(({ line }) => line), shownRate(model)], [[4, 5], 2]);
  assert.equal(model.lastGoodText, DECAY);
  model.set("g", 3);
  assert.equal(shownRate(model), 3);

  model.edit(`${DECAY}let a = 1\n`);
  assert.deepEqual([model.problems.value, model.lastGoodText, shownRate(model)], [[], undefined, 3]);
});

test("a new value in the text wins over the slider, which does not come back with the old value", () => {
  const { model } = makeModel();
  model.set("g", 3);
  model.edit(DECAY.replace("g = 1", "g = 2"));
  assert.deepEqual([shownRate(model), model.valueOf("g")], [2, 2]);
  model.edit(DECAY);
  assert.equal(shownRate(model), 1);
});

test("a link with a faulty draft opens with its last good picture, and its values", () => {
  const { model, commits } = makeModel();
  model.restore({ text: FAULTY, lastGoodText: DECAY, moved: fixedValues({ g: 2 }), options: {} });
  assert.deepEqual([shownRate(model), model.problems.value.length, commits], [2, 1, []]);
  model.edit(DECAY.replace("g = 1", "g = 3"));
  assert.equal(shownRate(model), 3);
});

test("a text that was faulty from the start shows nothing until it is mended", () => {
  const { model } = makeModel({ text: FAULTY });
  assert.deepEqual([model.shown.value, model.sliders.value, model.problems.value.length], [undefined, [], 1]);
  model.edit(DECAY);
  assert.equal(shownRate(model), 1);
});

test("a run that ends early is shown, with its fault", () => {
  const { model } = makeModel();
  model.edit("state y = 2\nflow -> y : y * y");
  assert.ok(model.shown.value.solution.run.end.time < 0.51);
  assert.equal(model.problems.value.length, 1);
});

test("a slider's value that cannot be run keeps the picture, and stays where the reader put it", () => {
  const { model } = makeModel({ text: DECAY.replace("g * y", "y / g") });
  model.set("g", 0);
  assert.deepEqual([shownRate(model), model.valueOf("g"), model.problems.value.length], [1, 0, 1]);
  model.set("g", 1);
  assert.deepEqual(model.problems.value, []);
});

test("while a worker solves it, the slider is ahead of the picture", () => {
  const { model, workers } = makeModel({ text: padded(DECAY) });
  workers.finishAll();
  const shape = model.shape.value;
  model.move("g", 3);
  assert.deepEqual([model.valueOf("g"), shownRate(model), model.isBusy.value], [3, 1, true]);
  workers.finishAll();
  assert.deepEqual([shownRate(model), model.isBusy.value], [3, false]);
  assert.equal(model.shape.value, shape);
});

test("the faults of an earlier text are not shown for the one that a worker is checking", () => {
  const { model, workers } = makeModel();
  model.edit(FAULTY);
  model.edit(padded(DECAY));
  assert.deepEqual([model.problems.value, workers.busy.length], [[], 1]);
});

test("a worker's failure is a problem, and keeps the picture and the reader's text", () => {
  const { model, workers } = makeModel();
  model.edit(padded(DECAY));
  workers.busy[0].crash();
  assert.deepEqual([model.problems.value[0].code, shownRate(model)], ["worker-failed", 1]);
  assert.equal(model.setup.value.text, padded(DECAY));
});

test("disposing of it ends its worker", () => {
  const { model, workers } = makeModel({ text: padded(DECAY) });
  model.dispose();
  assert.deepEqual(workers.busy, []);
});
