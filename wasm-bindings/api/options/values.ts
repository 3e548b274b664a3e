// The kinds of value that options take: how each is read from text, and checked for the engine.
import { isWeight } from "../weights.ts";

export interface OptionValue<T> {
  /** "a whole number from 0 up" */
  readonly takes: string;
  /** How a form asks for it. */
  readonly input?: "whole" | "decimal" | "weight";
  /** Whether a flag that is given again adds to the list. */
  readonly repeats?: true;
  /** Undefined if the text is no such value. */
  parse(text: string): T | undefined;
  /** The value as the engine takes it. Undefined if it is no such value. Missing if it depends on the input. */
  check?(value: T): unknown;
}

export const LARGEST_INT: number = 2 ** 31 - 1;

/** A number above `largest` means the same as that, since nothing counts so far. */
export const wholeNumber = (
  least: number,
  largest: number = LARGEST_INT,
): Required<Omit<OptionValue<number>, "repeats">> => ({
  takes: `a whole number from ${least} up`,
  input: "whole",
  parse: (text) => (/^\d+$/.test(text) && +text >= least ? +text : undefined),
  check: (value) => (value >= least && Math.floor(value) === value ? Math.min(value, largest) : undefined),
});

export const SECONDS: OptionValue<number> = {
  takes: "a number of seconds",
  input: "decimal",
  parse: (text) => (/^(\d+\.?\d*|\.\d+)(e-?\d+)?$/.test(text) ? +text : undefined),
  check: (value) => (value >= 0 ? value : undefined),
};

export const PROBABILITY: OptionValue<number> = {
  takes: "a probability above 0 and up to 1",
  input: "decimal",
  parse: (text) =>
    SECONDS.parse(text.toLowerCase()) === undefined ? undefined : (PROBABILITY.check?.(+text) as number | undefined),
  check: (value) => (value > 0 && value <= 1 ? value : undefined),
};

/** As text, since a number would round a long one. The engine takes an empty text for no limit. */
export const WEIGHT: OptionValue<string | number | bigint> = {
  takes: "a number from 0 up",
  input: "weight",
  parse: (text) => (isWeight(text) ? text : undefined),
  check: (value) => (value === Number.POSITIVE_INFINITY ? "" : WEIGHT.parse(String(value))),
};

export function oneOf<Word extends string>(words: readonly Word[]): OptionValue<Word> {
  const quoted = words.map((word) => `"${word}"`);
  const parse = (text: string) => words.find((word) => word === text);
  return { takes: `${quoted.slice(0, -1).join(", ")} or ${quoted.at(-1)}`, parse, check: parse };
}

/** A flag without a value, which sets its option to this. */
export const switchTo = (setting: boolean): OptionValue<boolean> => ({
  takes: "no value",
  parse: () => setting,
  check: Boolean,
});

/** A comma within parentheses belongs to a name, and blanks there mean nothing. */
export const NAMES: OptionValue<readonly string[]> = {
  takes: "names with commas between them",
  repeats: true,
  parse: (text) =>
    (text.match(/(?:[^,(]|\([^)]*\)?)+/g) ?? []).map((item) =>
      item.trim().replace(/\(.*/, (args) => args.replaceAll(" ", "")),
    ),
};

export const GROUPING: OptionValue<boolean | "any"> = {
  takes: 'true, false or "any"',
  parse: () => "any",
  check: Boolean,
};

/** The engine splits them, as it does a role line. */
export const PATTERNS: OptionValue<readonly string[]> = { takes: "patterns", repeats: true, parse: (text) => [text] };

export const INTEGERS: OptionValue<Record<string, bigint>> = {
  takes: "a name and an integer, as in n=12",
  repeats: true,
  parse(text) {
    const entries = text.split(",").map((entry) => /^\s*([^\s=]+)\s*=\s*(-?\d+)\s*$/.exec(entry));
    if (!entries.every((entry) => entry !== null)) return undefined;
    return Object.fromEntries(entries.map(([, name, digits = ""]) => [name, BigInt(digits)]));
  },
};

/** Which names there are is said by whoever checks them. */
export const WORD: OptionValue<string> = { takes: "a name", parse: (text) => text, check: (value) => value };
export const WORDS: OptionValue<readonly string[]> = {
  takes: "names with commas between them",
  parse: (text) => text.split(","),
  check: (value) => value,
};

export const NAME: OptionValue<string> = { takes: "a name", parse: (text) => text || undefined };
