// The words that both editors colour and completion offers. None but the connectives and constants is reserved, so each
// says where it counts. This is for looks only: what the text means is for the engine to say.

export const NAME = String.raw`[\p{L}_](?:[\p{L}\p{M}\p{N}_'’′]|\.(?=\p{L}))*`;

const WORD_END = String.raw`(?![\p{L}\p{M}\p{N}_'’′]|\.\p{L})`;
const INFIX_WORD = `(?:and|or|xor)${WORD_END}`;
export const NEEDS_LEFT_SIDE = String.raw`[&|^<>=+∧∨⊕→←↔⇒⇔⊃≡⊻∪∩∖≥≤≠]|->|!=|/\\|\\/|${INFIX_WORD}`;

const WHOLE_NAME = String.raw`(?!${INFIX_WORD})${NAME}${WORD_END}\s*`;
const IN = `(?:∈|in${WORD_END})`;
const TUPLE_BINDER = String.raw`\(\s*${WHOLE_NAME}(?:,\s*${WHOLE_NAME})*\)\s*${IN}`;
const BINDER = String.raw`(?:${WHOLE_NAME},\s*)*(?:${WHOLE_NAME}(?:${IN}|:|where${WORD_END})|${TUPLE_BINDER})`;

export interface Keyword {
  /** At the start of a statement, which may be after its `forall`s; in a formula; after an operand; or anywhere. */
  readonly place: "start" | "formula" | "infix" | "anywhere";
  /** What must come right after it. */
  readonly before?: RegExp;
  readonly opens?: "atoms" | "binders";
  readonly isOperand?: boolean;
}

const sticky = (source: string): RegExp => new RegExp(source, "uy");

const ROLE: Keyword = { place: "start", before: sticky(String.raw`(?!\(|\s*(?:${NEEDS_LEFT_SIDE}))`), opens: "atoms" };
// These are atoms also when they stand alone.
const LATER_ROLE: Keyword = { ...ROLE, before: sticky(String.raw`\s*(?:[*[]|${WHOLE_NAME})`) };
const STATEMENT: Keyword = { place: "start", before: sticky(String.raw`(?!\s*(?:${NEEDS_LEFT_SIDE}))`) };
const QUANTIFIER: Keyword = {
  place: "formula",
  before: sticky(String.raw`\s*(?:${WHOLE_NAME}|${TUPLE_BINDER})`),
  opens: "binders",
};
const AGGREGATE: Keyword = { place: "formula", before: sticky(String.raw`\s*\(\s*(?:$|${BINDER})`), opens: "binders" };

export const KEYWORDS: ReadonlyMap<string, Keyword> = new Map<string, Keyword>([
  ["minimize", ROLE],
  ["maximize", LATER_ROLE],
  ["vary", ROLE],
  ["fix", ROLE],
  ["hide", LATER_ROLE],
  ["priority", { ...ROLE, before: sticky(String.raw`\s*(?:[*[\d]|${WHOLE_NAME}|\(\s*${BINDER})`) }],
  ["soft", STATEMENT],
  ["query", STATEMENT],
  ["abducible", LATER_ROLE],
  ["observe", { place: "start", before: sticky(String.raw`\s+(?!${NEEDS_LEFT_SIDE}|in${WORD_END})\S`) }],
  ["let", { place: "start", before: sticky(String.raw`\s*${WHOLE_NAME}`) }],
  ["forall", QUANTIFIER],
  ["exists", QUANTIFIER],
  ["count", AGGREGATE],
  ["sum", AGGREGATE],
  ["abs", { place: "formula", before: sticky(String.raw`\s*\(`) }],
  ["in", { place: "infix" }],
  ["where", { place: "infix" }],
  ["mod", { place: "infix" }],
  ["union", { place: "infix" }],
  ["inter", { place: "infix" }],
  ["minus", { place: "infix" }],
  ["not", { place: "anywhere" }],
  ["and", { place: "anywhere" }],
  ["or", { place: "anywhere" }],
  ["xor", { place: "anywhere" }],
  ["true", { place: "anywhere", isOperand: true }],
  ["false", { place: "anywhere", isOperand: true }],
]);

/** Coloured, but not offered. */
export const OTHER_SPELLINGS: ReadonlyMap<string, Keyword> = new Map<string, Keyword>([
  ["minimise", ROLE],
  ["maximise", LATER_ROLE],
  ["∀", { place: "formula", opens: "binders" }],
  ["∃", { place: "formula", opens: "binders" }],
  ["\\forall", { place: "formula", opens: "binders" }],
  ["\\exists", { place: "formula", opens: "binders" }],
  ["?-", { place: "start" }],
]);
