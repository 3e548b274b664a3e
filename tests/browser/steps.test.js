import assert from "node:assert/strict";
import { chains } from "../../scripts/bench/families.js";
import { eventually, pageTest } from "../support/page.js";

const entry = (label) => `[data-entry="${label}"] dd`;

pageTest("T1 step by step, and back to the start", async (user) => {
  await user.press("Step through");
  await user.sees(".step-count", ["1 of 22"]);
  const seen = [];
  const snapshot = () => user.texts(".narration, .algorithm [aria-current], .state");
  const forward = async (title) => {
    seen.push(await snapshot());
    await user.press("Forward");
    await user.sees(".narration h2", new RegExp(`^${title}$`, "i"));
  };

  await forward("Ask the solver");
  await user.sees(entry("Assumptions"), ["¬x0, ¬x1, ¬x2"]);
  await forward("No: a core");
  await user.sees(entry("Core"), ["{x0, x1, x2}"]);
  await user.sees(".narration p", ["x0, x1 and x2 cannot all be false, so every model has size 1 or more."]);
  await eventually(async () => assert.equal(await user.page.locator(".lit-conflict").count(), 6));
  await forward("Relax the core");
  await user.sees(`${entry("O")} ins`, ["y1", "y2"]);
  await user.sees(`${entry("Constraints")} li`, ["¬x0 + ¬x1 + ¬x2 + y1 + y2 ≥ 2", "y2 → y1"]);
  await user.sees(entry("Meaning"), /y1: at least 2 of x0, x1, x2 are true/);
  await eventually(async () =>
    assert.deepEqual((await user.page.locator(".core-graph text").allTextContents()).sort(), [
      "core 1",
      "x0",
      "x1",
      "x2",
      "y1",
      "y2",
    ]),
  );

  const blocked = {};
  for (let model = 0; model < 4; model++) {
    for (const title of ["Ask the solver", "Yes: a minimal model", "Report it"]) await forward(title);
    const [result] = await user.texts(`${entry("Results")} ins`);
    await forward("Block it");
    [blocked[result]] = await user.texts(`${entry("Blocking")} ins`);
    assert.deepEqual(
      [await user.page.locator(".lattice .minimal").count(), await user.page.locator(".lattice .node.blocked").count()],
      [1, 3],
    );
  }
  assert.deepEqual(blocked, {
    "{x0}": "¬a ∧ ¬b → ¬x0",
    "{x0, b}": "¬a ∧ b → ¬x0",
    "{x1, a}": "a ∧ ¬b → ¬x1",
    "{x2, a, b}": "a ∧ b → ¬x2",
  });
  await forward("Ask the solver");
  await forward("No: the empty core");
  await user.sees(".algorithm [aria-current]", ["until the core is empty"]);

  for (const earlier of seen.reverse()) {
    await user.page.keyboard.press("ArrowLeft");
    await eventually(async () => assert.deepEqual(await snapshot(), earlier));
  }
  await user.sees(".step-count", ["1 of 22"]);
});

pageTest("T2 has 8 models, and 4 when r varies", async (user) => {
  await user.example("The paper's T2");
  await user.status(/^8 minimal models/);
  await user.choose("Role of r", "vary");
  await user.status(/^4 minimal models/);
});

pageTest("next core, next model, the slider, play and the witness procedure", async (user) => {
  await user.example("The paper's T2");
  await user.tab("Steps");
  await user.page.getByLabel("Witness steps").check();
  await user.press("Next core");
  await user.sees(entry("Lower bound"), ["1"]);
  await user.press("Next model");
  await user.sees(".narration h2", /minimal model/i);
  await user.press("Forward");
  await user.sees(entry("Stack"), /^¬?b flipped$/);
  await user.press("Next core");
  await user.sees(entry("Core"), ["{y1}"]);
  await user.page.getByRole("slider").fill("2");
  await user.press("Play");
  await user.sees(".step-count", /^3 of/);
});

pageTest("a long run is stepped on demand", async (user) => {
  await user.open(["endless.cnf", chains(12, 9)]);
  await user.sees(".file-name", ["endless.cnf"]);
  await user.tab("Steps");
  await user.sees(".step-count", /^1 of 30\d\+$/);
  await user.page.getByRole("slider").press("End");
  await user.sees(".step-count", /^30\d of 60\d\+$/);
});

pageTest("the steps say which instance a selector drops", async (user) => {
  await user.write("p(1) | p(2)\nforall i in 1..3: soft ~p(i)");
  await user.status(/^2 minimal correction subsets/);
  await user.tab("Steps");
  await user.press("Next core");
  await user.sees(".narration p", /or more\. s1 drops line 2, with i = 1\. s2 drops line 2, with i = 2\.$/);
  await user.sees(`${entry("Drops")} li`, ["s1: line 2, with i = 1: ~p(1)", "s2: line 2, with i = 2: ~p(2)"]);
  assert.match((await user.exported("Steps as Markdown")).text, /s3 drops line 2, with i = 3\./);
});
