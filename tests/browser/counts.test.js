// What is said about a list is true of that list.
import assert from "node:assert/strict";
import { pageTest } from "../support/page.js";

pageTest("a row and the line of common atoms above it always make a whole model", async (user) => {
  await user.write("minimize a* b*\nforall i in 1..40: a(i) | b(i)");
  await user.limit("Number of results", 0);
  // In one turn of the page, so that all is of one drawing.
  const sizesShown = () =>
    user.page.evaluate(() => {
      const countIn = (set) =>
        (set?.querySelectorAll(".member").length ?? 0) +
        [...(set?.textContent ?? "").matchAll(/…\s(\d+)\smore/g)].reduce((sum, [, more]) => sum + Number(more), 0);
      const common = countIn(document.querySelector(".common .set"));
      return [...new Set([...document.querySelectorAll(".row-members")].map((row) => common + countIn(row)))];
    });
  for (const count of [/^[\d,]{4,} minimal/, /^[\d,]{6,} minimal/]) {
    await user.status(count);
    assert.deepEqual(await sizesShown(), [40]);
  }
  await user.press("Stop");
  await user.status(/Stopped/);
  assert.deepEqual(await sizesShown(), [40]);
  const [count] = /^[\d,]+/.exec((await user.texts(".status"))[0]);
  await user.sees(".common .hint", [`True in all ${count} results so far, and so not repeated below:`]);
});

pageTest("with one witness each, a list is not called complete, and no varying atom common", async (user) => {
  await user.write("minimize a b\nvary y z\n(a | b) & (y | z)\nforall i in 1..9: c(i)");
  await user.status(/^6 minimal models\. Complete/);
  await user.limit("Witnesses each", 1);
  await user.status(/^2 minimal models\. Every minimal set is listed\. Each shows only one way/);
  await user.sees(".common .set", /^\{c\(1\), .* … 3 more\}$/);
  assert.match((await user.exported("Results as CSV")).text, /\r\nincomplete,/);
});

pageTest("with all witnesses, a correction subset still counts once", async (user) => {
  await user.write("forall i in 1..8: soft p(i)\nforall i in 1..4: ~(p(i) & p(i + 4))\nsoft e\n~e\np(1) -> x | y");
  await user.limit("Witnesses each", 0);
  await user.status(/^16 minimal correction subsets with 56 witnesses\. Complete/);
  await user.sees(".ranking li:nth-child(-n + 3)", ["9 e 16", "1 p(1) 8", "2 p(2) 8"]);
  await user.sees('[aria-label="Ranking"] .hint', /^How many of the 16 repairs drop each formula/);
  await user.page.locator(".ranking button").nth(1).click();
  await user.sees(".filter-bar", /^8 with 1/);
});
