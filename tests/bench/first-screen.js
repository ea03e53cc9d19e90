/** On a slow link: when a lesson's text and still picture appear, and when its figure is live. */

import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { siteFile } from "../browser/fixtures.js";
import { hardware, round } from "./common.js";

const LINK = { offline: false, latency: 150, downloadThroughput: 400_000 / 8, uploadThroughput: 400_000 / 8 };
const PHONE = { viewport: { width: 390, height: 844 }, serviceWorkers: "block" };
/** The last has the largest picture. */
const PLACES = ["?lang=en", "?lang=en#/rigid", "?lang=ru#/quarantine/once", "?lang=uk#/chance/noise"];
const TYPES = { html: "text/html", js: "text/javascript", json: "application/json", wasm: "application/wasm" };

/** It compresses, as hosts of static files do. */
const server = createServer(async (request, response) => {
  const name = new URL(request.url, "http://localhost").pathname.slice(1) || "index.html";
  const body = await siteFile(name);
  response.writeHead(body ? 200 : 404, {
    "content-type": TYPES[name.split(".").pop()] ?? "application/octet-stream",
    "content-encoding": "gzip",
  });
  response.end(gzipSync(body ?? ""));
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));

/** Runs in a page before its own script. Notes the first frame in which each thing is in the step of the address. */
function watchFrames() {
  const step = location.hash.split("/")[2];
  const selectors = { text: ".prose p", picture: ".still .chart svg", live: "canvas[width]" };
  window.firstSeen = new Promise((resolve) => {
    const times = {};
    const look = () => {
      const root = document.querySelector(step ? `[data-step="${step}"]` : ".step");
      for (const [name, selector] of Object.entries(selectors)) {
        if (root?.querySelector(selector)) times[name] ??= performance.now();
      }
      if (times.live) resolve(times);
      else requestAnimationFrame(look);
    };
    look();
  });
}

const browser = await chromium.launch({ executablePath: process.env.EPILAB_CHROMIUM });
const rows = {};
for (const place of PLACES) {
  const page = await browser.newPage(PHONE);
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", LINK);
  await page.addInitScript(watchFrames);
  await page.goto(`http://127.0.0.1:${server.address().port}/${place}`);
  const { text, picture, live } = await page.evaluate(() => window.firstSeen);
  rows[place] = {
    "text, s": round(text / 1000),
    "picture, s": round(picture / 1000),
    "live, s": round(live / 1000),
    "picture ÷ live": round(Math.max(text, picture) / live),
  };
  await page.context().close();
}
console.log("At 400 kbit/s with 150 ms of latency, on a phone's screen, with nothing cached.");
console.table(rows);
console.log(`Chromium ${browser.version()} on ${hardware()}`);
await browser.close();
server.close();
