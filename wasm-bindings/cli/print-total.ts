// --total: how many results there are, in place of their list.
import {
  type Circlet,
  formatCount,
  formatProbability,
  type Input,
  type Kind,
  kindOf,
  type Total,
  topEventInWords,
  totalInWords,
} from "../api/index.ts";
import type { SolveCommand } from "./arguments.ts";
import { inputOptions, readValid, tellWarnings } from "./input-options.ts";
import type { Output } from "./output.ts";
import { printable } from "./terminal.ts";

const MOST_IMPORTANCES = 10;

// JSON.stringify refuses a bigint.
function asJson({ count, sizes, probability, estimate, importances }: Total): string {
  const bySize = Array.from(sizes, ([size, many]) => `"${size}":${many}`);
  const rest = JSON.stringify({ probability, estimate, importances }).slice(1, -1);
  return `{"type":"total","count":${count},"sizes":{${bySize}}${rest && `,${rest}`}}`;
}

function asText(total: Total, kind: Kind, hasWitnesses: boolean): string {
  const importances = (total.importances ?? []).slice(0, MOST_IMPORTANCES);
  return [
    ...Array.from(total.sizes, ([size, count]) => `size ${size}  ${formatCount(count)}`),
    totalInWords(total.count, kind),
    hasWitnesses && kindOf(kind).isRepair && "Each is counted once for each of its witnesses.",
    topEventInWords(total),
    importances.length > 0 && "The events that matter most:",
    ...importances.map(
      ({ event, fussellVesely, birnbaum }) =>
        `  ${printable(event)}  Fussell-Vesely ${formatProbability(fussellVesely)}, Birnbaum ${formatProbability(birnbaum)}`,
    ),
  ]
    .filter(Boolean)
    .join("\n");
}

export async function printTotal(
  circlet: Circlet,
  input: Input,
  command: SolveCommand,
  output: Output,
  signal: AbortSignal,
): Promise<void> {
  const { timeLimit: _, ...options } = command.options;
  const theory = await readValid(circlet, input, inputOptions(command, signal));
  tellWarnings(theory);
  const total = await circlet.total(input, { ...options, signal });
  const ofConflicts = options.conflictSets || theory.circuit ? "conflict-set" : "mus";
  const kind: Kind = options.mus || options.conflictSets ? { kind: ofConflicts } : theory;
  await output.write(`${command.json ? asJson(total) : asText(total, kind, (options.witnesses ?? 1) !== 1)}\n`);
}
