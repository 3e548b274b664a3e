// What follows from the table of options, and what the engine does with a name that no table has.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Worker } from "node:worker_threads";
import { Circlet, SOLVE_OPTIONS } from "circlet";
import { inRoot } from "../../scripts/setup/shell.js";
import { command } from "../support/command.js";

const rows = Object.entries(SOLVE_OPTIONS);
const dashed = (flag) => (flag.length > 1 ? `--${flag}` : `-${flag}`);

test("each option is in the help, and in the manuals of the command and the API", () => {
  const help = command(["--help"]).stdout.replace(/\s+/g, " ");
  const [ofCommand, ofApi] = ["command-line", "api"].map((page) => readFileSync(inRoot(`docs/${page}.md`), "utf8"));
  for (const [name, row] of rows) {
    assert.ok(help.includes([dashed(row.flag), row.argument, row.help].filter(Boolean).join(" ")), name);
    assert.match(ofCommand, new RegExp(`\`${dashed(row.flag)}\\b`));
    assert.match(ofApi, new RegExp(`\`${name}\``));
  }
});

test("the command and the API refuse a negative number in the same words", () => {
  const numeric = rows.filter(([, { value }]) => value.input);
  assert.ok(numeric.length >= 6);
  for (const [name, { flag, value }] of numeric) {
    const { status, stderr } = command(["-", "--algorithm=k", `${dashed(flag)}=-1`], "a");
    assert.equal(status, 2);
    assert.ok(stderr.includes(`${dashed(flag)} takes ${value.takes}, not "-1"`), stderr);
    assert.throws(() => new Circlet().solve("a", { algorithm: "k", [name]: -1 }), {
      name: "RangeError",
      message: `${name} must be ${value.takes}, not -1`,
    });
  }
});

const search = (options) => ({ type: "enumerate", hard: [], decisions: [], options });

for (const [task, words] of [
  [{ type: "totals", hard: [] }, 'no task "totals"'],
  [search({ order: "luck" }), 'no order "luck"'],
  [search({ order: "size", without: ["luck"] }), 'no acceleration "luck"'],
]) {
  test(`the engine fails, and gives no answer, where it knows ${words}`, async (context) => {
    const worker = new Worker(inRoot("dist/node/worker.js"));
    context.after(() => worker.terminate());
    const ask = async (request) => {
      worker.postMessage({ id: 0, request });
      return (await once(worker, "message"))[0];
    };
    const module = await WebAssembly.compile(readFileSync(inRoot("dist/engine.wasm")));
    await ask({ type: "load", module, memoryLimit: 2 ** 26 });
    const settings = {
      top: "",
      missionTime: null,
      keepText: false,
      ground: false,
      lets: [],
      minimize: [],
      largestExpansion: 100,
      mostBindings: 100,
    };
    await ask({ type: "open", files: ["a"], name: "", settings });
    await ask({ type: "start", task });
    const { fault, detail } = await ask({ type: "advance" });
    assert.equal(fault, "crash");
    assert.ok(detail.includes(words), detail);
  });
}
