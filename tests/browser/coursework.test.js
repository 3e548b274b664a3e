// From an empty sheet to the table of marks, with the students on phones.
import assert from "node:assert/strict";
import { expectNoViolation } from "../support/axe.js";
import { PHONE, pageTest, userOf } from "../support/page.js";
import { pick, predictRight, submit, verdict } from "../support/tasks.js";

const field = (user, name) => user.page.getByRole("textbox", { name, exact: true });
const click = (user, name) => user.page.getByRole("button", { name }).first().click();
const SOLVABLE = /^It can be solved/;

async function addTask(author, kind) {
  await author.press("Add a task");
  await author.page.locator(".popup-panel").getByRole("button", { name: kind }).click();
  await author.sees(".task-form h2", new RegExp(kind.replace("?", "")));
}

async function linkOf(author) {
  await author.press("Send to students");
  await author.page.waitForFunction(() => document.querySelector("dialog textarea")?.value);
  const link = await field(author, "Link for students").inputValue();
  await author.press("Close");
  return link;
}

async function onPhone({ context }, link, use) {
  const own = await context.browser().newContext({ ...PHONE, serviceWorkers: "block", reducedMotion: "reduce" });
  try {
    const student = userOf(await own.newPage());
    await student.page.goto(link);
    return await use(student);
  } finally {
    await own.close();
  }
}

const goTo = (student, number) => click(student, new RegExp(`^Task ${number}\\b`));

async function answer(student, name, text) {
  await field(student, name).fill(text);
  await student.press("Check");
}

async function handIn(student, name) {
  await student.press("Hand in");
  await field(student, "Your name").fill(name);
  return student.download(() => student.press("Download my answers"));
}

pageTest("a sheet of six kinds is built, answered by three students, and marked", { visit: false }, async (test) => {
  const author = await test.newTab(`${test.host.url}?author`);
  await field(author, "Title of the sheet").fill("Week 3");
  for (const kind of [
    "Pick the models",
    "List the results",
    "Does it follow?",
    "Formalise a sentence",
    "Add a line",
    "Predict the steps",
  ])
    await addTask(author, kind);
  await click(author, /^2\. List/);
  await author.write("minimize a b c d\na | b\nb | c & d");
  await author.sees(".standing", /answer is “\{a, c, d\}, \{b\}/);
  await expectNoViolation(author, "the builder");
  const link = await linkOf(author);

  const first = await onPhone(test, link, async (student) => {
    await pick(student, ["{rain}", "{sprinkler}"]);
    await student.press("Next task");
    await answer(student, "The minimal models", "{b}\n{d, c, a}");
    await student.press("Next task");
    await click(student, /^Yes/);
    await student.press("Next task");
    await answer(student, "Your formula", "rain -> wet");
    await verdict(student, /wet is true, and rain is false\. Then your formula is true, but the sentence is false/);
    await student.sees(".task .toolbar button", ["Check"]);
    await expectNoViolation(student, "a sheet");
    await answer(student, "Your formula", "~wet | rain");
    await student.press("Next task");
    await submit(student, ["minimize rain umbrella", "rain -> umbrella", "query umbrella", "rain"]);
    await verdict(student, /^Right/);
    // Playing with a solved task loses nothing.
    await student.page.locator(".plain-editor textarea").fill("nonsense |");
    await goTo(student, 6);
    for (const given of ["A core", ["a", "b"]]) await predictRight(student, given);
    await student.page.getByLabel("The bound").fill("1");
    await student.page.locator(".check-answer").click();
    await verdict(student, /^Right/);
    assert.equal(await student.page.evaluate(() => document.documentElement.scrollWidth), 390);
    return handIn(student, "Student A");
  });
  const second = await onPhone(test, link, async (student) => {
    await pick(student, ["{rain}"]);
    await goTo(student, 4);
    await field(student, "Your formula").fill("rain->wet");
    // Another day, in another tab.
    const later = userOf(await student.page.context().newPage());
    await later.page.goto(link);
    return handIn(later, "=1+1");
  });
  const third = await onPhone(test, link, async (student) => {
    await goTo(student, 4);
    await answer(student, "Your formula", "rain  ->  wet");
    await handIn(student, "Student C");
    await expectNoViolation(student, "handing in");
    return field(student, "Link to my answers").inputValue();
  });

  await author.press("Mark answers");
  await author.status(/No answers/);
  const stranger = JSON.stringify({ ...JSON.parse(first.text), sheet: { id: "other", title: "Week 2" } });
  await author.open(
    [first.name, first.text],
    ["cut.json", second.text.slice(0, 90)],
    [second.name, second.text],
    ["old.json", stranger],
    ["again.json", second.text],
  );
  await author.status(/answers of 2 students/);
  await author.sees(
    ".left-out",
    /cut\.json is not valid JSON, at line \d.*old\.json, from Student A, is for another sheet, “Week 2”/,
  );
  const marker = await test.newTab(third);
  await marker.status(/answers of 3 students/);
  await marker.sees(
    ".marks tbody tr",
    /^=1\+1 ✗ – – ✗ – – 0 of 6.*\nStudent A ✓ ✓ ✓ ✓ ✓ ✓ 6 of 6.*\nStudent C – – – ✗ – – 0 of 6/,
  );
  await marker.sees(".mistakes li", /2 × rain -> wet/);
  await expectNoViolation(marker, "the marks");
  await marker.press("=1+1, task 1: wrong");
  await marker.sees("dialog", /\{rain\} Wrong\. .*one is missing/);
  await marker.press("Close");
  assert.match(
    (await marker.download(() => marker.press("Download CSV"))).text,
    /\r\n"'=1\+1",0,0,,,0,,,.*\r\n"Student A",6,1,1,1,1,1,1,/s,
  );
});

pageTest("tasks are ordered, copied and deleted; a faulty one is not sent; all is saved", async (user) => {
  await user.page.goto(`${user.host.url}?lesson=2`);
  await user.press("Lessons");
  await user.press("Build a sheet from this one");
  const outline = (...kinds) =>
    user.sees(".outline li", new RegExp(`^${kinds.map((kind, at) => `${at + 1}\\. ${kind}.*`).join("\n")}$`));
  await outline("Pick", "Pick", "Add");
  await click(user, /^3\. Add/);
  await user.press("Move up");
  await user.press("Duplicate");
  await field(user, "Your solution").fill("~snow");
  await user.sees(".standing", /^Not ready\. Its own solution is not accepted/);
  await user.press("Send to students");
  await user.sees("dialog .faults", /Task 3: Its own solution/);
  assert.equal(await field(user, "Link for students").count(), 0);
  await user.press("Task 3");
  await user.press("Delete");
  await outline("Pick", "Add", "Pick");
  await user.page.locator(".notice").getByRole("button", { name: "Undo" }).click();
  await outline("Pick", "Add", "Add a line not ready", "Pick");
  await field(user, "Your solution").fill("snow");
  await user.sees(".standing", SOLVABLE);
  await user.page.goto(user.host.url);
  await user.press("My work");
  await click(user, /^Minimal models sheet/);
  await outline("Pick", "Add", "Add a line ✓", "Pick");
});

pageTest(
  "texts are Markdown with formulas and stay text, and the switches hold in the preview",
  { visit: false },
  async ({ host, newTab }) => {
    const author = await newTab(`${host.url}?author`);
    await addTask(author, "Does it follow?");
    await field(author, "Hint").fill("Think.");
    await author.sees(".standing", SOLVABLE);
    assert.ok(!host.requests.some(({ path }) => /assets\/tex-/.test(path)));
    await field(author, "Text to read first").fill(
      "*So* $p \\land q$ for $5 or $6, <img src=x onerror=alert(1)> [go](javascript:alert(1)) $\\href{javascript:x}{y}$\n\n- [notes](https://example.org/)",
    );
    await author.page.getByLabel("get hints").uncheck();
    await author.page.getByLabel("learn at once if they are right").uncheck();
    await author.press("Preview as a student");
    const frame = await (await author.page.locator("iframe").elementHandle()).contentFrame();
    const student = userOf(frame);
    await frame.locator(".lesson math mo", { hasText: "∧" }).waitFor();
    await student.sees(
      ".lesson .paragraph",
      /for \$5 or \$6, <img src=x onerror=alert\(1\)> \[go\]\(javascript:alert\(1\)\)/,
    );
    assert.deepEqual(
      await frame.locator(".lesson .paragraph :is(img, [href])").evaluateAll((all) => all.map(({ href }) => href)),
      ["https://example.org/"],
    );
    await student.sees(".task button", /^Yes.*\nNo.*\nNo[^\n]*$/);
    await click(student, /^Yes/);
    await verdict(student, /^Saved/);
    assert.equal(await frame.locator(".tabs").count(), 0);
  },
);

pageTest("a faulty file says where, and cannot be shared", async (user) => {
  await user.open(["mine.json", '{\r\n  "version": 1,\r\n  "tasks": [1, 2,],\r\n}']);
  await user.sees(".notice", /mine\.json is not valid JSON, at line 3, column 17: no comma may follow the last entry/);
  const task = { kind: "pick", pick: "minimal", theory: ["minimize a", "a"], ask: "Pick." };
  await user.open([
    "mine.json",
    JSON.stringify({ version: 1, title: "Mine", tasks: [task, { ...task, theory: ["a &"] }] }),
  ]);
  await user.sees(".lesson .faults", /Task 2: Line 1, “a &”, has an error/);
  await pick(user, ["{a}"]);
  await verdict(user, /^Right/);
  await user.press("Share");
  await user.sees("dialog", /cannot be shared until it is mended\. Task 2/);
});

pageTest(
  "three hundred files and their sheet, dropped at once, make one table",
  { visit: false },
  async ({ host, newTab }) => {
    const marker = await newTab(`${host.url}?marks`);
    const sheet = {
      version: 3,
      id: "s",
      title: "S",
      tasks: [{ kind: "formalise", theory: [], sentence: "Both.", solution: ["a & b"], ask: "?" }],
    };
    const files = Array.from({ length: 300 }, (_, at) => [
      `${at}.json`,
      JSON.stringify({
        version: 1,
        sheet,
        name: `Student ${at}`,
        time: "",
        answers: [{ task: "1", digest: "", typed: at % 3 ? `b & a % ${at % 50}` : "a" }],
      }),
    ]);
    await marker.page.locator(".intake").waitFor();
    await marker.open(...files, ["sheet.json", JSON.stringify(sheet)]);
    await marker.status(/answers of 300 students/);
    await marker.sees("tfoot", ["Right, of 300 200"]);
    await marker.page.reload();
    await marker.sees(".mistakes b", ["100 ×"]);
  },
);
