import { join } from "node:path";
import { buildWithCmake } from "../build/cmake.js";
import { announce, runAll } from "../setup/shell.js";

// More than there are cores, because a few tests take most of the time.
const SHARDS = 8;

/** @param {"native" | "sanitize"} build */
export async function testEngine(build) {
  const command = [join(await buildWithCmake(build, { background: true }), "engine-tests"), "--gtest_brief=1"];
  const shards = Array.from({ length: SHARDS }, (_, index) => [
    `GTEST_TOTAL_SHARDS=${SHARDS}`,
    `GTEST_SHARD_INDEX=${index}`,
    ...command,
  ]);
  await runAll("env", shards, { background: true });
  announce(`the engine's tests pass (${build})`);
}
