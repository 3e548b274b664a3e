// The page in Chromium: a million results, Stop, a repair, the first transfer, and three instances beside clingo-wasm.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { launchChromium } from "../browser/chromium.js";
import { hostSite } from "../browser/static-host.js";
import { inRoot } from "../setup/shell.js";
import { hopeless, pairs } from "./families.js";
import { counted, figure, row, scratchFile, table } from "./measure.js";
import { asLogicProgram, clausesIn, PRESETS } from "./rivals.js";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("playwright-core").Browser} Browser */

/** @param {Browser} browser @param {string} url @param {(page: Page) => Promise<void>} use */
async function inNewTab(browser, url, use) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
  const page = await context.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(url);
  await page.waitForSelector(".monaco-editor .view-line");
  await use(page);
  await context.close();
}

/** @param {Page} page @param {string} name */
const press = (page, name) => page.getByRole("button", { name }).first().click();

/** @param {Page} page */
async function listApart(page) {
  await press(page, "Limits");
  await page.getByRole("radio", { name: "apart" }).click();
  await page.keyboard.press("Escape");
}

/**
 * Opens a file, lists each result by itself, and waits until the status has this text. Gives the run's own time.
 * @param {Page} page @param {string} path @param {RegExp} ending
 */
async function runFile(page, path, ending) {
  await page.setInputFiles("input[type=file]", path);
  await page.locator(".file-bar", { hasText: basename(path) }).waitFor();
  await listApart(page);
  await page.waitForSelector(".stale-mark", { state: "detached" });
  await page.waitForFunction(
    (source) => new RegExp(source).test(document.querySelector(".status")?.textContent ?? ""),
    ending.source,
    { polling: 50 },
  );
  const status = await page.innerText(".status");
  const [, time, unit] = /([\d.]+) (m?s)$/.exec(status) ?? [];
  return {
    count: Number(/^[\d,]+/.exec(status)?.[0].replaceAll(",", "")),
    seconds: Number(time) / (unit === "ms" ? 1000 : 1),
  };
}

/** The peak resident memory of the largest renderer, its workers included. Linux only. @param {Browser} browser */
async function peakTabBytes(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const peaks = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]);
  return 1024 * Math.max(...peaks.map(Number));
}

/** Milliseconds from a click on Stop until the status says so. @param {Page} page */
function timeStop(page) {
  return page.evaluate(async () => {
    const start = performance.now();
    [...document.querySelectorAll("button")].find((button) => button.textContent?.trim() === "Stop")?.click();
    while (!document.querySelector(".status")?.textContent?.includes("Stopped"))
      await new Promise(requestAnimationFrame);
    return performance.now() - start;
  });
}

/** @param {Browser} browser @param {string} url @param {string} path */
function millionResults(browser, url, path) {
  return inNewTab(browser, url, async (page) => {
    // A task that delays this timer's next tick is at most as long as the gap.
    const gaps = await page.evaluateHandle(() => {
      const record = { longest: 0, last: performance.now() };
      setInterval(() => {
        if (document.querySelector(".status")?.textContent?.includes("so far") || record.longest > 0)
          record.longest = Math.max(record.longest, performance.now() - record.last);
        record.last = performance.now();
      }, 4);
      return record;
    });
    const { count, seconds } = await runFile(page, path, /at the limit/);
    await page.waitForTimeout(500);
    const longest = await gaps.evaluate((record) => record.longest);
    const peak = await peakTabBytes(browser);
    await page.getByRole("button", { name: "Run", exact: true }).click();
    await page.waitForFunction(() => /^[\d,]{5,} .*so far/.test(document.querySelector(".status")?.textContent ?? ""));
    const stop = await timeStop(page);
    const command = counted([path, `-n=${count}`]);
    row(basename(path), seconds, `${figure((100 * command.seconds) / seconds)}%`, longest, stop, peak / 2 ** 20);
  });
}

/** The longest task of each step, with a million results listed. @param {Browser} browser @param {string} url @param {string} path */
function repairSteps(browser, url, path) {
  return inNewTab(browser, url, async (page) => {
    await runFile(page, path, /at the limit/);
    const record = await page.evaluateHandle(() => {
      const tasks = { longest: 0 };
      new PerformanceObserver((list) => {
        for (const { duration } of list.getEntries()) tasks.longest = Math.max(tasks.longest, duration);
      }).observe({ type: "longtask" });
      return tasks;
    });
    /** @param {string} name @param {string} clicked @param {string} awaited */
    const step = async (name, clicked, awaited) => {
      await record.evaluate((tasks) => Object.assign(tasks, { longest: 0 }));
      const start = performance.now();
      await page.locator(clicked).first().click();
      await page.locator(awaited).first().waitFor();
      const seconds = (performance.now() - start) / 1000;
      await page.waitForTimeout(200);
      row(name, seconds, (await record.evaluate((tasks) => tasks.longest)) || "under 50");
    };
    table(`In ${basename(path)}`, "Time in seconds", "Longest task, ms");
    await step(
      "Keep a clause, to a million results",
      ".detail .keep input",
      ".status:has-text('decisions. Stopped at the limit')",
    );
    await step("Read a member's conflict", ".detail button.link", ".inferences li");
    await step("Back to the results", "#tab-results", ".shape .so-far");
    await step("Show the diff, and check it", ".detail button.primary", "dialog .answer");
    await step(
      "Apply it, and solve again",
      "dialog .toolbar button:not(.primary)",
      ".status:has-text('Already consistent')",
    );
  });
}

/** @param {Browser} browser @param {string} url @param {string[]} paths */
async function besideClingo(browser, url, paths) {
  const clingo = await hostSite({ folder: inRoot("node_modules/clingo-wasm/dist") });
  clingo.change = (path, content) =>
    path === "index.html"
      ? '<script type="module">import * as clingo from "./index.web.js"; window.clingo = clingo;</script>'
      : content;
  table("Instance", "MCSes", "Circlet's page, s", "clingo-wasm, s");
  for (const path of paths) {
    let ours = { count: 0, seconds: 0 };
    await inNewTab(browser, url, async (page) => {
      ours = await runFile(page, path, /Complete/);
    });
    const page = await browser.newPage();
    await page.goto(clingo.url);
    const program = asLogicProgram(clausesIn(path));
    const theirs = await page.evaluate(
      async ({ program, presets }) => {
        const solver = Reflect.get(window, "clingo");
        await solver.run("a.");
        const runs = [];
        for (const options of presets) {
          const start = performance.now();
          const result = await solver.run(program, 0, [...options, "--quiet=2"]);
          runs.push({ count: result.Models?.Number, seconds: (performance.now() - start) / 1000 });
        }
        return runs.reduce((best, run) => (run.seconds < best.seconds ? run : best));
      },
      { program, presets: PRESETS },
    );
    await page.close();
    if (theirs.count !== ours.count) throw new Error(`${path}: ${ours.count} results, but clingo has ${theirs.count}`);
    row(basename(path), String(ours.count), ours.seconds, theirs.seconds);
  }
  clingo.close();
}

/**
 * @param {string[]} streams files with over a million results
 * @param {string[]} finite files to finish
 * @param {string[]} large files with over a million results, to repair
 */
export async function browserCosts(streams, finite, large) {
  const host = await hostSite();
  const browser = await launchChromium();
  try {
    table(
      "A million results of",
      "Time in seconds",
      "Speed beside counting",
      "Longest task, ms",
      "Stop, ms",
      "Peak of the tab, MB",
    );
    for (const path of [scratchFile("pairs-5.wcnf", pairs(5)), ...streams])
      await millionResults(browser, host.url, path);
    await inNewTab(browser, host.url, async (page) => {
      await runFile(page, scratchFile("hopeless.cnf", hopeless()), /so far.* [1-9]\.\d s/);
      console.log(`\nStop within a hard SAT call: ${figure(await timeStop(page))} ms.`);
    });
    for (const path of large) await repairSteps(browser, host.url, path);
    await besideClingo(browser, host.url, finite);
  } finally {
    await browser.close();
    host.close();
  }
}
