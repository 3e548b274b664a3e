import assert from "node:assert/strict";
import { eventually, PHONE, pageTest } from "../support/page.js";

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

for (const [editor, options] of [
  [".monaco-editor", {}],
  [".plain-editor", PHONE],
]) {
  pageTest(`a new theory can be typed at once, in ${editor}`, options, async (user) => {
    await user.page.waitForSelector(editor);
    for (const atom of ["first", "second"]) {
      await user.press("My work");
      await user.press("New theory");
      await eventually(async () => assert.equal(await user.page.locator(`${editor}:focus-within`).count(), 1));
      await user.page.keyboard.insertText(`minimize ${atom}\n${atom}`);
      await user.rows([`{${atom}}`]);
    }
  });
}
