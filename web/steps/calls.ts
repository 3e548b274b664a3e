// A run as its SAT calls: what each asks, what comes back, and what is added for it.
import { blockingClauseText, type CoreStep, clauseText, levelClauseTexts, relaxationTexts } from "circlet";
import type { Frame } from "./frames.ts";
import { objectiveAfter } from "./objective.ts";
import { byCount, listed, setOf } from "./phrases.ts";
import { type Footing, footingAfter, NO_FOOTING } from "./replay.ts";

export interface Call {
  /** Any model, one below the last, one with O false, or one within a bound on size. */
  readonly asks: "any" | "below" | "objective" | "size";
  readonly question: string;
  /** Whether the solver said no. The model in hand may then be minimal. */
  refuted: boolean;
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

const MOST_LITERALS = 8;

/** Undefined for a frame that is no call. */
function questionOf(
  frame: Frame,
  { candidates, sizeBound }: Footing,
  objectiveText: () => string,
): Pick<Call, "asks" | "question"> | undefined {
  if (frame.kind === "ask") return { asks: "any", question: "any model" };
  if (frame.kind === "probe") {
    const { oneOf } = frame.step;
    const clause = `${clauseText(oneOf.slice(0, MOST_LITERALS))}${oneOf.length > MOST_LITERALS ? " ∨ …" : ""}`;
    return { asks: "below", question: `below ${setOf(candidates.at(-1)?.objective ?? [])}, with ${clause}` };
  }
  if (frame.kind !== "solve") return undefined;
  return sizeBound === undefined
    ? { asks: "objective", question: `O = ${objectiveText()} false` }
    : { asks: "size", question: `size ≤ ${sizeBound}` };
}

function coreInWords({ core, fresh, lowerBound, costs }: CoreStep): string {
  const proved = `${byCount(core, "It", "One of them")} must be true${costs ? "" : `, so size ≥ ${lowerBound}`}.`;
  if (fresh.length === 0) return `${proved} It leaves O.`;
  const replaces = byCount(
    fresh,
    "replaces them, and counts a second true one",
    "replace them, and count the further true ones",
  );
  return `${proved} In O, ${listed(fresh)} ${replaces}.`;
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
      call.answer = call.refuted
        ? `none, so ${setOf(frame.step.objective)} is minimal`
        : `minimal model ${setOf(frame.step.objective)}`;
      if (!call.refuted) call.found = frame.step.objective;
      call.reports = true;
      if (call.asks === "objective" && isFirstModel)
        call.meaning = "With O false it meets the lower bound, so nothing can beat it.";
      break;
    case "refuted":
      call.refuted = true;
      call.answer = call.asks === "size" ? "none: take the bound back" : "none";
      break;
    case "bound":
      call.meaning = "So a result is left. Try the least open size.";
      call.added.push(`size ≤ ${frame.step.size}`);
      break;
    case "block":
      call.meaning ??= "Block it.";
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
  const [first] = frames;
  if (first?.kind !== "start") return [];
  const calls: Call[] = [];
  const cores: CoreStep[] = [];
  const objectiveText = () => setOf([...objectiveAfter(first.step, cores).members.keys()]);
  let footing = NO_FOOTING;
  let hasModel = false;
  frames.forEach((frame, index) => {
    footing = footingAfter(footing, frame);
    if (frame.kind === "relax") cores.push(frame.step);
    const asked = questionOf(frame, footing, objectiveText);
    if (asked) calls.push({ ...asked, refuted: false, answer: "", added: [], reports: false, end: 0 });
    const call = calls.at(-1);
    if (!call) return;
    take(call, frame, !hasModel);
    hasModel ||= frame.kind === "model";
    call.end = index + 1;
  });
  return calls.filter(({ answer }) => answer !== "");
}
