import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { announce, inRoot, run, which } from "./shell.js";
import { installSystemPackages, offeredPackages } from "./system-packages.js";

/** @param {string[]} packages */
export function newestLibcxxVersion(packages) {
  const versions = packages.flatMap((name) => /^libc\+\+-(\d+)-dev$/.exec(name)?.[1] ?? []).map(Number);
  return versions.length > 0 ? Math.max(...versions) : undefined;
}

/**
 * The package is unpacked and not installed, because apt would remove every other version of libc++ for it.
 * @param {number} version
 */
async function libcxxHeaders(version) {
  const headers = inRoot("build", `libc++-${version}`);
  if (existsSync(headers)) return headers;
  announce(`fetching the headers of libc++ ${version}`);
  const download = `${headers}-download`;
  rmSync(download, { recursive: true, force: true });
  mkdirSync(download, { recursive: true });
  await run("apt-get", ["download", `libc++-${version}-dev`], { cwd: download, quiet: true });
  await run("dpkg-deb", ["--extract", ...readdirSync(download), "."], { cwd: download, quiet: true });
  renameSync(join(download, `usr/lib/llvm-${version}/include/c++/v1`), headers);
  rmSync(download, { recursive: true });
  return headers;
}

/** Gets the newest clang and libc++ that apt offers. Undefined if it offers none. */
export async function newestClang() {
  const version = which("apt-get") ? newestLibcxxVersion(await offeredPackages("libc++-")) : undefined;
  if (version === undefined) return undefined;
  const compiler = `clang++-${version}`;
  if (!which(compiler)) await installSystemPackages([`clang-${version}`]);
  return { compiler, headers: await libcxxHeaders(version) };
}
