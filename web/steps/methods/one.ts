import { byCores } from "./by-cores.ts";
import type { Method } from "./method.ts";

export const one: Method = byCores({
  idea: "cores, with one count each",
  guarantee:
    "It never states a bound on size. Each core allows exactly one more true atom, so a model with all of O false has the least size that is left. Nothing is ever taken back.",
  rule: ["yᵢ: more than i of the x are true"],
  how: () => "",
});
