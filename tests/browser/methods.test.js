import assert from "node:assert/strict";
import { expectNoViolation } from "../support/axe.js";
import { eventually, pageTest } from "../support/page.js";
import { nextQuestion, predict, predictRight } from "../support/tasks.js";

async function chooseMethod(user, name, line) {
  await user.page.getByLabel("Method", { exact: true }).selectOption(name);
  await user.sees(".algorithm", line);
}

pageTest("each method has a sentence and a line for every step, and going back restores the state", async (user) => {
  await user.example("Where cores win");
  await user.tab("Steps");
  const lines = {
    pmres: /some later x/,
    k: /groups of k/,
    camus: /at most k/,
    optsat: /backtrack/,
    els: /each x/,
    cld: /any of U/,
    lbx: /each literal/,
  };
  for (const [name, line] of Object.entries(lines)) {
    await chooseMethod(user, name, line);
    await user.sees(".step-count", /^1 of \d+$/);
    const [forth, back] = await user.page.evaluate(async () => {
      const walk = async (button) => {
        const seen = [];
        for (;;) {
          seen.push(
            [".narration p", ".algorithm [aria-current]", ".state"].map(
              (part) => document.querySelector(part)?.textContent,
            ),
          );
          if (button.ariaDisabled === "true") return seen;
          button.click();
          await new Promise((resolve) => setTimeout(resolve));
        }
      };
      return [await walk(document.getElementById("forward")), await walk(document.querySelector("[aria-label=Back]"))];
    });
    assert.ok(forth.flat().every(Boolean), name);
    assert.match(forth.at(-1)[0], /Both results are found/);
    assert.deepEqual(back.toReversed(), forth);
  }
  assert.match(
    (await user.exported("Steps as Markdown")).text,
    /\| 1 \| any model \| model .*The method is LBX. The run is complete/s,
  );
  await user.example("Penguins, with a priority");
  await user.tab("Steps");
  await user.sees(".steps [role=alert]", /LBX cannot take priorities/);
});

pageTest("each kind of method asks questions of its own", async (user) => {
  await user.write("minimize a b c\na | b & c");
  await user.tab("Steps");
  await user.page.getByLabel("Predict").check();
  const misses = async (answer, reason) => {
    await nextQuestion(user);
    await predict(user, answer);
    await user.sees(".predict .feedback", reason);
  };
  await chooseMethod(user, "camus", /at most k/);
  for (const answer of ["Yes", "No", "Yes", "Yes"]) await predictRight(user, answer);
  await misses(["b", "c"], /Not yet.*the size is 2, and the bound is 1/);
  await predictRight(user, ["a"]);
  await chooseMethod(user, "optsat", /backtrack/);
  await predictRight(user, "Yes");
  await misses(["b"], /Not yet. One more is forced/);
  await predictRight(user, ["b", "c"]);
  await chooseMethod(user, "cld", /any of U/);
  for (const answer of ["Yes", "Yes"]) await predictRight(user, answer);
  await misses("Yes", /Not so. No model has all of S false/);
  await user.press("Share");
  await user.page.getByRole("radio", { name: "As an exercise" }).click();
  await user.page.getByRole("radio", { name: "Predict" }).click();
  await eventually(async () =>
    assert.match(await user.page.getByRole("dialog").getByRole("textbox").first().inputValue(), /the steps of CLD/),
  );
});

pageTest("lecturer's trial 3: ONE beside CAMUS, call by call, and in a link for the projector", async (user) => {
  await user.example("Where cores win");
  await user.tab("Steps");
  await user.press("Compare");
  await user.sees(".guarantee", /needs no upper bound.*\n.*imposes an upper bound/);
  await user.sees(".efforts tbody th + td", Array(8).fill("2"));
  await user.page.locator("[aria-label='Results against work'] svg[aria-hidden]:not(.icon)").waitFor();
  await expectNoViolation(user, "the comparison");
  await user.press("Call by call");
  await user.sees(".present-calls .call", /^O = \{a, b, c, d\} false\? core .*\nany model\? model .* Add size ≤ 0$/);
  assert.deepEqual(
    await user.page
      .locator(".compared")
      .evaluateAll((sides) => sides.map((side) => side.querySelectorAll("line.ceiling").length)),
    [0, 1],
  );
  await user.page.getByLabel("Second method").selectOption("els");
  const link = user.page.getByRole("link", { name: "Projector view" });
  await user.sees(".present-calls h2", /ONE, call 1\nELS, call 1/i);
  await link.waitFor();
  assert.match(await link.getAttribute("href"), /#v5\./);
  await user.page.goto(await link.getAttribute("href"));
  await user.sees(".presentation .present-calls h2", /ONE, call 1\nELS, call 1/i);
  await user.page.keyboard.press("PageDown");
  await user.sees(".step-count", /^2 of \d+$/);
  const explained = () => user.sees(".guarantee", /^It assumes.*needs no upper bound/);
  await user.press("To the start");
  await explained();
  await user.page.getByLabel("Calls shown").press("End");
  await user.sees(".guarantee", ["", ""]);
  await user.page.keyboard.press("PageDown");
  await explained();
});

pageTest(
  "a long comparison says that it is a start, goes on call by call, and keeps the latest in view",
  async (user) => {
    const pairs = Array.from({ length: 8 }, (_, index) => `a${index} | b${index}`);
    await user.write(["minimize a* b*", ...pairs].join("\n"));
    await user.status(/^256 minimal models/);
    await user.tab("Steps");
    await user.press("Compare");
    await user.sees(".compared .hint", /goes on beyond these.*goes on beyond these/s);
    await user.sees(".step-count", ["start of the run"]);
    await eventually(async () => {
      await user.page.getByLabel("Calls shown").press("End");
      assert.match((await user.texts(".step-count"))[0], /^(\d+) of \1$/);
    });
    const resultCounts = await user.page
      .locator(".compared")
      .evaluateAll((sides) => sides.map((side) => side.querySelectorAll(".call.reports").length));
    assert.deepEqual(resultCounts, [256, 256]);
    await user.sees(".compared .calls:not(details *) li:last-child", /the empty core.*\n.*none is left/);
  },
);

pageTest("the plot of work is drawn for the width that it has", async (user) => {
  await user.tab("Steps");
  await user.press("Compare");
  const plot = user.page.locator("[aria-label='Results against work'] [role=img] > svg");
  const fits = () =>
    eventually(async () =>
      assert.ok(await plot.evaluate((svg) => svg.viewBox.baseVal.width === svg.parentNode.clientWidth)),
    );
  await fits();
  await user.page.setViewportSize({ width: 1000, height: 900 });
  await fits();
});

pageTest("on a weighted theory, Compare shows the run that Steps shows", async (user) => {
  await user.write("minimize [5] a\nminimize b c\na | b & c");
  await user.tab("Steps");
  await user.press("Next model");
  await user.sees(".narration p", /only b and c are true/);
  await user.press("Compare");
  await user.sees(".compared:first-child .call.reports strong", /^[^\n]*b, c[^\n]*\n[^\n]*\ba\b[^\n]*$/);
  await user.sees(".guarantee", /goes by weight.*\n.*cannot take weights/);
  await user.sees(".efforts .chosen th", ["ONE by weight", "CAMUS by size"]);
});
