// What expanding variables costs, beside gringo on the same problems.
import { inNewProcess } from "./costs.js";
import { range, seededRandom } from "./families.js";
import { COMMAND, figure, median, row, scratchFile, table, timed } from "./measure.js";

const MOST_SECONDS = 40;

/** @param {number} nodes */
function edges(nodes) {
  const below = seededRandom(1);
  return range(5 * nodes).map(() => `(${below(nodes) + 1},${below(nodes) + 1})`);
}

/**
 * Each makes a theory, and a program with the same atoms and constraints, of about so many atom occurrences.
 * @type {Record<string, (occurrences: number) => [string, string]>}
 */
const PROBLEMS = {
  "Birds: a default for each individual": (occurrences) => {
    const n = Math.floor(occurrences / 3);
    return [
      `minimize ab*\nforall x in 1..${n}: bird(x) & ~ab(x) -> flies(x)`,
      `{bird(X); ab(X); flies(X)} :- X = 1..${n}. :- bird(X), not ab(X), not flies(X).`,
    ];
  },
  "Latin square: three families of counts": (occurrences) => {
    const n = Math.floor(Math.cbrt(occurrences / 3));
    const lines = [
      ["r", "c", "d"],
      ["r", "d", "c"],
      ["c", "d", "r"],
    ];
    return [
      `minimize *\n${lines.map(([a, b, c]) => `forall ${a}, ${b} in 1..${n}: count(${c} in 1..${n}: at(r,c,d)) = 1`).join("\n")}`,
      `n(1..${n}). ${lines.map(([a, b, c]) => `{at(R,C,D): ${`N(${c})} = 1 :- N(${a}), N(${b}).`.toUpperCase().replaceAll("N(", "n(")}`).join(" ")}`,
    ];
  },
  "A chain: `where j = i + 1`": (occurrences) => {
    const n = occurrences / 2;
    return [
      `minimize *\nforall i, j in 1..${n} where j = i + 1: p(i) -> p(j)`,
      `{p(I)} :- I = 1..${n}. :- p(I), not p(J), J = I + 1, J <= ${n}.`,
    ];
  },
  "Colouring: `where (x,y) in Edges`": (occurrences) => {
    const n = occurrences / 50;
    return [
      `minimize *\nlet Edges = {${edges(n)}}\nforall x, y in 1..${n}, c in 1..5 where (x,y) in Edges: ~has(x,c) | ~has(y,c)`,
      `${edges(n)
        .map((edge) => `edge${edge}.`)
        .join(" ")} {has(X,C)} :- X = 1..${n}, C = 1..5. :- edge(X,Y), has(X,C), has(Y,C).`,
    ];
  },
};

const REFUSED = {
  "Two billion atoms": "forall x in 1..2000000000: p(x)",
  "10^15 bindings, all rejected": "forall x, y, z in 1..100000 where x + y + z < 0: p(x)",
  "Queens with n = 800, by pairs": "forall i, j, k, l in 1..800 where i < k & abs(j - l) = k - i: ~(q(i,j) & q(k,l))",
};

export function expansionCosts() {
  table("Problem", "Occurrences", "Reading, s", "Peak memory, MB", "gringo, s");
  for (const [name, make] of Object.entries(PROBLEMS)) {
    for (const occurrences of [100_000, 1_000_000, 10_000_000]) {
      const [theory, program] = make(occurrences);
      const repeats = occurrences > 1_000_000 ? 1 : 3;
      const path = scratchFile("variables.circ", theory);
      const runs = range(repeats)
        .map(() => inNewProcess(path, {}, "start"))
        .sort((a, b) => a.seconds - b.seconds);
      const args = ["-c", `timeout ${MOST_SECONDS} gringo "$0" > /dev/null`, scratchFile("variables.lp", program)];
      const { seconds = 0, processBytes = 0 } = runs[repeats >> 1] ?? {};
      const theirs = median(repeats, () => timed("sh", args).seconds);
      row(
        name,
        figure(occurrences),
        seconds,
        processBytes / 2 ** 20,
        theirs < MOST_SECONDS ? theirs : `over ${MOST_SECONDS}`,
      );
    }
  }
  table("Past a limit", "Refusal, s");
  for (const [name, theory] of Object.entries(REFUSED)) {
    const refuse = () => {
      const { stderr, seconds } = timed(process.execPath, [COMMAND, scratchFile("refused.circ", theory)]);
      if (!stderr.includes("the most that Circlet takes")) throw new Error(`${name} was not refused: ${stderr}`);
      return seconds;
    };
    row(name, median(3, refuse));
  }
}
