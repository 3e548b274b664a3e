// Fetches source packages. It works in a folder of its own, with a deb-src twin of the system's sources, and leaves
// the system's apt set-up as it is.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { run } from "./shell.js";

const SYSTEM_PARTS = "/etc/apt/sources.list.d";

/** @param {string[]} packages @param {string} folder where their archives go */
export function fetchDebianSources(packages, folder) {
  const apt = join(folder, "apt");
  for (const part of ["parts", "lists/partial", "cache"]) mkdirSync(join(apt, part), { recursive: true });
  const parts = existsSync(SYSTEM_PARTS) ? readdirSync(SYSTEM_PARTS).map((name) => join(SYSTEM_PARTS, name)) : [];
  for (const path of ["/etc/apt/sources.list", ...parts].filter(
    (path) => /\.(list|sources)$/.test(path) && existsSync(path),
  )) {
    const text = readFileSync(path, "utf8");
    if (!/debian|ubuntu/i.test(text)) continue;
    writeFileSync(
      join(apt, "parts", basename(path)),
      text.replace(/^Types:.*$/gm, "Types: deb-src").replace(/^deb\s/gm, "deb-src "),
    );
  }
  const settings = [
    `Dir::Etc::SourceParts=${apt}/parts`,
    "Dir::Etc::SourceList=/dev/null",
    `Dir::State::Lists=${apt}/lists`,
    `Dir::Cache=${apt}/cache`,
  ].flatMap((setting) => ["-o", setting]);
  try {
    run("apt-get", [...settings, "update"], { quiet: true });
  } catch {
    // A third party's source may have no source packages. The next command shows whether that matters.
  }
  run("apt-get", [...settings, "source", "--download-only", ...packages], { cwd: folder, quiet: true });
  rmSync(apt, { recursive: true });
}
