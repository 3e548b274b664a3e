import { decoderSources } from "../setup/decoder-sources.js";
import { librarySources } from "../setup/engine-libraries.js";
import { ensureNodePackages } from "../setup/node-packages.js";
import { announce, shared, together } from "../setup/shell.js";
import { ensureSystemPackages } from "../setup/system-packages.js";
import { buildWithCmake } from "./cmake.js";
import { buildDecoders } from "./decoders.js";
import { firstTransfer } from "./transfer.js";

/** @type {Parameters<typeof ensureSystemPackages>[0]} */
export const BUILD_PACKAGES = ["emscripten", "cmake", "make"];

async function compile() {
  await together(ensureSystemPackages(BUILD_PACKAGES), librarySources(), decoderSources());
  await together(buildWithCmake("wasm"), buildDecoders());
}

/** Gets what is missing, and builds dist/. */
export const buildAll = shared(async () => {
  await together(compile(), ensureNodePackages());
  announce("bundling the API, the command and the page");
  // These import npm packages, which may not have been there a moment ago.
  await (await import("./library.js")).buildLibrary();
  await (await import("./site.js")).buildSite();
  announce(`the page fetches ${Math.round(firstTransfer().bytes / 1000)} kB, gzipped, before its first results`);
});
