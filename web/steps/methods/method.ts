// All that the stepper knows of a method. The frames that every method has are told in ../narration.ts.
import type { StartStep } from "circlet";
import type { JSX } from "preact";
import type { Frame } from "../frames.ts";
import type { Find, Question } from "../questions.ts";
import type { Replay } from "../replay.ts";

export interface Line {
  readonly depth: number;
  readonly text: string;
  /** The frames at which it is the current line. */
  readonly lit: readonly Frame["kind"][] | ((state: Replay) => boolean);
  /** The published method does not have it, so it has no number. */
  readonly added?: boolean;
}

export interface Narration {
  readonly title: string;
  readonly text: string;
}

export interface Method {
  /** A few words, for a menu. */
  readonly idea: string;
  /** Why what it reports is minimal, and what that costs. */
  readonly guarantee: string;
  /** Whether it relaxes cores, which then prove its lower bound. */
  readonly hasCores?: boolean;
  /** Whether it imposes an upper bound on size. */
  readonly hasCeiling?: boolean;
  /** The frame that marks its progress between two models, if it has one. */
  readonly landmark?: { readonly kind: Frame["kind"]; readonly label: string };
  lines(start: StartStep): readonly Line[];
  /** Undefined leaves the frame to the common sentences. */
  narrate(state: Replay): Narration | undefined;
  /** Its own entries of the state. */
  Entries(props: { state: Replay }): JSX.Element;
  /** Whether the lattice marks a subset of P as one that the search now has in view. */
  inView?(state: Replay, members: readonly string[]): boolean;
  /** `find` looks among the models that are left, and `findAny` among all. */
  questions(state: Replay, next: Frame, find: Find, findAny: Find): Question[];
}

export const reportAndBlock = (depth: number, { levels }: StartStep): Line[] => [
  { depth, text: "report it, with each witness", lit: ["witness", "report", "release"] },
  { depth, text: `block it, and all ${levels ? "that it beats" : "above it"}`, lit: ["block"] },
];
