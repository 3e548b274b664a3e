// Totals of random fault trees against their truth tables, and of random theories against the definition.
import assert from "node:assert/strict";
import { test } from "node:test";
import { applyFix, Circlet } from "circlet";
import { range, seededRandom } from "../../scripts/bench/families.js";
import { command, jsonLines, scratchFile } from "../support/command.js";

const circlet = new Circlet();
const bit = (mask, at) => ((mask >> at) & 1) === 1;
const upTo = (count) => [...Array(count).keys()];
const sizeOf = (mask) => upTo(12).filter((at) => bit(mask, at)).length;
const isWithin = (small, large) => small !== large && (small & large) === small;
const near = (got, due, what) => assert.ok(Math.abs(got - due) < 1e-12, `${what}: ${got}, not ${due}`);
const sizesOf = (masks) =>
  masks.map(sizeOf).reduce((counts, size) => counts.set(size, (counts.get(size) ?? 0n) + 1n), new Map());
const countWith = (masks, at) => BigInt(masks.filter((mask) => bit(mask, at)).length);

const EVENTS = 7;
const GATES = {
  and: (ones, all) => ones === all,
  or: (ones) => ones > 0,
  atleast: (ones) => ones >= 2,
  xor: (ones) => ones % 2 === 1,
  nand: (ones, all) => ones < all,
  nor: (ones) => ones === 0,
  not: (ones) => ones === 0,
};

function randomTree(seed) {
  const below = seededRandom(seed * 7919);
  const probabilities = upTo(EVENTS).map(() => below(11) / 10);
  const gates = upTo(3 + below(5)).map((at) => {
    const kind = Object.keys(GATES)[below(seed % 2 ? 3 : 7)];
    const inputs = upTo(kind === "not" ? 1 : 2 + below(2)).map((place) =>
      place === 0 ? EVENTS + at - 1 : below(EVENTS + at),
    );
    return { kind, inputs };
  });
  const occurs = (mask) => {
    const values = upTo(EVENTS).map((event) => bit(mask, event));
    for (const { kind, inputs } of gates)
      values.push(GATES[kind](inputs.filter((input) => values[input]).length, inputs.length));
    return values.at(-1);
  };
  const xml = [
    "<opsa-mef>",
    ...gates.map(
      ({ kind, inputs }, at) =>
        `<define-gate name="e${EVENTS + at}"><${kind} min="2">${inputs.map((input) => `<event name="e${input}"/>`).join("")}</${kind}></define-gate>`,
    ),
    ...probabilities.map((p, at) => `<define-basic-event name="e${at}"><float value="${p}"/></define-basic-event>`),
    "</opsa-mef>",
  ].join("\n");
  const failing = upTo(2 ** EVENTS).filter(occurs);
  const riskWith = (given) =>
    failing.reduce((sum, mask) => sum + given.reduce((product, p, at) => product * (bit(mask, at) ? p : 1 - p), 1), 0);
  return {
    xml,
    probabilities,
    riskWith,
    cutSets: failing.filter((mask) => !failing.some((other) => isWithin(other, mask))),
  };
}

test("a tree's cut sets, totals, probability and importances are those of its truth table", async () => {
  for (const seed of range(150)) {
    const { xml, probabilities, riskWith, cutSets } = randomTree(seed);
    const { results } = await circlet.solve(xml).collect();
    const masks = results.map(({ atoms }) => atoms.reduce((mask, name) => mask | (1 << name.slice(1)), 0));
    assert.deepEqual(masks.toSorted(), cutSets.toSorted(), `seed ${seed}`);

    const maxSize = seed % 3 === 0 ? 2 : undefined;
    const within = cutSets.filter((mask) => sizeOf(mask) <= (maxSize ?? EVENTS));
    const { count, sizes, ofAtoms, probability, importances } = await circlet.totalByDiagram(xml, { maxSize });
    assert.deepEqual([count, sizes], [BigInt(within.length), sizesOf(within)], `seed ${seed}`);
    const risk = riskWith(probabilities);
    near(probability, risk, `seed ${seed}`);
    assert.ok(importances.length > 0);
    for (const { event, birnbaum, fussellVesely } of importances) {
      const at = Number(event.slice(1));
      const [never, always] = [0, 1].map((p) => riskWith(probabilities.with(at, p)));
      assert.equal(ofAtoms.get(event), countWith(within, at), `seed ${seed}`);
      near(birnbaum, always - never, `seed ${seed}`);
      near(fussellVesely * risk, risk > 0 ? risk - never : 0, `seed ${seed}`);
    }
  }
});

const subsets = (items, size) =>
  size === 0
    ? [[]]
    : items.flatMap((item, at) => subsets(items.slice(at + 1), size - 1).map((rest) => [item, ...rest]));

test("a long list of cut sets is whole and in order where the diagram takes over from the search", async () => {
  for (const seed of range(6)) {
    const below = seededRandom(seed * 7919);
    const probabilities = upTo(22).map(() => (1 + below(seed % 2 ? 3 : 90)) / 100);
    const tree = `toplevel "t"; t or v w; v vot4 ${upTo(16)
      .map((at) => `e${at}`)
      .join(" ")}; w vot3 ${upTo(12)
      .map((at) => `e${at + 10}`)
      .join(" ")};
      ${probabilities.map((p, at) => `e${at} prob=${p};`).join(" ")}`;
    const cutSets = [...subsets(upTo(22).slice(10), 3), ...subsets(upTo(16), 4).filter((set) => set[1] < 10)].map(
      (set) => ({
        text: set.map((at) => `e${at}`).join(),
        size: set.length,
        probability: set.reduce((product, at) => product * probabilities[at], 1),
      }),
    );
    for (const options of [
      {},
      { order: "probability" },
      { order: "probability", minProbability: 1.1e-7 },
      { maxSize: 3 },
    ]) {
      const { results, status, sizeLimited } = await circlet.solve(tree, options).collect();
      const due = cutSets.filter(
        ({ size, probability }) => size <= (options.maxSize ?? 4) && probability >= (options.minProbability ?? 0),
      );
      assert.deepEqual([status, sizeLimited], ["complete", "maxSize" in options]);
      assert.deepEqual(results.map(({ atoms }) => atoms.join()).sort(), due.map(({ text }) => text).sort());
      const keys = results.map(({ size, probability }) => (options.order ? -Math.log(probability) : size));
      assert.ok(
        keys.every((key, at) => at === 0 || key > keys[at - 1] - 1e-8),
        `seed ${seed}`,
      );
    }
    assert.equal((await circlet.solve(tree, { limit: 1500 }).collect()).results.length, 1500);
  }
});

const ATOMS = 7;
const SOFT = 3;

/** A state has a bit for each atom, and then one for each soft clause that is dropped. */
function randomTheory(seed) {
  const below = seededRandom(seed * 7919);
  const roles = upTo(ATOMS).map(
    () => ["minimize", "minimize", "minimize", "maximize", "vary", "vary", "fix", "hide"][below(8)],
  );
  const randomSum = () => {
    const isClause = below(3) > 0;
    const terms = upTo(2 + below(3)).map(() => ({
      atom: below(ATOMS),
      value: below(3) > 0,
      weight: isClause ? 1 : 1 + below(3),
    }));
    const bound = isClause ? 1 : 2 + below(2);
    return {
      text: `${terms.map(({ atom, value, weight }) => `${weight} * ${value ? "" : "~"}a${atom}`).join(" + ")} >= ${bound}`,
      holds: (state) =>
        terms.reduce((sum, { atom, value, weight }) => sum + (bit(state, atom) === value ? weight : 0), 0) >= bound,
    };
  };
  const hard = upTo(2 + below(3)).map(randomSum);
  const soft = upTo(seed % 2 ? SOFT : 0).map(randomSum);
  const maskOf = (...some) => roles.reduce((mask, role, at) => (some.includes(role) ? mask | (1 << at) : mask), 0);
  const membersOf = (state) => (state ^ maskOf("maximize")) & ~maskOf("vary", "fix", "hide");
  const models = upTo(2 ** (ATOMS + soft.length)).filter(
    (state) =>
      hard.every(({ holds }) => holds(state)) && soft.every(({ holds }, at) => holds(state) || bit(state, ATOMS + at)),
  );
  const beats = (one, other) => ((one ^ other) & maskOf("fix")) === 0 && isWithin(membersOf(one), membersOf(other));
  return {
    text: [
      ...roles.map((role, at) => `${role} a${at}`),
      ...hard.map(({ text }) => text),
      ...soft.map(({ text }) => `soft ${text}`),
    ].join("\n"),
    membersOf,
    maskOf,
    minimal: models.filter((state) => !models.some((other) => beats(other, state))),
  };
}

test("a theory's totals respect roles, witnesses, limits and decisions, by diagram and by listing", async () => {
  for (const seed of range(200)) {
    const { text, minimal, membersOf, maskOf } = randomTheory(seed);
    const options = {
      witnesses: seed % 4 < 2 ? 0 : 1,
      ...(seed % 5 === 0 && { maxSize: 2 }),
      ...(seed % 7 === 0 && { smallest: true }),
      ...(seed % 6 === 1 && { keep: [1] }),
      ...(seed % 6 === 3 && { drop: [2] }),
    };
    const unseen = options.witnesses ? maskOf("hide", "vary") : maskOf("hide");
    const agreeing = [...new Set(minimal.map((state) => state & ~unseen))].filter(
      (state) => !(options.keep && bit(state, ATOMS)) && !(options.drop && !bit(state, ATOMS + 1)),
    );
    const most = Math.min(options.maxSize ?? 99, ...(options.smallest ? agreeing.map(membersOf).map(sizeOf) : []));
    const due = agreeing.filter((state) => sizeOf(membersOf(state)) <= most);
    const expected = {
      count: BigInt(due.length),
      sizes: sizesOf(due.map(membersOf)),
      ofSoft: new Map(
        upTo(SOFT)
          .map((at) => [at + 1, countWith(due, ATOMS + at)])
          .filter(([, count]) => count > 0n),
      ),
      ofAtoms: new Map(
        upTo(ATOMS)
          .filter((at) => bit(maskOf("minimize", "maximize"), at))
          .map((at) => [`a${at}`, countWith(due, at)]),
      ),
    };
    assert.deepEqual(await circlet.totalByDiagram(text, options), expected, `seed ${seed}`);
    // A limit on weight makes the diagram stand aside.
    assert.deepEqual(await circlet.total(text, { ...options, maxWeight: 99 }), expected, `seed ${seed}`);
  }
});

test("the diagram stands aside for priorities, and the listing answers", async () => {
  const text = "minimize a b\npriority a > b\na | b";
  assert.deepEqual(await circlet.totalByDiagram(text), {});
  assert.equal((await circlet.total(text)).count, 1n);
});

test("a total has all its digits, and one that did not finish is not printed", () => {
  const pairs = "minimize *\nforall i in 1..200: a(i) | b(i) | c(i)";
  assert.equal(
    command(["-", "--total", "--json"], pairs).stdout.split("\n")[0],
    `{"type":"total","count":${3n ** 200n},"sizes":{"200":${3n ** 200n}}}`,
  );
  const stopped = command(["-", "--total", "--json", "--max-weight", "300", "--time-limit", "0.5"], pairs);
  assert.deepEqual(
    jsonLines(stopped.stdout).map(({ type, status }) => [type, status]),
    [["done", "timeout"]],
  );
});

test("where no diagram fits, the probability is called an estimate", async () => {
  // In each order, a diagram must remember every a(i) until it comes to b(i).
  const names = (letter) => range(26).map((at) => `${letter}${at}`);
  const tree = [
    'toplevel "top"; top or as pairs bs;',
    `as and ${names("a").join(" ")} ${names("x").join(" ")} ${names("z").join(" ")}; bs and ${names("b").join(" ")}; pairs or ${names("p").join(" ")};`,
    ...range(26).map(
      (at) => `p${at} and a${at} b${at}; a${at} prob=0.1; b${at} prob=0.1; x${at} prob=0; z${at} prob=0;`,
    ),
  ].join("\n");
  const { count, probability, estimate } = await new Circlet({ memoryLimit: 2 ** 25 }).total(tree);
  assert.deepEqual([count, probability], [28n, undefined]);
  near(estimate, 1 - 0.99 ** 26, "the estimate");
});

const TWO_TOPS = `<opsa-mef>
<define-gate name="one"><or><event name="a"/><event name="b"/></or></define-gate>
<define-gate name="both"><and><event name="a"/><event name="b"/></and></define-gate>
<define-basic-event name="a"><exponential><float value="0.01"/><system-mission-time/></exponential></define-basic-event>
<define-basic-event name="b"><float value="0.5"/></define-basic-event>
</opsa-mef>`;

test("the top gate and the mission time can be given, and an error offers each top", async () => {
  const [total] = jsonLines(
    command(["-", "--total", "--json", "--top", "both", "--mission-time", "100"], TWO_TOPS).stdout,
  );
  near(total.probability, 0.5 * (1 - Math.exp(-1)), "both");
  const [{ fixes }] = (await circlet.read(TWO_TOPS)).diagnostics;
  const counts = await Promise.all(fixes.map(async (fix) => (await circlet.total(applyFix(TWO_TOPS, fix))).count));
  assert.deepEqual(counts.sort(), [1n, 2n]);
  assert.match(command(["examples/t1.circ", "--top", "a"]).stderr, /only a fault tree/);
});

test("what is not read is refused by name, and no entity is fetched", () => {
  const refusal = (text) => command(["-", "--top", "one"], text).stderr;
  assert.match(
    refusal(TWO_TOPS.replace("</opsa", '<define-CCF-group name="c"/></opsa')),
    /:6:1: "define-CCF-group" is not read/,
  );
  assert.match(refusal(TWO_TOPS.replace('<float value="0.5"/>', "<Weibull/>")), /:5:\d+: "Weibull" is not read/);
  assert.match(refusal(TWO_TOPS.replace("</or>", "")), /:2:\d+: this is not well-formed XML/);
  assert.match(refusal('toplevel "one";\n"one" pand "a" "b";'), /:2:7: "pand" is a dynamic gate/);
  const entity = `<!DOCTYPE opsa-mef [<!ENTITY p SYSTEM "${scratchFile("half.txt", "0.5")}">]>`;
  assert.match(refusal(entity + TWO_TOPS.replace("0.5", "&p;")), /must be a number/);
});
