import { type Literal, literalText, opposite } from "circlet";
import { byImproving } from "./by-improving.tsx";
import type { Method } from "./method.ts";

const memberIn = (probe: readonly Literal[]): string => probe.map(opposite).map(literalText).join();

export const els: Method = byImproving({
  idea: "improve a model, atom by atom",
  guarantee:
    "It takes any model, and asks of each true atom of P whether that can be false too. So a result costs about as many calls as its size, and results come in no order.",
  loop: "for each x that is still in U:",
  call: "ask for S false, and x too",
  ifNot: "no: x stays; note the backbone",
  wanted: (probe) => `with ${memberIn(probe)} false too`,
  refused: (probe) => `${memberIn(probe)} has to stay true.`,
});
