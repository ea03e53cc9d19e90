import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { blockStorage, built, expect, inProject, pixelsOf, serve, siteFile, test } from "./fixtures.js";
import { say } from "./languages.js";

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
  await page.addInitScript(blockStorage);
  await open();
  await page.getByRole("button", { name: "Dark" }).click();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("a browser without WebAssembly is told why nothing runs, in its language @both", async ({ page, address }) => {
  await page.addInitScript("delete window.WebAssembly");
  await page.goto(address);
  await expect(page.getByRole("alert")).toContainText("needs a browser with WebAssembly");
  await page.goto(`${address}?lang=uk`);
  await expect(page.getByRole("alert")).toHaveText(say("uk", "needs-browser"));
});

test("a script that the browser cannot read, or a part that does not arrive, is explained", async ({ context }) => {
  const { files } = JSON.parse(/<script id="index".*?>(.*?)<\/script>/.exec(await siteFile("index.html"))[1]);
  let replaced = {};
  const server = await serve((name) => (name in replaced ? replaced[name] : siteFile(name)));
  // This page is meant to log errors.
  const page = await context.newPage();
  for (const [part, content, words] of [
    ["script.js", "class { #later syntax }", say("en", "needs-browser")],
    ["script.js", undefined, say("en", "part-failed")],
    ["en.json", undefined, say("en", "part-failed")],
    ["core.xz", undefined, "HTTP 404"],
  ]) {
    replaced = { [files[part]]: content };
    await page.goto(server.address);
    await expect(page.getByRole("alert"), part).toContainText(words);
  }

  replaced = { [files["ru.json"]]: undefined, [files["en-page-soft.json"]]: undefined };
  await page.goto(server.address);
  await page.getByLabel("Language").selectOption("ru");
  await expect(page.locator("header .alert")).toHaveText(say("en", "part-failed"));
  await expect(page.getByLabel("Language")).toHaveValue("en");
  await page.locator('header [href="#/soft"]').click();
  await expect(page.getByRole("alert")).toHaveText(say("en", "part-failed"));
  replaced = {};
  await page.locator('header [href="#/soft"]').click();
  await expect(page.locator("h1")).toContainText("A soft model");
  server.stop();
});

test("the single file starts while a part that it needs has only half arrived", async ({ page, allow }) => {
  const html = readFileSync(inProject("dist/epilab.html"));
  const cut = html.indexOf('data-part="en-page-soft.json"') + 1000;
  let unfinished;
  const server = createServer((_, response) => {
    unfinished = response.writeHead(200, { "content-type": "text/html" });
    response.write(html.subarray(0, cut));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const address = `http://127.0.0.1:${server.address().port}/`;
  allow(address);

  await page.goto(`${address}#/soft`, { waitUntil: "commit" });
  await expect(page.locator(".masthead")).toBeVisible();
  unfinished.end(html.subarray(cut));
  await expect(page.locator("h1")).toContainText("A soft model");
  server.close();
  server.closeAllConnections();
});

test("the header shows all its links and controls, in every language and at every width", async ({ page, open }) => {
  await open("#/teach");
  const [header, opener] = [page.locator(".masthead"), page.locator(".masthead .opener")];
  for (const language of await header.locator("option").evaluateAll((all) => all.map(({ value }) => value))) {
    await header.locator("select").selectOption(language);
    await expect(page.locator("html")).toHaveAttribute("lang", language);
    await built(page);
    // The room is for a course of at least eleven lessons, on the one with the longest title.
    await header.locator("nav").evaluate((nav) => {
      const lessons = () => [...nav.querySelectorAll("a:not(.tool)")];
      while (lessons().length < 11) nav.prepend(lessons()[0].cloneNode(true));
      lessons().sort((a, b) => b.title.length - a.title.length)[0].ariaCurrent = "page";
      nav.parentElement.querySelector(".present").hidden = false;
    });
    for (const [width, height] of [
      [390, 844],
      [1248, 720],
      [1366, 768],
      [1920, 1080],
    ]) {
      await page.setViewportSize({ width, height });
      if (width === 390) await opener.click();
      const unreachable = await header.locator("a, button:not(.opener), select").evaluateAll((all) =>
        all.flatMap((element) => {
          const { left, right, top, bottom } = element.getBoundingClientRect();
          const hits = [left + 4, right - 4].map((x) => document.elementFromPoint(x, (top + bottom) / 2));
          return right - left >= 24 && hits.every((hit) => element.contains(hit)) ? [] : element.textContent;
        }),
      );
      expect(unreachable, `${language} at ${width}`).toEqual([]);
      await page.keyboard.press("Escape");
    }
  }
  await page.setViewportSize({ width: 390, height: 844 });
  await opener.click();
  await header.locator('[href="#/lab"]').click();
  await expect(page.locator(".lab")).toBeVisible();
  await expect(header.locator("nav")).toBeHidden();
});

test("the P key can be turned off, and never takes a letter from a text", async ({ page, open }) => {
  await open("#/soft/practice");
  await page.locator(".practice textarea").press("p");
  await expect(page.locator(".practice textarea")).toHaveValue("p");
  await page.getByLabel("The P key").uncheck();
  await page.keyboard.press("p");
  await expect(page.locator("html")).not.toHaveClass(/presenting/);
});
