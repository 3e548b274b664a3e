import { setTimeout as sleep } from "node:timers/promises";

export const PATIENCE_MS = Number(process.env.CIRCLET_PATIENCE_MS ?? 30_000);

/** Retries an assertion until it holds. */
export async function eventually(check) {
  const start = Date.now();
  // Each try takes the page's time too, so they come less often as the wait grows.
  for (; ; await sleep(Math.min(200, 25 + (Date.now() - start) / 4))) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > start + PATIENCE_MS) throw error;
    }
  }
}
