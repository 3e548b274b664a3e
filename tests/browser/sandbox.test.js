import assert from "node:assert/strict";
import { hopeless } from "../../scripts/bench/families.js";
import { started } from "../support/command.js";
import { pageTest, userOf } from "../support/page.js";

async function embed({ host, newTab }, site, sandbox) {
  const frame = `<iframe sandbox="${sandbox}" src="${site}?embed=edit" width="1000" height="600"></iframe>`;
  host.change = (path, content) => (path === "course.html" ? frame : content);
  const { page } = await newTab(`${host.url}course.html`);
  return userOf(page.frameLocator("iframe"));
}

// Playwright blocks service workers with a script that throws in a sandbox. An embed registers none.
const OPTIONS = { visit: false, serviceWorkers: "allow" };

for (const sandbox of ["allow-scripts", "allow-scripts allow-same-origin"]) {
  pageTest(
    `an embed from "circlet serve" solves, steps and stops under sandbox="${sandbox}"`,
    OPTIONS,
    async (tools) => {
      const { child, firstOutput } = started(["serve", "--port", "0"]);
      try {
        const user = await embed(tools, /http:\S+/.exec(await firstOutput)[0], sandbox);
        await user.status(/^4 minimal models/);
        await user.sees("#not-started", []);
        await user.tab("Steps");
        await user.press("Next core");
        await user.page.locator(".core-graph").waitFor();
        await user.tab("Results");
        // On one line, since Chromium takes a minute to type thousands of them.
        await user.page.getByLabel("Theory text").fill(hopeless().replaceAll(" 0\n", " 0 "));
        await user.status(/^Out of date/);
        await user.press("Solve it");
        await user.status(/Searching/);
        await user.press("Stop");
        await user.status(/Stopped/);
      } finally {
        child.kill();
      }
    },
  );
}

for (const [lack, sandbox] of [
  ["scripts", ""],
  ["an origin or CORS headers", "allow-scripts"],
]) {
  pageTest(`an embed without ${lack} says what to allow`, OPTIONS, async (tools) => {
    const user = await embed(tools, tools.host.url, sandbox);
    const message = user.page.getByText("the embedding page must allow");
    await message.waitFor();
    assert.match(await message.innerText(), /allow-scripts allow-same-origin/);
  });
}
