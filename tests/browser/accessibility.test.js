import assert from "node:assert/strict";
import { expectNoViolation } from "../support/axe.js";
import { eventually, PHONE, pageTest } from "../support/page.js";

for (const [name, options] of Object.entries({ light: {}, dark: { colorScheme: "dark" }, "a phone": PHONE })) {
  pageTest(`axe finds nothing in any tab or dialog: ${name}`, options, async (user) => {
    if (!options.isMobile) await user.page.waitForSelector(".monaco-editor .atom");
    for (const example of ["The paper's T2", "Configuring a bicycle", "The Nixon diamond"]) {
      await user.example(example);
      await user.tab("Results");
      await user.page
        .getByRole("treeitem")
        .first()
        .click({ position: { x: 6, y: 6 } });
      await user.page.waitForSelector(example === "Configuring a bicycle" ? ".detail" : ".result-lattice");
      await expectNoViolation(user, `${example}: Results`);
      await user.tab("Steps");
      await user.press("Next model");
      await user.page.waitForSelector(".core-graph");
      await expectNoViolation(user, `${example}: Steps`);
      await user.tab("Explain");
      await user.page.waitForSelector(".verdict h3");
      await expectNoViolation(user, `${example}: Explain`);
    }
    await user.tab("Results");
    await user.example("Eight queens");
    await user.page.waitForSelector(".ranking");
    await expectNoViolation(user, "rows");
    for (const button of ["Help", "Share", "Examples", "Export"]) {
      await user.press(button);
      await expectNoViolation(user, button);
      await user.page.keyboard.press("Escape");
    }
  });
}

pageTest("the keyboard alone reaches examples, roles, results and steps", async (user) => {
  await user.page.waitForSelector(".monaco-editor .atom");
  const keys = async (...names) => {
    for (const name of names) await user.page.keyboard.press(name);
  };
  const tabTo = async (selector) => {
    for (
      let presses = 0;
      !(await user.page.evaluate((wanted) => document.activeElement.matches(wanted), selector));
      presses++
    ) {
      assert.ok(presses < 40, `Tab never reaches ${selector}`);
      await keys("Tab");
    }
  };
  await keys("Tab", "Tab", "Enter", "ArrowUp", "ArrowUp", "ArrowUp", "Enter");
  await user.status(/^8 minimal models/);
  await tabTo("[aria-label='Role of r'] input");
  await keys("ArrowLeft");
  await user.status(/^4 minimal models/);
  await tabTo("[role=tree]");
  await keys("ArrowDown");
  await user.sees(".has-chosen", /x\d/);
  await keys("Shift+Tab", "Shift+Tab", "Shift+Tab", "Shift+Tab", "ArrowRight");
  await user.sees(".step-count", /^1 of \d\d/);
  await keys("Tab", "ArrowRight", "ArrowRight");
  await user.sees(".narration h2", /core/i);
});

pageTest("on a phone, whatever can be pressed is 44 px each way", { ...PHONE, newcomer: true }, async (user) => {
  const expectNoneSmall = (where) =>
    eventually(async () => {
      const small = await user.page.evaluate(() =>
        [
          ...document.querySelectorAll(
            "button, select, summary, label:has(input), input:not(label *), [role=button], .result, .tab-bar a",
          ),
        ]
          .filter((target) => target.checkVisibility())
          .filter(
            (target) => Math.min(target.getBoundingClientRect().width, target.getBoundingClientRect().height) < 43.5,
          )
          .map((target) => target.ariaLabel ?? target.textContent),
      );
      assert.deepEqual(small, [], where);
      assert.equal(await user.page.evaluate(() => document.documentElement.scrollWidth), 390, where);
    });
  await user.page.locator(".result-lattice").waitFor();
  await expectNoneSmall("the first screen");
  for (const example of ["The Nixon diamond", "Configuring a bicycle", "Eight queens", "A small signalling network"]) {
    await user.example(example);
    for (const [tab, selector] of [
      ["Results", ".result"],
      ["Steps", ".state"],
      ["Explain", ".verdict h3"],
    ]) {
      if (tab === "Steps" && /signalling/.test(example)) continue;
      await user.tab(tab);
      await user.page.locator(selector).first().waitFor();
      await expectNoneSmall(`${example}: ${tab}`);
    }
  }
  for (const button of ["Share", "Export", "Learn"]) {
    await user.press(button);
    await user.page.locator("dialog textarea, .menu-item, .task .lattice").first().waitFor();
    await expectNoneSmall(button);
    await user.page.keyboard.press("Escape");
  }
});
