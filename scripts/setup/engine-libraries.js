// The sources of the libraries in the engine. Debian's binary packages lack them, so this fetches the source packages.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fetchDebianSources } from "./debian-sources.js";
import { announce, inRoot, shared, which } from "./shell.js";

const LIBRARIES = [
  { title: "MiniSat", variable: "MINISAT_SOURCE", name: "minisat2", archive: "minisat/minisat2_2.2.1.orig.tar.gz" },
  { title: "pugixml", variable: "PUGIXML_SOURCE", name: "pugixml", archive: "pugixml/pugixml_1.13.orig.tar.gz" },
];

/** @param {(typeof LIBRARIES)[number]} library */
async function sourceOf({ title, variable, name, archive }) {
  if (process.env[variable]) return process.env[variable];
  const path = inRoot("build", archive);
  if (!existsSync(path) && which("apt-get")) {
    announce(`fetching ${title}`);
    try {
      await fetchDebianSources([name], join(path, ".."));
    } catch {
      announce(`apt has no source package of ${title}; trying its git repository`);
    }
  }
  return existsSync(path) ? path : "";
}

/** By the name of CMake's variable, its value. CMake checks each archive's hash, and uses git if there is none. */
export const librarySources = shared(async () => {
  /** @type {Record<string, string>} */
  const sources = {};
  for (const library of LIBRARIES) sources[library.variable] = await sourceOf(library);
  return sources;
});
