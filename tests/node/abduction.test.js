// Explanations and consequences, as the command and the API give them. The engine's tests hold them to their definitions.
import assert from "node:assert/strict";
import { test } from "node:test";
import { applyFix, Circlet } from "circlet";
import { command, jsonLines } from "../support/command.js";

const json = (args, text) => jsonLines(command([...args, "--json"], text).stdout);

test("explanations come by size", () => {
  assert.deepEqual(json(["examples/symptoms.circ"]).slice(0, -1), [
    { type: "explanation", size: 1, set: ["flu"] },
    { type: "explanation", size: 2, set: ["cold", "malaria"] },
  ]);
});

test("a guess is an explanation, is inconsistent, explains too little, or has something to spare", () => {
  const verdicts = { flu: "minimal", allergy: "breaks", cold: "insufficient", "flu,cold": "beaten" };
  for (const [guess, verdict] of Object.entries(verdicts))
    assert.equal(json(["examples/symptoms.circ", "--why-not", guess])[0].verdict, verdict, guess);
});

test("minimised causes that nothing forces are offered as abducibles", async () => {
  const circlet = new Circlet();
  const text = "minimize flu cold\nflu -> fever\ncold -> fever\nfever\n";
  const [{ fixes }] = (await circlet.read(text)).diagnostics;
  const { results } = await circlet.solve(applyFix(text, fixes[0])).collect();
  assert.deepEqual(results.map(({ atoms }) => atoms.join()).sort(), ["cold", "flu"]);
});

test("consequences need no list, and name soft formulas by number", () => {
  const sides = (text) => json(["-", "--consequences"], text).map(({ all, none }) => [all, none])[0];
  assert.deepEqual(sides("minimize *\nforall i in 1..80: a(i) | b(i)\na(1) | b(1) -> s\nr -> s"), [["s"], ["r"]]);
  assert.deepEqual(sides("~a\nsoft a\nsoft b\nsoft ~b\nsoft c"), [[1], [4]]);
  assert.equal(json(["-", "--consequences"], "a\n~a")[0].hasResults, false);
});
