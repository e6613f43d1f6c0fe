// The built page in headless Chromium. PAGE is the page, AUTOMATA the program, and CHROMIUM the browser.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */

/** @param {string} name */
export const given = (name) => process.env[name] ?? assert.fail(`${name} is not set`);

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
});
after(() => browser.close());

/**
 * Opens the page for one test, which then fails on any request or any message in the console.
 * @param {import("node:test").TestContext} test
 * @param {string} hash
 * @param {import("playwright-core").BrowserContextOptions} options
 */
export async function visit(test, hash = "", options = {}) {
  const address = pathToFileURL(given("PAGE")).href;
  const page = await browser.newPage({ locale: "en-GB", offline: true, ...options });
  /** @type {string[]} */
  const complaints = [];
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("request", (request) => {
    if (request.url() !== address && !/^(data|blob):/.test(request.url())) complaints.push(request.url());
  });
  test.after(async () => {
    await page.close();
    assert.deepEqual(complaints, []);
  });
  await page.goto(address + hash);
  return settled(page);
}

/**
 * Waits until no job is running or about to.
 * @param {Page} page
 */
export async function settled(page) {
  await page.waitForSelector("#viewer[aria-busy=false]", { state: "attached" });
  return page;
}

/**
 * @param {string} command
 * @param {Record<string, string>} files
 */
export function link(command, files = {}) {
  const attached = Object.entries(files).map(([name, text]) => `&file=${name}:${encodeURIComponent(text)}`);
  return `#run=${encodeURIComponent(command)}${attached.join("")}`;
}

/**
 * @param {Page} page
 * @param {string} format
 */
export async function downloaded(page, format) {
  await page.selectOption("#format", format);
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  return readFileSync(await download.path());
}

/** @param {Page} page */
export const states = (page) => page.locator("#diagrams g.graph g.node > title").allTextContents();
