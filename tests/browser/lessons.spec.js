import { readdirSync } from "node:fs";
import { expect, expectClose, inProject, pixelsOf, reference, stepOf, test } from "./fixtures.js";
import { answerEveryWay } from "./predictions.js";

const atK = (model, k) => reference[model].find((run) => run.k === k);
const { lockdown } = reference;
const LESSONS = readdirSync(inProject("www/course")).flatMap((name) => /^\d+-(.*)/.exec(name)?.[1] ?? []);

const SCREENS = { phone: { width: 390, height: 844 }, laptop: { width: 1366, height: 768 } };

/** Calls `check` at each size of screen, with the page scrolled to its top, and leaves the page on a laptop. */
async function onEachScreen(page, check) {
  for (const [name, size] of Object.entries(SCREENS)) {
    await page.setViewportSize(size);
    await page.evaluate(() => scrollTo(0, 0));
    await test.step(name, () => check(name));
  }
}

/** On a phone, a question and a crowd may leave room for only the top of the chart that takes a guess. */
async function expectFirstScreen(page, step) {
  await onEachScreen(page, async (screen) => {
    await expect(step.root.locator("canvas:visible").first()).toBeInViewport({ ratio: 0.99 });
    const control = step.root.locator(":is(.guess-bar, .lever, .play-bar, .slider):visible").first();
    const hasCrowd = (await step.root.locator(".crowd").count()) > 0;
    if (screen === "phone" && hasCrowd) await expect(step.canvas()).toBeInViewport();
    else await expect(control).toBeInViewport({ ratio: 0.99 });
  });
}

async function expectNothingTooWide(page) {
  const tooWide = () =>
    [...document.querySelectorAll("html, .equation")]
      .filter((box) => box.scrollWidth > box.clientWidth + 1)
      .map((box) => box.textContent.slice(0, 40));
  await onEachScreen(page, () => expect.poll(() => page.evaluate(tooWide)).toEqual([]));
}

test("the first page is live, and leads through the course @both", async ({ page, open }) => {
  const start = await open();
  await expect.poll(() => pixelsOf(start.canvas(), "y")).toBeGreaterThan(300);
  await expectFirstScreen(page, start);
  await expectNothingTooWide(page);
  await start.slider("k").fill("5");
  expectClose(await start.value("number-peak"), atK("rigid", 5).peak);
  await expect(start.root).toContainText("forecast no real outbreak");

  await page.locator(".contents a").first().click();
  for (const title of ["The rigid model", "A soft model: hospitals overflow", "Quarantine"]) {
    await expect(page.locator("h1")).toHaveText(title);
    await page.locator(".onward a").click();
  }
  await page.getByRole("link", { name: "Sources and licences" }).click();
  for (const name of ["diffsol", "plotters", "@fluent/bundle"]) await expect(page.locator("main")).toContainText(name);
});

for (const [index, lesson] of LESSONS.entries()) {
  test(`"${lesson}" fits a phone and a laptop, every choice and button works, and every number has a value${index === 2 ? " @both" : ""}`, async ({
    page,
    open,
  }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await expectFirstScreen(page, await open(`#/${lesson}`));
    for (const id of await page.locator(".step").evaluateAll((steps) => steps.map((step) => step.dataset.step))) {
      const step = stepOf(page, id);
      const { wasExplained, isExplained, replies, alerts } = await step.root.evaluate(answerEveryWay);
      expect({ wasExplained, isExplained, alerts }, id).toEqual({ wasExplained: false, isExplained: true, alerts: [] });
      for (const { text, verdict } of replies) expect(text, id).toMatch(new RegExp(`(${verdict})\\. .{10}`));
      for (const button of await step.root.locator("button.set:visible, .controls .preset:visible").all()) {
        await button.dispatchEvent("click");
        await expect(step.message, `${id}: ${await button.textContent()}`).not.toHaveClass(/alert/);
      }
    }
    const values = await page
      .locator(".prose data")
      .evaluateAll((all) => all.map((data) => Number(data.value || "none")));
    await expect(page.locator(".practice .question").first()).toBeAttached();
    await expect(page.locator(".practice .alert:not(:empty), .practice .problems li")).toHaveCount(0);
    expect(values.length).toBeGreaterThan(5);
    expect(values.filter((value) => !Number.isFinite(value))).toEqual([]);
    await expectNothingTooWide(page);
  });
}

test("lesson 1 shows SciPy's four epidemics", async ({ page, open }) => {
  const four = await open("#/rigid/four");
  for (const run of reference.rigid) {
    await four.root.locator(".preset", { hasText: new RegExp(`= ${run.k}$`) }).click();
    const shown = {
      "number-peak": run.peak,
      "number-recovered": run.z,
      "number-dead": run.dead,
      "number-weeks": run.end_time,
    };
    for (const [label, value] of Object.entries(shown)) expectClose(await four.value(label), value);
  }
  await expect(four.root.locator(".explanation")).toContainText(/2\s+7,568\s+398\s+1,535\s+23\.1/);

  // Euler's method is of the first order.
  const euler = stepOf(page, "euler");
  await euler.field("h").fill("0.04");
  const error = await euler.value("rigid-error");
  await euler.field("h").fill("0.02");
  expectClose(error / (await euler.value("rigid-error")), 2, 0.03);
});

test("in lesson 2 the reader softens the model by changing one line", async ({ page, open }) => {
  const step = await open("#/soft/edit");
  const lines = (await step.text.read()).split("\n");
  await step.text.fill(lines.with(1, "let a = 0.9 - 0.1 / 3 * atan(500 * (y - 0.025))").join("\n"));
  await expect(step.number("soft-dead-yours")).toHaveText("1,135");
  expectClose(await step.value("soft-dead-yours"), atK("soft", 2).dead);
  expectClose(await step.value("number-peak"), atK("rigid", 2).peak);
  expectClose(await stepOf(page, "survival").value("soft-dead-soft"), atK("soft", 2).dead);
  await expect(stepOf(page, "area").root.locator("table")).toContainText(
    /398\s+0\.03983\s+0\.04\s+Soft\s+1,135\s+0\.11352\s+0\.11/,
  );
});

test("lesson 3 shows the published lockdown, then three, then the floor", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const once = await open("#/quarantine/once");
  await expect(once.number("number-dead")).toHaveText("?");
  await once.button("Show the explanation").click();
  await expect(once.number("number-dead")).toHaveText("383");
  expectClose(await once.value("number-dead"), lockdown["once_on_0.05_off_0.01"].dead);
  await expect(once.root.locator(".explanation table")).toContainText(/383\s+0\.03828\s+0\.038/);
  // The words and the figure agree on how long it lasts.
  await expect(once.root.locator(".explanation")).toContainText(
    `${await once.number("number-weeks").textContent()} weeks`,
  );

  const repeat = stepOf(page, "repeat");
  await repeat.button("B Three").click();
  await expect(repeat.number("quarantine-count")).toHaveText("3");
  expectClose(await repeat.value("number-dead"), lockdown["repeated_on_0.05_off_0.01"].dead);
  await expect(repeat.root).toContainText("331 still die");

  const floor = stepOf(page, "floor");
  await floor.field("lock_x").fill("5000");
  expectClose(await floor.value("number-dead"), lockdown.total_from_x_below_half.dead);
  await expect(floor.message).toBeEmpty();
  await floor.button("A 9,000 susceptible").click();
  await expect(floor.field("lock_x")).toHaveValue("9000");
  await expect(floor.message).toContainText("Only postponed: the run ends with k x = 1.80");

  const rule = stepOf(page, "rule");
  await rule.button("A Never").click();
  await expect(rule.message).toContainText("the town is still shut");
  await expect(rule.number("quarantine-locked")).toHaveText("—");

  // On the level x' = -y. It is reached where x + y - ln(x) / k has its first value, and left at x = 1 / k.
  const ceiling = stepOf(page, "ceiling");
  await ceiling.button("Show the explanation").click();
  await expect(ceiling.number("quarantine-held")).not.toHaveText("?");
  let entered = 1;
  for (let i = 0; i < 100; i++) entered = 1 - 0.025 + Math.log(entered / (1 - 1e-4)) / 2;
  expectClose(await ceiling.value("quarantine-held"), (entered - 0.5) / 0.025, 1e-4);
});

test("the reader's own rule is run, and the one that the lesson asks for exists", async ({ open }) => {
  const step = await open("#/quarantine/rule");
  const lines = (await step.text.read()).split("\n");
  const write = async (rule) => {
    await step.text.fill(lines.with(0, `switch lockdown ${rule}`).join("\n"));
    await step.text.blur();
  };
  await write("once on x < 0.54 off y < 0.001");
  await step.field("k_locked").fill("0.2");
  expect(await step.value("number-dead")).toBeLessThan(0.027);
  await expect(step.message).toBeEmpty();

  await write("once on y > 0.05 off x < 0.6");
  await step.field("k_locked").fill("1.2");
  expectClose(await step.value("number-dead"), lockdown["once_k_1.2_on_y_0.05_off_x_0.6"].dead);
  await write("once on y > 0.05 off x < 0.55");
  await expect(step.message).toContainText("the town is still shut");
});

test("vaccinating half prevents the epidemic, and a drive takes no more than are left", async ({ open }) => {
  const step = await open("#/quarantine/vaccination");
  await step.button("Show the explanation").click();
  await step.field("week").fill("0");
  await step.field("drive").fill("5000");
  await expect(step.message).toContainText("No epidemic");
  await step.field("drive").fill("10000");
  expectClose(await step.value("quarantine-vaccinated"), 1 - 1e-4);
});

test("the challenge's search runs in a worker, can be cancelled, and beats the reader", async ({ page, open }) => {
  const step = await open("#/quarantine/challenge");
  const first = await step.value("number-dead");
  const [worker] = await Promise.all([page.waitForEvent("worker"), step.button("Search for the best rules").click()]);
  await expect(step.root.getByRole("progressbar")).toBeVisible();
  await Promise.all([worker.waitForEvent("close"), step.button("Cancel the search").click()]);
  await expect(step.root.getByRole("progressbar")).toBeHidden();

  await step.button("Search for the best rules").click();
  await step.button("Try the best rule for this budget").click();
  expect(await step.value("number-dead")).toBeLessThan(first);
  expect(await step.value("quarantine-locked")).toBeLessThan(6 + 1e-6);
  await expect(step.root.getByRole("progressbar")).toBeHidden({ timeout: 60_000 });

  await step.button("Table").click();
  const columns = await step.root.locator("thead th").allTextContents();
  const cells = step.root.locator(`tbody td:nth-child(${columns.indexOf("best found") + 1}):not(:empty)`);
  const front = (await cells.allTextContents()).map((text) => Number(text.replace(",", "")));
  expect(front).toHaveLength(11);
  expect(front[0]).toBe(Math.round(10_000 * atK("soft", 2).dead));
  expect(front).toEqual(front.toSorted((a, b) => b - a));
});

test("lessons 4 to 8 show SciPy's numbers", async ({ page, open }) => {
  const shows = async (id, numbers, tolerance) => {
    for (const [label, value] of Object.entries(numbers))
      expectClose(await stepOf(page, id).value(label), value, tolerance);
  };
  const forecast = reference.forecast[1];
  await open("#/forecast");
  await shows("escape", { "number-spared": forecast.never_infected });
  await shows("time", { "forecast-peak-formula": forecast.peak_time, "forecast-end-run": forecast.end_time });

  const recipe = await open("#/next-generation/recipe");
  await recipe.root.locator(".prediction [data-right]").click();
  await expect(recipe.root.locator("[data-row=F] .chain")).toBeVisible();
  await expect(recipe.root.locator("[data-row=G] .chain")).toBeHidden();
  await recipe.button("4. G").click();
  await expect(recipe.root.locator("[data-row=G] .chain")).toBeVisible();
  await expect(recipe.root.locator("[data-row=R0]")).toContainText("R0=βSγ=1.900");
  await expect(recipe.root.locator("epi-diagram .state")).toHaveText(["S", "E", "I", "R"]);
  await expect(stepOf(page, "variant").root.locator("table")).toContainText(/7\.8261\s+7\.8261/);

  await (await open("#/warned/units")).button("Head counts").click();
  await shows("units", { "warned-immune": reference.swirs_day_50[3].R });
  await shows("published", { "warned-recipe": 0.6, "warned-form": reference.swirs_r0[0].published_form });
  await stepOf(page, "published").button("Table").click();
  await expect(stepOf(page, "published").root.locator(".data")).toContainText(/3\.2943.*3\.0000/);

  const seasons = await open("#/beyond/seasons");
  await seasons.field("mean").fill("2");
  await seasons.field("amplitude").fill("1");
  await shows("seasons", { "beyond-floquet": reference.seasonal_r0[2].R0 });
  await shows("profile", { "beyond-growth": reference.renewal.growth_rate }, 1e-4);
  await shows("age", { "number-r0": reference.age_operator_r0 }, 1e-4);

  await open("#/worst-case");
  await shows("mixing", { "worst-peak-day": reference.proportional_mixing[0].peak_time });
  await shows("law", { "worst-gamma": reference.worst_case[1].gamma_of_minimum });
  await shows("exact", { "worst-exact": await stepOf(page, "exact").value("worst-run") });
});
