// What a first visit fetches before it can show results.
import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { inRoot } from "../setup/shell.js";

/** @param {string} path */
const content = (path) => readFileSync(inRoot("dist/site", path));

/** The page, all that it names, and the engine's worker, each with its gzipped size in bytes. */
export function firstTransfer() {
  const named = [...String(content("index.html")).matchAll(/(?:src|href)="\.\/([^"]+)"/g)].map(([, path = ""]) => path);
  const worker = readdirSync(inRoot("dist/site/assets")).filter((name) => name.startsWith("worker-"));
  const paths = ["index.html", ...named, ...worker.map((name) => `assets/${name}`)];
  const files = new Map(paths.map((path) => [path, gzipSync(content(path)).length]));
  return { files, bytes: [...files.values()].reduce((sum, size) => sum + size) };
}
