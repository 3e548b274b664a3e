// What stands around each page of the manual: the header, the search field and the contents list.
import { escaped } from "./markdown.js";

/** @typedef {{ name: string, title: string, covers: string, html: string, sections: import("./markdown.js").Section[] }} Page */

const POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'";

/** @param {Page} page @param {boolean} isOpen */
function entryOf({ name, title, sections }, isOpen) {
  const link = `<a href="${name}.html"${isOpen ? ' aria-current="page"' : ""}>${escaped(title)}</a>`;
  const parts = sections
    .filter(({ depth }) => isOpen && depth === 2)
    .map(({ id, heading }) => `<li><a href="#${escaped(id)}">${escaped(heading)}</a></li>`);
  return `<li>${link}${parts.length > 0 ? `<ul>${parts.join("")}</ul>` : ""}</li>`;
}

/** @param {Pick<Page, "name" | "title" | "html">} page @param {Page[]} pages */
export const laidOut = ({ name, title, html }, pages) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escaped(title)} · Circlet</title>
<link rel="icon" href="icon.svg" type="image/svg+xml">
<link rel="stylesheet" href="manual.css">
<script src="manual.js"></script>
</head>
<body>
<header>
<a class="home" href="./"><img src="icon.svg" alt="" width="24" height="24"> Manual</a>
<input type="search" id="search" placeholder="Search the manual" aria-label="Search the manual" autocomplete="off">
<a class="to-contents" href="#contents">Contents</a>
<a href="../">Go to Circlet</a>
</header>
<div class="columns">
<main>
<div id="found" hidden><h1>Search</h1><p role="status"></p><ul class="pages"></ul></div>
<article>
${html}</article>
</main>
<nav id="contents" aria-label="Contents"><ul>${pages.map((page) => entryOf(page, page.name === name)).join("\n")}</ul></nav>
</div>
</body>
</html>
`;

/** @param {Page[]} pages */
export const frontPage = (pages) => ({
  name: "index",
  title: "Manual",
  html: `<h1>The Circlet manual</h1>
<p>Circlet finds the simplest explanations for your facts and rules, and the least to give up when they clash.
To write a theory of your own, begin with <a href="language.html">the language</a>.
For the ideas behind it, take <a href="../?lesson=1">the course</a>.</p>
<ul class="pages">
${pages.map(({ name, title, covers }) => `<li><a href="${name}.html">${escaped(title)}</a><p>${escaped(covers)}</p></li>`).join("\n")}
</ul>
`,
});
