import type { Input } from "circlet";

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

/** A problem, a network and its scenarios, or a circuit and its observations. */
export type Files = readonly [TextFile] | readonly [TextFile, TextFile];

/** A problem as the engine takes it. */
export interface Work {
  readonly files: Files;
  /** Numbers of clauses or groups that count as hard. */
  readonly hard: readonly number[];
  /** For its conflict sets. */
  readonly membersAsSoft?: boolean;
}

interface HasFiles {
  readonly files: Files;
}

const LARGEST_SOLVED_AS_TYPED = 50_000;

export const lengthOf = ({ files }: HasFiles): number => files.reduce((sum, { text }) => sum + text.length, 0);

export const isSmall = (work: HasFiles): boolean => lengthOf(work) <= LARGEST_SOLVED_AS_TYPED;

/** The engine tells by their content whether two files are a circuit. */
export function inputOf({ files: [first, second], membersAsSoft = false }: Omit<Work, "hard">): Input {
  const source = ({ name, text }: TextFile) => ({ name, data: text });
  return second ? { network: source(first), scenario: source(second) } : { ...source(first), membersAsSoft };
}

export const mapFiles = (files: Files, change: (file: TextFile, index: number) => TextFile): Files =>
  files[1] ? [change(files[0], 0), change(files[1], 1)] : [change(files[0], 0)];
