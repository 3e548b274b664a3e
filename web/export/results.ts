import {
  braces,
  countInWords,
  type Done,
  jsonWithWeights,
  modelAsJson,
  modelInWords,
  Pricing,
  priceInWords,
  type Result,
  type Summary,
} from "circlet";
import type { LiveRun } from "../runs/live-run.ts";
import { reachInWords, runInWords } from "../runs/run-words.ts";
import { hardInWords, inOrder, softTitle } from "../state/members.ts";
import { download, exportName } from "../ui/download.ts";

interface Ending {
  /** As in the command's last line. */
  readonly done: Pick<Done, "status" | "count" | "sizeLimited"> & {
    readonly completeToWeight: Done["completeToWeight"];
    readonly weightLimited: Done["weightLimited"];
  };
  readonly words: string;
  readonly hard: readonly number[];
}

interface ResultFormat {
  readonly extension: string;
  readonly type: string;
  head(pricing: Pricing): string;
  line(result: Result, summary: Summary): string;
  /** Says which clauses were made hard, and then whether the list is complete. */
  last(ending: Ending, summary: Summary, pricing: Pricing): string;
}

const quoted = (cell: string) => `"${cell.replaceAll('"', '""')}"`;
// A cell that begins with a brace is never taken for a formula, a number or a date, whatever the names in it are.
const braced = (names: readonly string[]) => quoted(braces(names));

/** Each level has a column of its own, so that a spreadsheet can sort by it. */
const priceColumns = ({ showsWeight, levelCount }: Pricing): string[] => [
  ...(showsWeight ? ["weight"] : []),
  ...Array.from({ length: levelCount }, (_, level) => `level ${level + 1}`),
];

const isPriced = ({ weight, levels }: Result): boolean => weight !== undefined || levels !== undefined;

export const RESULT_FORMATS = {
  CSV: {
    extension: "csv",
    type: "text/csv",
    // The byte-order mark tells Excel that this is UTF-8.
    head: (pricing) => `\uFEFF${["type", "size", "set", "atoms", ...priceColumns(pricing), "note"].join(",")}\r\n`,
    line({ size, set, atoms, weight, levels }, summary) {
      const members = summary.kind === "strategy" ? atoms : set.map((number) => softTitle(summary, number));
      const showsAtoms = summary.kind === "model" || (summary.kind !== "strategy" && atoms.length > 0);
      const price = (weight ? `${weight},` : "") + (levels ? `${levels.join(",")},` : "");
      return `${summary.kind},${size},${summary.kind === "model" ? "" : braced(members)},${showsAtoms ? braced(atoms) : ""},${price}\r\n`;
    },
    last({ done: { status }, words, hard }, summary, pricing) {
      const noPrice = ",".repeat(priceColumns(pricing).length);
      const marks =
        hard.length > 0 ? `hard,,${braced(hard.map(String))},,${noPrice}${quoted(hardInWords(hard, summary))}\r\n` : "";
      return `${marks}${status === "complete" ? "complete" : "incomplete"},,,,${noPrice}${quoted(words)}\r\n`;
    },
  },
  "JSON Lines": {
    extension: "jsonl",
    type: "application/jsonl",
    head: () => "",
    line: (result, summary) =>
      `${(isPriced(result) ? jsonWithWeights : JSON.stringify)(modelAsJson(result, summary))}\n`,
    last: ({ done, hard }) => `${jsonWithWeights({ type: "done", ...done, ...(hard.length > 0 && { hard }) })}\n`,
  },
  text: {
    extension: "txt",
    type: "text/plain",
    head: () => "",
    line: (result, summary) =>
      `size ${result.size}  ${modelInWords(result, summary)}${isPriced(result) ? `  ${priceInWords(result)}` : ""}\n`,
    last: ({ words, hard }, summary) => `${hardInWords(hard, summary)}\n${words}\n`.trimStart(),
  },
} as const satisfies Record<string, ResultFormat>;

/** A run that is still going is exported as far as it has come, and marked as interrupted. */
export async function exportResults(run: LiveRun, summary: Summary, format: ResultFormat): Promise<void> {
  const { done, progress } = run.state.peek();
  const { count } = run.store;
  const hard = inOrder(run.work.hard);
  const words = done
    ? runInWords(run)
    : `${countInWords(count, summary.kind)}. The search was still going; there may be more. ${reachInWords(run)}`.trim();
  const pricing = new Pricing(summary, run.order);
  const name = exportName(`results.${format.extension}`);
  const parts: BlobPart[] = [format.head(pricing)];
  for (const batch of [...run.store.batches]) {
    parts.push(new Blob([Array.from(batch, (result) => format.line(result, summary)).join("")]));
    if (batch.length > 100) await new Promise((resolve) => setTimeout(resolve));
  }
  const { status = "interrupted", sizeLimited = false, weightLimited } = done ?? {};
  const { completeToWeight } = progress;
  parts.push(
    format.last(
      { done: { status, count, completeToWeight, sizeLimited, weightLimited }, words, hard },
      summary,
      pricing,
    ),
  );
  download(name, parts, format.type);
}
