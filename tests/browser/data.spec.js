/** Fits, random runs, the filter and the observer: in lessons 9 to 11, and in the laboratory. */

import { readFileSync } from "node:fs";
import { expect, expectClose, inProject, pixelsOf, reference, stepOf, test, write } from "./fixtures.js";

const school = reference.school_1978;

/** One of the laboratory's folded cards. */
function toolOf(page, name) {
  const root = page.locator(`[data-card=${name}]`);
  const field = (label) => root.getByLabel(label, { exact: true });
  return {
    root,
    field,
    unfold: () => root.locator("summary").first().click(),
    type: async (label, value) => {
      await field(label).fill(String(value));
      await field(label).blur();
    },
    button: (name) => root.getByRole("button", { name, exact: true }).first(),
    settled: () => expect(root.locator(".findings")).toHaveAttribute("aria-busy", "false", { timeout: 30_000 }),
    summary: root.locator("[data-summary]"),
    remarks: root.locator(".remarks"),
    alert: root.locator(":scope > [role=alert]"),
    /** The value, error and interval in a row of the fitted values. */
    row: (name) =>
      root
        .locator(".values tr", { has: page.getByRole("rowheader", { name, exact: true }) })
        .locator("data")
        .evaluateAll((all) => all.map((data) => Number(data.value))),
  };
}

/** Waits for a number that a worker finds. */
const becomes = (read, expected, tolerance = 1e-6) =>
  expect.poll(async () => Math.abs((await read()) / expected - 1), { timeout: 20_000 }).toBeLessThan(tolerance);

test("lesson 9 shows SciPy's fits, from a hopeless guess too, and hands its table to the laboratory @both", async ({
  page,
  open,
}) => {
  const squares = await open("#/outbreak/squares");
  await squares.field("beta").fill("0.0002");
  await squares.field("gamma").fill("1.2");
  await becomes(() => squares.value("outbreak-beta"), school.least_squares.beta);
  await becomes(() => squares.value("outbreak-misfit"), Math.sqrt(school.least_squares.sum_of_squares / 14));
  await expect(squares.root.locator(".explanation table")).toContainText(/3\.72\s+0\.13\s+3\.322/);

  const twins = stepOf(page, "twins");
  await twins.button("Show the explanation").click();
  await expect(twins.root).toContainText("The data cannot tell these apart: c, p.");

  const counts = stepOf(page, "counts");
  await counts.root.getByRole("checkbox", { name: /Poisson/ }).check();
  await becomes(() => counts.value("outbreak-gamma"), school.poisson.gamma);
  await counts.button("Lab").click();
  await becomes(async () => (await toolOf(page, "data").row("gamma"))[1], school.poisson.gamma_error, 1e-4);
});

test("lesson 10's runs die out as often as the formula says, and scatter as one over the root of N", async ({
  page,
  open,
}) => {
  const step = await open("#/chance/extinction");
  await step.field("I0").fill("3");
  // Three standard deviations of a share of 1/8 among 1000.
  await becomes(() => step.value("chance-died-out"), 1 / 8, 0.26);

  // Each event jolts i + s - ln(s) / 2, which sets the peak. Their variances add up to this over N.
  const variance = (1 / 0.5 - 1 / 0.99) / 4 + Math.log(0.99 / 0.5) / 2;
  const large = stepOf(page, "large");
  await large.field("zeros").fill("4");
  await expect(large.number("chance-population")).toHaveAttribute("value", "10000");
  await becomes(() => large.value("chance-scatter"), Math.sqrt(variance / 1e4), 0.27);
  await large.field("zeros").fill("6");
  await becomes(() => large.value("chance-scatter"), Math.sqrt(variance / 1e6), 0.27);
  await expect(large.root).toContainText("These runs are approximate");
  await becomes(() => large.value("chance-mean-peak"), 1 - (1 + Math.log(2 * 0.99)) / 2, 0.003);
});

test("lesson 11 shows the published benchmark and the pseudo-epidemic", async ({ page, open }) => {
  const step = await open("#/testing/benchmark");
  await becomes(() => step.value("testing-last-estimate"), reference.filter_benchmark.estimate.at(-1));
  await becomes(() => step.value("testing-last-v"), reference.filter_benchmark.V.at(-1));
  const pseudo = stepOf(page, "pseudo");
  await pseudo.field("fault").fill("1");
  await expect(pseudo.root).toContainText(`upwards at t = ${reference.pseudo_epidemic.time_of_minimum.toFixed(3)}`);
  const seen = stepOf(page, "seen");
  await seen.button("Show the explanation").click();
  await expect(seen.number("testing-rank")).toHaveText("2");
  await seen.root.locator(".preset").nth(1).click();
  await expect(seen.number("testing-rank")).toHaveText("3");
});

test("a figure whose model the reader has broken for the fit says why, and recovers", async ({ open }) => {
  const step = await open("#/outbreak/squares");
  await step.button("Model").click();
  const text = await step.text.read();
  await write(step, text.replaceAll("gamma", "recovery"));
  await expect(step.root).toContainText("“gamma”");
  await write(step, text.replace("763 - I0", "700 - I0"));
  await expect.poll(() => step.value("outbreak-beta")).toBeGreaterThan(1.05 * school.least_squares.beta);
});

test("the laboratory fits the sample, says what it cannot tell, and writes the values into the model", async ({
  page,
  open,
}) => {
  const [lab, tool] = [await open("#/lab/school"), toolOf(page, "data")];
  await tool.unfold();
  for (const name of ["The school of 1978", "Next", "Next", "Fit"]) await tool.button(name).click();
  await tool.root.getByText("What is fitted, and how").click();
  await tool.field("I(0)").uncheck();
  await tool.field("By").selectOption("least squares");
  await tool.root.getByText("Fitted values, residuals").click();
  await becomes(async () => (await tool.row("beta"))[0], school.least_squares.beta);
  expectClose((await tool.row("R₀"))[3], school.least_squares.R0_high, 1e-5);

  // A text from a word processor may have no-break spaces.
  const text = (await lab.text.read()).replace("param beta", "\u00a0param beta");
  await write(lab, `${text.replace("gamma = 0.3 in 0 .. 1.5", "gamma=3/10 # per day")}\nparam idle = 2`);
  await tool.field("idle").check();
  await expect(tool.root.locator("[data-cause=no-effect]")).toContainText("idle");
  await tool.button("Write these values into the model").click();
  await expect(lab.number("r0")).toHaveText("3.72");
  expect(await lab.text.read()).toContain("param beta = 0.00218479 in 0 .. 0.005\nparam gamma=0.447105 # per day\n");

  await tool.root.getByRole("button", { name: "What the numbers count" }).click();
  await tool.root.getByLabel("In the model").selectOption("S");
  await tool.root.getByLabel("the new cases").check();
  await expect(tool.root.locator("[data-path-step=fit] [role=alert]")).toContainText("“S”");
  await expect(tool.root.locator(".findings")).toBeEmpty();
});

test("random runs appear as they come, a link gives the same picture, and Roll again another", async ({
  page,
  open,
}) => {
  const [lab, tool] = [await open("#/lab/school"), toolOf(page, "chance")];
  const picture = () =>
    tool.root
      .locator("canvas")
      .first()
      .evaluate((canvas) => canvas.toDataURL());
  await tool.unfold();
  await tool.type("Runs", 20_000);
  await expect(tool.root.getByRole("progressbar")).toBeVisible();
  await tool.type("Runs", 30);
  await expect(tool.summary).toContainText("Runs: 30.");
  await tool.root.locator("canvas").first().scrollIntoViewIfNeeded();
  await expect.poll(() => pixelsOf(tool.root.locator("canvas").first(), "y")).toBeGreaterThan(300);
  const [summary, first] = [await tool.summary.textContent(), await picture()];

  await lab.button("Link").click();
  await open(new URL(await page.locator(".address").inputValue()).hash);
  await expect(tool.summary).toHaveText(summary);
  await tool.root.locator("canvas").first().scrollIntoViewIfNeeded();
  await expect.poll(async () => (await picture()) === first).toBe(true);
  await tool.button("Roll again").click();
  await expect(tool.summary).not.toHaveText(summary);
});

test("tools that do not suit a model say why, and the page goes on", async ({ page, open }) => {
  const [lab, chance, filter] = [await open("#/lab"), toolOf(page, "chance"), toolOf(page, "filter")];
  await write(lab, "state x = 1\nx' = -x");
  await chance.unfold();
  await expect(chance.alert).toContainText("Single events need flows");
  await chance.field("Method").selectOption("noise");
  await expect(chance.summary).toContainText("Runs: 200.");
  await expect(chance.alert).toBeEmpty();

  await write(lab, "state x = 1e9\nflow x -> : x");
  await chance.field("Method").selectOption("exact");
  await expect(chance.alert).toContainText("5,000,000", { timeout: 20_000 });
  await chance.field("Method").selectOption("leap");
  await expect(chance.remarks).toContainText("approximate");

  await filter.unfold();
  await filter.field("Tests").selectOption("table");
  await expect(filter.remarks).toContainText("bring a table");
  await filter.field("Tests").selectOption("simulated");
  await filter.type("every", "0.00001");
  await expect(filter.alert).toContainText("20,000");
});

test("the filter tracks the school's susceptible from its table, and the observer names what is hidden", async ({
  page,
  open,
}) => {
  const step = await open("#/outbreak/eye");
  await step.field("beta").fill("0.0022");
  await step.field("gamma").fill("0.45");
  await step.button("Lab").click();
  const [filter, observer] = [toolOf(page, "filter"), toolOf(page, "observer")];
  await filter.unfold();
  await expect(filter.summary).toContainText("The estimate of S is typically off by");
  await filter.field("Tests").selectOption("table");
  await filter.type("with an error of", 0.01);
  await expect(filter.summary).toBeEmpty();
  await filter.settled();
  await filter.button("Table").click();
  // So exact a test is believed: the peak of the estimate is that of the table.
  await expect(filter.root.locator(".data").first()).toContainText("294");

  await observer.unfold();
  await expect(observer.summary).toContainText("rank 2 of 3");
  await expect(observer.remarks).toContainText("can never reveal: R.");
  await observer.field("Measure").selectOption("R");
  await expect(observer.summary).toContainText("this measurement settles every state");
});

test("stored links open with their table, settings and very runs", async ({ page, open }) => {
  for (const { link, shows } of JSON.parse(readFileSync(inProject("tests/stored/tools-v1.json")))) {
    await open(link);
    for (const [name, words] of Object.entries(shows))
      await expect(toolOf(page, name).root.locator(".findings").first()).toContainText(words, { timeout: 20_000 });
  }
});
