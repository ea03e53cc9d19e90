import { statSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, inProject, siteFile, test } from "./fixtures.js";

test("the single file is at most 2 MB", () => {
  expect(statSync(inProject("dist/epilab.html")).size).toBeLessThanOrEqual(2_000_000);
});

test("the site fetches at most 700 KB, gzipped, before its first curve", async ({ page, address }) => {
  await page.addInitScript(() => {
    const { stroke } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.stroke = function (...path) {
      window.firstStroke ??= performance.now();
      stroke.apply(this, path);
    };
  });
  // A Cyrillic letter takes two bytes, so these languages are the heavier ones.
  for (const place of ["?lang=uk", "?lang=ru#/rigid"]) {
    await page.goto(address + place);
    await page.waitForFunction(() => window.firstStroke);
    await page.waitForLoadState("networkidle");
    const asked = await page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .flatMap(({ name, startTime }) => (startTime < window.firstStroke ? name : [])),
    );
    const names = ["index.html", ...asked.map((name) => name.slice(address.length))];
    expect(names.join()).toContain(".wasm");
    const files = await Promise.all(names.map(siteFile));
    expect(
      files.reduce((sum, file) => sum + gzipSync(file).length, 0),
      place,
    ).toBeLessThanOrEqual(700_000);
  }
});
