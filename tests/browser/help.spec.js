import { findings } from "./axe.js";
import { expect, test, write } from "./fixtures.js";

test("a vaccination drive and a lockdown are written from the help alone", async ({ page, open }) => {
  const lab = await open("#/lab");
  const before = await lab.text.read();
  await lab.button("How to write a model").click();
  await page.getByLabel("Search the help").fill("vaccine");
  await lab.button("A vaccination drive on one day").click();
  await lab.button("Add to my model").click();
  await expect(lab.slider("coverage")).toBeVisible();
  await lab.button("Undo").click();
  expect(await lab.text.read()).toBe(before);
  await lab.button("Add to my model").click();

  await page.getByLabel("Search the help").fill("lockdown");
  await lab.button("A lockdown between two dates").click();
  await lab.button("Add to my model").click();
  await expect(page.locator(".help-step")).toContainText("put contacts * in front");
  await write(lab, (await lab.text.read()).replace(": beta", ": contacts * beta"));
  await expect(lab.slider("first_day")).toBeVisible();
  await expect(page.locator(".problems li")).toHaveCount(0);
});

test("an error leads to its entry, and the picture is marked as old until it is mended", async ({ page, open }) => {
  const lab = await open("#/lab");
  const text = await lab.text.read();
  await write(lab, `${text}let a = gama`);
  await lab.button("Explain").click();
  await expect(lab.button("Names")).toBeFocused();
  await expect(page.locator(".old-picture")).toHaveText("Old picture: the model's text has an error");
  await expect(lab.canvas()).toHaveCSS("filter", "grayscale(1)");
  await expect(lab.number("r0")).toHaveCSS("text-decoration-line", "line-through");
  expect(await findings(page, { within: ".bench, [data-card=curves]" })).toEqual([]);

  await page.keyboard.press("Escape");
  await expect(lab.button("How to write a model")).toBeFocused();
  await lab.button("Fix it").click();
  await expect(page.locator(".old-picture")).toHaveCount(0);
  await expect(lab.canvas()).toHaveCSS("filter", "none");
});
