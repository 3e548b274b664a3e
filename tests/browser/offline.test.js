import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { inRoot } from "../../scripts/setup/shell.js";
import { eventually, pageTest } from "../support/page.js";

const WITH_WORKER = { serviceWorkers: "allow", base: "/lectures/circlet/" };
const stored = ({ page }) =>
  eventually(async () => assert.ok(await page.evaluate(() => navigator.serviceWorker.controller !== null)));

pageTest("after one visit it works with no network, under a sub-path", WITH_WORKER, async (user) => {
  await stored(user);
  user.host.close();
  await user.context.setOffline(true);
  await user.page.reload();
  await user.write("minimize a b\na | b");
  await user.rows(["{a}", "{b}"]);
  await user.tab("Steps");
  await user.press("Next core");
  await user.page.waitForSelector(".core-graph");
});

pageTest("an update takes over only when it is whole", WITH_WORKER, async (user) => {
  await stored(user);
  const hash = (content) => createHash("sha256").update(content).digest("base64");
  const oldPage = readFileSync(inRoot("dist/site/index.html"), "utf8");
  const newPage = oldPage.replace("<title>Circlet", "<title>Circlet, next");
  const deploy = (page) => {
    user.host.change = (path, content) => {
      if (path === "index.html") return page;
      return path === "service-worker.js"
        ? String(content)
            .replace(hash(oldPage), hash(newPage))
            .replace(/"version": ?"/, "$&next")
        : content;
    };
  };
  const update = () =>
    user.page.evaluate(async () => {
      const registration = await navigator.serviceWorker.getRegistration();
      await registration.update();
      const worker = registration.installing ?? registration.waiting;
      while (worker?.state === "installing")
        await new Promise((resolve) => worker.addEventListener("statechange", resolve));
      return registration.waiting !== null;
    });

  deploy(oldPage);
  assert.equal(await update(), false);
  deploy(newPage);
  assert.equal(await update(), true);
  await user.page.reload();
  assert.equal(await user.page.title(), "Circlet");
  await user.press("Reload");
  await eventually(async () => assert.equal(await user.page.title(), "Circlet, next"));
  await user.status(/^4 minimal models/);
  assert.equal((await user.page.evaluate(() => caches.keys())).length, 1);
});
