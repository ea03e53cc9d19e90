import "./setup.js";
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { afterEach, beforeEach, mock, test } from "node:test";
import { deflateSync, strToU8 } from "fflate";
import { readSuspendData } from "../../www/src/formats/suspend-data.ts";
import { keysUnder, store } from "../../www/src/platform/storage.ts";
import { ScormAnswers } from "../../www/src/state/homework/scorm-answers.ts";
import { LearningPlatform } from "./learning-platform.js";

const exercise = (id, keys, sections = "") =>
  `epilab exercise 1\nid: ${id}\ntitle: T\nuntil: 2\n${keys}\n[question]\nQ\n[solution]\nS\n${sections}`;
const DECAY = "[model]\nstate y = 1\nflow y -> : y / 2\n";
/** The answer is exp(-1) = 0.368. */
const LEFT = exercise("left", "kind: number\nanswer: final(y)", DECAY);
/** With a lockdown from the time T, what is left is exp(-T). So T = 0.5 keeps both limits, and T = 1 keeps one. */
const RULE = exercise(
  "rule",
  "kind: design",
  `[model]\nstate y = 1\nflow y -> : (if lockdown then 0 else 1) * y\n[start]\nswitch lockdown on t > 1.9
[example]\nswitch lockdown on t > 0.5\n[limit final(y) >= 0.5]\nA half\n[limit final(y) >= 0.25]\nA quarter\n`,
);
const WHY = exercise("why", "kind: explanation", DECAY);
const ASSIGNMENT = {
  id: "week1",
  title: "Week 1",
  feedback: true,
  questions: [
    [LEFT, 3],
    [RULE, 1],
    [WHY, 5],
  ],
};
const RIGHT = { "left@1": "0.368", "rule@1": "switch lockdown on t > 0.5" };

/** Text that deflates to no less than half. */
const noise = (length) => createHash("shake256", { outputLength: length / 2 }).digest("hex");
const version1 = (answers) =>
  `1:${Buffer.from(deflateSync(strToU8(JSON.stringify(Object.entries(answers))))).toString("base64")}`;

let storageListeners;
let stored;

/** A browser with nothing stored. */
function useNewDevice({ isFull = false } = {}) {
  for (const key of keysUnder("")) store(key, undefined);
  storageListeners = [];
  stored = Object.create({
    getItem: (key) => stored[key] ?? null,
    removeItem: (key) => delete stored[key],
    setItem(key, text) {
      if (isFull) throw new Error("full");
      stored[key] = text;
    },
  });
  Object.defineProperty(globalThis, "localStorage", { value: stored, configurable: true });
}
globalThis.addEventListener = (_, listener) => storageListeners.push(listener);

async function pause() {
  mock.timers.tick(1000);
  await new Promise(setImmediate);
}

async function open(platform, { assignment = ASSIGNMENT, ...launch } = {}) {
  const session = platform.open(launch);
  const answers = new ScormAnswers(session, assignment);
  await pause();
  return {
    session,
    answers,
    shown: () => Object.fromEntries(answers.all.value),
    async type(given) {
      for (const [key, text] of Object.entries(given)) answers.set(key, text);
      await pause();
    },
    async finish() {
      answers.finish();
      await pause();
    },
    async setOnline(isOnline) {
      platform.isConnected = isOnline;
      session.onNetwork(isOnline);
      await pause();
    },
  };
}

beforeEach(() => {
  mock.timers.enable({ apis: ["setTimeout"] });
  useNewDevice();
});
afterEach(() => mock.timers.reset());

test("only Finish completes an attempt, and then its answers stay as they are", async () => {
  const platform = new LearningPlatform();
  const first = await open(platform);
  assert.deepEqual(platform.result, [undefined, "incomplete"]);
  for (const [key, text] of Object.entries({ ...RIGHT, "left@1": "0.9", "why@1": "So." })) first.answers.set(key, text);
  first.session.close();
  assert.deepEqual([...platform.result, platform.saved["cmi.core.exit"]], [25, "incomplete", "suspend"]);

  useNewDevice();
  const second = await open(platform);
  await second.finish();
  await second.type(RIGHT);
  second.session.close();
  assert.deepEqual([...platform.result, platform.saved["cmi.core.exit"]], [25, "completed", ""]);
  assert.equal((await open(platform)).answers.stage.value, "finished");
});

test("a review, a preview or a visit without credit changes nothing", async () => {
  const platform = new LearningPlatform();
  await (await open(platform)).type({ "left@1": "0.9" });
  const before = { ...platform.saved };
  for (const [launch, stage] of [
    [{ mode: "review" }, "review"],
    [{ mode: "browse" }, "preview"],
    [{ credit: "no-credit" }, "preview"],
  ]) {
    const tab = await open(platform, launch);
    await tab.type(RIGHT);
    await tab.finish();
    tab.session.close();
    assert.deepEqual([tab.answers.stage.value, tab.shown(), platform.saved], [stage, { "left@1": "0.9" }, before]);
  }
  assert.deepEqual((await open(platform)).shown(), { "left@1": "0.9" });
});

test("a preview before the first visit does not use the attempt up", async () => {
  const platform = new LearningPlatform();
  (await open(platform, { mode: "browse" })).session.close();
  assert.deepEqual(platform.result, [undefined, "browsed"]);
  await (await open(platform)).type(RIGHT);
  assert.deepEqual(platform.result, [100, "incomplete"]);
});

test("what was answered and finished offline is sent when the network is back", async () => {
  const platform = new LearningPlatform();
  const tab = await open(platform);
  await tab.type({ "rule@1": RIGHT["rule@1"] });
  await tab.setOnline(false);
  await tab.type(RIGHT);
  await tab.finish();
  assert.deepEqual([...platform.result, tab.answers.trouble.value], [25, "incomplete", "scorm-offline"]);
  await tab.setOnline(true);
  assert.deepEqual([...platform.result, tab.answers.trouble.value], [100, "completed", undefined]);
  assert.deepEqual(platform.interactions("result"), ["correct", "correct", "neutral"]);
  useNewDevice();
  assert.deepEqual((await open(platform, { mode: "review" })).shown(), RIGHT);
});

test("a report that was lost without a sign is sent again on leaving, on finishing and on opening", async () => {
  for (const recover of [(tab) => tab.session.close(), (tab) => tab.finish(), (_, platform) => open(platform)]) {
    useNewDevice();
    const platform = new LearningPlatform();
    const tab = await open(platform);
    platform.isConnected = false;
    await tab.type({ "left@1": "0.368" });
    platform.isConnected = true;
    await recover(tab, platform);
    assert.deepEqual([platform.result[0], platform.interactions("student_response")[0]], [75, "0.368"]);
    assert.equal(platform.interactions("result")[0], "correct");
    assert.equal(readSuspendData(platform.saved["cmi.suspend_data"]).answers[0].text, "0.368");
  }
});

test("a first visit that never reached the platform is sent on the next, but a new attempt starts blank", async () => {
  const platform = new LearningPlatform();
  platform.isConnected = false;
  await (await open(platform)).type(RIGHT);
  platform.isConnected = true;
  assert.deepEqual((await open(new LearningPlatform(), { student: "s-18" })).shown(), {});
  await (await open(platform)).finish();
  assert.deepEqual(platform.result, [100, "completed"]);
  const next = await open(new LearningPlatform());
  assert.deepEqual([next.shown(), next.answers.stage.value], [{}, "working"]);
});

test("what the platform refuses is said, and can be sent again", async () => {
  const platform = new LearningPlatform();
  const tab = await open(platform);
  platform.isRefusing = true;
  await tab.type(RIGHT);
  await tab.finish();
  assert.deepEqual([tab.answers.trouble.value, tab.answers.isUnsent.value], ["scorm-refused", true]);
  platform.isRefusing = false;
  tab.answers.sendAgain();
  await pause();
  assert.deepEqual([...platform.result, tab.answers.trouble.value], [100, "completed", undefined]);
});

test("a long explanation costs no short answer, and gets the room that the platform really has", async () => {
  const long = noise(20_000);
  for (const [limits, isWhole] of [
    [{ room: 64_000 }, true],
    [{ room: 8000 }, false],
    [{ room: 4096, responseRoom: 255 }, false],
    [{ room: 4096, cuts: true }, false],
  ]) {
    useNewDevice();
    const platform = new LearningPlatform(limits);
    const tab = await open(platform);
    await tab.type({ "why@1": long });
    await tab.type(RIGHT);
    assert.equal(tab.answers.trouble.value, isWhole ? undefined : "scorm-too-long");
    assert.ok(isWhole || platform.saved["cmi.suspend_data"].length > 0.89 * limits.room);
    assert.equal(platform.interactions("student_response")[2], long.slice(0, limits.responseRoom ?? 4000));
    assert.equal(platform.interactions("result")[2], "neutral");
    assert.equal((await open(platform)).shown()["why@1"], long);

    useNewDevice();
    const elsewhere = await open(platform);
    const { "why@1": kept, ...short } = elsewhere.shown();
    assert.deepEqual([short, platform.result[0]], [RIGHT, 100]);
    assert.ok(long.startsWith(kept) && kept.length > 4000);
    assert.deepEqual([kept === long, elsewhere.answers.trouble.value], [isWhole, isWhole ? undefined : "scorm-cut"]);
  }
});

test("a server that cuts the data at the promised length in silence loses no short answer", async () => {
  const platform = new LearningPlatform();
  await (await open(platform)).type({ "why@1": noise(20_000), ...RIGHT });
  platform.saved["cmi.suspend_data"] = platform.saved["cmi.suspend_data"].slice(0, 4096);
  useNewDevice();
  const { "why@1": _, ...short } = (await open(platform)).shown();
  assert.deepEqual(short, RIGHT);
});

test("two tabs lose no answer and lower no score, and one cannot undo the other's Finish", async () => {
  const platform = new LearningPlatform();
  const [one, other, idle] = [await open(platform), await open(platform), await open(platform)];
  await one.type({ "left@1": "0.368" });
  await other.type({ "rule@1": RIGHT["rule@1"] });
  one.session.close();
  idle.session.close();
  assert.deepEqual([platform.result[0], other.shown()], [100, RIGHT]);

  await (await open(platform)).finish();
  await other.type({ "left@1": "0.9" });
  other.session.close();
  assert.deepEqual([...platform.result, other.answers.stage.value], [100, "completed", "finished"]);
});

test("a tab shows the other's answers, and its score arrives even if it is the one that it sent last", async () => {
  const platform = new LearningPlatform();
  const [one, other] = [await open(platform), await open(platform)];
  await one.type({ "left@1": "0.9" });
  await other.type({ "left@1": "0.368" });
  for (const listener of storageListeners) listener({ key: Object.keys(stored)[0] });
  assert.deepEqual(one.shown(), { "left@1": "0.368" });
  await one.type({ "left@1": "0.8" });
  assert.deepEqual([platform.result[0], platform.interactions("result")[0]], [0, "wrong"]);
});

test("a tab that was left open does not overwrite later work from another device when it wakes", async () => {
  const platform = new LearningPlatform();
  const asleep = await open(platform);
  await asleep.type({ "left@1": "0.9" });
  asleep.session.onLeave();
  useNewDevice();
  await (await open(platform)).type(RIGHT);
  await asleep.setOnline(false);
  await asleep.setOnline(true);
  asleep.session.close();
  assert.equal(platform.result[0], 100);
});

test("the teacher's report has each answer with its result, partial credit, and the time", async (context) => {
  let now = 0;
  context.mock.method(performance, "now", () => now);
  const platform = new LearningPlatform();
  const tab = await open(platform, { assignment: { ...ASSIGNMENT, partialCredit: true } });
  await tab.type({ "left@1": "0.9", "rule@1": "switch lockdown on t > 1", "why@1": "Так\u0000\ud83d." });
  now = (3600 + 2 * 60 + 3) * 1000;
  tab.session.close();
  assert.deepEqual(
    ["id", "student_response", "result", "weighting"].map((element) => platform.interactions(element)),
    [
      ["left", "rule", "why"],
      ["0.9", "switch lockdown on t > 1", "Так  ."],
      ["wrong", "0.50", "neutral"],
      ["3", "1", "5"],
    ],
  );
  assert.deepEqual([platform.result[0], platform.saved["cmi.core.session_time"]], [12.5, "01:02:03"]);
});

test("a package of explanations has no score", async () => {
  const platform = new LearningPlatform();
  const tab = await open(platform, { assignment: { ...ASSIGNMENT, questions: [[WHY, 5]] } });
  await tab.type({ "why@1": "So." });
  await tab.finish();
  assert.deepEqual(platform.result, [undefined, "completed"]);
});

test("full storage is said, and the platform still gets everything", async () => {
  useNewDevice({ isFull: true });
  const platform = new LearningPlatform();
  const tab = await open(platform);
  await tab.type(RIGHT);
  assert.deepEqual([platform.result[0], tab.answers.trouble.value], [100, "scorm-not-stored"]);
  await tab.setOnline(false);
  assert.equal(tab.answers.trouble.value, "scorm-offline-not-stored");
});

test("an attempt of version 1 opens whole, gains a score that was lost, and loses none", async () => {
  for (const [score, status, expected] of [
    [0, "incomplete", 75],
    [100, "incomplete", 100],
    [75, "completed", 75],
  ]) {
    useNewDevice();
    const saved = {
      "cmi.suspend_data": version1({ "left@1": "0.368" }),
      "cmi.core.score.raw": score,
      "cmi.core.lesson_status": status,
    };
    const platform = new LearningPlatform({ saved });
    assert.deepEqual((await open(platform, { mode: "review" })).shown(), { "left@1": "0.368" });
    const tab = await open(platform);
    assert.deepEqual([tab.shown(), platform.result], [{ "left@1": "0.368" }, [expected, status]]);
    await tab.type({ "rule@1": RIGHT["rule@1"] });
    assert.deepEqual(platform.result, [100, status]);
  }
});

test("data that cannot be read are said to be so, and left as they are", async () => {
  const saved = { "cmi.suspend_data": "9:later", "cmi.core.score.raw": 50, "cmi.core.lesson_status": "incomplete" };
  const platform = new LearningPlatform({ saved });
  const tab = await open(platform);
  tab.session.close();
  assert.deepEqual(
    [tab.answers.trouble.value, saved["cmi.suspend_data"], platform.result[0]],
    ["scorm-damaged", "9:later", 50],
  );
});

test("an attempt of version 2 opens for good, from the platform and from the device", async () => {
  const sample = JSON.parse(readFileSync(new URL("../stored/scorm-v2.json", import.meta.url)));
  const expected = { ...RIGHT, "why@1": noise(6000) };
  const saved = { "cmi.suspend_data": sample.suspendData };
  assert.deepEqual((await open(new LearningPlatform({ saved }), { mode: "review" })).shown(), expected);
  Object.assign(stored, sample.storage);
  assert.deepEqual((await open(new LearningPlatform())).shown(), RIGHT);
});
