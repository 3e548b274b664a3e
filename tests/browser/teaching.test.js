// Predictions, exercises and embeds.
import assert from "node:assert/strict";
import { expectNoViolation } from "../support/axe.js";
import { eventually, PHONE, pageTest, userOf } from "../support/page.js";
import { nextQuestion, pick, predict, predictRight, submit, verdict } from "../support/tasks.js";

async function answers(user, answer, expected) {
  await predict(user, answer);
  await user.sees(".predict .feedback", expected);
}

pageTest("Predict takes every right answer, and gives a reason against each wrong one", async (user) => {
  await user.write("minimize a b c\na | b\nb | c\nb -> a");
  await user.status(/^2 minimal models/);
  await user.tab("Steps");
  await user.page.getByLabel("Predict", { exact: true }).check();
  await predictRight(user, "A core");
  await answers(user, ["b"], /^Not yet. \{a, c\} is a model that is left, with b false/);
  await answers(user, ["b", "c"], /^Right/);
  await answers(user, ["a", "c"], /^Right.*even without c/);
  await expectNoViolation(user, "a prediction");
  await predictRight(user, ["a"]);
  await answers(user, 2, /^Not yet. It was 0/);
  await predictRight(user, 1);
  await predictRight(user, "A core");
  await user.press("Skip");
  await predictRight(user, 2);
  await predictRight(user, "A model");
  await answers(user, ["b", "c"], /^Not yet. No model of the theory/);
  await answers(user, ["a", "b", "c"], /^Not yet.*some of O is true/);
  await answers(user, ["a", "b"], /^Right/);
  await predictRight(user, ["a", "c"]);
  const own = /blocks \{a, (.)\}/.exec(await nextQuestion(user))[1];
  const other = own === "b" ? "c" : "b";
  await answers(user, ["a"], /^Not yet. a is true in/);
  await answers(user, ["¬a"], /^Not yet. It also rules out/);
  await answers(user, [`¬${own}`, other], /^Not yet. It lets \{a, b, c\} through/);
  await answers(user, [`¬${own}`], /^Right/);
  await answers(user, ["¬a", `¬${own}`], /^Right/);
});

async function exercise(user, kind, question) {
  await user.choose("Kind of task", kind);
  await eventually(async () => assert.match(await user.page.getByLabel("Question").inputValue(), question));
  const link = user.page.getByLabel("Exercise link");
  await eventually(async () => assert.match(await link.inputValue(), /#v4\./));
  return link.inputValue();
}

async function embedded({ host, newTab }, snippet) {
  host.change = (path, content) => (path === "course.html" ? snippet : content);
  const { page } = await newTab(`${host.url}course.html`);
  return userOf(page.frameLocator("iframe"));
}

const BIRD = ["minimize ab", "vary flies", "bird", "bird & ~ab -> flies", "query flies"];

pageTest(
  "a theory becomes an exercise of each kind, which hides its results until it is solved",
  PHONE,
  async (user) => {
    await user.page.locator(".plain-editor textarea").fill(`% The answer is yes.\n${BIRD.join("\n")}`);
    await user.status(/^1 minimal model/);
    await user.press("Share");
    await user.choose("Share it", "As an exercise");
    await user.sees("dialog", /for practice, not for exams/);
    await user.sees("dialog [role=alert]", /no model where bird is false/);
    await user.page.getByRole("checkbox", { name: "bird" }).check();
    const solvers = [
      [
        "Pick the models",
        /^Click each minimal model, where bird is true/,
        (student, right) => pick(student, [right ? "{}" : "{ab}"]),
      ],
      [
        "Set the roles",
        /^Set the roles so that `flies` holds in all/,
        (student, right) => submit(student, right ? BIRD : BIRD.slice(1)),
      ],
      [
        "Add a line",
        /^Add one line/,
        (student, right) => submit(student, [...BIRD.toSpliced(3, 1), right ? "~ab -> flies" : "ab"]),
      ],
    ];
    for (const [kind, question, answer] of solvers) {
      const student = await user.newTab(await exercise(user, kind, question));
      await student.page.locator(".task").waitFor();
      await answer(student, false);
      await verdict(student, /^Not yet/);
      await student.sees(".status, .answer, [role=tab]", []);
      assert.doesNotMatch(await student.page.locator(".plain-editor textarea").inputValue(), /The answer/);
      await answer(student, true);
      await verdict(student, /^Right/);
      await student.status(/^1 minimal model/);
      await student.page.reload();
      await student.sees(".lesson h2", ["Exercise"]);
      await student.page.close();
    }
    await expectNoViolation(user, "the exercise form");
    await user.page.getByLabel("Line to leave out").selectOption({ label: "bird" });
    await eventually(async () =>
      assert.match(await user.page.getByLabel("Question").inputValue(), /Do not write `flies`/),
    );

    await exercise(user, "Predict", /^Predict/);
    const snippet = await user.page.getByLabel("Exercise snippet").inputValue();
    const student = await embedded(user, snippet);
    await predictRight(student, "A model");
    await student.sees(".task [role=status]", /^1 of \d right/);
  },
);

pageTest("an exercise needs a goal that is not met from the start, and a lattice that can be drawn", async (user) => {
  await user.write("minimize a b\na\na | b");
  await user.status(/^1 minimal model/);
  await user.press("Share");
  await user.choose("Share it", "As an exercise");
  await user.choose("Kind of task", "Add a line");
  await user.sees("dialog [role=alert]", /even without that line, the only result is \{a\}/);
  await user.press("Close");
  await user.write("minimize flu cold\nvary fever\nflu | cold\nflu -> fever\nquery fever");
  await user.status(/^3 minimal models/);
  await user.press("Share");
  await user.choose("Share it", "As an exercise");
  await exercise(user, "Set the roles", /^Set the roles so that the results are just/);
  await user.press("Close");
  await user.example("Eight queens");
  await user.press("Share");
  await user.choose("Share it", "As an exercise");
  await user.sees("dialog [role=alert]", /1 to 6 members/);
});

pageTest("an embed can show the state", async (user) => {
  await user.press("Share");
  await user.page.getByLabel("Show the steps with their state").check();
  const reader = await embedded(user, await user.page.getByLabel("Snippet").inputValue());
  await reader.sees(".state", /Lower bound 0/);
});

pageTest("the divider follows the pointer and the arrow keys", async ({ page }) => {
  const divider = page.getByRole("separator");
  const width = async () => Math.round((await page.locator(".editor-pane").boundingBox()).width);
  await page.mouse.move(await width(), 400);
  await page.mouse.down();
  await page.mouse.move(720, 400);
  await page.mouse.up();
  await eventually(async () => assert.ok(Math.abs((await width()) - 720) < 10));
  await divider.press("ArrowLeft");
  await eventually(async () => assert.ok((await width()) < 710));
});
