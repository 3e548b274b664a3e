import assert from "node:assert/strict";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { range } from "../../scripts/bench/families.js";
import { hostSite } from "../../scripts/browser/static-host.js";
import { firefoxPath } from "../../scripts/setup/system-packages.js";
import { BZIP2_KINDS, GZIP_KINDS, XZ_KINDS } from "../support/archives.js";
import { scratchFile } from "../support/command.js";
import { pageTest } from "../support/page.js";

const FILLER = `c ${"filler ".repeat(20)}\n`.repeat(500);

/** Each file has another number of correction subsets, so that one's answer is never taken for the next one's. */
const FILES = Object.entries({ ...GZIP_KINDS, ...XZ_KINDS, ...BZIP2_KINDS }).map(([kind, compress], index) => {
  const units = range(index + 10).map((variable) => `${variable} 0\n`);
  const notAll = range(units.length).map((variable) => `-${variable} `);
  const text = `p cnf ${units.length} ${units.length + 1}\n${units.join("")}${FILLER}${notAll.join("")}0\n`;
  return {
    kind,
    data: compress(Buffer.from(text)),
    status: `${units.length + 1} minimal correction subsets. Complete.`,
  };
});
const CUT = FILES[0].data.subarray(0, -3);

pageTest("Chromium reads every kind of gzip, xz and bzip2, and refuses a cut one", async ({ open, status, page }) => {
  for (const file of FILES) {
    await open([file.kind, file.data]);
    await status(new RegExp(`^${file.status}`));
  }
  await open(["cut.gz", CUT]);
  await page.getByText("damaged or cut short").waitFor();
});

test("Firefox reads every kind of gzip, xz and bzip2, and refuses a cut one", async (t) => {
  const host = await hostSite();
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: firefoxPath() });
  t.after(() => browser.close().then(host.close));
  const page = await browser.newPage();
  const sees = (text) => page.waitForSelector(`::-p-text(${JSON.stringify(text)})`);
  const open = async (name, data) => (await page.$("input[type=file]")).uploadFile(scratchFile(name, data));

  await page.goto(host.url);
  await sees("2 minimal models. Complete.");
  for (const { kind, data, status } of FILES) {
    await open(kind, data);
    await assert.doesNotReject(sees(status), kind);
  }
  await open("cut.gz", CUT);
  await sees("damaged or cut short");
});
