// The sentences of Algorithm 1.
import type { CoreStep } from "circlet";
import { sentences } from "../../runs/sentences.ts";
import { wholeCore } from "../frames.ts";
import { isRanked } from "../objective.ts";
import { byCount, cannotBeFalse, listed, membersInWords } from "../phrases.ts";
import { aftermath, boundInWords, costing, paying, rankingInWords } from "../ranked-narration.ts";
import type { Replay } from "../replay.ts";
import type { Narration } from "./method.ts";

function starting(state: Replay): string {
  const { start } = state;
  if (start.objective.length === 0) return "Nothing is minimised, so O starts empty, and every model is minimal.";
  return sentences(
    `O holds the atoms that we hope to keep false. It starts as P, the minimised atoms: ${listed(start.objective)}.`,
    membersInWords(start),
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
  return `${question} It would have size ${cores.length}: one true atom for each core so far.`;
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

/** `how` says what is special in the way that a core is relaxed. */
export function narrateCores(state: Replay, how: (step: CoreStep) => string): Narration | undefined {
  const { frame, start, cores, blocks } = state;
  const left = blocks.length > 0 ? "every model that is left" : "every model";
  switch (frame.kind) {
    case "start":
      return { title: "Start", text: starting(state) };
    case "solve":
      return { title: "Ask the solver", text: asking(state) };
    case "found":
      return {
        title: "No: a first core",
        text: `The solver says that ${cannotBeFalse(frame.step.found, start)}. It may blame more than it must, so we try to shrink this.`,
      };
    case "core": {
      const shrunk = frame.step.found.length > wholeCore(frame.step).length;
      const { costs } = frame.step;
      return {
        title: shrunk ? "The core, shrunk" : "No: a core",
        text: costs
          ? costing(frame.step, costs, state)
          : `${cannotBeFalse(frame.step.core, start)}, so ${left} has size ${frame.step.lowerBound} or more.`,
      };
    }
    case "relax":
      return {
        title: "Relax the core",
        text: sentences(relaxingWithCosts(frame.step, state), frame.step.fresh.length > 0 && how(frame.step)),
      };
    case "model": {
      const { objective } = frame.step;
      if (objective.length === 0)
        return { title: "Yes: a minimal model", text: "No atom of P is true in it, and nothing is smaller than that." };
      const reason = isRanked(start)
        ? `With ${boundInWords(state)} it meets the lower bound, and no blocking clause forbids it, so nothing beats it.`
        : `Its size, ${cores.length}, meets the lower bound and no blocking clause forbids it, so no model beats it.`;
      return {
        title: "Yes: a minimal model",
        text: `Of P, only ${listed(objective)} ${byCount(objective, "is", "are")} true. ${reason}`,
      };
    }
    default:
      return undefined;
  }
}
