import type { CircuitOutline, ResultBatch } from "circlet";
import { memoised } from "../workspace/memoised.ts";

/** By the number of a gate. */
const countsIn = memoised((batch: ResultBatch) => {
  const counts = new Map<number, number>();
  for (let at = 0; at < batch.end; at = batch.next(at)) {
    const count = batch.countAt(at);
    for (const standIn of batch.words.subarray(batch.setStart(at), batch.atomsStart(at))) {
      const twins = batch.twins.choicesFor(standIn);
      for (const gate of twins) counts.set(gate, (counts.get(gate) ?? 0) + count / twins.length);
    }
  }
  return counts;
});

/** By wire: in how many diagnoses its gate is, as a share of the most that any is in. The most suspect come first. */
export function sharesOf(batches: readonly ResultBatch[], { gates }: CircuitOutline): Map<number, number> {
  const counts = new Map<number, number>();
  for (const batch of batches)
    for (const [gate, count] of countsIn(batch)) counts.set(gate, (counts.get(gate) ?? 0) + count);
  const ranked = [...counts].sort((a, b) => b[1] - a[1]);
  return new Map(ranked.map(([gate, count]) => [gates[gate - 1] as number, count / (ranked[0]?.[1] ?? 1)]));
}
