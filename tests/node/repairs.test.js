import assert from "node:assert/strict";
import { test } from "node:test";
import { Circlet, combinationsOf } from "circlet";
import { command, jsonLines } from "../support/command.js";

const WISHES = "soft a\nsoft b\nsoft c\nsoft last: d\n~(a & b)\n~(b & c)\n~(c & d)\n";
const CHAINS = "p cnf 3 5\n1 0\n-1 2 0\n-2 0\n3 0\n-3 0\n";
const NETWORK = ["interventions", "examples/signalling.bnet", "examples/signalling.csv"];
const linesOf = (args, input) => jsonLines(command([...args, "--json"], input).stdout);
const setsOf = (args, input) =>
  linesOf(args, input)
    .flatMap(({ set }) => (set ? [set.join()] : []))
    .sort();

test("--keep and --drop select among the whole problem's results, by label or number", () => {
  assert.deepEqual(setsOf(["-", "--keep", "last"], WISHES), ["1,3", "2,3"]);
  assert.deepEqual(setsOf(["-", "--drop", "2", "--drop", "3"], WISHES), ["2,3"]);
  const labelled = "soft 2: a\nsoft ~a\nforall i in 1..2: soft on(1,x): p(i)\n~p(1) | ~p(2) | a\n";
  assert.deepEqual(setsOf(["-", "--drop", "2"], labelled), ["1,3", "1,4"]);
  assert.deepEqual(setsOf(["-", "--keep", "on(1, x)"], labelled), ["2"]);
  // To make "low" hard would give {high}, which the whole problem does not have.
  assert.deepEqual(setsOf(["-", "--keep", "low"], "soft high: a\nsoft low: ~a\npriority high > low\n"), []);
  assert.equal(linesOf(["-", "--keep", "1"], "soft a\nsoft ~a\nquery a\n")[0].answer, "some");
});

test("decisions that allow no repair are named, and the others are not", () => {
  const [clash, done] = linesOf(["-", "--drop", "1,4", "--keep", "2"], WISHES);
  assert.deepEqual(
    [clash.type, clash.keep.length + clash.drop.length, done.status, done.count],
    ["clash", 2, "complete", 0],
  );
  assert.match(
    command(["-", "--keep", "1,2,last"], WISHES).stdout,
    /^These decisions clash: keep 1 and keep 2\..*\nNo minimal correction subset agrees/,
  );
  assert.match(command(["-", "--keep", "1"], "soft a\nb & ~b").stdout, /not to blame/);
});

test("an unknown name, or an option that does not apply, is bad usage", () => {
  for (const [args, message] of [
    [["-", "--keep", "5"], /no soft formula "5" to keep/],
    [["-", "--repair", "first"], /no soft formula "first" to drop/],
    [["-", "--drop", "1", "--mus"], /do not go together/],
    [["-", "--repair", "1", "--keep", "2"], /do not go together/],
    [["-", "--among", "1"], /belongs to/],
    [["-", "--forbid", "a"], /only a network/],
    [[...NETWORK, "--forbid", "akt1"], /no node "akt1"/],
    [[...NETWORK, "--require", "akt"], /needs its sign/],
    [[...NETWORK, "--why-not", "+death"], /no candidate/],
  ]) {
    const { status, stderr } = command(args, WISHES);
    assert.equal(status, 2, args.join(" "));
    assert.match(stderr, message);
  }
});

test("--repair prints only the file, and says on standard error whether it is satisfiable", () => {
  const { stdout, stderr } = command(["-", "--repair", "2,5"], CHAINS);
  assert.deepEqual([stdout, stderr], ["p cnf 3 3\n1 0\n-2 0\n3 0\n", "The repaired file is satisfiable.\n"]);
  assert.match(command(["-", "--repair", "2"], CHAINS).stderr, /still unsatisfiable/);
  assert.equal(linesOf(["-", "--repair", "2"], CHAINS)[0].satisfiable, false);
  assert.equal(
    command(["-", "--export-conflict", "--among", "1,2,3,4"], CHAINS).stdout,
    "p cnf 3 3\n1 0\n-1 2 0\n-2 0\n",
  );
});

test("a group stands for each of its repairs, and counts once", async () => {
  const circlet = new Circlet();
  const { results, count, total } = await circlet.solve(CHAINS, { group: true }).collect();
  assert.deepEqual([count, total], [1, 6]);
  const each = (await circlet.solve(CHAINS).collect()).results.map(({ set }) => set);
  assert.deepEqual([...combinationsOf(results[0].choices)].sort(), each.sort());
  assert.match(
    command(["-", "--group"], CHAINS).stdout,
    /^size 2 {2}one of \{1, 2, 3\} and one of \{4, 5\}: 6 repairs\n6 minimal correction subsets\. Complete\. They are listed as 1 group/,
  );
});

test("--shape calls proved only what no further result can change", () => {
  const text = "p wcnf 3 6 99\n9 1 0\n1 -1 0\n2 -1 0\n99 2 0\n5 -2 0\n1 3 0\n";
  const findings = (args) =>
    linesOf(["-", "--shape", ...args], text)
      .at(-2)
      .findings.map(({ words, proved }) => `${proved} ${words}`);
  assert.deepEqual(findings([]), [
    "true The smallest repair has size 2.",
    "true The cheapest repair has weight 8.",
    "true Every repair drops 4.",
    "true The repairs involve 4 soft clauses; the other 1 is in no repair.",
  ]);
  assert.deepEqual(findings(["-n", "1"]).slice(0, 3), [
    "true The smallest repair has size 2.",
    "false The cheapest repair has weight 14.",
    "false Every repair drops 1 and 4.",
  ]);
  assert.deepEqual(findings(["-n", "1", "--order", "weight"]).slice(0, 2), [
    "false The smallest repair has size 3.",
    "true The cheapest repair has weight 8.",
  ]);
  assert.match(findings(["--max-size", "2"])[1], /^false/);
});

test("clamps are forbidden and required, and why-not names the goal that is missed", () => {
  assert.deepEqual(setsOf([...NETWORK, "--forbid", "akt,+pten"]), ["-pi3k"]);
  assert.deepEqual(setsOf([...NETWORK, "--require", "−akt"]), ["-akt"]);
  assert.deepEqual(linesOf([...NETWORK, "--require", "+akt"])[0].require, ["+akt"]);
  const [{ missed }] = linesOf([...NETWORK, "--why-not", "-erk"]);
  assert.deepEqual(
    missed.map(({ scenario, node, value }) => [scenario, node, value]),
    [
      [0, "death", null],
      [1, "death", null],
    ],
  );
  // No goal could ever use +ras, so the search has no atom for it.
  assert.match(command([...NETWORK, "--why-not", "+ras,-akt"]).stdout, /not minimal\.\n−akt beats it/);
});

test("a group has one weight and one level, in every order", () => {
  const chain = "soft [2] v: a\nsoft [9] w: a -> b\nsoft [2] x: b -> c\nsoft [9] y: c -> d\nsoft z: ~d\n";
  const groupsOf = (text, order) =>
    jsonLines(command(["-", "--group", "--json", "--order", order], text).stdout)
      .filter(({ type }) => type === "mcs")
      .map(({ set, choices = [set], weight }) => `${choices} weigh ${weight}`)
      .sort();
  for (const order of ["size", "weight", "any"]) {
    assert.deepEqual(groupsOf(chain, order), ["1,3 weigh 2", "2,4 weigh 9", "5 weigh 1"], order);
    assert.deepEqual(groupsOf(`${chain}priority z, w > v, x, y`, order), ["1,3 weigh 2", "4 weigh 9"], order);
  }
  assert.match(command(["-", "--group", "--shape"], chain).stdout, /The cheapest repair has weight 1\./);
});
