import { readFileSync } from "node:fs";
import { built, expect, inProject, stepOf, test } from "./fixtures.js";

const stored = JSON.parse(readFileSync(inProject("tests/stored/links-v1.json"), "utf8"));

for (const { what, link, fields = {}, numbers = {}, message = "", table } of stored) {
  test(`a stored link opens ${what}`, async ({ page, open }) => {
    const step = await open(link);
    await expect(page.locator(".warning")).toHaveCount(0);
    await expect(step.canvas()).toBeInViewport();
    for (const [name, value] of Object.entries(fields)) await expect(step.field(name)).toHaveValue(value);
    // The samples hold shares, which a figure may show as people.
    for (const [label, value] of Object.entries(numbers)) {
      await expect.poll(async () => (await step.value(label)).toPrecision(3)).toBe(value);
    }
    // That sample's draft was refused for its “2x”, which is now read as a product.
    if (message.includes("“2” and “x”")) expect(await step.text.read()).toMatch(/\nlet w = 2x\s*$/);
    else await expect(step.message).toContainText(message);
    if (table === undefined) return;
    await step.button("Table").click();
    await expect(step.root.locator(".data")).toContainText(String(Math.round(10_000 * table)));
  });
}

test("a link brings back the very picture @both", async ({ open }) => {
  const step = await open("#/quarantine/rule");
  await step.button("Pin").click();
  await step.text.fill((await step.text.read()).replace("y < 0.01", "t > 12 # правило"));
  await step.field("k_locked").fill("0.8");
  await step.button("Link").click();
  const [link, picture] = [new URL(await step.root.locator(".address").inputValue()).hash, await step.picture()];

  const again = await open(`${link}).`);
  await expect.poll(again.text.read).toMatch(/правило/);
  await expect.poll(() => again.picture()).toBe(picture);
});

test("a link that is cut short, altered, newer or huge says so", async ({ page, address, open }) => {
  const { link } = stored[0];
  const cuts = [3, 16, -9, -1].map((end) => link.slice(0, end));
  const replies = [
    [link.replace("/eyJ", "/eyK"), "This link is damaged"],
    [link.replace("#v1", "#v2"), "a newer Epilab"],
    [link + "A".repeat(1_200_000), "longer than any"],
    ["#/rigid/nowhere", "does not have"],
    ["#/nowhere", "does not have"],
  ];
  for (const [hash, reply] of replies) {
    await open(hash);
    await expect(page.locator(".warning"), hash.slice(0, 80)).toContainText(reply);
    await expect(page.locator(".warning")).toBeInViewport();
  }
  // These get the same warning, so there is no need to wait for the rest of the lesson again.
  for (const cut of cuts) {
    await page.goto("about:blank");
    await page.goto(address + cut);
    await expect(page.locator(".warning"), cut).toContainText("This link is damaged");
    await expect(page.locator(".warning")).toBeInViewport();
  }
});

test("a link to a step opens that step, which holds still while the rest is built", async ({ page, open }) => {
  // As in Safari, which does not keep the place by itself.
  await page.addInitScript(() =>
    addEventListener("DOMContentLoaded", () => document.documentElement.style.setProperty("overflow-anchor", "none")),
  );
  const step = await open("#/quarantine/timing");
  const header = await page.locator(".masthead").boundingBox();
  expect(Math.abs((await step.root.boundingBox()).y - header.height)).toBeLessThan(4);
  await expect(step.field("lock_at")).toHaveValue("300");
});

test("back and forward undo and redo changes, across figures and pages", async ({ page, open }) => {
  const [four, ending] = [await open("#/rigid/four"), stepOf(page, "ending")];
  await four.slider("k").fill("3");
  await ending.slider("k").fill("4");
  await page.getByRole("link", { name: "3 Quarantine", exact: true }).click();
  await expect(page.locator("h1")).toHaveText("Quarantine");
  const expectValues = async (...values) => {
    for (const [i, step] of [four, ending].entries()) await expect(step.field("k")).toHaveValue(values[i]);
  };
  await page.goBack();
  await expectValues("3", "4");
  await page.goBack();
  await expectValues("3", "2");
  await page.goBack();
  await expectValues("2", "2");
  await page.goForward();
  await expectValues("3", "2");
  await page.goForward();
  await expectValues("3", "4");
  await page.reload();
  await expectValues("3", "4");
});

test("Back and a reload return to where the reader was, with their prediction @both", async ({ page, open }) => {
  await open("#/rigid/one-number");
  const ending = stepOf(page, "ending");
  await ending.root.locator(".prediction [data-right]").click();
  await ending.root.evaluate((step) => scrollBy(0, step.getBoundingClientRect().top + 150));
  await page.waitForFunction(() => history.state.bookmark?.scrolled === scrollY);
  const expectPlace = async () => {
    await built(page);
    await expect.poll(async () => Math.abs((await ending.root.boundingBox()).y + 150)).toBeLessThan(10);
    await expect(ending.root.locator(".prediction [data-right]")).toHaveAttribute("aria-pressed", "true");
  };
  await page.locator('.masthead [href="#/soft"]').click();
  await expect(page.locator("h1")).toContainText("A soft model");
  await page.goBack();
  await expectPlace();
  await page.reload();
  await expectPlace();
});
