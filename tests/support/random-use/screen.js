// Reads what the page shows, and compares it with what is expected.
import assert from "node:assert/strict";
import { textOf } from "./expected.js";

/** Runs in the page, so that all is of one drawing. */
function readScreen() {
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const words = (element) => element?.textContent.replace(/\s+/g, " ").trim();
  const namesIn = (element) => all(".member", element).map((member) => member.title || words(member));
  const choiceIn = (item) =>
    item.querySelector("select") ? all("option", item).map((option) => words(option).split(":")[0]) : namesIn(item);
  const lineOf = (line) =>
    all(":scope > span > span:not(.answer)", line)
      .map((part) => part.textContent)
      .join("");
  const monacoText = () =>
    all(".view-line")
      .sort((a, b) => a.offsetTop - b.offsetTop)
      .map((line) => lineOf(line).replaceAll("\u00a0", " ").trimEnd())
      .join("\n");
  const list = document.querySelector('[role=tree][aria-label="Results"]');
  return {
    text: document.querySelector(".plain-editor textarea")?.value ?? monacoText(),
    tab: words(document.querySelector("[role=tab][aria-selected=true]")),
    hasErrors: all(".problems .error").length > 0,
    stale: all(".stale-mark").length > 0,
    status: words(document.querySelector(".status-words")),
    chips: all(".chip").map((chip) => (chip.matches(".dormant") ? "dormant" : words(chip))),
    hard: all('.clauses li:has([aria-label^="clause"] label:last-child :checked) .member').map(words),
    common: all(".common .member").map(words),
    commonIsCut: /more/.test(words(document.querySelector(".common .set"))),
    rows: all('[aria-level="1"]', list ?? document.head).map((row) => ({
      names: [
        ...namesIn(row.querySelector(".result-text")),
        ...all('[aria-label="Dropped"] li', row).flatMap(choiceIn),
      ],
      witnesses: Number(/(\d+) witnesses/.exec(row.textContent)?.[1] ?? 1),
      selected: row.ariaSelected === "true",
    })),
    allRowsDrawn:
      !list?.matches(".result-list:not(.flowing)") ||
      all(".row", list).reduce((sum, row) => sum + row.offsetHeight, 0) === list.firstChild.offsetHeight,
    picks: all('[aria-label="Dropped"] li').map((item) => item.querySelector("select")?.value ?? namesIn(item)[0]),
    guess: all(".guess li").map((item) => [namesIn(item)[0], words(item.querySelector("label:has(:checked)"))]),
    verdict: words(document.querySelector(".verdict h3")),
    steps: words(document.querySelector(".step-count")),
    panel: words(document.querySelector("#panel .empty")),
  };
}

export const screenOf = ({ page }) => page.evaluate(readScreen);

const keyOf = (names, witnesses) => `{${[...new Set(names)].sort()}} × ${witnesses}`;

/** A folded row says nothing of the varying atoms. */
export const keyOfRow = ({ names, witnesses }, { common }, { roleOf }) =>
  keyOf(
    [...names, ...common].filter((name) => witnesses === 1 || roleOf(name) !== "vary"),
    witnesses,
  );

export function keyOfFamily(family, expected) {
  const [{ set, choices, atoms }] = family;
  const names = [...(choices?.flat() ?? set).map(expected.nameOf), ...atoms];
  return keyOfRow({ names, witnesses: family.length }, { common: [] }, expected);
}

async function checkResults(screen, state, expected) {
  const { numbered, nameOf, families, chosenFamily } = expected;
  assert.deepEqual([screen.stale, screen.status], [false, expected.status]);
  const chipOf = ([choice, id]) => (numbered(id) ? `${choice} ${nameOf(numbered(id))}` : "dormant");
  assert.deepEqual(screen.chips, state.decisions.map(chipOf));
  const shown = screen.rows.map((row) => keyOfRow(row, screen, expected));
  const wanted = families.map((family) => keyOfFamily(family, expected));
  assert.deepEqual(shown.toSorted(), wanted.filter((key) => screen.allRowsDrawn || shown.includes(key)).sort());
  for (const atom of screen.common) assert.ok(await expected.isCommon(atom), `${atom} is not in every result`);
  if (!chosenFamily) return;
  assert.equal(shown[screen.rows.findIndex(({ selected }) => selected)], keyOfFamily(chosenFamily, expected));
  const picks = state.chosen.map(numbered).filter((member) => typeof member === "number");
  assert.deepEqual(pickedOn(screen, expected).sort(), picks.sort());
}

/** The numbers of the formulas that the chosen repair drops. */
export const pickedOn = ({ picks }, { theory }) =>
  picks.map((name) => [...theory.labels].find(([, label]) => label === name)?.[0] ?? Number(name));

const VERDICTS = { minimal: /^It is minimal/, beaten: /^It is not minimal/, breaks: /^It is not (enough|a model)/ };

function checkExplain(screen, { guess, numbered, nameOf, roleOf, verdict }) {
  const isSet = ([name, value]) =>
    value === "true" || value === "drop" || (value === "false" && roleOf(name) === "vary");
  const inWords = ([member, value]) => [
    nameOf(numbered(member)),
    typeof member === "string" ? `${value}` : value ? "drop" : "keep",
  ];
  assert.deepEqual(screen.guess.filter(isSet).sort(), guess.map(inWords).filter(isSet).sort());
  assert.match(screen.verdict ?? "", VERDICTS[verdict]);
}

export async function checkScreen(screen, state, expected) {
  assert.deepEqual([screen.text, screen.tab, screen.hasErrors], [textOf(state), state.tab, expected.theory.hasErrors]);
  if (screen.hasErrors) {
    assert.ok(
      screen.stale || /errors/.test(screen.status ?? screen.panel),
      "older results pass for those of this text",
    );
    return;
  }
  assert.deepEqual(screen.hard.map(Number).sort(), expected.hard.toSorted());
  if (state.tab === "Results") await checkResults(screen, state, expected);
  if (state.tab === "Explain") checkExplain(screen, expected);
  if (state.tab === "Steps") assert.match(screen.steps ?? "", /^1 of \d+/);
}
