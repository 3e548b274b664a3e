import assert from "node:assert/strict";
import { expectNoViolation } from "../support/axe.js";
import { eventually, pageTest } from "../support/page.js";

const theory = (atom) => `minimize ${atom}\n${atom}`;
const savedTexts = ({ page }) =>
  page.evaluate(async () => {
    const resultOf = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const database = await resultOf(indexedDB.open("circlet"));
    const all = await resultOf(database.transaction("texts").objectStore("texts").getAll());
    database.close();
    return all.map(([{ text }]) => text).sort();
  });
const LARGE = `p cnf 2 4\n1 0\n-1 0\n2 0\n-2 0\n${`c ${"-".repeat(999)}\n`.repeat(6000)}`;

async function limitStorage({ context, page, host }, quotaSize) {
  const devTools = await context.newCDPSession(page);
  await devTools.send("Storage.overrideQuotaForOrigin", { origin: new URL(host.url).origin, quotaSize });
}

// One tab's write reaches the others a moment later.
const expectSaved = (user, texts) => eventually(async () => assert.deepEqual(await savedTexts(user), texts));

pageTest("a reload, an example and an opened file never destroy what was typed", async (user) => {
  await user.write(theory("mine"));
  await user.page.reload();
  await user.rows(["{mine}"]);
  await user.example("The paper's T1");
  await user.status(/^4 minimal models/);
  await user.open(["other.circ", theory("other")]);
  await user.rows(["{other}"]);
  await user.press("My work");
  await user.page.getByRole("button", { name: /^mine\.circ/ }).click();
  await user.rows(["{mine}"]);
});

pageTest("two tabs that edit the same work keep both versions", async (first) => {
  await first.write(theory("shared"));
  await expectSaved(first, [theory("shared")]);
  const second = await first.newTab();
  await second.rows(["{shared}"]);
  await second.write(theory("second"));
  await first.page.bringToFront();
  await expectSaved(first, [theory("second")]);
  await first.write(theory("first"));
  await expectSaved(first, [theory("first"), theory("second")]);
  await second.page.reload();
  await second.rows(["{second}"]);
});

const FIRST_VERSION = {
  "circlet:work:a":
    '{"version":1,"files":[{"name":"kept.cnf","text":"p cnf 1 2\\n1 0\\n-1 0"}],"hard":[1],"revision":"r","savedAt":1}',
  // Edited after its decision, so the number is out of date.
  "circlet:work:b":
    '{"version":1,"files":[{"name":"wishes.circ","text":"soft c\\nsoft a\\nsoft b\\n~(a & b)"}],"hard":[],"decisions":[{"choice":"keep","member":1,"signature":"soft a"}],"limits":{"limit":7},"revision":"s","savedAt":2}',
  "circlet:work:c": '{"version":9,"files":[{"name":"later","text":"later"}],"hard":[],"revision":"r","savedAt":3}',
};

async function opensFirstVersion(user) {
  await user.sees(".chip", ["keep 2"]);
  await user.rows(["{3}"]);
  await user.press("Limits");
  assert.equal(await user.page.getByLabel("Number of results").inputValue(), "7");
  await user.press("My work");
  await user.page.getByRole("button", { name: /^kept\.cnf/ }).click();
  await user.rows(["{2}"]);
}

pageTest(
  "work of version 1 moves to the database whole, and an entry of a later version is left alone",
  async (user) => {
    await user.page.evaluate((stored) => Object.assign(localStorage, stored), FIRST_VERSION);
    const visitor = await user.newTab();
    await opensFirstVersion(visitor);
    await visitor.write(theory("edited"));
    await expectSaved(visitor, [theory("edited"), "soft c\nsoft a\nsoft b\n~(a & b)"]);
    assert.deepEqual(await visitor.page.evaluate(() => Object.keys(localStorage)), ["circlet:work:c"]);
  },
);

pageTest("work of version 1 opens and stays where it is while the database is blocked", async (user) => {
  await user.page.evaluate((stored) => Object.assign(localStorage, stored), FIRST_VERSION);
  const visitor = await user.newTab(user.host.url, () =>
    Object.defineProperty(window, "indexedDB", { value: undefined }),
  );
  await opensFirstVersion(visitor);
  assert.equal(await visitor.page.evaluate(() => localStorage.length), 3);
});

pageTest("a large file keeps its marks and decisions through a reload, a stray paste and a new tab", async (user) => {
  const isAsLeft = async (reader) => {
    await reader.sees(".file-name", ["large.cnf"]);
    await reader.sees(".chip", ["keep 3"]);
    await reader.rows(["{2, 4}"]);
  };
  await user.open(["large.cnf", LARGE]);
  await user.choose("clause 1", "hard");
  await user.decide("clause 3", "keep");
  await isAsLeft(user);
  await user.page.reload();
  await isAsLeft(user);
  await user.paste("a | b");
  await user.sees(".notice p", ["What you pasted is open in place of large.cnf."]);
  await user.press("Undo");
  await isAsLeft(user);
  const later = await user.newTab();
  await later.press("My work");
  await later.page.getByRole("button", { name: /^large\.cnf.*1 decision · 1 hard mark/ }).click();
  await isAsLeft(later);
});

pageTest("a file that is opened again is saved once", async (user) => {
  for (const [name, atom] of [
    ["a.circ", "one"],
    ["b.circ", "two"],
    ["a.circ", "one"],
  ]) {
    await user.open([name, theory(atom)]);
    await user.rows([`{${atom}}`]);
  }
  await user.press("My work");
  await user.sees(".menu-row .menu-item", /^b\.circ [^\n]*\na\.circ open now[^\n]*$/);
});

pageTest("a reload keeps a link's new limits, the chosen result and the open tab", async (user) => {
  await user.press("Share");
  const reader = await user.newTab(await user.page.getByRole("textbox", { name: "Link" }).inputValue());
  await reader.limit("Number of results", 2);
  await reader.status(/^2 minimal models/);
  await reader.page.getByRole("treeitem").last().click();
  const chosen = await reader.texts("[aria-selected=true] .row-members");
  await reader.tab("Explain");
  await reader.page.reload();
  await reader.sees("[role=tab][aria-selected=true]", ["Explain"]);
  await reader.tab("Results");
  await reader.status(/^2 minimal models/);
  await reader.sees("[aria-selected=true] .row-members", chosen);
});

pageTest("a reload keeps an opened lesson, and what was typed into its task", async (user) => {
  const task = { kind: "add", theory: ["minimize a b", "query a"], ask: "Make it so.", answers: ["all"] };
  await user.open(["mine.json", JSON.stringify({ version: 1, title: "Mine", tasks: [task, task] })]);
  await user.press("Task 2");
  await user.focusEditor();
  await user.page.keyboard.insertText("a & b");
  await user.page.reload();
  await user.sees(".lesson h2, .lesson nav [aria-current]", ["Mine", "2"]);
  await user.rows(["{a, b}"]);
  await user.press("Check");
  await user.sees(".task > .feedback", /^Right/);
});

pageTest(
  "work is called after its text until it is named, and My work shows what it is",
  { newcomer: true },
  async (user) => {
    await user.write("minimize ab\nbird & ~ab -> flies");
    await user.sees(".file-name", ["ab-bird-flies.circ"]);
    await user.press("My work");
    await user.press("New theory");
    await user.write("% Tea time\ntea | coffee");
    await user.press("Rename tea-coffee.circ");
    await user.page.keyboard.type("week 3\n");
    await user.write("% Tea time\ntea | milk");
    await user.rows(["{milk}", "{milk, tea}", "{tea}"]);
    assert.equal((await user.exported("The theory")).name, "week 3.circ");
    await user.press("My work");
    await user.sees(
      ".menu-row .menu-item",
      /^week 3\.circ open now .* tea \| milk\nab-bird-flies\.circ .* bird & ~ab -> flies$/,
    );
    await expectNoViolation(user, "My work");
  },
);

pageTest("full storage is reported, and unsaved work is not replaced without asking", async (user) => {
  await limitStorage(user, 1);
  await user.write(theory("precious"));
  await user.sees(".notice", /not saved: the browser's storage is full/);
  await user.example("The Nixon diamond");
  await user.rows(["{precious}"]);
  await limitStorage(user, 1e9);
  await user.write(theory("saved"));
  await user.sees(".notice", []);
});

pageTest("blocked storage is reported, and the page works", { visit: false }, async ({ context, newTab }) => {
  await context.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("denied", "SecurityError");
        },
      });
    }
  });
  const user = await newTab();
  await user.write(theory("unsaved"));
  await user.sees(".notice", /storage is blocked/);
  await user.rows(["{unsaved}"]);
});
