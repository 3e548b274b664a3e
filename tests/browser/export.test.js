import assert from "node:assert/strict";
import { chains } from "../../scripts/bench/families.js";
import { jsonLines } from "../support/command.js";
import { pageTest } from "../support/page.js";

pageTest("results export as CSV, JSON Lines and text, and say that they are complete", async (user) => {
  await user.open(["sheet.ccnf", 'p ccnf -\no 1 0\n1 0\nv 1 =SUM("A1")\n']);
  await user.status(/^1 minimal model/);
  assert.deepEqual(await user.exported("Results as CSV"), {
    name: "sheet-results.csv",
    text: '\uFEFFtype,size,set,atoms,note\r\nmodel,1,,"{=SUM(""A1"")}",\r\ncomplete,,,,"1 minimal model. Complete."\r\n',
  });
  assert.deepEqual(jsonLines((await user.exported("Results as JSON Lines")).text), [
    { type: "model", size: 1, atoms: ['=SUM("A1")'] },
    { type: "done", status: "complete", count: 1, sizeLimited: false },
  ]);
  assert.equal((await user.exported("Results as text")).text, 'size 1  {=SUM("A1")}\n1 minimal model. Complete.\n');
});

pageTest("a partial list and a partial run say so", async (user) => {
  await user.open(["many.cnf", chains(6, 6)]);
  await user.status(/^46,656/);
  await user.press("Limits");
  await user.page.getByLabel("Most results").fill("3");
  await user.page.keyboard.press("Enter");
  await user.status(/^3 minimal/);
  assert.match(
    (await user.exported("Results as CSV")).text,
    /\r\nincomplete,,,,"3 minimal correction subsets\. Stopped at the limit/,
  );
  assert.equal(jsonLines((await user.exported("Results as JSON Lines")).text).at(-1).status, "limit");
  await user.tab("Steps");
  await user.sees(".step-count", /of 30\d\+/);
  assert.match((await user.exported("Steps as Markdown")).text, /The run is not complete/);
});

pageTest("steps export as Markdown and LaTeX tables", async (user) => {
  await user.tab("Steps");
  await user.sees(".step-count", ["1 of 22"]);
  const markdown = (await user.exported("Steps as Markdown")).text.split("\n");
  assert.equal(markdown[2], "| 1 | {x0, x1, x2} | core {x0, x1, x2} | ¬x0 + ¬x1 + ¬x2 + y1 + y2 ≥ 2; y2 → y1 | 1 |");
  assert.deepEqual(markdown.slice(7), ["| 6 | {y1, y2} | empty core |  | 1 |", "", "The run is complete.", ""]);
  const latex = (await user.exported("Steps as LaTeX")).text;
  assert.ok(
    latex.includes(
      String.raw`core $\{x_{0}, x_{1}, x_{2}\}$ & $\neg x_{0} + \neg x_{1} + \neg x_{2} + y_{1} + y_{2} \geq 2$; $y_{2} \to y_{1}$ & 1 \\`,
    ),
  );
});

pageTest("each picture exports as an SVG file that stands alone", async (user) => {
  const expectPicture = async (title, label) => {
    const { text } = await user.download(() => user.press(`Save as SVG: ${title}`));
    const labels = await user.page.evaluate(
      (source) =>
        [...new DOMParser().parseFromString(source, "image/svg+xml").querySelectorAll("svg text")].map(
          (node) => node.textContent,
        ),
      text,
    );
    assert.ok(labels.includes(label), title);
    assert.match(text, /fill: ?rgb/);
    assert.doesNotMatch(text, /var\(/);
  };
  await user.page.waitForSelector(".plot svg");
  await expectPicture("Results by size", "4");
  await user.tab("Steps");
  await user.press("Next model");
  await expectPicture("Subsets of P", "x0 x1 x2");
  await expectPicture("Cores", "core 1");
});
