import assert from "node:assert/strict";
import { chains, hopeless } from "../../scripts/bench/families.js";
import { expectNoViolation } from "../support/axe.js";
import { command, scratchFile } from "../support/command.js";
import { eventually, pageTest } from "../support/page.js";

const DECIMAL = "h -1 -2 0\nh -1 -3 0\n0.35 1 0\n0.1 2 0\n0.2 3 0\n";
const HEAVY = "h -1 -2 0\nh -3 0\n9223372036854775806 1 0\n9223372036854775805 2 0\n9223372036854775806 3 0\n";
const LEVELS = `minimize [10] a
minimize b x*
maximize [2] lit
priority a b
r -> a | b
~r -> a | (x1 & x2 & x3)
b -> x1 & ~lit`;

// As the release without weights wrote them, for a file whose smallest result is not its cheapest. Never change them.
const RELEASED_LINK =
  "v1.eJwljbEOwjAMRH8lujlFTRFLfoMRGAJx1Yg0oDioiCr_jpt68buzfV4xhkgMe1mR3EywiCE9yR-WRxqhUehbxJxUZ1Q3qP6adjxueFJma0a1waCaiXrTmFz2EioUwxyKPFh3gjV9K41X9pQlm8OPUOWVu4vKxJ8oBxpc6A0ri0soiZjPoiVodJGp_gGrETgE";
const RELEASED_WORK =
  '{"version":1,"files":[{"name":"kept.wcnf","text":"h -1 -2 0\\nh -1 -3 0\\n5 1 0\\n1 2 0\\n2 3 0\\n"}],"hard":[],"revision":"r","savedAt":1}';

const asWcnf = (cnf, weightOf) =>
  cnf
    .split("\n")
    .filter((line) => /^-?\d/.test(line))
    .map((line, index) => `${weightOf(index)} ${line}`)
    .join("\n");

async function setLimit(user, label, value) {
  await user.press("Limits");
  await user.page.getByLabel(label).fill(value);
  await user.page.keyboard.press("Enter");
  await user.page.keyboard.press("Escape");
}

async function setOrder(user, order) {
  await user.press("Limits");
  await user.choose("Order", order);
  await user.page.keyboard.press("Escape");
}

async function linkOf(user) {
  await user.press("Share");
  const link = await user.page.getByRole("textbox", { name: "Link" }).inputValue();
  await user.page.keyboard.press("Escape");
  return link;
}

const seesBars = (user, expected) =>
  eventually(async () => assert.equal(await user.page.locator(".plot").getAttribute("aria-label"), expected));

/** The result lines of the page's exports are those of the command. */
async function expectCommandsLines(user, name, text, order) {
  const resultLines = (output) => output.split("\n").slice(0, -2);
  for (const [item, ...options] of [["Results as JSON Lines", "--json"], ["Results as text"]]) {
    const expected = resultLines(command([scratchFile(name, text), "--order", order, ...options]).stdout);
    assert.ok(expected.length > 0);
    assert.deepEqual(resultLines((await user.exported(item)).text), expected);
  }
}

pageTest("weights that differ open cheapest first, and their limits last and travel", async (user) => {
  await user.press("Limits");
  await user.sees('.fields [aria-label="Order"] label', ["by size", "any"]);
  assert.equal(await user.page.getByLabel("Largest weight").count(), 0);
  await user.page.keyboard.press("Escape");
  const unweighted = await linkOf(user);
  assert.match(unweighted, /#v1\./);

  await user.open(["prices.wcnf", DECIMAL]);
  await user.headedRows(["weight 0.3 {2, 3}", "weight 0.35 {1}"]);
  await user.sees(".order-note", /^The cheapest come first/);
  await user.sees(".repair-title, .repair-member", ["Drop 2 clauses weight 0.3", "2 x2 weight 0.1", "3 x3 weight 0.2"]);

  await user.press("Limits");
  await user.page.getByLabel("Largest weight").fill("0,3");
  await user.page.keyboard.press("Enter");
  await user.sees(".fields [role=alert]", /such as 40 or 2\.5/);
  await expectNoViolation(user, "results by weight");
  await user.page.keyboard.press("Escape");
  await setLimit(user, "Largest weight", "0.2");
  await user.status(/^0 minimal correction subsets of weight 0\.2 or less/);
  await user.sees(".empty", []);
  await setLimit(user, "Largest weight", "0.34");
  await user.status(/^1 minimal correction subset of weight 0\.34 or less\. Complete up to that weight/);
  assert.match((await user.exported("Results as JSON Lines")).text, /"weightLimited":true\}\n$/);
  await user.press("List by size");
  const limited = ["size 2 {2, 3}"];
  await user.headedRows(limited);
  const link = await linkOf(user);
  assert.match(link, /#v2\./);
  await user.page.reload();
  await user.headedRows(limited);

  // A link leaves the order open if its maker did.
  await user.page.goto(unweighted);
  await user.status(/^4 minimal models/);
  await user.write("soft [5] a\nsoft b\nsoft c\na -> ~b & ~c");
  await user.headedRows(["weight 2 {2, 3}", "weight 5 {1}"]);
  await user.page.goto(link);
  await user.headedRows(limited);
});

pageTest("a released link and released work with weights still list by size", { visit: false }, async (session) => {
  const bySize = ["size 1 {1}", "size 2 {2, 3}"];
  const user = await session.newTab(`${session.host.url}#${RELEASED_LINK}`);
  await user.sees(".file-name", ["linked.wcnf"]);
  await user.headedRows(bySize);
  await user.sees(".row-price", ["weight 5", "weight 3"]);
  await user.page.evaluate((entry) => localStorage.setItem("circlet:work:a", entry), RELEASED_WORK);
  await user.page.goto(session.host.url);
  await user.sees(".file-name", ["kept.wcnf"]);
  await user.headedRows(bySize);
  await user.press("List by weight");
  await user.headedRows(["weight 3 {2, 3}", "weight 5 {1}"]);
});

pageTest("levels, maximised atoms and long weights show and export exactly", async (user) => {
  await user.open(["levels.circ", LEVELS]);
  await user.sees(".row-heading", ["levels (0, 3)", "levels (1, 3)", "levels (10, 0)"]);
  await user.page.getByRole("treeitem").nth(1).click();
  await user.sees(".member-table tbody tr", ["b is true 1 1", "lit is false 2 2", "x1 is true 2 1"]);
  await expectCommandsLines(user, "levels.circ", LEVELS, "weight");
  await user.sees(".row-price", ["weight 3", "weight 4", "weight 10"]);
  await setOrder(user, "by size");
  await user.sees(".row-heading", ["levels (0, 3)", "levels (1, 0)", "levels (1, 2)"]);
  assert.deepEqual((await user.exported("Results as CSV")).text.split("\r\n"), [
    "\uFEFFtype,size,set,atoms,weight,level 1,level 2,note",
    'model,3,,"{lit, x1, x2, x3}",3,0,3,',
    'model,1,,"{a, lit, r}",10,1,0,',
    'model,3,,"{b, r, x1}",4,1,2,',
    'complete,,,,,,,"3 minimal models. Complete."',
    "",
  ]);

  await user.open(["guests.circ", "maximize [2] al\nmaximize bo cy\nvary z\n~(al & bo)\nal | z"]);
  await user.headedRows(["weight 1 {al, cy}", "weight 2 {bo, cy, z}"]);
  await user.page.getByText("2 witnesses").click();
  await user.rows(["{al, cy}", "{al, cy}", "{al, cy, z}", "{bo, cy, z}"]);
  await user.sees(".member-table tbody tr", ["bo is false 1"]);

  await user.open(["heavy.wcnf", HEAVY]);
  await user.sees(".row-heading", ["weight 18446744073709551611", "weight 18446744073709551612"]);
  await expectCommandsLines(user, "heavy.wcnf", HEAVY, "weight");
  await setLimit(user, "Largest weight", "18446744073709551611");
  await user.rows(["{2, 3}"]);
});

pageTest("hard marks are exported with decimal weights, and in OPB", async (user) => {
  await user.open(["a.wcnf", "p wcnf 2 4 9.5\n9.5 2 0\n5 1 0\n0.75 -1 0\n15e-1 -2 0\n"]);
  await user.sees(".clause-weight", ["weight 5", "weight 0.75", "weight 1.5"]);
  await user.choose("clause 1", "hard");
  await user.rows(["{2, 3}"]);
  assert.equal(await user.theoryText(), "p wcnf 2 4 3\n3 2 0\n3 1 0\n0.75 -1 0\n1.5 -2 0\n");

  const [counts, constraints] = ["* #variable= 1 #constraint= 2\n", "+2 x1 >= 2 ;\n+1 x1 = 0 ;\n"];
  await user.page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, counts + constraints);
  await user.choose("constraint 1", "hard");
  await user.rows(["{2}"]);
  assert.equal(await user.theoryText(), `${counts}* Constraints made hard: 1.\n${constraints}`);
});

pageTest("a partial list by weight says how far it is complete, and any order is offered", async (user) => {
  // Each of the 64 results has a weight of its own, from 0 to 63.
  await user.open(["many.wcnf", asWcnf(chains(6, 2), (index) => (index % 2) * 2 ** (index >> 1))]);
  await user.status(/^64 minimal correction subsets\. Complete/);
  await seesBars(
    user,
    Array.from({ length: 13 }, (_, bin) => `${bin < 12 ? 5 : 4} of weight ${5 * bin} to ${5 * bin + 4}`).join(", "),
  );
  await setLimit(user, "Number of results", "42");
  await user.status(/there may be more\. All that cost 40 or less are found\./);
  await user.sees(".plot-caption", ["Complete up to 40, the dashed line. A bar spans 2."]);
  await user.page.waitForSelector(".plot [stroke-dasharray]", { state: "attached" });
  const picture = await user.download(() => user.press("Save as SVG: Results by weight"));
  assert.match(picture.text, /Complete up to 40/);
  assert.match(
    (await user.exported("Results as JSON Lines")).text,
    /"status":"limit","count":42,"completeToWeight":40,/,
  );
  await setLimit(user, "Largest size", "6");
  await user.status(/Only those of size 6 or less are sought/);

  // Five more choices of one weight make 32 results of each of two long weights.
  await user.open(["heavy.wcnf", HEAVY + [4, 5, 6, 7, 8].map((at) => `1 ${at} 0\n1 -${at} 0\n`).join("")]);
  await user.listApart();
  await seesBars(user, "32 of weight 18446744073709551616, 32 of weight 18446744073709551617");

  await user.open(["hard.wcnf", asWcnf(hopeless(), (index) => 1 + (index % 2))]);
  await user.press("Search in any order");
  await user.sees(".offer", []);
  await user.sees(".order-note", /need not be the cheapest/);
});
