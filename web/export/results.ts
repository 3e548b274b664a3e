import { braces, countInWords, type Done, modelAsJson, modelInWords, type Result, type Summary } from "circlet";
import type { LiveRun } from "../runs/live-run.ts";
import { runInWords } from "../runs/run-words.ts";
import { hardInWords, inOrder, softTitle } from "../state/members.ts";
import { download, exportName } from "../ui/download.ts";

interface Ending {
  readonly status: Done["status"];
  readonly count: number;
  readonly sizeLimited: boolean;
  readonly words: string;
  readonly hard: readonly number[];
}

interface ResultFormat {
  readonly extension: string;
  readonly type: string;
  readonly head: string;
  line(result: Result, summary: Summary): string;
  /** Says which clauses were made hard, and then whether the list is complete. */
  last(ending: Ending, summary: Summary): string;
}

const quoted = (cell: string) => `"${cell.replaceAll('"', '""')}"`;
// A cell that begins with a brace is never taken for a formula, a number or a date, whatever the names in it are.
const braced = (names: readonly string[]) => quoted(braces(names));

export const RESULT_FORMATS = {
  CSV: {
    extension: "csv",
    type: "text/csv",
    // The byte-order mark tells Excel that this is UTF-8.
    head: "\uFEFFtype,size,set,atoms,note\r\n",
    line({ size, set, atoms }, summary) {
      const members = summary.kind === "strategy" ? atoms : set.map((number) => softTitle(summary, number));
      const showsAtoms = summary.kind === "model" || (summary.kind !== "strategy" && atoms.length > 0);
      return `${summary.kind},${size},${summary.kind === "model" ? "" : braced(members)},${showsAtoms ? braced(atoms) : ""},\r\n`;
    },
    last({ status, words, hard }, summary) {
      const marks =
        hard.length > 0 ? `hard,,${braced(hard.map(String))},,${quoted(hardInWords(hard, summary))}\r\n` : "";
      return `${marks}${status === "complete" ? "complete" : "incomplete"},,,,${quoted(words)}\r\n`;
    },
  },
  "JSON Lines": {
    extension: "jsonl",
    type: "application/jsonl",
    head: "",
    line: (result, summary) => `${JSON.stringify(modelAsJson(result, summary))}\n`,
    last: ({ status, count, sizeLimited, hard }) =>
      `${JSON.stringify({ type: "done", status, count, sizeLimited, ...(hard.length > 0 && { hard }) })}\n`,
  },
  text: {
    extension: "txt",
    type: "text/plain",
    head: "",
    line: (result, summary) => `size ${result.size}  ${modelInWords(result, summary)}\n`,
    last: ({ words, hard }, summary) => `${hardInWords(hard, summary)}\n${words}\n`.trimStart(),
  },
} as const satisfies Record<string, ResultFormat>;

/** A run that is still going is exported as far as it has come, and marked as interrupted. */
export async function exportResults(run: LiveRun, summary: Summary, format: ResultFormat): Promise<void> {
  const { done } = run.state.peek();
  const { count } = run.store;
  const hard = inOrder(run.work.hard);
  const words = done
    ? runInWords(run)
    : `${countInWords(count, summary.kind)}. The search was still going; there may be more.`;
  const name = exportName(`results.${format.extension}`);
  const parts: BlobPart[] = [format.head];
  for (const batch of [...run.store.batches]) {
    parts.push(new Blob([Array.from(batch, (result) => format.line(result, summary)).join("")]));
    if (batch.length > 100) await new Promise((resolve) => setTimeout(resolve));
  }
  parts.push(
    format.last(
      { status: done?.status ?? "interrupted", count, sizeLimited: done?.sizeLimited ?? false, words, hard },
      summary,
    ),
  );
  download(name, parts, format.type);
}
