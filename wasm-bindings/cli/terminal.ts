// Standard error: messages, and a line of progress where someone is watching.
import { fstatSync, writeSync } from "node:fs";

const CLEAR_LINE = "\r\x1b[K";
let progressShown = false;

function write(text: string): void {
  try {
    writeSync(2, text);
  } catch {
    // There is nowhere left to report this.
  }
}

/** Names come from the user's file, and must not steer the terminal. */
export const printable = (text: string): string =>
  text.replace(
    /[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`,
  );

export function isTerminal(descriptor: number): boolean {
  return fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule("node:tty").isatty(descriptor);
}

export function clearProgress(): void {
  if (progressShown) write(CLEAR_LINE);
  progressShown = false;
}

export function showProgress(text: string): void {
  write(CLEAR_LINE + text.slice(0, (process.stderr.columns || 80) - 1));
  progressShown = true;
}

export function tell(message: string): void {
  clearProgress();
  write(`${message.split("\n").map(printable).join("\n")}\n`);
}
