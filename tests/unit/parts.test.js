import "./setup.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { enableWorkers, runOnce } from "../../www/src/engine/workers.ts";
import { fromBase116, toBase116 } from "../../www/src/platform/base116.ts";
import { Lazy } from "../../www/src/platform/lazy.ts";
import { Random } from "./seeded.js";

test("bytes of any length come back from base 116, whose text cannot end a script", () => {
  const random = new Random(1);
  for (let length = 0; length < 60; length++) {
    for (const byte of [() => 0, () => 255, () => random.integer(0, 255)]) {
      const bytes = Uint8Array.from({ length }, byte);
      const text = toBase116(bytes);
      assert.match(text, /^[^\0\r\n<&]*$/);
      assert.equal(text.length, length + Math.ceil(length / 6));
      assert.deepEqual(fromBase116(text), bytes);
    }
  }
});

test("a job waits for the late part of the core only if it needs it, and says so if that does not arrive", async () => {
  const job = { name: "where", run: () => "on the page", mayBeQuick: () => true };
  const lateJob = { ...job, lateModule: "tools" };
  const startWorker = () => ({
    postMessage({ late }) {
      this.onmessage({ data: { done: { output: `in a worker with ${late.tools}`, work: 0 } } });
    },
  });
  let isOnline = false;
  const late = new Lazy(() => (isOnline ? Promise.resolve("the late module") : Promise.reject(new Error("offline"))));
  const absent = new Lazy(() => assert.fail("This job does not need it."));
  enableWorkers(undefined, startWorker, { tools: late, exercises: absent, files: absent });

  assert.equal((await runOnce(job)).output, "on the page");
  assert.equal((await runOnce(lateJob)).problem.code, "core-incomplete");
  isOnline = true;
  assert.equal((await runOnce(lateJob)).output, "in a worker with the late module");
  assert.equal((await runOnce(lateJob)).output, "on the page");
});
