// Each task of the course, against the mistakes that students make and against right answers that are not its own.
import assert from "node:assert/strict";
import { test } from "node:test";
import { asLesson, COURSE, inWords, pickingOf, verdictOn } from "../support/judges.js";

const NOT_A_FORMULA = /, and this task asks for a plain formula/;
const JOINED = /is read as a part of the line next to it/;
const CONTRADICTS = /contradicts itself/;

/** By lesson and task. Sets that are picked are parted by commas, and role lines by semicolons. */
const ANSWERS = {
  1.1: {
    right: ["rain, sprinkler, rain sprinkler"],
    wrong: {
      "rain, sprinkler": /one is missing, with 2 true/,
      "rain sprinkler": /2 are missing/,
      "∅, rain, sprinkler, rain sprinkler": /\{\} is not a model/,
    },
  },
  1.2: {
    right: ["∅, wet, rain wet, sprinkler wet"],
    wrong: {
      "rain wet, sprinkler wet": /2 are missing, among them one with 0 true/,
      "∅, rain wet, sprinkler wet": /one is missing, with 1 true/,
      "∅, wet, rain, rain wet, sprinkler wet": /\{rain\} is not a model: it breaks line 1/,
      "rain wet sprinkler": /breaks line 3/,
    },
  },
  1.3: {
    right: ["coffee", "tea -> coffee", "not tea", "tea & coffee"],
    wrong: {
      awake: /without writing awake/,
      "tea -> awake": /without writing awake/,
      tea: /It is false in \{tea\}/,
      "coffee -> tea": /It is false in \{tea\}/,
      "~tea & ~coffee": CONTRADICTS,
      "maximize *": NOT_A_FORMULA,
      "soft coffee": NOT_A_FORMULA,
      "| true": JOINED,
    },
  },
  2.1: {
    right: ["rain, sprinkler"],
    wrong: {
      "rain, sprinkler, rain sprinkler": /\{rain, sprinkler\} is a model, but .* beats it/,
      "∅": /not a model/,
      rain: /one is missing/,
    },
  },
  2.2: {
    right: ["fuse, left right"],
    wrong: {
      fuse: /one is missing, of size 2/,
      "fuse, left, right": /\{left\} is not a model/,
      "fuse, left right, fuse left": /the model \{fuse\} beats it/,
    },
  },
  2.3: {
    right: ["snow", "strike & snow", "~strike -> snow"],
    wrong: {
      late: /without writing late/,
      "strike -> snow": /It is false in \{\}/,
      "snow & ~snow": CONTRADICTS,
      "soft snow": NOT_A_FORMULA,
      "| ~snow": JOINED,
    },
  },
  3.1: {
    right: ["coat, umbrella"],
    wrong: {
      "∅": /\{\} is not a model/,
      "∅, coat, umbrella": /\{\} is not a model/,
      "coat, umbrella, coat umbrella": /beats it/,
    },
  },
  3.2: {
    right: ["∅"],
    wrong: { "coat, umbrella": /the model \{\} beats it/, "∅, coat": /beats it/, "": /Nothing is picked/ },
  },
  3.3: {
    right: ["minimize broken; vary *", "vary lit on; minimise broken", "minimize broken lit; priority broken > lit"],
    wrong: {
      "minimize broken; vary on": /It is false in \{broken, on\}/,
      "minimize broken lit": /It is false in \{broken, on\}/,
      "minimize broken lit; priority lit > broken": /“lit” holds in no minimal model/,
      "vary broken lit": /holds in some/,
      "minimize broken; maximize lit": /Line 2, “maximi.e .*”, is a maximize line/,
      "minimize broken; ~broken": /Change only the roles/,
    },
  },
  4.1: {
    right: ["minimize ab(tweety); vary flies(tweety)", "minimize ab*; vary *", "minimize ab* bird*; vary flies*"],
    wrong: {
      "minimize ab*": /It is false in \{ab\(tweety\), bird\(tweety\)\}/,
      "minimize flies*; vary ab*": /holds in no minimal model/,
      "minimize ab*; vary bird*": /holds in some/,
      "minimize *": /holds in some/,
      "minimize ab*; maximise flies*": /Line 2, “maximi.e .*”, is a maximize line/,
      "flies(tweety) & ~ab(tweety)": /Change only the roles/,
    },
  },
  4.2: {
    right: [
      "forall y: flies(y) -> ~penguin(y)",
      "forall x: bird(x) & penguin(x) -> ~flies(x)",
      "forall x: penguin(x) -> ab(x) & ~flies(x)",
    ],
    wrong: {
      "~flies(opus)": /without writing opus/,
      "forall x: penguin(x) -> ab(x)": /“flies\(opus\)” holds in some/,
      "forall x: penguin(x) & ~ab(x) -> ~flies(x)": /“flies\(opus\)” holds in some/,
      "forall x: ~flies(x) -> penguin(x)": /“flies\(opus\)” holds in all/,
      "forall x: penguin(x) & ~flies(x)": /“flies\(tweety\)” holds in no/,
      "forall x: penguin(x) -> ~bird(x)": CONTRADICTS,
      "forall x: penguin(x) <-> ~flies(x)": /No model is left in which .* need not be a penguin/,
      "forall x where x != tweety: penguin(x) -> ~flies(x)": /penguin\(tweety\).*\} is still a model. A penguin flies/,
    },
  },
  4.3: {
    right: ["ab_quaker, ab_republican"],
    wrong: { "∅": /cannot all hold/, "ab_quaker ab_republican": /beats it/, ab_quaker: /one is missing/ },
  },
  5.1: {
    right: ["ab_bird"],
    wrong: {
      ab_penguin: /\{ab_bird\} beats it at level 1/,
      "ab_bird, ab_penguin": /beats it at level 1/,
      "∅": /cannot all hold/,
    },
  },
  5.2: {
    right: ["priority ab_student", "priority * > ab_adult"],
    wrong: {
      "priority ab_adult > ab_student": /It is true in \{ab_student, job\}/,
      "priority ab_student ab_adult": /holds in some/,
      "priority job": /has an error/,
      "~job": /Use priority/,
      "~job & ~priority": /this task asks for a priority line/,
    },
  },
  5.3: {
    right: ["fuse, left right"],
    wrong: {
      "left right": /one is missing, of size 1/,
      fuse: /one is missing, of size 2/,
      "left, right": /not a model/,
    },
  },
  6.1: {
    right: ["cheap, shiny, stainless"],
    wrong: {
      "cheap shiny stainless": /is enough, but .* beats it/,
      "cheap shiny, cheap stainless, shiny stainless": /beats it/,
      shiny: /2 are missing/,
      "∅": /is not enough/,
    },
  },
  6.2: {
    right: ["sleep film, sleep dinner"],
    wrong: {
      "sleep, film dinner": /\{sleep\} is no conflict/,
      "sleep film dinner": /not a minimal one: its subset \{sleep, film\}/,
      "sleep film": /one is missing/,
    },
  },
  6.3: {
    right: ["sleep, film dinner"],
    wrong: {
      "sleep film, sleep dinner": /is enough, but \{sleep\} beats it/,
      "sleep, film, dinner": /Dropping \{film\} is not enough/,
      sleep: /one is missing, of size 2/,
    },
  },
  7.3: {
    right: ["a + b + c >= 2", "b -> a | c", "~a -> c"],
    wrong: {
      "~b": /should be a result/,
      "a & c": /\{a, b\} should be a result/,
      "a ^ c": /\{a, c\} should be a result/,
      "~a | ~c": /\{b\} is a result, and should not be/,
      "a | b | c": /\{b\} is a result/,
      "soft a | c": NOT_A_FORMULA,
    },
  },
  8.1: {
    right: ["~(a & b)", "a -> ~b", "~a"],
    wrong: {
      "~a | ~b | c | d": /\{a, b, [cd]\} is still a model. It is a superset of \{a, b\}/,
      "~a | ~b | c": /\{a, b, c\} is still a model/,
      "~a | ~b | d": /\{a, b, d\} is still a model/,
      "c | d": /is still a model/,
      "b & c | d": /is still a model/,
      "~a & ~b": /\{b, c\} should be a result/,
      "~b": /\{b, c\} should be a result/,
      "a | b": /is a result, and should not be/,
      "~a | ~b | ~c": /\{a, b\} is a result/,
      "& ~a": JOINED,
    },
  },
  8.2: {
    right: ["coat -> snow", "~(coat & ~snow)", "snow"],
    wrong: {
      "~coat": CONTRADICTS,
      "~coat | ~snow": /\{coat\} is a result/,
      "~coat | boots": /\{boots, coat\} is a result/,
      "~coat | boots | snow": /\{boots, coat\} is a result/,
      "soft snow": NOT_A_FORMULA,
    },
  },
  10.1: {
    right: ["minimize train* change*", "minimize train*; vary change*"],
    wrong: { "minimize change*": /holds in some/, "¬train(hull)": /Change only the roles/ },
  },
  10.2: {
    right: ["oslo, rome"],
    wrong: { "oslo, rome, oslo skiing": /beats it/, "∅": /not a model/, oslo: /one is missing/ },
  },
  10.3: {
    right: ["skiing ∨ rome"],
    wrong: { skiing: /holds in all/, "skiing → rome": /holds in no/, "vary skiing": NOT_A_FORMULA },
  },
  11.1: {
    right: ["flu, cold malaria"],
    wrong: { flu: /one is missing/, "flu, cold": /explains too little/, "flu, cold malaria, flu cold": /\{flu\}/ },
  },
  11.2: {
    right: ["malaria → false"],
    wrong: { "¬cold": /without writing cold/, "¬fever": /No explanations/, malaria: /should/ },
  },
  11.3: {
    right: ["observe fever ∧ cough"],
    wrong: { fever: /observe/, "observe flu": /\{cold, malaria\} should be a result/ },
  },
  12.1: {
    right: ["walk, rain bus"],
    wrong: { walk: /one is missing/, "walk, rain": /not a model/, "walk, walk bus": /beats it/ },
  },
  12.2: {
    right: ["walk"],
    wrong: { "walk, rain bus": /\{bus, rain\} is not/, "∅": /\{\} is not/ },
  },
  12.3: {
    right: ["{ rain }."],
    wrong: {
      "rain.": /\{walk\} should be a result/,
      "rain :- bus.": /should be a result/,
      "rain :- not walk": /has an error/,
    },
  },
  13.1: { right: ["a, b c"], wrong: { a: /one is missing/, "a, b, c": /is not enough/, "a b": /beats it/ } },
  13.2: { right: ["a b, a c"], wrong: { "a, b c": /is no conflict/, "a b": /one is missing/ } },
  13.3: { right: ["~mid"], wrong: { mid: /should/ } },
};

async function pickVerdict(task, answer) {
  const picking = await pickingOf(task);
  const bitOf = (name) => {
    assert.ok(picking.names.includes(name), name);
    return 1 << picking.names.indexOf(name);
  };
  const subsetOf = (set) => (set === "∅" ? 0 : set.split(" ").reduce((subset, name) => subset | bitOf(name), 0));
  return inWords(picking.judge(answer ? answer.split(", ").map(subsetOf) : []));
}

const VERDICTS = {
  pick: pickVerdict,
  add: (task, line) => verdictOn(task, [...task.theory, line]),
  roles: (task, lines) =>
    verdictOn(task, [...lines.split("; "), ...task.theory.filter((line) => !line.startsWith("minimize"))]),
};

// The stepper judges predictions, and a choice carries its own verdict, so the browser's tests answer those.
for (const [place, { tasks }] of COURSE.entries())
  for (const [index, task] of tasks.entries()) {
    const verdict = VERDICTS[task.kind];
    if (!verdict) continue;
    test(`lesson ${place + 1}, task ${index + 1}, tells right answers from the usual mistakes`, async () => {
      const { right, wrong } = ANSWERS[`${place + 1}.${index + 1}`];
      for (const answer of task.solution ? [task.solution.join("; "), ...right] : right)
        assert.equal(await verdict(task, answer), "Right.", answer);
      for (const [answer, reason] of Object.entries(wrong)) {
        const words = await verdict(task, answer);
        assert.match(words, new RegExp(`^Not yet.*${reason.source}`), `${answer}: ${words}`);
      }
      if (task.kind !== "pick") assert.match(await verdictOn(task, task.theory), /^Not yet/);
    });
  }

test("an added line may stand anywhere, but the given ones keep their order and their meaning", async () => {
  const task = COURSE[3].tasks[1];
  const { theory, solution } = task;
  for (let at = 0; at <= theory.length; at++)
    assert.equal(await verdictOn(task, theory.toSpliced(at, 0, "% mine", ...solution)), "Right.");
  const swapped = [...theory.slice(0, -2), theory.at(-1), theory.at(-2)];
  assert.match(await verdictOn(task, [...swapped, "forall x: ~penguin(x) -> ~flies(x)"]), /lines in their order/);
  const plain = { kind: "add", theory: ["minimize a b", "a | b", "query a"], ask: "?", answers: ["all"] };
  assert.match(await verdictOn(plain, plain.theory.toSpliced(1, 0, "~b &")), /^Not yet/);
  assert.match(await verdictOn(plain, plain.theory.toSpliced(2, 0, "& a")), JOINED);
});

test("a task of version 1 takes any kind of line", async () => {
  const task = { kind: "add", theory: ["minimize a", "a | b", "query b"], ask: "?", answers: ["all"] };
  assert.equal(
    await verdictOn(asLesson({ version: 1, title: "", tasks: [task] }).tasks[0], [...task.theory, "vary b"]),
    "Right.",
  );
});

test("a faulty key of version 2 is named", async () => {
  const task = { kind: "add", theory: ["minimize a"], ask: "?", results: [["a"]] };
  const opened = (keys) => asLesson({ version: 2, title: "", tasks: [{ ...task, ...keys }] }).tasks[0];
  assert.throws(() => opened({ writes: [] }), /needs "writes" to be a list of one or more/);
  assert.throws(() => opened({ inEveryModel: ["a"] }), /needs "inEveryModel" to be a list of objects/);
  const broken = opened({ inSomeModel: [{ formula: "a |", why: "" }] });
  await assert.rejects(verdictOn(broken, ["minimize a", "a"]), /A formula of its goal has an error/);
});
