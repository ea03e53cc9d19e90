/** What the hosted site sends before it can draw, for the test of its size and for the benchmark. */

import { gzipSync } from "node:zlib";
import { stored } from "./classroom.js";
import { siteFile } from "./fixtures.js";

/** In bytes. */
export const LIMITS = { beforeCurve: 850_000, singleFile: 2_500_000 };

/** The heaviest address of each kind. Russian is the heaviest language. */
export const PLACES = {
  "a step with an editor": "?lang=ru#/quarantine/rule",
  "a step with a fit": "?lang=ru#/outbreak/map",
  "a link to the laboratory, with its tools open": `?lang=ru${JSON.parse(stored("tools-v1.json"))[0].link}`,
  "an assignment's link": `?lang=ru${JSON.parse(stored("classroom-v1.json")).link}`,
};

/** The gzipped size of each file, by its name, that is asked for before the first line is drawn. */
export async function beforeFirstCurve(page, address, place) {
  await page.addInitScript(() => {
    const { stroke } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.stroke = function (...path) {
      window.firstStroke ??= performance.now();
      stroke.apply(this, path);
    };
  });
  const isAssignment = place.includes("/work/open/");
  // While a student types a name, the page fetches the font and then all else. One who types at once waits for neither.
  const drawn = () => page.waitForFunction(() => window.firstStroke);
  if (isAssignment) await page.route("**/*.woff2", (route) => drawn().then(() => route.continue()));
  await page.goto(address + place);
  if (isAssignment) {
    await page.locator(".work form input").fill("Student A");
    await page.keyboard.press("Enter");
  }
  await drawn();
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
