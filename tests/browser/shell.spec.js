import { expect, pixelsOf, stepOf, test } from "./fixtures.js";

test("presenter mode shows one large figure, and follows a clicker @both", async ({ page, open }) => {
  const step = await open("#/rigid/four");
  await page.keyboard.press("p");
  await expect(page.locator(".presenter h2")).toHaveText("Four epidemics");
  await expect(page.locator("epi-figure:visible")).toHaveCount(1);
  await expect(step.root.locator(".before")).toBeHidden();
  await step.slider("k").focus();
  await page.keyboard.press("PageDown");
  await expect(step.field("k")).toHaveValue("2");

  const phase = stepOf(page, "phase");
  expect((await phase.canvas().boundingBox()).width).toBeGreaterThan(1250);
  await expect(phase.slider("k")).toBeInViewport();
  await page.keyboard.press("t");
  await expect(phase.root.locator(".prediction")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(phase.root.locator("h2")).toBeInViewport();
});

test("the theme follows the system, can be changed, and is remembered", async ({ page, open }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const step = await open();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect.poll(() => pixelsOf(step.canvas(), "paper")).toBeGreaterThan(100_000);
  await page.getByRole("button", { name: "Light" }).click();
  expect(await pixelsOf(step.canvas(), "paper")).toBeGreaterThan(100_000);
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "light");
});

test("the page works with storage blocked", async ({ page, open }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("blocked", "SecurityError");
      },
    });
  });
  await open();
  await page.getByRole("button", { name: "Dark" }).click();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("a step can be done by keyboard alone", async ({ page, open }) => {
  const step = await open("#/quarantine");
  const tabTo = async (target) => {
    for (let i = 0; i < 60 && !(await target.evaluate((element) => element === document.activeElement)); i++)
      await page.keyboard.press("Tab");
    await expect(target).toBeFocused();
  };
  await tabTo(step.canvas());
  await page.keyboard.press("ArrowRight");
  await expect(step.root.locator(".reading")).toContainText("ill y");
  await tabTo(step.root.locator(".handle").first());
  await page.keyboard.press("ArrowUp");
  await tabTo(step.slider("lock_at"));
  await page.keyboard.press("ArrowRight");
  await expect(step.field("lock_at")).toHaveValue("0.052");
  await tabTo(step.root.locator(".prediction [data-right]"));
  await page.keyboard.press("Enter");
  await expect(step.root.locator(".explanation")).toBeVisible();
  await expect(step.field("lock_at")).toHaveValue("0.02");
});

test("a browser without WebAssembly is told why nothing runs", async ({ page, address }) => {
  await page.addInitScript("delete window.WebAssembly");
  await page.goto(address);
  await expect(page.getByRole("alert")).toContainText("needs a browser with WebAssembly");
});
