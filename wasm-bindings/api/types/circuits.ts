export type GateKind = "INPUT" | "AND" | "NAND" | "OR" | "NOR" | "XOR" | "XNOR" | "NOT" | "BUF";

/** A character for each wire: `0`, `1`, or `-` where its value is open. */
export type WireValues = string;

/** Wires go by their index in `wires`. */
export interface CircuitOutline {
  /** Which of the two files is the circuit. */
  readonly file: number;
  readonly wires: readonly { readonly name: string; readonly kind: GateKind; readonly inputs: readonly number[] }[];
  /** The wire of each gate. A gate's number in results is its index here, plus 1. */
  readonly gates: readonly number[];
  readonly outputs: readonly number[];
  readonly observations: readonly WireValues[];
}

export interface WireOptions {
  /** From 1, which is the default. */
  readonly observation?: number | undefined;
  /** Gates that may give any value, by name or number. */
  readonly faulty?: readonly (string | number)[] | undefined;
  /** Gates that give the opposite of what they should. */
  readonly inverted?: readonly (string | number)[] | undefined;
}

export interface Wires {
  /** What the measured inputs give, if no gate is at fault but the `inverted` ones. */
  readonly predicted: WireValues;
  /** What follows from all that was measured, if no gate is at fault but the `faulty` ones. Null if they do not explain it. */
  readonly implied: WireValues | null;
}

/** Something to measure next. */
export interface Suggestion {
  /** In a theory, a varying atom. */
  readonly wire: string;
  /** From 1. */
  readonly observation: number;
  /** How many of the results each outcome would leave. */
  readonly ifTrue: number;
  readonly ifFalse: number;
  /** If they have probabilities: the share of their sum that each outcome would leave. */
  readonly shareIfTrue?: number;
  readonly shareIfFalse?: number;
}
