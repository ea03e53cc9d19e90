/** WCAG 2.2 AA, as far as a program can judge it. `every-page.spec.js` has axe-core visit all pages. */

import { findings } from "./axe.js";
import { button, classTable, fileOf, stored } from "./classroom.js";
import { expect, pixelsOf, stepOf, test } from "./fixtures.js";
import { say } from "./languages.js";
import { ASSIGNMENT, complete } from "./pages.js";

test("axe-core finds nothing in the phone's menu, the laboratory's panels or a class's marks", async ({
  page,
  open,
}) => {
  await open("#/soft");
  await page.setViewportSize({ width: 390, height: 844 });
  await button(page, "Menu").click();
  expect.soft(await findings(page, { within: ".masthead" }), "menu").toEqual([]);
  await page.locator('.masthead [href="#/lab"]').click();
  await stepOf(page).text.fill("state mine = typo");
  await page.locator(".problems li").waitFor();
  for (const tab of await page.locator(".doors [aria-expanded]").all()) {
    await tab.click();
    expect.soft(await findings(page, { within: ".bench" }), await tab.textContent()).toEqual([]);
  }

  await open("#/teach");
  await page.getByLabel(say("en", "teach-paste-link")).fill(ASSIGNMENT);
  await page.keyboard.press("Enter");
  await page.locator('[href="#/teach/mark"]').first().click();
  await page.getByLabel(say("en", "marks-choose")).setInputFiles(fileOf("7.txt", stored("hand-in-v1.txt")));
  await classTable(page, 1);
  await page.locator(".class tbody button").first().click();
  await complete(page);
  expect.soft(await findings(page), "marks").toEqual([]);
});

test("under forced colours each curve keeps its own, and a chosen button is marked", async ({ page, open }) => {
  await page.emulateMedia({ forcedColors: "active" });
  const step = await open("#/rigid/four");
  const border = (name) => step.button(name).evaluate((element) => getComputedStyle(element).border);
  expect(await border("k = 2")).not.toBe(await border("k = 5"));
  await page.emulateMedia({ forcedColors: "none" });
  // The colours were read while they were forced, and are kept.
  for (const quantity of ["x", "y", "z"])
    await expect.poll(() => pixelsOf(step.canvas(1), quantity)).toBeGreaterThan(99);
});

test("a lesson prints in light colours with its explanations, whatever the screen", async ({ page, open }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 390, height: 844 });
  const step = await open("#/rigid/one-number");
  const look = () =>
    step.canvas().evaluate((canvas) => {
      const corner = new OffscreenCanvas(1, 1).getContext("2d");
      corner.drawImage(canvas, 0, 0);
      return [canvas.width, ...corner.getImageData(0, 0, 1, 1).data];
    });
  await expect.poll(() => pixelsOf(step.canvas(), "y")).toBeGreaterThan(0);
  const onScreen = await look();
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  expect(await look()).toEqual([1600, 255, 255, 255, 255]);
  await expect(step.root.locator(".explanation")).toBeVisible();
  await expect(page.locator(":is(.toolbar, .masthead, [type=range]):visible")).toHaveCount(0);
  await page.emulateMedia({ media: "screen" });
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await expect.poll(look).toEqual(onScreen);
});

test("a finger drags a threshold by its grip", async ({ page, open }) => {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setTouchEmulationEnabled", { enabled: true });
  await page.setViewportSize({ width: 390, height: 844 });
  const step = await open("#/quarantine/repeat");
  await step.button("Show the explanation").click();
  const grip = step.root.locator('.handle[data-name="lock_at"]');
  await grip.scrollIntoViewIfNeeded();
  const { x, y } = await grip.boundingBox();
  const touch = (type, ...rises) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints: rises.map((by) => ({ x: x + 12, y: y + 12 - by })) });
  await touch("touchStart", 0);
  for (const rise of [20, 40]) await touch("touchMove", rise);
  await touch("touchEnd");
  await expect.poll(async () => Math.abs((await grip.boundingBox()).y - (y - 40))).toBeLessThan(3);
  expect(Number(await step.field("lock_at").inputValue())).toBeGreaterThan(700);
});
