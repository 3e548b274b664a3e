import assert from "node:assert/strict";
import { firstTransfer } from "../../scripts/build/transfer.js";
import { pageTest } from "../support/page.js";

const BUDGET_BYTES = 550_000;

/** Runs in the page. */
function noteTimeOfFirstRow() {
  new MutationObserver(() => {
    if (document.querySelector(".result")) window.firstRowAt ??= performance.now();
  }).observe(document, { childList: true, subtree: true });
}

pageTest("the first results take at most 550 kB, gzipped", { visit: false }, async ({ host, newTab }) => {
  const { files, bytes } = firstTransfer();
  assert.ok(bytes <= BUDGET_BYTES, `${bytes} bytes: ${JSON.stringify([...files])}`);

  const user = await newTab(host.url, noteTimeOfFirstRow);
  await user.rows(["{rain, wet}", "{sprinkler, wet}"]);
  await user.page.waitForSelector(".monaco-editor");
  const asked = await user.page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .filter(({ startTime }) => startTime < window.firstRowAt)
      .map(({ name }) => new URL(name).pathname.slice(1)),
  );
  assert.ok(asked.some((path) => path.endsWith(".wasm")));
  assert.deepEqual(
    asked.filter((path) => !files.has(path)),
    [],
  );
});

pageTest("a part that cannot be fetched says so, and the rest works", { visit: false }, async ({ host, newTab }) => {
  host.change = (path, content) => (path.includes("explain-tab") ? null : content);
  const user = await newTab();
  await user.status(/^2 minimal models/);
  await user.tab("Explain");
  await user.sees("#panel", /This part of the page could not be loaded/);
  await user.tab("Steps");
  await user.sees(".step-count", /^1 of \d+$/);
});
