// The page, driven as a user would drive it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { launchChromium } from "../../scripts/browser/chromium.js";
import { hostSite } from "../../scripts/browser/static-host.js";
import { eventually, PATIENCE_MS } from "./eventually.js";

export { eventually };

/**
 * Runs in the page. The sets that each result on screen stands for, as text: what it drops, and then its atoms. One
 * with interchangeable formulas stands for several.
 */
export function setsShown(results) {
  const all = (selector, within) => (within ? [...within.querySelectorAll(selector)] : []);
  const nameOf = (member) => member.title || member.textContent;
  return results.map((result) => {
    const text = result.querySelector(".result-text");
    const choices = [
      ...all(".soft-formula", text).map((formula) => all(".member", formula).map(nameOf)),
      ...all('[aria-label="Dropped"] > li', result.matches(".result-card") && result).map((item) =>
        item.querySelector("select")
          ? all("option", item).map((option) => option.textContent.split(":")[0])
          : [nameOf(item.querySelector(".member"))],
      ),
    ];
    const atoms = all(".member:not(.soft-formula *)", text);
    if (atoms.some((atom) => atom.matches(".soft"))) return [atoms.map(nameOf).join(" ")];
    const sets = choices.reduce(
      (starts, choice) => starts.flatMap((start) => choice.map((name) => [...start, name])),
      [[]],
    );
    return sets.map((set) => `{${[...set.sort((a, b) => a - b || 0), ...atoms.map(nameOf)].join(", ")}}`);
  });
}

/** `page` may be a frame too. */
export function userOf(page) {
  const texts = async (selector) =>
    (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());
  const user = {
    page,
    texts,
    press: (name) => page.getByRole("button", { name, exact: true }).click(),
    tab: (name) => page.getByRole("tab", { name }).click(),
    choose: (group, name) =>
      page.getByRole("radiogroup", { name: group, exact: true }).getByRole("radio", { name, exact: true }).click(),
    sees: (selector, expected) =>
      eventually(async () =>
        expected instanceof RegExp
          ? assert.match((await texts(selector)).join("\n"), expected)
          : assert.deepEqual(await texts(selector), expected),
      ),
    status: (expected) => user.sees(".status", expected),
    sets: async (selector = ".result") => (await page.locator(selector).evaluateAll(setsShown)).flat(),
    rows: (expected) => eventually(async () => assert.deepEqual((await user.sets()).sort(), expected.toSorted())),
    /** In their order, each after its heading: "weight 3 {2, 3}". */
    headedRows: (expected) =>
      eventually(async () => {
        const headings = await page.locator(".result .row-heading").allTextContents();
        const sets = await user.sets('.result[aria-level="1"]');
        assert.deepEqual(
          sets.map((set, at) => `${headings[at]} ${set}`),
          expected,
        );
      }),
    /** Clicks the card or the row of this set. */
    chooseResult: (set, tree = "Results") =>
      eventually(async () => {
        const results = page.getByRole("tree", { name: tree, exact: true }).locator(".result");
        const at = (await results.evaluateAll(setsShown)).findIndex((sets) => sets.includes(set));
        assert.ok(at >= 0, `${set} is not listed`);
        await results.nth(at).click({ position: { x: 6, y: 6 } });
      }),
    async listApart() {
      await user.press("Limits");
      await user.choose("Interchangeable repairs", "apart");
      await page.keyboard.press("Escape");
      await user.sees(".repair-members select", []);
    },
    async limit(label, value) {
      await user.press("Limits");
      await page.getByLabel(label).fill(String(value));
      await page.keyboard.press("Enter");
      await page.keyboard.press("Escape");
    },
    /** In the panel under the text. */
    decide: (label, choice) =>
      page
        .locator(".panel")
        .getByRole("radiogroup", { name: `Decision on ${label}`, exact: true })
        .getByRole("radio", { name: choice })
        .click(),
    async example(name) {
      await user.press("Examples");
      await page.getByRole("button", { name }).click();
    },
    open: (...files) =>
      page.setInputFiles(
        "input[type=file]",
        files.map(([name, data]) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(data) })),
      ),
    async focusEditor() {
      await page.locator(".monaco-editor .view-lines").click();
      await page.keyboard.press("Control+End");
    },
    async typeAt(line, column, text) {
      await user.focusEditor();
      const moves = ["Control+Home", ...Array(line - 1).fill("ArrowDown"), ...Array(column - 1).fill("ArrowRight")];
      for (const key of moves) await page.keyboard.press(key);
      await page.keyboard.insertText(text);
    },
    async write(text) {
      await user.focusEditor();
      await page.keyboard.press("Control+A");
      await page.keyboard.insertText(text);
    },
    /** As if outside the editor. */
    paste: (text) =>
      page.evaluate((pasted) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", pasted);
        document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
      }, text),
    async download(action) {
      const [download] = await Promise.all([page.waitForEvent("download"), action()]);
      return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
    },
    exported: (item) => user.download(() => user.press("Export").then(() => user.press(item))),
    theoryText: async () => (await user.exported("The theory")).text,
  };
  return user;
}

let browser;
before(async () => {
  browser = await launchChromium();
});
after(() => browser.close());

/** Runs in the page. Most tests start from T1, as if it was what their first tab last showed, and not from the welcome. */
function startAtT1() {
  try {
    if (window === top && sessionStorage.length === 0) sessionStorage.setItem("circlet:open", "example:t1");
  } catch {
    // A blank page has no storage.
  }
}

/** A test with a new profile and a new host. It fails on an uncaught error, a breach of the policy, or a request to another origin. */
export function pageTest(name, options, body) {
  if (!body) return pageTest(name, {}, options);
  const { skip, base, visit = true, newcomer = false, ...contextOptions } = options;
  return test(name, { skip }, async (t) => {
    const host = await hostSite({ base });
    const context = await browser.newContext({
      viewport: { width: 1440, height: 900 },
      serviceWorkers: "block",
      reducedMotion: "reduce",
      ...contextOptions,
    });
    t.after(() => context.close().then(host.close));
    context.setDefaultTimeout(PATIENCE_MS);
    const faults = [];
    context.on("weberror", (error) => faults.push(error.error().stack));
    context.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    context.on(
      "request",
      (request) =>
        /^http/.test(request.url()) && !request.url().startsWith("http://127.0.0.1:") && faults.push(request.url()),
    );
    const newTab = async (url = host.url, prepare = undefined) => {
      const user = userOf(await context.newPage());
      if (prepare) await user.page.addInitScript(prepare);
      await user.page.goto(url);
      return user;
    };
    const user = visit ? await newTab(host.url, newcomer ? undefined : startAtT1) : undefined;
    await user?.status(newcomer ? /^2 minimal models/ : /^4 minimal models/);
    await body({ ...user, host, context, newTab });
    assert.deepEqual(faults, []);
  });
}

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
