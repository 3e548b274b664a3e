import { existsSync, readFileSync } from "node:fs";
import { announce, inRoot, run } from "./shell.js";

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

export function ensureNodePackages() {
  const current = Object.entries(readJson(inRoot("package.json")).devDependencies).every(([name, version]) => {
    const manifest = inRoot("node_modules", name, "package.json");
    return existsSync(manifest) && readJson(manifest).version === version;
  });
  if (current) return;
  announce("installing npm packages");
  // Without scripts, because "prepare" would start this build again.
  run("npm", ["ci", "--ignore-scripts", "--include=dev", "--no-audit", "--no-fund", "--no-dry-run", "--no-global"]);
}
