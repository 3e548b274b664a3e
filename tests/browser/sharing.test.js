import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { deflateSync } from "node:zlib";
import { eventually, pageTest, userOf } from "../support/page.js";

// Links like this one are in people's lecture notes. It must never be changed.
const VERSION_1 =
  "v1.eJw1iTsOwjAQBa9ivYJqRUGDtNegTFI4ZIGVYoPW5ueQs3ALLpCLIQJUb2begJ32ksDVgOiDgLG36TU9ZblV24KQ5ZbBCBo1aBH3u11bx4u3uyt1_KeHa93CFYwN4eCtA1cNodegOYGHL4HXhKN1YmAkLYKRkH37sSynBJoXvCJcNUdJaTN3znaW8Q29DD-c";

async function shared(user, field, editable = true) {
  await user.press("Share");
  await user.page.getByLabel("Readers can edit").setChecked(editable);
  const text = await user.page.getByRole("textbox", { name: field }).inputValue();
  await user.page.keyboard.press("Escape");
  return text;
}

pageTest(
  "a link reopens at its step, under a sub-path, and leaves the visitor's work alone",
  { base: "/courses/logic/" },
  async (user) => {
    await user.example("The paper's T2");
    await user.tab("Steps");
    await user.press("Next model");
    await user.sees(".step-count", /^6 of/);
    const step = await user.texts(".narration, .state");
    const link = await shared(user, "Link");
    assert.ok(link.startsWith(`${user.host.url}#v1.`));
    await user.write("minimize mine\nmine");

    const visitor = await user.newTab(link);
    await visitor.sees(".narration, .state", step);
    await visitor.write("minimize theirs\ntheirs");
    await eventually(() => assert.equal(visitor.page.url(), user.host.url));
    await user.page.reload();
    await user.tab("Results");
    await user.rows(["{mine}"]);
    assert.deepEqual(
      user.host.requests.filter(({ content }) => content === null),
      [],
    );
  },
);

pageTest("a version 1 link opens, whole", { visit: false }, async ({ host, newTab }) => {
  const user = await newTab(`${host.url}#${VERSION_1}`);
  await user.sees(".step-count", /^3 of/);
  await user.sees(".file-name", ["größe.circ"]);
  assert.ok(await user.page.getByLabel("Witness steps").isChecked());
  await user.tab("Results");
  await user.rows(["{b, z}", "{größe}"]);
  await user.press("Limits");
  assert.equal(await user.page.getByLabel("Number of results").inputValue(), "7");
});

pageTest("a link can hold plain text, which stays text", { visit: false }, async ({ host, newTab }) => {
  const text = "% <b>100%</b> & more.\nminimize *\ngröße + b >= 1.";
  const user = await newTab(`${host.url}#text=${encodeURIComponent(text)}`);
  await user.sees(".file-name", ["größe-b.circ"]);
  await user.sees(".run-status", /2 minimal models/);
  await user.page.goto(`${host.url}#text=% a comment`);
  await user.sees(".notice", /not percent-encoded/);
  await user.sees(".file-name", ["größe-b.circ"]);
});

pageTest("a cut, oversized or newer link gets a clear message", async (user) => {
  const bomb = `v1.${deflateSync(" ".repeat(5_000_000)).toString("base64url")}`;
  for (const [fragment, message] of [
    [VERSION_1.slice(0, -9), /cut short/],
    [bomb, /more than a link may/],
    ["v99.abc", /newer Circlet/],
  ]) {
    await user.page.goto(`${user.host.url}#${fragment}`);
    await user.sees(".notice", message);
    await user.status(/^4 minimal models/);
  }
  await user.open(["noise.circ", `% ${randomBytes(40_000).toString("hex")}\nminimize a\na`]);
  await user.rows(["{a}"]);
  await user.press("Share");
  await user.sees("dialog", /too large for a link/);
});

pageTest("two embeds on one page do not disturb each other, and store nothing", async (user) => {
  const snippets = [await shared(user, "Snippet"), await shared(user, "Snippet", false)];
  user.host.change = (path, content) => (path === "course.html" ? snippets.join("") : content);
  const { page } = await user.newTab(`${user.host.url}course.html`);
  const [editable, fixed] = [0, 1].map((index) => userOf(page.frameLocator("iframe").nth(index)));
  await editable.status(/^4 minimal models/);
  await editable.page.getByLabel("Theory text").fill("minimize a b\na | b");
  await editable.rows(["{a}", "{b}"]);
  await fixed.status(/^4 minimal models/);
  assert.equal(await fixed.page.getByLabel("Theory text").isEditable(), false);
  await fixed.tab("Steps");
  await fixed.press("Forward");
  await fixed.sees(".step-count", ["2 of 22"]);
  await editable.status(/^2 minimal models/);
  assert.deepEqual(await page.evaluate(async () => [localStorage.length, await indexedDB.databases()]), [0, []]);
});
