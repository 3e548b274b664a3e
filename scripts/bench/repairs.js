// What the steps of a repair take, through the API: decisions, a conflict's reading, and the repaired file.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { figure, row, table } from "./measure.js";

/** @template T @param {() => Promise<T>} action @returns {Promise<[T, number]>} */
async function withSeconds(action) {
  const start = performance.now();
  const result = await action();
  return [result, (performance.now() - start) / 1000];
}

/** @param {string[]} paths @param {number} timeLimit */
export async function repairCosts(paths, timeLimit) {
  const circlet = new (await import("circlet")).Circlet();
  table("Instance", "All", "Keep one", "Drop one", "Read a conflict, s", "Repair and check, s");
  for (const path of paths) {
    const input = { name: basename(path), data: readFileSync(path) };
    /** @param {import("circlet").Decisions} decisions */
    const listed = async (decisions) => {
      const {
        count,
        total = count,
        seconds,
        status,
      } = await circlet.solve(input, { group: true, timeLimit, ...decisions }).collect();
      return `${total.toLocaleString("en")}${status === "complete" ? ` in ${figure(seconds)} s` : ", not all"}`;
    };
    const { results } = await circlet.solve(input, { group: true, limit: 30 }).collect();
    const set = results.at(-1)?.set ?? [];
    const one = set.slice(0, 1);
    const [, reading] = await withSeconds(() => circlet.readConflict(input));
    const [model, repairing] = await withSeconds(async () =>
      circlet.satisfy({ ...input, data: (await circlet.repair(input, set)).text }),
    );
    if (!model) throw new Error(`${path} is not repaired`);
    row(basename(path), await listed({}), await listed({ keep: one }), await listed({ drop: one }), reading, repairing);
  }
}
