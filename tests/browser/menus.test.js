import assert from "node:assert/strict";
import { pageTest } from "../support/page.js";

pageTest("a popup stays open at a click on its text, and closes at one outside", async (user) => {
  const panel = user.page.locator(".popup-panel");
  await user.press("Limits");
  await panel.getByText("Largest size").click({ position: { x: 4, y: 8 } });
  await user.page.keyboard.type("0\n");
  await user.status(/of size 0 or less/);
  await user.page.locator(".status").click();
  await user.sees(".popup-panel", []);
  for (const name of ["Limits", "Examples", "My work", "Export"]) {
    await user.press(name);
    await panel.click({ position: { x: 4, y: 12 } });
    assert.ok(await user.page.evaluate(() => document.activeElement.closest(".popup")?.lastChild.matches("div")), name);
    await user.page.keyboard.press("Escape");
    await user.sees(".popup-panel", []);
  }
});
