import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { answer, button, questionOf } from "./classroom.js";
import { built, download, expect, expectClose, reference, serve, siteFile, stepOf, test } from "./fixtures.js";
import { changeLanguage } from "./languages.js";

// Only the whole browser judges whether a site can be installed.
test.use({
  serviceWorkers: "allow",
  channel: "chromium",
  launchOptions: { executablePath: process.env.EPILAB_CHROMIUM },
});

/** A later build, in which every file has another name. */
async function nextBuildFile(name) {
  if (name.startsWith("epilab-")) return name.startsWith("epilab-next") && siteFile(name.replace("next", ""));
  const [, build] = /"build":"(\w+)"/.exec(await siteFile("index.html"));
  return String(await siteFile(name))
    .replaceAll(build, "next")
    .replace(/epilab-(?=\w{12}\.)/g, "epilab-next");
}

test("the site works with its server stopped, and takes an update with answers intact", async ({
  page,
  context,
  allow,
}, info) => {
  let read = siteFile;
  const server = await serve((name) => read(name));
  allow(server.address);
  await page.goto(server.address);
  await expect(page.locator("footer")).toContainText("also opens without a network");
  const session = await context.newCDPSession(page);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
  await expect(page.locator(".update")).toBeEmpty();

  server.stop();
  await page.reload();
  await built(page);
  const path = info.outputPath("epilab.html");
  writeFileSync(path, await download(page, button(page, "Download as one file")));
  await page.locator('.masthead [href="#/rigid"]').click();
  const four = stepOf(page, "four");
  await four.slider("k").fill("5");
  expectClose(await four.value("number-peak"), reference.rigid.find(({ k }) => k === 5).peak);
  await page.locator(".practice").scrollIntoViewIfNeeded();
  await answer(page, "crowd-limit", "640");
  const other = await context.newPage();
  await other.goto(`${server.address}?lang=ru`);
  await built(other);

  read = nextBuildFile;
  await server.restart();
  await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
  const script = page.locator("#script");
  await button(page, "Update").waitFor();
  await expect(script).not.toHaveAttribute("src", /next/);
  server.stop();
  await button(page, "Update").click();
  await expect(script).toHaveAttribute("src", /next/);
  await built(page);
  await expect(questionOf(page, "crowd-limit").locator(".answer input")).toHaveValue("640");
  await expect(questionOf(page, "crowd-limit").locator(".answer input")).toBeInViewport();
  await expect(four.field("k")).toHaveValue("5");
  await expect(page.locator(".update")).toBeEmpty();

  // The other tab is still of the old build, whose laboratory and worker it has not yet loaded.
  await other.evaluate(() => location.assign("#/lab/sir"));
  await expect(stepOf(other).number("r0")).toHaveText(/^[12],/);
  await expect(other.locator(".update button")).toHaveCount(2);
  const kept = () => page.evaluate(async () => (await caches.keys()).length);
  expect(await kept()).toBe(2);
  await other.close();
  await page.goto(server.address);
  await expect.poll(kept).toBe(1);

  allow(pathToFileURL(path).href);
  await page.goto(`${pathToFileURL(path).href}#/lab/sir`);
  await changeLanguage(page, "uk");
  await expect(stepOf(page).number("r0")).toHaveText(/^[12],/);
});
