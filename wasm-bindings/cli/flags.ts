// The command's flags and their help: those of a run, from the API's table, and its own.
import { type OptionRow, type OptionValue, SOLVE_OPTIONS } from "../api/index.ts";

export type Flag = Pick<OptionRow, "argument" | "help"> & Partial<Pick<OptionRow, "value">>;

const NAMES = SOLVE_OPTIONS.keep.value;

const numberWithin = (least: number, most: number): OptionValue<number> => ({
  takes: `a number from ${least} to ${most}`,
  parse: (text) => (/^\d+$/.test(text) && +text >= least && +text <= most ? +text : undefined),
});

export const RUN_FLAGS: readonly [string, OptionRow][] = Object.entries(SOLVE_OPTIONS);

const SECTIONS: Record<string, Record<string, Flag>> = {
  "What to list": Object.fromEntries(RUN_FLAGS.map(([, row]) => [row.flag, row])),
  "In place of the list": {
    "why-not": {
      argument: "A,B",
      help: "say whether the model with these true atoms, or these dropped soft formulas, is minimal, and why",
      value: NAMES,
    },
    total: {
      help: "say how many results there are, if possible without listing them; and how probable a fault tree's top event is",
    },
    consequences: { help: "say what holds in all results and what in none, without listing them" },
    conflict: { help: "for a theory with no models: show lines that cannot all hold" },
    repair: {
      argument: "A,B",
      help: "print the input without these soft formulas, and check that it is then satisfiable",
      value: NAMES,
    },
    "read-conflict": { help: "show step by step why some soft formulas cannot all hold" },
    "export-conflict": { help: "print one conflict as a file of its own" },
    among: { argument: "A,B", help: "look for that conflict among these soft formulas only", value: NAMES },
    ground: { help: "print the theory with its variables expanded, or a program's aspif" },
    compare: { help: "print the effort that each algorithm needs for the first 1,000 results" },
  },
  "Other options": {
    shape: { help: "also say what the results have in common" },
    suggest: { help: "also say which wire, or varying atom, to measure next" },
    count: { help: "find every result, but print only the last line" },
    json: { help: "print JSON Lines" },
    "memory-limit": {
      argument: "MB",
      help: "give the engine at most this much memory: 16 to 2048, the default",
      value: numberWithin(16, 2048),
    },
    port: { argument: "N", help: "the port that circlet serve listens on", value: numberWithin(0, 65_535) },
    help: { help: "print this" },
    version: { help: "print the version" },
  },
};

export const FLAGS: ReadonlyMap<string, Flag> = new Map(Object.values(SECTIONS).flatMap(Object.entries));

export const flagText = (flag: string): string => (flag.length > 1 ? `--${flag}` : `-${flag}`);

const USAGE = `Minimal models and minimal correction subsets.

  circlet FILE [options]                              FILE may be - for standard input
  circlet interventions NETWORK SCENARIO [options]    minimal intervention strategies
  circlet diagnose CIRCUIT OBSERVATIONS [options]     minimal sets of faulty gates
  circlet serve [--port N]                            the web app, on loopback`;

const HELP_COLUMN = 21;

function helpLines([flag, { argument = "", help }]: [string, Flag]): string {
  const wrapped = help.replace(/(.{1,79})(?: |$)/g, `$1\n${" ".repeat(HELP_COLUMN)}`).trimEnd();
  const head = `  ${flagText(flag)} ${argument}`.trimEnd();
  return (head.length < HELP_COLUMN ? head.padEnd(HELP_COLUMN) : `${head}\n${" ".repeat(HELP_COLUMN)}`) + wrapped;
}

export const helpText = (): string =>
  [
    USAGE,
    ...Object.entries(SECTIONS).map(([title, flags]) => [title, ...Object.entries(flags).map(helpLines)].join("\n")),
  ].join("\n\n");
