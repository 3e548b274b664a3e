// Generated instances, as DIMACS text. They are seeded, so they are the same everywhere.

/** @param {number} seed */
export function seededRandom(seed) {
  let state = seed;
  /** A whole number below `limit`. @param {number} limit */
  return (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

/** @param {number} count */
export const range = (count) => Array.from({ length: count }, (_, index) => index + 1);

/** @param {number[][]} clauses */
export function cnf(clauses) {
  const variables = clauses.reduce((most, clause) => Math.max(most, ...clause.map(Math.abs)), 0);
  return `p cnf ${variables} ${clauses.length}\n${clauses.map((clause) => `${clause.join(" ")} 0\n`).join("")}`;
}

/** @param {number} variables @param {number} clauses */
export function randomThreeSat(variables, clauses) {
  const random = seededRandom(1);
  return cnf(range(clauses).map(() => range(3).map(() => (1 + random(variables)) * (random(2) ? 1 : -1))));
}

/** Unsatisfiable, and no solver proves it in a day: neither learning clauses nor counting helps. */
export const hopeless = () => randomThreeSat(1000, 4600);

/** One pigeon too many. Without counting, proving that takes exponential time. @param {number} holes */
export function pigeonhole(holes) {
  /** @param {number} pigeon @param {number} hole */
  const sits = (pigeon, hole) => (pigeon - 1) * holes + hole;
  const housed = range(holes + 1).map((pigeon) => range(holes).map((hole) => sits(pigeon, hole)));
  const alone = range(holes).flatMap((hole) =>
    range(holes + 1).flatMap((a) => range(a - 1).map((b) => [-sits(a, hole), -sits(b, hole)])),
  );
  return cnf([...housed, ...alone]);
}

/** Independent contradictions, each a chain of implications: `length ** count` MCSes. @param {number} count @param {number} length */
export function chains(count, length) {
  return cnf(
    range(count).flatMap((chain) => {
      const base = (chain - 1) * (length - 1);
      return [
        [base + 1],
        ...range(length - 2).map((link) => [-(base + link), base + link + 1]),
        [-(base + length - 1)],
      ];
    }),
  );
}

/**
 * Blocks of seven wishes, of which any two must go: `21 ** count` MCSes of size `2 * count`, as WCNF. No
 * simplification merges them, so each is found and remembered.
 * @param {number} count
 */
export function pairs(count) {
  const block = (/** @type {number[]} */ atoms) =>
    atoms.map((atom) => `h ${atoms.filter((other) => other !== atom).join(" ")} 0\n1 -${atom} 0\n`);
  return range(count)
    .flatMap((index) => block(range(7).map((atom) => 7 * (index - 1) + atom)))
    .join("");
}

/** A random circuit of NAND gates whose observed outputs are partly wrong. @param {number} gates @param {number} wrong */
function faultyCircuit(gates, wrong) {
  const random = seededRandom(2);
  const inputs = 32;
  const values = [false, ...range(inputs).map(() => random(2) === 1)];
  const clauses = range(inputs).map((wire) => [values[wire] ? wire : -wire]);
  for (let out = inputs + 1; out <= inputs + gates; out++) {
    const [a, b] = [out - 1 - random(Math.min(out - 1, 60)), out - 1 - random(Math.min(out - 1, 60))];
    values.push(!(values[a] && values[b]));
    clauses.push([-a, -b, -out], [a, out], [b, out]);
  }
  for (const index of range(16)) {
    const wire = inputs + gates + 1 - index;
    clauses.push([values[wire] === index > wrong ? wire : -wire]);
  }
  return cnf(clauses);
}

/** Minimal vertex covers of a random graph: hard edges, and a soft wish to leave each vertex out. @param {number} vertices @param {number} edges */
export function vertexCovers(vertices, edges) {
  const random = seededRandom(3);
  const hard = range(edges).map(() => `h ${1 + random(vertices)} ${1 + random(vertices)} 0\n`);
  return [...hard, ...range(vertices).map((vertex) => `1 -${vertex} 0\n`)].join("");
}

/** @type {Record<string, () => string>} */
export const FAMILIES = {
  "random-3sat-60.cnf": () => randomThreeSat(60, 340),
  "pigeonhole-8.cnf": () => pigeonhole(8),
  "chains-8x12.cnf": () => chains(8, 12),
  "pairs-6.wcnf": () => pairs(6),
  "circuit-600.cnf": () => faultyCircuit(600, 4),
  "covers-60.wcnf": () => vertexCovers(60, 120),
};

/** Gives each soft clause of a CNF or WCNF text a random weight. @param {string} text @param {number} heaviest */
function weighed(text, heaviest) {
  const random = seededRandom(4);
  const clauses = text.startsWith("p") ? text.slice(text.indexOf("\n") + 1).replace(/^(?=.)/gm, "1 ") : text;
  return clauses.replace(/^1 /gm, () => `${1 + random(heaviest)} `);
}

/** Each item must be in a chosen set. @param {number} sets @param {number} items */
export function setCovers(sets, items) {
  const random = seededRandom(5);
  const hard = range(items).map(
    () =>
      `h ${range(3 + random(4))
        .map(() => 1 + random(sets))
        .join(" ")} 0\n`,
  );
  return [...hard, ...range(sets).map((set) => `1 -${set} 0\n`)].join("");
}

/** @type {Record<string, () => string>} */
export const WEIGHTED_FAMILIES = {
  "weighted-3sat-60.wcnf": () => weighed(randomThreeSat(60, 340), 100),
  "weighted-circuit-600.wcnf": () => weighed(faultyCircuit(600, 4), 1000),
  "weighted-chains-8x12.wcnf": () => weighed(chains(8, 12), 1000),
  "weighted-pairs-6.wcnf": () => weighed(pairs(6), 3),
  "weighted-covers-100.wcnf": () => weighed(vertexCovers(100, 250), 1000),
  "weighted-set-covers-120.wcnf": () => weighed(setCovers(120, 120), 100),
};

/** A theory with two easy results, an easy query on line 4, and one on line 5 that is never answered. */
export function hopelessQuery() {
  const clauses = hopeless().trim().split("\n").slice(1);
  const formula = (/** @type {string} */ clause) =>
    clause.slice(0, -2).replace(/\d+/g, "x$&").replaceAll("-", "~").replaceAll(" ", " | ");
  return `soft a\nsoft ~a\nvary *\nquery a\nquery ${clauses.map((clause) => `(${formula(clause)})`).join(" & ")}\n`;
}
