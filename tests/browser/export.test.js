import assert from "node:assert/strict";
import { chains } from "../../scripts/bench/families.js";
import { jsonLines } from "../support/command.js";
import { eventually, pageTest } from "../support/page.js";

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
  await user.listApart();
  await user.press("Limits");
  await user.page.getByLabel("Number of results").fill("3");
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
  assert.ok(latex.includes(String.raw`$\neg$$x_{2}$ $+$ $y_{1}$ $+$ $y_{2}$ $\geq$ 2; $y_{2}$ $\to$ $y_{1}$} & 1 \\`));
});

/** The words in a saved picture, which must lie within its edges when it is opened by itself. */
async function savedPicture(user, title) {
  const { text } = await user.download(() => user.press(`Save as SVG: ${title}`));
  assert.match(text, /fill: ?rgb/);
  assert.doesNotMatch(text, /var\(/);
  const viewer = await user.context.newPage();
  await viewer.setContent(text);
  const { labels, cut } = await viewer.locator("svg").evaluate((svg) => {
    const edges = svg.getBoundingClientRect();
    const texts = [...svg.querySelectorAll("text")];
    const isCut = ({ left, right, bottom }) => left < edges.left || right > edges.right || bottom > edges.bottom;
    return {
      labels: texts.map(({ textContent }) => textContent.trim()),
      cut: texts.filter((label) => isCut(label.getBoundingClientRect())).length,
    };
  });
  await viewer.close();
  assert.equal(cut, 0);
  return labels.join(" ").replace(/\s/g, " ");
}

pageTest("each picture exports as an SVG file that explains itself", async (user) => {
  await user.write("minimize *\nforall i in 1..11: a(i) | a(i + 1)");
  await user.page.waitForSelector(".plot svg");
  assert.match(
    await savedPicture(user, "Results by size"),
    /^Results by size .*Across: the size.*28 minimal models\. Complete/,
  );
  await user.example("The paper's T1");
  await user.tab("Steps");
  await user.press("Next model");
  assert.match(
    await savedPicture(user, "Subsets of P"),
    /x0 x1 x2 minimal blocked has a model no model below the bound Fixed atoms that are true: none/,
  );
  assert.match(await savedPicture(user, "Cores"), /core 1 .*atom of P y atom core .*bold edge are in O/);

  const names = ["first", "second", "third", "fourth"].map((name) => `the_${name}_fault`);
  await user.write(`minimize ${names.join(" ")}\n(${names.join(" | ")}) & wet & ~dry`);
  await user.sees(".picture .hint", /A = the_first_fault/);
  assert.match(
    await savedPicture(user, "Subsets of P"),
    /D = the_third_fault Fixed atoms that are true: wet\. The others/,
  );
});

pageTest("a rota's exports have the rota that the page draws", async (user) => {
  await user.write(`forall d in {mon, tue}: count(p in {al, bo}: on(p,d)) = 1
forall p in {al, bo}: soft off(p): ~on(p,mon)
on(al,tue) <-> on(bo,mon)`);
  await user.listApart();
  const rotas = ["{on(al,mon), on(bo,tue)}", "{on(al,tue), on(bo,mon)}"];
  const drawn = () =>
    user.page
      .locator(".result-card")
      .evaluateAll((all) =>
        all.map((card) => `{${[...card.querySelectorAll(".cell title")].map((cell) => cell.textContent).join(", ")}}`),
      );
  await eventually(async () => assert.deepEqual((await drawn()).sort(), rotas));
  const lines = async (item) => (await user.exported(item)).text.split(/\r?\n/).sort();
  assert.deepEqual(
    (await lines("Results as CSV")).filter((line) => line.startsWith("mcs")),
    [`mcs,1,"{off(al)}","${rotas[0]}",`, `mcs,1,"{off(bo)}","${rotas[1]}",`],
  );
  assert.ok((await lines("Results as text")).includes(`size 1  {off(al)} with ${rotas[0]}`));
  assert.match((await lines("Results as JSON Lines")).join(), /"set":\[1\],"atoms":\["on\(al,mon\)","on\(bo,tue\)"\]/);
});

pageTest("a list that a limit on size or weight cut says so in every format", async (user) => {
  await user.write("minimize [2] a b c\na | b & c");
  for (const [label, value, key, words] of [
    ["Largest size", 1, "sizeLimited", "Complete up to that size"],
    ["Largest weight", 2, "weightLimited", "Complete up to that weight"],
  ]) {
    await user.limit("Largest size", "");
    await user.limit(label, value);
    await user.status(new RegExp(`^1 minimal.*${words}`));
    assert.match((await user.exported("Results as CSV")).text, new RegExp(`\\r\\nincomplete,.*${words}`));
    assert.match((await user.exported("Results as text")).text, new RegExp(words));
    assert.match((await user.exported("Results as JSON Lines")).text, new RegExp(`"${key}":true`));
  }
});
