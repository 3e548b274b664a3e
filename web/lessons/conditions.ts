// What a task asks of all models, minimal or not. The results alone cannot show that a line is too weak or too strong.
import type { Model, Theory } from "circlet";
import { circlet } from "../state/engine.ts";
import type { EditTask } from "./format.ts";
import { outcomeOf } from "./outcome.ts";
import { modelSpelledOut } from "./reasons.ts";

/** Any model with the formula has a minimal one below it, once the formula is a line of the theory. */
export async function modelWith(formula: string, text: string): Promise<{ model: Model; theory: Theory } | undefined> {
  const extended = `${text}\n${formula}`;
  const theory = await circlet.read(extended);
  const error = theory.diagnostics.find(({ severity }) => severity === "error");
  if (error) throw new Error(`This task cannot be checked. A formula of its goal has an error: ${error.message}`);
  const [model] = (await outcomeOf(extended, 1)).results;
  return model && { model, theory };
}

export async function missedCondition(
  { inEveryModel = [], inSomeModel = [] }: EditTask,
  text: string,
): Promise<string | undefined> {
  for (const { formula, why } of inEveryModel) {
    const found = await modelWith(`~(${formula})`, text);
    if (found) return `${modelSpelledOut(found.model, found.theory)} is still a model. ${why}`;
  }
  for (const { formula, why } of inSomeModel)
    if (!(await modelWith(`(${formula})`, text))) return `No model is left in which “${formula}” holds. ${why}`;
  return undefined;
}
