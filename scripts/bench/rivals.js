// The same MCS problem in the rivals' own formats.
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { timed } from "./measure.js";

/** Minimal models by domain heuristics: the shown atoms are decided first, and false. */
const DOMAIN_OPTIONS = ["--heuristic=Domain", "--enum-mode=domRec", "--dom-mod=5,16"];

/** Those options under each of three presets. They differ thirtyfold on one file, so a race takes the best. */
export const PRESETS = ["tweety", "trendy", "frumpy"].map((name) => [...DOMAIN_OPTIONS, `--configuration=${name}`]);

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

/** @param {string} path */
export const clausesIn = (path) => clausesOf(readFileSync(path, "latin1"), extname(path));

/** Has clasp count all models. @param {string[]} args @param {number} limit in seconds */
export function claspListing(args, limit) {
  const { stdout, seconds } = timed("clasp", [...args, "0", "-q", `--time-limit=${Math.ceil(limit)}`]);
  const [, count, more] = /Models\s+: (\d+)(\+?)/.exec(stdout) ?? [];
  return { count: Number(count), complete: !more, seconds };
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

/** circumscriptino's input format, with a minimised selector for each group. @param {ReturnType<typeof clausesOf>} clauses */
export function asCircumscription(clauses) {
  const { variables, groups } = sizes(clauses);
  const lines = clauses.map(({ group, literals }) => [...literals, ...(group ? [variables + group] : []), 0].join(" "));
  const preferred = groups.map((group) => `w -${variables + group}`);
  const last = groups.reduce((most, group) => Math.max(most, group), 0);
  return ["p circ", "v no ids", ...preferred, ...lines, `n ${variables + last}\n`].join("\n");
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
