import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { inRoot } from "../setup/shell.js";

/** The project's files as they are now, committed or not. @param {...string} folders all, if there is none */
export function projectFiles(...folders) {
  const args = ["ls-files", "--cached", "--others", "--exclude-standard", ...folders];
  const names = execFileSync("git", args, { cwd: inRoot(), encoding: "utf8" }).split("\n");
  return names.filter((name) => name && existsSync(inRoot(name))).sort();
}

/** @param {string} folder */
export function copyProject(folder) {
  for (const file of projectFiles()) cpSync(inRoot(file), join(folder, file));
}
