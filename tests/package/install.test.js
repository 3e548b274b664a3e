// The package as its users get it: from a tarball, from a git URL, and inside their own Vite project.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { build, createServer } from "vite";
import { hostSite } from "../../scripts/browser/static-host.js";
import { decoderSources } from "../../scripts/setup/decoder-sources.js";
import { minisatSource } from "../../scripts/setup/minisat.js";
import { inRoot } from "../../scripts/setup/shell.js";
import { scratch, started } from "../support/command.js";
import { pageTest } from "../support/page.js";

const output = (cwd, command, args, env = {}) =>
  execFileSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
  });

function projectWith(name, dependency, env) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  output(folder, "npm", ["install", "--no-audit", "--no-fund", dependency], env);
  return folder;
}

async function expectCommandAndPage(folder, newTab) {
  const bin = join(folder, "node_modules/.bin/circlet");
  assert.match(output(folder, bin, ["node_modules/circlet/examples/t1.circ"]), /4 minimal models\. Complete\./);
  const { child, firstOutput } = started(["serve", "--port=0"], bin);
  try {
    const user = await newTab(/http\S+/.exec(await firstOutput)[0]);
    await user.rows(["{rain}", "{sprinkler}"]);
  } finally {
    child.kill();
  }
}

let project;
before(() => {
  const [{ filename }] = JSON.parse(output(inRoot(), "npm", ["pack", "--json", "--pack-destination", scratch]));
  project = projectWith("from-tarball", join(scratch, filename));
});

pageTest("installed from the tarball, it solves and serves", { visit: false }, ({ newTab }) =>
  expectCommandAndPage(project, newTab),
);

test("the tarball needs no compiler, and carries the licence notices", () => {
  assert.equal(existsSync(join(project, "node_modules/circlet/engine")), false);
  const notices = readFileSync(join(project, "node_modules/circlet/dist/licences.txt"), "utf8");
  for (const name of [
    "Niklas Een",
    "monaco-editor",
    "preact",
    "pako",
    "XZ Utils",
    "Julian R Seward",
    "@observablehq/plot",
    "@dagrejs/dagre",
  ])
    assert.ok(notices.includes(name), name);
});

const COUNT = 'const { count } = await new Circlet().solve("minimize a b\\na | b").collect();';

test("the API works in Node, with its types", () => {
  writeFileSync(join(project, "main.js"), `import { Circlet } from "circlet";\n${COUNT}\nconsole.log(count);`);
  assert.equal(output(project, process.execPath, ["main.js"]), "2\n");
  const check = (source) => {
    writeFileSync(join(project, "typed.ts"), `import { Circlet } from "circlet";\n${COUNT}\n${source}`);
    output(project, inRoot("node_modules/.bin/tsc"), [
      "--strict",
      "--noEmit",
      "--module",
      "nodenext",
      "--target",
      "es2023",
      "typed.ts",
    ]);
  };
  check("export const total: number = count;");
  assert.throws(
    () => check("export const total: string = count;"),
    ({ stdout }) => /not assignable/.test(stdout),
  );
});

pageTest(
  "the API works in another Vite project and in its worker, built and in development",
  { visit: false },
  async ({ newTab }) => {
    const show = "document.body.append(Object.assign(document.createElement('p'), { textContent: text }))";
    writeFileSync(join(project, "index.html"), '<body><script type="module" src="./page.js"></script></body>');
    writeFileSync(
      join(project, "page.js"),
      `import { Circlet } from "circlet";\nconst show = (text) => ${show};\n${COUNT}\nshow("page " + count);\nnew Worker(new URL("./own-worker.js", import.meta.url), { type: "module" }).onmessage = ({ data }) => show(data);`,
    );
    writeFileSync(
      join(project, "own-worker.js"),
      `import { Circlet } from "circlet";\nnew Circlet({ thread: "caller" }).solve("minimize *\\na | b | c").collect().then(({ count }) => postMessage("worker " + count));`,
    );
    const settings = { root: project, configFile: false, logLevel: "error" };

    await build(settings);
    const host = await hostSite({ folder: join(project, "dist") });
    const server = await createServer({ ...settings, server: { host: "127.0.0.1", port: 0 } });
    try {
      await server.listen();
      for (const url of [host.url, server.resolvedUrls.local[0]])
        await (await newTab(url)).sees("p", ["page 2", "worker 3"]);
    } finally {
      host.close();
      await server.close();
    }
  },
);

pageTest("installed from a git URL, it builds itself, and solves and serves", { visit: false }, async ({ newTab }) => {
  // A repository of the files as they are now, committed or not.
  const repository = join(scratch, "repository");
  const files = output(inRoot(), "git", ["ls-files", "--cached", "--others", "--exclude-standard"]).split("\n");
  for (const file of files.filter((name) => name && existsSync(inRoot(name))))
    cpSync(inRoot(file), join(repository, file));
  for (const args of [
    ["init", "-q"],
    ["add", "."],
    ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "Copy"],
  ])
    output(repository, "git", args);
  // Optimising would take most of this test's time, and all other tests run the optimised engine.
  const env = {
    MINISAT_SOURCE: minisatSource(),
    DECODER_SOURCES: await decoderSources(),
    CMAKE_BUILD_TYPE: "None",
    LDFLAGS: "-sASSERTIONS=0",
  };
  await expectCommandAndPage(projectWith("from-git", `git+file://${repository}`, env), newTab);
});
