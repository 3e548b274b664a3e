import { byCores } from "./by-cores.ts";
import type { Method } from "./method.ts";

export const pmres: Method = byCores({
  idea: "each core becomes a chain of clauses",
  guarantee:
    "As with ONE, each core allows exactly one more true atom, so it needs no upper bound on size. It says so by short clauses in place of a count, and needs twice the atoms.",
  rule: ["d: some later x is true", "y: this x and its d are both true"],
  how: ({ core }) =>
    core.length > 2
      ? "Each y says that one x is true, and a later one too. The d atoms pass that down the chain."
      : "With two members, one clause says it all.",
});
