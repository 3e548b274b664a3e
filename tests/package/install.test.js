// The command and the page as their users get them: from a tarball, and from a git URL.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { decoderSources } from "../../scripts/setup/decoder-sources.js";
import { librarySources } from "../../scripts/setup/engine-libraries.js";
import { copyProject } from "../../scripts/test/project-copy.js";
import { scratch, started } from "../support/command.js";
import { output, projectWith, tarball } from "../support/package.js";
import { pageTest } from "../support/page.js";

async function expectCommandAndPage(folder, newTab) {
  const bin = join(folder, "node_modules/.bin/circlet");
  assert.match(output(folder, bin, ["node_modules/circlet/examples/t1.circ"]), /4 minimal models\. Complete\./);
  const { child, firstOutput } = started(["serve", "--port=0"], bin);
  try {
    const user = await newTab(/http\S+/.exec(await firstOutput)[0]);
    await user.rows(["{rain, wet}", "{sprinkler, wet}"]);
  } finally {
    child.kill();
  }
}

let project;
before(() => {
  project = projectWith("from-tarball", [tarball()]);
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

pageTest("installed from a git URL, it builds itself, and solves and serves", { visit: false }, async ({ newTab }) => {
  const repository = join(scratch, "repository");
  copyProject(repository);
  for (const args of [
    ["init", "-q"],
    ["add", "."],
    ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "Copy"],
  ])
    output(repository, "git", args);
  const env = { ...(await librarySources()), DECODER_SOURCES: await decoderSources() };
  await expectCommandAndPage(projectWith("from-git", [`git+file://${repository}`], env), newTab);
});
