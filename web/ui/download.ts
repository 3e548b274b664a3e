import { workspace } from "../state/work.ts";

const KEEP_URL_MS = 60_000;

export function download(name: string, parts: BlobPart[], type = "text/plain"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(parts, { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}

/** "a-repaired.cnf" for the word "repaired". */
export function saveVariant(word: string, text: string): void {
  const name = workspace.peek().name.replace(/(\.[^.]*)?$/, `-${word}$1`);
  // Under a text type, some browsers would add ".txt" to the name.
  download(name, [text], "application/octet-stream");
}

/** "t1-results.csv" for the ending "results.csv". */
export const exportName = (ending: string): string => `${workspace.peek().name.replace(/\.[^.]*$/, "")}-${ending}`;

export const fileNameOf = (title: string): string =>
  title
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-")
    .slice(0, 100) ?? "untitled";

export const downloadJson = (title: string, content: object): void =>
  download(`${fileNameOf(title)}.json`, [`${JSON.stringify(content, null, 2)}\n`], "application/json");
