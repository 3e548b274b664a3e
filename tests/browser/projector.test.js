// A lecturer with a clicker, at 1280 by 720.

import assert from "node:assert/strict";
import { expectNoViolation } from "../support/axe.js";
import { PATIENCE_MS } from "../support/eventually.js";
import { eventually, pageTest } from "../support/page.js";

const PROJECTOR = { viewport: { width: 1280, height: 720 } };
const SMALLEST_TYPE_PX = 9.5;
/** The ring road has 400,000 steps, and only its first are taken. */
const mostStepsOf = (title) => (/ring road/.test(title) ? 200 : 1000);

async function project(user) {
  const link = user.page.getByRole("link", { name: "Projector view" });
  return user.newTab(await link.getAttribute("href"));
}

/** Runs in the page. Clicks through the results and the steps, and gives what was out of sight or too small. */
async function clickThrough({ mostSteps, smallestType, patience }) {
  const find = (selector) => document.querySelector(selector);
  const isBusy = () =>
    find("[aria-busy=true], .empty:not(:has(button)), .beside:empty, .result-card-picture:empty") ||
    /Drawing…|Reading…|working…/.test(document.body.textContent) ||
    (find(".state [data-entry=Core]") &&
      /\{.+\}/.test(find("[data-entry=Core] dd").textContent) &&
      find("[aria-label=Cores] .hint:not(.picture-note)"));
  const settle = async () => {
    const deadline = performance.now() + patience;
    do await new Promise((resolve) => setTimeout(resolve));
    while (isBusy() && performance.now() < deadline);
    if (isBusy()) throw new Error(`It stays busy: ${document.body.textContent}`);
  };
  const faults = [];
  const look = (where) => {
    for (const box of [document.documentElement, ...document.querySelectorAll(".presentation *:not(svg *)")]) {
      const overflows = box.scrollHeight > box.clientHeight + 2 || box.scrollWidth > box.clientWidth + 2;
      // A long list of results is gone through row by row.
      if (
        overflows &&
        !box.closest(".result-list, select, .unseen") &&
        (box === document.documentElement || getComputedStyle(box).overflow !== "visible")
      )
        faults.push(`${where}: ${box.className} is cut`);
    }
    for (const text of document.querySelectorAll(
      ".theory-card code, .state code, .algorithm li, .narration p, .members",
    ))
      if (Number.parseFloat(getComputedStyle(text).fontSize) * text.currentCSSZoom < smallestType)
        faults.push(`${where}: “${text.textContent.slice(0, 20)}” is too small`);
  };
  const click = () =>
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", bubbles: true, cancelable: true }));
  let [results, steps] = [0, 0];
  for (await settle(); find(".on-results"); results++) {
    if (results > mostSteps) throw new Error(`The clicker does not leave the results: ${document.body.textContent}`);
    look(`result ${results}`);
    click();
    await settle();
  }
  if (find(".on-explain")) return { faults, results };
  for (; ++steps <= mostSteps; await settle()) {
    if (!find(".step-count").textContent.startsWith(`${steps} of`)) faults.push(`step ${steps} was not reached`);
    look(`step ${steps}`);
    if (find("#forward").ariaDisabled === "true") break;
    click();
  }
  return { faults: faults.slice(0, 5), results, steps };
}

pageTest("no shipped example hides anything, at any result or step", PROJECTOR, async (user) => {
  await user.press("Examples");
  await user.page.locator(".menu-item").first().waitFor();
  const titles = await user.page
    .locator(".menu-group .menu-item")
    .evaluateAll((all) => all.map((item) => item.firstChild.textContent));
  await user.page.keyboard.press("Escape");
  assert.ok(titles.length > 20);
  const hidden = {};
  for (const title of titles) {
    await user.example(title);
    await user.status(/Complete|No models/);
    const { page } = await project(user);
    await page.locator(".on-results .status").waitFor();
    const { faults, results, steps } = await page.evaluate(clickThrough, {
      mostSteps: mostStepsOf(title),
      smallestType: SMALLEST_TYPE_PX,
      patience: PATIENCE_MS,
    });
    assert.ok(results > 0 && (/symptoms/.test(title) || (steps > 2 && steps <= 1000)), `${title}: ${steps} steps`);
    if (faults.length > 0) hidden[title] = faults;
    await page.close();
  }
  assert.deepEqual(hidden, {});
});

pageTest("it opens on the tab that it came from, with results and the answers to queries", PROJECTOR, async (user) => {
  await user.example("The Nixon diamond");
  await user.status(/^2 minimal models/);
  const shown = await project(user);
  await shown.rows(["{ab(quaker), quaker, republican}", "{ab(republican), quaker, republican, pacifist}"]);
  await shown.sees(".theory-card .answer", ["some", "all"]);
  await shown.sees(".query-line .answer", ["some", "all"]);
  await expectNoViolation(shown, "the projector's results");
  await shown.choose("View", "Steps");
  await shown.sees(".step-count", /^1 of/);
  await expectNoViolation(shown, "the projector's steps");
  await shown.page.keyboard.press("PageUp");
  await shown.status(/^2 minimal models/);

  await user.tab("Steps");
  await user.sees(".step-count", /^1 of 14/);
  await user.press("Forward");
  await user.sees(".step-count", /^2 of/);
  await (await project(user)).sees(".step-count", /^2 of/);
  await user.tab("Explain");
  await (await project(user)).sees(".query > p:first-child", /^some pacifist/);
});

pageTest("in a long theory, the clicker brings what changed into view", PROJECTOR, async (user) => {
  const filler = Array.from({ length: 80 }, (_, at) => `f${at}`).join("\n");
  await user.write(`vary *\n${filler}\nminimize a b\na | b`);
  await user.status(/^2 minimal models/);
  await user.tab("Steps");
  const { page } = await project(user);
  await page.locator(".state").waitFor();
  await eventually(async () => {
    await page.keyboard.press("PageDown");
    assert.ok((await page.locator(".lit-conflict").count()) > 0);
  });
  await eventually(async () => {
    const [lit, card] = [
      await page.locator(".lit-conflict").first().boundingBox(),
      await page.locator(".theory-card").boundingBox(),
    ];
    assert.ok(lit.y >= card.y && lit.y + lit.height <= card.y + card.height + 1);
  });
});
