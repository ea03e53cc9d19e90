import { expect, expectClose, reference, test } from "./fixtures.js";

test("a half-typed number keeps the picture, and the field says what it needs", async ({ open }) => {
  const step = await open();
  await step.field("k").fill("3");
  const picture = await step.picture();
  const replies = {
    "-": "Type a number from 0 to 6.",
    "1e": "Type a number",
    "": "Type a number",
    "0x2": "Type a number",
    7: "from 0 to 6",
    "1,234": "thousands or a decimal",
  };
  for (const [typed, reply] of Object.entries(replies)) {
    await step.field("k").fill(typed);
    await expect(step.hint("k")).toContainText(reply);
    await expect(step.field("k")).toHaveValue(typed);
    expect(await step.picture()).toBe(picture);
  }
});

test("a decimal comma, a minus sign and an e can be typed on any keyboard", async ({ open }) => {
  const step = await open();
  for (const [typed, value] of Object.entries({ "0,5": "0.5", "15e−1": "1.5", " .25 ": "0.25" })) {
    await step.field("k").fill(typed);
    await expect(step.hint("k")).toBeEmpty();
    await step.button("Model").click();
    await expect(step.root.locator(".editor .hint")).toHaveText(`The figure uses k = ${value}.`);
    await step.button("Model").click();
  }
  expect(await step.field("k").evaluate((field) => [field.type, field.inputMode])).toEqual(["text", ""]);
});

test("a flat or falling curve comes with a sentence that says why", async ({ open }) => {
  const step = await open();
  for (const [k, why] of Object.entries({ 0: "nobody is infected", 1: "No epidemic", 0.8: "No epidemic" })) {
    await step.field("k").fill(k);
    await expect(step.message).toContainText(why);
  }
  await step.button("Reset").click();
  await step.button("Model").click();
  const text = await step.text.read();
  const edits = {
    "Nobody is ill at the start": text.replace("1e-4", "0"),
    "Nobody leaves the ill": text.replaceAll(/(flow .*): .*/g, "$1: 0"),
  };
  for (const [why, edited] of Object.entries(edits)) {
    await step.text.fill(edited);
    await expect(step.message).toContainText(why);
    // A curve that stays at 0, or only rises, has no time of its peak. Every other number has a value.
    await expect(step.root.locator(".headline > div", { hasText: /NaN|—/ })).toHaveText(["Peak at week—"]);
  }
});

test("a typo keeps the picture and the text, and is mended by one click", async ({ page, open }) => {
  const step = await open("#/soft/edit");
  await step.field("k").fill("5");
  const [text, picture] = [await step.text.read(), await step.picture()];
  const typo = text.replace("y -> dead", "y -> daed");
  await step.text.fill(typo);
  await expect(step.message).toHaveText("Line 13, column 11: Nothing is called “daed”. Did you mean “dead”?");
  expect(await step.picture()).toBe(picture);

  await expect.poll(() => page.evaluate(() => history.state.v1.edit.draft)).toBe(typo);
  await page.reload();
  await expect.poll(step.text.read).toBe(typo);
  await step.button("Fix it").click();
  await expect.poll(step.text.read).toBe(text);
  await expect(step.message).toBeEmpty();
  expectClose(await step.value("soft-dead-yours"), reference.rigid.find((run) => run.k === 5).dead);
});

test("models past a limit, or that cannot be run, are refused with the cause", async ({ page, open }) => {
  const step = await open("#/soft/edit");
  const text = await step.text.read();
  const refusals = {
    "may have up to 128 KB": `# ${"long ".repeat(30_000)}`,
    "may have up to 5\\D?000": "index i in 1 .. 5000\nstate s[i] = 0",
    "nested more than 200 deep": `let deep = ${"(".repeat(5000)}1${")".repeat(5000)}`,
    "“w” grows beyond all bounds. This happened at t = 1.00.": "state w = 1\nw' = w^2",
    "“s” would turn on and off without end": "switch s on y > 0.05 off y > 0.04",
    "goes on draining “z”": "flow z -> x : 0.2",
    "a Cyrillic letter": "let w = 2 * х",
    "write decimals with a point": "param p = 0,5",
    "steps. Make it shorter": "state w = 0\nw' = sin(1e6 * t)",
    "“<” is missing|A number, a name or a bracket": "let w = <b>x</b>",
  };
  for (const [cause, addition] of Object.entries(refusals)) {
    await step.text.fill(text + addition);
    await step.text.blur();
    await expect(step.message).toContainText(new RegExp(cause));
    await expect.poll(step.text.read).toBe(text + addition);
  }
  await step.text.fill("state w = 1");
  await expect(step.message).toContainText("cannot work out from the changed model");
  await expect(page.locator(".editor b, .message b")).toHaveCount(0);
});

test("thresholds in the wrong order give a message and the run so far", async ({ open }) => {
  const step = await open("#/quarantine/repeat");
  await step.root.locator("[data-right]").click();
  await step.field("lift_at").fill("800");
  await expect(step.message).toContainText(/without end.*t = 6\.44/);
  await expect(step.number("number-dead")).toHaveText("—");
  await step.field("lift_at").fill("100");
  await expect(step.number("number-dead")).toHaveText("331");
});

test("a parameter that the reader adds gets a slider", async ({ open }) => {
  const step = await open("#/soft/edit");
  await step.text.fill(
    (await step.text.read()).replace("k * x * y", "k * (1 - маски) * x * y\nparam маски = 0 in 0 .. 1"),
  );
  await step.field("маски").fill("0.25");
  expectClose(await step.value("number-peak"), reference.rigid.find((run) => run.k === 1.5).peak);
});
