// A sentence or two on the very step that is shown.
import {
  type BlockStep,
  blockingClauseText,
  type CoreStep,
  formatCount,
  type Literal,
  levelClauseTexts,
  literalText,
  negation,
  type WitnessStep,
} from "circlet";
import { sentences } from "../runs/sentences.ts";
import { wholeCore } from "./frames.ts";
import { isNegated } from "./names.tsx";
import { isRanked } from "./objective.ts";
import { byCount, cannotBeFalse, listed, MOST_NAMED } from "./phrases.ts";
import { aftermath, boundInWords, costing, paying, rankingInWords } from "./ranked-narration.ts";
import type { Replay } from "./replay.ts";
import { type Selector, selectorInWords } from "./selectors.ts";

const MOST_SELECTORS = 3;

export interface Narration {
  readonly title: string;
  readonly text: string;
}

const literals = (lits: readonly Literal[]) => listed(lits.map(literalText));

/** "at least 2 of x0, x1, x2 are true" */
export function meaningOf({ core }: CoreStep, freshIndex: number): string {
  const names = core.length > MOST_NAMED ? `the ${formatCount(core.length)} atoms of its core` : core.join(", ");
  return `at least ${freshIndex + 2} of ${names} are true`;
}

function starting(state: Replay): string {
  const { start } = state;
  if (start.objective.length === 0) return "Nothing is minimised, so O starts empty, and every model is minimal.";
  const selectors =
    start.softNumbers.length > 0
      ? " Each soft formula has an atom there, which is true when the formula is dropped."
      : "";
  const negated = start.objective.find(isNegated);
  return sentences(
    `O holds the atoms that we hope to keep false. It starts as all of P: ${listed(start.objective)}.${selectors}`,
    negated && `To maximise ${negation(negated)} is to minimise ${negated}.`,
    rankingInWords(state),
  );
}

function asking(state: Replay): string {
  const { start, objective, cores, blocks } = state;
  const question =
    objective.length > 0
      ? `Is there a${blocks.length > 0 ? "nother" : ""} model with ${listed(objective)} false?`
      : "O is empty. Is there any model left at all?";
  if (isRanked(start)) return `${question} It would have ${boundInWords(state)}.`;
  if (cores.length === 0) return `${question} It would have size 0.`;
  return `${question} Each core so far allows one true atom, so it would have size ${cores.length}.`;
}

function relaxing({ core, fresh }: CoreStep): string {
  if (fresh.length === 0) return `${core[0]} has to be true, so it leaves O. Nothing takes its place.`;
  const count = byCount(fresh, "counts", "count");
  return `One of ${listed(core, "or")} has to be true, so we allow one, without choosing which. The fresh ${listed(fresh)} ${count} any beyond that one, and ${byCount(fresh, "takes", "take")} their place in O.`;
}

function relaxingWithCosts(step: CoreStep, { start }: Replay): string {
  const { costs } = step;
  if (!costs) return relaxing(step);
  return sentences(start.weights && !costs.breaksTies ? paying(step, costs) : relaxing(step), aftermath(costs));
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

function reporting({ start, model }: Replay, count: number, witnessLimit: number): string {
  const names = [...(model?.objective ?? []), ...(model?.atoms ?? []).filter((atom) => start.fixed.includes(atom))];
  const it = `The model {${names.slice(0, MOST_NAMED).join(", ")}${names.length > MOST_NAMED ? ", …" : ""}}`;
  if (count === 0)
    return "A cheaper model may yet turn up, with more members of weight 0 at an earlier level. So this one waits, and is reported in its turn.";
  if (start.varying.length === 0) return `${it} is reported just as it is, since no atom varies.`;
  if (count === witnessLimit)
    return count === 1
      ? `${it} is reported with one witness, which is the limit.`
      : `${it} is reported with its first ${count} witnesses, which is the limit here.`;
  return `${it} is reported. With P and the fixed atoms as they are, Z can be set in ${count === 1 ? "one way" : `${count} ways`}. Such a way is called a witness, and each is a result.`;
}

function blocking(step: BlockStep): string {
  const scope = step.context.length > 0 ? " with the same fixed atoms" : "";
  const isShort = step.context.length + step.objective.length <= MOST_NAMED;
  const clause = isShort ? `The clause ${blockingClauseText(step)}` : "A blocking clause";
  const { levels = [] } = step;
  if (levels.length === 0)
    return `${clause} rules out this model and every one above it${scope}, as none of those can be minimal.`;
  const named = isShort && levels.length === 1 && levels.every(({ others }) => others.length <= MOST_NAMED / 2);
  const further = named
    ? `The clause ${levelClauseTexts(step)[0]} rules`
    : byCount(levels, "A further clause rules", "Further clauses rule");
  const where = listed(
    levels.map(({ level }) => String(level)),
    "or",
  );
  return `${clause} rules out this model and every one above it${scope}. ${further} out those that lose to it at level ${where}.`;
}

/** Empty if they are too many for a sentence. The state lists them. */
export const selectorsInWords = (selectors: readonly Selector[]): string =>
  selectors.length > MOST_SELECTORS ? "" : selectors.map(selectorInWords).join(" ");

export function narrate(state: Replay, witnessLimit: number): Narration {
  const { frame, start, cores, blocks, results, waiting } = state;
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
      const shrunk = frame.step.found.length > wholeCore(frame.step).length;
      const { costs } = frame.step;
      return {
        title: shrunk ? "The core, shrunk" : "No: a core",
        text: costs
          ? costing(frame.step, costs, state)
          : `${cannotBeFalse(frame.step.core)}, so ${left} has size ${frame.step.lowerBound} or more.`,
      };
    }
    case "relax":
      return { title: "Relax the core", text: relaxingWithCosts(frame.step, state) };
    case "model": {
      const { objective } = frame.step;
      if (objective.length === 0)
        return { title: "Yes: a minimal model", text: "No atom of P is true in it, and nothing is smaller than that." };
      const reason = isRanked(start)
        ? `With ${boundInWords(state)} it meets the lower bound, and no blocking clause forbids it, so nothing beats it.`
        : `Its size, ${cores.length}, meets the lower bound and no blocking clause forbids it, so nothing can be below it.`;
      return {
        title: "Yes: a minimal model",
        text: `Of P, only ${listed(objective)} ${byCount(objective, "is", "are")} true. ${reason}`,
      };
    }
    case "witness":
      return { title: "Look for a witness", text: witnessing(frame.step) };
    case "report":
      return {
        title: frame.results.length > 0 ? "Report it" : "It waits",
        text: reporting(state, frame.results.length, witnessLimit),
      };
    case "release":
      return {
        title: "Report what has waited",
        text: `No model that is left can be cheaper, so ${frame.results.length === 1 ? "one result is" : `${formatCount(frame.results.length)} results are`} reported now.`,
      };
    case "block":
      return { title: "Block it", text: blocking(frame.step) };
    case "end": {
      const total =
        results.length === 1
          ? "The one result is"
          : results.length === 2
            ? "Both results are"
            : `All ${formatCount(results.length)} results are`;
      const outcome = results.length > 0 ? `${total} found.` : "The theory is unsatisfiable.";
      return {
        title: "No: the empty core",
        text: `${results.length + waiting > 0 ? "No further model is left," : "There is no model"} even with nothing assumed. ${waiting > 0 ? "What has waited can now be reported." : outcome}`,
      };
    }
  }
}
