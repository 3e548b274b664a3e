import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import puppeteer from "puppeteer-core";
import { chains, hopeless } from "../../scripts/bench/families.js";
import { hostSite } from "../../scripts/browser/static-host.js";
import { firefoxPath } from "../../scripts/setup/system-packages.js";
import { scratchFile } from "../support/command.js";

test("the main flow in Firefox: solve, edit, change a role, step, open a file, stop", async (t) => {
  const host = await hostSite();
  // Headless Firefox reports no pointer at all; a desktop has a mouse.
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: firefoxPath(),
    defaultViewport: { width: 1440, height: 900 },
    extraPrefsFirefox: { "ui.primaryPointerCapabilities": 6 },
  });
  t.after(() => browser.close().then(host.close));
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  const sees = (selector, text) => page.waitForSelector(`${selector}::-p-text(${JSON.stringify(text)})`);
  const press = (text) => page.locator(`button::-p-text(${text})`).click();
  const open = async (name, data) => (await page.$("input[type=file]")).uploadFile(scratchFile(name, data));

  await page.goto(host.url);
  await sees(".status-words", "2 minimal models. Complete.");
  await press("Examples");
  await press('"The paper\'s T1"');
  await sees(".status-words", "4 minimal models. Complete.");
  await page.locator(".monaco-editor .view-line:last-child").click();
  await page.keyboard.type("r -> x0 & x1 & x2 ");
  await sees(".status-words", "8 minimal models. Complete.");
  await page.locator("[aria-label='Role of r'] .vary input").click();
  await sees(".status-words", "4 minimal models. Complete.");

  await press("Step through");
  await press("Next core");
  await sees(".narration p", "x0, x1 and x2 cannot all be false");
  await press("Results");
  await open("chains.cnf.gz", gzipSync(chains(4, 10)));
  await sees(".status-words", "10,000 minimal correction subsets. Complete.");
  await open("hard.cnf", hopeless());
  await sees(".status-words", "Searching");
  await press("Stop");
  await sees(".status-words", "Stopped");
  assert.deepEqual(errors, []);
});
