import { byCores } from "./by-cores.ts";
import type { Method } from "./method.ts";

export const one: Method = byCores({
  idea: "one cardinality constraint for each core",
  guarantee:
    "It assumes the atoms of a set O false. A core proves that at least one of its atoms must be true, and for now just one may be. So it needs no upper bound on size, and takes nothing back.",
  rule: ["yᵢ: more than i of the x are true"],
  how: () => "",
});
