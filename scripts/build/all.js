import { ensureNodePackages } from "../setup/node-packages.js";
import { announce } from "../setup/shell.js";
import { ensureSystemPackages } from "../setup/system-packages.js";
import { buildWithCmake } from "./cmake.js";

/** Gets what is missing, and builds dist/. */
export async function buildAll() {
  await ensureSystemPackages(["emscripten", "cmake", "make"]);
  ensureNodePackages();
  buildWithCmake("wasm");
  announce("bundling the API, the command and the page");
  // These import npm packages, which may not have been there a moment ago.
  await (await import("./library.js")).buildLibrary();
  await (await import("./site.js")).buildSite();
}
