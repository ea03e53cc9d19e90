/** Drives WebKitGTK, which has Safari's engine, by the WebDriver protocol. Playwright drives only its own build of it. */

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "./fixtures.js";

const ELEMENT_KEY = "element-6066-11e4-a52e-4f735466cecf";

export const END_KEY = "\uE010";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts the browser on a screen of its own, lends it to `use`, and ends both. It takes no screenshots: they hang. */
export async function withWebKit(driverPath, use) {
  const port = await freePort();
  const screen = ["--auto-servernum", "--server-args=-screen 0 1366x900x24"];
  // In a process group of its own, so that one signal ends the screen, the driver and the browser.
  const driver = spawn("xvfb-run", [...screen, driverPath, `--port=${port}`], { detached: true, stdio: "ignore" });
  await once(driver, "spawn");

  async function send(method, path, parameters) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(parameters) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  try {
    await expect(() => send("GET", "/status")).toPass({ timeout: 30_000 });
    const { sessionId } = await send("POST", "/session", {
      capabilities: { alwaysMatch: { timeouts: { script: 60_000 } } },
    });
    const command = (path, parameters) => send("POST", `/session/${sessionId}/${path}`, parameters);
    await command("window/rect", { width: 1366, height: 900 });
    await use({
      goto: (url) => command("url", { url }),
      evaluate: (code, ...args) => command("execute/sync", { script: `return (${code})(...arguments)`, args }),
      async press(selector, text) {
        const element = await command("element", { using: "css selector", value: selector });
        await command(`element/${element[ELEMENT_KEY]}/value`, { text });
      },
    });
  } finally {
    if (driver.exitCode === null) process.kill(-driver.pid);
  }
}
