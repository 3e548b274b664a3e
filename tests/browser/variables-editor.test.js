// Writing with variables: colours, completion, hover, rename and fixes.
import assert from "node:assert/strict";
import { eventually, PHONE, pageTest } from "../support/page.js";

const LOOKALIKES = [
  "let n = 2",
  "let S = {a, b}",
  "hide seen*",
  "minimize in where",
  "forall(x) & exists",
  "let = 1",
  "in | where",
  "count(a) | sum &",
  "  query",
  "forall x in S, i in 1..n",
  "  where i mod 2 = 0 & x not in {b}: soft seen(x,i)",
  "count(x in S: seen(x,n)) >= 1",
].join("\n");
const KEYWORDS = "let let hide minimize forall in in where mod not in soft count in".split(" ");

async function goTo({ page }, line, column) {
  await page.keyboard.press("Control+Home");
  for (let at = 1; at < line; at++) await page.keyboard.press("ArrowDown");
  for (let at = 1; at < column; at++) await page.keyboard.press("ArrowRight");
}

async function rename(user, line, column, name) {
  await user.focusEditor();
  await goTo(user, line, column);
  await user.page.keyboard.press("F2");
  await user.page.locator(".rename-input").fill(name);
  await user.page.keyboard.press("Enter");
}

pageTest("keywords are coloured only where they are keywords, and names by their kind", async (user) => {
  await user.write(LOOKALIKES);
  await user.sees(".view-lines .name-set", ["S", "S", "S"]);
  // Monaco draws neighbours of one colour, such as "not in", as one piece.
  await user.sees(".view-lines .mtkb", new RegExp(`^${KEYWORDS.join("\\s")}$`));
  await user.sees(".view-lines .name-value", ["n", "n", "n"]);
  await user.sees(".view-lines .atom.hide.name-variable", ["x", "i", "x"]);
  assert.equal(await user.page.locator(".role-gutter.hide").count(), 1);

  await user.write("forall x in {a}:");
  await user.page.keyboard.type("\np(x)");
  await user.sees(".view-lines .name-variable", ["x", "x"]);
  await user.page.keyboard.type("\nq");
  assert.equal(await user.theoryText(), "forall x in {a}:\n  p(x)\nq");
});

pageTest("a phone has the same colours, and says what the cursor is on", PHONE, async (user) => {
  const area = user.page.getByLabel("Theory text");
  await area.fill(LOOKALIKES);
  await user.sees(".plain-editor .name-set", ["S", "S", "S"]);
  await user.sees(".plain-editor .keyword", KEYWORDS);
  await goTo(user, 2, 5);
  await user.sees(".cursor-note", ["S is the set {a, b}."]);
});

pageTest("hover describes names, atoms and lines, and keeps the user's text as text", async (user) => {
  const lines = [
    "let n = 2 * 5",
    "let _S_ = {a, b}",
    "forall x in _S_: minimize p(x,1)",
    "forall x in _S_, i in 1..n, j in i..i: p(x, % `<img src=x> **",
    "  j)",
  ];
  await user.write(lines.join("\n"));
  await user.status(/^1 minimal model/);
  const expectHover = async (line, column, expected) => {
    await goTo(user, line, column);
    await user.page.keyboard.press("Control+K");
    await user.page.keyboard.press("Control+I");
    await user.sees(".monaco-hover:visible", expected);
    await user.page.keyboard.press("Escape");
  };
  await expectHover(1, 5, ["n is 10."]);
  await expectHover(2, 5, ["_S_ is the set {a, b}."]);
  await expectHover(3, 8, ["x ranges over {a, b}."]);
  await expectHover(4, 29, ["j is bound by j in i..i."]);
  await expectHover(3, 27, /^p\(x,1\) has 2 instances here. Each is minimised \(P\)\. /);
  await expectHover(4, 40, ["p(x, j) has 20 instances here. Each is minimised (P) or fixed (R)."]);
  await expectHover(4, 2, /^This line has 20 instances: p\(a,1\) % x = a, i = 1, j = 1 .* and 14 more$/);
});

pageTest("completion offers what is in scope, and predicates in place of their atoms", async (user) => {
  await user.write("let zSet = {zed}\nlet zn = 30\nforall zold in 1..zn: zap(zold)\n");
  await user.status(/^1 minimal model/);
  await user.page.keyboard.insertText("forall zx in zSet: (exists zy in zSet: a(zy)) | b(");
  await user.page.keyboard.type("z");
  await eventually(async () =>
    assert.deepEqual((await user.texts(".suggest-widget .label-name")).sort(), ["zSet", "zap", "zed", "zn", "zx"]),
  );
});

pageTest("rename keeps the meaning, or says why it cannot", async (user) => {
  const text = (x, set, p) =>
    `let ${set} = {a, b}\nminimize ${p}*\nforall ${x}, y in ${set}: ${p}(${x},y) | q(a)\nforall x in {}: ${p}(x,x)\nsoft p(1): ${p}(a,a)`;
  const becomes = (expected) => eventually(async () => assert.equal(await user.theoryText(), expected));
  await user.write(text("x", "S", "p"));
  await rename(user, 3, 8, "a");
  await user.sees(".monaco-editor-overlaymessage", /a already means something here/);
  await rename(user, 3, 8, "who");
  await becomes(text("who", "S", "p"));
  await rename(user, 1, 5, "People");
  await becomes(text("who", "People", "p"));
  await rename(user, 5, 12, "q");
  await user.sees(".monaco-editor-overlaymessage", /There already is a predicate q/);
  await rename(user, 5, 12, "likes");
  await becomes(text("who", "People", "likes"));
});

pageTest("a diagnostic's fix is a quick fix too", async (user) => {
  await user.write("bird(tweety)\nbird(X) -> flies(X)");
  await user.sees(".problems .fix-button", /forall X/);
  await goTo(user, 2, 6);
  await user.page.keyboard.press("Control+.");
  await user.sees(".action-widget", /forall X/);
  await user.page.keyboard.press("Enter");
  await eventually(async () => assert.equal(await user.theoryText(), "bird(tweety)\nforall X: bird(X) -> flies(X)"));
});

pageTest("answers name the instances of a query, and a repeated line is lit once", async (user) => {
  await user.write("minimize p*\np(1) & p(2)\nforall i in 1..200: query p(i)");
  await user.sees(".query-line", [
    "all Each of p(1), p(2) holds in all minimal models.",
    "none Each of p(3), p(4), p(5) and 195 more holds in no minimal model.",
  ]);
  await user.sees(".view-lines .answer", ["all: p(1); p(2)", "none: p(3); p(4); p(5); p(6); p(7) and 193 more"]);
  await user.press("and 195 more");
  await user.sees(".query-instances", /^p\(6\), .* p\(200\)$/);

  await user.write("forall i in 1..50: ~p(i)\nforall i in 1..50: soft p(i)\nsoft q & ~q");
  await user.status(/^1 minimal correction subset/);
  await goTo(user, 3, 7);
  await user.sees(".result .at-cursor, .filter-bar .member", /51/);
  await goTo(user, 2, 22);
  await user.sees(".result .at-cursor, .filter-bar .member", []);
  await user.page.getByRole("treeitem").first().click();
  await eventually(async () => assert.equal(await user.page.locator(".lit-choice").count(), 2));

  await user.write("minimize p*\nforall i in 1..2: ~p(i,a)\nexists i in 1..2: i > 1 & p(i,b) | p(i,a)");
  await user.rows(["{p(2,b)}"]);
  await user.page.getByRole("treeitem").first().click();
  await eventually(async () => assert.equal(await user.page.locator(".lit-choice").count(), 1));
});
