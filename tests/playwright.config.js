import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "browser",
  outputDir: "../test-results",
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    actionTimeout: 30_000,
    // Nothing plays by itself, unless a test asks for motion.
    contextOptions: { reducedMotion: "reduce" },
    serviceWorkers: "block",
    viewport: { width: 1366, height: 768 },
    launchOptions: { executablePath: process.env.EPILAB_HEADLESS_SHELL ?? process.env.EPILAB_CHROMIUM },
  },
  projects: [
    { name: "site", use: { build: "site" } },
    { name: "file", use: { build: "file" }, grep: /@both/ },
  ],
});
