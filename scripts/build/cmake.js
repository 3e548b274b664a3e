import { availableParallelism } from "node:os";
import { delimiter } from "node:path";
import { librarySources } from "../setup/engine-libraries.js";
import { announce, inRoot, run, which } from "../setup/shell.js";

const BUILDS = {
  wasm: [],
  // It is only for the tests, which gain less by more optimising than that takes.
  native: ["-DCMAKE_CXX_FLAGS_RELEASE=-O1"],
  sanitize: ["-DCIRCLET_SANITIZE=ON", "-DCMAKE_BUILD_TYPE=Debug", "-DCMAKE_CXX_COMPILER=clang++"],
  fuzz: ["-DCIRCLET_FUZZ=ON", "-DCMAKE_BUILD_TYPE=Debug", "-DCMAKE_CXX_COMPILER=clang++"],
};

export const emscriptenEnvironment = () => ({
  // Debian's Emscripten looks for its node-acorn, which a Node from elsewhere does not know of.
  NODE_PATH: [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter),
  // Another copy of the same sources, such as the one that npm builds from git, is then not compiled again.
  ...(which("ccache") && { EM_COMPILER_WRAPPER: "ccache", CCACHE_BASEDIR: inRoot() }),
});

/** @type {Map<string, Promise<string>>} */
const configured = new Map();

/** @param {keyof typeof BUILDS} name */
async function configureAnew(name) {
  const folder = inRoot("build", name);
  const sources = Object.entries(await librarySources()).map(([variable, path]) => `-D${variable}=${path}`);
  const args = ["-S", inRoot(), "-B", folder, "-G", "Unix Makefiles", ...sources, ...BUILDS[name]];
  const options = { env: emscriptenEnvironment(), quiet: true };
  await (name === "wasm" ? run("emcmake", ["cmake", ...args], options) : run("cmake", args, options));
  return folder;
}

/**
 * Gives the build's folder. Several steps may ask at once.
 * @param {keyof typeof BUILDS} name
 */
export function configure(name) {
  const folder = configured.get(name) ?? configureAnew(name);
  configured.set(name, folder);
  return folder;
}

/**
 * Builds into build/NAME, and gives that folder.
 * @param {keyof typeof BUILDS} name
 */
export async function buildWithCmake(name, { background = false } = {}) {
  const folder = await configure(name);
  announce(`compiling the engine (${name})`);
  const args = ["--build", folder, "--parallel", String(availableParallelism())];
  await run("cmake", args, { env: emscriptenEnvironment(), quiet: true, background });
  return folder;
}
