import type { Work } from "../state/work.ts";
import { download } from "./download.ts";

export function exportTheory({ files }: Work): void {
  // Under a text type, some browsers would add ".txt" to the name.
  for (const { name, text } of files) download(name, [text], "application/octet-stream");
}
