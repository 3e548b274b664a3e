import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { inRoot } from "../../scripts/setup/shell.js";
import { expectNoViolation } from "../support/axe.js";
import { PHONE, pageTest } from "../support/page.js";
import { nextQuestion, pick, predict, predictRight, submit, verdict } from "../support/tasks.js";

const COURSE = readdirSync(inRoot("lessons"))
  .sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10))
  .map((name) => JSON.parse(readFileSync(inRoot("lessons", name), "utf8")));
const [MODEL, CORE] = ["A model", "A core"];

/** Among the answers to the stepper, a wrong one, after which the question is asked again. */
const mistake = (answer, reason) => ({ answer, reason });

/** For each task: a wrong answer, the reason that it gets, and the right answer unless the file has one. */
const ANSWERS = [
  [
    [["{}"], /\{\} is not a model: it breaks line 2/, ["{rain}", "{sprinkler}", "{rain, sprinkler}"]],
    [["{}"], /3 are missing, among them one with 1 true/, ["{}", "{wet}", "{rain, wet}", "{sprinkler, wet}"]],
    [["awake"], /Do it without writing awake/],
  ],
  [
    [["{rain, sprinkler}"], /the model \{(rain|sprinkler)\} beats it/, ["{rain}", "{sprinkler}"]],
    [["{fuse}"], /one is missing, of size 2/, ["{fuse}", "{left, right}"]],
    [["~snow"], /“late” holds in no minimal model. It is false in \{\}/],
  ],
  [
    [["{}"], /is not a model: it breaks line 4/, ["{coat}", "{umbrella}"]],
    [["{coat}"], /the model \{\} beats it/, ["{}"]],
    [["minimize broken", "vary on"], /It is false in \{broken, on\}/],
  ],
  [
    [["minimize ab*"], /It is false in \{ab\(tweety\), bird\(tweety\)\}/],
    [["forall x: penguin(x) -> ~bird(x)"], /contradicts itself/],
    [["{}"], /cannot all hold/, ["{ab_quaker}", "{ab_republican}"]],
  ],
  [
    [["{ab_penguin}"], /\{ab_bird\} beats it at level 1/, ["{ab_bird}"]],
    [["priority ab_adult > ab_student"], /It is true in \{ab_student, job\}/],
    [["{left, right}"], /one is missing, of size 1/, ["{fuse}", "{left, right}"]],
  ],
  [
    [["{cheap, shiny}"], /is enough, but \{(cheap|shiny)\} beats it/, ["{cheap}", "{shiny}", "{stainless}"]],
    [["{film, dinner}"], /no conflict: all of it holds in the model \{morning\}/, ["{sleep, film}", "{sleep, dinner}"]],
    [["{film}"], /Dropping \{film\} is not enough/, ["{sleep}", "{film, dinner}"]],
  ],
  [
    [
      MODEL,
      /There is no model with a, b and c false/,
      [
        CORE,
        mistake(["a"], /\{b\} is a model that is left/),
        mistake(["a", "c"], /with a and c false/),
        ["a", "b"],
        mistake(2, /raises it by 1/),
        1,
      ],
    ],
    [
      MODEL,
      /There is no model/,
      [
        CORE,
        ["a", "b"],
        1,
        mistake(MODEL, /There is no model/),
        CORE,
        mistake(["y1"], /is a model that is left/),
        ["a", "b", "c", "d", "y1"],
        mistake(1, /It was 1/),
        2,
        mistake(CORE, /is a model with all of O false/),
        MODEL,
        mistake(["a", "b"], /No model of the theory/),
        mistake(["a", "b", "c"], /some of O is true/),
        ["a", "c"],
      ],
    ],
    [["a & c"], /\{a, b\} should be a result. \{a, b\} is not a model: it breaks line 5/],
  ],
  [
    [["~a | ~b | c | d"], /\{a, b, [cd]\} is still a model/],
    [["~coat | ~snow"], /\{coat\} is a result/],
    [
      MODEL,
      /There is no model/,
      [
        CORE,
        ["a", "b"],
        1,
        MODEL,
        ["a"],
        mistake(["¬a", "¬b"], /¬. is true in/),
        mistake([], /It also rules out/),
        "block",
        mistake(CORE, /is a model that is not blocked/),
        MODEL,
        mistake(["a", "b"], /blocked already/),
        "other",
        "block",
        mistake(MODEL, /There is no model that is not blocked/),
        CORE,
      ],
    ],
  ],
  [
    [/fewer results/, /Both find the same two/, /small reason/],
    [/no core/, /with all four atoms/, /one bound lists/],
    [/^Minimality/, /no model is below it/, /^The order/],
  ],
  [
    [["minimize change*"], /holds in some/],
    [["{oslo, skiing}"], /beats it/, ["{oslo}", "{rome}"]],
    [["skiing"], /holds in all/],
  ],
  [
    [["{cold}"], /explains too little/, ["{flu}", "{cold, malaria}"]],
    [["malaria"], /should/],
    [["observe flu"], /\{cold, malaria\} should be a result/],
  ],
  [
    [["{walk}"], /one is missing/, ["{walk}", "{bus, rain}"]],
    [["{}"], /\{\} is not/, ["{walk}"]],
    [["rain."], /\{walk\} should be a result/],
  ],
  [
    [["{a}"], /one is missing/, ["{a}", "{b, c}"]],
    [["{a}"], /is no conflict/, ["{a, b}", "{a, c}"]],
    [["mid"], /should/],
  ],
];

const edited = ({ kind, theory }, lines) =>
  kind === "add" ? [...theory, ...lines] : [...lines, ...theory.filter((line) => !line.startsWith("minimize"))];

/** Which of two models comes first is up to the solver. */
async function predictAll(user, answers) {
  let blocked;
  for (const [index, given] of answers.entries()) {
    const prompt = await nextQuestion(user);
    if (given.reason) {
      await predict(user, given.answer);
      await user.sees(".predict .feedback", new RegExp(`^Not yet.*${given.reason.source}`));
      continue;
    }
    if (given === "block") blocked = /blocks \{(.)\}/.exec(prompt)[1];
    const answer = given === "block" ? [`¬${blocked}`] : given === "other" ? [blocked === "a" ? "b" : "a"] : given;
    await (index < answers.length - 1 ? predictRight : predict)(user, answer);
  }
}

COURSE.forEach(({ title, tasks }, place) => {
  const colorScheme = place % 2 ? "dark" : "light";
  pageTest(
    `lesson ${place + 1} fails a wrong answer to each task, and takes a right one`,
    { ...PHONE, colorScheme, visit: false },
    async ({ newTab, host }) => {
      const user = await newTab(`${host.url}?lesson=${place + 1}`);
      await user.sees(".lesson h2", [`Lesson ${place + 1} ${title}`]);
      assert.equal(ANSWERS[place].length, tasks.length);
      for (const [index, task] of tasks.entries()) {
        const [wrong, reason, right = task.solution] = ANSWERS[place][index];
        if (index > 0) await user.press("Next task");
        await user.sees(".task > .prompt", [task.ask.replaceAll("`", "")]);
        if (task.kind === "predict") {
          await nextQuestion(user);
          await predict(user, wrong);
          await user.sees(".predict .feedback", reason);
          await predictAll(user, right);
        } else {
          const answer = (given) => {
            if (task.kind === "compare") return user.page.getByRole("button", { name: given }).click();
            return task.kind === "pick" ? pick(user, given) : submit(user, edited(task, given));
          };
          await answer(wrong);
          await verdict(user, new RegExp(`^Not yet.*${reason.source}`));
          if (task.kind === "pick") assert.equal(await user.page.getByRole("tab").count(), 0);
          if (index === 0) await expectNoViolation(user, `${title}, with a wrong answer`);
          for (const { text, why } of task.choices?.filter((choice) => !right.test(choice.text)) ?? []) {
            await answer(text);
            await verdict(user, [`Not yet. ${why}`]);
          }
          await answer(right);
        }
        await verdict(user, /^Right/);
        if (task.kind === "predict") await user.sees(".narration h2", /core|model/i);
        if ((task.pick ?? "minimal") === "minimal") await user.page.getByRole("tab", { name: "Results" }).waitFor();
      }
      await expectNoViolation(user, `${title}, solved`);
      assert.ok(await user.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    },
  );
});

pageTest(
  "a newcomer is welcomed, learns, and finds the progress again; attempts are not saved as work",
  { newcomer: true },
  async (user) => {
    await user.sees(".welcome > p", /^Circlet finds the simplest explanations/);
    await user.rows(["{rain, wet}", "{sprinkler, wet}"]);
    await expectNoViolation(user, "the welcome");
    await user.press("Learn how it works");
    await pick(user, ANSWERS[0][0][2]);
    await verdict(user, /^Right/);
    assert.match(user.page.url(), /\?lesson=1$/);

    const stored = await user.page.evaluate(() => localStorage.getItem("circlet:progress"));
    assert.deepEqual(JSON.parse(stored), { version: 1, solved: ["Models#wawold"] });
    await user.page.reload();
    await user.sees(".lesson nav button", ["✓", "2", "3"]);
    await user.sees(".lesson nav [aria-current]", ["2"]);
    await user.press("Task 3");
    await user.focusEditor();
    await user.page.keyboard.insertText("coffee");
    await user.press("Check");
    await verdict(user, /^Right/);
    await expectNoViolation(user, "a lesson, wide");
    await user.page.locator(".monaco-editor .atom", { hasText: "tea" }).first().click();
    await user.sees(".result .at-cursor", /tea/);
    await user.press("Next lesson: Minimal models");
    await user.press("Task 3");
    await user.status(/^1 minimal model/);
    await user.sees(".at-cursor", []);
    const later = await user.newTab();
    await later.page.locator(".welcome").waitFor();

    await user.example("The Nixon diamond");
    await user.sees(".lesson", []);
    assert.equal(user.page.url(), user.host.url);
    await user.write("minimize mine\nmine");
    await user.status(/^1 minimal model/);
    const returning = await user.newTab();
    await returning.rows(["{mine}"]);
    await returning.sees(".welcome", []);
  },
);

pageTest("an edit must keep the task's rules", { ...PHONE, visit: false }, async ({ newTab, host }) => {
  const user = await newTab(`${host.url}?lesson=5`);
  await user.press("Task 2");
  const { theory } = COURSE[4].tasks[1];
  for (const [lines, reason] of [
    [[...theory, "ab_adult"], /Use priority/],
    [[...theory, "priority ab_student > ab_adult", "true"], /Add only one line/],
    [[...theory.slice(0, -1), "query ~job"], /Keep the line “query job”/],
    [[...theory, "priority >"], /Line 8, “priority >”, has an error/],
  ]) {
    await submit(user, lines);
    await verdict(user, reason);
  }
  await user.page.goto(`${host.url}?lesson=3`);
  await user.press("Task 3");
  await submit(user, [...COURSE[2].tasks[2].theory, "~broken"]);
  await verdict(user, /Change only the roles/);
});

pageTest(
  "a verdict that comes before the next frame stays, until the next edit",
  { ...PHONE, visit: false },
  async ({ newTab, host, context }) => {
    await context.clock.install();
    const user = await newTab(`${host.url}?lesson=3`);
    await user.press("Task 3");
    const { theory } = COURSE[2].tasks[2];
    await user.status(/^\d+ minimal model/);
    // As on a busy device, the engine answers before the page's timers and frames have their turn.
    await context.clock.pauseAt(Date.now() + 60_000);
    await submit(user, [...theory, "~broken"]);
    await verdict(user, /Change only the roles/);
    await context.clock.runFor(1000);
    await verdict(user, /Change only the roles/);
    await user.page.locator(".plain-editor textarea").fill(theory.join("\n"));
    await verdict(user, [""]);
  },
);

pageTest("a lesson can be downloaded, changed and opened; a faulty one says where", async (user) => {
  await user.page.goto(`${user.host.url}?lesson=2`);
  await user.press("Lessons");
  const { text } = await user.download(() => user.press("Download this one as a file"));
  const lesson = JSON.parse(text);
  assert.deepEqual(lesson, COURSE[1]);
  await user.open(["manual.json", /```json\n([^`]*)```/.exec(readFileSync(inRoot("docs/teaching.md"), "utf8"))[1]]);
  await user.sees(".lesson h2", ["Umbrellas"]);
  await user.focusEditor();
  await user.page.keyboard.insertText("rain");
  await user.press("Check");
  await verdict(user, /^Right/);
  const [task] = lesson.tasks;
  const open = (change) => user.open(["mine.json", JSON.stringify({ ...lesson, ...change })]);
  await open({ title: "<i>Mine</i>", tasks: [{ ...task, text: ["<img src=x> **bold**"] }] });
  await user.sees(".lesson h2", ["<i>Mine</i>"]);
  await user.sees(".lesson > .paragraph", ["<img src=x> bold"]);
  await pick(user, ["{rain}", "{sprinkler}"]);
  await verdict(user, /^Right/);
  for (const [change, reason] of [
    [{ version: 4 }, /newer Circlet/],
    [{ tasks: [task, { ...task, theory: "a" }] }, /Task 2 needs "theory" to be a list of texts/],
    [{ tasks: [{ ...task, hnit: "" }] }, /Task 1 has the unknown key "hnit"/],
    [{ tasks: [null] }, /Task 1 needs "kind"/],
    [{ tasks: [{ kind: "add", theory: ["a"], ask: "?" }] }, /Task 1 needs a goal/],
    [{ tasks: [{ ...task, where: ["rain"] }] }, /rain, which is not a fixed atom/],
  ]) {
    await open(change);
    await user.sees(".side:last-child .empty", reason);
  }
  await user.page.goto(`${user.host.url}?lesson=99`);
  await user.sees(".side:last-child .empty", /The course has lessons 1 to 13/);
});
