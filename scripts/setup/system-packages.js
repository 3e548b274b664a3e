import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline/promises";
import { announce, run, shared, which } from "./shell.js";

/** @param {...string} commands */
const onPath =
  (...commands) =>
  () =>
    which(...commands) !== undefined;

/** The headless shell is the same browser without its windows, and starts a page sooner. */
export const chromiumPath = () =>
  process.env.CIRCLET_CHROMIUM ?? which("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");
export const firefoxPath = () => process.env.CIRCLET_FIREFOX ?? which("firefox-esr", "firefox");

/** @param {string} compiler @param {string[]} args @param {string} input */
const compiles = (compiler, args, input) => spawnSync(compiler, [...args, "-x", "c++", "-"], { input }).status === 0;

/** How to tell that each is there, by the name of its Debian package. */
const PACKAGES = {
  emscripten: onPath("emcmake"),
  cmake: onPath("cmake"),
  make: onPath("make"),
  git: onPath("git"),
  "g++": onPath("c++"),
  clang: onPath("clang++"),
  "libgtest-dev": () => compiles("c++", ["-E", "-o", "/dev/null"], "#include <gtest/gtest.h>"),
  "libclang-rt-dev": () => compiles("clang++", ["-fsanitize=address,undefined", "-o", "/dev/null"], "int main() {}"),
  "clang-format": onPath("clang-format"),
  "clang-tidy": onPath("clang-tidy"),
  "chromium-headless-shell": () => existsSync(chromiumPath() ?? ""),
  "firefox-esr": () => existsSync(firefoxPath() ?? ""),
  "webkit2gtk-driver": onPath("WebKitWebDriver"),
  xvfb: onPath("Xvfb"),
  "xz-utils": onPath("xz"),
  bzip2: onPath("bzip2"),
  "texlive-latex-base": onPath("pdflatex"),
  ccache: onPath("ccache"),
  clasp: onPath("clasp"),
  scram: onPath("scram"),
  time: onPath("time"),
  gringo: onPath("clingo"),
};

/** @type {(keyof typeof PACKAGES)[]} */
export const WEBKIT_PACKAGES = ["webkit2gtk-driver", "xvfb"];

/** Why WebKit is left out of the tests, or undefined if it is not. Where it can be installed, and in CI, it never is. */
export function whyNoWebKit() {
  if (process.env.CI || which("apt-get") || WEBKIT_PACKAGES.every((name) => PACKAGES[name]())) return undefined;
  return "this system lacks WebKitWebDriver or Xvfb, and has no apt to install them";
}

/** @param {string} question */
async function agrees(question) {
  if (!process.stdin.isTTY) return false;
  const prompt = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await prompt.question(`${question} [y/N] `);
  prompt.close();
  return /^y/i.test(answer);
}

export const installsUnasked = () => process.getuid?.() === 0;

/** @param {string[]} command */
const asRoot = (...command) =>
  run(installsUnasked() ? "env" : "sudo", ["DEBIAN_FRONTEND=noninteractive", ...command], { quiet: installsUnasked() });

/** A new machine's automatic updates may hold the lock for a while. @param {string[]} args */
const apt = (...args) => asRoot("apt-get", "-qq", "-o", "DPkg::Lock::Timeout=300", ...args);

/** Whether dpkg's journal has entries. After an installation that was cut short, apt refuses to work until they go. */
function dpkgIsUnfinished() {
  const journal = join(process.env.DPKG_ADMINDIR ?? "/var/lib/dpkg", "updates");
  return existsSync(journal) && readdirSync(journal).some((name) => /^\d+$/.test(name));
}

async function finishEarlierInstallation() {
  announce("finishing an installation that was cut short");
  // This fails if dependencies are missing, or if that installation is still running. apt deals with both.
  await asRoot("dpkg", "--configure", "--pending").catch(() => {});
  await updateLists();
  await apt("install", "--yes", "--no-install-recommends", "--fix-broken", "--no-remove");
}

const updateLists = shared(() =>
  apt("update").catch(() => announce("apt-get update failed for some source; trying with the lists at hand")),
);

/**
 * The names of apt's packages that begin so. The lists are brought up to date first if that needs no password.
 * @param {string} prefix
 */
export async function offeredPackages(prefix) {
  if (installsUnasked()) await updateLists();
  return execFileSync("apt-cache", ["pkgnames", prefix], { encoding: "utf8" }).split("\n");
}

/** @param {string[]} names */
async function install(names) {
  const list = names.join(" ");
  if (!which("apt-get")) throw new Error(`please install these first (the names are Debian's): ${list}`);
  if (!installsUnasked() && !(which("sudo") && (await agrees(`Install ${list} with sudo apt-get?`)))) {
    throw new Error(
      `some system packages are missing. Run this, then try again:\n  sudo apt-get update && sudo apt-get install ${list}`,
    );
  }
  if (dpkgIsUnfinished()) await finishEarlierInstallation();
  announce(`installing ${list}`);
  await updateLists();
  await apt("install", "--yes", "--no-install-recommends", ...names);
}

let lastInstallation = Promise.resolve();

/**
 * Installs at once as root, else after asking. Otherwise it says what to run. Installations take turns.
 * @param {string[]} names
 */
export function installSystemPackages(names) {
  lastInstallation = lastInstallation.then(() => install(names));
  return lastInstallation;
}

/** When each will be there. It is tested for only once, since a half-installed package can look whole. */
const arrivals = new Map();

/** @param {(keyof typeof PACKAGES)[]} needed */
export async function ensureSystemPackages(needed) {
  const unseen = needed.filter((name) => !arrivals.has(name));
  const missing = unseen.filter((name) => !PACKAGES[name]());
  const installed = missing.length > 0 ? installSystemPackages(missing) : undefined;
  for (const name of unseen) arrivals.set(name, missing.includes(name) ? installed : undefined);
  await Promise.all(needed.map((name) => arrivals.get(name)));
}
