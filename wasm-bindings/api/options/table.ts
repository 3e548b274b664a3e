// A row for each option of a run. The API's checks, the command's flags and help, the page's limits and the links
// that hold them all come from it.
import { ALGORITHM_NAMES } from "../types/algorithms.ts";
import { ACCELERATIONS, type SolveOptions } from "../types/run.ts";
import {
  GROUPING,
  INTEGERS,
  NAME,
  NAMES,
  type OptionValue,
  oneOf,
  PATTERNS,
  PROBABILITY,
  SECONDS,
  switchTo,
  WEIGHT,
  WORD,
  WORDS,
  wholeNumber,
} from "./values.ts";

export interface OptionRow {
  /** Without its dashes. */
  readonly flag: string;
  /** What stands for the value in the help. Missing if the flag takes none. */
  readonly argument?: string;
  readonly help: string;
  readonly value: OptionValue<unknown>;
  /** Set if the page saves it with the work: the first version of share links that holds it. */
  readonly linkVersion?: number;
  /** Set if the page has a field for it: its label, and what an empty field means. */
  readonly field?: { readonly label: string; readonly whenEmpty: string };
}

const ROWS = {
  limit: {
    flag: "n",
    argument: "N",
    help: "stop after N results; 0, the default, means all",
    value: wholeNumber(0, Number.MAX_SAFE_INTEGER),
    linkVersion: 1,
    field: { label: "Number of results", whenEmpty: "all" },
  },
  maxSize: {
    flag: "max-size",
    argument: "K",
    help: "only results of size K or less",
    value: wholeNumber(0),
    linkVersion: 1,
    field: { label: "Largest size", whenEmpty: "any" },
  },
  maxWeight: {
    flag: "max-weight",
    argument: "W",
    help: "only results of weight W or less",
    value: WEIGHT,
    linkVersion: 2,
    field: { label: "Largest weight", whenEmpty: "any" },
  },
  minProbability: {
    flag: "min-probability",
    argument: "P",
    help: "only results of probability P or more",
    value: PROBABILITY,
    linkVersion: 7,
    field: { label: "Least probability", whenEmpty: "any" },
  },
  smallest: {
    flag: "smallest",
    help: "only the results that tie with the first in the order",
    value: switchTo(true),
    linkVersion: 7,
  },
  timeLimit: {
    flag: "time-limit",
    argument: "S",
    help: "stop after S seconds, and keep what was found",
    value: SECONDS,
    linkVersion: 1,
    field: { label: "Time in seconds", whenEmpty: "no limit" },
  },
  witnesses: {
    flag: "circ-wit",
    argument: "K",
    help: "list at most K witnesses (ways to set the varying atoms) of each result; 0 means all (default: 0 for a theory without soft formulas, else 1)",
    value: wholeNumber(0),
    linkVersion: 1,
    field: { label: "Witnesses each (0 is all)", whenEmpty: "all" },
  },
  order: {
    flag: "order",
    argument: "ORDER",
    help: '"size", the default; "weight", the cheapest first; "probability", the most probable first; or "any", which can be much faster',
    value: oneOf(["size", "weight", "probability", "any"]),
    linkVersion: 1,
  },
  mus: { flag: "mus", help: "list the conflicts (minimal unsatisfiable subsets) instead", value: switchTo(true) },
  conflictSets: {
    flag: "conflict-sets",
    help: "list instead the minimal sets of members, such as faulty gates, that cannot all be absent",
    value: switchTo(true),
  },
  keep: {
    flag: "keep",
    argument: "A,B",
    help: "only correction subsets that drop none of these soft formulas, by label or number; or diagnoses without these gates",
    value: NAMES,
  },
  drop: {
    flag: "drop",
    argument: "A,B",
    help: "only correction subsets that drop all of these soft formulas; or diagnoses with these gates",
    value: NAMES,
  },
  forbid: {
    flag: "forbid",
    argument: "A,B",
    help: "only strategies without these clamps; a node without a sign stands for both",
    value: NAMES,
  },
  require: {
    flag: "require",
    argument: "A,B",
    help: "only strategies with all of these clamps: + holds a node on, and - holds it off",
    value: NAMES,
  },
  group: {
    flag: "group",
    help: "give one line to all results that differ only in interchangeable members",
    value: GROUPING,
  },
  queries: {
    flag: "no-queries",
    help: "skip the queries, which are answered before the results",
    value: switchTo(false),
  },
  minimize: {
    flag: "minimize",
    argument: "PATTERN",
    help: 'for an answer set program: minimise the shown terms that match, such as "use*"; may be repeated',
    value: PATTERNS,
  },
  top: {
    flag: "top",
    argument: "GATE",
    help: "for a fault tree: the gate that is the top event",
    value: NAME,
  },
  missionTime: {
    flag: "mission-time",
    argument: "HOURS",
    help: "for a fault tree: the time that failure rates count for; the default is 8760, a year",
    value: { ...SECONDS, takes: "a number of hours" },
  },
  let: {
    flag: "let",
    argument: "n=12",
    help: 'replace the integer of a "let" line or a #const; may be repeated',
    value: INTEGERS,
  },
  algorithm: {
    flag: "algorithm",
    argument: "NAME",
    help: `use one of the paper's methods, as published: ${ALGORITHM_NAMES.join(", ")}`,
    value: WORD,
  },
  groupSize: {
    flag: "group-size",
    argument: "K",
    help: "for the algorithm k: how many members of a core share a constraint (default: 2)",
    value: wholeNumber(1),
  },
  trace: {
    flag: "trace",
    help: "run Algorithm 1 as written, or that algorithm, and print its steps too",
    value: switchTo(true),
  },
  without: {
    flag: "without",
    argument: "A,B",
    help: `switch accelerations off: ${ACCELERATIONS.join(", ")}`,
    value: WORDS,
  },
} as const;

export type OptionName = Exclude<keyof SolveOptions, "signal" | "hard">;

/** The options that the page saves. */
export type SavedOptionName = {
  [Name in OptionName]: (typeof ROWS)[Name] extends { linkVersion: number } ? Name : never;
}[OptionName];

export const SOLVE_OPTIONS: Readonly<Record<OptionName, OptionRow>> = ROWS;
