import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { extname } from "node:path";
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

const HASHED_NAME = /epilab-\w{12}\.\w+/g;
const LOGIN_PAGE = "<!doctype html><html><body>Log in to use this network.</body></html>";

/** By extension, bytes that change a file's hash and not its meaning. The wasm is packed by xz, which allows zeros at its end. */
const PADDING = { ".js": "\n// next", ".json": "\n", ".bin": "\0\0\0\0" };

const hashOf = (content) => createHash("sha256").update(content).digest("hex");
const hashedFiles = async () => String(await siteFile("service-worker.js")).match(HASHED_NAME);
const wasmFile = async () => (await hashedFiles()).find((name) => name.endsWith(".bin"));

/** Reads a later build, in which all code and text have other names. */
async function nextBuild() {
  const files = new Map();
  const newNames = new Map();
  for (const name of await hashedFiles()) {
    const content = Buffer.concat([await siteFile(name), Buffer.from(PADDING[extname(name)] ?? "")]);
    newNames.set(name, `epilab-${hashOf(content).slice(0, 12)}${extname(name)}`);
    files.set(newNames.get(name), content);
  }
  const [, build] = /"build":"(\w+)"/.exec(await siteFile("index.html"));
  for (const name of ["index.html", "manifest.json", "service-worker.js"]) {
    const text = String(await siteFile(name)).replaceAll(build, "next-build");
    files.set(
      name,
      text.replace(HASHED_NAME, (old) => newNames.get(old)),
    );
  }
  return (name) => files.get(name) ?? (!newNames.has(name) && siteFile(name));
}

/** Opens an empty page beside the site's files, so that only the service worker asks for them. */
async function openEmptyPage(page, allow, read, headers) {
  const empty = '<link rel="icon" href="data:,">';
  const server = await serve((name) => (name === "empty.html" ? empty : read(name)), headers);
  allow(server.address);
  await page.goto(`${server.address}empty.html`);
  return server;
}

/** Resolves to "activated", or to "redundant" if the installation fails. */
const install = (page) =>
  page.evaluate(async () => {
    const { installing } = await navigator.serviceWorker.register("service-worker.js");
    while (!["activated", "redundant"].includes(installing.state)) {
      await new Promise((resolve) => installing.addEventListener("statechange", resolve, { once: true }));
    }
    return installing.state;
  });

const isCached = (page, name) => page.evaluate(async (file) => Boolean(await caches.match(file)), name);
const sizeFetched = (page, name) => page.evaluate(async (file) => (await (await fetch(file)).blob()).size, name);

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

  const script = page.locator("#script");
  const oldScript = await script.getAttribute("src");
  read = await nextBuild();
  await server.restart();
  await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
  await button(page, "Update").waitFor();
  await expect(script).toHaveAttribute("src", oldScript);
  server.stop();
  await button(page, "Update").click();
  await expect(script).not.toHaveAttribute("src", oldScript);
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

const DAMAGE = {
  "a login page in its place": () => LOGIN_PAGE,
  "an error in JSON in its place": () => '{"error":"not found"}',
  "its end cut off": (content) => content.subarray(0, -20),
};

for (const [damage, spoil] of Object.entries(DAMAGE)) {
  test(`a file with ${damage} is not kept, and the next try succeeds`, async ({ page, allow }) => {
    let damaged;
    const read = async (name) => (name === damaged ? spoil(await siteFile(name)) : siteFile(name));
    const server = await openEmptyPage(page, allow, read);
    for (damaged of ["index.html", "manifest.json", await wasmFile()]) {
      expect(await install(page), damaged).toBe("redundant");
      expect(await isCached(page, damaged), damaged).toBe(false);
    }
    damaged = undefined;
    expect(await install(page)).toBe("activated");
    server.stop();
    await page.goto(server.address);
    await built(page);
  });
}

test("a bad copy in the browser's HTTP cache is fetched again", async ({ page, allow }) => {
  const wasm = await wasmFile();
  let read = () => LOGIN_PAGE;
  const server = await openEmptyPage(page, allow, (name) => read(name), { "cache-control": "max-age=86400" });
  await sizeFetched(page, wasm);
  read = siteFile;
  expect(await sizeFetched(page, wasm)).toBe(LOGIN_PAGE.length);

  expect(await install(page)).toBe("activated");
  server.stop();
  expect(await sizeFetched(page, wasm)).toBe((await siteFile(wasm)).length);
});

test("of an earlier build's cache, a good copy is used and a bad one is fetched again", async ({ page, allow }) => {
  const bad = await wasmFile();
  const good = (await hashedFiles()).find((name) => name !== bad);
  const asked = [];
  const server = await openEmptyPage(page, allow, (name) => asked.push(name) && siteFile(name));
  await page.evaluate(
    async ({ address, good, bad, content }) => {
      const cache = await caches.open(`epilab ${address} earlier`);
      await cache.add(good);
      await cache.put(bad, new Response(content));
    },
    { address: server.address, good, bad, content: LOGIN_PAGE },
  );
  asked.length = 0;

  expect(await install(page)).toBe("activated");
  expect(asked).not.toContain(good);
  server.stop();
  expect(await sizeFetched(page, bad)).toBe((await siteFile(bad)).length);
});
