// What a user may do next. Each action does it in the page, and gives the state that the user then expects, with
// `isStep` if undo takes it back. It gives nothing if it does not apply.
import assert from "node:assert/strict";
import { eventually } from "../eventually.js";
import { circlet, inputOf, linesAfter } from "./expected.js";
import { keyOfFamily, keyOfRow, pickedOn, screenOf } from "./screen.js";

const ATOMS = ["a", "b", "c", "d"];
const ROLE_BUTTONS = { minimize: "minimise", maximize: "maximise", vary: "vary", fix: "fix", hide: "hide" };
const MOST_LINES = 11;
const MOST_SOFT = 6;

const oneOf = (random, items) => items[random(items.length)];
const literal = (random, isTheory) =>
  isTheory ? `${random(2) ? "~" : ""}${oneOf(random, ATOMS)}` : `${random(2) ? "-" : ""}${1 + random(3)}`;

export function newLine(random, { name, lines }, id) {
  const isTheory = name.endsWith(".circ");
  const isSoft = name.endsWith(".cnf") || (random(isTheory ? 2 : 4) > 0 && !name.startsWith("models"));
  if (isSoft && lines.filter((line) => line.isSoft).length >= MOST_SOFT) return undefined;
  const literals = Array.from({ length: (isSoft ? 1 : 2) + Number(random(3) === 0) }, () => literal(random, isTheory));
  if (isTheory)
    return { id, isSoft, text: `${isSoft ? `soft ${random(3) ? "" : `w${id}: `}` : ""}${literals.join(" | ")}` };
  const weight = name.endsWith(".wcnf") ? `${isSoft ? 1 + random(3) : 99} ` : "";
  return { id, isSoft, text: `${weight}${literals.join(" ")} 0` };
}

async function goToLine({ page }, index) {
  await page.locator(".monaco-editor .native-edit-context, .monaco-editor .inputarea, .plain-editor textarea").focus();
  for (const key of ["Control+Home", ...Array(index).fill("ArrowDown")]) await page.keyboard.press(key);
}

/** Escape closes Monaco's list of completions. */
const insert = ({ page }, text) => page.keyboard.insertText(text).then(() => page.keyboard.press("Escape"));

const ownLine = (random, { lines }) =>
  oneOf(
    random,
    [...lines.keys()].filter((at) => lines[at].id !== undefined),
  );

async function addLine({ user, random, state, session }, line = newLine(random, state, session.nextId++)) {
  // A line that was deleted and is put in again counts as moved, and brings its marks along.
  if (!line || state.lines.length >= MOST_LINES || session.deleted.has(line.text)) return undefined;
  const at = 1 + random(state.lines.length);
  await goToLine(user, at);
  await insert(user, `${line.text}\n`);
  return { lines: state.lines.toSpliced(at, 0, line), isStep: true };
}

async function deleteLine({ user, random, state, session }) {
  const faulty = state.lines.findIndex(({ text }) => text === "?");
  const at = faulty >= 0 ? faulty : ownLine(random, state);
  if (state.lines.filter(({ id }) => id !== undefined).length < 3) return undefined;
  await goToLine(user, at);
  for (const key of ["Shift+ArrowDown", "Delete"]) await user.page.keyboard.press(key);
  if (faulty < 0) session.deleted.add(state.lines[at].text);
  return { lines: state.lines.toSpliced(at, 1), isStep: true };
}

async function addLiteral({ user, random, state }) {
  const at = ownLine(random, state);
  const line = state.lines[at];
  if (!line || line.text === "?" || line.text.length > 20) return undefined;
  const isTheory = state.name.endsWith(".circ");
  const more = isTheory ? ` | ${literal(random, true)}` : ` ${literal(random, false)}`;
  const end = line.text.length - (isTheory ? 0 : 2);
  await goToLine(user, at);
  for (const key of ["End", ...Array(line.text.length - end).fill("ArrowLeft")]) await user.page.keyboard.press(key);
  await insert(user, more);
  return {
    lines: state.lines.with(at, { ...line, text: line.text.slice(0, end) + more + line.text.slice(end) }),
    isStep: true,
  };
}

/** With soft formulas, the panel under the text has two lists. */
async function showList({ page, choose }, name) {
  if ((await page.getByRole("radiogroup", { name: "List", exact: true }).count()) > 0) await choose("List", name);
}

async function setRole({ user, random, state, expected: { theory, roleOf } }) {
  const [atom, role] = [oneOf(random, theory.atoms), oneOf(random, Object.keys(ROLE_BUTTONS))];
  if (theory.format !== "theory" || !atom || roleOf(atom) === role || state.lines.length >= MOST_LINES)
    return undefined;
  await showList(user, "Atoms");
  await user.choose(`Role of ${atom}`, ROLE_BUTTONS[role]);
  const { text } = await circlet.edit(inputOf(state), { type: "role", atoms: [atom], role });
  return { lines: linesAfter(state.lines, text), isStep: true };
}

async function decide({ user, random, state, expected: { theory, softs, numbered, nameOf, results } }) {
  const [id, choice] = [oneOf(random, softs), oneOf(random, ["keep", "drop"])];
  const isOffered = state.decisions.length > 0 || results.some(({ size }) => size > 0);
  if (id === undefined || !isOffered || state.decisions.some((made) => made.join() === `${choice},${id}`))
    return undefined;
  await showList(user, "Soft formulas");
  await user.decide(`${theory.format === "theory" ? "formula" : "clause"} ${nameOf(numbered(id))}`, choice);
  return { decisions: [...state.decisions.filter((made) => made[1] !== id), [choice, id]], isStep: true };
}

async function takeBack({ user, random, state }) {
  if (state.decisions.length === 0) return undefined;
  const at = random(state.decisions.length);
  await user.page.locator(".chip").nth(at).click();
  return { decisions: state.decisions.toSpliced(at, 1), isStep: true };
}

async function toggleHard({ user, random, state, expected: { theory, softs, numbered } }) {
  const id = oneOf(random, softs);
  if (theory.format === "theory" || id === undefined) return undefined;
  const was = state.hard.includes(id);
  await user.choose(`clause ${numbered(id)}`, was ? "soft" : "hard");
  return { hard: was ? state.hard.filter((other) => other !== id) : [...state.hard, id], isStep: true };
}

async function chooseRow({ user, random, screen, expected }) {
  if (screen.rows.length === 0) return undefined;
  const at = random(Math.min(screen.rows.length, 4));
  const key = keyOfRow(screen.rows[at], screen, expected);
  const [first] = expected.families.find((family) => keyOfFamily(family, expected) === key);
  await user.page
    .locator('[aria-label="Results"] [aria-level="1"]')
    .nth(at)
    .click({ position: { x: 6, y: 6 } });
  const picks = await eventually(async () => {
    const now = await screenOf(user);
    assert.ok(now.rows.some((row) => row.selected && keyOfRow(row, now, expected) === key));
    assert.equal(now.picks.length, first.set.length);
    return pickedOn(now, expected);
  });
  const place = first.choices?.findIndex((choice) => choice.length > 1) ?? -1;
  if (place >= 0) {
    picks[place] = oneOf(random, first.choices[place]);
    await user.page
      .getByLabel(/^Which of/)
      .first()
      .selectOption(String(picks[place]));
  }
  return { chosen: [...picks.map((number) => expected.softs[number - 1]), ...first.atoms] };
}

async function applyRepair({ user, state, screen, session, expected }) {
  const picks = pickedOn(screen, expected);
  const gone = picks.map((number) => expected.softs[number - 1]);
  if (picks.length === 0 || !expected.chosenFamily || expected.softs.length - picks.length < 2) return undefined;
  await user.press("Apply…");
  await user.press("Apply to the editor");
  const { text } = await circlet.repair(inputOf(state), picks);
  for (const line of state.lines) if (gone.includes(line.id)) session.deleted.add(line.text);
  const lines = linesAfter(
    state.lines.filter(({ id }) => !gone.includes(id)),
    text,
  );
  return {
    lines,
    decisions: [],
    chosen: undefined,
    guess: state.guess.filter(([id]) => !gone.includes(id)),
    isStep: true,
  };
}

async function setGuess({ user, random, screen, expected: { guess, softs, numbered, nameOf } }) {
  if (screen.guess.length === 0) return undefined;
  const [name, shown] = oneOf(random, screen.guess);
  const member = softs.find((id) => nameOf(numbered(id)) === name) ?? name;
  const value = shown !== "true" && shown !== "drop";
  await user.choose(`Guess for ${name}`, typeof member === "string" ? `${value}` : value ? "drop" : "keep");
  return { guess: [...guess.filter(([other]) => other !== member), [member, value]], isStep: true };
}

async function setLimit({ user, random, state }) {
  const [key, label, values] = oneOf(random, [
    ["limit", "Number of results", [2, 1_000_000]],
    ["maxSize", "Largest size", [1, 2, ""]],
    ["witnesses", "Witnesses each", [0, 1, 2, ""]],
  ]);
  const value = oneOf(random, values);
  await user.limit(label, value);
  return { limits: { ...state.limits, [key]: value === "" ? undefined : value } };
}

const ENDLESS =
  "minimize x*\nforall i in 1..9: x(i,1) | x(i,2) | x(i,3) | x(i,4) | x(i,5) | x(i,6) | x(i,7) | x(i,8)\n";

/** Makes the list endless, stops it, checks what it shows, and undoes the edit. */
async function stop({ user, state, session, expected: { theory, results, options } }) {
  const isOpen = options.limit > 2 && options.maxSize === undefined && options.witnesses === undefined;
  if (theory.kind !== "model" || results.length === 0 || !isOpen) return undefined;
  await goToLine(user, state.lines.length);
  await insert(user, ENDLESS);
  await user.page.waitForFunction(() => {
    const status = document.querySelector(".status-words").textContent;
    if (/^[1-9].* so far/.test(status)) document.querySelector(".run-status .icon-stop").parentElement.click();
    return /Stopped.*there may be more/.test(status);
  });
  if ((await screenOf(user)).commonIsCut) await user.page.locator(".common button").click();
  const { rows, common } = await screenOf(user);
  const [whole] = await user.texts(".common .whole");
  const input = inputOf({ ...state, lines: [...state.lines, { text: ENDLESS }] });
  for (const { names } of [rows[0], rows.at(-1)]) {
    const trueAtoms = [...names, ...(whole?.slice(1, -1).split(", ") ?? common)];
    assert.equal((await circlet.whyNot(input, { trueAtoms })).type, "minimal", `{${trueAtoms}} is no minimal model`);
  }
  await user.page.keyboard.press("Control+Z");
  session.future = [undefined];
  return {};
}

/** The limits and the tab are no steps, and the choice of a result goes back only with the text. */
const travel =
  (from, to, key) =>
  async ({ user, state, session }) => {
    const other = session[from].at(-1);
    if (!other) return undefined;
    session[to].push(state);
    session[from].pop();
    await user.page.keyboard.press(key);
    return {
      ...other,
      limits: state.limits,
      tab: state.tab,
      chosen: (other.lines === state.lines ? state : other).chosen,
    };
  };

async function switchTab({ user, random, state }) {
  const tab = oneOf(random, ["Results", "Results", "Results", "Explain", "Explain", "Steps"]);
  if (tab === state.tab) return undefined;
  await user.tab(tab);
  return { tab };
}

async function reload({ user, session }) {
  await user.page.reload();
  await user.page.waitForSelector(session.editor);
  Object.assign(session, { past: [], future: [] });
  return {};
}

/** Each with how often it is tried, and the tab that it needs, in a text without errors. */
export const ACTIONS = {
  addLine: [5, (context) => addLine(context)],
  addError: [0.5, (context) => addLine(context, { id: context.session.nextId++, text: "?" })],
  deleteLine: [3, deleteLine],
  addLiteral: [3, addLiteral],
  undo: [4, travel("past", "future", "Control+Z")],
  redo: [4, travel("future", "past", "Control+Shift+Z")],
  switchTab: [6, switchTab],
  reload: [1.5, reload],
  setRole: [4, setRole, "Results"],
  decide: [6, decide, "Results"],
  takeBack: [2, takeBack, "Results"],
  toggleHard: [3, toggleHard, "Results"],
  chooseRow: [5, chooseRow, "Results"],
  applyRepair: [5, applyRepair, "Results"],
  setLimit: [3, setLimit, "Results"],
  stop: [3, stop, "Results"],
  setGuess: [16, setGuess, "Explain"],
};
