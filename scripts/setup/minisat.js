// Debian's binary package of MiniSat lacks Solver.cc, so this fetches the source package.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fetchDebianSources } from "./debian-sources.js";
import { announce, inRoot, shared, which } from "./shell.js";

const FOLDER = inRoot("build/minisat");
const ARCHIVE = join(FOLDER, "minisat2_2.2.1.orig.tar.gz");

/** The value for CMake's MINISAT_SOURCE. CMake checks the archive's hash, and uses git if there is none. */
export const minisatSource = shared(async () => {
  if (process.env.MINISAT_SOURCE) return process.env.MINISAT_SOURCE;
  if (!existsSync(ARCHIVE) && which("apt-get")) {
    announce("fetching MiniSat");
    try {
      await fetchDebianSources(["minisat2"], FOLDER);
    } catch {
      announce("apt has no source package of MiniSat; trying its git repository");
    }
  }
  return existsSync(ARCHIVE) ? ARCHIVE : "";
});
