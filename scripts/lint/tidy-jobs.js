import { configure } from "../build/cmake.js";
import { EMBIND, emscriptenFlags, libraryIncludes, writeUnits } from "../build/cpp-sources.js";
import { inRoot } from "../setup/shell.js";

/** @param {string} part @param {string} native the native build folder */
function flagsFor(part, native) {
  if (part === EMBIND) return [...emscriptenFlags(), "-fwasm-exceptions", "-Wno-deprecated-experimental-coroutine"];
  return [...libraryIncludes(native), '-DREADER="any"'];
}

/**
 * The arguments for each run of clang-tidy.
 * @param {string[]} files
 */
export async function tidyJobs(files) {
  const native = await configure("native");
  return writeUnits(files, inRoot("build/tidy")).map(({ part, unit }) => [
    "--quiet",
    `--config-file=${inRoot(".clang-tidy")}`,
    unit,
    "--",
    "-std=c++20",
    `-I${inRoot("engine")}`,
    ...flagsFor(part, native),
  ]);
}
