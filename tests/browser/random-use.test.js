// Random sequences of actions. After each, the screen must show the API's answer for the state that the user expects.
// CIRCLET_SEEDS=1-200 tries other seeds.
import { range, seededRandom } from "../../scripts/bench/families.js";
import { eventually, pageTest } from "../support/page.js";
import { ACTIONS, newLine } from "../support/random-use/actions.js";
import { expectationOf, textOf } from "../support/random-use/expected.js";
import { checkScreen, screenOf } from "../support/random-use/screen.js";

const STEPS = 20;
const [FIRST_SEED, LAST_SEED = FIRST_SEED] = (process.env.CIRCLET_SEEDS ?? "1-8").split("-").map(Number);
const STARTS = [
  ["models.circ", "minimize a b c"],
  ["wishes.circ", "minimize a"],
  ["clauses.cnf", "p cnf 3 6"],
  ["weights.wcnf", "p wcnf 3 6 99"],
];
const EDITORS = [
  [".monaco-editor", { width: 1440, height: 1100 }],
  [".plain-editor", { width: 700, height: 1800 }],
];
const TICKETS = Object.entries(ACTIONS).flatMap(([name, [often]]) => range(2 * often).map(() => name));

function firstState(random, [name, head], session) {
  const state = { name, lines: [{ text: head }], hard: [], decisions: [], guess: [], limits: {}, tab: "Results" };
  while (state.lines.length < 6) state.lines.push(newLine(random, state, session.nextId++));
  return state;
}

for (let seed = FIRST_SEED; seed <= LAST_SEED; seed++) {
  const [editor, viewport] = EDITORS[Math.floor(seed / STARTS.length) % EDITORS.length];
  pageTest(`the screen agrees with the API through random use, seed ${seed}`, { viewport }, async (user) => {
    const random = seededRandom(Math.imul(seed, 2_654_435_761));
    const session = { editor, nextId: 1, deleted: new Set(), past: [], future: [] };
    let state = firstState(random, STARTS[seed % STARTS.length], session);
    await user.page.waitForSelector(editor);
    await user.open([state.name, textOf(state)]);
    const done = [];
    try {
      for (;;) {
        const expected = await expectationOf(state);
        const screen = await eventually(async () => {
          const shown = await screenOf(user);
          await checkScreen(shown, state, expected);
          return shown;
        });
        if (done.length === STEPS) return;
        let change;
        while (!change) {
          done.push(TICKETS[random(TICKETS.length)]);
          const [, act, tab] = ACTIONS[done.at(-1)];
          if (!tab || (tab === state.tab && !screen.hasErrors))
            change = await act({ user, random, state, screen, session, expected });
          if (!change) done.pop();
        }
        const { isStep, ...fields } = change;
        if (isStep) Object.assign(session, { past: [...session.past, state], future: [] });
        state = { ...state, ...fields };
      }
    } catch (error) {
      error.message = `After ${done.join(", ")}, on\n${textOf(state)}${error.message}`;
      throw error;
    }
  });
}
