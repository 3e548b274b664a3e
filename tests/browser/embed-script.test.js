// embed.js in a page of another origin.
import assert from "node:assert/strict";
import { hostSite } from "../../scripts/browser/static-host.js";
import { eventually, PHONE, pageTest, userOf } from "../support/page.js";

/** Circlet's host lets other origins load its scripts, as GitHub Pages and `circlet serve` do. */
async function withPage({ host, newTab }, htmlFor, use) {
  const circlet = await hostSite({ base: "/tools/circlet/", headers: { "Access-Control-Allow-Origin": "*" } });
  try {
    const html = await htmlFor(circlet.url);
    host.change = () =>
      `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">${html}`;
    await use((await newTab()).page);
  } finally {
    circlet.close();
  }
}

const inside = async (element) => userOf(await (await element.locator("iframe").elementHandle()).contentFrame());

const fits = (element, { page: frame }) =>
  eventually(async () => {
    const [content, window] = await frame.evaluate(() => [document.getElementById("app").offsetHeight, innerHeight]);
    assert.ok(Math.abs(content - window) <= 1, `${content} in ${window}`);
    return (await element.boundingBox()).height;
  });

for (const [device, options] of Object.entries({ wide: {}, "on a phone": PHONE }))
  pageTest(
    `a pasted theory is live, fits its frame, and loads when it is seen: ${device}`,
    { ...options, visit: false },
    (test) =>
      withPage(
        test,
        (url) => `<script type="module" src="${url}embed.js"></script>
        <circlet-theory>
          % 100% text
          minimize a b
          a <-> ~b & true
        </circlet-theory>
        <div style="height: 3000px"></div>
        <circlet-theory readonly><script type="text/plain">minimize *
forall x, y in 1..2 where x<y: p(x) | p(y)</script></circlet-theory>
        <circlet-theory>forall x, y in 1..2 where x<y: p(x) -> q</circlet-theory>`,
        async (page) => {
          const [first, second, third] = await page.locator("circlet-theory").all();
          const reader = await inside(first);
          await reader.rows(["{a}", "{b}"]);
          const text = reader.page.locator("textarea");
          assert.equal(await text.inputValue(), "% 100% text\nminimize a b\na <-> ~b & true\n");
          const before = await fits(first, reader);
          await text.fill("a &");
          await reader.sees(".problems", /error/);
          await eventually(async () => assert.notEqual(await fits(first, reader), before));
          assert.equal(await page.locator("iframe").count(), 1);
          await second.scrollIntoViewIfNeeded();
          const later = await inside(second);
          await later.rows(["{p(1)}", "{p(2)}"]);
          assert.ok(!(await later.page.locator("textarea").isEditable()));
          assert.match(await third.locator("pre").textContent(), /took “<y:” in it for HTML/);
        },
      ),
  );

pageTest("Share gives the HTML to paste", { visit: false }, (test) => {
  const theory = "minimize *\n% </circlet-theory> &amp;\nforall x, y in 1..2 where x<y: p(x) &not q\n";
  const htmlFor = async (url) => {
    const lecturer = await test.newTab(`${url}#text=${encodeURIComponent(theory)}`);
    await lecturer.press("Share");
    return lecturer.page.getByLabel("HTML with the text").inputValue();
  };
  return withPage(test, htmlFor, async (page) => {
    const reader = await inside(page.locator("circlet-theory"));
    await reader.rows(["{p(1)}"]);
    assert.equal(await reader.page.locator("textarea").inputValue(), theory);
  });
});
