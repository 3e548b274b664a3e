// Where the engine's files are, and what is said if they are not there.
import { compileEngine, defaultAssets, folderUrl } from "#platform";
import { EngineError } from "../errors.ts";
import type { Assets } from "../platform/platform.ts";

const ADVICE =
  'If a bundler has left it behind, copy engine.wasm and worker.js to a folder, and name that in the option "assets".';

export const missingAsset = (file: URL | string, cause: unknown): EngineError =>
  new EngineError("load", cause, `${file} is missing or damaged. ${ADVICE}`);

export function findAssets(folder: string | undefined): Assets {
  try {
    if (folder === undefined) return defaultAssets();
    const base = folderUrl(`${folder || "."}/`.replace(/\/\/$/, "/"));
    return { engine: new URL("engine.wasm", base), worker: new URL("worker.js", base) };
  } catch (cause) {
    // A classic script does not know its own address.
    throw missingAsset("engine.wasm", cause);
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
