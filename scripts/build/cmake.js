import { availableParallelism } from "node:os";
import { delimiter } from "node:path";
import { minisatSource } from "../setup/minisat.js";
import { announce, inRoot, run, runAll, which } from "../setup/shell.js";

// Debian's Emscripten looks for its node-acorn, which a Node from elsewhere does not know of.
export const EMSCRIPTEN_ENV = {
  NODE_PATH: [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter),
};

const BUILDS = {
  wasm: [],
  // It is only for the tests, which gain less by more optimising than that takes.
  native: ["-DCMAKE_CXX_FLAGS_RELEASE=-O1"],
  sanitize: ["-DCIRCLET_SANITIZE=ON", "-DCMAKE_BUILD_TYPE=Debug", "-DCMAKE_CXX_COMPILER=clang++"],
  fuzz: ["-DCIRCLET_FUZZ=ON", "-DCMAKE_BUILD_TYPE=Debug", "-DCMAKE_CXX_COMPILER=clang++"],
};

/** @param {keyof typeof BUILDS} name */
export function configure(name) {
  const folder = inRoot("build", name);
  const args = [
    "-S",
    inRoot(),
    "-B",
    folder,
    "-G",
    "Unix Makefiles",
    `-DMINISAT_SOURCE=${minisatSource()}`,
    ...BUILDS[name],
  ];
  if (name === "wasm") run(which("emcmake") ?? "emcmake", ["cmake", ...args], { env: EMSCRIPTEN_ENV, quiet: true });
  else run("cmake", args, { quiet: true });
  return folder;
}

/** @param {string} folder */
const buildArguments = (folder) => ["--build", folder, "--parallel", String(availableParallelism())];

/**
 * Each build ends in a step that uses one core, which another can fill.
 * @param {(keyof typeof BUILDS)[]} names
 */
export async function buildTogether(names) {
  const jobs = names.map((name) => buildArguments(configure(name)));
  announce(`compiling the engine (${names.join(", ")})`);
  await runAll("cmake", jobs, EMSCRIPTEN_ENV);
}

/**
 * Builds into build/NAME, and gives that folder.
 * @param {keyof typeof BUILDS} name
 */
export function buildWithCmake(name) {
  const folder = configure(name);
  announce(`compiling the engine (${name})`);
  run("cmake", buildArguments(folder), { env: EMSCRIPTEN_ENV, quiet: true });
  return folder;
}
