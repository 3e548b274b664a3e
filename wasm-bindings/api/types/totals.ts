import type { Span } from "./span.ts";

/** How much a basic event matters to the top event. */
export interface Importance {
  readonly event: string;
  readonly probability: number;
  /** Fussell-Vesely: the share by which the top event's probability would fall if this event never occurred. */
  readonly fussellVesely: number;
  /** The top event's probability if this event occurs, less that if it does not. */
  readonly birnbaum: number;
}

/** Of all the results together, counted as a run would count them. */
export interface Total {
  readonly count: bigint;
  /** Only the sizes that occur, ascending. */
  readonly sizes: ReadonlyMap<number, bigint>;
  /** By soft number, how many results have it. One that none has is left out. */
  readonly ofSoft: ReadonlyMap<number, bigint>;
  /** By minimised or maximised atom, in how many results it is true. */
  readonly ofAtoms: ReadonlyMap<string, bigint>;
  /** Of a fault tree's top event, exactly. No limit changes it. */
  readonly probability?: number;
  /** With `probability`: the greatest Fussell-Vesely importance first. */
  readonly importances?: readonly Importance[];
  /** In their place, if no diagram fits: 1 less the product of 1 - p, over the cut sets that are counted. */
  readonly estimate?: number;
}

export interface TreeNode {
  /** Empty for a gate that is written inside another. */
  readonly name: string;
  readonly label: string;
  /** A house event is an `and` of nothing if it is true, and otherwise an `or`. */
  readonly kind: "event" | "and" | "or" | "xor" | "atleast";
  readonly negated: boolean;
  readonly least?: number;
  readonly inputs: readonly number[];
  readonly probability?: number;
  readonly probabilitySpan?: Span;
}

/** Nodes go by their index in `nodes`. */
export interface TreeOutline {
  readonly nodes: readonly TreeNode[];
  readonly top: number;
  /** The basic events below the top, which are the first atoms. */
  readonly events: readonly number[];
  /** Whether it is without negation. */
  readonly isCoherent: boolean;
  /** What may replace a `probabilitySpan`, with a "%" for the number. */
  readonly probabilityForm: string;
}
