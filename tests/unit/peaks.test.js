/** Which greatest values the page calls peaks. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { runUntil } from "../../www/src/state/laboratory/study.ts";
import { peakDoubt } from "../../www/src/state/peaks.ts";
import "./setup.js";

const CASES = [
  ["rises to the end", "y(0) = 1; y' = 0.01 * y", "unreached"],
  ["levels off", "y(0) = 0.01; y' = y * (1 - y)", "unreached"],
  ["swings for ever", "y(0) = 0; v(0) = 1; y' = v; v' = -y", "repeated"],
  ["swings less and less", "y(0) = 0; v(0) = 1; y' = v; v' = -y - 0.02 * v", undefined],
  ["rises and falls", "y(0) = 0; v(0) = 1; y' = v - 0.1 * y; v' = -0.2 * v", undefined],
  ["never leaves 0", "y(0) = 0; y' = y", "absent"],
  ["only falls", "y(0) = 1; y' = -y", undefined],
  ["stays level", "y(0) = 1; y' = 0", undefined],
];

for (const [what, text, doubt] of CASES) {
  test(`the peak of a curve that ${what} is ${doubt ?? "not in doubt"}`, () => {
    assert.equal(peakDoubt(runUntil(text, {}, 100).run, "y"), doubt);
  });
}
