// The sources of liblzma and libbz2, at pinned versions. They are never kept in this repository.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fetchDebianSources } from "./debian-sources.js";
import { announce, inRoot, shared, which } from "./shell.js";

/** Debian's archives are the authors' own, under other names. */
export const DECODER_ARCHIVES = [
  {
    name: "xz-utils_5.4.1.orig.tar.xz",
    url: "https://tukaani.org/xz/xz-5.4.1.tar.xz",
    sha256: "5d9827aa1875b21c288f78864bb26d2650b436ea8d2cad364e4921eb6266a5a5",
  },
  {
    name: "bzip2_1.0.8.orig.tar.gz",
    url: "https://sourceware.org/pub/bzip2/bzip2-1.0.8.tar.gz",
    sha256: "ab5a03176ee106d3f0fa90e381da478ddae405918153cca248e682cd0c4a2269",
  },
];

/** @param {string} url @param {string} path */
async function download(url, path) {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`status ${response.status}`);
    writeFileSync(path, new Uint8Array(await response.arrayBuffer()));
  } catch (error) {
    throw new Error(`cannot fetch ${url} (${/** @type {Error} */ (error).message}); save it as ${path}`);
  }
}

/** Gives a folder that has the archives, each checked by its hash. */
export const decoderSources = shared(async () => {
  const folder = process.env.DECODER_SOURCES || inRoot("build/decoder-sources");
  const missing = () => DECODER_ARCHIVES.filter(({ name }) => !existsSync(join(folder, name)));
  if (missing().length > 0) {
    announce("fetching liblzma and libbz2");
    mkdirSync(folder, { recursive: true });
    try {
      if (which("apt-get")) await fetchDebianSources(["xz-utils", "bzip2"], folder);
    } catch {
      announce("apt has no source packages of them; trying their authors' sites");
    }
  }
  for (const { name, url } of missing()) await download(url, join(folder, name));
  for (const { name, sha256 } of DECODER_ARCHIVES) {
    const path = join(folder, name);
    if (createHash("sha256").update(readFileSync(path)).digest("hex") !== sha256)
      throw new Error(`${path} does not have the SHA-256 hash ${sha256}; remove it, and build again`);
  }
  return folder;
});
