import assert from "node:assert/strict";
import { pairs, randomThreeSat } from "../../scripts/bench/families.js";
import { scratchFile } from "../support/command.js";
import { pageTest } from "../support/page.js";

const isWorker = (path) => /^assets\/worker-/.test(path);

/** Puts code before the engine's worker script. */
function tamperWithWorker(host, code) {
  host.change = (path, content) => (isWorker(path) ? `${code}\n${content}` : content);
}

for (const [what, isBroken, instead] of [
  ["a missing .wasm", (path) => path.endsWith(".wasm"), null],
  ["a damaged .wasm", (path) => path.endsWith(".wasm"), "<html>"],
  ["a missing worker", isWorker, null],
]) {
  pageTest(`${what} gives a plain message, and the next run works`, { visit: false }, async ({ host, newTab }) => {
    host.change = (path, content) => (isBroken(path) ? instead : content);
    const user = await newTab();
    await user.sees(".notice", /The engine could not be loaded\. Your text is safe/);
    assert.match(await user.theoryText(), /minimize rain sprinkler/);
    host.change = (_path, content) => content;
    await user.press("Run");
    await user.status(/^2 minimal models\. Complete/);
    await user.sees(".notice", []);
  });
}

pageTest(
  "a crashed worker keeps the text and the results so far, and the next run works",
  { visit: false },
  async ({ host, newTab }) => {
    tamperWithWorker(
      host,
      `{ const post = self.postMessage; self.postMessage = (message, options) => message.reply?.count > 5000 ? setTimeout(() => { throw new Error("crash"); }) : post(message, options); }`,
    );
    const user = await newTab();
    await user.open(["many.cnf", pairs(5)]);
    await user.sees(".notice", /The engine stopped unexpectedly/);
    await user.status(/^[1-5],\d{3} minimal correction subsets\. Stopped; there may be more/);
    assert.equal(await user.theoryText(), pairs(5));
    await user.example("The Nixon diamond");
    await user.status(/^2 minimal models\. Complete/);
  },
);

pageTest(
  "running out of memory keeps the results so far, and the next run works",
  { visit: false },
  async ({ host, newTab }) => {
    tamperWithWorker(host, `WebAssembly.Memory.prototype.grow = () => { throw new RangeError("no memory"); };`);
    const user = await newTab();
    await user.open(["many.cnf", pairs(5)]);
    await user.status(/^[\d,]{5,} minimal correction subsets\. Memory ran out; there may be more/);
    assert.ok((await user.texts(".row")).length > 10);
    await user.example("The Nixon diamond");
    await user.status(/^2 minimal models\. Complete/);
  },
);

pageTest("Stop works while a large file is read, and a refused file replaces nothing", async (user) => {
  await user.page.setInputFiles(
    "input[type=file]",
    scratchFile("large.cnf", randomThreeSat(1000, 20_000).replace(/^p.*/, "").repeat(300)),
  );
  await user.page.locator(".notice").getByRole("button", { name: "Stop" }).click();
  await user.sees(".notice", []);
  await user.open(["archive.zip", "PK\x03\x04"]);
  await user.sees(".notice", /archive\.zip:1:1: this is a zip archive/);
  await user.sees(".file-name", ["t1.circ"]);
  await user.press("Run");
  await user.status(/^4 minimal models/);
});

pageTest("names stay text, under a policy without unsafe-eval", async (user) => {
  const markup = "<img src=x onerror=alert(1)>";
  await user.open([`${markup}.ccnf`, `p ccnf -\no 1 0\n1 0\nv 1 ${markup}\n`]);
  await user.rows([`{${markup}}`]);
  await user.sees(".file-name", [`${markup}.ccnf`]);
  await user.tab("Steps");
  await user.sees(".narration p", /<img src=x/);
  assert.equal(await user.page.locator("main img").count(), 0);
  const policy = await user.page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
  assert.match(policy, /script-src 'self' 'wasm-unsafe-eval';/);
});

pageTest("nesting 1,000 deep fits a worker's stack", async (user) => {
  const nested = (open, close) => `${open.repeat(1000)}a${close.repeat(1000)}`;
  await user.open(["deep.circ", `minimize a\nvary b\n${nested("(b ^ a & ~", ")")}`]);
  await user.status(/^1 minimal model\. Complete/);
  await user.open(["deep.bnet", `out, ${nested("(a | b & ", ")")}`], ["deep.csv", "SG:out\n1"]);
  await user.rows(["+a"]);
});
