import { pageTest } from "../support/page.js";

/** Holds the mouse button down on the control, and gives the place. */
async function hold({ page }, control) {
  await control.hover();
  const { x, y, width, height } = await control.boundingBox();
  await page.mouse.down();
  return { x: x + width / 2, y: y + height / 2 };
}

/** As when a panel arrives above the control. */
const pushDown = ({ page }) =>
  page.evaluate(() => {
    document.getElementById("app").style.translate = "0 120px";
  });

const CONTROLS = [
  ["a button", (page) => page.getByRole("button", { name: "Examples", exact: true }), ".popup-panel", /Nixon/],
  ["a tab", (page) => page.getByRole("tab", { name: "Steps" }), "[role=tab][aria-selected=true]", ["Steps"]],
  ["a role", (page) => page.getByRole("radio", { name: "hide" }).last(), ".choice label:has(:checked)", /hide/],
  ["a result", (page) => page.getByRole("treeitem").nth(2), "[role=treeitem][aria-selected=true]", /./],
];

for (const [name, find, selector, expected] of CONTROLS)
  pageTest(`${name} that the page moves from under the pointer is still pressed`, async (user) => {
    const { x, y } = await hold(user, find(user.page));
    await pushDown(user);
    await user.page.mouse.move(x + 2, y + 1);
    await user.page.mouse.up();
    await user.sees(selector, expected);
  });

pageTest("to drag the pointer off a button takes the press back", async (user) => {
  const { x, y } = await hold(user, user.page.getByRole("tab", { name: "Steps" }));
  await user.page.mouse.move(x, y + 200, { steps: 4 });
  await user.page.mouse.up();
  await user.sees("[role=tab][aria-selected=true]", ["Results"]);
});
