import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { chains, hopeless, hopelessQuery, pairs, randomThreeSat } from "../../scripts/bench/families.js";
import { inRoot } from "../../scripts/setup/shell.js";
import { command, jsonLines, scratch, scratchFile, started } from "../support/command.js";

const lastLine = ({ stdout }) => stdout.trimEnd().split("\n").at(-1);
const json = (args, input) => jsonLines(command([...args, "--json"], input).stdout);

test("JSON Lines has each kind of result, and done comes last", () => {
  const lines = json(["-"], "minimize ab\nvary f\nab | f\nquery f");
  assert.deepEqual(
    lines.map(({ type }) => type),
    ["query", "model", "done"],
  );
  assert.deepEqual(
    [lines[0].answer, lines[1], lines[2].status, lines[2].count],
    ["all", { type: "model", size: 0, atoms: ["f"] }, "complete", 1],
  );
  assert.deepEqual(json(["-"], "p cnf 1 1\n1 0")[0], { type: "mcs", size: 0, set: [] });
  assert.deepEqual(json(["-", "--circ-wit=0"], "a\nsoft ~a")[0], { type: "mcs", size: 1, set: [1], atoms: ["a"] });
  assert.deepEqual(json(["-", "--mus"], "{2000000000} 1 0\n{7} -1 0")[0], {
    type: "mus",
    size: 2,
    set: [7, 2_000_000_000],
  });
  assert.deepEqual(json(["interventions", scratchFile("n.bnet", "out, a & !b"), "-"], "SG:out\n1")[0], {
    type: "strategy",
    size: 2,
    set: ["+a", "-b"],
  });
});

test("--trace gives the paper's core, and never the empty one", () => {
  const cores = json(["examples/t1.circ", "--trace"]).filter(({ type }) => type === "core");
  assert.deepEqual(
    cores.map(({ core, fresh }) => [core, fresh]),
    [
      [
        ["x0", "x1", "x2"],
        ["y1", "y2"],
      ],
    ],
  );
});

test("--why-not and --conflict give lines", () => {
  const theory = "minimize on*\nvary z\non(a,1) | on(a,2)\nz -> on(a,2)";
  assert.deepEqual(json(["-", "--why-not=on(a, 1),z"], theory)[0], { type: "verdict", verdict: "breaks", lines: [4] });
  assert.deepEqual(json(["-", "--why-not=on(a,1),~z"], theory)[0].necessities, [{ member: "on(a,1)", lines: [3] }]);
  assert.deepEqual(
    json(["-", "--conflict"], "a\nb\n~a").map(({ lines, status }) => lines ?? status),
    [[1, 3], "complete"],
  );
  assert.equal(command(["-", "--why-not=nobody"], theory).status, 2);
});

test("options work with a space and with =", () => {
  for (const args of [["-n", "2"], ["-n=2"]])
    assert.deepEqual(
      json(["examples/t1.circ", ...args]).map(({ status }) => status),
      [undefined, undefined, "limit"],
    );
  assert.equal(json(["examples/t2.circ", "--circ-wit=1"]).at(-1).count, 4);
  assert.equal(json(["examples/t2.circ", "--max-size", "1"]).at(-1).count, 4);
  assert.equal(command(["examples/t2.circ", "--count", "--order", "any"]).stdout, "8 minimal models. Complete.\n");
});

test("every line of a long output is whole, and comes once", () => {
  const lines = json(["-"], chains(5, 9));
  assert.equal(new Set(lines.slice(0, -1).map(({ set }) => set.join())).size, 9 ** 5);
  assert.equal(lines.at(-1).count, 9 ** 5);
});

test("each kind of answer has its own words", () => {
  assert.match(lastLine(command(["-"], "minimize a\na & ~a")), /^No models/);
  assert.match(lastLine(command(["-"], "soft a")), /^Already consistent/);
  assert.match(lastLine(command(["-"], "a & ~a\nsoft a")), /hard formulas conflict/);
  assert.match(lastLine(command(["-", "--max-size=0"], "minimize a\na")), /^0 minimal models of size 0 or less/);
  assert.match(lastLine(command(["-", "--time-limit=0.2"], hopeless())), /Time ran out; there may be more/);
});

test("a query that is cut short is named, and --no-queries skips it", () => {
  const cutShort = command(["-", "--time-limit=2"], hopelessQuery());
  assert.match(lastLine(cutShort), /^0 minimal correction subsets\. Time ran out/);
  assert.match(cutShort.stderr, /stopped at query 2 of 2, on line 5; --no-queries/);
  const skipped = command(["-", "--no-queries"], hopelessQuery());
  assert.doesNotMatch(skipped.stdout + skipped.stderr, /The query|stopped at/);
  assert.match(lastLine(skipped), /^2 minimal correction subsets\. Complete/);
});

test("names stay text", () => {
  const text = 'p circ\n1 0\nv 1 "\\\x1b[31m</b>\nn 1';
  assert.deepEqual(json(["-"], text)[0].atoms, ['"\\\x1b[31m</b>']);
  assert.ok(!command(["-"], text).stdout.includes("\x1b"));
});

test("bad input and bad usage exit with 2 and say why", () => {
  const bad = command([scratchFile("bad.circ", "a\nb | | c\n)")]);
  assert.deepEqual([bad.status, bad.stdout], [2, ""]);
  assert.match(bad.stderr, /bad\.circ:2:5: expected an atom.*\n.*bad\.circ:3:1: /);
  const misuses = [
    [[], /give one file/],
    [["nowhere.cnf"], /no such file/],
    [["-", "-n", "x"], /whole number/],
    [["-", "--fast"], /no option --fast/],
    [["-", "--order=best"], /"size", "weight", "probability" or "any"/],
    [["-", "--without=magic"], /no acceleration/],
  ];
  for (const [args, message] of misuses) {
    const { status, stderr } = command(args);
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});

test("Ctrl-C within a hard SAT call exits with 130 after a last line", async () => {
  const { child, firstOutput, ended } = started([scratchFile("hard.cnf", hopeless()), "--json", "--trace"]);
  await firstOutput;
  child.kill("SIGINT");
  const run = await ended;
  assert.deepEqual([run.status, jsonLines(run.stdout).at(-1).status], [130, "interrupted"]);
});

test("the time limit cuts short the reading of a large file, and of a pipe that never ends", async () => {
  const large = scratchFile("large.cnf", `p cnf 1 1\n${randomThreeSat(1000, 20_000).replace(/^p.*/, "").repeat(300)}`);
  const cut = command([large, "--time-limit=0.3"]);
  // Its wrong header would have given a warning, had it been read to the end.
  assert.deepEqual([cut.status, cut.stdout, cut.stderr], [0, "No results yet. Time ran out; there may be more.\n", ""]);
  assert.match((await started(["-", "--time-limit=0.1"]).ended).stdout, /Time ran out/);
});

test("the time limit cuts short the expansion of variables", () => {
  const theory = "forall x, y, z in 1..100000 where x + y + z < 0: p(x)";
  // Had it been checked to the end, it would have been refused.
  const cut = command(["-", "--time-limit=0.15"], theory);
  assert.deepEqual([cut.status, cut.stdout, cut.stderr], [0, "No results yet. Time ran out; there may be more.\n", ""]);
});

test("a closed pipe ends the command quietly", async () => {
  const { child, firstOutput, ended } = started([scratchFile("endless.cnf", chains(20, 9))]);
  await firstOutput;
  child.stdout.destroy();
  const { status, stderr } = await ended;
  assert.deepEqual([status, stderr], [0, ""]);
});

test("running out of memory keeps the results and says so", () => {
  const run = command(["-", "--memory-limit=16", "--json"], pairs(5));
  const lines = jsonLines(run.stdout);
  assert.deepEqual([run.status, lines.at(-1).status, lines.at(-1).count], [1, "out-of-memory", lines.length - 1]);
  assert.match(run.stderr, /ran out of memory/);
});

test("a damaged .wasm gives a plain message", () => {
  const copy = join(scratch, "damaged");
  cpSync(inRoot("dist/node"), join(copy, "node"), { recursive: true });
  writeFileSync(join(copy, "engine.wasm"), "not WebAssembly");
  const { status, stderr } = spawnSync(process.execPath, [join(copy, "node/cli.cjs"), "-"], {
    input: "a",
    encoding: "utf8",
  });
  assert.equal(status, 1);
  assert.match(stderr, /^circlet: The engine could not be loaded\.[^\n]*\n$/);
});

test("serve gives the site on loopback, and nothing outside it", async (t) => {
  const { child, firstOutput } = started(["serve", "--port", "0"]);
  t.after(() => child.kill());
  const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await firstOutput);
  assert.match(await (await fetch(url)).text(), /<title>Circlet/);
  assert.equal((await fetch(`${url}..%2fengine.wasm`)).status, 404);
  assert.match(command(["serve", "--port", new URL(url).port]).stderr, /is in use/);
});

test("notes and errors on standard error say what to do, with control characters escaped", () => {
  const forgotten = command(["-", "--json"], "minimize ab\n~ab -> flies(a) & flies(b)\nquery flies(a)");
  assert.match(forgotten.stderr, /^<stdin>:3:1: note: .* With "vary flies\*", the answer is "all"\.$/m);
  assert.deepEqual(jsonLines(forgotten.stdout)[0].ifVarying, { atoms: ["flies(a)", "flies(b)"], answer: "all" });
  const alone = command(["examples/signalling.bnet"]);
  assert.equal(alone.status, 2);
  assert.match(alone.stderr, /need a scenario file too\nGive both: circlet interventions/);
  assert.match(command(["no\x1b[2Jfile"]).stderr, /cannot read no\\u001B\[2Jfile/);
});
