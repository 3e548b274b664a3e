// Theories whose first result needs a counting argument, beside clingo proving the same optimum.
import { range, seededRandom } from "./families.js";
import { counted, median, row, scratchFile, table, timed } from "./measure.js";

const MOST_SECONDS = 10;

/** @param {number} wishes @param {number} most @returns {[string, string]} */
const wishList = (wishes, most) => [
  `vary *\nforall i in 1..${wishes}: soft wish(i)\ncount(i in 1..${wishes}: wish(i)) <= ${most}`,
  `{wish(1..${wishes})} ${most}. #minimize {1,I: I = 1..${wishes}, not wish(I)}.`,
];

/** @param {number} talks @param {number} rooms @returns {[string, string]} */
const conference = (talks, rooms) => [
  `vary *
forall t in 1..${talks}: soft (exists r in 1..${rooms}: at(t,r))
forall r in 1..${rooms}: count(t in 1..${talks}: at(t,r)) <= 1`,
  `{at(1..${talks},R)} 1 :- R = 1..${rooms}. held(T) :- at(T,_). #minimize {1,T: T = 1..${talks}, not held(T)}.`,
];

/** @param {number} items @returns {[string, string]} */
function budget(items) {
  const below = seededRandom(1);
  const prices = range(items).map((item) => `${item},${10 + below(30)}`);
  return [
    `vary *\nforall i in 1..${items}: soft buy(i)\nsum((i,p) in {${prices.map((pair) => `(${pair})`)}}: p * buy(i)) <= ${10 * items}`,
    `price(${prices.join(";")}). {buy(1..${items})}.
:- #sum {P,I: buy(I), price(I,P)} > ${10 * items}. #minimize {1,I: I = 1..${items}, not buy(I)}.`,
  ];
}

export const COUNTING_PROBLEMS = {
  "24 wishes, at most 12": wishList(24, 12),
  "200 wishes, at most 100": wishList(200, 100),
  "15 talks, 12 rooms": conference(15, 12),
  "60 talks, 50 rooms": conference(60, 50),
  "40 prices, one budget": budget(40),
  "200 prices, one budget": budget(200),
};

/** The faster of its two strategies. @param {string} program */
function clingoOptimum(program) {
  const path = scratchFile("counting.lp", program);
  const times = ["bb", "usc"]
    .map((strategy) => timed("clingo", [`--opt-strategy=${strategy}`, "-q", `--time-limit=${MOST_SECONDS}`, path]))
    .filter(({ stdout }) => stdout.includes("OPTIMUM FOUND"))
    .map(({ seconds }) => seconds);
  return times.length > 0 ? Math.min(...times) : `over ${MOST_SECONDS}`;
}

export function countingCosts() {
  table("Theory", "First result, s", "Results in 1 s", "clingo's optimum, s");
  for (const [name, [theory, program]] of Object.entries(COUNTING_PROBLEMS)) {
    const path = scratchFile("counting.circ", theory);
    const first = median(3, () => {
      const { count, seconds } = counted([path, "-n", "1", `--time-limit=${MOST_SECONDS}`]);
      return count > 0 ? seconds : Number.POSITIVE_INFINITY;
    });
    row(name, first, counted([path, "--time-limit=1"]).count, clingoOptimum(program));
  }
}
