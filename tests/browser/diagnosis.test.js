import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { inRoot } from "../../scripts/setup/shell.js";
import { expectNoViolation } from "../support/axe.js";
import { eventually, PHONE, pageTest } from "../support/page.js";

const fileOf = (name) => [name, readFileSync(inRoot("examples", name))];
const ADDER = fileOf("two-bit-adder.bench");
const OBSERVED = fileOf("two-bit-adder.csv");
const gate = (user, name) =>
  user.page.locator("svg .gate").filter({ has: user.page.locator(`text.name:text-is("${name}")`) });
const settled = (user) => user.page.locator('.board[aria-busy="false"]').waitFor();

for (const [where, options] of Object.entries({ wide: {}, "on a phone": PHONE })) {
  pageTest(
    `an adder shows its conflict sets, and a measurement narrows its diagnoses, ${where}`,
    options,
    async (user) => {
      await user.open(OBSERVED, ADDER);
      await user.status(/^7 minimal diagnoses. Complete/);
      await user.sees(".conflict-sets .hint", /These are all/);
      await user.sees(".advice", /Measure wire \w+ next/);
      await gate(user, "carry").click();
      await user.choose("Measured value of wire carry", "1");
      await user.status(/^4 minimal diagnoses. Complete/);
      await user.sees(".ruled-out", /^That ruled out 3 of 7: \{carry, /);
      await expectNoViolation(user, "a circuit");
      await user.page.reload();
      await user.status(/^4 minimal diagnoses. Complete/);
    },
  );
}

pageTest("the chosen diagnosis lights its gates, and the circuit exports as SVG", async (user) => {
  await user.open(ADDER, OBSERVED);
  await user.chooseResult("{one}");
  await eventually(async () =>
    assert.deepEqual(await user.page.locator("svg .gate.faulty .name").allTextContents(), ["one"]),
  );
  const { text } = await user.download(() => user.page.locator(".board").getByRole("button", { name: /SVG/ }).click());
  assert.match(text, /^<svg[\s\S]*XOR gate one, faulty in the chosen diagnosis/);
});

pageTest("a conflict's line leads to the circuit, also while the table is shown", async (user) => {
  await user.open(ADDER, OBSERVED);
  await user.press("It is 1");
  await user.status(/^4 minimal diagnoses/);
  await user.page.locator(".conflict-sets li button").first().click();
  await user.page.locator(".inference-name").first().click();
  await user.sees(".monaco-editor .view-lines", /INPUT/);
});

pageTest("a circuit that is opened alone gets its first observation by clicks", async (user) => {
  await user.open(ADDER);
  await user.status(/No fault shows/);
  await user.press("Set the open inputs to 0");
  await gate(user, "s0").click();
  await user.choose("Measured value of wire s0", "1");
  await user.rows(["{s0}"]);
});

pageTest("a hidden fault is found by measuring", async (user) => {
  await user.open(ADDER);
  await user.press("Hide a fault for me to find");
  await user.sees('.advice[role="status"]', /One gate is faulty|Found/);
  for (const name of ["carry", "one", "both", "passed"]) {
    await settled(user);
    await gate(user, name).click();
    await user.page.getByRole("button", { name: new RegExp(`gate ${name}, measured`) }).waitFor();
  }
  await user.sees(".advice.won", /Found: gate \w+, with 4 measurements/);
});

pageTest("a theory with probabilities lists the likeliest first, and has conflict sets", async (user) => {
  await user.example(/The likeliest fault/);
  await user.status(/^3 minimal models/);
  await user.sees(".result", /0\.04[\s\S]*0\.01[\s\S]*0\.001/);
  await user.tab("Explain");
  await user.page.getByRole("button", { name: /Find the conflict sets/ }).click();
  await user.page.locator(".hitting-tree").waitFor();
});
