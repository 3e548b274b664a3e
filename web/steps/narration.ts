// A sentence or two on the very step that is shown.
import { blockingClauseText, type CoreStep, formatCount, type Literal, literalText, type WitnessStep } from "circlet";
import type { Replay } from "./replay.ts";
import { type Selector, selectorInWords } from "./selectors.ts";

const MOST_NAMED = 8;
const MOST_SELECTORS = 3;

export interface Narration {
  readonly title: string;
  readonly text: string;
}

/** "a, b and c" */
function listed(names: readonly string[], conjunction = "and"): string {
  const shown =
    names.length > MOST_NAMED
      ? [...names.slice(0, MOST_NAMED - 2), `${formatCount(names.length - MOST_NAMED + 2)} others`]
      : names;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

const byCount = (items: readonly unknown[], one: string, two: string, many = two) =>
  [one, two][items.length - 1] ?? many;
const literals = (lits: readonly Literal[]) => listed(lits.map(literalText));
const cannotBeFalse = (names: readonly string[]) =>
  `${listed(names)} cannot ${byCount(names, "be", "both be", "all be")} false`;

/** "at least 2 of x0, x1, x2 are true" */
export function meaningOf({ core }: CoreStep, freshIndex: number): string {
  const names = core.length > MOST_NAMED ? `the ${formatCount(core.length)} atoms of its core` : core.join(", ");
  return `at least ${freshIndex + 2} of ${names} are true`;
}

function starting({ start }: Replay): string {
  if (start.objective.length === 0) return "Nothing is minimised, so O starts empty, and every model is minimal.";
  const selectors =
    start.softNumbers.length > 0
      ? " Each soft formula has an atom there, which is true when the formula is dropped."
      : "";
  return `O holds the atoms that we hope to keep false. It starts as all of P: ${listed(start.objective)}.${selectors}`;
}

function asking({ objective, cores, blocks }: Replay): string {
  const question =
    objective.length > 0
      ? `Is there a${blocks.length > 0 ? "nother" : ""} model with ${listed(objective)} false?`
      : "O is empty. Is there any model left at all?";
  if (cores.length === 0) return `${question} It would have size 0.`;
  return `${question} Each core so far allows one true atom, so it would have size ${cores.length}.`;
}

function relaxing({ core, fresh }: CoreStep): string {
  if (fresh.length === 0) return `${core[0]} has to be true, so it leaves O. Nothing takes its place.`;
  const count = byCount(fresh, "counts", "count");
  return `One of ${listed(core, "or")} has to be true, so we allow one, without choosing which. The fresh ${listed(fresh)} ${count} any beyond that one, and ${byCount(fresh, "takes", "take")} their place in O.`;
}

function witnessing({ found, atoms, tried, branched, stack }: WitnessStep): string {
  const condition = tried.length > 0 ? `With ${literals(tried)} assumed too` : "With P and the fixed atoms held";
  const choices = branched.length > 0 ? ` It chose ${literals(branched)} freely, so that goes on the stack.` : "";
  const answer = found
    ? `the solver finds ${atoms.length > 0 ? `${listed(atoms)} true` : "all of Z false"}.${choices}`
    : "there is no model.";
  const top = stack.at(-1);
  return `${condition}, ${answer} ${top ? `Next we flip the top choice, to ${literalText(top)}.` : "No choice is left to flip, so that was all."}`;
}

function reporting({ start }: Replay, count: number, witnessLimit: number): string {
  if (start.varying.length === 0) return "No atom varies, so the model is reported just as it is.";
  if (count === witnessLimit)
    return count === 1
      ? "The model is reported with one witness, which is the limit."
      : `The first ${count} witnesses are reported, which is the limit here.`;
  return `With P and the fixed atoms as they are, Z can be set in ${count === 1 ? "one way" : `${count} ways`}. Such a way is called a witness, and each is a result.`;
}

/** Empty if they are too many for a sentence. The state lists them. */
export const selectorsInWords = (selectors: readonly Selector[]): string =>
  selectors.length > MOST_SELECTORS ? "" : selectors.map(selectorInWords).join(" ");

export function narrate(state: Replay, witnessLimit: number): Narration {
  const { frame, cores, blocks, results } = state;
  const left = blocks.length > 0 ? "every model that is left" : "every model";
  switch (frame.kind) {
    case "start":
      return { title: "Start", text: starting(state) };
    case "solve":
      return { title: "Ask the solver", text: asking(state) };
    case "found":
      return {
        title: "No: a first core",
        text: `The solver says that ${cannotBeFalse(frame.step.found)}. It may blame more than it must, so we try to shrink this.`,
      };
    case "core": {
      const shrunk = frame.step.found.length > frame.step.core.length;
      return {
        title: shrunk ? "The core, shrunk" : "No: a core",
        text: `${cannotBeFalse(frame.step.core)}, so ${left} has size ${frame.step.lowerBound} or more.`,
      };
    }
    case "relax":
      return { title: "Relax the core", text: relaxing(frame.step) };
    case "model": {
      const { objective } = frame.step;
      if (objective.length === 0)
        return { title: "Yes: a minimal model", text: "No atom of P is true in it, and nothing is smaller than that." };
      return {
        title: "Yes: a minimal model",
        text: `Of P, only ${listed(objective)} ${byCount(objective, "is", "are")} true. Its size, ${cores.length}, meets the lower bound and no blocking clause forbids it, so nothing can be below it.`,
      };
    }
    case "witness":
      return { title: "Look for a witness", text: witnessing(frame.step) };
    case "report":
      return { title: "Report it", text: reporting(state, frame.results.length, witnessLimit) };
    case "block": {
      const scope = frame.step.context.length > 0 ? " with the same fixed atoms" : "";
      const clause =
        frame.step.context.length + frame.step.objective.length > MOST_NAMED
          ? "A blocking clause"
          : `The clause ${blockingClauseText(frame.step)}`;
      return {
        title: "Block it",
        text: `${clause} rules out this model and every one above it${scope}, as none of those can be minimal.`,
      };
    }
    case "end": {
      const total = results.length === 1 ? "The one result is" : `All ${formatCount(results.length)} results are`;
      return {
        title: "No: the empty core",
        text: `There is no model even with nothing assumed. ${results.length > 0 ? `${total} found.` : "The theory is unsatisfiable."}`,
      };
    }
  }
}
