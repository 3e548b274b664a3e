import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inRoot } from "../setup/shell.js";
import { BZIP2_LICENCE } from "./decoders.js";

// The API's bundle has taken these in before the page's build can see them.
const BUNDLED_IN_THE_API = ["pako", "clingo-wasm"];

const RUNTIME = `engine.wasm and its loader contain the runtime of Emscripten (MIT or University of Illinois/NCSA licence),
with musl (MIT licence) and LLVM's libc++ (Apache 2.0 with LLVM exceptions). See https://emscripten.org.`;

// pako's package has only the MIT half of its notice.
const ZLIB = "pako is a port of zlib, by Jean-loup Gailly and Mark Adler (zlib licence). See https://zlib.net.";

const CLINGO = `clingo.wasm is clingo 5.8.1, by Roland Kaminski, Benjamin Kaufmann and others (MIT licence), with Lua, by Lua.org and
PUC-Rio (MIT licence). See https://potassco.org and https://lua.org.`;

const LIBLZMA = "This software includes code from XZ Utils <https://tukaani.org/xz/>. liblzma is in the public domain.";

/** @param {string} name */
function noticeOf(name) {
  const folder = inRoot("node_modules", name);
  const { version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|thirdpartynotices)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8"));
  return [
    `${name} ${version} (${license})`,
    texts.join("\n") || `Copyright ${author?.name ?? author}, under the ${license} licence.`,
  ];
}

/**
 * The notices of everything that ships.
 * @param {readonly string[]} moduleIds the modules in the page's bundle
 */
export function licenceNotices(moduleIds) {
  const packages = moduleIds.flatMap((id) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? []);
  const sections = [
    ["Circlet", readFileSync(inRoot("LICENSE"), "utf8")],
    ["MiniSat 2.2.1", readFileSync(inRoot("build/wasm/MINISAT-LICENSE"), "utf8")],
    ["pugixml 1.13", readFileSync(inRoot("build/wasm/PUGIXML-LICENSE"), "utf8")],
    ["Emscripten", RUNTIME],
    ["zlib", ZLIB],
    ["clingo", CLINGO],
    ["liblzma 5.4.1", LIBLZMA],
    ["libbz2 1.0.8", readFileSync(BZIP2_LICENCE, "utf8")],
    ...[...new Set([...BUNDLED_IN_THE_API, ...packages])].sort().map(noticeOf),
  ];
  return sections
    .map(([title = "", text = ""]) => `${title}\n${"=".repeat(title.length)}\n\n${text.trim()}\n`)
    .join("\n\n");
}
