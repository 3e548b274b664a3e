import assert from "node:assert/strict";
import { eventually, pageTest } from "../support/page.js";

const litLines = (user, tone, count) =>
  eventually(async () => assert.equal(await user.page.locator(`.lit-${tone}`).count(), count));

pageTest("a query's answer stands beside its line, and follows the roles", async (user) => {
  await user.example("Tweety");
  await user.choose("Role of flies(tweety)", "fix");
  await user.sees(".monaco-editor .answer", ["some: flies(tweety)"]);
  await user.tab("Explain");
  await user.sees(".query .example", [
    "Example: nothing minimised is true; also true: bird(tweety), flies(tweety)",
    "Counterexample: {ab(tweety)} also true: bird(tweety)",
  ]);
  await user.choose("Role of flies(tweety)", "vary");
  await user.sees(".monaco-editor .answer", ["all: flies(tweety)"]);
});

pageTest("a guess breaks a line, is minimal, or is beaten", async (user) => {
  await user.tab("Explain");
  await user.sees(".verdict", /breaks this line\. line \d+ a \| x0$/);
  await user.choose("Guess for x0", "true");
  await user.sees(".verdict", /It is minimal\..*Take away x0, and this line fails: line \d+ a \| x0$/);
  await user.choose("Guess for x1", "true");
  await user.sees(".verdict", /a smaller one beats it\. size 2 \{x0, x1\} size 1 \{x0\}/);
  await user.sees(".verdict .lost", ["x1"]);
});

pageTest("a node of the lattice is a guess", async (user) => {
  await user.tab("Steps");
  await user.page.getByRole("button", { name: "{x0, x1, x2}" }).click();
  await user.sees(".verdict", /beats it\. size 3/);
});

pageTest("repairs stand beside conflicts, and each member of a repair has its reason", async (user) => {
  await user.example("Configuring a bicycle");
  await user.chooseResult("{looks, no_fuss}");
  await user.press("Why is it minimal?");
  await user.sees(".necessity p", [
    "Keep looks, and these lines cannot all hold:",
    "Keep no_fuss, and these lines cannot all hold:",
  ]);
  await user.sees(
    ".side-by-side",
    /7 minimal correction subsets\. Complete.*5 minimal unsatisfiable subsets\. Complete/,
  );
  await user.chooseResult("{commute, stairs, looks}", "Conflicts");
  // With the two hard lines that take part.
  await litLines(user, "conflict", 5);
});

pageTest("a theory with no models shows the lines that conflict", async (user) => {
  await user.example("A theory with no models");
  await user.press("Show the lines that conflict");
  await user.sees("[aria-label='Why there are no models'] code", [
    "ann | ben | cleo",
    "ann -> early",
    "ben -> ann",
    "cleo -> early & ~cake",
    "~early",
  ]);
  await litLines(user, "conflict", 5);
});

pageTest("a network and its scenarios give strategies", async (user) => {
  await user.example("A small signalling network");
  await user.rows(["−akt", "+pten", "−pi3k"]);
  await user.open(["s.csv", "\uFEFFSG:out;SC:in\r\n;\r\n1;1\r\n"], ["n.bnet", "out, pi3k & !pten & in"]);
  await user.rows(["+pi3k −pten"]);
  await user.write("SG:nowhere\n1");
  await user.sees(".problems li", /s\.csv, line 1, column 1 unknown node "nowhere"/);
  await user.open(["n.bnet", "out, in"]);
  await user.sees(".notice", /need a scenario file too/);
});

pageTest("explanations name the instance, and offer no hidden atom", async (user) => {
  await user.write(`minimize ab*
hide secret
forall x in {tweety, opus}: ab(x) | secret & x = tweety
forall x in {tweety, opus}: query ab(x)`);
  await user.tab("Explain");
  await user.sees(".verdict li", ["line 3, with x = opus ab(opus)"]);
  await user.sees(".guess .member", ["ab(opus)", "ab(tweety)"]);
  await user.sees(".query > p:first-child", [
    "none ab(tweety) holds in no minimal model. (line 4, with x = tweety)",
    "all ab(opus) holds in all minimal models. (line 4, with x = opus)",
  ]);

  await user.write("p(1) | p(2)\nforall i in 1..2: soft ~p(i)");
  await user.sees(".guess-name", ["1 ~p(1)", "2 ~p(2)"]);
  await user.page.getByRole("tree", { name: "Conflicts" }).getByRole("treeitem").click();
  await user.sees(".inference-name", /line 2, with i = 1/);
  await user.page.getByRole("tree", { name: "Repairs" }).getByRole("treeitem").click();
  await user.sees("[aria-label='The chosen row'] li", ["1 ~p(1)", "2 ~p(2)"]);
  await user.tab("Results");
  await user.listApart();
  await user.chooseResult("{2}");
  await user.sees(".repair-member", ["2 ~p(2)"]);
  assert.match((await user.exported("Results as CSV")).text, /mcs,1,"\{2 \(line 2, with i = 2\)\}"/);
});
