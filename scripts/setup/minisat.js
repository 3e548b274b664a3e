// Debian's binary package of MiniSat lacks Solver.cc, so this fetches the source package. It works in a folder of
// its own, with a deb-src twin of the system's sources, and leaves the system's apt set-up as it is.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { announce, inRoot, run, which } from "./shell.js";

const FOLDER = inRoot("build/minisat");
const ARCHIVE = join(FOLDER, "minisat2_2.2.1.orig.tar.gz");
const SYSTEM_PARTS = "/etc/apt/sources.list.d";

function fetchWithApt() {
  const apt = join(FOLDER, "apt");
  for (const folder of ["parts", "lists/partial", "cache"]) mkdirSync(join(apt, folder), { recursive: true });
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
  run("apt-get", [...settings, "source", "--download-only", "minisat2"], { cwd: FOLDER, quiet: true });
  rmSync(apt, { recursive: true });
}

/** The value for CMake's MINISAT_SOURCE. CMake checks the archive's hash, and uses git if there is none. */
export function minisatSource() {
  if (process.env.MINISAT_SOURCE) return process.env.MINISAT_SOURCE;
  if (!existsSync(ARCHIVE) && which("apt-get")) {
    announce("fetching MiniSat");
    try {
      fetchWithApt();
    } catch {
      announce("apt has no source package of MiniSat; trying its git repository");
    }
  }
  return existsSync(ARCHIVE) ? ARCHIVE : "";
}
