import { parseArgs } from "node:util";
import {
  ACCELERATIONS,
  type Acceleration,
  ALGORITHM_NAMES,
  type Algorithm,
  isWeight,
  type SolveOptions,
} from "../api/index.ts";

export const HELP: string = `Minimal models and minimal correction subsets.

  circlet FILE [options]                              FILE may be - for standard input
  circlet interventions NETWORK SCENARIO [options]    minimal intervention strategies
  circlet serve [--port N]                            the web app, on loopback

Options
  -n N               stop after N results; 0, the default, means all
  --circ-wit K       at most K values of Z for each assignment of P and R; 0 means all
                     (default: 0 for a theory without soft formulas, else 1)
  --max-size K       only results of size K or less
  --max-weight W     only results of weight W or less
  --time-limit S     stop after S seconds, and keep what was found
  --order ORDER      "size", the default; "weight", the cheapest first; or "any", for speed
  --mus              minimal unsatisfiable subsets instead
  --keep A,B         only correction subsets that drop none of these soft formulas, by label or number
  --drop A,B         only those that drop all of these
  --forbid A,B       only strategies without these clamps; a node without a sign stands for both
  --require A,B      only strategies with all of these clamps: + holds a node on, and - holds it off
  --group            show correction subsets that differ in interchangeable formulas once
  --shape            also say what the correction subsets have in common
  --repair A,B       instead, print the input without these soft formulas, and check it
  --read-conflict    instead, show one conflict step by step
  --export-conflict  instead, print one conflict as a file of its own
  --among A,B        look for that conflict among these soft formulas only
  --no-queries       skip the queries, which are answered before the results
  --why-not A,B      instead, judge the guess with these true atoms or dropped soft formulas
  --conflict         instead, show a minimal set of hard lines that conflict
  --minimize PATTERN for a ground program from gringo: minimise the shown terms that match, such as
                     "use*"; may be repeated
  --let n=12         replace the integer of a "let" line; may be repeated
  --ground           instead, print the theory with its variables expanded
  --algorithm NAME   one of the paper's methods, with no acceleration:
                     ${ALGORITHM_NAMES.join(", ")}
  --group-size K     for the algorithm k: how many members of a core share a constraint (default: 2)
  --trace            run Algorithm 1 as written, or that algorithm, and print its steps too
  --compare          instead, print the effort that each algorithm needs for the first 1,000 results
  --count            find every result, but print only the last line
  --json             print JSON Lines
  --without A,B      switch accelerations off:
                     ${ACCELERATIONS.slice(0, 5).join(", ")},
                     ${ACCELERATIONS.slice(5).join(", ")}
  --memory-limit MB  give the engine at most this much memory: 16 to 2048, the default
  --help, --version`;

export class UsageError extends Error {}

export interface SolveCommand {
  readonly type: "solve";
  /** A file, or a network and a scenario. */
  readonly paths: readonly string[];
  readonly options: SolveOptions;
  readonly memoryLimit: number | undefined;
  readonly whyNot: readonly string[] | undefined;
  readonly repair: readonly string[] | undefined;
  readonly softConflict: "read" | "export" | undefined;
  readonly among: readonly string[] | undefined;
  readonly shape: boolean;
  readonly conflict: boolean;
  readonly ground: boolean;
  readonly compare: boolean;
  readonly json: boolean;
  readonly countOnly: boolean;
}

export type Command =
  SolveCommand | { readonly type: "serve"; readonly port: number | undefined } | { readonly type: "help" | "version" };

const OPTIONS = {
  n: { type: "string", short: "n" },
  "circ-wit": { type: "string" },
  "max-size": { type: "string" },
  "max-weight": { type: "string" },
  "time-limit": { type: "string" },
  "memory-limit": { type: "string" },
  order: { type: "string" },
  without: { type: "string" },
  port: { type: "string" },
  "why-not": { type: "string" },
  keep: { type: "string" },
  drop: { type: "string" },
  forbid: { type: "string" },
  require: { type: "string" },
  repair: { type: "string" },
  among: { type: "string" },
  "read-conflict": { type: "boolean" },
  "export-conflict": { type: "boolean" },
  group: { type: "boolean" },
  shape: { type: "boolean" },
  let: { type: "string" },
  minimize: { type: "string" },
  ground: { type: "boolean" },
  conflict: { type: "boolean" },
  "no-queries": { type: "boolean" },
  mus: { type: "boolean" },
  trace: { type: "boolean" },
  algorithm: { type: "string" },
  "group-size": { type: "string" },
  compare: { type: "boolean" },
  count: { type: "boolean" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

type Name = keyof typeof OPTIONS;

const DECISIONS = ["keep", "drop", "forbid", "require"] as const;
const REPEATABLE: readonly Name[] = ["let", "minimize", "repair", "among", ...DECISIONS];
/** Each gives one answer in place of a list. */
const ANSWERS = ["why-not", "conflict", "ground", "repair", "read-conflict", "export-conflict", "compare"] as const;

function usageError(message: string): UsageError {
  return new UsageError(`${message}\nSee circlet --help.`);
}

/** Not parseArgs's strict mode, whose messages do not say what an option takes. */
function readArguments(args: string[]): { given: Map<Name, string>; positionals: string[] } {
  const { tokens, positionals } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  const given = new Map<Name, string>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(OPTIONS, token.name)) throw usageError(`there is no option ${token.rawName}`);
    const takesValue = OPTIONS[token.name as Name].type === "string";
    if (takesValue !== (token.value !== undefined))
      throw usageError(`${token.rawName} ${takesValue ? "needs a value" : "takes no value"}`);
    const value = (token.value ?? "").replace(/^=/, "");
    const name = token.name as Name;
    given.set(name, REPEATABLE.includes(name) && given.has(name) ? `${given.get(name)},${value}` : value);
  }
  return { given, positionals };
}

function integersOf(list: string | undefined): SolveOptions["let"] {
  const entryOf = (text: string) => {
    const [, name = "", digits] = /^\s*([^\s=]+)\s*=\s*(-?\d+)\s*$/.exec(text) ?? [];
    if (!digits) throw usageError(`--let takes a name and an integer, as in n=12, not "${text}"`);
    return [name, BigInt(digits)];
  };
  return list === undefined ? undefined : Object.fromEntries(list.split(",").map(entryOf));
}

/** A comma within parentheses belongs to a name, and blanks there mean nothing. */
const namesIn = (list: string | undefined): string[] | undefined =>
  list === undefined
    ? undefined
    : (list.match(/(?:[^,(]|\([^)]*\)?)+/g) ?? []).map((item) =>
        item.trim().replace(/\(.*/, (args) => args.replaceAll(" ", "")),
      );

function checkCombination(given: ReadonlyMap<Name, string>): void {
  const among = (names: readonly Name[]) => names.filter((name) => given.has(name));
  const refuse = (names: readonly Name[]) => {
    if (names.length > 1) throw usageError(`--${names.join(" and --")} do not go together`);
  };
  refuse(among(["mus", "why-not", "conflict", "trace", ...ANSWERS.slice(2)]));
  refuse([...among(["mus", ...ANSWERS]), ...among([...DECISIONS, "group", "shape"]).slice(0, 1)]);
  refuse([...among(ANSWERS), ...among(["algorithm"])]);
  if (given.has("compare"))
    refuse(["compare", ...among(["order", "max-size", "max-weight", "circ-wit", "without"]).slice(0, 1)]);
  if (given.has("group-size") && !given.has("compare") && given.get("algorithm") !== "k")
    throw usageError("--group-size belongs to --algorithm k or --compare");
  if (given.has("among") && among(["read-conflict", "export-conflict"]).length === 0)
    throw usageError("--among belongs to --read-conflict or --export-conflict");
}

export function parseCommand(args: string[]): Command {
  const { given, positionals } = readArguments(args);
  const checked = (name: Name, takes: string, isValid: (text: string) => boolean) => {
    const text = given.get(name);
    if (text !== undefined && !isValid(text))
      throw usageError(`${name === "n" ? "-" : "--"}${name} takes ${takes}, not "${text}"`);
    return text;
  };
  const numeric = (text: string | undefined) => (text === undefined ? undefined : Number(text));
  const whole = (name: Name) => numeric(checked(name, "a whole number from 0 up", (text) => /^\d+$/.test(text)));
  const within = (name: Name, least: number, most: number) =>
    numeric(
      checked(
        name,
        `a number from ${least} to ${most}`,
        (text) => /^\d+$/.test(text) && +text >= least && +text <= most,
      ),
    );

  if (given.has("help")) return { type: "help" };
  if (given.has("version")) return { type: "version" };
  if (positionals[0] === "serve") {
    if (positionals.length > 1 || given.size > (given.has("port") ? 1 : 0)) throw usageError("serve takes only --port");
    return { type: "serve", port: within("port", 0, 65_535) };
  }
  if (given.has("port")) throw usageError("--port belongs to circlet serve");

  const interventions = positionals[0] === "interventions";
  const paths = positionals.slice(interventions ? 1 : 0);
  if (paths.length !== (interventions ? 2 : 1)) {
    throw usageError(
      interventions ? "interventions takes a network and a scenario" : "give one file, or - for standard input",
    );
  }
  if (interventions && given.has("minimize"))
    throw usageError("--minimize is for ground programs, and not for networks");
  checkCombination(given);
  const megabytes = within("memory-limit", 16, 2048);
  return {
    type: "solve",
    paths,
    whyNot: namesIn(given.get("why-not")),
    repair: namesIn(given.get("repair")),
    softConflict: (["read", "export"] as const).find((verb) => given.has(`${verb}-conflict`)),
    among: namesIn(given.get("among")),
    shape: given.has("shape"),
    conflict: given.has("conflict"),
    ground: given.has("ground"),
    compare: given.has("compare"),
    json: given.has("json"),
    countOnly: given.has("count"),
    memoryLimit: megabytes && megabytes * 2 ** 20,
    options: {
      let: integersOf(given.get("let")),
      minimize: given.has("minimize") ? [given.get("minimize") as string] : undefined,
      limit: whole("n"),
      witnesses: whole("circ-wit"),
      maxSize: whole("max-size"),
      maxWeight: checked("max-weight", "a number from 0 up", isWeight),
      timeLimit: numeric(
        checked("time-limit", "a number of seconds", (text) => /^(\d+\.?\d*|\.\d+)(e-?\d+)?$/.test(text)),
      ),
      order: checked("order", '"size", "weight" or "any"', (text) =>
        ["size", "weight", "any"].includes(text),
      ) as SolveOptions["order"],
      ...Object.fromEntries(DECISIONS.map((name) => [name, namesIn(given.get(name))])),
      group: given.has("group"),
      mus: given.has("mus"),
      queries: !given.has("no-queries"),
      trace: given.has("trace"),
      algorithm: given.get("algorithm") as Algorithm | undefined,
      groupSize: numeric(checked("group-size", "a whole number from 1 up", (text) => /^0*[1-9]\d*$/.test(text))),
      without: given.get("without")?.split(",") as Acceleration[] | undefined,
    },
  };
}
