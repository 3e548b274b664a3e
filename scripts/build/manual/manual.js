// The manual in the site: the pages of docs/, in the order of the README's table.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build as bundle } from "rolldown";
import { inRoot } from "../../setup/shell.js";
import { frontPage, laidOut } from "./layout.js";
import { render } from "./markdown.js";

/** @param {string} path */
const read = (path) => readFileSync(inRoot(path), "utf8");

const listedPages = () =>
  [...read("README.md").matchAll(/^\| \[(.*?)\]\(docs\/([\w-]+)\.md\) *\| (.*?) *\|$/gm)].map(
    ([, title = "", name = "", covers = ""]) => ({ title, name, covers, ...render(read(`docs/${name}.md`)) }),
  );

/** @param {string} folder */
export async function buildManual(folder) {
  mkdirSync(join(folder, "examples"), { recursive: true });
  const pages = listedPages();
  for (const page of [frontPage(pages), ...pages]) {
    writeFileSync(join(folder, `${page.name}.html`), laidOut(page, pages));
    // As .txt, which any host shows and does not offer to download.
    for (const [, name = ""] of page.html.matchAll(/href="examples\/(.*?)\.txt"/g))
      copyFileSync(inRoot("examples", name), join(folder, "examples", `${name}.txt`));
  }
  const sections = pages.flatMap(({ name, title, sections }) =>
    sections.map(({ id, heading, text }) => ({ href: `${name}.html#${id}`, page: title, heading, text })),
  );
  writeFileSync(join(folder, "sections.json"), JSON.stringify(sections));
  writeFileSync(join(folder, "manual.css"), read("web/styles/tokens.css") + read("web/manual/manual.css"));
  copyFileSync(inRoot("web/icon.svg"), join(folder, "icon.svg"));
  await bundle({
    input: inRoot("web/manual/main.ts"),
    output: { file: join(folder, "manual.js"), format: "iife", minify: true },
  });
}
