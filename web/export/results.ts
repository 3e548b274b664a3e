import {
  braces,
  combinationsOf,
  type Done,
  formatCount,
  foundInWords,
  jsonWithWeights,
  kindOf,
  modelAsJson,
  modelInWords,
  Pricing,
  priceInWords,
  type Result,
  type ResultBatch,
  type Summary,
} from "circlet";
import { drawablePredicates } from "../grids/tables.ts";
import type { LiveRun } from "../runs/live-run.ts";
import { lacksModels, modelOfRepair } from "../runs/repair-model.ts";
import { decidedInWords, reachInWords, runInWords } from "../runs/run-words.ts";
import { sentences } from "../runs/sentences.ts";
import { download, exportName } from "../ui/download.ts";
import { hardInWords, inOrder, softTitle } from "../workspace/members.ts";

// One group can stand for billions.
const MOST_SPELLED_OUT = 1_000_000;
// Each takes a search of its own.
const MOST_WITH_MODEL = 1000;
const LINES_AT_A_TIME = 5000;

interface Ending {
  /** As in the command's last line. */
  readonly done: Pick<Done, "status" | "count" | "sizeLimited"> & {
    readonly completeToWeight: Done["completeToWeight"];
    readonly weightLimited: Done["weightLimited"];
    readonly witnessLimit: Done["witnessLimit"];
    /** Set if only so many of the first repairs have their model. */
    readonly modelLimit: number | undefined;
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
const priceColumns = ({ showsWeight, showsProbability, levelCount }: Pricing): string[] => [
  ...(showsWeight ? ["weight"] : []),
  ...(showsProbability ? ["probability"] : []),
  ...Array.from({ length: levelCount }, (_, level) => `level ${level + 1}`),
];

const isPriced = ({ weight, probability, levels }: Result): boolean => (weight ?? probability ?? levels) !== undefined;

export const RESULT_FORMATS = {
  CSV: {
    extension: "csv",
    type: "text/csv",
    // The byte-order mark tells Excel that this is UTF-8.
    head: (pricing) => `\uFEFF${["type", "size", "set", "atoms", ...priceColumns(pricing), "note"].join(",")}\r\n`,
    line({ size, set, atoms, weight, probability, levels }, summary) {
      const { madeOf } = kindOf(summary);
      const members = madeOf === "names" ? atoms : set.map((number) => softTitle(summary, number));
      const showsAtoms = madeOf === "atoms" || (madeOf === "soft" && atoms.length > 0);
      const price =
        ((weight ?? probability) === undefined ? "" : `${weight ?? probability},`) +
        (levels ? `${levels.join(",")},` : "");
      return `${summary.kind},${size},${madeOf === "atoms" ? "" : braced(members)},${showsAtoms ? braced(atoms) : ""},${price}\r\n`;
    },
    last({ done: { status, witnessLimit, sizeLimited, weightLimited }, words, hard }, summary, pricing) {
      const noPrice = ",".repeat(priceColumns(pricing).length);
      const marks =
        hard.length > 0 ? `hard,,${braced(hard.map(String))},,${noPrice}${quoted(hardInWords(hard, summary))}\r\n` : "";
      return `${marks}${status === "complete" && !witnessLimit && !sizeLimited && !weightLimited ? "complete" : "incomplete"},,,,${noPrice}${quoted(words)}\r\n`;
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

function* spelledOut(batch: ResultBatch): Generator<Result> {
  for (const { choices, atomChoices, ...result } of batch) {
    if (choices) for (const set of combinationsOf(choices)) yield { ...result, set };
    else if (!atomChoices) yield result;
    else {
      const names = atomChoices.flat();
      for (const picks of combinationsOf(atomChoices.map((choice) => choice.map((name) => names.indexOf(name)))))
        yield { ...result, atoms: picks.map((at) => names[at] as string) };
    }
  }
}

/** Pauses now and then, so that the page stays alive. Gives how many it wrote. */
async function writeLines(
  batches: readonly ResultBatch[],
  most: number,
  line: (result: Result, index: number) => string | Promise<string>,
  parts: BlobPart[],
): Promise<number> {
  let count = 0;
  let lines = "";
  for (const batch of batches) {
    for (const result of spelledOut(batch)) {
      if (count === most) break;
      const text = line(result, count);
      lines += typeof text === "string" ? text : await text;
      if (++count % LINES_AT_A_TIME > 0) continue;
      parts.push(new Blob([lines]));
      lines = "";
      await new Promise((resolve) => setTimeout(resolve));
    }
  }
  parts.push(lines);
  return count;
}

/**
 * A run that is still going is exported as far as it has come, and marked as interrupted. Groups are spelled out,
 * and a repair that the page draws has the model that it draws.
 */
export async function exportResults(run: LiveRun, summary: Summary, format: ResultFormat): Promise<void> {
  const { done, progress, listing } = run.state.peek();
  const batches = listing?.batches ?? [];
  const total = batches.reduce((sum, batch) => sum + batch.total, 0);
  const most = Math.max(MOST_SPELLED_OUT, progress.count);
  const hard = inOrder(run.work.hard);
  const ending = done
    ? runInWords(run)
    : `${foundInWords(progress, summary)}. The search was still going; there may be more. ${reachInWords(run)}`.trim();
  const pricing = new Pricing(summary, run.order);
  const name = exportName(`results.${format.extension}`);
  const parts: BlobPart[] = [format.head(pricing)];
  const withModels = lacksModels(run) && drawablePredicates(summary).length > 0;
  const lineOf = (result: Result, index: number) =>
    withModels && index < MOST_WITH_MODEL
      ? modelOfRepair(run, result).then((atoms) => format.line({ ...result, atoms }, summary))
      : format.line(result, summary);
  const count = await writeLines(batches, most, lineOf, parts);
  const modelLimit = withModels && count > MOST_WITH_MODEL ? MOST_WITH_MODEL : undefined;
  const cut = count < total;
  const words = sentences(
    decidedInWords(run, summary),
    cut
      ? `This file is incomplete: it has only the first ${formatCount(count)} of the ${foundInWords(progress, summary)} that were found.`
      : ending,
    modelLimit !== undefined && `Only the first ${formatCount(modelLimit)} repairs have a model of what they keep.`,
  );
  const {
    status = "interrupted",
    sizeLimited = false,
    weightLimited,
    witnessLimit,
  } = cut ? { ...done, status: "limit" as const } : (done ?? {});
  const completeToWeight = cut ? undefined : progress.completeToWeight;
  parts.push(
    format.last(
      {
        done: {
          status,
          count,
          completeToWeight,
          sizeLimited,
          weightLimited,
          witnessLimit,
          modelLimit,
          ...run.decisions,
        },
        words,
        hard,
      },
      summary,
      pricing,
    ),
  );
  download(name, parts, format.type);
}
