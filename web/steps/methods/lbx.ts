import { literals } from "../phrases.ts";
import { byImproving } from "./by-improving.tsx";
import type { Method } from "./method.ts";

export const lbx: Method = byImproving({
  idea: "improve a model, literal by literal",
  guarantee:
    "It takes any model, and tries each literal of the dropped clauses, so clauses that share a literal share a call. An atom x of P is the clause ¬x. Results come in no order.",
  loop: "for each literal ℓ that could shrink U:",
  call: "ask for S false, and ℓ true",
  ifNot: "no: ¬ℓ joins the backbone",
  wanted: (probe, { softNumbers }) =>
    `with ${literals(probe)}${softNumbers.length > 0 ? ", which would satisfy each dropped clause that has it" : ", so that U loses an atom"}`,
  refused: (probe) => `${literals(probe)} cannot hold with S false.`,
});
