import { statSync } from "node:fs";
import { beforeFirstCurve, LIMITS, PLACES, total } from "./first-curve.js";
import { expect, inProject, test } from "./fixtures.js";

test("the single file is at most 2.5 MB", () => {
  expect(statSync(inProject("dist/epilab.html")).size).toBeLessThanOrEqual(LIMITS.singleFile);
});

test("the site fetches at most 850 KB, gzipped, before its first curve", async ({ page, address }) => {
  for (const place of PLACES) {
    const sizes = await beforeFirstCurve(page, address, place);
    expect(Object.keys(sizes).join()).toContain(".bin");
    expect(total(sizes), place).toBeLessThanOrEqual(LIMITS.beforeCurve);
  }
});
