import { readFileSync } from "node:fs";
import { stored } from "./classroom.js";
import { blockStorage, built, expect, expectClose, inProject, pixelsOf, reference, serve, test } from "./fixtures.js";
import { say } from "./languages.js";

/** Stands for the site's address in the stored sample. */
const SAMPLE_ADDRESS = "https://example.org/epilab/";
const peakAt = (k) => reference.rigid.find((run) => run.k === k).peak;

test("a figure goes into another site's page as it is, with storage blocked", async ({
  page,
  context,
  open,
  address,
  allow,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const step = await open("?lang=ru#/rigid/four");
  await step.slider("k").fill("5");
  await step.button(say("ru", "tool-more")).click();
  await step.button(say("ru", "tool-embed")).click();
  await expect(step.root).toContainText(say("ru", "embed-copied"));
  const code = await page.evaluate(() => navigator.clipboard.readText());

  const sandbox = /`(allow-scripts[^`]*)`/.exec(readFileSync(inProject("docs/hosting.md"), "utf8"))[1];
  const frames = [
    code.replace("<iframe", `<iframe sandbox="${sandbox}"`),
    stored("embed-v1.html").replace(SAMPLE_ADDRESS, address),
    code.replace("four", "none"),
  ];
  const host = await serve(
    () => `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${frames.join("")}`,
  );
  const hostAddress = host.address.replace("127.0.0.1", "localhost");
  allow(hostAddress);
  await page.addInitScript(blockStorage);
  await page.goto(hostAddress);
  const [copied, sample, lost] = frames.map((_, i) => page.locator("iframe").nth(i).contentFrame());
  const peak = (frame) => frame.locator('[data-number="number-peak"] data');

  expectClose(Number(await peak(copied).getAttribute("value")), peakAt(5));
  await expect(copied.locator("html")).toHaveAttribute("lang", "ru");
  await expect(copied.locator("header, footer, .prose")).toHaveCount(0);
  await expect.poll(() => pixelsOf(copied.locator(".chart canvas").first(), "y")).toBeGreaterThan(100);
  expect(await copied.locator("html").evaluate((html) => html.scrollHeight - innerHeight)).toBe(0);
  await expect(peak(sample)).toHaveText("631");
  await expect(sample.locator(".headline")).toContainText(say("uk", "number-peak"));
  await expect(lost.getByRole("alert")).toHaveText(say("ru", "embed-no-figure"));

  const entries = await page.evaluate(() => history.length);
  await copied.locator(".slider [type=range]").first().fill("1.1");
  expectClose(Number(await peak(copied).getAttribute("value")), peakAt(1.1));
  expect(await page.evaluate(() => history.length)).toBe(entries);
  const [lesson] = await Promise.all([context.waitForEvent("page"), copied.getByRole("link").click()]);
  await built(lesson);
  await expect(lesson.locator('[data-step="four"] .slider [type=text]').first()).toHaveValue("1,1");
  host.stop();
});

test("only a hosted page gives an embed code, and a file says what to do instead @both", async ({ open, build }) => {
  const step = await open();
  await step.button("Embed").click();
  await expect(step.root.locator("textarea")).toHaveCount(build === "file" ? 0 : 1);
  await expect(step.root.getByText("Put this file on a web server")).toHaveCount(build === "file" ? 1 : 0);
});
