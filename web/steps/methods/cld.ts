import { literals } from "../phrases.ts";
import { byImproving } from "./by-improving.tsx";
import type { Method } from "./method.ts";

export const cld: Method = byImproving({
  idea: "improve a model, by any atom",
  guarantee:
    "It takes any model, and asks in one call whether any true atom of P can be false too. The first no proves the model minimal, whatever its size. Results come in no order.",
  loop: "while U is not empty:",
  call: "ask for S false, and any of U",
  ifNot: "no: leave this loop",
  wanted: (probe, { softNumbers }) =>
    `with ${literals(probe, "or")}${softNumbers.length > 0 ? ", so that some dropped formula holds" : ", so that some of U is false"}`,
  refused: () => "None of U can join S. This one call has settled that for all of them.",
});
