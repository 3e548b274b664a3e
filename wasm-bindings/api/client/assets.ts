// Where the engine's files are, and what is said if they are not there.
import { compileEngine, defaultAssets, defaultFullAssets, defaultGrounderAssets, folderUrl } from "#platform";
import { EngineError } from "../errors.ts";
import type { Assets } from "../platform/platform.ts";

const FILES = {
  engine: { names: ["engine.wasm", "worker.js"], defaults: defaultAssets },
  full: { names: ["full-engine.wasm", "full-worker.js"], defaults: defaultFullAssets },
  grounder: { names: ["clingo.wasm", "grounder.js"], defaults: defaultGrounderAssets },
} as const;

export function missingAsset(file: URL | string, cause: unknown): EngineError {
  const name = String(file).replace(/.*\//, "");
  const { names } = FILES[/clingo|grounder/.test(name) ? "grounder" : name.includes("full-") ? "full" : "engine"];
  const advice = `If a bundler has left it behind, copy ${names.join(" and ")} to a folder, and name that in the option "assets".`;
  return new EngineError("load", cause, `${file} is missing or damaged. ${advice}`);
}

export function findAssets(folder: string | undefined, part: keyof typeof FILES = "engine"): Assets {
  const { names, defaults } = FILES[part];
  try {
    if (folder === undefined) return defaults();
    const base = folderUrl(`${folder || "."}/`.replace(/\/\/$/, "/"));
    return { engine: new URL(names[0], base), worker: new URL(names[1], base) };
  } catch (cause) {
    // A classic script does not know its own address.
    throw missingAsset(names[0], cause);
  }
}

const compiled = new Map<string, Promise<WebAssembly.Module>>();

/** Compiled once for all engines. A failure is not kept, so that the next call tries again. */
export function engineModule(url: URL): Promise<WebAssembly.Module> {
  const module =
    compiled.get(url.href) ??
    compileEngine(url).catch((cause) => {
      compiled.delete(url.href);
      throw missingAsset(url, cause);
    });
  compiled.set(url.href, module);
  return module;
}
