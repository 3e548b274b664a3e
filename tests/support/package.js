// Other people's projects, with the package installed.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inRoot } from "../../scripts/setup/shell.js";
import { copyProject } from "../../scripts/test/project-copy.js";
import { scratch } from "./command.js";

export const output = (cwd, command, args, env = {}) =>
  execFileSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
  });

export function projectWith(name, dependencies, env) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  output(folder, "npm", ["install", "--no-audit", "--no-fund", ...dependencies], env);
  return folder;
}

/** Of a copy that does not build itself again, since other tests are using dist/. */
export function tarball() {
  const copy = join(scratch, "to-pack");
  copyProject(copy);
  cpSync(inRoot("dist"), join(copy, "dist"), { recursive: true });
  const manifest = JSON.parse(readFileSync(join(copy, "package.json"), "utf8"));
  delete manifest.scripts.prepare;
  writeFileSync(join(copy, "package.json"), JSON.stringify(manifest));
  const [{ filename }] = JSON.parse(output(copy, "npm", ["pack", "--json", "--pack-destination", scratch]));
  return join(scratch, filename);
}
