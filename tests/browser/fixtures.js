/** Opens the built page, and fails any test in which it logs an error or asks another host for something. */

import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { test as base, expect } from "@playwright/test";

export { expect };
export const inProject = (path) => new URL(`../../${path}`, import.meta.url);
export const reference = JSON.parse(readFileSync(inProject("tests/reference/values.json"), "utf8"));

const SUB_PATH = "/some/course/";
const TYPES = { html: "text/html", js: "text/javascript", json: "application/json", wasm: "application/wasm" };

export const siteFile = (name) => readFile(inProject(`dist/site/${name}`)).catch(() => undefined);

/** `read` gives a file's content by its name, or nothing. `headers` are added to every answer. */
export async function serve(read = siteFile, headers = {}) {
  const server = createServer(async (request, response) => {
    const name = request.url.split("?")[0].slice(SUB_PATH.length) || "index.html";
    const body = request.url.startsWith(SUB_PATH) && /^(\w+\/)*[\w.-]+$/.test(name) && (await read(name));
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[name.split(".").pop()] ?? "text/plain", ...headers });
    response.end(body || "");
  });
  const start = (port) => new Promise((resolve) => server.listen(port, "127.0.0.1", resolve));
  await start(0);
  const { port } = server.address();
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return { address: `http://127.0.0.1:${port}${SUB_PATH}`, stop, restart: () => start(port) };
}

/** For `addInitScript`. */
export function blockStorage() {
  Object.defineProperty(window, "localStorage", {
    get() {
      throw new DOMException("blocked", "SecurityError");
    },
  });
}

export const test = base.extend({
  build: ["site", { option: true, scope: "worker" }],
  address: [
    async ({ build }, use) => {
      if (build === "file") return use(inProject("dist/epilab.html").href);
      const server = await serve();
      await use(server.address);
      server.stop();
    },
    { scope: "worker" },
  ],
  /** Lets the page open a file that the test has saved. */
  allow: async ({ address }, use) => {
    const allowed = [address];
    await use(Object.assign((more) => allowed.push(more), { allowed }));
  },
  page: async ({ page, allow, build }, use) => {
    const faults = [];
    await page.context().setOffline(build === "file");
    page.on("console", (message) => {
      const isFault = ["error", "warning"].includes(message.type()) && !/blocked by Playwright/.test(message.text());
      if (isFault) faults.push(message.text());
    });
    page.on("pageerror", (error) => faults.push(String(error.stack)));
    page.on("request", (request) => {
      if (!allow.allowed.some((start) => request.url().startsWith(start)) && !/^(blob|data):/.test(request.url()))
        faults.push(request.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
  /** Loads the page afresh at an address such as `#/rigid/four`, and gives that step. */
  open: async ({ page, address }, use) => {
    await use(async (hash = "") => {
      await page.goto("about:blank");
      await page.goto(address + hash);
      await built(page);
      return stepOf(page, hash.split("/")[1] === "lab" ? undefined : hash.split("/")[2]);
    });
  },
});

/** Waits for all of a page but its exercises, which a lesson builds later, or when the reader comes near them. */
export const built = (page) =>
  page.locator("main:not([aria-busy], .returning) > article:not([aria-busy]), main.embedded > epi-figure").waitFor();

/** A figure keeps these behind **More**. */
const IN_MENU = /^(Lab|Table|Link|Embed|Pin|Crowd|Download as \w+)$/;

/** Clicking a tool opens the figure's menu first, if need be. */
function buttonIn(root, name) {
  const button = root.getByRole("button", { name, exact: true }).first();
  if (!IN_MENU.test(name)) return button;
  const more = root.locator("epi-figure:not(.still) .more").first();
  const click = button.click.bind(button);
  button.click = async (options) => {
    await more.or(button).first().waitFor();
    if ((await button.count()) === 0) await more.click();
    await click(options);
  };
  return button;
}

export function stepOf(page, id) {
  const root = id ? page.locator(`[data-step="${id}"]`) : page.locator(".step, .lab").first();
  const editor = root.locator(".cm-content").first();
  const number = (label) => root.locator(`[data-number="${label}"] data`);
  return {
    root,
    number,
    value: async (label) => Number(await number(label).getAttribute("value")),
    button: (name) => buttonIn(root, name),
    slider: (name) => root.locator(`.slider[data-name="${name}"] [type=range]`),
    field: (name) => root.locator(`.slider[data-name="${name}"] [type=text]`),
    hint: (name) => root.locator(`.slider[data-name="${name}"] .hint`),
    canvas: (index = 0) => root.locator(".chart canvas").nth(index),
    picture: (index = 0) =>
      root
        .locator(".chart canvas")
        .nth(index)
        .evaluate((canvas) => canvas.toDataURL()),
    message: root.locator(".message"),
    text: {
      fill: (text) => editor.fill(text),
      blur: () => editor.blur(),
      // The editor draws only the lines in sight, so the text is taken as copying would take it.
      read: async () => {
        await editor.press("ControlOrMeta+a");
        return editor.evaluate((element) => {
          const clipboardData = new DataTransfer();
          element.dispatchEvent(new ClipboardEvent("copy", { clipboardData, bubbles: true }));
          return clipboardData.getData("text/plain");
        });
      },
    },
  };
}

/** Puts a text in a step's editor and leaves it, so that the text is run at once. */
export async function write(step, text) {
  await step.text.fill(text);
  await step.text.blur();
}

export function expectClose(ours, expected, tolerance = 1e-6) {
  expect(Math.abs(ours / expected - 1), `${ours} against ${expected}`).toBeLessThan(tolerance);
}

/** How many of a canvas's pixels have the colour of a quantity. */
export function pixelsOf(canvas, quantity) {
  return canvas.evaluate((element, name) => {
    const probe = document.body.appendChild(document.createElement("i"));
    probe.style.color = `var(--${name})`;
    const wanted = getComputedStyle(probe).color.match(/\d+/g).map(Number);
    probe.remove();
    const copy = new OffscreenCanvas(element.width, element.height).getContext("2d");
    copy.drawImage(element, 0, 0);
    const { data } = copy.getImageData(0, 0, element.width, element.height);
    let count = 0;
    for (let i = 0; i < data.length; i += 4) count += wanted.every((part, j) => Math.abs(data[i + j] - part) < 12);
    return count;
  }, quantity);
}

export async function download(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFile(await file.path());
}
