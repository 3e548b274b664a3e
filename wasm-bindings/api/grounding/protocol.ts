export interface GroundRequest {
  readonly module: WebAssembly.Module;
  readonly text: string;
  /** For clingo's command line, each without a space. */
  readonly options: readonly string[];
  readonly memoryLimit: number;
}

export interface GroundReply {
  /** Empty unless it ended well. */
  readonly aspif: string;
  readonly messages: readonly string[];
  readonly exceeded?: "statements" | "memory" | "depth";
}

export const MOST_STATEMENTS = 2_000_000;
/** How clingo's messages name the text. */
export const INPUT = "/dev/stdin";
