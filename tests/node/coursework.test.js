// The judges of typed tasks against truth tables, the check that a task can be solved, and the marking of files.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  answersFile,
  asAnswersFile,
  asLesson,
  builtSheet,
  COURSE,
  checkOf,
  digestOfTask,
  draftOf,
  examinerOf,
  faultOf,
  faultOfDraft,
  faultsOf,
  forStudents,
  markerOf,
  marksAsCsv,
  questionsOf,
} from "../support/judges.js";

const ATOMS = ["a", "b", "c", "d"];
const WORLDS = Array.from({ length: 16 }, (_, bits) => ATOMS.filter((_, at) => (bits >> at) & 1));
const isBelow = (one, other) => one.length < other.length && one.every((name) => other.includes(name));
const minimalOf = (sets) => sets.filter((set) => !sets.some((other) => isBelow(other, set)));
const written = (sets) => sets.map((set) => `{${set.join(", ")}}`).join("\n");

function randomOf(seed) {
  let state = seed * 7919;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

function formulaOf(random, depth) {
  if (depth === 0) {
    const [atom, negated] = [ATOMS[random(4)], random(3) === 0];
    return { text: `${negated ? "~" : ""}${atom}`, holds: (world) => world.includes(atom) !== negated };
  }
  const [left, right] = [formulaOf(random, depth - 1), formulaOf(random, random(depth))];
  const [sign, value] = [
    ["&", (x, y) => x && y],
    ["|", (x, y) => x || y],
    ["->", (x, y) => !x || y],
    ["<->", (x, y) => x === y],
  ][random(4)];
  return {
    text: `(${left.text} ${sign} ${right.text})`,
    holds: (world) => value(left.holds(world), right.holds(world)),
  };
}

test("what follows, what is equivalent and what must be listed are as the truth tables say", async () => {
  const seen = { equivalent: 0, different: 0, listed: 0, conflicts: 0 };
  for (let seed = 1; seed <= 120; seed++) {
    const random = randomOf(seed);
    const [given, meant, typed] = [2, 1, 1].map((depth) => formulaOf(random, depth));
    const theory = ["minimize a b c d", given.text];
    const models = WORLDS.filter(given.holds);
    if (models.length === 0) continue;

    for (const classical of [false, true]) {
      const { judge } = await examinerOf({ kind: "follows", theory, formula: meant.text, classical });
      const worlds = classical ? models : minimalOf(models);
      const truth = worlds.every(meant.holds) ? 0 : worlds.some(meant.holds) ? 1 : 2;
      for (const choice of [0, 1, 2])
        assert.equal((await judge({ picked: [choice] })).right, choice === truth, `seed ${seed}`);
    }

    const task = { kind: "formalise", theory, solution: [meant.text] };
    const isTrivial = models.every(meant.holds) || !models.some(meant.holds);
    assert.equal((await faultOf(task)) !== undefined, isTrivial, `seed ${seed}`);
    for (const answer of isTrivial
      ? []
      : [typed, { text: `~~${meant.text} | ~${given.text}. % so`, holds: meant.holds }]) {
      const { right, words } = await (await examinerOf(task)).judge({ typed: answer.text });
      assert.equal(
        right,
        models.every((world) => answer.holds(world) === meant.holds(world)),
        `seed ${seed}`,
      );
      seen[right ? "equivalent" : "different"]++;
      if (right) continue;
      const world = /that (.*?) (is|are) true[,.]/.exec(words.split("Then")[0])?.[1].match(/\b[a-d]\b/g) ?? [];
      assert.ok(given.holds(world) && answer.holds(world) !== meant.holds(world), `seed ${seed}: ${words}`);
      assert.equal(/your formula is true/.test(words), answer.holds(world));
    }

    const wishes = ATOMS.map(() => formulaOf(random, random(2)));
    const conflicts = minimalOf(
      WORLDS.filter((set) => !models.some((world) => set.every((name) => wishes[ATOMS.indexOf(name)].holds(world)))),
    );
    const labelled = (sets) => sets.map((set) => set.map((name) => `w${name}`));
    const lists = [
      ["results", theory, minimalOf(models), WORLDS],
      [
        "conflicts",
        [given.text, ...wishes.map(({ text }, at) => `soft w${ATOMS[at]}: ${text}`)],
        labelled(conflicts),
        labelled(WORLDS),
      ],
    ];
    for (const [list, lines, sets, all] of lists.filter(([, , sets]) => sets.length > 0)) {
      const { judge } = await examinerOf({ kind: "list", list, theory: lines });
      assert.ok((await judge({ typed: written(sets.toReversed()) })).right, `seed ${seed}`);
      assert.ok(!(await judge({ typed: written(sets.slice(1)) })).right);
      const extra = all[random(16)];
      assert.equal(
        (await judge({ typed: written([...sets, extra]) })).right,
        sets.some((set) => `${set}` === `${extra}`),
        `seed ${seed}`,
      );
      seen[list === "results" ? "listed" : list]++;
    }
  }
  assert.ok(
    Object.values(seen).every((count) => count >= 20),
    JSON.stringify(seen),
  );
});

test("sets are taken as people type them", async () => {
  const { judge } = await examinerOf({
    kind: "list",
    list: "results",
    theory: ["minimize p* q", "vary z", "q & z | p(1,2) & p(a,b) & ~z"],
  });
  for (const typed of [
    "{q}, {p(1,2), p(a,b)}",
    "q\np(a, b) p (1,2)\n",
    "{{q},{p(1,2),p(a,b)}}",
    "{q, z} and {p(1,2); p(a,b)}.",
    "{Q}{q}{p(1,2) p(a,b)}",
  ])
    assert.ok((await judge({ typed })).right, typed);
  for (const [typed, words] of [
    ["{q", /brace/],
    ["{r}", /no atom “r”/],
    [" ", /Nothing is listed/],
    ["∅", /\{\} is not a model/],
    ["{q}", /one is missing, of size 2/],
    ["{p(1,2), p(a,b), z}", /not a model/],
  ])
    assert.match((await judge({ typed })).words, words);
});

test("answer sets, explanations and repairs can be listed too", async () => {
  for (const [theory, typed, wrong] of [
    [["p :- not q. q :- not p. r :- p."], "{p, r} {q}", "{p} {q}"],
    [["abducible a b c", "a | b & c -> x", "observe x"], "{a} {b, c}", "{a} {b}"],
    [["soft x", "soft no: ~x"], "{1} {no}", "{1, no}"],
  ]) {
    const { judge } = await examinerOf({ kind: "list", list: "results", theory });
    assert.deepEqual([(await judge({ typed })).right, (await judge({ typed: wrong })).right], [true, false]);
  }
});

test("a formula with quantifiers is judged over the task's individuals, and cannot escape its brackets", async () => {
  const { judge, vocabulary } = await examinerOf({
    kind: "formalise",
    theory: ["vary bird(al) bird(bo)"],
    solution: ["forall x: bird(x) -> flies(x)"],
  });
  assert.deepEqual(vocabulary, ["bird(…)", "flies(…)"]);
  assert.ok((await judge({ typed: "¬∃y (bird(y) ∧ ¬flies(y))" })).right);
  assert.match((await judge({ typed: "exists x: bird(x) -> flies(x)" })).words, /your formula is true, but/);
  for (const typed of [
    "bird(cy)",
    "Flies(al)",
    "flies",
    "true) | (false",
    "| false",
    "query flies(al)",
    "% nothing",
    "p :- q.",
  ])
    assert.ok((await judge({ typed })).malformed, typed);
});

test("every task of the course can be solved, also as the start of a sheet", async () => {
  for (const lesson of COURSE) {
    assert.deepEqual(await faultsOf(lesson), [], lesson.title);
    const draft = draftOf(lesson);
    const checks = [];
    for (const task of draft.tasks) checks.push(await checkOf(task));
    assert.deepEqual(
      draft.tasks.flatMap((task, at) => faultOfDraft(task, checks[at]) ?? []),
      [],
    );
    assert.deepEqual(asLesson(builtSheet(draft, checks)), draft);
  }
  const [converted] = draftOf({ version: 2, title: "", tasks: [{ ask: "Is $1 * `a*` **or** <b>?" }] }).tasks;
  assert.equal(converted.ask, "Is \\$1 \\* `a*` **or** \\<b\\>?");
});

test("a task that cannot be solved is named, with its fault", async () => {
  const theory = ["minimize a b", "a | b", "query a"];
  const faulty = [
    [{ kind: "add", theory: ["a |& b"], answers: ["all"] }, /Line 1, “a \|& b”, has an error/],
    [{ kind: "add", theory, answers: ["all"], solution: ["b"] }, /own solution is not accepted.*holds in no/],
    [{ kind: "add", theory, answers: ["all"], solution: ["a"], without: ["a"] }, /without writing a/],
    [{ kind: "add", theory, answers: ["some"] }, /nothing to do/],
    [{ kind: "roles", theory, answers: ["all", "all"] }, /2 answers, and the theory has 1/],
    [{ kind: "predict", theory, count: 99 }, /99 right answers, and the run has only \d+/],
    [{ kind: "follows", theory, formula: "aa" }, /aa, which is no atom/],
    [{ kind: "follows", theory: ["a", "~a"], formula: "a" }, /no model/],
    [{ kind: "formalise", theory: [], solution: ["forall x: p(x)"] }, /needs individuals/],
    [{ kind: "list", list: "conflicts", theory }, /some formulas are soft/],
    [{ kind: "list", list: "results", theory: ["minimize *", "forall i in 1..9: a(i) | b(i)"] }, /more than 40/],
    [{ kind: "compare", theory: ["a &"], methods: ["one", "lbx"], choices: [] }, /has an error/],
  ];
  const faults = await faultsOf({ tasks: faulty.map(([task]) => ({ ask: "?", ...task })) });
  assert.equal(faults.length, faulty.length);
  for (const [at, [, words]] of faulty.entries())
    assert.match(faults[at], new RegExp(`^Task ${at + 1}: .*${words.source}`));
});

test("the builder takes a goal from the solution, and students do not get what is switched off", async () => {
  const task = {
    kind: "add",
    theory: ["minimize a b c", "a | b | c"],
    solution: ["~a", "", "~b"],
    hint: "Think.",
    ask: "",
  };
  const sheet = builtSheet({ version: 3, id: "s", title: "", hints: false, solutions: false, tasks: [task] }, [
    await checkOf(task),
  ]);
  const [given] = asLesson(forStudents(sheet)).tasks;
  assert.deepEqual([given.results, given.lines, given.hint, given.solution], [[["c"]], 2, undefined, undefined]);
  assert.match(given.ask, /^Add up to 2 lines so that the only result is `\{c\}`/);
  assert.match((await checkOf({ ...task, solution: ["~aa"] })).fault, /aa, which is no atom/);
  assert.match((await checkOf({ ...task, solution: ["a | ~a"] })).fault, /nothing to do/);
});

const SHEET = asLesson({
  version: 3,
  id: "week-3",
  title: "Week 3",
  tasks: [
    { id: "x", kind: "pick", pick: "minimal", theory: ["minimize a b", "a | b"], ask: "?" },
    { id: "y", kind: "predict", count: 2, theory: ["minimize a b", "a | b"], ask: "?" },
  ],
});
const filed = (index, answer) => ({ task: SHEET.tasks[index].id, digest: digestOfTask(SHEET.tasks[index]), ...answer });
const statesOf = async (answers, sheet = SHEET) =>
  (await markerOf(sheet)(asAnswersFile(answersFile(SHEET, "N", answers)))).map(
    ({ state, isOutdated }) => state + (isOutdated ? "*" : ""),
  );

test("no mark in a file is believed, and answers follow their task", async () => {
  const [first, second] = (await questionsOf(SHEET.tasks[1])).keys();
  const right = [
    filed(0, { picked: [2, 1] }),
    filed(1, { predictions: { [first]: ["A core"], [second]: ["a", "b"] } }),
  ];
  assert.deepEqual(await statesOf(right), ["right", "right"]);
  const forged = [
    filed(0, { picked: [1, 2, 77], right: true }),
    filed(1, { predictions: { [first]: ["A core"], [second]: ["z"], "99 0": ["A core"] }, state: "right" }),
  ];
  assert.deepEqual(await statesOf(forged), ["wrong", "wrong"]);
  assert.deepEqual(
    await statesOf([right[0]], { ...SHEET, tasks: [SHEET.tasks[1], { ...SHEET.tasks[0], ask: "Reworded" }] }),
    ["none", "right"],
  );
  assert.deepEqual(
    await statesOf([right[0]], { ...SHEET, tasks: [{ ...SHEET.tasks[0], theory: ["minimize a b", "a & b"] }] }),
    ["wrong*"],
  );
});

test("a file of answers of version 1 is read, and a damaged one is refused", async () => {
  const stored = {
    version: 1,
    sheet: { id: "week-3", title: "Week 3" },
    name: "N",
    time: "2026-12-25T10:00:00.000Z",
    answers: [{ task: "x", digest: "1uxec32", picked: [1, 2] }],
  };
  assert.deepEqual((await markerOf(SHEET)(asAnswersFile(stored)))[0], {
    state: "right",
    answer: "{a}, {b}",
    reason: "",
    isOutdated: false,
  });
  for (const [change, words] of [
    [{ version: 2 }, /newer Circlet/],
    [{ name: 7 }, /"name"/],
    [{ sheet: null }, /"sheet"/],
    [{ answers: [null] }, /"answers"/],
    [{ answers: [{ task: "x", digest: "", picked: ["1"] }] }, /Answer 1 needs "picked"/],
  ])
    assert.throws(() => asAnswersFile({ ...stored, ...change }), words);
  assert.throws(() => asAnswersFile(null), /no file of answers/);
});

test("a name stays text in the CSV", () => {
  const cellOf = (name) =>
    marksAsCsv([{ file: { name, time: "" }, source: "", marks: [] }], 0)
      .split("\r\n")[1]
      .replace(/,0,,,$/, "");
  for (const name of ["=1+1", "+1", "-x", "@A1", "\t=1", " =1", "0012", "1/2", "May 2", "true"])
    assert.equal(cellOf(name), `"'${name}"`);
  assert.equal(cellOf('Zoë "Z", Ng'), '"Zoë ""Z"", Ng"');
});
