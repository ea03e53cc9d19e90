import "./setup.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { signal } from "@preact/signals";
import { _workDone } from "epilab";
import { compile } from "../../www/src/engine/core.ts";
import { QUICK_WORK } from "../../www/src/engine/job.ts";
import { Analysis, HOLD } from "../../www/src/state/analysis.ts";
import { useFakeWorkers } from "./fake-workers.js";
import { forSeeds } from "./seeded.js";

const LONGER_THAN_GRACE_MS = 1000;

/** Squares a number. The core refuses a negative one, and an input can ask for a worker or for much work. */
const SQUARE = {
  name: "square",
  run({ x, isCostly }) {
    if (x < 0) compile("state y =");
    while (isCostly && _workDone() <= QUICK_WORK) {
      compile("state y = 1\nflow -> y : cos(t)").simulate({ until: 100 });
    }
    return x * x;
  },
  mayBeQuick: ({ needsWorker }) => !needsWorker,
};

const slow = (x) => ({ x, needsWorker: true });

function follow(context, first, job = SQUARE) {
  context.mock.timers.reset();
  context.mock.timers.enable({ apis: ["setTimeout"] });
  const workers = useFakeWorkers(job);
  const input = signal(first);
  const analysis = new Analysis(job, () => input.value);
  return {
    workers,
    input,
    analysis,
    wait: () => context.mock.timers.tick(LONGER_THAN_GRACE_MS),
    shown: () => analysis.answer.value?.output,
    working: () => workers.busy.map(({ request }) => request.input.x),
  };
}

test("a cheap job is answered on the spot", (context) => {
  const { workers, input, analysis, shown } = follow(context, { x: 2 });
  assert.equal(shown(), 4);
  input.value = { x: 3 };
  assert.deepEqual([shown(), analysis.isBusy.value, workers.started], [9, false, []]);
});

test("an equal input is not computed again", (context) => {
  const { input, analysis } = follow(context, { x: 2 });
  const before = analysis.answer.value;
  input.value = { x: 2 };
  assert.equal(analysis.answer.value, before);
});

test("a job that proves costly moves to a worker, and the earlier answer stays meanwhile", (context) => {
  const { workers, input, analysis, shown, working } = follow(context, { x: 2 });
  input.value = { x: 3, isCostly: true };
  assert.deepEqual([shown(), analysis.isBusy.value], [4, true]);
  workers.finishAll();
  assert.deepEqual([shown(), analysis.isBusy.value], [9, false]);

  // Only a job that was cheap in the worker brings the next one back to the page's thread.
  input.value = { x: 4 };
  assert.deepEqual(working(), [4]);
  workers.finishAll();
  input.value = { x: 5 };
  assert.equal(shown(), 25);
});

test("while a slider moves, the job under way is shown, and then only the latest input is computed", (context) => {
  const { workers, input, analysis, shown, working } = follow(context, slow(1));
  for (const x of [2, 3, 4]) input.value = slow(x);
  workers.busy[0].finish();
  assert.deepEqual([shown(), working(), analysis.isBusy.value], [1, [4], true]);
  workers.finishAll();
  assert.deepEqual([shown(), workers.started.length], [16, 1]);
});

test("a job that is out of date is ended if it goes on for long", (context) => {
  const { workers, input, wait, working } = follow(context, slow(1));
  wait();
  assert.deepEqual(working(), [1]);
  input.value = slow(2);
  wait();
  assert.deepEqual([workers.started[0].isTerminated, working()], [true, [2]]);
});

test("a return to the input that is being computed lets that job finish", (context) => {
  const { workers, input, analysis, wait, shown } = follow(context, slow(2));
  input.value = slow(3);
  input.value = slow(2);
  wait();
  workers.started[0].finish();
  assert.deepEqual([shown(), analysis.isBusy.value], [4, false]);
});

test("a return to the input of the last answer needs no job", (context) => {
  const { input, shown, working } = follow(context, { x: 2 });
  input.value = slow(3);
  input.value = { x: 2 };
  assert.deepEqual([shown(), working()], [4, []]);
});

test("progress is shown as a partial answer, which is never taken for the whole", (context) => {
  const { workers, input, analysis, working } = follow(context, slow(3));
  workers.busy[0].report(5);
  assert.deepEqual(analysis.answer.value, { input: slow(3), output: 5, isPartial: true });
  input.value = undefined;
  assert.deepEqual([analysis.answer.value, working()], [undefined, []]);
  input.value = slow(3);
  workers.finishAll();
  assert.deepEqual(analysis.answer.value, { input: slow(3), output: 9, isPartial: false });
});

test("HOLD leaves the job and its answer as they are", (context) => {
  const { workers, input, wait, shown } = follow(context, slow(3));
  input.value = HOLD;
  wait();
  workers.finishAll();
  assert.equal(shown(), 9);
});

test("a refusal hides the answer but keeps it, and goes with the next good input", (context) => {
  const { input, analysis, shown } = follow(context, { x: 2 });
  input.value = { x: -1 };
  assert.deepEqual([analysis.problem.value.line, shown(), analysis.lastAnswer.value.output], [1, undefined, 4]);
  input.value = { x: 2 };
  assert.deepEqual([analysis.problem.value, shown()], [undefined, 4]);
});

test("a bug in a job is logged, and becomes a problem", (context) => {
  const logged = context.mock.method(console, "error", () => {});
  const { analysis } = follow(context, { x: 2 }, { ...SQUARE, run: () => null.x });
  assert.deepEqual([analysis.problem.value.code, logged.mock.callCount()], ["internal", 1]);
});

test("a worker that fails is a problem, and is not used again", (context) => {
  const { workers, input, analysis, shown } = follow(context, slow(2));
  workers.busy[0].crash();
  assert.deepEqual([analysis.problem.value.code, analysis.isBusy.value], ["worker-failed", false]);
  input.value = slow(3);
  workers.finishAll();
  assert.deepEqual([shown(), workers.started.length], [9, 2]);
});

test("once disposed of, it leaves no job and starts none", (context) => {
  const { input, analysis, wait, working } = follow(context, slow(1));
  input.value = slow(2);
  analysis.dispose();
  input.value = slow(3);
  wait();
  assert.deepEqual(working(), []);
});

test("whatever the order of events, one worker at most is busy, and the end answers the last input", (context) => {
  forSeeds(500, (random) => {
    const { workers, input, analysis, wait, shown } = follow(context, undefined);
    const change = () => {
      input.value = random.pick([undefined, { x: 1 }, { x: -1 }, slow(2), slow(3), slow(-2)]);
    };
    const events = [change, change, wait, () => workers.busy[0]?.finish(), () => workers.busy[0]?.report(0.5)];
    for (const happen of random.list(1, 25, () => random.pick(events))) {
      happen();
      assert.equal(workers.busy.length, Number(analysis.isBusy.value));
    }
    workers.finishAll();
    const x = input.value?.x;
    assert.deepEqual([shown(), analysis.problem.value !== undefined], [x > 0 ? x * x : undefined, x < 0]);
  });
});
