// Fetches source packages. It works in a folder of its own, with a deb-src twin of the system's sources, and leaves
// the system's apt set-up as it is.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { inRoot, run, shared } from "./shell.js";

const SYSTEM_PARTS = "/etc/apt/sources.list.d";

/** Fetches the lists of source packages, and gives the settings under which apt finds them. */
const sourceLists = shared(async () => {
  const apt = inRoot("build/apt");
  process.on("exit", () => rmSync(apt, { recursive: true, force: true }));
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
    await run("apt-get", [...settings, "update"], { quiet: true });
  } catch {
    // A third party's source may have no source packages. The next command shows whether that matters.
  }
  return settings;
});

/** @param {string[]} packages @param {string} folder where their archives go */
export async function fetchDebianSources(packages, folder) {
  mkdirSync(folder, { recursive: true });
  await run("apt-get", [...(await sourceLists()), "source", "--download-only", ...packages], {
    cwd: folder,
    quiet: true,
  });
}
