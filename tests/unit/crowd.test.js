/** The crowd as state: its frames and dots, what a figure and the laboratory ask of it, and where its dots stand. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { JOBS } from "../../www/src/app/jobs.ts";
import { shapeOf } from "../../www/src/engine/core.ts";
import { readLabState } from "../../www/src/formats/lab-state.ts";
import { figureSpecOf, modelText } from "../../www/src/state/course-data.ts";
import { countAt, crowdJob, Dots, frameAt, LiveCrowd } from "../../www/src/state/crowd.ts";
import {
  CROWD_OPTION,
  crowdInputOf,
  hasCrowd,
  isCrowdWithheld,
  statesOnView,
} from "../../www/src/state/figure/crowd.ts";
import { Figure } from "../../www/src/state/figure/figure.ts";
import { newLabState } from "../../www/src/state/laboratory/new-state.ts";
import { groupsOf, looksOf } from "../../www/src/ui/crowd/looks.ts";
import { hospitalPlan, townPlan } from "../../www/src/ui/crowd/plan.ts";
import { useFakeWorkers } from "./fake-workers.js";
import "./setup.js";

function open(context, page, step, state) {
  useFakeWorkers(...JOBS);
  const figure = new Figure(figureSpecOf(page, step), state);
  const crowd = new LiveCrowd(() => crowdInputOf(figure), figure.model.isMoving);
  context.after(() => {
    crowd.dispose();
    figure.dispose();
  });
  return { figure, crowd };
}

function hideAnswer({ guess }) {
  guess.step.value = { prose: { before: [], after: [], explanation: [{ kind: "html", html: "Why." }] } };
}

const countsAt = (data, time) => data.states.map((_, state) => countAt(data, frameAt(data, time), state));

test("the town starts with one ill, ends with 398 dead, and scrubbing back shows the same people", (context) => {
  const data = open(context, "rigid", "town").crowd.data.value;
  assert.deepEqual(countsAt(data, 0), [9999, 1, 0, 0]);
  assert.equal(countsAt(data, undefined)[3], 398);
  const scrubbed = new Dots(data);
  for (const time of [12, 3, 1000, 9, 0]) {
    const dots = scrubbed.at(frameAt(data, time));
    assert.deepEqual(dots, new Dots(data).at(frameAt(data, time)));
    const tally = data.states.map((_, state) => dots.filter((each) => each === state).length);
    assert.deepEqual(tally, countsAt(data, time));
  }
});

test("a whole run with beds is shown at its peak, and the beds follow a held slider", (context) => {
  context.mock.timers.enable({ apis: ["setInterval"] });
  const { figure, crowd } = open(context, "soft", "beds");
  assert.equal(crowd.data.value.hospital.beds, 250);
  // At k = 2 the peak is 1 − (1 + ln 2) / 2.
  assert.ok(Math.abs(countsAt(crowd.data.value, undefined)[1] - 10_000 * (1 - (1 + Math.LN2) / 2)) < 2);

  figure.model.move("capacity", 0.1);
  const first = crowd.data.value;
  figure.model.move("capacity", 0.2);
  assert.equal(crowd.data.value, first, "a move itself does not pay for the crowd");
  context.mock.timers.tick(100);
  assert.equal(crowd.data.value.hospital.beds, 2000);
});

test("a random crowd is the run that the chart draws first, whatever the seed", (context) => {
  const { figure, crowd } = open(context, "chance", "events");
  const ends = new Set();
  for (const seed of [1, 2, 3, 4]) {
    figure.setOption("seed", seed);
    const { text, ensemble } = figure.model.shown.value.solution.dataRequest;
    const { t, curves } = JOBS.find(({ name }) => name === "ensemble").run({ text, options: ensemble }, () => {});
    const ill = t.map((time) => countsAt(crowd.data.value, time + 1e-9)[1]);
    assert.deepEqual(ill, curves.I.paths[0]);
    ends.add(countsAt(crowd.data.value, undefined)[2]);
  }
  assert.ok(ends.size > 1);
});

test("a crowd that the reader adds is in the figure's link, and gives no answer away", (context) => {
  const { figure } = open(context, "rigid", "four");
  assert.equal(hasCrowd(figure), false);
  figure.setOption(CROWD_OPTION, 1);
  assert.equal(hasCrowd(open(context, "rigid", "four", figure.state).figure), true);
  assert.equal(isCrowdWithheld(figure), false);
  hideAnswer(figure);
  assert.equal(isCrowdWithheld(figure), true);
});

test("while the dead are the answer, the crowd tells only the ill apart", (context) => {
  const { figure, crowd } = open(context, "soft", "beds");
  const groups = () => groupsOf(crowd.data.value.states, looksOf(figure.model.shape.value), statesOnView(figure));
  assert.deepEqual(
    groups().map(({ shape }) => shape),
    ["light", "full", "ring", "cross"],
  );
  hideAnswer(figure);
  assert.deepEqual(
    groups().map(({ states }) => states),
    [[1], [0, 2, 3]],
  );
});

test("beds that are given in people are scaled with the dots", () => {
  const text = "state I = 1e6\nflow I -> : I";
  const { hospital, peoplePerDot } = crowdJob.run({ text, until: 1, span: 1, beds: { for: "I", people: 5000 } });
  assert.deepEqual([peoplePerDot, hospital.beds, hospital.busiestFrame], [100, 50, 0]);
});

test("a draft is read with or without a crowd, but not with a broken one", () => {
  const state = newLabState(shapeOf(modelText("rigid")), 30);
  assert.ok(readLabState(state));
  assert.ok(readLabState({ ...state, crowd: { isShown: true, bedsFor: "y", beds: 250 } }));
  for (const crowd of [1, { beds: -1 }, { beds: "many" }, { bedsFor: 1 }, { isShown: "yes" }])
    assert.equal(readLabState({ ...state, crowd }), undefined);
});

test("every dot and every bed has whole pixels of its own within the box", () => {
  const assertFits = (plan, box, widthOf) => {
    const isTaken = new Uint8Array(box.width * box.height);
    for (let i = 0; i < plan.count; i++) {
      const [x, y] = plan.cornerOf(i);
      assert.ok(
        Number.isInteger(x + y) && x >= 0 && y >= 0 && x + widthOf(i) <= box.width && y + plan.pitch <= box.height,
      );
      for (let row = y; row < y + plan.pitch; row++) {
        const pixels = isTaken.subarray(row * box.width + x, row * box.width + x + widthOf(i));
        assert.ok(!pixels.includes(1));
        pixels.fill(1);
      }
    }
  };
  for (const box of [
    { width: 344, height: 340 },
    { width: 358, height: 128 },
  ]) {
    for (const count of [1, 200, 763, 10_000, 20_000]) {
      const plan = townPlan(count, box, 44);
      assertFits(plan, box, () => plan.pitch);
    }
  }
  const box = { width: 344, height: 65 };
  for (const [beds, load] of [
    [0, 1535],
    [250, 1535],
    [2000, 1535],
    [250, 10_000],
  ]) {
    const plan = hospitalPlan(beds, load, box, 14, 4);
    assert.equal(plan.count, Math.max(beds, load));
    assertFits(plan, box, (i) => (i < beds ? 2 : 1) * plan.pitch);
  }
});
