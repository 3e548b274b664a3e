// Random small files in each format that Circlet writes. Each statement knows its own truth, so nothing here uses the engine.
import { seededRandom } from "../../scripts/bench/families.js";

export const VARIABLES = 4;

const isTrue = (literal, bits) => Boolean((bits >> (Math.abs(literal) - 1)) & 1) === literal > 0;
const countOf = (literals, bits) => literals.filter((literal) => isTrue(literal, bits)).length;

function makersOf(below) {
  const literals = (least = 1) =>
    Array.from({ length: least + below(2) }, () => (1 + below(VARIABLES)) * (below(2) ? 1 : -1));
  const make = (least, text, holds) => () => {
    const [some, bound] = [literals(least), 1 + below(2)];
    return { text: text(some, bound), holds: (bits) => holds(countOf(some, bits), bound, some.length) };
  };
  const named = (literal) => `${literal < 0 ? "~" : ""}x${Math.abs(literal)}`;
  return {
    clause: make(
      1,
      (some) => `${some.join(below(5) ? " " : "\nc within\n")} 0`,
      (count) => count > 0,
    ),
    parity: make(
      2,
      (some) => `x${some.join(" ")} 0`,
      (count) => count % 2 === 1,
    ),
    atLeast: make(
      2,
      (some, bound) => `k ${bound} ${some.join(" ")} 0`,
      (count, bound) => count >= bound,
    ),
    atMost: make(
      2,
      (some, bound) => `${some.join(" ")} <= ${bound - 1}`,
      (count, bound) => count < bound,
    ),
    equation: make(
      2,
      (some, bound) => `${some.map((one) => `+1 ${named(one)}`).join(" ")} = ${bound} ;`,
      (count, bound) => count === bound,
    ),
    product: make(
      2,
      (some, bound) => `+1 ${some.map(named).join(below(5) ? " " : "\n* within\n")} = ${bound - 1} ;`,
      (count, bound, size) => (count === size) === (bound === 2),
    ),
    formula: make(
      1,
      (some) => some.map(named).join(below(5) ? " | " : " | % within\n"),
      (count) => count > 0,
    ),
  };
}

const dimacs =
  (name, ending = "") =>
  (count) =>
    `c a remark\nc 1 x1\np ${name} ${VARIABLES} ${count}${ending}\n`;

export const FORMATS = {
  cnf: { head: dimacs("cnf"), kinds: ["clause"] },
  xor: { head: dimacs("cnf"), kinds: ["clause", "parity"] },
  knf: { head: dimacs("knf"), kinds: ["clause", "atLeast"] },
  "cnf+": { head: dimacs("cnf+"), kinds: ["clause", "atMost"] },
  gcnf: { head: dimacs("gcnf", " 5"), kinds: ["clause"], hard: "{0} ", soft: (number) => `{${number}} ` },
  wcnf: { head: dimacs("wcnf", " 99"), kinds: ["clause"], hard: "99 ", soft: (number) => `${number} ` },
  "wcnf+": { head: dimacs("wcnf+", " 99"), kinds: ["clause", "atMost"], hard: "99 ", soft: (number) => `${number} ` },
  "wcnf of 2022": { head: () => "c a remark\n", kinds: ["clause"], hard: "h ", soft: (number) => `${number}.5 ` },
  opb: { head: (count) => `* #variable= ${VARIABLES} #constraint= ${count}\n* a remark\n`, kinds: ["equation"] },
  "opb with products": { head: () => "", kinds: ["equation", "product"] },
  wbo: {
    head: (count) => `* #variable= ${VARIABLES} #constraint= ${count}\n* a remark\nsoft: 99 ;\n`,
    kinds: ["equation", "product"],
    hard: "",
    soft: (number) => `[${number}] `,
  },
  theory: { head: () => "% a remark\n", kinds: ["formula"], hard: "", soft: (number) => `soft w${number}: ` },
};

/** A hard statement has the number 0. */
export function randomFile(format, seed) {
  const below = seededRandom(Math.imul(seed + 1, 0x9e3779b1));
  const { head, kinds, hard, soft = () => "" } = FORMATS[format];
  const makers = makersOf(below);
  let softCount = 0;
  const statements = Array.from({ length: 5 + below(4) }, (_, index) => {
    const { text, holds } = makers[kinds[below(kinds.length)]]();
    if (hard !== undefined && index > 0 && below(5) === 0) return { number: 0, text: hard + text, holds };
    const number = format === "gcnf" ? 1 + below(5) : ++softCount;
    return { number, text: soft(number) + text, holds };
  });
  const separator = () => (kinds.includes("atMost") || format === "theory" || below(4) ? "\n" : " ");
  return { statements, text: head(statements.length) + statements.map(({ text }) => text + separator()).join("") };
}
