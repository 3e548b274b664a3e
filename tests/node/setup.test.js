import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { newestLibcxxVersion } from "../../scripts/setup/newest-clang.js";
import { missingNodePackages } from "../../scripts/setup/node-packages.js";
import { inRoot } from "../../scripts/setup/shell.js";
import { COMMAND, scratch, scratchFile } from "../support/command.js";

const readJson = (name) => JSON.parse(readFileSync(inRoot(name), "utf8"));
const manifest = readJson("package.json");
const CHECK = "./scripts/setup/check-host.cjs";
const SUPPORTED = "Node 20.19 or a later 20, or Node 22.12 or later";

/** Runs Node, which takes itself for another version or platform. */
function runAs({ version = process.versions.node, platform = process.platform }, args) {
  const disguise = scratchFile(
    "disguise.cjs",
    `Object.defineProperty(process.versions, "node", { value: "${version}" });
     Object.defineProperty(process, "platform", { value: "${platform}" });`,
  );
  const { status, stdout, stderr } = spawnSync(process.execPath, ["-r", disguise, ...args], {
    cwd: inRoot(),
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

test("every script checks its host first", () => {
  for (const line of Object.values(manifest.scripts)) assert.ok(line.startsWith(`node -r ${CHECK} `), line);
});

test("the scripts refuse a Node that the bundler does not run on", () => {
  for (const version of ["12.22.9", "18.20.8", "20.18.3", "21.7.3", "22.11.0"]) {
    assert.deepEqual(runAs({ version }, ["-r", CHECK, "-p", "1"]), {
      status: 1,
      stdout: "",
      stderr: `circlet: this is Node ${version}; use ${SUPPORTED}\n`,
    });
  }
  for (const version of ["20.19.0", "20.20.2", "22.12.0", "23.0.0", "26.1.0"])
    assert.equal(runAs({ version }, ["-r", CHECK, "-p", "1"]).stdout, "1\n", version);
});

test("the stated Node versions are the bundler's", () => {
  const { packages } = readJson("package-lock.json");
  for (const name of ["vite", "rolldown"])
    assert.equal(manifest.engines.node, packages[`node_modules/${name}`].engines.node);
  assert.ok(readFileSync(inRoot("README.md"), "utf8").includes(SUPPORTED));
});

test("the API starts a worker in a Node without getBuiltinModule", () => {
  const program = `delete process.getBuiltinModule;
    const { Circlet } = await import("circlet");
    process.stdout.write((await new Circlet({ thread: "worker" }).solve("minimize a").collect()).status);`;
  assert.equal(runAs({}, ["--input-type=module", "-e", program]).stdout, "complete");
});

test("the command names the Node versions only where it cannot run", () => {
  assert.deepEqual(runAs({ version: "16.20.2" }, [COMMAND, "examples/t1.circ"]), {
    status: 1,
    stdout: "",
    stderr: `circlet: this is Node 16.20.2; use ${SUPPORTED}\n`,
  });
  assert.match(runAs({ version: "18.20.8" }, [COMMAND, "examples/t1.circ"]).stdout, /4 minimal models/);
});

const LINUX = { os: "linux", cpu: "x64", libc: "glibc" };
const LOCKED = {
  "node_modules/tool": { version: "1.0.0" },
  "node_modules/glibc-binding": { version: "1.0.0", optional: true, os: ["linux"], cpu: ["x64"], libc: ["glibc"] },
  "node_modules/musl-binding": { version: "1.0.0", optional: true, os: ["linux"], cpu: ["x64"], libc: ["musl"] },
  "node_modules/mac-binding": { version: "1.0.0", optional: true, os: ["darwin"], cpu: ["arm64"] },
  "node_modules/extra": { version: "1.0.0", optional: true },
};

function projectWith(versions) {
  const project = mkdtempSync(join(scratch, "project-"));
  const write = (path, value) => writeFileSync(join(project, path), JSON.stringify(value));
  const installed = Object.entries(versions).map(([name, version]) => [`node_modules/${name}`, { version }]);
  for (const [path, content] of installed) {
    mkdirSync(join(project, path), { recursive: true });
    write(join(path, "package.json"), content);
  }
  write("package-lock.json", { packages: { "": {}, ...LOCKED } });
  write("node_modules/.package-lock.json", { packages: Object.fromEntries(installed) });
  return project;
}

const WHOLE = { tool: "1.0.0", "glibc-binding": "1.0.0" };

test("a whole install is kept", () => {
  assert.deepEqual(missingNodePackages(projectWith(WHOLE), LINUX), []);
  assert.deepEqual(missingNodePackages(inRoot()), []);
});

test("an install with a skipped binding or an old package is not kept", () => {
  assert.deepEqual(missingNodePackages(projectWith({ tool: "1.0.0" }), LINUX), ["glibc-binding"]);
  assert.deepEqual(missingNodePackages(projectWith({ ...WHOLE, tool: "0.9.0" }), LINUX), ["tool"]);
});

test("an install for another platform is not kept", () => {
  const project = projectWith(WHOLE);
  assert.deepEqual(missingNodePackages(project, { ...LINUX, libc: "musl" }), ["musl-binding"]);
  assert.deepEqual(missingNodePackages(project, { os: "darwin", cpu: "arm64", libc: "" }), ["mac-binding"]);
});

test("an install that was cut short, or has lost a package, is not kept", () => {
  const project = projectWith(WHOLE);
  rmSync(join(project, "node_modules/tool"), { recursive: true });
  assert.deepEqual(missingNodePackages(project, LINUX), ["tool"]);
  rmSync(join(project, "node_modules/.package-lock.json"));
  assert.deepEqual(missingNodePackages(project, LINUX), ["tool", "glibc-binding"]);
});

test("on Windows the scripts say what works, and the package installs and runs without them", () => {
  const { status, stderr } = runAs({ platform: "win32" }, ["-r", CHECK, "-p", "1"]);
  assert.equal(status, 1);
  assert.match(stderr, /WSL.*tarball/);
  // These are all that npm heeds when it installs a tarball.
  const { preinstall, install, postinstall } = manifest.scripts;
  assert.deepEqual([manifest.os, preinstall, install, postinstall].filter(Boolean), []);
  assert.match(runAs({ platform: "win32" }, [COMMAND, "examples/t1.circ"]).stdout, /4 minimal models/);
});

test("the toolchain suite takes the newest libc++ that apt offers", () => {
  assert.equal(newestLibcxxVersion(["libc++-9-dev", "libc++-15-dev", "libc++-14-dev", "libc++-dev", ""]), 15);
  assert.equal(newestLibcxxVersion([""]), undefined);
});

test("an installation that was cut short is finished before the next", () => {
  const system = mkdtempSync(join(scratch, "system-"));
  const [journal, log] = [join(system, "updates/0001"), join(system, "log")];
  mkdirSync(join(system, "updates"));
  const tool = (name, text) => writeFileSync(join(system, name), `#!/bin/sh\n${text}\n`, { mode: 0o755 });
  tool("dpkg", `echo "dpkg $1" >> "${log}"; rm "${journal}"`);
  tool("apt-get", `case "$*" in *clasp) test ! -e "${journal}" && echo "installed" >> "${log}";; esac`);
  const program = `process.getuid = () => 0;
    await (await import("./scripts/setup/system-packages.js")).installSystemPackages(["clasp"]);`;
  const install = () => {
    writeFileSync(log, "");
    spawnSync(process.execPath, ["--input-type=module", "-e", program], {
      cwd: inRoot(),
      env: { PATH: `${system}:${process.env.PATH}`, DPKG_ADMINDIR: system },
    });
    return readFileSync(log, "utf8");
  };
  writeFileSync(journal, "");
  assert.equal(install(), "dpkg --configure\ninstalled\n");
  assert.equal(install(), "installed\n");
});
