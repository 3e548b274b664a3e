// What is said about a list is true of that list.
import assert from "node:assert/strict";
import { pageTest } from "../support/page.js";

pageTest("a row and the line of common atoms above it always make a whole model", async (user) => {
  await user.write("minimize a* b*\nforall i in 1..40: a(i) | b(i)");
  await user.limit("Most results", 0);
  // In one turn of the page, so that all is of one drawing.
  const sizesShown = () =>
    user.page.evaluate(() => {
      const countIn = (set) =>
        (set?.querySelectorAll(".member").length ?? 0) + Number(/… (\d+) more/.exec(set?.textContent)?.[1] ?? 0);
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
  await user.sees(".common .hint", [`True in all ${count} results so far, and left out below:`]);
});

pageTest("with one witness each, a list is not called complete, and no varying atom common", async (user) => {
  await user.write("minimize a b\nvary y z\nc & (a | b) & (y | z)");
  await user.status(/^6 minimal models\. Complete/);
  await user.limit("Witnesses each", 1);
  await user.status(/^2 minimal models\. Every minimal set is listed\. Each shows only one way/);
  await user.sees(".common .member", ["c"]);
  assert.match((await user.exported("Results as CSV")).text, /\r\nincomplete,/);
});

pageTest("with all witnesses, a correction subset still counts once", async (user) => {
  await user.write("soft a\nsoft b\nsoft c\nsoft d\n~(a & b)\n~(c & d)\nsoft e\n~e\na -> x | y");
  await user.limit("Witnesses each", 0);
  await user.status(/^4 minimal correction subsets with 14 witnesses\. Complete/);
  await user.sees(".ranking li", ["5 4", "1 2", "2 2", "3 2", "4 2"]);
  await user.sees('[aria-label="Ranking"] .hint', /^A count over the 4 found/);
  await user.page.locator(".ranking button").nth(1).click();
  await user.sees(".filter-bar", /^2 with 1/);
});
