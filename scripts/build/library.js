// The API and the command, bundled: the package has no dependencies, and the command has few files to read.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "rolldown";
import { inRoot, runTool } from "../setup/shell.js";
import { commandEntry } from "./command-entry.js";
import { withoutNames } from "./wasm-names.js";

/**
 * @param {"node" | "browser"} platform
 * @param {string} source
 * @param {string} name
 */
function bundle(platform, source, name) {
  const extension = name.endsWith(".cjs") ? "cjs" : "js";
  return build({
    cwd: inRoot(),
    input: inRoot("wasm-bindings", source),
    platform,
    // Also for Node: only from an ES module can the unused parts of a library be left out.
    resolve: { mainFields: ["module", "main"] },
    logLevel: "silent",
    output: {
      dir: inRoot("dist", platform),
      format: extension === "cjs" ? "cjs" : "es",
      entryFileNames: name,
      // Bundlers copy the workers as they are.
      minify: platform === "browser" && name !== "index.js",
      chunkFileNames: `[name]-[hash].${extension}`,
    },
  });
}

export async function buildLibrary() {
  for (const folder of ["node", "browser", "types"]) rmSync(inRoot("dist", folder), { recursive: true, force: true });
  for (const platform of /** @type {const} */ (["node", "browser"])) {
    await bundle(platform, "api/index.ts", "index.js");
    await bundle(platform, "api/host/worker.ts", "worker.js");
    await bundle(platform, "api/host/full-worker.ts", "full-worker.js");
    await bundle(platform, "api/grounding/worker.ts", "grounder.js");
  }
  await bundle("node", "cli/main.ts", "command.cjs");
  writeFileSync(inRoot("dist/node/cli.cjs"), commandEntry("command.cjs"), { mode: 0o755 });
  for (const name of ["engine.wasm", "full-engine.wasm"])
    writeFileSync(inRoot("dist", name), withoutNames(readFileSync(inRoot("build/wasm", name))));
  copyFileSync(inRoot("node_modules/clingo-wasm/dist/clingo.wasm"), inRoot("dist/clingo.wasm"));
  await runTool("tsc", ["--project", "wasm-bindings/tsconfig.json"]);
}
