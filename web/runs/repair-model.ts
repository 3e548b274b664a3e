// With one witness each, correction subsets come without their varying atoms. Pictures and exports ask for them here.
import { kindOf, type Model } from "circlet";
import { circlet, inTurn } from "../state/engine.ts";
import { inputOf } from "../workspace/files.ts";
import type { LiveRun } from "./live-run.ts";

export const lacksModels = ({ limits, theory }: LiveRun): boolean =>
  kindOf(theory).isRepair && (limits.witnesses ?? theory.defaultWitnesses) === 1 && theory.roles.includes("vary");

/** The true atoms of a model of what the repair keeps. It is the same one each time. */
export async function modelOfRepair(
  { work }: LiveRun,
  { set, atoms }: Model,
  signal?: AbortSignal,
): Promise<readonly string[]> {
  const model = await inTurn(() =>
    circlet.satisfy(inputOf(work), { drop: set, trueAtoms: atoms, hard: work.hard, signal }),
  );
  if (!model) throw new Error("No model was found for this result.");
  return model;
}
