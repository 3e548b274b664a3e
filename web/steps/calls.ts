// A run as its SAT calls: what each asks, what comes back, and what is added for it.
import { blockingClauseText, type CoreStep, clauseText, levelClauseTexts, relaxationTexts } from "circlet";
import type { Frame } from "./frames.ts";
import { byCount, listed, setOf } from "./phrases.ts";
import { replay } from "./replay.ts";

export interface Call {
  question: string;
  answer: string;
  readonly added: string[];
  /** What the answer means, where that is not plain. */
  meaning?: string;
  /** The true members of its model, if it has one. */
  found?: readonly string[];
  /** Whether a result is known after it. */
  reports: boolean;
  /** How many frames there are up to its end. */
  end: number;
}

function questionAt(frames: readonly Frame[]): string {
  const { frame, objective, sizeBound, candidates } = replay(frames);
  if (frame.kind === "ask") return "any model";
  if (frame.kind === "probe")
    return `below ${setOf(candidates.at(-1)?.objective ?? [])}, with ${clauseText(frame.step.oneOf.slice(0, 8))}${frame.step.oneOf.length > 8 ? " ∨ …" : ""}`;
  return sizeBound === undefined ? `O = ${setOf(objective)} false` : `size ≤ ${sizeBound}`;
}

function coreInWords({ core, fresh, lowerBound, costs }: CoreStep): string {
  const proved = `${byCount(core, "It", "One of them")} must be true${costs ? "" : `, so size ≥ ${lowerBound}`}.`;
  return `${proved} ${fresh.length > 0 ? `They leave O for ${listed(fresh)}, which ${byCount(fresh, "says", "say")} that a further one is true.` : "It leaves O."}`;
}

function take(call: Call, frame: Frame, isFirstModel: boolean): void {
  switch (frame.kind) {
    case "relax":
      call.answer = `core ${setOf(frame.step.core)}`;
      call.meaning = coreInWords(frame.step);
      call.added.push(relaxationTexts(frame.step).join(", "));
      break;
    case "candidate":
      call.answer = `model ${setOf(frame.step.objective)}`;
      call.found = frame.step.objective;
      break;
    case "model":
      call.answer =
        call.answer === "none"
          ? `none, so ${setOf(frame.step.objective)} is minimal`
          : `minimal model ${setOf(frame.step.objective)}`;
      if (!call.answer.startsWith("none")) call.found = frame.step.objective;
      call.reports = true;
      if (call.question.startsWith("O =") && isFirstModel)
        call.meaning = "With O false it meets the lower bound, so nothing can beat it.";
      break;
    case "refuted":
      call.answer = call.question.startsWith("size") ? "none: take the bound back" : "none";
      break;
    case "bound":
      call.meaning = "That only shows that the search must go on.";
      call.added.push(`size ≤ ${frame.step.size}`);
      break;
    case "block":
      call.added.push(blockingClauseText(frame.step), ...levelClauseTexts(frame.step));
      break;
    case "end":
      call.answer = "the empty core: none is left";
      break;
    case "exhausted":
      call.answer = "none is left";
      break;
    default:
  }
}

/** Those that have been answered. The calls that shrink a core are not among them. */
export function callsOf(frames: readonly Frame[]): Call[] {
  const calls: Call[] = [];
  frames.forEach((frame, index) => {
    if (["solve", "ask", "probe"].includes(frame.kind))
      calls.push({ question: questionAt(frames.slice(0, index + 1)), answer: "", added: [], reports: false, end: 0 });
    const call = calls.at(-1);
    if (!call) return;
    take(call, frame, frame.kind === "model" && !calls.some(({ reports }) => reports));
    call.end = index + 1;
  });
  return calls.filter(({ answer }) => answer !== "");
}
