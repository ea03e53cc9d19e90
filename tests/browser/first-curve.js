/** What the hosted site sends before it can draw, for the test of its size and for the benchmark. */

import { gzipSync } from "node:zlib";
import { siteFile } from "./fixtures.js";

/** In bytes. */
export const LIMITS = { beforeCurve: 850_000, singleFile: 2_500_000 };
/** A Cyrillic letter takes two bytes, so these languages are the heavier ones. The last place has an editor. */
export const PLACES = ["?lang=en", "?lang=uk", "?lang=ru#/rigid", "?lang=ru#/quarantine/rule"];

/** The gzipped size of each file, by its name, that is asked for before the first line is drawn. */
export async function beforeFirstCurve(page, address, place) {
  await page.addInitScript(() => {
    const { stroke } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.stroke = function (...path) {
      window.firstStroke ??= performance.now();
      stroke.apply(this, path);
    };
  });
  await page.goto(address + place);
  await page.waitForFunction(() => window.firstStroke);
  await page.waitForLoadState("networkidle");
  const asked = await page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .flatMap(({ name, startTime }) => (startTime < window.firstStroke ? name : [])),
  );
  const sizes = {};
  for (const name of ["index.html", ...asked.map((name) => name.slice(address.length))])
    sizes[name] = gzipSync(await siteFile(name)).length;
  return sizes;
}

export const total = (sizes) => Object.values(sizes).reduce((sum, bytes) => sum + bytes);
