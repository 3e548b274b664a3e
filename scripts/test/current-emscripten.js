// Most people bring a newer Emscripten than Debian's. This builds a copy of the project with conda-forge's, and runs
// the API's tests on it. That takes minutes, so the digest of the files that last passed is kept in the repository.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { EMBIND } from "../build/cpp-sources.js";
import { decoderSources } from "../setup/decoder-sources.js";
import { librarySources } from "../setup/engine-libraries.js";
import { ensureNodePackages } from "../setup/node-packages.js";
import { announce, inRoot, run, which } from "../setup/shell.js";
import { copyProject, projectFiles } from "./project-copy.js";

const EMSCRIPTEN = "emscripten=4.0.9";
// That package brings a Binaryen that is too old for it.
const BINARYEN = "binaryen=121";

const BUILD_FILES = [
  "CMakeLists.txt",
  "cmake",
  "engine/CMakeLists.txt",
  `${EMBIND}/CMakeLists.txt`,
  `${EMBIND}/bindings.cpp`,
  "wasm-bindings/api/host/engine-host.ts",
  "scripts/build/cmake.js",
  "scripts/build/decoders.js",
  "scripts/build/library.js",
  "scripts/test/current-emscripten.js",
];
const RECORD = "scripts/test/current-emscripten.sha256";

function digestOfBuildFiles() {
  const hash = createHash("sha256");
  for (const file of projectFiles(...BUILD_FILES)) hash.update(file).update(readFileSync(inRoot(file)));
  return `${hash.digest("hex")}\n`;
}

export const buildFilesChanged = () =>
  !existsSync(inRoot(RECORD)) || readFileSync(inRoot(RECORD), "utf8") !== digestOfBuildFiles();

/** Gives the folder that has the package. @param {string} specification */
async function fromCondaForge(specification) {
  const folder = inRoot("build/conda", specification.replace("=", "-"));
  const installed = join(folder, "installed");
  if (existsSync(installed)) return folder;
  announce(`installing ${specification} from conda-forge`);
  rmSync(folder, { recursive: true, force: true });
  const args = [
    "create",
    "--yes",
    "--prefix",
    folder,
    "--override-channels",
    "--channel",
    "conda-forge",
    specification,
  ];
  await run("micromamba", args, { quiet: true });
  writeFileSync(installed, "");
  return folder;
}

export async function testWithCurrentEmscripten() {
  if (!which("micromamba"))
    throw new Error("the emscripten suite needs micromamba, to get Emscripten from conda-forge");
  const digest = digestOfBuildFiles();
  const emscripten = await fromCondaForge(EMSCRIPTEN);
  const binaryen = await fromCondaForge(BINARYEN);
  await ensureNodePackages();
  const copy = inRoot("build/current-emscripten");
  rmSync(copy, { recursive: true, force: true });
  copyProject(copy);
  symlinkSync(inRoot("node_modules"), join(copy, "node_modules"));
  const env = {
    PATH: [join(emscripten, "bin"), process.env.PATH].join(delimiter),
    EM_BINARYEN_ROOT: binaryen,
    ...(await librarySources()),
    DECODER_SOURCES: await decoderSources(),
  };
  await run(process.execPath, ["scripts/test.js", "node"], { cwd: copy, env, quiet: true, background: true });
  if (!readFileSync(join(copy, "build/wasm/CMakeCache.txt"), "utf8").includes(emscripten))
    throw new Error(`the copy was not built with ${EMSCRIPTEN}`);
  writeFileSync(inRoot(RECORD), digest);
  announce(`the API's tests pass with ${EMSCRIPTEN}. Commit ${RECORD} if it has changed.`);
}
