import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { inRoot } from "../../scripts/setup/shell.js";
import { expectNoViolation } from "../support/axe.js";
import { eventually, PHONE, pageTest } from "../support/page.js";

const built = (name) => inRoot("dist/site/manual", name);
const namesIn = (folder, ending) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .map((name) => name.slice(0, -ending.length));

test("the manual has every page of docs, and each of its links leads to a file and a heading", () => {
  const pages = namesIn(built("."), ".html");
  assert.deepEqual(pages.toSorted(), ["index", ...namesIn(inRoot("docs"), ".md")].sort());
  for (const page of pages) {
    const links = readFileSync(built(`${page}.html`), "utf8").matchAll(/href="(?!\.|https:)([^"#]*)#?([^"]*)"/g);
    for (const [link, file, id] of links) {
      const target = built(file || `${page}.html`);
      assert.ok(existsSync(target) && (!id || readFileSync(target, "utf8").includes(`id="${id}"`)), `${page}: ${link}`);
    }
  }
});

pageTest(
  "a term is found from Help, and its example opens, all offline",
  { serviceWorkers: "allow", base: "/logic/" },
  async (user) => {
    const { page } = user;
    await eventually(async () => assert.ok(await page.evaluate(() => navigator.serviceWorker.controller !== null)));
    await user.press("Help");
    const address = await page.getByRole("link", { name: "The manual" }).evaluate((link) => link.href);
    user.host.close();
    await page.goto(address);
    await page.getByRole("searchbox").fill("What is a witness?");
    await page.getByRole("link", { name: "Witness", exact: true }).click();
    await user.sees("#witness + p", /One way to set the varying atoms/);

    await page.getByRole("searchbox").fill("<img src=x>");
    await user.sees("#found [role=status]", /No section has/);
    await page.getByRole("searchbox").fill("at most three");
    await user.sees("#found li:first-child", /a \+ b \+ c \+ d <= 3/);
    await page.keyboard.press("Enter");
    await eventually(async () => assert.ok(await page.locator("#cardinality-constraint").isVisible()));

    await page.getByRole("link", { name: "Open in Circlet" }).click();
    await user.sees(".run-status", /3 minimal models/);
  },
);

pageTest("the manual fits a phone, and is accessible in the page's dark theme", PHONE, async (user) => {
  await user.press("Dark theme");
  for (const name of ["index", "language", "command-line"]) {
    await user.page.goto(`${user.host.url}manual/${name}.html`);
    const root = await user.page.evaluate(() => {
      const { dataset, scrollWidth } = document.documentElement;
      return [dataset.theme, scrollWidth];
    });
    assert.deepEqual(root, ["dark", PHONE.viewport.width], name);
    await expectNoViolation(user, name);
  }
});

pageTest(
  "Help fits one screen, and its links and those of errors lead to headings of the manual",
  { viewport: { width: 1280, height: 720 } },
  async (user) => {
    const linksIn = (selector) =>
      user.page.locator(`${selector} a[href*=manual]`).evaluateAll((all) => all.map(({ href }) => href));
    await user.press("Help");
    await user.page.locator(".help-parts").waitFor();
    assert.ok(await user.page.locator("dialog").evaluate((dialog) => dialog.scrollHeight <= dialog.clientHeight));
    const links = await linksIn("dialog");
    assert.ok(links.length > 10);
    await user.page.keyboard.press("Escape");
    for (const [files, title] of [
      [[["a.circ", "a | | b"]], "The language"],
      [[["b.circ", "forall x in: p(x)"]], "Variables"],
      [[["c.circ", "minimize [x] a\na"]], "Priorities and weights"],
      [[["d.cnf", "p cnf 1 1\n1 ? 0"]], "Formats"],
      [
        [
          ["e.bnet", "targets, factors\nout, a &\n"],
          ["e.csv", "SG:out\n1\n"],
        ],
        "Networks and scenarios",
      ],
    ]) {
      await user.open(...files);
      await user.sees(".problems li:first-child a", [`Manual: ${title}`]);
      links.push(...(await linksIn(".problems")));
    }
    for (const link of new Set(links)) {
      const response = await fetch(link);
      const heading = new URL(link).hash.slice(1);
      assert.ok(response.ok && (await response.text()).includes(heading && `id="${heading}"`), link);
    }
  },
);
