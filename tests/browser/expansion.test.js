// Theories that expand to many atoms: the expanded view, the atom panel, and expansion on Run.
import assert from "node:assert/strict";
import { expectNoViolation } from "../support/axe.js";
import { eventually, PHONE, pageTest } from "../support/page.js";

const becomes = (user, expected) => eventually(async () => assert.equal(await user.theoryText(), expected));

pageTest("the expanded view shows a first part, and downloads all", PHONE, async (user) => {
  assert.equal(await user.page.getByRole("radio", { name: "Expanded" }).count(), 0);
  await user.page.getByLabel("Theory text").fill("minimize p*\nforall i in 1..60000: p(i)");
  await user.choose("Form of the theory", "Expanded");
  await user.sees(".expanded-head p", ["The first 1,000 of 60,003 lines. The download has all."]);
  assert.equal(await user.page.locator(".expanded .atom.minimize").count(), 997);
  const { name, text } = await user.download(() => user.press("Download"));
  assert.match(name, /-expanded\.circ$/);
  assert.ok(text.startsWith("minimize p*\n\n% line 2\np(1)\n") && text.endsWith("p(60000)\n"));

  await user.choose("Form of the theory", "Written");
  await user.page
    .getByLabel("Theory text")
    .fill("hide q*\nvary unused\nforall i in 1..5: q(i)\nforall i in 1..5: query q(i)");
  await user.choose("Form of the theory", "Expanded");
  await user.press("q 5 atoms");
  await user.press("and 2 more");
  await user.sees(".expanded-head p", ["16 lines, read-only."]);
  await expectNoViolation(user);
  assert.equal(await user.page.evaluate(() => document.documentElement.scrollWidth), 390);
  await user.page.locator(".problem-text", { hasText: "unused" }).click();
  await eventually(async () => assert.equal(await user.page.locator(".plain-editor textarea:focus").count(), 1));
});

pageTest("a large theory is expanded and solved only on Run", async (user) => {
  await user.write("minimize p*\n~p(1,1)\nforall i, j in 1..250: p(i,j)");
  for (const tab of ["Steps", "Explain", "Results"]) {
    await user.tab(tab);
    await user.sees(".unexpanded", /mentions atoms 62,500 times.*Run expands and solves it/);
  }
  await user.status(/^Out of date ?4 minimal models/);
  await user.press("Run");
  await user.status(/^No models/);
  await user.sees(".unexpanded", []);
  await user.sees(".predicate", ["p 62,500 atoms"]);
});

pageTest("roles of 10,000 atoms are set by predicate or one by one, in few lines", async (user) => {
  const rule = "forall i, j in 1..100: ~p(i,j) & ~pp\n";
  await user.write(rule);
  await user.choose("Role of all p atoms", "minimise");
  await becomes(user, `minimize p(*)\n${rule}`);
  await user.press("p 10,000 atoms");
  await user.choose("Role of p(2,2)", "hide");
  const split =
    "minimize p(1,*) p(2,1)\nforall i in 3..100: minimize p(2,i)\nforall i in 3..100: minimize p(i,*)\nhide p(2,2)\n";
  await becomes(user, split + rule);
  await user.choose("Role of p(2,2)", "minimise");
  await becomes(user, `minimize p(*)\n${rule}`);
  await user.focusEditor();
  await user.page.keyboard.press("Control+Z");
  await becomes(user, split + rule);
});

pageTest("role edits keep variables and let names where they can, and never change the theory", async (user) => {
  const head = "let n = 2\nlet S = {a, b}\n";
  const rule = "forall x in S, i in 1..n: p(x,i) | q(x) | r(i)\n";
  await user.write(`${head}forall x in S: minimize p(x,n) q(x) % costs\nvary r(n)\n${rule}`);
  await user.choose("Role of all q atoms", "vary");
  await becomes(user, `${head}forall x in S: minimize p(x,n) % costs\nvary r(n) q*\n${rule}`);
  await user.page.getByLabel("Filter atoms").fill("2)");
  await user.choose("Role of all listed atoms", "hide");
  await becomes(user, `${head}forall x in S: hide p(x,n) % costs\nvary q*\nhide r(n)\n${rule}`);

  const individuals = "forall x in {a, b}: p(x)\nforall y: q(y)\nq(c)";
  await user.write(individuals);
  await user.page.getByLabel("Filter atoms").fill("p(a");
  await user.status(/^1 minimal model/);
  await user.choose("Role of p(a)", "minimise");
  await user.sees(".panel [role=alert]", /would change the theory/);
  assert.equal(await user.theoryText(), individuals);
});
