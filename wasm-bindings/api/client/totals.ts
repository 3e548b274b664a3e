// Totals, from the engine's digits and indexes.
import type { Summary } from "../types/problem.ts";
import type { SolveOptions } from "../types/run.ts";
import type { Importance, Total } from "../types/totals.ts";
import { lookUpDecisions } from "./decisions.ts";
import { checkSearchOf, searchTask } from "./search-task.ts";
import type { Session } from "./session.ts";

// With the rest of the process, that stays within 1 GB.
const MOST_BYTES_FOR_TREE = 700 * 2 ** 20;
// Other diagrams are either small or hopeless, and their search needs the memory too.
const MOST_BYTES_OTHERWISE = 100 * 2 ** 20;

interface RawTotal {
  readonly isCounted: boolean;
  readonly sizes: readonly string[];
  readonly soft: readonly { number: number; count: string }[];
  readonly atoms: readonly { atom: number; count: string; isOfFalse: boolean }[];
  readonly probability?: number;
  readonly importances: readonly number[];
}

function topEventOf({ probability: top, importances }: RawTotal, { tree }: Summary): Partial<Total> {
  if (top === undefined || !tree) return {};
  if (importances.length < tree.events.length) return { estimate: top };
  const all = tree.events.map((node, atom): Importance => {
    const { name = "", probability = 0 } = tree.nodes[node] ?? {};
    const birnbaum = importances[atom] as number;
    return { event: name, probability, birnbaum, fussellVesely: top > 0 ? (probability * birnbaum) / top : 0 };
  });
  return { probability: top, importances: all.sort((a, b) => b.fussellVesely - a.fussellVesely) };
}

function countsOf({ sizes, soft, atoms }: RawTotal, summary: Summary): Total {
  const count = sizes.reduce((sum, digits) => sum + BigInt(digits), 0n);
  const positive = <Key>(entries: [Key, bigint][]) => new Map(entries.filter(([, value]) => value > 0n));
  return {
    count,
    sizes: positive(sizes.map((digits, size) => [size, BigInt(digits)])),
    ofSoft: positive(soft.map((entry) => [entry.number, BigInt(entry.count)])),
    ofAtoms: new Map(
      atoms.map((entry) => [
        summary.atoms[entry.atom] as string,
        entry.isOfFalse ? count - BigInt(entry.count) : BigInt(entry.count),
      ]),
    ),
  };
}

export async function findTotal(
  session: Session,
  opened: Summary,
  options: SolveOptions,
  mayList: boolean,
): Promise<Partial<Total>> {
  const {
    limit: _limit,
    group: _group,
    trace: _trace,
    algorithm: _algorithm,
    groupSize: _size,
    ...selecting
  } = options;
  const task = searchTask(selecting);
  checkSearchOf(opened, selecting);
  const summary = await session.withAtoms(opened);
  const raw = await session.answer<RawTotal>({
    type: "total",
    listing: { ...task, decisions: await lookUpDecisions(session, summary, options) },
    mayList,
    memory: session.memoryForDiagram(summary.tree ? MOST_BYTES_FOR_TREE : MOST_BYTES_OTHERWISE),
    hard: task.hard,
  });
  return { ...(raw.isCounted && countsOf(raw, summary)), ...topEventOf(raw, summary) };
}
