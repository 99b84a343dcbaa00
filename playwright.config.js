import { defineConfig } from "@playwright/test";
import { launchOptions } from "./tests/browser/site.js";

export default defineConfig({
  testDir: "tests/browser",
  globalSetup: "./tests/browser/site.js",
  forbidOnly: true,
  reporter: "list",
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  projects: [{ name: "site" }, { name: "single file", testMatch: /(lessons|room|takeaway)\.spec/, use: { isSingleFile: true, offline: true } }],
  use: { launchOptions, viewport: { width: 1280, height: 720 } },
});
