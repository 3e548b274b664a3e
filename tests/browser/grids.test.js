import assert from "node:assert/strict";
import { eventually, pageTest } from "../support/page.js";

const descriptions = (user) =>
  user.page.locator(".grid-picture [role=img]").evaluateAll((all) => all.map((grid) => grid.ariaLabel));
const shows = (user, expected) => eventually(async () => assert.deepEqual(await descriptions(user), expected));
const count = (user, selector) => user.page.locator(selector).count();
const labels = (user, selector) => user.page.locator(`.grid ${selector}`).allTextContents();

pageTest("queens stand on a board that follows the keys and buttons, and is saved as SVG", async (user) => {
  const showsTheChosenRow = (position) =>
    eventually(async () => {
      assert.deepEqual(await user.texts(".position"), [position]);
      assert.deepEqual(
        await labels(user, ".cell:has(.queen) title"),
        (await user.sets("[aria-selected=true].result"))[0].slice(1, -1).split(", "),
      );
    });
  await user.example("Eight queens");
  await showsTheChosenRow("Result 1 of 92");
  assert.equal(await count(user, ".board .dark"), 1);
  await user.page.keyboard.press("ArrowDown");
  await showsTheChosenRow("Result 2 of 92");
  await user.press("Next result");
  await showsTheChosenRow("Result 3 of 92");
  await user.page.getByRole("tree").press("ArrowUp");
  await showsTheChosenRow("Result 2 of 92");
  const { name, text } = await user.download(() => user.press("Save as SVG: queen"));
  assert.equal(name, "queens-queen.svg");
  assert.equal(text.match(/>queen\(\d,\d\)</g).length, 8);
  assert.match(text, /Result 2 of 92/);
  assert.doesNotMatch(text, /var\(/);

  await user.example("Sudoku");
  await eventually(async () => assert.equal(await count(user, ".sudoku .cell.fact"), 24));
  assert.equal((await labels(user, ".cell text")).slice(0, 9).join(""), "175369284");
  assert.equal((await user.page.locator(".boxes").getAttribute("d")).match(/M/g).length, 9);
});

pageTest("grids keep the written order, paint colours, and tell a missing atom from a false one", async (user) => {
  await user.write(`let S = {zoe, red, al}
minimize *
hide secret*
p(al,10) & p(zoe,9) & ~p(zoe,-1) & secret(1,2) & one(1) & four(1,2,3,4)
p(red,1,x) & p(al,1,blue) & p(al,1,x)`);
  await shows(user, [
    "p/2, 2 by 3. Row zoe: 9. Row al: 10.",
    "p/3, 2 by 1. Row red: 1 has x. Row al: 1 has x and blue.",
  ]);
  assert.deepEqual(await labels(user, ".of-column"), ["-1", "9", "10", "1"]);
  const cellsOf = async (kind) =>
    (await user.page.locator(`path.${kind}`).first().getAttribute("d")).match(/M/g).length;
  assert.deepEqual([await cellsOf("vacant"), await cellsOf("absent")], [3, 3]);
  await user.sees(".grid-picture .legend", /no such atom/);
  assert.deepEqual(
    await user.page.locator(".painted rect").evaluateAll((all) => all.map((rect) => getComputedStyle(rect).fill)),
    ["rgb(201, 60, 60)", "rgb(47, 107, 198)"],
  );

  await user.write("minimize *\nforall i in 1..100: fits(i,i)\nforall i in 1..1000: huge(i,i)");
  await user.sees(".grid-picture .hint", /^It has 1,000 atoms, and is too large to draw/);
  assert.match((await descriptions(user)).join(), /^fits, 100 by 100\. Row 1: 1\..* Row 100: 100\.$/);
});

pageTest(
  "each card has its picture, a folded row shows its first witness, and a correction subset gets a model",
  async (user) => {
    await user.example("Colouring a map");
    await eventually(async () => assert.equal(new Set(await descriptions(user)).size, 4));
    const [first, ...others] = await descriptions(user);
    await user.page
      .getByRole("button", { name: /witnesses/ })
      .first()
      .click();
    await user.page.locator(".witness").nth(1).click();
    await eventually(async () => {
      const [now, ...rest] = await descriptions(user);
      assert.notEqual(now, first);
      assert.deepEqual(rest, others);
    });

    await user.write("minimize a*\nvary *\ncount(i in 1..12: a(i)) = 1\nq(1,1) | q(1,2)");
    await user.sees(".position", ["Row 1 of 12, witness 1 of 3"]);
    await user.press("Show its witnesses");
    await user.press("Next result");
    await user.sees(".position", ["Row 1 of 12, witness 2 of 3"]);

    await user.write("count(p in {bo, al}: on(p,mon,late)) = 1\nforall p in {bo, al}: soft off(p): ~on(p,mon,late)");
    await user.rows(["{off(bo)}", "{off(al)}"]);
    for (const [name, number] of [
      ["al", "2"],
      ["bo", "1"],
    ]) {
      await user.page.getByRole("combobox").selectOption(number);
      await shows(user, [`on, 2 by 1. Row ${name}: mon has late.`]);
    }
  },
);

pageTest("a repair's picture asks for one model, and for no proof that the repair is minimal", async (user) => {
  await user.page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    window.tasks = new Set();
    Worker.prototype.postMessage = function (message, ...rest) {
      window.tasks.add(message.request?.task?.type);
      postMessage.call(this, message, ...rest);
    };
  });
  await user.write(
    [
      "forall p in 1..5: soft seated(p): exists s in 1..4: sits(p,s)",
      "forall s in 1..4, p, q in 1..5 where p < q: ~(sits(p,s) & sits(q,s))",
    ].join("\n"),
  );
  await user.status(/^5 minimal correction subsets/);
  await user.page.locator(".grids[aria-busy=false] svg.grid").first().waitFor();
  const tasks = await user.page.evaluate(() => [...window.tasks]);
  assert.deepEqual([tasks.includes("satisfy"), tasks.includes("why-not")], [true, false]);
});
