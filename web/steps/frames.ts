// A frame is one position of the stepper. Frames only cut the engine's events into smaller bites.
import type {
  BlockStep,
  CoreStep,
  EmptyCoreStep,
  Result,
  SatisfiableStep,
  SolveStep,
  StartStep,
  Step,
  WitnessStep,
} from "circlet";

export type Frame =
  | { readonly kind: "start"; readonly step: StartStep }
  | { readonly kind: "solve"; readonly step: SolveStep }
  /** The solver's own core, where shrinking then made it smaller. */
  | { readonly kind: "found"; readonly step: CoreStep | EmptyCoreStep }
  | { readonly kind: "core" | "relax"; readonly step: CoreStep }
  | { readonly kind: "model"; readonly step: SatisfiableStep }
  | { readonly kind: "witness"; readonly step: WitnessStep }
  | { readonly kind: "report"; readonly results: readonly Result[] }
  | { readonly kind: "block"; readonly step: BlockStep }
  | { readonly kind: "end"; readonly step: EmptyCoreStep };

/** `results` are those that came since the last model. */
export function framesOf(step: Step, results: readonly Result[]): Frame[] {
  switch (step.type) {
    case "start":
      return [{ kind: "start", step }];
    case "solve":
      return [{ kind: "solve", step }];
    case "core":
      return [
        ...(step.found.length > step.core.length ? [{ kind: "found", step } as const] : []),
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
  }
}
