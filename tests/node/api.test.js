import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { ACCELERATIONS, Circlet, InputError, outcomeInWords } from "circlet";
import { chains, cnf, hopeless, hopelessQuery, pairs, range, seededRandom } from "../../scripts/bench/families.js";

const T1 = "minimize x0 x1 x2\na | x0\n~a | b | x1\n~a | ~b | x2\n";
const spelt = ({ results }, part) => results.map((result) => result[part].join(" ")).sort();

for (const thread of ["caller", "worker"]) {
  describe(`on the ${thread}'s thread`, () => {
    const circlet = new Circlet({ thread });

    test("a run yields a start, its results and a done", async () => {
      const types = [];
      for await (const event of circlet.solve(T1)) if (event.type !== "progress") types.push(event.type);
      assert.deepEqual([...new Set(types)], ["start", "results", "done"]);
      const run = await circlet.solve(T1).collect();
      assert.deepEqual(spelt(run, "atoms"), ["a b x2", "a x1", "b x0", "x0"]);
      assert.deepEqual([run.status, run.count], ["complete", 4]);
    });

    test("limits end a run, and only a whole list is complete", async () => {
      const statusOf = async (input, options) => (await circlet.solve(input, options).collect()).status;
      assert.equal(await statusOf(T1, { limit: 2 }), "limit");
      assert.equal(await statusOf(hopeless(), { timeLimit: 0.1 }), "timeout");
      assert.equal(await statusOf(T1, { signal: AbortSignal.abort() }), "interrupted");
      const small = await circlet.solve("minimize *\na | b & c", { maxSize: 1 }).collect();
      assert.deepEqual([spelt(small, "atoms"), small.status, small.sizeLimited], [["a"], "complete", true]);
    });

    test("pause holds a hard SAT call and its clock, and an abort ends it", async () => {
      const controller = new AbortController();
      const run = circlet.solve(hopeless(), { signal: controller.signal });
      const events = run[Symbol.asyncIterator]();
      await events.next();
      assert.equal((await events.next()).value.type, "progress");
      run.pause();
      const held = events.next();
      assert.equal(await Promise.race([held, sleep(100, "held")]), "held");
      run.resume();
      assert.equal((await held).value.type, "progress");
      controller.abort();
      assert.equal((await events.next()).value.status, "interrupted");
    });

    test("operations overlap", async () => {
      const controller = new AbortController();
      const endless = circlet.solve(hopeless(), { signal: controller.signal }).collect();
      assert.deepEqual((await circlet.read(T1)).atoms, ["a", "b", "x0", "x1", "x2"]);
      controller.abort();
      assert.equal((await endless).status, "interrupted");
    });

    test("running out of memory keeps the results, and the next run works", async () => {
      const small = new Circlet({ thread, memoryLimit: 2 ** 24 });
      const run = await small.solve(pairs(5)).collect();
      assert.equal(run.status, "out-of-memory");
      assert.ok(run.count > 1000 && run.count === run.results.length);
      assert.equal((await small.solve("1 0\n".repeat(2_000_000)).collect()).status, "out-of-memory");
      assert.equal((await small.solve(T1).collect()).count, 4);
    });
  });
}

const circlet = new Circlet();

test("bad input and bad options throw, and say what is wrong", async () => {
  await assert.rejects(
    circlet.solve({ name: "a.circ", data: "a\nb &" }).collect(),
    (error) => error instanceof InputError && error.message.startsWith("a.circ:2:3: "),
  );
  for (const options of [
    { limit: -1 },
    { maxSize: 1.5 },
    { order: "best" },
    { without: ["magic"] },
    { trace: true, mus: true },
  ]) {
    assert.throws(() => circlet.solve(T1, options), RangeError);
  }
  await assert.rejects(circlet.whyNot(T1, { trueAtoms: ["nobody"] }), /no atom "nobody"/);
});

test("read gives places, roles and errors", async () => {
  const theory = await circlet.read("minimize 𝑥*\r\nsoft wish: 𝑥1 |\r\n  b\r\n)");
  assert.deepEqual([theory.atoms, theory.roles, theory.hasErrors], [["b", "𝑥1"], ["vary", "minimize"], true]);
  assert.equal(theory.statementText(0), "soft wish: 𝑥1 | b");
  assert.equal(theory.textAt(theory.occurrence(0).span), "𝑥1");
  assert.deepEqual(theory.roleLines[0].entries[0].atoms, [1]);
  assert.equal((await circlet.read("c 1 Gold\np cnf 2 2\n2 0\n-1 2 0")).statementText(1), "¬Gold ∨ 2");
});

test("explanations come by name", async () => {
  assert.deepEqual(await circlet.whyNot(T1, {}), { type: "breaks", statements: [0] });
  assert.deepEqual((await circlet.whyNot(T1, { trueAtoms: ["x0", "x1"] })).smaller.atoms, ["x0"]);
  assert.deepEqual((await circlet.whyNot("soft a\nsoft ~a", { dropped: [2] })).necessities, [
    { member: 2, statements: [0, 1] },
  ]);
  assert.deepEqual(await circlet.conflict("a\nb\n~a"), [0, 2]);
  assert.equal(await circlet.conflict(T1), null);
});

test("the WebAssembly build agrees with brute force, in both orders and without each acceleration", async () => {
  for (const seed of range(120)) {
    const random = seededRandom(seed);
    const clauses = range(10 + random(15)).map(() =>
      range(1 + random(3)).map(() => (1 + random(6)) * (random(2) ? 1 : -1)),
    );
    const broken = range(64).map((bits) =>
      range(clauses.length).filter(
        (number) => !clauses[number - 1].some((literal) => ((bits >> (Math.abs(literal) - 1)) & 1) === +(literal > 0)),
      ),
    );
    const minimal = broken.filter(
      (set) => !broken.some((other) => other.length < set.length && other.every((number) => set.includes(number))),
    );
    const options = {
      order: seed % 2 ? "size" : "any",
      without: ACCELERATIONS.filter((_, index) => index === seed % (ACCELERATIONS.length + 1)),
    };
    assert.deepEqual(
      spelt(await circlet.solve(cnf(clauses), options).collect(), "set"),
      [...new Set(minimal.map((set) => set.join(" ")))].sort(),
      `seed ${seed}`,
    );
  }
});

async function lastEvent(run) {
  let last;
  for await (last of run);
  return last;
}

test("a thousand runs, half of them aborted, leave the heap no larger than ten do", async () => {
  const engine = new Circlet({ thread: "caller" });
  const heapAfter = async (runs) => {
    let heapBytes = 0;
    for (let index = 0; index < runs; index += 2) {
      const controller = new AbortController();
      for await (const event of engine.solve(pairs(40), { signal: controller.signal }))
        if (event.type === "progress") controller.abort();
      heapBytes = Math.max(heapBytes, (await lastEvent(engine.solve(chains(3, 6)))).heapBytes);
    }
    return heapBytes;
  };
  const afterTen = await heapAfter(10);
  assert.equal(await heapAfter(1000), afterTen);
});

test("a million witnesses take no more engine memory than a thousand", async () => {
  const theory = `minimize p\nvary *\np\n${range(30)
    .map((index) => `z${index}`)
    .join(" + ")} >= 5`;
  const [few, many] = [
    await lastEvent(new Circlet().solve(theory, { limit: 1000 })),
    await lastEvent(new Circlet().solve(theory, { limit: 1_000_000 })),
  ];
  assert.deepEqual([many.count, many.heapBytes], [1_000_000, few.heapBytes]);
});

test("progress names the query in hand", async () => {
  let answers = 0;
  for await (const event of new Circlet().solve(hopelessQuery())) {
    if (event.type === "query") answers++;
    if (event.type === "progress") assert.equal(event.query, answers);
    if (event.type === "progress" && answers === 1) return;
  }
  assert.fail("the run ended");
});

test("a list that lacks witnesses is not called complete, and witnesses are not counted as subsets", async () => {
  const ending = async (text, kind, witnesses) => {
    const done = await new Circlet().solve(text, { witnesses }).collect();
    return [done.witnessLimit, done.subsets, outcomeInWords({ kind, done })];
  };
  const models = "minimize a b\nvary y z\na | b\na -> y\nb -> y & z";
  assert.deepEqual(await ending(models, "model", 1), [
    1,
    undefined,
    "2 minimal models. Every minimal set is listed. Each shows only one way to set the varying atoms; there may be more.",
  ]);
  assert.equal((await ending(models, "model", 2))[0], 2);
  assert.deepEqual(await ending(models, "model", 3), [undefined, undefined, "3 minimal models. Complete."]);
  const wishes = "soft a\nsoft ~a\nb | c";
  assert.deepEqual(await ending(wishes, "mcs", 1), [undefined, undefined, "2 minimal correction subsets. Complete."]);
  assert.deepEqual(await ending(wishes, "mcs", 0), [
    undefined,
    2,
    "2 minimal correction subsets with 6 witnesses. Complete.",
  ]);
});
