// Jobs that are easy however large they are, at one size and at ten times that. Each should take linear time.
import { chains, range } from "./families.js";
import { COMMAND, figure, median, row, scratchFile, table, timed } from "./measure.js";

const MOST_SECONDS = 20;

/** @param {number} count */
export const opposedPairs = (count) =>
  `forall i in 1..${count}: soft [i] a(i)\nforall i in 1..${count}: soft [${2 * count + 1} - i] ~a(i)\n`;

/** Few results, so a list in any order ends long before the bound has passed their weights. @param {number} fixed */
export const weightedLevels = (fixed) => `fix r*
minimize [17] low
forall i in 1..${fixed}: soft [100 + i * i * 37] same(i): r(i) ^ x(i) ^ low
forall i in 1..${fixed}: soft [900 - i * 53] wish(i): x(i)
priority same* wish* > low
`;

/** @type {{ name: string, size: number, text: (size: number) => string, options: string[] }[]} */
const JOBS = [
  {
    name: "A query on a rota of so many days",
    size: 7,
    text: (days) => `forall day in 1..${days}: soft count(who in 1..6: works(who,day)) = 2
forall who in 1..6: soft count(day in 1..${days}: works(who,day)) <= ${Math.ceil(days / 2)}
query count(day in 1..${days}: works(1,day)) >= 1`,
    options: [],
  },
  {
    name: "About so many results by weight, with priorities",
    size: 130,
    text: (results) => weightedLevels(Math.floor(Math.log(results) / Math.log(3))),
    options: ["--order=weight"],
  },
  { name: "`--why-not` on a chain", size: 20_000, text: (links) => chains(1, links + 2), options: ["--why-not=5"] },
  {
    name: "`--conflict` on a chain",
    size: 20_000,
    text: (links) => `vary a*\na(0)\nforall i in 1..${links}: a(i-1) -> a(i)\n~a(${links})`,
    options: ["--conflict"],
  },
  {
    name: "The cheapest repair of opposed pairs",
    size: 10_000,
    text: opposedPairs,
    options: ["--order=weight", "-n=1"],
  },
  {
    name: "A level of priority for each atom",
    size: 8000,
    text: (atoms) => `minimize a*
forall i in 2..${atoms}: a(i-1) | a(i)
priority ${range(atoms)
      .map((atom) => `a(${atom})`)
      .join(" > ")}`,
    options: [],
  },
  {
    name: "Wishes, of which half can be had",
    size: 20_000,
    text: (wishes) => `forall i in 1..${wishes}: soft w(i)\ncount(i in 1..${wishes}: w(i)) <= ${wishes / 2}`,
    options: ["-n=1"],
  },
  {
    name: "Expanding so many atoms, with a limit of 0.1 s",
    size: 900_000,
    text: (atoms) => `minimize *\nforall i in 1..${atoms}: p(i)`,
    options: ["--time-limit=0.1"],
  },
];

export function stallCosts() {
  table("Job", "Size", "Time in seconds", "At ten times the size");
  for (const { name, size, text, options } of JOBS) {
    const times = [size, 10 * size].map((each) => {
      const args = [
        COMMAND,
        scratchFile("stall.txt", text(each)),
        `--time-limit=${MOST_SECONDS}`,
        "--json",
        ...options,
      ];
      const seconds = median(3, () => {
        const run = timed(process.execPath, args);
        if (!run.stdout) throw new Error(`${name}: ${run.stderr}`);
        return run.seconds;
      });
      return seconds < MOST_SECONDS ? seconds : `over ${MOST_SECONDS}`;
    });
    row(name, figure(size), ...times);
  }
}
