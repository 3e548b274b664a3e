import assert from "node:assert/strict";
import { eventually, PHONE, pageTest } from "../support/page.js";

pageTest("all errors show as one types, and older results are marked stale", async (user) => {
  await user.write("minimize a\na | | b\n)");
  await user.sees(".problems li", /^error line 2, column 5 expected an atom.*\nerror line 3, column 1/);
  await eventually(async () => assert.equal(await user.page.locator(".squiggly-error").count(), 2));
  await user.status(/^Out of date ?4 minimal models/);
  await user.write("minimize a b\na | b");
  await user.status(/^2 minimal models/);
});

pageTest("a click on a role rewrites only the role lines, as one edit to undo", async (user) => {
  const text = "minimize ab*, % the faults\n  c\nvary *\nab1 | ab2 | c | d\n";
  // Pasted, since typing would carry the indentation on.
  await user.context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await user.focusEditor();
  await user.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await user.page.keyboard.press("Control+A");
  await user.page.keyboard.press("Control+V");
  await user.rows(["{d}"]);
  await user.choose("Role of ab1", "fix");
  await eventually(async () =>
    assert.equal(await user.theoryText(), "% the faults\nminimize ab2 c\nvary *\nfix ab1\nab1 | ab2 | c | d\n"),
  );
  await user.focusEditor();
  await user.page.keyboard.press("Control+Z");
  assert.equal(await user.theoryText(), text);

  await user.page.getByLabel("Filter atoms").fill("ab");
  await user.choose("Role of all listed atoms", "vary");
  await eventually(async () => assert.match(await user.theoryText(), /^minimize c\nvary \* ab1 ab2\n/m));
});

pageTest("completion, hover and rename know the atoms", async (user) => {
  await user.write("minimize ab*\nab(tweety) | flies\n");
  await user.status(/^2 minimal models/);
  await user.page.keyboard.type("~fl");
  await user.page.locator(".suggest-widget").getByText("flies").click();
  await user.rows(["{ab(tweety)}"]);

  const atom = user.page.locator(".monaco-editor .atom", { hasText: "tweety" });
  await atom.hover();
  await user.sees(".monaco-hover", /ab\(tweety\) is minimised \(P\)/);
  await atom.click();
  await user.page.keyboard.press("F2");
  await user.page.locator(".rename-input").fill("odd");
  await user.page.keyboard.press("Enter");
  await user.rows(["{odd}"]);
  assert.equal(await user.theoryText(), "minimize ab* odd\nodd | flies\n~flies");
});

pageTest("on a phone it is one column with a text area", PHONE, async (user) => {
  await user.page.getByLabel("Theory text").fill("minimize a b\na | b\nquery a");
  await user.rows(["{a}", "{b}"]);
  await user.sees(".plain-editor .answer", ["some"]);
  assert.equal(user.host.requests.filter(({ path }) => path.includes("monaco")).length, 0);
  for (const name of ["Results", "Steps", "Explain"]) {
    await user.tab(name);
    await user.page.waitForSelector(".result, .lattice, .verdict h3");
    assert.equal(await user.page.evaluate(() => document.documentElement.scrollWidth), 390, name);
  }
});

pageTest("typing goes on, with its selection, when Monaco arrives", { visit: false }, async ({ context, newTab }) => {
  let arrive;
  const held = new Promise((resolve) => {
    arrive = resolve;
  });
  await context.route(/monaco-editor.*\.js$/, (route) => held.then(() => route.continue()));
  const user = await newTab();
  await user.page.locator(".plain-editor textarea").click();
  await user.page.keyboard.press("Control+A");
  arrive();
  await user.page.waitForSelector(".monaco-editor.focused");
  await user.page.keyboard.insertText("minimize a\na");
  await user.rows(["{a}"]);
});
