import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { build as bundle } from "rolldown";
import { build } from "vite";
import { inRoot } from "../setup/shell.js";
import { licenceNotices } from "./licences.js";
import { buildManual } from "./manual/manual.js";

const SITE = inRoot("dist/site");

/** @param {string | Buffer} content */
const sha256 = (content) => createHash("sha256").update(content).digest("base64");

async function buildServiceWorker() {
  const paths = readdirSync(SITE, { recursive: true, encoding: "utf8" }).filter((path) =>
    statSync(join(SITE, path)).isFile(),
  );
  const files = Object.fromEntries(
    paths.sort().map((path) => [path.replaceAll(sep, "/"), `sha256-${sha256(readFileSync(join(SITE, path)))}`]),
  );
  const site = JSON.stringify({ version: sha256(JSON.stringify(files)), files });
  await bundle({
    input: inRoot("web/offline/service-worker.ts"),
    output: { file: join(SITE, "service-worker.js"), format: "iife", banner: `const SITE = ${site};` },
  });
}

/** The page is built on the package's own browser entry, as any other Vite project would be. */
export async function buildSite() {
  const result = await build({ root: inRoot("web"), logLevel: "warn" });
  const chunks = "output" in result ? result.output : [];
  const notices = licenceNotices(chunks.flatMap((chunk) => (chunk.type === "chunk" ? chunk.moduleIds : [])));
  for (const path of [join(SITE, "licences.txt"), inRoot("dist/licences.txt")]) writeFileSync(path, notices);
  await bundle({ input: inRoot("web/embed/embed.ts"), output: { file: join(SITE, "embed.js"), format: "es" } });
  await buildManual(join(SITE, "manual"));
  await buildServiceWorker();
}
