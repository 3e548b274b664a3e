// A frame is one position of the stepper. Frames only cut the engine's events into smaller bites.
import type {
  BlockStep,
  CoreStep,
  EmptyCoreStep,
  MethodStep,
  Result,
  SatisfiableStep,
  SolveStep,
  StartStep,
  Step,
  WitnessStep,
} from "circlet";

type FrameOf<Own> = Own extends MethodStep ? { readonly kind: Own["type"]; readonly step: Own } : never;

export type Frame =
  | FrameOf<MethodStep>
  | { readonly kind: "start"; readonly step: StartStep }
  | { readonly kind: "solve"; readonly step: SolveStep }
  /** The solver's own core, where shrinking then made it smaller. */
  | { readonly kind: "found"; readonly step: CoreStep | EmptyCoreStep }
  | { readonly kind: "core" | "relax"; readonly step: CoreStep }
  | { readonly kind: "model"; readonly step: SatisfiableStep }
  | { readonly kind: "witness"; readonly step: WitnessStep }
  /** It has no results if the model has to wait for the bound. */
  | { readonly kind: "report"; readonly results: readonly Result[] }
  /** The results of models that have waited. */
  | { readonly kind: "release"; readonly results: readonly Result[] }
  | { readonly kind: "block"; readonly step: BlockStep }
  | { readonly kind: "end"; readonly step: EmptyCoreStep };

export const isLast = ({ kind }: Frame): boolean => kind === "end" || kind === "exhausted";

/** With its members of earlier levels. */
export const wholeCore = ({ core, costs }: CoreStep): readonly string[] => [...(costs?.given ?? []), ...core];

function framesOf(step: Step, results: readonly Result[]): Frame[] {
  switch (step.type) {
    case "start":
      return [{ kind: "start", step }];
    case "solve":
      return [{ kind: "solve", step }];
    case "core":
      return [
        ...(step.found.length > wholeCore(step).length ? [{ kind: "found", step } as const] : []),
        { kind: "core", step },
        { kind: "relax", step },
      ];
    case "satisfiable":
      return [{ kind: "model", step }];
    case "witness":
      return [{ kind: "witness", step }];
    case "block":
      return [
        { kind: "report", results },
        { kind: "block", step },
      ];
    case "empty-core":
      return [...(step.found.length > 0 ? [{ kind: "found", step } as const] : []), { kind: "end", step }];
    default:
      return [{ kind: step.type, step } as Frame];
  }
}

/** The frames of a run so far. A slice gives its steps before its results, so a report is filled after it is made. */
export class FrameList {
  readonly frames: Frame[] = [];
  #results: Result[] = [];
  /** Between a core and the next model, results are those of models that have waited. */
  #afterCore = false;

  addStep(step: Step): void {
    if (step.type === "satisfiable" || step.type === "core" || step.type === "empty-core") {
      this.#results = [];
      this.#afterCore = step.type !== "satisfiable";
    }
    const beforeRelease = step.type === "witness" && this.frames.at(-1)?.kind === "release";
    this.frames.splice(this.frames.length - Number(beforeRelease), 0, ...framesOf(step, this.#results));
  }

  addResults(results: Iterable<Result>): void {
    if (this.#afterCore && this.#results.length === 0) {
      const beforeQuestion = this.frames.at(-1)?.kind === "solve";
      this.frames.splice(this.frames.length - Number(beforeQuestion), 0, { kind: "release", results: this.#results });
    }
    for (const result of results) this.#results.push(result);
  }
}
