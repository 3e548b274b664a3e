// What a user would believe the state to be, and what the API says of that state. It shares no code with the page:
// a mark is simply the identity of a line.
import { Circlet, outcomeInWords, softName } from "circlet";

export const circlet = new Circlet();

export const textOf = ({ lines }) => lines.map(({ text }) => `${text}\n`).join("");
export const inputOf = (state) => ({ name: state.name, data: textOf(state) });

/** The lines of a text that the engine has rewritten. Those that it left alone keep their identity. */
export function linesAfter(kept, text) {
  const waiting = kept.filter(({ id }) => id !== undefined);
  return text
    .split("\n")
    .slice(0, -1)
    .map((line) => (line === waiting[0]?.text ? waiting.shift() : { text: line }));
}

async function resultsOf(input, options) {
  const { results, ...done } = await circlet.solve(input, options).collect();
  const families = [];
  for (const result of results) result.furtherWitness ? families.at(-1).push(result) : families.push([result]);
  return { results, families, done };
}

/** A member is an atom's name, or the id of a line. */
export async function expectationOf(state) {
  const input = inputOf(state);
  const theory = await circlet.read(input);
  if (theory.hasErrors) return { theory };
  const softs = state.lines.filter(({ isSoft }) => isSoft).map(({ id }) => id);
  const numbered = (member) => (typeof member === "string" ? member : softs.indexOf(member) + 1 || undefined);
  const nameOf = (member) => (typeof member === "string" ? member : softName(member, theory));
  const roleOf = (atom) => theory.roles[theory.atoms.indexOf(atom)];
  const hard = state.hard.map(numbered).filter(Boolean);
  const decided = (wanted) => state.decisions.flatMap(([choice, id]) => (choice === wanted && numbered(id)) || []);
  const { limit = 1_000_000, maxSize, witnesses } = state.limits;
  const options = {
    ...{ limit, maxSize, witnesses, hard, keep: decided("keep"), drop: decided("drop"), queries: false },
    order: theory.preferences?.weightsDiffer ? "weight" : "size",
    group: theory.kind === "mcs" && (witnesses ?? 1) === 1,
  };
  const { results, families, done } = await resultsOf(input, options);

  const hasControl = (member) =>
    typeof member === "number"
      ? !hard.includes(member)
      : ![undefined, "hide", ...(theory.kind === "mcs" ? ["vary"] : [])].includes(roleOf(member));
  const guess = state.guess.filter(([member]) => numbered(member) && hasControl(numbered(member)));
  const guessed = (value, type) =>
    guess.flatMap(([member, is]) => (is === value && typeof member === type ? numbered(member) : []));
  const asked = {
    trueAtoms: guessed(true, "string"),
    falseAtoms: guessed(false, "string"),
    dropped: guessed(true, "number"),
  };

  const chosen = state.chosen?.map(numbered);
  const isChosen = ({ set, atoms, choices = set.map((number) => [number]) }) =>
    chosen?.length === choices.length + atoms.length &&
    [...choices, ...atoms.map((atom) => [atom])].every((choice) => choice.some((member) => chosen.includes(member)));
  return {
    ...{ theory, softs, hard, options, results, families, guess, numbered, nameOf, roleOf },
    status: outcomeInWords({
      ...{ kind: theory.kind, done, maxSize },
      onlySize: (done.subsets ?? done.count) === 1 ? results[0].size : undefined,
      decided: options.keep.length + options.drop.length > 0,
    }),
    chosenFamily: families.find((family) => family.some(isChosen)),
    verdict: (await circlet.whyNot(input, asked, { hard })).type,
    /** True in every result, also in the witnesses that a limit keeps out. */
    async isCommon(atom) {
      const all = (await resultsOf(input, { ...options, witnesses: 0, group: false, limit: 0 })).results;
      const isWhole = done.status === "complete";
      return (isWhole ? all : results).every(({ atoms }) => atoms.includes(atom));
    },
  };
}
