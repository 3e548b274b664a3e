// All subsets of P beside the results, to show why no other is listed.
import {
  braces,
  combinationsOf,
  kindOf,
  listInWords,
  type Model,
  negation,
  type StartStep,
  softName,
  type Theory,
} from "circlet";
import type { JSX } from "preact";
import { LatticeDrawing, namesKey } from "../lattice/drawing.tsx";
import { LARGEST_P, type LatticeNode, layOutLattice, membersOfSubset } from "../lattice/layout.ts";
import { chosenIn, isNegated, memberOf } from "../lattice/members.ts";
import type { LiveRun } from "../runs/live-run.ts";
import type { Rows } from "../runs/rows.ts";
import { sentences } from "../runs/sentences.ts";
import { circlet } from "../state/engine.ts";
import { askAbout } from "../state/guess.ts";
import { presenting } from "../state/view.ts";
import { opened } from "../state/work.ts";
import { Picture } from "../ui/picture.tsx";
import { useAnswer } from "../ui/use-answer.ts";
import { inputOf } from "../workspace/files.ts";
import { softNoun } from "../workspace/members.ts";
import { memberWords } from "./result-parts.ts";

const ROOM = 380;
const MOST_FIXED_NAMED = 6;

const OF_MODELS = { minimal: "minimal model", beaten: "model, but not minimal", none: "no model" };
const OF_EXPLANATIONS = {
  minimal: "explanation",
  beaten: "explains, with something to spare",
  none: "inconsistent, or explains too little",
};
const OF_REPAIRS = { minimal: "minimal repair", beaten: "drops more than it must", none: "not enough" };

const OF_ANSWER_SETS = { minimal: "minimal answer set", beaten: "answer set, but not minimal", none: "no answer set" };

function legendOf(theory: Theory): typeof OF_MODELS {
  if (theory.kind === "explanation") return OF_EXPLANATIONS;
  if (theory.traits.isProgram) return OF_ANSWER_SETS;
  return kindOf(theory).isRepair ? OF_REPAIRS : OF_MODELS;
}

interface Known {
  readonly run: LiveRun;
  readonly start: StartStep;
  /** The picture is of the models that agree with one result on the fixed atoms. */
  readonly trueFixed: readonly string[];
  readonly hasModel: readonly boolean[];
  readonly minimal: ReadonlySet<number>;
  /** Whether some results have other fixed atoms. */
  readonly hasOthers: boolean;
}

/** A trace begins by naming P, in the order that the engine's lattice has. */
async function startOf({ work, theory }: LiveRun, signal: AbortSignal): Promise<StartStep> {
  if (!kindOf(theory).hasSteps) {
    const objective = theory.atoms.filter((_, atom) => theory.roles[atom] === "minimize");
    return { type: "start", objective, softNumbers: [], varying: [], fixed: [] };
  }
  for await (const event of circlet.solve(inputOf(work), { trace: true, queries: false, hard: work.hard, signal }))
    if (event.type === "step" && event.step.type === "start") return event.step;
  throw new Error("The picture could not be drawn.");
}

function subsetOf({ set, atoms }: Pick<Model, "set" | "atoms">, start: StartStep): number {
  const has = (name: string) => {
    const member = memberOf(name, start);
    return typeof member === "number" ? set.includes(member) : atoms.includes(member) !== isNegated(name);
  };
  return start.objective.reduce((bits, name, bit) => bits | (Number(has(name)) << bit), 0);
}

async function know(run: LiveRun, all: Rows, followed: Model, signal: AbortSignal): Promise<Known | undefined> {
  const start = await startOf(run, signal);
  if (start.objective.length > LARGEST_P) return undefined;
  const fixedIn = ({ atoms }: Model) => {
    const isTrue = new Set(atoms);
    return start.fixed.filter((name) => isTrue.has(name));
  };
  const trueFixed = fixedIn(followed);
  const results = Array.from({ length: all.rowCount }, (_, place) => all.result(all.row(place).id));
  const here = results.filter((result) => fixedIn(result).join() === trueFixed.join());
  const subsets = here.flatMap(({ set, atoms, choices }) =>
    Array.from(choices ? combinationsOf(choices) : [set], (one) => subsetOf({ set: one, atoms }, start)),
  );
  const hasModel = await circlet.lattice(inputOf(run.work), trueFixed, { signal, hard: run.work.hard });
  return { run, start, trueFixed, hasModel, minimal: new Set(subsets), hasOthers: here.length < results.length };
}

function contextInWords({ start: { fixed }, trueFixed }: Known): string {
  const values =
    fixed.length > MOST_FIXED_NAMED
      ? "the fixed atoms are as in the chosen result"
      : listInWords(fixed.map((name) => `${name} is ${trueFixed.includes(name)}`));
  return `Only the models in which ${values}. Those with other fixed atoms are not compared with them: choose one to see its picture.`;
}

function meaningInWords({ run: { theory }, start }: Known): string {
  if (theory.kind === "explanation")
    return "Each box is a set of abducibles to assume. An explanation is consistent with the theory, entails what is observed, and has nothing to spare.";
  const negated = start.objective.find(isNegated);
  const { isRepair } = kindOf(theory);
  const noun = isRepair ? "repair" : "model";
  const parts = [
    isRepair && `which ${softNoun(theory)}s are dropped`,
    memberWords(theory) && (negated ? "which atoms count against a model" : "which minimised atoms are true"),
  ];
  return sentences(
    `Each box says ${parts.filter(Boolean).join(", and ") || "which members are true"}.`,
    negated && `It has ${negated} where the maximised ${negation(negated)} is false.`,
    theory.preferences?.levelCount
      ? "A model is minimal if no other does better at the first priority level where the two differ."
      : `A ${noun} is minimal if the lines down from it reach no other ${noun}.`,
  );
}

function Drawing({ known, result, busy }: { known: Known; result: Model | undefined; busy: boolean }): JSX.Element {
  const { run, start, trueFixed, hasModel, minimal } = known;
  const names = start.objective.map((name, at) => {
    const number = start.softNumbers[at];
    return number === undefined ? name : softName(number, run.theory);
  });
  const layout = layOutLattice(names, () => "", ROOM);
  const legend = legendOf(run.theory);
  const chosen = result && !busy ? subsetOf(result, start) : undefined;
  const lookOf = ({ subset }: LatticeNode) => {
    const kind = minimal.has(subset) ? "minimal" : hasModel[subset] ? "beaten" : "none";
    return {
      class: `${kind} ${subset === chosen ? "chosen" : ""}`,
      described: `${braces(membersOfSubset(subset, names))}: ${legend[kind]}`,
    };
  };
  const ask = ({ subset }: LatticeNode) => busy || askAbout([...chosenIn(subset, start), ...trueFixed]);
  const key = namesKey(layout, names);
  return (
    <Picture title="Why just these?" fileName="lattice" class={`result-lattice ${layout.width > 450 ? "wide" : ""}`}>
      {known.hasOthers && <p class="picture-note">{contextInWords(known)}</p>}
      <LatticeDrawing
        layout={layout}
        label="All subsets"
        busy={busy}
        lookOf={lookOf}
        {...(!presenting && { onChoose: ask })}
      />
      <ul class="legend">
        {Object.entries(legend).map(([kind, text]) => (
          <li key={kind} class={kind}>
            {text}
          </li>
        ))}
      </ul>
      {key && <p class="hint picture-note">{key}</p>}
      <p class="hint picture-note">{meaningInWords(known)}</p>
      {!presenting && <p class="hint">Click a box to see why it is a result, or why not.</p>}
    </Picture>
  );
}

/** Each key that is typed brings a new run. The last picture stays until the next is ready, so that nothing flickers. */
const latest = new WeakMap<object, Known | undefined>();

interface ResultLatticeProps {
  /** It has ended with all the results that there are. */
  run: LiveRun;
  all: Rows;
  chosen: Model | undefined;
}

export function ResultLattice({ run, all, chosen }: ResultLatticeProps): JSX.Element | null {
  const followed = chosen ?? all.result(all.row(0).id);
  const { value, failure } = useAnswer(
    async (signal) => (await know(run, all, followed, signal)) ?? null,
    [run, run.theory.roles.includes("fix") && followed.atoms.join()],
  );
  if (value !== undefined || failure) latest.set(opened.value, value ?? undefined);
  const known = latest.get(opened.value);
  return known ? <Drawing known={known} result={chosen} busy={known !== value} /> : null;
}
