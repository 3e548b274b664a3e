// JSON that people have written by hand. Browsers differ in whether they say where it is wrong.
import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";
import { Offsets } from "../workspace/offsets.ts";

const LARGEST_FILE = 1_000_000;

const FAULTS: Readonly<Record<string, string>> = {
  CommaExpected: "a comma is missing before this",
  ColonExpected: "a colon is missing before this",
  CloseBraceExpected: "a } is missing",
  CloseBracketExpected: "a ] is missing",
  InvalidCommentToken: "JSON has no comments",
  InvalidEscapeCharacter: "a backslash in a text must be doubled",
  UnexpectedEndOfString: "this text lacks its closing quote",
  InvalidSymbol: "texts and keys need straight double quotes",
  PropertyNameExpected: "a key in double quotes is missing",
  ValueExpected: "a value is missing",
};

function faultIn(text: string): string {
  const errors: ParseError[] = [];
  parse(text, errors, { disallowComments: true });
  const { error, offset } = errors[0] ?? { error: undefined, offset: 0 };
  const before = text.slice(0, offset).trimEnd();
  const trails = before.endsWith(",") && /[\]}]/.test(text.charAt(offset));
  const { line, column } = new Offsets(text).placeOf(trails ? before.length - 1 : offset);
  const words = trails ? "no comma may follow the last entry" : error && FAULTS[printParseErrorCode(error)];
  return `line ${line}, column ${column}: ${words ?? "this cannot stand here"}.`;
}

/** Throws an error that names the file and the place. */
export async function readJson(file: File): Promise<unknown> {
  if (file.size > LARGEST_FILE)
    throw new Error(`${file.name} is too large for a lesson or for answers, and Circlet reads no other JSON.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0] ?? 0];
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n");
  try {
    return JSON.parse(text);
  } catch {
    throw new Error(`${file.name} is not valid JSON, at ${faultIn(text)}`);
  }
}
