// A first visit over a slow connection.
import { gzipSync } from "node:zlib";
import { launchChromium } from "../browser/chromium.js";
import { hostSite } from "../browser/static-host.js";
import { firstTransfer } from "../build/transfer.js";
import { figure, middleOf } from "./measure.js";

const BYTES_A_SECOND = 5e6 / 8;
const ROUND_TRIP_MS = 40;
const VISITS = 5;

/** @param {import("playwright-core").Browser} browser @param {string} url */
async function secondsToFirstRow(browser, url) {
  const context = await browser.newContext({ serviceWorkers: "block" });
  const page = await context.newPage();
  const throttle = { offline: false, latency: ROUND_TRIP_MS, downloadThroughput: BYTES_A_SECOND, uploadThroughput: -1 };
  await (await context.newCDPSession(page)).send("Network.emulateNetworkConditions", throttle);
  await page.goto(url, { waitUntil: "commit" });
  const shownAt = await page.waitForFunction(() => document.querySelector(".result") && performance.now());
  const seconds = Number(await shownAt.jsonValue()) / 1000;
  await context.close();
  return seconds;
}

export async function firstLoad() {
  const host = await hostSite({ headers: { "Content-Encoding": "gzip" } });
  const packed = new Map();
  host.change = (path, content) => {
    if (content !== null && !packed.has(path)) packed.set(path, gzipSync(content));
    return packed.get(path) ?? null;
  };
  const browser = await launchChromium();
  try {
    // Not counted: the host compresses its files for this one.
    await secondsToFirstRow(browser, host.url);
    const times = [];
    while (times.length < VISITS) times.push(await secondsToFirstRow(browser, host.url));
    console.log(
      `\nFirst results after ${figure(firstTransfer().bytes / 1000)} kB, and ${figure(middleOf(times))} s at 5 Mbit/s.`,
    );
  } finally {
    await browser.close();
    host.close();
  }
}
