import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { chains, hopeless, hopelessQuery, randomThreeSat } from "../../scripts/bench/families.js";
import { xz } from "../support/command.js";
import { eventually, pageTest } from "../support/page.js";

const CNF = "c 1 Gold\np cnf 2 4\n1 0\n-1 2 0\n-2 0\n-1 -2 0\n";

pageTest("it opens on T1, solved, and a click on a role folds witnesses", async (user) => {
  await user.status(/^4 minimal models\. Complete\./);
  await user.rows(["{x0}", "{x0, b}", "{x1, a}", "{x2, a, b}"]);
  await user.choose("Role of a", "vary");
  await user.choose("Role of b", "vary");
  await user.rows(["{x0}", "{x1, a}", "{x2, a, b}"]);
  await user.page.getByText("2 witnesses").click();
  await user.rows(["{x0}", "{x0}", "{x0, b}", "{x1, a}", "{x2, a, b}"]);
});

pageTest("results and source are linked both ways", async (user) => {
  await user.page.waitForSelector(".monaco-editor .atom");
  await user.chooseResult("{x1, a}");
  await eventually(async () => assert.equal(await user.page.locator(".lit-choice").count(), 5));
  await user.page.locator(".monaco-editor .atom", { hasText: "x2" }).first().click();
  await user.sees(".result .at-cursor", ["x2"]);
});

pageTest("each kind of answer has its own words", async (user) => {
  for (const [text, words] of [
    ["minimize a\na & ~a", /^No models/],
    ["soft a", /^Already consistent/],
    ["false\nsoft a", /hard formulas conflict/],
  ]) {
    await user.write(text);
    await user.status(words);
  }
});

pageTest("a file comes by the picker, a drop or a paste, and a clause can be made hard", async (user) => {
  for (const file of [
    ["a.cnf.gz", gzipSync(CNF)],
    ["b.cnf.xz", xz(CNF)],
    ["c.txt", Buffer.from(`\uFEFF${CNF}`, "utf16le")],
  ]) {
    await user.open(file);
    await user.sees(".file-name", [file[0].replace(/\..z$/, "")]);
    await user.rows(["{1}", "{2}", "{3, 4}"]);
  }
  await user.listApart();
  await user.chooseResult("{2}");
  await user.sees(".repair-member", ["2 ¬Gold ∨ x2"]);
  await user.choose("clause 1", "hard");
  await user.rows(["{2}", "{3, 4}"]);

  await user.page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["minimize dropped\ndropped"], "dropped.circ"));
    document.querySelector(".editor").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await user.rows(["{dropped}"]);
  await user.page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "h 1 0\r\n5 −1 0");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await user.rows(["{1}"]);
});

pageTest("pause, resume and stop work within a hard SAT call, and any order is offered", async (user) => {
  await user.open(["hard.cnf", hopeless()]);
  await user.status(/so far\. Searching/);
  await user.press("Pause");
  await user.status(/Paused/);
  const held = await user.texts(".status");
  await user.page.waitForTimeout(400);
  assert.deepEqual(await user.texts(".status"), held);
  await user.press("Resume");
  await user.press("Search in any order");
  await user.sees(".offer", []);
  await user.press("Stop");
  await user.status(/Stopped; there may be more/);
});

pageTest(
  "while a size is slow to prove, results found ahead show apart, without those that are listed",
  async (user) => {
    // Dropping the first clause satisfies all the others. Every other correction subset is large, and slow to prove.
    const clauses = randomThreeSat(100, 1200)
      .replace(/^p.*\n/, "")
      .replaceAll(" 0\n", " 101 0\n");
    await user.open(["slow.cnf", `p cnf 101 1201\n-101 0\n${clauses}`]);
    await user.sees(".results-ahead strong", /^[\d,]+ found out of order: smaller ones may exist\.$/);
    await user.press("Stop");
    await user.status(/^1 minimal correction subset\. Stopped; there may be more/);
    const ahead = user.page.getByRole("tree", { name: "Results found ahead" });
    const first = ahead.getByRole("treeitem").first();
    const size = Number(/^size (\d+)/.exec(await first.innerText())[1]);
    assert.ok(size > 1);
    await first.click();
    await user.page.getByRole("button", { name: "Why is it minimal?" }).waitFor();
    assert.equal(await user.page.locator("[aria-selected=true][data-row]").count(), 1);
  },
);

pageTest("a hard query shows its progress, and holds back neither the results nor earlier answers", async (user) => {
  await user.open(["query.circ", hopelessQuery()]);
  await user.status(/^2 minimal correction subsets\. Complete/);
  await user.sees(".query-line .answer", ["some", "open"]);
  await user.sees(".open-query", /is being worked on: [1-9]\d*\.\d s so far\.$/);
  await user.press("Pause");
  await user.sees(".open-query", /is paused/);
  await user.press("Stop");
  await user.sees(".open-query", /was not answered before the run stopped\.$/);
  await user.status(/Complete/);
});

pageTest("a million rows are all within reach of the keyboard, and limits apply", async (user) => {
  await user.open(["many.cnf", chains(7, 8)]);
  await user.status(/^2,097,152 minimal correction subsets\. Complete\. They are listed as 1 group/);
  await user.listApart();
  await user.status(
    /^1,000,000 minimal correction subsets\. Stopped at the limit; there may be more\. All of size 6 or less are found/,
  );
  await eventually(async () => {
    await user.page.getByRole("tree").press("End");
    assert.equal(
      await user.page.locator("[aria-selected=true][data-row]").getAttribute("data-row", { timeout: 500 }),
      "999999",
    );
  });
  await eventually(async () => {
    const [row, list] = [
      await user.page.locator("[data-row='999999']").boundingBox(),
      await user.page.getByRole("tree").boundingBox(),
    ];
    assert.ok(row.y >= list.y && row.y + row.height <= list.y + list.height + 4);
  });
  await user.press("Limits");
  await user.page.getByLabel("Number of results").fill("5");
  await user.page.keyboard.press("Enter");
  await user.status(/^5 minimal correction subsets\. Stopped at the limit/);
});

pageTest("a file too large to edit opens read-only, and runs", async (user) => {
  await user.open(["large.cnf", `p cnf 2 150002\n1 0\n-1 0\n${"2 2 2 0\n".repeat(150_000)}`]);
  await user.status(/^2 minimal correction subsets\. Complete/);
  await user.sees(".file-bar", /read-only/);
});

pageTest("a role line has its letter beside it, and no set has one inside", async (user) => {
  const marks = (selector) =>
    user.page
      .locator(selector)
      .evaluateAll((all) => [...new Set(all.map((member) => getComputedStyle(member, "::before").content))].sort());
  await user.write("minimize a b\nvary flies\nfix bird\na & flies & bird | b & ~flies & ~bird");
  await user.sees(".row-members", /^\{a\} also true: bird, flies$/m);
  await eventually(async () => assert.match((await marks(".role-gutter")).join(), /^"P".*"R".*"Z"/));
  assert.deepEqual(await marks(".member"), ["none"]);
});

pageTest("many atoms that every result has are said once, and exports keep them", async (user) => {
  await user.write("minimize a b c\nvary *\na + b + c >= 2\nforall i in 1..9: f(i)");
  await user.rows(["{a, b}", "{a, c}", "{b, c}"]);
  await user.sees(".common", /^True in all 3 results, and so not repeated below: \{f\(1\), .* … 3 more\}/);
  await user.press("Show all 9");
  await user.sees(".common .set", /f\(8\), f\(9\)\}$/);
  assert.match((await user.exported("Results as text")).text, /\{a, b, f\(1\), /);

  await user.limit("Number of results", 2);
  await user.sees(".common", /^True in both results so far/);
  await user.limit("Number of results", 1);
  await user.sees(".row-members", /^\{[ab], [bc]\} also true: f\(1\), /);
  await user.sees(".common", []);
});
