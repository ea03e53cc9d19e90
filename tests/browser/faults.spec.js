/** The page when a model is slow, when Epilab itself has a bug, and when the browser limits it. */

import { linkTo } from "../../www/src/formats/link.ts";
import { built, expect, stepOf, test } from "./fixtures.js";
import { say } from "./languages.js";
import { stiffModel } from "./stiff-model.js";

/** Runs in the page. Counts the runs on the page's own thread, and makes them panic while `isPanicking` is set. */
function watchCore() {
  const { instantiate } = WebAssembly;
  window.runs = 0;
  WebAssembly.instantiate = async (module, imports) => {
    const made = await instantiate(module, imports);
    const { exports } = made;
    if (!exports?.model_simulate) return made;
    const simulate = (...args) => {
      window.runs++;
      if (window.isPanicking) throw new WebAssembly.RuntimeError("unreachable");
      return exports.model_simulate(...args);
    };
    return { module, instance: { exports: { ...exports, model_simulate: simulate } } };
  };
}

/** Runs in the page. While `heldJobs` is a list, jobs wait in it instead of going to their workers. */
function holdJobs() {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message) {
    const send = () => postMessage.call(this, message);
    if (window.heldJobs) window.heldJobs.push(send);
    else send();
  };
  window.releaseJobs = () => {
    const held = window.heldJobs;
    window.heldJobs = undefined;
    for (const send of held) send();
  };
}

/** A page that is meant to log errors, and those errors. */
async function pageWithErrors(context, address, initScript) {
  const page = await context.newPage();
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(error.stack));
  await page.addInitScript(initScript);
  await page.goto(`${address}#/rigid/one-number`);
  await built(page);
  return { page, errors, step: stepOf(page, "one-number") };
}

test("a stiff model of 200 states in a lesson's link is never solved on the page's thread", async ({ page, open }) => {
  await page.addInitScript(watchCore);
  await page.addInitScript(holdJobs);
  const state = { text: stiffModel(200), params: { k: 2, a: 0.95 }, options: {} };
  const step = await open(linkTo({ page: "rigid", step: "one-number" }, state));
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0, { timeout: 60_000 });
  // The peak of y is 1 − (1 + ln k) / k, but for the few who are ill at the start.
  const peak = (k) => 1 - (1 + Math.log(k)) / k;
  expect(await step.value("number-peak")).toBeCloseTo(peak(2), 3);

  await page.evaluate(() => Object.assign(window, { runs: 0, heldJobs: [] }));
  await step.canvas().hover();
  await expect(step.root.locator(".reading")).toBeVisible();
  await step.canvas().press("ArrowRight");
  expect(await page.evaluate(() => window.heldJobs.length)).toBe(0);

  for (let i = 0; i < 4; i++) await step.slider("k").press("ArrowRight");
  await expect(step.field("k")).toHaveValue("2.2");
  await expect(step.message).toHaveText(say("en", "computing"));
  expect(await step.value("number-peak")).toBeCloseTo(peak(2), 3);
  await page.evaluate(() => window.releaseJobs());
  await expect.poll(() => step.value("number-peak"), { timeout: 60_000 }).toBeCloseTo(peak(2.2), 3);
  expect(await page.evaluate(() => window.runs)).toBe(0);
});

test("a panic keeps the picture and the reader's values, and the next change works", async ({ context, address }) => {
  const { page, errors, step } = await pageWithErrors(context, address, watchCore);
  await page.locator(".practice .question").first().waitFor({ state: "attached" });
  const before = await step.value("number-peak");
  await page.evaluate(() => Object.assign(window, { isPanicking: true }));
  await step.field("k").fill("4");
  await expect(step.message).toHaveText(say("en", "error-internal"));
  expect(await step.value("number-peak")).toBe(before);
  await expect(step.field("k")).toHaveValue("4");
  expect(errors.join()).toMatch(/RuntimeError: unreachable\n\s+at /);

  await page.evaluate(() => Object.assign(window, { isPanicking: false }));
  await step.slider("a").press("ArrowLeft");
  await expect(step.message).toBeEmpty();
  expect(await step.value("number-peak")).toBeCloseTo(1 - (1 + Math.log(4)) / 4, 3);
});

/** Runs in the page. While `isBroken` is set, no canvas can be drawn on. */
function breakCanvases() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (...args) {
    if (window.isBroken) throw new TypeError("a bug in a view");
    return getContext.apply(this, args);
  };
}

test("a bug in a view leaves the rest of the page, and trying again brings back the reader's work", async ({
  context,
  address,
}) => {
  const { page, errors, step } = await pageWithErrors(context, address, breakCanvases);
  await page.locator(".practice:not([aria-busy])").waitFor({ state: "attached" });
  await page.evaluate(() => Object.assign(window, { isBroken: true }));
  await step.field("k").fill("4");
  await expect(step.root.getByRole("alert")).toContainText(say("en", "fault-in-view"));
  await expect(step.root.locator(".prediction")).toBeVisible();
  expect(errors.join()).toMatch(/a bug in a view/);

  await page.evaluate(() => Object.assign(window, { isBroken: false }));
  await step.button(say("en", "fault-retry")).click();
  await expect(step.field("k")).toHaveValue("4");
  await expect(step.canvas()).toHaveAttribute("width");
});

test("a bug in an action is announced, and a reload keeps the reader's work and place", async ({
  context,
  address,
}) => {
  const { page, errors, step } = await pageWithErrors(context, address, () => {
    URL.createObjectURL = () => {
      throw new TypeError("a bug in an action");
    };
  });
  await step.field("k").fill("4");
  await step.button("Download as SVG").click();
  await expect(page.locator(".fault")).toContainText(say("en", "fault-uncaught"));
  expect(errors.join()).toMatch(/a bug in an action\n\s+at /);

  await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name: say("en", "fault-reload") }).click()]);
  await built(page);
  await expect(step.field("k")).toHaveValue("4");
  await expect(step.canvas()).toBeInViewport();
  await expect(page.locator(".fault")).toHaveCount(0);
});

/** Runs in the page. Safari refuses more than 100 calls in 30 seconds. */
function limitHistoryAsSafariDoes() {
  const times = [];
  for (const name of ["pushState", "replaceState"]) {
    const call = history[name];
    history[name] = (...args) => {
      times.push(performance.now());
      if (times.at(-1) - (times.at(-101) ?? -Infinity) < 30_000) throw new DOMException("too often", "SecurityError");
      call.apply(history, args);
    };
  }
}

for (const hash of ["#/rigid/one-number", "#/lab/rigid"]) {
  test(`hundreds of quick changes at ${hash} stay within Safari's limit, and the last is kept`, async ({
    page,
    open,
  }) => {
    await page.addInitScript(limitHistoryAsSafariDoes);
    const step = await open(hash);
    await step.slider("k").waitFor();
    // Two sliders take turns, so that each change asks for an entry of its own.
    await step.root.evaluate(async (root) => {
      for (let i = 0; i < 200; i++) {
        const slider = root.querySelector(`[data-name=${i % 2 ? "k" : "a"}] [type=range]`);
        slider.value = i % 2 ? 2 + (i + 1) / 100 : 0.5 + (i % 40) / 100;
        for (const type of ["input", "change"]) slider.dispatchEvent(new Event(type));
        await new Promise((resolve) => setTimeout(resolve));
      }
    });
    await expect(step.field("k")).toHaveValue("4");
    // The last write waits for its turn.
    const isWritten = () => JSON.stringify([history.state, Object.values(localStorage)]).match(/"k\\?":(4,|\[2,4\])/);
    await page.waitForFunction(isWritten);
    await page.reload();
    await expect(step.field("k")).toHaveValue("4");
  });
}
