// The same MCS problem as a logic program, for clasp and clingo.

/** Minimal models by domain heuristics: the shown atoms are decided first, and false. */
export const DOMAIN_OPTIONS = ["--heuristic=Domain", "--enum-mode=domRec", "--dom-mod=5,16"];

/**
 * The clauses of a clean CNF, GCNF or WCNF file, each with its soft number, or 0 if it is hard. This does not use
 * the engine's reader, so that a fault there cannot change the rivals' problem too.
 * @param {string} text
 * @param {string} extension
 */
export function clausesOf(text, extension) {
  const lines = (text.split("\n%")[0] ?? "").split("\n").map((line) => line.trim());
  const top = Number(lines.find((line) => line.startsWith("p wcnf"))?.split(/\s+/)[4] ?? Number.POSITIVE_INFINITY);
  const words = lines.filter((line) => /^[^cp]/.test(line)).flatMap((line) => line.split(/\s+/));
  /** @type {{ group: number, weight: string, literals: number[] }[]} */
  const clauses = [];
  for (let at = 0, soft = 0; at < words.length; at++) {
    const tag = extension === ".cnf" ? "" : (words[at++] ?? "");
    const hard = extension === ".wcnf" && (tag === "h" || Number(tag) >= top);
    const group = extension === ".gcnf" ? Number(tag.slice(1, -1)) : hard ? 0 : ++soft;
    const literals = [];
    for (; at < words.length && words[at] !== "0"; at++) literals.push(Number(words[at]));
    clauses.push({ group, weight: extension === ".wcnf" ? tag : "1", literals });
  }
  return clauses;
}

/** @param {ReturnType<typeof clausesOf>} clauses */
function sizes(clauses) {
  const variables = clauses.reduce((most, { literals }) => Math.max(most, ...literals.map(Math.abs)), 0);
  return { variables, groups: [...new Set(clauses.map(({ group }) => group))].filter(Boolean) };
}

/** The older form of WCNF, which clasp reads. @param {ReturnType<typeof clausesOf>} clauses */
export function asOldWcnf(clauses) {
  const top = clauses.reduce((sum, { group, weight }) => sum + (group ? Number(weight) : 0), 1);
  const lines = clauses.map(({ group, weight, literals }) => `${group ? weight : top} ${[...literals, 0].join(" ")}\n`);
  return `p wcnf ${sizes(clauses).variables} ${clauses.length} ${top}\n${lines.join("")}`;
}

/** clasp's input format. @param {ReturnType<typeof clausesOf>} clauses @param {number} [maxWeight] */
export function asAspif(clauses, maxWeight) {
  const { variables, groups } = sizes(clauses);
  const atoms = [
    ...Array.from({ length: variables }, (_, index) => index + 1),
    ...groups.map((group) => variables + group),
  ];
  const constraints = clauses.map(({ group, literals }) => {
    const body = [...literals, ...(group ? [variables + group] : [])].map((literal) => -literal);
    return `1 0 0 0 ${body.length} ${body.join(" ")}`;
  });
  if (maxWeight !== undefined) {
    const terms = clauses.filter(({ group }) => group).map(({ group, weight }) => `${variables + group} ${weight}`);
    constraints.push(`1 0 0 1 ${maxWeight + 1} ${terms.length} ${terms.join(" ")}`);
  }
  const shown = groups.map((group) => `4 ${String(group).length} ${group} 1 ${variables + group}`);
  return ["asp 1 0 0", `1 1 ${atoms.length} ${atoms.join(" ")} 0 0`, ...constraints, ...shown, "0\n"].join("\n");
}

/** @param {ReturnType<typeof clausesOf>} clauses */
export function asLogicProgram(clauses) {
  const { variables, groups } = sizes(clauses);
  const constraints = clauses.map(({ group, literals }) => {
    const body = [
      ...literals.map((literal) => (literal > 0 ? `not x(${literal})` : `x(${-literal})`)),
      ...(group ? [`not s(${group})`] : []),
    ];
    return `:- ${body.join(", ")}.`;
  });
  return [`{x(1..${variables})}.`, `{s(${groups.join(";")})}.`, ...constraints, "#show s/1."].join("\n");
}
