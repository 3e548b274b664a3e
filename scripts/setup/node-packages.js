// Whether node_modules will do is read from the folder each time. npm reports success even if it has skipped a native
// binding, and the folder may come from an install that was cut short or made for another platform.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { announce, inRoot, run, shared } from "./shell.js";

/**
 * @typedef {{ os: string, cpu: string, libc: string }} Platform
 * @typedef {{ version: string, optional?: boolean, os?: string[], cpu?: string[], libc?: string[] }} Locked
 */

/** Undefined if the file is missing or half written. @param {string} path */
function readJson(path) {
  try {
    return JSON.parse(readFileSync(path, "utf8"));
  } catch {
    return undefined;
  }
}

/** @returns {Platform} */
function thisPlatform() {
  const { header } = /** @type {{ header: { glibcVersionRuntime?: string } }} */ (process.report.getReport());
  return { os: process.platform, cpu: process.arch, libc: header.glibcVersionRuntime ? "glibc" : "musl" };
}

/**
 * An optional package that is made for this very platform is a native binding, without which its tool does not run.
 * @param {Locked} locked
 * @param {Platform} platform
 */
function isNeeded({ optional, os, cpu, libc }, platform) {
  if (!optional) return true;
  if (!os?.includes(platform.os)) return false;
  return (cpu?.includes(platform.cpu) ?? true) && (libc?.includes(platform.libc) ?? true);
}

/**
 * The packages of a project's lock file that are not installed as it says.
 * @param {string} project
 */
export function missingNodePackages(project, platform = thisPlatform()) {
  /** @type {Record<string, Locked>} */
  const wanted = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8")).packages;
  // npm writes this last, so an install that was cut short has none, or an older one.
  const finished = readJson(join(project, "node_modules/.package-lock.json"))?.packages ?? {};
  /** @param {string} path @param {string} version */
  const isInstalled = (path, version) =>
    finished[path]?.version === version && readJson(join(project, path, "package.json"))?.version === version;
  return Object.entries(wanted)
    .filter(([path, locked]) => path !== "" && isNeeded(locked, platform) && !isInstalled(path, locked.version))
    .map(([path]) => path.replace(/.*node_modules\//, ""));
}

export const ensureNodePackages = shared(async () => {
  if (missingNodePackages(inRoot()).length === 0 && existsSync(inRoot("node_modules/.bin"))) return;
  announce("installing npm packages");
  // Without scripts, because "prepare" would start this build again. The rest overrides the user's own settings.
  const whole = ["--include=dev", "--include=optional", "--bin-links", "--no-dry-run", "--no-global"];
  await run("npm", ["ci", "--ignore-scripts", "--no-audit", "--no-fund", ...whole], { quiet: true });
  const missing = missingNodePackages(inRoot());
  if (missing.length > 0) throw new Error(`npm did not install ${missing.join(", ")}; please try again`);
});
