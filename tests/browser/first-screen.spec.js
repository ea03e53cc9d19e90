/** What a reader on a slow link sees and can do before the solver has arrived. */

import { readdirSync } from "node:fs";
import { parseJsonBytes } from "../../www/src/platform/json-bytes.ts";
import { findings } from "./axe.js";
import { built, expect, inProject, siteFile, stepOf, test } from "./fixtures.js";
import { say } from "./languages.js";

/** Returns the function that lets the wasm through. */
async function holdBackWasm(page) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route("**/*.bin", (route) => released.then(() => route.continue()).catch(() => {}));
  return release;
}

async function courseIn(language) {
  const { files } = JSON.parse(/<script id="index".*?>(.*?)<\/script>/.exec(await siteFile("index.html"))[1]);
  return parseJsonBytes(await siteFile(files[`${language}.json`])).pages;
}

const picturesIn = (step) => step.root.locator("epi-figure.still :is(.chart svg, .sheet, .derivation):visible");

test("without the wasm, every step's address shows its text and its picture", async ({ page, address }) => {
  test.slow();
  await holdBackWasm(page);
  const pages = (await courseIn("en")).filter(({ steps }) => steps.some(({ hasFigure }) => hasFigure));
  expect(pages.length).toBeGreaterThan(11);
  for (const { id, steps } of pages) {
    await page.goto("about:blank");
    for (const { id: stepId, title, hasFigure } of steps) {
      await page.goto(`${address}#/${id}/${stepId}`);
      const step = stepOf(page, stepId);
      await expect(step.root.locator("h2"), `${id}/${stepId}`).toHaveText(title);
      await expect(step.root.locator("h2")).toBeInViewport();
      if (hasFigure) await expect(picturesIn(step).first(), `${id}/${stepId}`).toBeInViewport();
    }
    await expect(page.locator(".prose data:empty")).toHaveCount(0);
  }
});

for (const [screen, viewport] of Object.entries({
  laptop: { width: 1366, height: 768 },
  phone: { width: 390, height: 844 },
})) {
  test(`on a ${screen} the picture becomes live in place, with the same numbers`, async ({ page, address }) => {
    await page.setViewportSize(viewport);
    const release = await holdBackWasm(page);
    await page.goto(`${address}?lang=uk#/rigid/four`);
    const step = stepOf(page, "four");
    await expect(picturesIn(step)).toHaveCount(2);
    await expect(step.message).toHaveText(say("uk", "still-loading"));
    await expect(page.locator("article")).toHaveAttribute("aria-busy", "false");
    const look = async () => ({
      numbers: await step.root.locator(".headline data").allTextContents(),
      box: await step.root.locator(".charts").boundingBox(),
    });
    const still = await look();
    expect(still.numbers[0]).toMatch(/^1\s535$/);

    release();
    await built(page);
    await expect(step.canvas()).toBeVisible();
    const live = await look();
    expect(live.numbers).toEqual(still.numbers);
    for (const side of ["x", "y", "width", "height"])
      expect(Math.abs(live.box[side] - still.box[side]), side).toBeLessThan(3);
  });
}

test("a still picture keeps its prediction's answer hidden", async () => {
  const name = readdirSync(inProject("dist/site")).find((file) => file.endsWith("-en-rigid-town.json"));
  const still = String(await siteFile(name));
  expect(still).toContain("Never ill");
  for (const answer of ["2,032", "7,968", "ill now"]) expect(still).not.toContain(answer);
});

test("a prediction made while waiting sets the figure once it is live", async ({ page, address }) => {
  const release = await holdBackWasm(page);
  await page.goto(`${address}#/rigid/one-number`);
  const step = stepOf(page, "one-number");
  await step.root.locator(".prediction [data-right]").click();
  await expect(step.root.locator(".explanation")).toContainText("basic reproduction");
  await expect(step.message).toHaveText(say("en", "still-settings-waiting"));
  expect(await findings(page)).toEqual([]);
  await page.locator('.masthead [href="#/soft"]').click();
  await expect(page.locator("h1")).toContainText("A soft model");
  await page.goBack();
  await expect(step.message).toHaveText(say("en", "still-settings-waiting"));

  release();
  await expect(step.field("k")).toHaveValue("4");
  await expect(step.root.locator(".prediction [data-right]")).toHaveAttribute("aria-pressed", "true");
});

test("the reader can change lesson, language and theme while waiting, and the laboratory says that it is loading", async ({
  page,
  address,
}) => {
  const release = await holdBackWasm(page);
  await page.goto(address);
  await page.locator('.masthead [href="#/soft"]').click();
  await expect(page.locator("h1")).toContainText("A soft model");
  await page.getByRole("button", { name: "Dark" }).click();
  await page.getByLabel("Language").selectOption("ru");
  const picture = picturesIn(stepOf(page)).first();
  await expect(picture).toContainText(/[а-я]{4}/);
  await expect(picture.locator("polygon").first()).toHaveCSS("fill", "rgb(21, 24, 28)");

  await page.locator('.masthead [href="#/lab"]').click();
  await expect(page.locator(".loading")).toHaveText(say("ru", "page-loading"));
  release();
  await expect(page.locator(".lab canvas").first()).toBeVisible();
  await expect(page.locator(".loading")).toBeEmpty();
});

test("a model's text holds the place of its editor", async ({ page, address }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const release = await holdBackWasm(page);
  await page.goto(`${address}#/soft/edit`);
  const slot = stepOf(page, "edit").root.locator("[data-slot=editor]");
  await expect(slot).toContainText("infect x -> y");
  const { height } = await slot.boundingBox();
  release();
  await slot.locator(".cm-content").waitFor();
  expect(Math.abs((await slot.boundingBox()).height - height)).toBeLessThan(25);
});

test("a map's still picture takes all of its colours from the theme", async ({ page, address }) => {
  await holdBackWasm(page);
  await page.goto(`${address}#/beyond/age`);
  const { root } = stepOf(page, "age");
  await expect(root.locator("[fill-opacity]").first()).toBeAttached();
  await expect(root.locator("[fill^='#'], [stroke^='#']")).toHaveCount(0);
});

test("an embedded figure shows its picture too", async ({ page, address }) => {
  const release = await holdBackWasm(page);
  await page.goto(`${address}?figure=1#/quarantine/why`);
  await expect(page.locator(".still .chart svg:visible")).toHaveCount(2);
  release();
  await expect(page.locator(".chart canvas")).toHaveCount(2);
});
