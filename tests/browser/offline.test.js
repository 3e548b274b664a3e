import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { inRoot } from "../../scripts/setup/shell.js";
import { xz } from "../support/command.js";
import { eventually, pageTest } from "../support/page.js";
import { pick, verdict } from "../support/tasks.js";

const WITH_WORKER = { serviceWorkers: "allow", base: "/lectures/circlet/" };
const stored = ({ page }) =>
  eventually(async () => assert.ok(await page.evaluate(() => navigator.serviceWorker.controller !== null)));

const hash = (content) => createHash("sha256").update(content).digest("base64");
const cacheCount = ({ page }) => page.evaluate(async () => (await caches.keys()).length);
const cacheSizes = ({ page }) =>
  page.evaluate(async () =>
    Promise.all((await caches.keys()).map(async (name) => (await (await caches.open(name)).keys()).length)),
  );
const evict = ({ page }) =>
  page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));

/** Whether a new version is then waiting. */
const update = ({ page }) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.getRegistration();
    await registration.update();
    const worker = registration.installing ?? registration.waiting;
    while (worker?.state === "installing")
      await new Promise((resolve) => worker.addEventListener("statechange", resolve));
    return registration.waiting !== null;
  });

/** Serves a version in which every asset but the grounder has another name, as after a change to the engine. The old ones are gone. */
function deployRenamed(host) {
  const read = (path) => readFileSync(inRoot("dist/site", path));
  const assets = readdirSync(inRoot("dist/site/assets"));
  const renamed = (text) =>
    assets
      .filter((name) => !name.startsWith("clingo"))
      .reduce((result, name) => result.replaceAll(name, `next-${name}`), String(text));
  const files = new Map();
  let worker = renamed(read("service-worker.js")).replace(/"version": ?"/, "$&next");
  for (const path of ["index.html", "licences.txt", "embed.js", ...assets.map((name) => `assets/${name}`)]) {
    const content = /\.(html|js|css)$/.test(path)
      ? renamed(read(path)).replace("<title>Circlet", "$&, next")
      : read(path);
    files.set(renamed(path), content);
    worker = worker.replace(hash(read(path)), hash(content));
  }
  files.set("service-worker.js", worker);
  host.change = (path) => (path.startsWith("manual/") ? read(path) : (files.get(path) ?? null));
}

const isNext = ({ page }) => eventually(async () => assert.equal(await page.title(), "Circlet, next"));
const LARGE = ["large.cnf", `p cnf 2 30002\n1 0\n-1 0\n${"2 0\n".repeat(30_000)}`];

pageTest("after one program, programs are solved with no network", WITH_WORKER, async (user) => {
  await stored(user);
  const hasGrounder = () =>
    user.page.evaluate(async () => {
      const cache = await caches.open((await caches.keys())[0]);
      return (await cache.keys()).some(({ url }) => /clingo.*wasm$/.test(url));
    });
  assert.equal(await hasGrounder(), false);
  await user.write("a :- not b.");
  await user.rows(["{a}"]);
  await eventually(async () => assert.ok(await hasGrounder()));
  user.host.close();
  await user.context.setOffline(true);
  await user.page.reload();
  await user.write("c :- not d.");
  await user.rows(["{c}"]);
});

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
  await user.page.goto(`${user.host.url}?lesson=2`);
  await pick(user, ["{rain}", "{sprinkler}"]);
  await verdict(user, /^Right/);
});

pageTest("an update takes over only when it is whole", WITH_WORKER, async (user) => {
  await stored(user);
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

  deploy(oldPage);
  assert.equal(await update(user), false);
  deploy(newPage);
  assert.equal(await update(user), true);
  await user.page.reload();
  assert.equal(await user.page.title(), "Circlet");
  await user.press("Reload");
  await eventually(async () => assert.equal(await user.page.title(), "Circlet, next"));
  await user.status(/^4 minimal models/);
  await eventually(async () => assert.equal(await cacheCount(user), 1));
});

pageTest("Reload leaves other tabs working, and asks before it closes an unsaved file", WITH_WORKER, async (first) => {
  await stored(first);
  const second = await first.newTab();
  await second.open(LARGE);
  await second.rows(["{1}", "{2}"]);
  deployRenamed(first.host);
  assert.equal(await update(first), true);
  await first.page.bringToFront();
  await first.press("Reload");
  await isNext(first);
  await first.status(/^4 minimal models/);

  await second.page.bringToFront();
  await second.sees(".file-name", ["large.cnf"]);
  await second.tab("Steps");
  await second.press("Next core");
  await second.page.waitForSelector(".core-graph");
  // An xz file needs a chunk that this tab has not loaded yet.
  await second.open(["packed.circ.xz", xz("minimize a\na")]);
  await second.tab("Results");
  await second.rows(["{a}"]);
  assert.equal(await second.page.title(), "Circlet");
  assert.equal(await cacheCount(second), 2);

  await second.press("Reload");
  await isNext(second);
  await eventually(async () => assert.equal(await cacheCount(second), 1));
});

pageTest("Reload waits for a tab that would reload unasked, as the first release's do", WITH_WORKER, async (user) => {
  await stored(user);
  const old = await user.context.newPage();
  await old.addInitScript(() => delete Navigator.prototype.locks);
  await old.goto(user.host.url);
  deployRenamed(user.host);
  await update(user);
  await user.page.bringToFront();
  await user.press("Reload");
  await user.sees(".notice", /Close your other Circlet tabs/);
  await old.close();
  await user.press("Reload");
  await isNext(user);
});

pageTest("an evicted cache is filled again", WITH_WORKER, async (user) => {
  await stored(user);
  const whole = await cacheSizes(user);
  await evict(user);
  await user.page.reload();
  await eventually(async () => assert.deepEqual(await cacheSizes(user), whole));
  user.host.close();
  await user.page.reload();
  await user.status(/^4 minimal models/);
});

pageTest("an evicted cache takes in nothing of a newer version", WITH_WORKER, async (user) => {
  await stored(user);
  await user.page.waitForSelector(".monaco-editor");
  const [whole] = await cacheSizes(user);
  deployRenamed(user.host);
  await evict(user);
  await user.page.reload();
  await isNext(user);
  await user.status(/^4 minimal models/);
  await eventually(async () => assert.deepEqual((await cacheSizes(user)).filter(Boolean), [whole]));
});
