/** Play and people, as state and as chart descriptions. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { JOBS } from "../../www/src/app/jobs.ts";
import { FigureChart } from "../../www/src/features/lesson/figure/figure-chart.ts";
import { figureSchema } from "../../www/src/formats/figure-schema.ts";
import { formatPercent } from "../../www/src/platform/numbers.ts";
import { prefersReducedMotion } from "../../www/src/platform/screen.ts";
import { modelText } from "../../www/src/state/course-data.ts";
import { Figure } from "../../www/src/state/figure/figure.ts";
import { flowsJob } from "../../www/src/state/flows.ts";
import { columnsOf } from "../../www/src/ui/chart/columns.ts";
import { descriptionOf } from "../../www/src/ui/chart/description.ts";
import { LabelStack } from "../../www/src/ui/chart/label-stack.ts";
import { beforePlay, headsOf } from "../../www/src/ui/chart/present.ts";
import { useFakeWorkers } from "./fake-workers.js";
import "./setup.js";

const WEEKS = { label: "axis-weeks", min: 0 };
const SHARE = { label: "axis-share", min: 0, max: 1 };
const OVER_TIME = { kind: "time", x: WEEKS, y: SHARE, marks: [{ curve: "x" }, { curve: "y" }] };
const PLANE = { kind: "phase", over: "x", field: "y", x: SHARE, y: SHARE, marks: [{ curve: "y" }] };

function open(context, more = {}, state = undefined) {
  useFakeWorkers(...JOBS);
  const spec = figureSchema.parse({ model: "rigid", sliders: { k: 0.1 }, charts: [OVER_TIME], ...more });
  const figure = new Figure(spec, state);
  context.after(() => figure.dispose());
  const drawings = spec.charts.map((chart) => new FigureChart(figure, chart).drawing);
  return { figure, playback: figure.playback, drawings };
}

function secondsToEnd(playback) {
  let frames = 0;
  for (; playback.isPlaying.value; frames++) playback.advance(20);
  assert.equal(playback.time.value, undefined);
  return frames / 50;
}

const assertNear = (value, expected, within) =>
  assert.ok(Math.abs(value - expected) < within, `${value} ≠ ${expected}`);

test("a run of any length plays in about nine seconds, and a reveal in under four", (context) => {
  for (const k of [1.2, 5]) {
    const { playback } = open(context, { params: { k } });
    playback.play();
    assertNear(secondsToEnd(playback), 9, 1);
    playback.playUnasked();
    assert.ok(playback.isRevealing.value);
    assertNear(secondsToEnd(playback), 3.5, 0.5);
    assert.ok(!playback.isRevealing.value);
  }
});

test("a figure that waits shows the whole run once a slider moves, but one paused later keeps its time", (context) => {
  const { figure, playback } = open(context, { opens: "waiting" });
  assert.equal(playback.time.value, 0);
  figure.model.move("k", 3);
  assert.equal(playback.time.value, undefined);
  playback.seek(4);
  figure.model.set("k", 2.5);
  assert.equal(playback.time.value, 4);
  figure.reset();
  assert.equal(playback.time.value, 0);
});

test("nothing plays by itself after a link, under reduced motion, or without a chart over time", (context) => {
  assert.ok(open(context, { opens: "playing" }).playback.awaitsSight.value);
  const linked = open(context, { opens: "playing" }, { params: { k: 3 }, options: {} }).playback;
  assert.deepEqual([linked.time.value, linked.awaitsSight.value], [undefined, false]);

  const timeless = open(context, { charts: [{ kind: "plain", x: SHARE, y: SHARE }] }).playback;
  timeless.playUnasked();
  assert.deepEqual([timeless.time.value, timeless.isRevealing.value], [undefined, false]);

  prefersReducedMotion.value = true;
  context.after(() => {
    prefersReducedMotion.value = false;
  });
  const { playback } = open(context, { opens: "playing" });
  playback.playUnasked();
  assert.deepEqual([playback.time.value, playback.awaitsSight.value], [undefined, false]);
  playback.play();
  assert.ok(playback.isPlaying.value);
});

test("the heads of a time chart and of a phase plane are one state, which lies on the epidemic's orbit", (context) => {
  const { drawings } = open(context, { charts: [OVER_TIME, PLANE] });
  for (const time of [0, 3.3, 9.01, 15]) {
    const [x, y] = headsOf(drawings[0].value, time);
    const [point] = headsOf(drawings[1].value, time);
    assertNear(x.x, time, 1e-12);
    assert.deepEqual([point.x, point.y], [x.y, y.y]);
    // x + y − ln(x) / k is constant.
    assertNear(point.x + point.y - Math.log(point.x) / 2, 1 - Math.log(1 - 1e-4) / 2, 1e-3);
  }
});

test("before play, guides and a pinned run are drawn, and the run's own marks are not", (context) => {
  const guides = [{ atY: 0.5 }, { band: [1, 2] }, { segment: [0, 0, 5, 1] }];
  const marks = [...guides, { area: [0, "y"] }, { dot: ["peak_time(y)", "peak(y)"] }, { curve: "y" }];
  const { figure, drawings } = open(context, { charts: [{ ...OVER_TIME, marks }] });
  figure.togglePin();
  const isDrawn = beforePlay(drawings[0].value).marks.map(({ invisible }) => !invisible);
  assert.deepEqual(isDrawn, [true, true, true, true, false, false, false]);
});

test("travelling labels keep apart and within the chart, and do not trade places over noise", () => {
  const stack = new LabelStack();
  const place = (wishes) => Object.fromEntries(stack.place(new Map(Object.entries(wishes)), 10, 0, 100));
  assert.deepEqual(place({ a: 50, b: 50, c: 5 }), { c: 5, a: 45, b: 55 });
  assert.deepEqual(place({ a: 50.5, b: 49.5, c: -20 }), { c: 0, a: 45, b: 55 });
  assert.deepEqual(place({ a: 100, b: 96, c: 92 }), { c: 80, b: 90, a: 100 });
});

test("the diagram's arrows carry what its boxes gain and lose", () => {
  const { t, levels, rates } = flowsJob.run({ text: modelText("rigid"), params: { k: 3 }, until: 15 });
  const [infections, recoveries, deaths] = rates;
  assert.equal(Math.max(...infections), 1);
  for (const i of t.keys()) {
    assertNear(deaths[i] / recoveries[i], 0.05 / 0.95, 1e-9);
    assertNear(infections[i] / (recoveries[i] + deaths[i]), 3 * levels.x[i] * (1 - 1e-4), 1e-6);
  }
});

test("an axis in people scales its bounds, curves, guides, handles, table and description alike", (context) => {
  const marks = [{ atY: "a", drag: true }, { area: [0, "y"] }, { curve: "y" }];
  const charts = [{ ...OVER_TIME, y: { ...SHARE, inPeople: true }, marks }, OVER_TIME];
  const { figure, drawings } = open(context, { people: 10000, sliders: { a: 0.01 }, slidersInPeople: ["a"], charts });
  const [people, shares] = drawings.map(({ value }) => value);
  // The peak is 1 − (1 + ln 2) / 2, and the one who is ill at the start.
  const peakOf = (values) => Math.max(...values);
  assert.deepEqual([people.y.max, people.marks[0].shape.atY, people.handles[0].value], [10000, 9500, 9500]);
  assertNear(peakOf(people.columns[people.marks[1].shape.area[2]]), 1534.8, 0.5);
  assertNear(peakOf(columnsOf([people]).at(-1).values), 1534.8, 0.5);
  assertNear(peakOf(shares.series[1].y), 0.15348, 1e-4);
  assert.match(descriptionOf(people, [0, 30]), /1,535 .* 9\.\d\d/);
  assert.equal(figure.model.sliders.value[0].factor, 10000);
});

test("a share is written as a percentage that a small one does not vanish from", () => {
  const written = [0.0398, 0.99949, 0.00996, 1e-4, 1e-9, -0.015].map((share) => formatPercent(share).slice(0, -2));
  assert.deepEqual(written, ["4.0", "99.9", "1.0", "0.01", "0", "−1.5"]);
});
