import { readFileSync } from "node:fs";
import { inRoot } from "../../scripts/setup/shell.js";
import { pageTest } from "../support/page.js";

const example = (name) => [name, readFileSync(inRoot("examples", name), "utf8")];

pageTest("a second scenario opens against the open network, in whichever order the first two came", async (user) => {
  const [network, scenario] = [example("signalling.bnet"), example("signalling.csv")];
  const [header, first] = scenario[1].split("\n");
  for (const pair of [
    [network, scenario],
    [scenario, network],
  ]) {
    await user.open(...pair);
    await user.sees(
      ".file-bar .choice label",
      pair.map(([name]) => name),
    );
    await user.open(["second.csv", `${header}\n${first}\n`]);
    await user.sees(".file-bar .choice label", ["signalling.bnet", "second.csv"]);
    await user.status(/minimal strateg.*Complete|No intervention is needed/);
  }
});

pageTest("two clause files are not read as a network, and the open work stays", async (user) => {
  await user.open(["a.cnf", "p cnf 1 2\n1 0\n-1 0\n"], ["b.cnf", "p cnf 1 1\n1 0\n"]);
  await user.sees(".notice p", /DIMACS CNF/);
  await user.sees(".file-name", ["t1.circ"]);
});

pageTest("an embed or a projector with a damaged link shows no theory", { visit: false }, async ({ newTab, host }) => {
  for (const view of ["embed=view", "present"]) {
    const user = await newTab(`${host.url}?${view}#v1.eJyrVkrL`);
    await user.sees("main > :not(h1)", ["This link is cut short or damaged. Ask for it again, and copy all of it."]);
  }
});

pageTest("the first screen has a picture and the roles, and its banner goes", { newcomer: true }, async (user) => {
  await user.page.locator(".result-lattice .node.minimal").first().waitFor();
  await user.chooseResult("{rain, wet}");
  await user.sees(".welcome > p", /simplest explanations/);
  await user.choose("Role of rain", "vary");
  await user.sees(".row-members", ["nothing minimised is true; also true: wet, rain"]);
  await user.sees(".welcome", []);

  await user.example("Why is the grass wet?");
  await user.press("Close the welcome");
  await user.page.reload();
  await user.status(/^2 minimal models/);
  await user.sees(".welcome", []);
});
