import { readFileSync } from "node:fs";
import { download, expect, expectClose, inProject, pixelsOf, reference, stepOf, test } from "./fixtures.js";

const free = reference.rigid.find((run) => run.k === 2);
/** The cursor's rows, each as a label and a value. */
const readingOf = (step) =>
  step.root
    .locator(".reading > div")
    .evaluateAll((rows) => rows.map((row) => [row.firstChild.textContent, Number(row.lastChild.value)]));

test("a zero on a log axis leaves the rest of the curve drawn", async ({ open }) => {
  const step = await open("#/rigid/approximations");
  await step.root.getByLabel("Log scale").check();
  await step.button("Model").click();
  const text = await step.text.read();
  await step.text.fill(`${text.replace("state y = y0", "state y = 0")}move x -> y : y0 * 2 when t > 3`);
  await step.text.blur();
  await expect(step.message).not.toHaveClass(/alert/);
  expect(await pixelsOf(step.canvas(), "y")).toBeGreaterThan(500);
});

test("a chart stays sharp when the pixel density changes", async ({ page, open }) => {
  const step = await open();
  const density = () => step.canvas().evaluate((canvas) => canvas.width / canvas.getBoundingClientRect().width);
  await expect.poll(density).toBeCloseTo(1, 1);
  const session = await page.context().newCDPSession(page);
  for (const [i, deviceScaleFactor] of [2, 1.5].entries()) {
    // Emulation re-evaluates media queries only with a change of size. A wider window leaves this chart's size alone.
    await session.send("Emulation.setDeviceMetricsOverride", {
      width: 1600 + i,
      height: 768,
      deviceScaleFactor,
      mobile: false,
    });
    await expect.poll(density).toBeCloseTo(deviceScaleFactor, 1);
  }
});

test("without colour, the curves still differ by dash and are named at the line", async ({ page, open }) => {
  const svg = String(await download(page, (await open("#/rigid/one-number")).button("Download as SVG")));
  for (const name of ["susceptible x", "ill y", "recovered z", "dead"])
    expect(svg).toMatch(new RegExp(`>\\s*${name}\\s*<`));
  const curves = [...svg.matchAll(/(?:<g stroke-dasharray="([^"]*)">)?<polyline[^>]*stroke-width="(\d+)"/g)];
  const dashes = curves.filter(([, , width]) => width > 20).map(([, dash]) => dash);
  expect(dashes).toHaveLength(4);
  expect(new Set(dashes).size).toBe(4);
});

test("axes hold still while a slider is held, and follow once it is let go", async ({ page, open }) => {
  const step = await open("#/rigid/one-number");
  const lastTime = async () => {
    await step.canvas().dispatchEvent("keydown", { key: "End" });
    return Number(await step.root.locator(".reading data").first().getAttribute("value"));
  };
  await expect.poll(() => pixelsOf(step.canvas(), "y")).toBeGreaterThan(0);
  // The axis starts out as the figure's span, and the cursor goes as far as the run or the axis does.
  const span = 30;
  expect(await lastTime()).toBeLessThan(span);
  const box = await step.slider("k").boundingBox();
  await page.mouse.move(box.x + box.width / 3, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 4, box.y + box.height / 2);
  await expect.poll(() => step.value("number-peak")).toBeLessThan(0.05);
  expect(await lastTime()).toBe(span);
  await page.mouse.up();
  expect(await lastTime()).toBeGreaterThan(span);
});

test("a slider that is let go where it started leaves the whole lesson as it was", async ({ page, open }) => {
  const step = await open("#/rigid/four");
  const [box, before] = [await step.slider("k").boundingBox(), await step.root.boundingBox()];
  const moveTo = (share) => page.mouse.move(box.x + box.width * share, box.y + box.height / 2);
  await moveTo(0.34);
  await page.mouse.down();
  await moveTo(0.8);
  await expect(page.locator(".step[style*=hidden]").first()).toBeAttached();
  expect(await step.root.boundingBox()).toEqual(before);
  await moveTo(0.34);
  await expect(step.field("k")).toHaveValue("2");
  await page.mouse.up();
  await expect(page.locator(".step[style]")).toHaveCount(0);
  await expect(step.number("number-peak")).toHaveAttribute("title");
});

test("the cursor reads values that obey the model's first integral", async ({ open }) => {
  const step = await open("#/rigid/one-number");
  await step.canvas().hover({ position: { x: 280, y: 150 } });
  const [, x, z, dead, y] = await step.root
    .locator(".reading data")
    .evaluateAll((all) => all.map((data) => Number(data.value)));
  expect(y).toBeGreaterThan(0.05);
  expectClose(x + y + z + dead, 1);
  expectClose(x + y - Math.log(x) / 2, 1 - Math.log(1 - 1e-4) / 2);
});

test("a threshold is dragged on the chart, or moved by keys", async ({ page, open }) => {
  const step = await open("#/quarantine/repeat");
  await step.button("Show the explanation").click();
  const handle = step.root.locator('.handle[data-name="lock_at"]');
  const box = await handle.boundingBox();
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 2, box.y - 60, { steps: 4 });
  await page.mouse.up();
  const level = Number(await step.field("lock_at").inputValue());
  expect(level).toBeGreaterThan(700);
  expect(Math.abs((await handle.boundingBox()).y + box.height / 2 - (box.y - 60))).toBeLessThan(3);
  await handle.press("ArrowDown");
  expectClose(Number(await step.field("lock_at").inputValue()), level - 10);
});

test("a sweep fills in with SciPy's values", async ({ open }) => {
  const step = await open("#/rigid/sweep");
  await step.button("Show the explanation").click();
  await step.button("Table").click();
  const row = step.root.locator("tbody tr", { has: step.root.page().locator("td:first-child", { hasText: /^2$/ }) });
  await expect(row.locator("td")).toHaveText([
    "2",
    ...[free.x, free.dead, free.peak, free.peak_time].map((value) => value.toPrecision(5)),
  ]);
});

test("a pinned run stays on the chart until it is unpinned", async ({ open }) => {
  const step = await open("#/rigid/one-number");
  await step.slider("k").fill("3");
  const alone = await step.picture();
  await step.slider("k").fill("2");
  await step.button("Pin").click();
  await step.slider("k").fill("3");
  expect(await step.picture()).not.toBe(alone);
  await step.button("Pin").click();
  expect(await step.picture()).toBe(alone);
});

test("a figure downloads as CSV, SVG and PNG, and the reader's names stay text @both", async ({ page, open }) => {
  const step = await open("#/rigid/one-number");
  await step.button("Model").click();
  await step.text.fill(`${await step.text.read()}# <script>\nstate β = 0.5`);
  await step.text.blur();

  const [heading, ...rows] = String(await download(page, step.button("Download as CSV")))
    .trimEnd()
    .split("\r\n");
  expect(heading).toBe('\uFEFF"time, weeks","susceptible x","recovered z","dead","ill y","β"');
  expect(rows.length).toBeGreaterThan(300);
  for (const [, x, z, dead, y] of rows.map((row) => row.split(",").map(Number)))
    expect(x + y + z + dead).toBeCloseTo(1, 8);

  const svg = String(await download(page, step.button("Download as SVG")));
  const texts = await page.evaluate(
    (source) =>
      [...new DOMParser().parseFromString(source, "image/svg+xml").querySelectorAll("text")].map((text) =>
        text.textContent.trim(),
      ),
    svg,
  );
  expect(texts).toEqual(expect.arrayContaining(["time, weeks", "β"]));

  const png = await download(page, step.button("Download as PNG"));
  expect([String(png.subarray(1, 4)), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", 1600, 960]);
  expect(png.length).toBeGreaterThan(30_000);
});

test("a chart's description follows its numbers once a move has ended", async ({ open }) => {
  const step = await open("#/rigid/one-number");
  const words = ({ peak, x }) =>
    new RegExp(
      `ill y: starts at 0.000100, peaks at ${peak.toPrecision(3)} .*x: falls from 1.00 to ${x.toPrecision(3)}`,
    );
  await expect(step.canvas()).toHaveAccessibleDescription(words(free));
  await step.slider("k").evaluate((slider) => {
    slider.value = 5;
    slider.dispatchEvent(new Event("input"));
  });
  await expect(step.canvas()).toHaveAccessibleDescription(words(free));
  await step.slider("k").dispatchEvent("change");
  const fast = words(reference.rigid.find((run) => run.k === 5));
  await expect(step.canvas()).toHaveAccessibleDescription(fast);
  await step.button("Table").click();
  await expect(step.root.locator(".panel")).toContainText(fast);
});

test("a map is described by its extremes, and the arrow keys reach all its rows", async ({ open }) => {
  const step = await open("#/beyond/age");
  await expect(step.canvas()).toHaveAccessibleDescription(/K: a map, least at 0.0202 .* greatest at 3 /);
  const row = () => step.root.locator(".reading data").nth(1);
  await step.canvas().press("Home");
  await expect(row()).toHaveAttribute("value", "0.5");
  await step.canvas().press("ArrowUp");
  await expect(row()).toHaveAttribute("value", "0.525");
});

test("data are read one at a time, reached by the keys, and all listed beside a long table", async ({ page, open }) => {
  const counts = readFileSync(inProject("tests/reference/school-1978.csv"), "utf8").match(/\d+(?=\s*$)/gm);
  const eye = await open("#/outbreak/eye");
  const read = new Map();
  for (let press = 0; press < 60; press++) {
    await eye.canvas().press("ArrowRight");
    const [[, day], ...rows] = await readingOf(eye);
    expect(rows.map(([label]) => label).join()).toMatch(/^your curve(,data)?$/);
    if (rows[1]) read.set(day, rows[1][1]);
  }
  expect([...read]).toEqual(counts.map((count, i) => [i + 1, Number(count)]));
  await expect(eye.canvas()).not.toHaveAccessibleDescription(/other runs/);

  const map = stepOf(page, "map");
  await map.button("Table").click();
  const listed = await map.root.locator(".data td:last-child:not(:empty)").allTextContents();
  expect(listed.map(Number)).toEqual(counts.map(Number));
});

test("random runs are described and listed, and their bands are read at the cursor's time", async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const events = await open("#/chance/events");
  await expect(events.canvas()).toHaveAccessibleDescription(/run 1: starts at 1\b/);
  await events.button("Table").click();
  await expect(events.root.getByRole("columnheader", { name: "run 1" })).toBeVisible();

  const bands = stepOf(page, "bands");
  await expect(bands.number("chance-runs")).toHaveText("500");
  await bands.canvas().hover({ position: { x: 90, y: 150 } });
  const [, lowest, highest, low, high, median, smooth, ...rest] = (await readingOf(bands)).map(([, value]) => value);
  const rising = [lowest, low, median, high, highest];
  expect(rising).toEqual([...new Set(rising)].sort((a, b) => a - b));
  expectClose(median, smooth, 0.15);
  expect(rest).toEqual([]);
  await expect(bands.root.locator(".reading")).toBeInViewport({ ratio: 1 });
});
