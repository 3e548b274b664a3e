import type { QueryAnswer, Run } from "circlet";

export interface OpenQuery {
  readonly index: number;
  readonly seconds: number;
}

type Change = { readonly queries: readonly QueryAnswer[] } | { readonly openQuery: OpenQuery };

/** Follows a run through its queries, and leaves it before its results. The `known` answers are not given again. */
export async function* answersOf(run: Run, known: readonly QueryAnswer[]): AsyncGenerator<Change> {
  let queries = known;
  let answered = 0;
  let total = 0;
  for await (const event of run) {
    if (event.type === "start") total = event.summary.queries.length;
    if (event.type === "progress") yield { openQuery: { index: queries.length, seconds: event.seconds } };
    if (event.type !== "query" || ++answered <= queries.length) continue;
    queries = [...queries, event];
    yield { queries };
    if (answered === total) return;
  }
}
