/** A slide's stages, a show of hands, and the address that a room's phones are given. */

import "./setup.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { JOBS } from "../../www/src/app/jobs.ts";
import { store } from "../../www/src/platform/storage.ts";
import { figureSpecOf } from "../../www/src/state/course-data.ts";
import { Figure } from "../../www/src/state/figure/figure.ts";
import { FigureHistory } from "../../www/src/state/lesson/figure-history.ts";
import { Slide } from "../../www/src/state/lesson/slide.ts";
import { stepAddress, whyUnreachable } from "../../www/src/state/lesson/step-address.ts";
import { percentagesOf, readHands, ShowOfHands } from "../../www/src/state/lesson/votes.ts";
import { useFakeWorkers } from "./fake-workers.js";

const TEXT = { kind: "html", html: "<p>Text</p>" };
const CHOICES = [false, true].map((isRight) => ({ text: "", reply: "", settings: "", isRight }));
const QUESTION = { kind: "choose", question: "", settings: "", choices: CHOICES };

function slideOf({ before = [TEXT], after = [], explanation = [], spec, isTextShown = true, from = "start" }) {
  const source = {
    place: { page: "page", step: "step" },
    reader: new FigureHistory("page"),
    prose: () => ({ before, after, explanation }),
    spec: () => spec,
    isTextShown: () => isTextShown,
  };
  return new Slide(source, from);
}

function stagesPassed(slide, move) {
  const stages = [slide.stage.value];
  while (slide[move]()) stages.push(slide.stage.value);
  return stages;
}

function attachFigure(context, slide) {
  useFakeWorkers(...JOBS);
  const figure = new Figure(slide.source.spec());
  context.after(() => figure.dispose());
  figure.onGameOver = () => slide.changeProgress("step", { isExplained: true });
  slide.attach(figure);
  return figure;
}

test("each kind of step has its stages, and the way back passes the same ones", () => {
  for (const [step, expected] of [
    [{}, "opening"],
    [{ after: [QUESTION], explanation: [TEXT] }, "opening question reveal explanation"],
    [{ before: [QUESTION], after: [TEXT] }, "question reveal explanation"],
    [{ after: [QUESTION], explanation: [TEXT], isTextShown: false }, "question reveal"],
    [{ spec: { opens: "waiting" }, explanation: [TEXT] }, "opening play explanation"],
    [{ spec: { opens: "waiting" }, after: [QUESTION] }, "opening question reveal"],
    [{ spec: { game: {} }, explanation: [TEXT] }, "opening game explanation"],
    [{ spec: { game: {}, challenge: {} } }, "opening"],
  ]) {
    const stages = expected.split(" ");
    assert.deepEqual(stagesPassed(slideOf(step), "forward"), stages);
    assert.deepEqual(stagesPassed(slideOf({ ...step, from: "end" }), "back"), stages.reverse());
  }
});

test("a wrong choice that is clicked is the reveal, and the right one follows it", () => {
  const slide = slideOf({ before: [QUESTION], explanation: [TEXT] });
  slide.changeProgress("step", { choice: 0, isRevealed: true });
  assert.equal(slide.stage.value, "reveal");
  slide.forward();
  assert.deepEqual(slide.progress.value.step, { isRevealed: true, isExplained: false, choice: undefined });
  assert.equal(slide.nextMove.value, "explanation");
  assert.deepEqual(slide.source.reader.progress.value, {});
});

test("the button plays a figure that waits, and going back rewinds it", (context) => {
  const slide = slideOf({ spec: { ...figureSpecOf("rigid", "one-number"), opens: "waiting" } });
  const { playback } = attachFigure(context, slide);
  slide.forward();
  playback.advance(1000);
  assert.ok(playback.time.value > 0);
  slide.back();
  assert.ok(playback.isWaiting.value);
});

test("an editor that follows the question is shown with the opening too", () => {
  const editor = { kind: "editor" };
  assert.deepEqual(slideOf({ before: [TEXT, QUESTION, editor, TEXT] }).text.value.opening, [TEXT, editor]);
});

test("a challenge's explanation starts its search, with the text hidden too", (context) => {
  const spec = figureSpecOf("quarantine", "challenge");
  const slide = slideOf({ spec, explanation: [TEXT], isTextShown: false });
  const { searches } = attachFigure(context, slide);
  assert.equal(searches.isSearching.value, false);
  slide.forward();
  assert.equal(searches.isSearching.value, true);
});

test("a press just after a game's end leaves the result on the screen", (context) => {
  let now = 0;
  context.mock.method(performance, "now", () => now);
  const slide = slideOf({ spec: figureSpecOf("quarantine", "govern"), explanation: [TEXT] });
  const { game } = attachFigure(context, slide);
  slide.forward();
  assert.equal(slide.nextMove.value, "lock");
  for (let i = 0; i < 1000 && game.phase.value === "on"; i++) game.advance(1000);
  slide.forward();
  assert.equal(slide.stage.value, "game");
  now += 2000;
  slide.forward();
  assert.equal(slide.stage.value, "explanation");
});

test("a count of hands is a whole number, and the shares are of those counted", () => {
  assert.deepEqual(["12", " 007 ", "0", "9999", ""].map(readHands), [12, 7, 0, 9999, null]);
  for (const text of ["-1", "2.5", "2,5", "1e3", "0x1", "1 2", "ten", "10000"])
    assert.equal(readHands(text), undefined, text);
  assert.deepEqual(percentagesOf([1, null, 3]), [25, 0, 75]);
  assert.equal(percentagesOf([0, null]), undefined);
});

test("votes last for a class, and only while they fit the question", (context) => {
  context.mock.timers.enable({ apis: ["Date"] });
  const place = { page: "page", step: "voted" };
  const stored = (choiceCount = 2) => new ShowOfHands(place, choiceCount).votes.value;
  const hands = new ShowOfHands(place, 2);
  assert.deepEqual([hands.open(), hands.open()], [0, 0]);
  hands.count(0, 1, 30);
  hands.count(hands.open(), 0, 4);
  assert.equal(hands.open(), 1);
  context.mock.timers.tick(90 * 60 * 1000);
  assert.equal(JSON.stringify(stored()), "[[null,30],[4,null]]");
  assert.deepEqual(stored(3), []);
  context.mock.timers.tick(2 * 60 * 60 * 1000);
  assert.deepEqual(stored(), []);
  store("votes.page.voted", { time: Date.now(), votes: [["many", -1]] });
  assert.deepEqual(stored(), []);
});

test("phones are given no address that works on the lecturer's computer alone", () => {
  assert.equal(whyUnreachable("file:///home/epilab.html"), "file");
  for (const host of [
    "localhost:8080",
    "app.localhost",
    "127.0.0.1",
    "127.8.0.2",
    "0.0.0.0",
    "[::1]",
    "[::ffff:127.0.0.1]",
  ])
    assert.equal(whyUnreachable(`http://${host}/`), "local", host);
  for (const host of ["192.0.2.7:8080", "localhost.example", "127.lectures.example", "[2001:db8::1]"])
    assert.equal(whyUnreachable(`https://${host}/`), undefined, host);
  assert.equal(
    stepAddress(
      "https://lectures.example/epi/?lang=en#v1/rigid/four/state/check",
      { page: "soft", step: "beds" },
      "ru",
    ),
    "https://lectures.example/epi/?lang=ru#/soft/beds",
  );
});
