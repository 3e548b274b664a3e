import type { Input } from "circlet";

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

/** A problem, or a network and its scenarios. */
export type Files = readonly [TextFile] | readonly [TextFile, TextFile];

/** A problem as the engine takes it. */
export interface Work {
  readonly files: Files;
  /** Numbers of clauses or groups that count as hard. */
  readonly hard: readonly number[];
}

interface HasFiles {
  readonly files: Files;
}

const LARGEST_SOLVED_AS_TYPED = 50_000;

export const lengthOf = ({ files }: HasFiles): number => files.reduce((sum, { text }) => sum + text.length, 0);

export const isSmall = (work: HasFiles): boolean => lengthOf(work) <= LARGEST_SOLVED_AS_TYPED;

export function inputOf({ files: [first, second] }: HasFiles): Input {
  const source = ({ name, text }: TextFile) => ({ name, data: text });
  return second ? { network: source(first), scenario: source(second) } : source(first);
}

export const mapFiles = (files: Files, change: (file: TextFile, index: number) => TextFile): Files =>
  files[1] ? [change(files[0], 0), change(files[1], 1)] : [change(files[0], 0)];
