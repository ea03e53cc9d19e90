import { statSync } from "node:fs";
import { beforeFirstCurve, LIMITS, PLACES, total } from "./first-curve.js";
import { expect, inProject, test } from "./fixtures.js";

test("the single file is at most 2.5 MB", () => {
  expect(statSync(inProject("dist/epilab.html")).size).toBeLessThanOrEqual(LIMITS.singleFile);
});

for (const [name, place] of Object.entries(PLACES)) {
  test(`the site fetches at most 850 KB, gzipped, before the first curve of ${name}`, async ({ page, address }) => {
    const sizes = await beforeFirstCurve(page, address, place);
    expect(Object.keys(sizes).join()).toContain(".bin");
    expect(total(sizes)).toBeLessThanOrEqual(LIMITS.beforeCurve);
  });
}
