// clang-tidy spends most of its time in the standard library's headers. So the sources of each part are included
// in one file, and those headers are read once for them all.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { configure } from "../build/cmake.js";
import { inRoot } from "../setup/shell.js";

/** @param {string} part @param {string} native the native build folder */
function flagsFor(part, native) {
  if (part === "wasm-bindings/embind") {
    const flags = execFileSync("em++", ["--cflags"], { encoding: "utf8" }).trim().split(/\s+/);
    return [...flags, "-fwasm-exceptions", "-Wno-deprecated-experimental-coroutine"];
  }
  const minisat = [
    join(native, "minisat-shadow"),
    process.env.MINISAT_SOURCE ?? "",
    join(native, "_deps/minisat-src"),
  ].filter(Boolean);
  return [...minisat.flatMap((folder) => ["-isystem", folder]), '-DREADER="any"'];
}

/**
 * The arguments for each run of clang-tidy.
 * @param {string[]} sources
 */
export function tidyJobs(sources) {
  const native = configure("native");
  mkdirSync(inRoot("build/tidy"), { recursive: true });
  /** @param {string} source */
  const partOf = (source) => source.split("/").slice(0, 2).join("/");
  return [...new Set(sources.map(partOf))].reverse().map((part) => {
    const unit = inRoot("build/tidy", `${part.replace("/", "-")}.cpp`);
    const includes = sources
      .filter((source) => partOf(source) === part)
      .map((source) => `#include "${inRoot(source)}"  // NOLINT\n`);
    writeFileSync(unit, includes.join(""));
    return [
      "--quiet",
      `--config-file=${inRoot(".clang-tidy")}`,
      unit,
      "--",
      "-std=c++20",
      `-I${inRoot("engine")}`,
      ...flagsFor(part, native),
    ];
  });
}
