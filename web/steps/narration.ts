// A sentence or two on the very step that is shown.
import {
  type BlockStep,
  blockingClauseText,
  formatCount,
  levelClauseTexts,
  literalText,
  type WitnessStep,
} from "circlet";
import type { Method, Narration } from "./methods/method.ts";
import { byCount, listed, literals, MOST_NAMED } from "./phrases.ts";
import type { Replay } from "./replay.ts";
import { type Selector, selectorInWords } from "./selectors.ts";

const MOST_SELECTORS = 3;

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
    return `${clause} rules out this model, and every model${scope} whose true atoms of P include its own, as none of those is minimal.`;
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

function ending({ results, waiting }: Replay, condition: string): string {
  const total = byCount(
    results,
    "The one result is",
    "Both results are",
    `All ${formatCount(results.length)} results are`,
  );
  const outcome = results.length > 0 ? `${total} found.` : "The theory is unsatisfiable.";
  return `${results.length + waiting > 0 ? `No further model is left${condition && ","}` : "There is no model"}${condition}. ${waiting > 0 ? "What has waited can now be reported." : outcome}`;
}

export function narrate(state: Replay, method: Method, witnessLimit: number): Narration {
  const own = method.narrate(state);
  if (own) return own;
  const { frame, blocks } = state;
  switch (frame.kind) {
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
    case "ask":
      return {
        title: "Ask the solver",
        text: `Is there any model${blocks.length > 0 ? " that is not blocked" : ""}? Nothing is assumed, so it need not be minimal.`,
      };
    case "end":
      return { title: "No: the empty core", text: ending(state, " even with nothing assumed") };
    case "exhausted":
      return { title: "No: that was all", text: ending(state, "") };
    default:
      throw new Error(`the method has no sentence for the frame "${frame.kind}"`);
  }
}
