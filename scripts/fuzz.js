// npm run fuzz -- [SECONDS [READER…]]: runs each reader's libFuzzer target. Findings go to build/fuzz/.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SEEDS } from "../tests/fuzz/seeds.js";
import { buildWithCmake } from "./build/cmake.js";
import { announce, main, run } from "./setup/shell.js";
import { ensureSystemPackages } from "./setup/system-packages.js";

main(async () => {
  const [seconds = "180", ...chosen] = process.argv.slice(2);
  await ensureSystemPackages(["cmake", "make", "clang", "libclang-rt-dev"]);
  const folder = await buildWithCmake("fuzz");
  for (const [reader, seeds] of Object.entries(SEEDS)) {
    if (chosen.length > 0 && !chosen.includes(reader)) continue;
    const corpus = join(folder, "corpus", reader);
    mkdirSync(corpus, { recursive: true });
    for (const [index, seed] of seeds.entries()) writeFileSync(join(corpus, `seed-${index}`), seed);
    const args = [corpus, `-max_total_time=${seconds}`, "-max_len=2048", "-timeout=20", `-artifact_prefix=${reader}-`];
    await run(join(folder, `fuzz-${reader}`), args, { cwd: folder, quiet: true });
    announce(`${reader}: no finding in ${seconds} s`);
  }
});
