import assert from "node:assert/strict";
import { eventually, pageTest } from "../support/page.js";

const theory = (atom) => `minimize ${atom}\n${atom}`;
const savedTexts = ({ page }) =>
  page.evaluate(() =>
    Object.values(localStorage)
      .map((entry) => JSON.parse(entry).files[0].text)
      .sort(),
  );
// One tab's write reaches the others a moment later.
const expectSaved = (user, texts) => eventually(async () => assert.deepEqual(await savedTexts(user), texts));

pageTest("a reload, an example and an opened file never destroy what was typed", async (user) => {
  await user.write(theory("mine"));
  await user.page.reload();
  await user.rows(["{mine}"]);
  await user.example("The paper's T1");
  await user.status(/^4 minimal models/);
  await user.open(["other.circ", theory("other")]);
  await user.rows(["{other}"]);
  await user.press("My work");
  await user.page.getByRole("button", { name: /^t1\.circ/ }).click();
  await user.rows(["{mine}"]);
});

pageTest("two tabs that edit the same work keep both versions", async (first) => {
  await first.write(theory("shared"));
  await expectSaved(first, [theory("shared")]);
  const second = await first.newTab();
  await second.rows(["{shared}"]);
  await second.write(theory("second"));
  await first.page.bringToFront();
  await expectSaved(first, [theory("second")]);
  await first.write(theory("first"));
  await expectSaved(first, [theory("first"), theory("second")]);
  await second.page.reload();
  await second.rows(["{second}"]);
});

pageTest("work saved as version 1 opens, and an entry of a later version is left alone", async (user) => {
  const entries = {
    "circlet:work:a":
      '{"version":1,"files":[{"name":"kept.cnf","text":"p cnf 1 2\\n1 0\\n-1 0"}],"hard":[1],"revision":"r","savedAt":1}',
    "circlet:work:b": '{"version":2,"files":[{"name":"later","text":"later"}],"hard":[],"revision":"r","savedAt":2}',
  };
  await user.page.evaluate((stored) => Object.assign(localStorage, stored), entries);
  const visitor = await user.newTab();
  await visitor.rows(["{2}"]);
  await visitor.write(theory("edited"));
  await expectSaved(visitor, ["later", theory("edited")]);
});

pageTest("full storage is reported, and unsaved work is not replaced without asking", async (user) => {
  await user.page.evaluate(() => {
    for (let size = 2 ** 22; size >= 1; size >>= 1) {
      try {
        localStorage.setItem(`filler ${size}`, "x".repeat(size));
      } catch {}
    }
  });
  await user.write(theory("precious"));
  await user.sees(".notice", /not saved: the browser's storage is full/);
  await user.example("The Nixon diamond");
  await user.rows(["{precious}"]);
  await user.page.evaluate(() => localStorage.clear());
  await user.write(theory("saved"));
  await user.sees(".notice", []);
});

pageTest("blocked storage is reported, and the page works", { visit: false }, async ({ context, newTab }) => {
  await context.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("denied", "SecurityError");
        },
      });
    }
  });
  const user = await newTab();
  await user.write(theory("unsaved"));
  await user.sees(".notice", /storage is blocked/);
  await user.rows(["{unsaved}"]);
});
