import { type ParseArgsConfig, parseArgs } from "node:util";
import type { SolveOptions } from "../api/index.ts";
import { FLAGS, type Flag, flagText, RUN_FLAGS } from "./flags.ts";

export class UsageError extends Error {}

export interface SolveCommand {
  readonly type: "solve";
  /** A file, a network and a scenario, or a circuit and its observations. */
  readonly paths: readonly string[];
  readonly isDiagnosis: boolean;
  readonly options: SolveOptions;
  readonly memoryLimit: number | undefined;
  readonly whyNot: readonly string[] | undefined;
  readonly repair: readonly string[] | undefined;
  readonly softConflict: "read" | "export" | undefined;
  readonly among: readonly string[] | undefined;
  readonly shape: boolean;
  readonly suggest: boolean;
  readonly conflict: boolean;
  readonly ground: boolean;
  readonly consequences: boolean;
  readonly compare: boolean;
  readonly total: boolean;
  readonly json: boolean;
  readonly countOnly: boolean;
}

export type Command =
  SolveCommand | { readonly type: "serve"; readonly port: number | undefined } | { readonly type: "help" | "version" };

const DECISIONS = ["keep", "drop", "forbid", "require"] as const;
/** Each gives one answer in place of a list. */
const ANSWERS = [
  "why-not",
  "conflict",
  "ground",
  "repair",
  "read-conflict",
  "export-conflict",
  "compare",
  "consequences",
] as const;

function usageError(message: string): UsageError {
  return new UsageError(`${message}\nSee circlet --help.`);
}

/** Not parseArgs's strict mode, whose messages do not say what an option takes. */
function readArguments(args: string[]): { given: Map<string, string>; positionals: string[] } {
  const options: ParseArgsConfig["options"] = {};
  for (const [flag, { argument }] of FLAGS) options[flag] = { type: argument ? "string" : "boolean" };
  options.help = { type: "boolean", short: "h" };
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const given = new Map<string, string>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName } = token;
    const row = FLAGS.get(name);
    if (!row) throw usageError(`there is no option ${rawName}`);
    if (Boolean(row.argument) !== (token.value !== undefined))
      throw usageError(`${rawName} ${row.argument ? "needs a value" : "takes no value"}`);
    const value = (token.value ?? "").replace(/^=/, "");
    given.set(name, row.value?.repeats && given.has(name) ? `${given.get(name)},${value}` : value);
  }
  return { given, positionals };
}

function parsed<T>(given: ReadonlyMap<string, string>, flag: string): T | undefined {
  const text = given.get(flag);
  const { value } = FLAGS.get(flag) as Flag;
  if (text === undefined || !value) return undefined;
  const result = value.parse(text);
  if (result === undefined) throw usageError(`${flagText(flag)} takes ${value.takes}, not "${text}"`);
  return result as T;
}

function checkCombination(given: ReadonlyMap<string, string>): void {
  const among = (names: readonly string[]) => names.filter((name) => given.has(name));
  const refuse = (names: readonly string[]) => {
    if (names.length > 1) throw usageError(`--${names.join(" and --")} do not go together`);
  };
  refuse(among(["mus", "why-not", "conflict", "trace", ...ANSWERS.slice(2)]));
  refuse([...among(["mus", ...ANSWERS]), ...among([...DECISIONS, "group", "shape", "suggest"]).slice(0, 1)]);
  // A conflict set can be read as a conflict can.
  const others = ["mus", "trace", ...ANSWERS, ...DECISIONS, "group", "shape", "suggest"].filter(
    (name) => name !== "read-conflict",
  );
  refuse([...among(["conflict-sets"]), ...among(others).slice(0, 1)]);
  refuse([...among(ANSWERS), ...among(["smallest", "min-probability"]).slice(0, 1)]);
  refuse([...among(ANSWERS), ...among(["algorithm"])]);
  refuse([
    ...among(["total"]),
    ...among([...ANSWERS, "n", "trace", "algorithm", "group", "shape", "suggest"]).slice(0, 1),
  ]);
  if (given.has("compare"))
    refuse(["compare", ...among(["order", "max-size", "max-weight", "circ-wit", "without"]).slice(0, 1)]);
  if (given.has("consequences")) refuse(["consequences", ...among(["max-size", "max-weight"]).slice(0, 1)]);
  if (given.has("group-size") && !given.has("compare") && given.get("algorithm") !== "k")
    throw usageError("--group-size belongs to --algorithm k or --compare");
  if (given.has("among") && among(["read-conflict", "export-conflict"]).length === 0)
    throw usageError("--among belongs to --read-conflict or --export-conflict");
}

export function parseCommand(args: string[]): Command {
  const { given, positionals } = readArguments(args);
  if (given.has("help")) return { type: "help" };
  if (given.has("version")) return { type: "version" };
  if (positionals[0] === "serve") {
    if (positionals.length > 1 || given.size > (given.has("port") ? 1 : 0)) throw usageError("serve takes only --port");
    return { type: "serve", port: parsed(given, "port") };
  }
  if (given.has("port")) throw usageError("--port belongs to circlet serve");

  const interventions = positionals[0] === "interventions";
  const isDiagnosis = positionals[0] === "diagnose";
  const paths = positionals.slice(interventions || isDiagnosis ? 1 : 0);
  if (interventions && paths.length !== 2) throw usageError("interventions takes a network and a scenario");
  if (isDiagnosis && paths.length !== 2) throw usageError("diagnose takes a circuit and a table of observations");
  if (!interventions && !isDiagnosis && paths.length !== 1) throw usageError("give one file, or - for standard input");
  if (interventions && given.has("minimize"))
    throw usageError("--minimize is for answer set programs, and not for networks");
  checkCombination(given);
  const megabytes = parsed<number>(given, "memory-limit");
  return {
    type: "solve",
    paths,
    isDiagnosis,
    suggest: given.has("suggest"),
    whyNot: parsed(given, "why-not"),
    repair: parsed(given, "repair"),
    softConflict: (["read", "export"] as const).find((verb) => given.has(`${verb}-conflict`)),
    among: parsed(given, "among"),
    shape: given.has("shape"),
    conflict: given.has("conflict"),
    ground: given.has("ground"),
    consequences: given.has("consequences"),
    compare: given.has("compare"),
    total: given.has("total"),
    json: given.has("json"),
    countOnly: given.has("count"),
    memoryLimit: megabytes && megabytes * 2 ** 20,
    options: Object.fromEntries(RUN_FLAGS.map(([name, { flag }]) => [name, parsed(given, flag)])),
  };
}
