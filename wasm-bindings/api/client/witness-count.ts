import { kindOf } from "../kinds.ts";
import type { ResultBatch } from "../result-batch.ts";
import type { Summary } from "../types/problem.ts";
import type { Done, Progress } from "../types/run.ts";

/** Tells a run's correction subsets from their witnesses, and notices when the limit on witnesses is reached. */
export class WitnessCount {
  readonly #countsSubsets: boolean;
  /** 0 if no witness can be left out. */
  readonly #limit: number;
  #results = 0;
  #further = 0;
  #ofLatest = 0;
  #limited = false;

  constructor({ kind, roles, defaultWitnesses }: Summary, witnesses = defaultWitnesses, grouped = false) {
    const { madeOf, isRepair } = kindOf({ kind });
    // With one witness each, a correction subset shows no varying atom, and so stands for all its witnesses.
    const showsVarying = !grouped && (madeOf === "atoms" || (isRepair && witnesses !== 1)) && roles.includes("vary");
    this.#countsSubsets = showsVarying && isRepair;
    this.#limit = showsVarying ? witnesses : 0;
  }

  add(batch: ResultBatch): void {
    this.#results += batch.length;
    if (this.#limit === 1) this.#limited ||= batch.length > 0;
    if (!this.#countsSubsets && this.#limit <= 1) return;
    for (let at = 0; at < batch.end; at = batch.next(at)) {
      const further = batch.isFurtherWitness(at);
      this.#further += Number(further);
      this.#ofLatest = further ? this.#ofLatest + 1 : 1;
      this.#limited ||= this.#ofLatest === this.#limit;
    }
  }

  get progress(): Pick<Progress, "subsets"> {
    return this.#countsSubsets && this.#further > 0 ? { subsets: this.#results - this.#further } : {};
  }

  get done(): Pick<Done, "witnessLimit"> {
    return this.#limited ? { witnessLimit: this.#limit } : {};
  }
}
