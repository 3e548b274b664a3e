// Splits a theory into tokens, a line at a time, and tells its keywords from atoms that are spelt the same.
import { KEYWORDS, type Keyword, NAME, NEEDS_LEFT_SIDE, OTHER_SPELLINGS } from "./keywords.ts";

export interface Token {
  readonly kind: "comment" | "keyword" | "name" | "weight" | "other";
  readonly text: string;
  readonly start: number;
  readonly startsStatement: boolean;
}

/** What the tokens so far leave for the next. */
export interface Context {
  readonly part: "start" | "formula" | "atoms";
  /** How many quantifiers have not reached their colon. */
  readonly openBinders: number;
  /** Between the brackets of `[3]`. */
  readonly inWeight: boolean;
  /** `open` is an operator, which takes its right side from the next line if need be. */
  readonly last: "nothing" | "operand" | "open";
}

export const NEW_STATEMENT: Context = { part: "start", openBinders: 0, inWeight: false, last: "nothing" };

const TOKENS = new RegExp(String.raw`((?:%|#|//).*)|(${NAME})|\d+|\.\.|\?-|\\[a-zA-Z]+|\S`, "gu");
const CLOSING = /^[\d)}\].;⊤⊥$]|^\\(?:top|bot)$/u;
const GOES_ON = new RegExp(String.raw`^\s*(?:[)}\]:,*]|${NEEDS_LEFT_SIDE})`, "u");
const BINDERS_GO_ON = /^\s*(?:where|in)\b/;

const goesOn = (line: string, { last, openBinders }: Context): boolean =>
  last === "open" || GOES_ON.test(line) || (openBinders > 0 && BINDERS_GO_ON.test(line));

const listsAtoms = ({ part, inWeight }: Context): boolean => part === "atoms" && !inWeight;

function keywordAt(word: string, line: string, end: number, context: Context): Keyword | undefined {
  const keyword = KEYWORDS.get(word) ?? OTHER_SPELLINGS.get(word);
  if (!keyword || keyword.place === "anywhere") return keyword;
  if (listsAtoms(context) && word === "in" && /^[^%#]*:/.test(line.slice(end))) return keyword;
  if (listsAtoms(context) || (keyword.place === "infix") !== (context.last === "operand")) return undefined;
  if (keyword.place === "start" && (context.part !== "start" || context.openBinders > 0)) return undefined;
  if (keyword.before) keyword.before.lastIndex = end;
  return keyword.before?.test(line) === false ? undefined : keyword;
}

function after(text: string, isName: boolean, keyword: Keyword | undefined, context: Context): Context {
  if ((text === "." || text === ";") && context.openBinders === 0) return NEW_STATEMENT;
  // Brackets after a binder hold the quantifier's body.
  const endsBinders = text === ":" || text === "." || (context.last === "operand" && (text === "[" || text === "("));
  const repeats = context.openBinders > 0 || (keyword !== undefined && /forall|∀/.test(text));
  const part = keyword?.opens === "atoms" ? "atoms" : context.part === "start" && !repeats ? "formula" : context.part;
  const openBinders = Math.max(0, context.openBinders + Number(keyword?.opens === "binders") - Number(endsBinders));
  if (keyword?.place === "start" || (context.inWeight && text === "]"))
    return { part, openBinders, inWeight: false, last: "nothing" };
  const inWeight = context.inWeight || (text === "[" && context.last === "nothing" && context.part !== "start");
  // In "x not in S", "in" still follows its operand.
  const isOperand = keyword
    ? keyword.isOperand || (text === "not" && context.last === "operand")
    : isName || (CLOSING.test(text) && text !== "..") || (text === "*" && listsAtoms(context));
  return { part, openBinders, inWeight, last: isOperand ? "operand" : "open" };
}

/** The starts count from that of the line. */
export function tokensOfLine(line: string, before: Context): { tokens: Token[]; context: Context } {
  const tokens: Token[] = [];
  let context = before;
  for (const { 0: text, 1: comment, 2: name, index: start } of line.matchAll(TOKENS)) {
    const startsStatement = !comment && tokens.length === 0 && !goesOn(line, context);
    if (startsStatement) context = NEW_STATEMENT;
    const keyword = keywordAt(text, line, start + text.length, context);
    const next = comment ? context : after(text, name !== undefined, keyword, context);
    const sign = context.inWeight || next.inWeight ? "weight" : "other";
    tokens.push({
      kind: comment ? "comment" : keyword ? "keyword" : name ? "name" : sign,
      text,
      start,
      startsStatement,
    });
    context = next;
  }
  return { tokens, context };
}

export function tokensOf(text: string): Token[] {
  const all: Token[] = [];
  let context = NEW_STATEMENT;
  let offset = 0;
  for (const line of text.split("\n")) {
    const read = tokensOfLine(line, context);
    for (const token of read.tokens) all.push({ ...token, start: offset + token.start });
    context = read.context;
    offset += line.length + 1;
  }
  return all;
}

/** A piece of a statement without its comments and line ends. */
export const onOneLine = (text: string): string => text.replace(/(?:%|#|\/\/).*/g, "").replace(/\s+/g, " ");
