import { byCores } from "./by-cores.ts";
import type { Method } from "./method.ts";

export const k: Method = byCores({
  idea: "each core becomes several short counts",
  guarantee:
    "As with ONE, each core allows exactly one more true atom, so it needs no upper bound on size. It cuts a long core into groups, so that no count is long.",
  rule: ["take the x in groups of k", "d: an x is true, up to this group", "y: the group has one true more"],
  how({ fresh, relaxation }) {
    const groups = 1 + (relaxation?.meanings.length ?? 0) - fresh.length;
    return groups > 1
      ? `They come in ${groups} groups, and a d tells each whether an x before it is true.`
      : "This core fits in one group, so K does just what ONE does.";
  },
});
