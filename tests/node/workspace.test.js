// The page's workspace, without a browser: marks through edits, undo, and the stored forms.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Circlet } from "circlet";
import { range, seededRandom } from "../../scripts/bench/families.js";
import { pageModule } from "../support/page-module.js";

const {
  amend,
  anchorNumbers,
  asContent,
  asNumberedContent,
  changeOf,
  contentOf,
  edit,
  editBetween,
  historyOf,
  numberingOf,
  place,
  record,
  recordTyping,
  redo,
  settle,
  undo,
  workspaceOf,
} = await pageModule(
  ...["change", "history", "numbering", "offsets", "placing", "stored", "workspace"].map(
    (name) => `workspace/${name}.ts`,
  ),
);

const circlet = new Circlet();
const textOf = (workspace) => workspace.files[0].text;
const read = (workspace) => circlet.read({ name: workspace.files[0].name, data: textOf(workspace) });
const placed = async (workspace) => place(workspace.marks, await read(workspace));
const decided = async (workspace) =>
  (await placed(workspace)).decisions.map(({ choice, member, inText }) => `${choice} ${member}${inText ? "" : "?"}`);
const fresh = (text, more) => workspaceOf({ type: "new" }, { files: [{ name: "a", text }], ...more });

/** `marks` names formulas by their numbers in `text`. */
async function marked(text, marks) {
  const workspace = fresh(text);
  const numbering = numberingOf(await read(workspace));
  return { ...workspace, marks: { ...workspace.marks, ...marks((member) => numbering.subjectOf(member)) } };
}

const keeping = (text, number) => marked(text, (of) => ({ decisions: [{ choice: "keep", member: of(number) }] }));

function changeAt(before, start, end, text) {
  return { before, after: before.slice(0, start) + text + before.slice(end), edits: [{ start, end, text }] };
}

function replacing(workspace, old, text) {
  const start = textOf(workspace).indexOf(old);
  assert.ok(start >= 0);
  return edit(workspace, changeAt(textOf(workspace), start, start + old.length, text));
}

test("a decision stays with a clause whose weight or literals are changed", async () => {
  let workspace = await keeping("3 1 0\n5 -1 0\nh 2 0\n", 2);
  workspace = replacing(workspace, "5", "7");
  workspace = replacing(workspace, "-1", "-1 4");
  workspace = replacing(workspace, "3 1", "9 2 0\n3 1");
  assert.deepEqual(await decided(workspace), ["keep 3"]);
  assert.deepEqual(await decided(replacing(workspace, "7", "h")), ["keep h -1 4 0?"]);
});

test("a decision does not jump between clauses that begin alike", async () => {
  const start = range(100).join(" ");
  const workspace = await keeping(`p cnf 102 2\n${start} 101 0\n${start} 102 0\n`, 2);
  assert.deepEqual(await decided(replacing(workspace, "2\n", "2\n-1 0\n")), ["keep 3"]);
  assert.match((await decided(replacing(workspace, `${start} 102 0\n`, "")))[0], /\?$/);
});

test("an instance is followed by its values, and a formula that is typed anew by its label", async () => {
  const ofInstance = await keeping("forall p in {al, bo}: soft ~on(p)\n", 2);
  assert.deepEqual(await decided(replacing(ofInstance, "al, bo", "cy, al, bo")), ["keep 3"]);
  assert.deepEqual(await decided(replacing(replacing(ofInstance, "p in", "q in"), "(p)", "(q)")), ["keep 2"]);
  assert.deepEqual(await decided(replacing(ofInstance, ", bo", ", cy")), [
    "keep forall p in {al, cy}: soft ~on(p), for bo?",
  ]);
  const text = "soft one: a\nsoft two: b\nsoft two: c\n";
  assert.deepEqual(await decided(replacing(await keeping(text, 1), text, "soft x\nsoft one: ~a\n")), ["keep 2"]);
  assert.deepEqual(await decided(replacing(await keeping(text, 2), "soft two: b\n", "")), ["keep soft two: b?"]);
});

test("a guess has only the values that have a control, and follows a repair's edits", async () => {
  const atoms = await marked("minimize b\na | b\n", () => ({
    guess: [
      ["a", true],
      ["b", true],
    ],
  }));
  assert.deepEqual([...(await placed(replacing(atoms, "a | b", "a | b\nsoft ~a"))).guess], [["b", true]]);

  const text = "p cnf 2 4\n1 0\n-1 0\n2 0\n-2 0\n";
  const workspace = await marked(text, (of) => ({ hard: [of(4)], guess: [1, 3, 4].map((one) => [of(one), true]) }));
  const repaired = await placed(edit(workspace, changeOf(text, (await circlet.repair(text, [1])).edits)));
  assert.deepEqual([repaired.hard, [...repaired.guess]], [[3], [[2, true]]]);
});

test("through random edits, every kind of mark stays with its line, or is on none", async () => {
  for (let seed = 1; seed <= 150; seed++) {
    const random = seededRandom(seed);
    let made = 1;
    const newLine = () => ({ id: made++, text: `${1 + random(3)} ${random(2) ? "-" : ""}${1 + random(2)} 0\n` });
    const lines = range(5).map(newLine);
    const offsetOf = (index) =>
      `p wcnf 9 9\n${lines
        .slice(0, index)
        .map(({ text }) => text)
        .join("")}`.length;
    let workspace = await marked(`p wcnf 9 9\n${lines.map(({ text }) => text).join("")}`, (of) => ({
      hard: [of(1)],
      decisions: [{ choice: "drop", member: of(2) }],
      guess: [[of(3), true]],
      chosen: { members: [of(4)], asWitness: false },
      filter: of(5),
    }));
    const splice = (start, length, text) => {
      workspace = edit(workspace, changeAt(textOf(workspace), start, start + length, text));
    };
    for (let step = 0; step < 6 && lines.length > 0; step++) {
      const at = random(lines.length);
      const kind = random(4);
      if (kind === 0) {
        // A key at a time, since a whole line that is put in counts as the paste of one that was cut.
        const line = newLine();
        for (const [index, key] of [...line.text].entries()) splice(offsetOf(at) + index, 0, key);
        lines.splice(at, 0, line);
      } else if (kind === 1) {
        splice(offsetOf(at), lines[at].text.length, "");
        lines.splice(at, 1);
      } else {
        const [column, length, text] = kind === 2 ? [0, 1, String(4 + random(5))] : [1, 0, " 7"];
        splice(offsetOf(at) + column, length, text);
        lines[at].text = lines[at].text.slice(0, column) + text + lines[at].text.slice(column + length);
      }
      // As after a reload.
      if (random(3) === 0) workspace = { ...workspace, ...asContent(JSON.parse(JSON.stringify(contentOf(workspace)))) };
      const { hard, decisions, guess, chosen, filter } = await placed(workspace);
      assert.deepEqual(
        [
          hard[0],
          decisions[0].inText ? decisions[0].member : undefined,
          [...guess.keys()][0],
          chosen?.members[0],
          filter,
        ],
        range(5).map((id) => lines.findIndex((line) => line.id === id) + 1 || undefined),
        `seed ${seed}, step ${step}`,
      );
    }
  }
});

test("typing over thousands of marked clauses keeps those that come back", async () => {
  const clauses = range(5000).map((at) => `${at} 0\n`);
  const text = `p cnf 5000 5000\n${clauses.join("")}`;
  const workspace = await marked(text, (of) => ({ hard: range(5000).map(of) }));
  const { hard } = await placed(replacing(workspace, text, `p cnf 5000 2\n-1 0\n${clauses[4321]}`));
  assert.deepEqual(hard, [2]);
});

test("undo brings back the text with its marks, word by word, and leaves the limits alone", async () => {
  const first = await keeping("soft a\nsoft b\n", 2);
  const repaired = { ...replacing(first, "soft a\n", ""), marks: fresh("").marks };
  let history = record(historyOf(first), "repair", repaired);
  for (const key of "ab cd") {
    const text = textOf(history.present);
    const change = changeAt(text, text.length, text.length, key);
    history = recordTyping(history, edit(history.present, change), change);
  }
  history = amend(history, { ...history.present, limits: { limit: 3 } });
  const texts = [];
  for (; history.past.length > 0; history = undo(history)) texts.push(textOf(history.present));
  assert.deepEqual(texts, ["soft b\nab cd", "soft b\nab", "soft b\n"]);
  assert.deepEqual([await decided(history.present), history.present.limits], [["keep 2"], { limit: 3 }]);
  assert.equal(undo(history), history);
  assert.deepEqual([textOf(redo(history).present), await decided(redo(history).present)], ["soft b\n", []]);
  assert.deepEqual(record(history, "edit", first).future, []);
});

test("the history of a large text is bounded, and always has its last step", () => {
  let history = historyOf(fresh("c".repeat(30_000_000)));
  for (let step = 0; step < 5; step++) history = record(history, "repair", replacing(history.present, "c", ""));
  assert.equal(history.past.length, 2);
});

test("an edit ends a task's verdict and the conflict that was being read", () => {
  const workspace = { ...fresh("a"), conflict: { among: [1] }, lesson: { verdict: { right: true } } };
  const { conflict, lesson } = replacing(workspace, "a", "b");
  assert.deepEqual([conflict, lesson.verdict], [undefined, undefined]);
  assert.throws(() => edit(workspace, { before: "b", after: "", edits: [editBetween("b", "")] }), RangeError);
});

test("numbers and signatures of the older forms get anchors, also through edits that came first", async () => {
  const stored = {
    files: [{ name: "a.cnf", text: "p cnf 2 4\r\n1 0\r\n-1 0\r\n2 0\r\n-2 0\r\n" }],
    hard: [3],
    guess: [[1, true]],
    // The text was edited after these decisions.
    decisions: [
      { choice: "keep", member: 1, signature: "-1 0" },
      { choice: "drop", member: 2, signature: "1 2 0" },
    ],
  };
  const opened = workspaceOf({ type: "link" }, asNumberedContent(stored, {}));
  const edited = replacing(opened, "4\n", "4\n2 2 0\n");
  const anchored = anchorNumbers(edited, await read(opened)).next;
  const settled = settle(anchored, await read(anchored));
  const { hard, guess } = await placed(settled);
  assert.deepEqual([hard, [...guess], await decided(settled)], [[4], [[2, true]], ["keep 3", "drop 1 2 0?"]]);
  assert.equal(settle(settled, await read(settled)), settled);
  assert.deepEqual(await decided(replacing(replacing(settled, "-1", "-1 5"), "-2 0", "1 2 0")), ["keep 3", "drop 5"]);
});

test("what is not a workspace is refused, and a faulty mark is left out", () => {
  for (const value of [null, 3, {}, { files: [] }, { files: [{ name: "a" }] }])
    assert.equal(asContent(value), undefined);
  const marks = { hard: [{ anchors: [{ start: -1, end: 2 }] }, null], decisions: [{ choice: "keep", member: "a" }, 7] };
  const { hard, decisions } = asContent({ files: [{ name: "a", text: "" }], marks }).marks;
  assert.deepEqual([hard, decisions], [[], []]);
});

test("work that has no name of its own is called after its text", async () => {
  const nameOf = async (workspace) => settle(workspace, await read(workspace)).name;
  const example = fresh("% Wet grass\nrain | sprinkler\n", { name: "wet-grass.circ", namedAfter: "% Wet grass" });
  assert.equal(await nameOf(replacing(example, "rain", "hail")), "wet-grass.circ");
  const typedOver = replacing(example, textOf(example), "bird(tweety) & ~ab(tweety) -> flies(tweety) | x");
  assert.equal(await nameOf(typedOver), "bird-ab-flies.circ");
  assert.equal(await nameOf({ ...typedOver, namedAfter: undefined }), "wet-grass.circ");
});
