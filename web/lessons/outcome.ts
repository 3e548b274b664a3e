// What a theory gives, as far as a task's goal can speak of it.

import type { Model, QueryAnswer, SolveOptions, Theory } from "circlet";
import { queryFormula } from "../editor/places.ts";
import { circlet } from "../state/engine.ts";
import { SECONDS_TO_CHECK, TOO_HARD } from "./checking.ts";

export interface Outcome {
  readonly answers: readonly QueryAnswer[];
  readonly results: readonly Model[];
  readonly complete: boolean;
}

/** Throws if time runs out. */
export async function outcomeOf(text: string, limit: number, options: SolveOptions = {}): Promise<Outcome> {
  const answers: QueryAnswer[] = [];
  const results: Model[] = [];
  let complete = false;
  for await (const event of circlet.solve(text, { ...options, limit, timeLimit: SECONDS_TO_CHECK })) {
    if (event.type === "query") answers.push(event);
    if (event.type === "results") results.push(...event.batch);
    if (event.type !== "done") continue;
    complete = event.status === "complete";
    if (!complete && event.status !== "limit") throw new Error(TOO_HARD);
  }
  return { answers, results, complete };
}

export const queryText = ({ span, instance }: QueryAnswer, theory: Theory): string =>
  queryFormula(theory, span, instance);
