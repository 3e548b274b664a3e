// The C++ sources, for the tools that read them without CMake.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inRoot } from "../setup/shell.js";

export const EMBIND = "wasm-bindings/embind";

/** @param {string[]} folders */
export const cppFilesIn = (folders) =>
  folders.flatMap((folder) =>
    readdirSync(inRoot(folder), { recursive: true, encoding: "utf8" })
      .filter((name) => /\.(cpp|h)$/.test(name))
      .map((name) => join(folder, name)),
  );

/**
 * A tool spends most of its time in the standard library's headers. So the sources of each part are included in one
 * file, and those headers are read once for them all.
 * @param {string[]} files
 * @param {string} folder where the units are written
 */
export function writeUnits(files, folder) {
  mkdirSync(folder, { recursive: true });
  const sources = files.filter((file) => file.endsWith(".cpp"));
  /** @param {string} source */
  const partOf = (source) => {
    const [top, folder] = source.split("/");
    if (top !== "engine") return `${top}/${folder}`;
    return folder === "language" || folder === "formats" ? "engine/text" : "engine/solving";
  };
  return [...new Set(sources.map(partOf))].reverse().map((part) => {
    const unit = join(folder, `${part.replace("/", "-")}.cpp`);
    const includes = sources
      .filter((source) => partOf(source) === part)
      .map((source) => `#include "${inRoot(source)}"  // NOLINT\n`);
    writeFileSync(unit, includes.join(""));
    return { part, unit };
  });
}

/** @param {string} build a configured build folder */
export function minisatFolder(build) {
  const given = process.env.MINISAT_SOURCE;
  return given && statSync(given).isDirectory() ? given : join(build, "_deps/minisat-src");
}

/** @param {string} build a configured build folder */
export const libraryIncludes = (build) =>
  [join(build, "minisat-shadow"), minisatFolder(build), join(build, "_deps/pugixml-src/src")].flatMap((folder) => [
    "-isystem",
    folder,
  ]);

export const emscriptenFlags = () => execFileSync("em++", ["--cflags"], { encoding: "utf8" }).trim().split(/\s+/);
