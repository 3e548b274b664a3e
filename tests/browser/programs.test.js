import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { inRoot } from "../../scripts/setup/shell.js";
import { pageTest } from "../support/page.js";

const fileOf = (name) => [name, readFileSync(inRoot("examples", name))];

pageTest(
  "a program is told how to be ground; the ground one is solved, drawn, and its terms minimised",
  async (user) => {
    await user.open(fileOf("roads.lp"));
    await user.sees(".run-status", /gringo roads.lp > program.aspif/);
    await user.open(fileOf("roads.aspif"));
    await user.status(/3 minimal models. Complete/);
    await user.page.locator("svg.grid").first().waitFor();
    await user.choose("Role of all open atoms", "vary");
    await user.sees(".panel .hint", /take the place of the program's #minimize/);
    await user.status(/^8 minimal models/);
    await user.sees(".run-status .offer", /Nothing is minimised yet/);
    await user.page.locator("button.predicate").click();
    await user.choose("Role of open(port,mill)", "minimise");
    await user.status(/^2 minimal models/);
    assert.match(await user.theoryText(), /^asp 1 0 0\n10 circlet: minimize open\(port,mill\)\n1 /);
    await user.choose("Role of all open atoms", "maximise");
    await user.status(/^1 minimal model/);
    assert.match(await user.theoryText(), /^asp 1 0 0\n10 circlet: minimize\n10 circlet: maximize open\(\*\)\n1 /);
  },
);
