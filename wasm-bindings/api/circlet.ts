import { LARGEST_INPUT_WITHOUT_WORKER } from "#platform";
import { atomIndexes, consequencesOf, type RawConsequences, type RawVerdict, verdictOf } from "./client/answers.ts";
import { checkedPlace, rawChangeOf, unlessRefused } from "./client/changes.ts";
import { followClamps, judgeStrategy } from "./client/clamps.ts";
import { clashOf, lookUpDecisions, type NamedDecision } from "./client/decisions.ts";
import type { Suspected } from "./client/diagnosis.ts";
import { EnginePool } from "./client/engine-pool.ts";
import { inputOptionsOf, readSettings } from "./client/read-settings.ts";
import { checkMethodCan, measureTask, softNumbers } from "./client/search-task.ts";
import { type Engines, Session } from "./client/session.ts";
import { SoftIndex } from "./client/soft-index.ts";
import { EngineError } from "./errors.ts";
import type { Grounder } from "./grounding/grounder.ts";
import type { ReadSettings } from "./host/protocol.ts";
import { kindOf } from "./kinds.ts";
import { Run } from "./run.ts";
import { type Theory, theoryOf } from "./theory.ts";
import type { Algorithm, Measurement } from "./types/algorithms.ts";
import type { Suggestion, WireOptions, Wires } from "./types/circuits.ts";
import type { Change, Edited } from "./types/edits.ts";
import type { Consequences, Guess, Verdict } from "./types/explanations.ts";
import type { Effect, Setting } from "./types/networks.ts";
import type { Fix, Input, Span } from "./types/problem.ts";
import type { Clash, ConflictReading, Decisions, Repair, SoftName } from "./types/repairs.ts";
import type { CommonOptions, InputOptions, MeasureOptions, ReadOptions, SolveOptions } from "./types/run.ts";
import type { Count, SatisfiableStep } from "./types/steps.ts";
import type { Total } from "./types/totals.ts";

const LEAST_MEMORY = 2 ** 24;
const MOST_MEMORY = 2 ** 31;

const diagnosis = () => import("./client/diagnosis.ts");

export interface CircletOptions {
  /**
   * Where the engine works. By default that is a worker, except for small inputs in Node. Choose `caller` when
   * you are in a worker already. Reading a file cannot be interrupted there.
   */
  readonly thread?: "auto" | "worker" | "caller" | undefined;
  /** The most memory that one operation may take, in bytes: from 16 MiB to the default, 2 GiB. */
  readonly memoryLimit?: number | undefined;
  /**
   * The folder with `engine.wasm` and `worker.js`, and the other files that docs/api.md lists, as a URL, or in Node
   * a path. By default they are sought where the package has them, which not every bundler keeps.
   */
  readonly assets?: string | { readonly href: string } | undefined;
}

/**
 * The engine. Operations may overlap, and none delays another.
 *
 *     for await (const event of new Circlet().solve("minimize a b\na | b")) {
 *       if (event.type === "results") for (const model of event.batch) console.log(model.atoms);
 *     }
 *
 * Bad input throws an InputError, a bad option a RangeError, and a failure of the engine an EngineError.
 */
export class Circlet {
  readonly #engines: Engines;
  #grounder: Grounder | undefined;

  constructor({ thread = "auto", memoryLimit = MOST_MEMORY, assets }: CircletOptions = {}) {
    if (!(memoryLimit >= LEAST_MEMORY && memoryLimit <= MOST_MEMORY))
      throw new RangeError("memoryLimit must be from 16 MiB to 2 GiB");
    const largest = { auto: LARGEST_INPUT_WITHOUT_WORKER, worker: -1, caller: Number.POSITIVE_INFINITY }[thread];
    if (largest === undefined) throw new RangeError('thread must be "auto", "worker" or "caller"');
    const assetFolder = typeof assets === "object" ? assets.href : assets;
    this.#engines = {
      memoryLimit,
      pool: new EnginePool(memoryLimit, assetFolder),
      fullPool: new EnginePool(memoryLimit, assetFolder, "full"),
      largestInputWithoutWorker: largest,
      grounder: async () => {
        const { Grounder } = await import("./grounding/grounder.ts").catch((cause) => {
          throw new EngineError("load", cause);
        });
        this.#grounder ??= new Grounder(memoryLimit, assetFolder);
        return this.#grounder;
      },
    };
  }

  /** Lists the minimal models, correction subsets, unsatisfiable subsets or strategies, after answering queries. */
  solve(input: Input, options: SolveOptions = {}): Run {
    return new Run(this.#engines, input, options);
  }

  /** The effort that one of the paper's methods needs, in its own order. Limits and figures are all counts. */
  measure(input: Input, algorithm: Algorithm, options: MeasureOptions = {}): Promise<Measurement> {
    return this.#inSession(options, async (session) => {
      const task = measureTask(algorithm, options);
      checkMethodCan(algorithm, undefined, await session.openValid(input));
      return session.answer(task);
    });
  }

  /** Reads without solving. Errors in the text are returned, not thrown. */
  read(input: Input, options: ReadOptions = {}): Promise<Theory> {
    const use = async (session: Session) => {
      const summary = await session.withAtoms(await session.open(input));
      return theoryOf(summary, await session.send({ type: "details" }));
    };
    return this.#inSession(options, use, { keepText: true }, options.largestExpansion);
  }

  /** The theory without its variables, or a program's aspif: text that gives the same results. */
  ground(input: Input, options: InputOptions = {}): Promise<string> {
    const use = async (session: Session) => {
      const { format } = await session.openValid(input);
      if (format !== "theory" && format !== "program")
        throw new RangeError("only a theory or a program can be expanded");
      return (await session.send({ type: "ground" })).text;
    };
    return this.#inSession(options, use, { ground: true });
  }

  /**
   * The input with one change made in its text. What would change more than was asked for is refused, by a
   * RangeError whose message is for the user.
   */
  edit(input: Input, change: Change, options: ReadOptions = {}): Promise<Edited> {
    const use = async (session: Session) => {
      // A renaming is refused wherever `renamable` is, errors in the text included.
      const summary = await (change.type === "rename" ? session.open(input) : session.openValid(input));
      return unlessRefused(await session.send({ type: "edit", change: await rawChangeOf(change, session, summary) }));
    };
    return this.#inSession(options, use, { keepText: true }, options.largestExpansion);
  }

  /** The variable, `let` name, atom or predicate at a place. A RangeError says why nothing there can be renamed. */
  renamable(
    input: Input,
    at: Pick<Span, "line" | "column">,
    options: ReadOptions = {},
  ): Promise<{ readonly span: Span; readonly name: string }> {
    const use = async (session: Session) => {
      await session.open(input);
      return unlessRefused(await session.send({ type: "renamable", at: checkedPlace(at) }));
    };
    return this.#inSession(options, use, { keepText: true }, options.largestExpansion);
  }

  /** Says whether a guess is a minimal model, and why or why not. */
  whyNot(input: Input, guess: Guess, options: CommonOptions = {}): Promise<Verdict> {
    return this.#inSession(options, async (session, hard) => {
      const summary = await session.withAtoms(await session.openValid(input));
      const judge = async (names: Guess["trueAtoms"]) => {
        const trueAtoms = atomIndexes(names, summary);
        const falseAtoms = atomIndexes(guess.falseAtoms, summary);
        const dropped = softNumbers("dropped", guess.dropped);
        return verdictOf(
          await session.answer<RawVerdict>({ type: "why-not", trueAtoms, falseAtoms, dropped, hard }),
          summary,
        );
      };
      return summary.network ? judgeStrategy(session, summary, guess.trueAtoms ?? [], judge) : judge(guess.trueAtoms);
    });
  }

  /** What holds in all results, and what in none. It does not list them. */
  consequences(input: Input, options: CommonOptions = {}): Promise<Consequences> {
    return this.#inSession(options, async (session, hard) => {
      const summary = await session.withAtoms(await session.openValid(input));
      return consequencesOf(await session.answer<RawConsequences>({ type: "consequences", hard }), summary);
    });
  }

  /**
   * How many results `solve` would give with these options, whatever its `limit`. A decision diagram takes turns with a
   * search that lists them, so this may take as long as that. Stop it with a `signal`.
   */
  total(input: Input, options: SolveOptions = {}): Promise<Total> {
    return this.#total(input, options, true) as Promise<Total>;
  }

  /** As much of the total as a diagram alone can say. That is nothing where it does not apply, or grows too large. */
  totalByDiagram(input: Input, options: SolveOptions = {}): Promise<Partial<Total>> {
    return this.#total(input, options, false);
  }

  /** Which of the decisions allow no result, or null if some result agrees with all of them. */
  clash(input: Input, decisions: Decisions, options: CommonOptions = {}): Promise<Clash | null> {
    return this.#inSession(options, async (session, hard) => {
      const summary = await session.withAtoms(await session.openValid(input));
      const named = await lookUpDecisions(session, summary, decisions);
      const blamed = await session.answer<number[] | null>({ type: "clash", decisions: named, hard });
      return blamed && clashOf(blamed.map((index) => named[index] as NamedDecision));
    });
  }

  /** The input without these soft formulas, in its own format. `satisfy` says whether that was enough. */
  repair(input: Input, drop: readonly SoftName[], options: InputOptions = {}): Promise<Repair> {
    const use = async (session: Session) => {
      const summary = await session.openValid(input);
      if (!kindOf(summary).isRepair || summary.circuit)
        throw new RangeError("only a problem with soft formulas can be repaired");
      const index = await SoftIndex.of(session, summary);
      const dropped = index.lookUp(drop, "to drop");
      const isDropped = new Set<number | undefined>(dropped);
      const statements = index.byStatement.flatMap((number, statement) => (isDropped.has(number) ? [statement] : []));
      return { ...(await session.send({ type: "without", statements })), dropped };
    };
    return this.#inSession(options, use, { keepText: true });
  }

  /**
   * The true atoms of a model of all formulas, the soft ones too, or null if there is none. It need not be minimal.
   * For a witness of a result, give its `set` as `drop` and its `atoms` as `trueAtoms`: those formulas need not hold,
   * those atoms are true, and all other minimised, maximised and fixed atoms are false. It takes one SAT call.
   */
  satisfy(
    input: Input,
    options: CommonOptions & Pick<Decisions, "drop"> & Pick<Guess, "trueAtoms"> = {},
  ): Promise<string[] | null> {
    return this.#inSession(options, async (session, hard) => {
      const summary = await session.withAtoms(await session.openValid(input));
      const dropped = options.drop ? (await SoftIndex.of(session, summary)).lookUp(options.drop, "to drop") : [];
      const isHard = new Set(hard);
      const both = dropped.find((number) => isHard.has(number));
      if (both !== undefined) throw new RangeError(`soft formula ${both} is hard, and cannot be dropped`);
      const trueAtoms = options.trueAtoms ? atomIndexes(options.trueAtoms, summary) : null;
      const model = await session.answer<number[] | null>({ type: "satisfy", dropped, trueAtoms, hard });
      return model?.map((atom) => summary.atoms[atom] as string) ?? null;
    });
  }

  /** One small conflict `among` some soft formulas, by default all, and `without` others. Null if they have none. */
  readConflict(
    input: Input,
    options: CommonOptions & Partial<Record<"among" | "without", readonly SoftName[] | undefined>> = {},
  ): Promise<ConflictReading | null> {
    return this.#inSession(options, async (session, hard) => {
      const summary = await session.openValid(input);
      if (summary.network) throw new RangeError("a network has no formulas that could conflict");
      if (!summary.traits.hasConflicts)
        throw new RangeError(`${summary.traits.title} has no soft formulas that could conflict`);
      const index = await SoftIndex.of(session, summary);
      const leftOut = new Set(index.lookUp(options.without ?? [], "to leave out"));
      const among = options.among ? index.lookUp(options.among, "to look among") : [...index.numbers];
      return session.answer({ type: "read-conflict", among: among.filter((number) => !leftOut.has(number)), hard });
    });
  }

  /** The input with no statements but these, such as those of a conflict, in its own format. */
  excerpt(input: Input, statements: readonly number[], options: InputOptions = {}): Promise<string> {
    const use = async (session: Session) => {
      const summary = await session.openValid(input);
      if (!summary.traits.isWritten) throw new RangeError("Circlet does not write this format");
      const { byStatement } = await SoftIndex.of(session, summary);
      const unknown = statements.find((index) => !Object.hasOwn(byStatement, index));
      if (unknown !== undefined) throw new RangeError(`there is no statement ${unknown}`);
      const kept = new Set(statements);
      return (
        await session.send({ type: "without", statements: [...byStatement.keys()].filter((index) => !kept.has(index)) })
      ).text;
    };
    return this.#inSession(options, use, { keepText: true });
  }

  /**
   * The goals that these clamps miss, and how their values reach the goals in one scenario: by default the first
   * with a missed goal.
   */
  effect(input: Input, clamps: readonly string[], options: InputOptions & Partial<Setting> = {}): Promise<Effect> {
    return this.#inSession(options, async (session) =>
      followClamps(session, await session.openValid(input), clamps, options),
    );
  }

  /** The values on a circuit's wires in one observation. */
  wires(input: Input, options: InputOptions & WireOptions = {}): Promise<Wires> {
    return this.#inSession(options, async (session) =>
      (await diagnosis()).followWires(session, await session.openValid(input), options),
    );
  }

  /**
   * The edits of a circuit's table that enter measured values, by wire, into one observation. Those count from 1, and
   * the one after the last is a new row. `null` empties a cell.
   */
  enter(
    input: Input,
    observation: number,
    values: Readonly<Record<string, boolean | null>>,
    options: InputOptions = {},
  ): Promise<Fix["edits"]> {
    const use = async (session: Session) =>
      (await diagnosis()).enterValues(session, await session.openValid(input), observation, values);
    return this.#inSession(options, use, { keepText: true });
  }

  /** Up to ten wires, or varying atoms, whose value would tell these results apart. The best comes first. */
  suggest(input: Input, results: Iterable<Suspected>, options: CommonOptions = {}): Promise<Suggestion[]> {
    const use = async (session: Session, hard: number[]) =>
      (await diagnosis()).suggestProbes(
        session,
        await session.withAtoms(await session.openValid(input)),
        results,
        hard,
      );
    return this.#inSession(options, use, { needsFullEngine: true });
  }

  /** The indexes of a minimal set of hard statements that conflict, or null if there is a model. */
  conflict(input: Input, options: CommonOptions = {}): Promise<number[] | null> {
    return this.#inSession(options, async (session, hard) => {
      await session.openValid(input);
      return session.answer({ type: "conflict", hard });
    });
  }

  /**
   * For each subset of P, whether it is the true part of P in some model where just `trueAtoms` of the fixed atoms
   * hold. Bit i of an index stands for `objective[i]` of a trace's first step. Empty if P has over 10 members.
   */
  lattice(input: Input, trueAtoms: readonly string[], options: CommonOptions = {}): Promise<boolean[]> {
    return this.#inSession(options, async (session, hard) => {
      await session.openValid(input);
      const hasModel = await session.answer<boolean[] | null>({ type: "lattice", trueAtoms, hard });
      if (!hasModel)
        throw new RangeError(`the theory has no atom ${trueAtoms.map((name) => JSON.stringify(name)).join(" or ")}`);
      return hasModel;
    });
  }

  /**
   * A model that also meets these constraints, or null. Their names are those of a trace, and any other is a new
   * atom. With `minimal`, it must be a minimal model of the input as it is without them.
   */
  findModel(
    input: Input,
    counts: readonly Count[],
    options: CommonOptions & { readonly minimal?: boolean | undefined } = {},
  ): Promise<SatisfiableStep | null> {
    return this.#inSession(options, async (session, hard) => {
      await session.openValid(input);
      const constraints = counts.map(({ literals, atLeast = 1 }) => ({
        literals,
        atLeast: softNumbers("atLeast", [atLeast])[0] as number,
      }));
      return session.answer({ type: "model", constraints, minimal: options.minimal ?? false, hard });
    });
  }

  /** Ends all workers now. Idle ones never keep Node from exiting, so this is only for freeing memory early. */
  close(): void {
    this.#engines.pool.close();
    this.#engines.fullPool.close();
    this.#grounder?.close();
  }

  #total(input: Input, options: SolveOptions, mayList: boolean): Promise<Partial<Total>> {
    const use = async (session: Session) =>
      (await import("./client/totals.ts")).findTotal(session, await session.openValid(input), options, mayList);
    return this.#inSession(options, use, { needsFullEngine: true, membersAsSoft: options.conflictSets === true });
  }

  async #inSession<T>(
    options: CommonOptions,
    use: (session: Session, hard: number[]) => Promise<T>,
    extras: Partial<ReadSettings> = {},
    largestExpansion?: number,
  ): Promise<T> {
    const settings = { ...readSettings({ ...inputOptionsOf(options), largestExpansion }), ...extras };
    const session = new Session(this.#engines, options.signal, settings);
    try {
      return await use(session, softNumbers("hard", options.hard));
    } finally {
      session.close();
    }
  }
}
