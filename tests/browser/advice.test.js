import assert from "node:assert/strict";
import { PHONE, pageTest } from "../support/page.js";

pageTest("a likely misreading is mended in one click, which can be undone", async (user) => {
  await user.write("minimize *\nwet | dry\nNOT(wet)");
  await user.sees(".problems", /is read as an atom/);
  await user.press("Write ~wet");
  await user.rows(["{dry}"]);
  assert.equal(await user.theoryText(), "minimize *\nwet | dry\n~wet");
  await user.focusEditor();
  await user.page.keyboard.press("Control+Z");
  await user.sees(".problems", /is read as an atom/);

  await user.write("minimize *\nrain\ncold\nrain ^ cold -> snow");
  await user.press("Write & (and)");
  await user.rows(["{cold, rain, snow}"]);
});

pageTest("a warning stands above the answer that it changes, with its line and its fix", PHONE, async (user) => {
  const rule = "forall x: Bird(x) & ~Ab(x) -> Flies(x)\nBird(t)\nquery Flies(t)";
  for (const [roles, warning, fix] of [
    ["minimize Ab\nvary *", /^warning line 1 minimize Ab "Ab" without arguments/, "Write Ab(*)"],
    ["vary *", /^warning line 2 forall x: Bird.* no atom is minimised/i, "Add minimize Ab(*)"],
  ]) {
    await user.page.getByLabel("Theory text").fill(`${roles}\n${rule}`);
    await user.sees(".run-status > .above-answer:first-child", warning);
    await user.sees(".query-line .answer", ["some"]);
    await user.press(fix);
    await user.sees(".query-line .answer", ["all"]);
    await user.sees(".problems", []);
  }
  await user.page.getByLabel("Theory text").fill("a | b");
  await user.tab("Steps");
  await user.sees(".editor-pane .problems", /no atom is minimised/);
});

pageTest("a forgotten vary is explained, and added in one click", async (user) => {
  await user.write("minimize ab\nbird\nbird & ~ab -> flies\nquery flies");
  await user.sees(".run-status", /flies has no role and so is fixed/);
  await user.press("Add vary flies");
  await user.sees(".query-line", ["all flies holds in all minimal models."]);
  assert.equal(await user.theoryText(), "minimize ab\nvary flies\nbird\nbird & ~ab -> flies\nquery flies");
});

pageTest("two defaults that clash are led to their exceptions and a priority", async (user) => {
  const rules = "forall x: B(x) & ~Ab(x) -> F(x)\nforall x: P(x) & ~Odd(x) -> ~F(x)\nB(t) & P(t)\nquery F(t)";
  await user.write(`minimize Ab\nvary F*\n${rules}`);
  await user.press("Write Ab(*)");
  await user.press("Add minimize Odd(t)");
  await user.sees(".offer", /true in a minimal model with {Odd\(t\)} and false in one with {Ab\(t\)}/);
  await user.press("Add priority Odd(*) > Ab(*)");
  await user.sees(".query-line", ["none F(t) holds in no minimal model."]);

  await user.write(`minimize Ab*\nvary F*\n${rules.replace("Odd", "Ab")}`);
  await user.sees(".offer", /only in varying atoms/);
  await user.write(`minimize Ab*\nvary F*\nfix Odd*\n${rules}`);
  await user.sees(".offer", /differ in {Odd\(t\)}, .* never compared\.$/);
  await user.write(`minimize Ab* Odd*\n${rules}`);
  await user.press("Add vary F(t)");
  await user.sees(".offer", /A priority decides/);
});

pageTest("a network that is opened alone asks for its scenario", async (user) => {
  const network = ["net.lp", "variable(a).\nvariable(out).\nformula(out,0).\ndnf(0,1).\nclause(1,a,-1).\n"];
  const scenario = { name: "goal.csv", mimeType: "text/csv", buffer: Buffer.from("SG:out\n1\n") };
  await user.open(network);
  await user.sees(".notice", /net.lp is a network/);
  await user.status(/^4 minimal models/);
  const [chooser] = await Promise.all([user.page.waitForEvent("filechooser"), user.press("Choose the scenario")]);
  await chooser.setFiles(scenario);
  await user.rows(["−a"]);

  await user.open(["other.csv", "SG:out\n-1\n"]);
  await user.sees(".notice", /other.csv is open with the network net.lp/);
  await user.rows(["+a"]);
  await user.open(network);
  await user.rows(["+a"]);
});

pageTest("hard marks survive a fix, in a file with XOR lines and no zeros", async (user) => {
  await user.open(["car.cnf", "c 1 Roof Rack\nc 2 Tow Bar\np cnf 2 3\nx1 2\n1\n2\n"]);
  await user.choose("clause 2", "hard");
  await user.rows(["{1}", "{3}"]);
  await user.press("Join the words with _");
  await user.sees(".clauses code", ["Roof_Rack ⊕ Tow_Bar", "Roof_Rack", "Tow_Bar"]);
  await user.sees(".stale-mark", []);
  await user.rows(["{1}", "{3}"]);
});
