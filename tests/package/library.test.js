// The API from the packed tarball, as each kind of project would take it.
import assert from "node:assert/strict";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { build, createServer } from "vite";
import { hostSite } from "../../scripts/browser/static-host.js";
import { inRoot } from "../../scripts/setup/shell.js";
import { output, projectWith, tarball } from "../support/package.js";
import { pageTest } from "../support/page.js";

let project;
before(() => {
  // TypeScript 7 has no node10 resolution.
  project = projectWith("library", [tarball(), "esbuild@0.28.2", "typescript@5.9.3"]);
});

const write = (name, text) => writeFileSync(join(project, name), text);
const tool = (name, ...args) => output(project, join(project, "node_modules/.bin", name), args);

const COUNT = 'const { count } = await new Circlet().solve("minimize a b\\na | b").collect();';

test("it works in Node", () => {
  write("main.js", `import { Circlet } from "circlet";\n${COUNT}\nconsole.log(count);`);
  assert.equal(output(project, process.execPath, ["main.js"]), "2\n");
});

for (const [setting, compiler, ...flags] of [
  ["with the DOM library", inRoot("node_modules/.bin/tsc"), "--module", "nodenext"],
  ["without the DOM library", inRoot("node_modules/.bin/tsc"), "--module", "nodenext", "--lib", "es2023"],
  ["under node10 resolution", "node_modules/.bin/tsc", "--module", "es2022", "--moduleResolution", "node10"],
]) {
  test(`its types hold ${setting}`, () => {
    write(
      "typed.ts",
      `import { Circlet } from "circlet";\n${COUNT}\nexport const right: number = count;\nexport const wrong: string = count;`,
    );
    assert.throws(
      () => output(project, compiler, ["--strict", "--noEmit", "--target", "es2023", ...flags, "typed.ts"]),
      ({ stdout }) => {
        assert.match(
          stdout,
          /^typed\.ts\(4,\d+\): error TS2322: Type 'number' is not assignable to type 'string'\.\n$/,
        );
        return true;
      },
    );
  });
}

/** Says what comes of solving without the option `assets`, and with it, in a worker and without one. */
const trying = (say, assets) => `
  import { Circlet } from "circlet";
  const attempt = (options) =>
    new Circlet(options).solve("minimize a b\\na | b").collect().then(({ count }) => count + " models", (error) => error.message);
  (async () => {
    for (const options of [{}, { assets: ${assets}, thread: "worker" }, { assets: ${assets}, thread: "caller" }])
      (${say})(await attempt(options));
  })();`;
const ATTEMPTS =
  /^The engine could not be loaded\. \S*(engine\.wasm|worker\.js) is missing.* "assets"\.\n2 models\n2 models\n?$/;
const SHOW = "(textContent) => document.body.append(Object.assign(document.createElement('p'), { textContent }))";

function copyAssets(platform, folder) {
  cpSync(join(project, "node_modules/circlet/dist/engine.wasm"), join(project, folder, "engine.wasm"));
  cpSync(join(project, "node_modules/circlet/dist", platform, "worker.js"), join(project, folder, "worker.js"));
}

async function hosted(context, folder, options) {
  const host = await hostSite({ folder: join(project, folder), ...options });
  context.on("close", host.close);
  return host.url;
}

for (const [format, type] of [
  ["esm", "module"],
  ["iife", "text/javascript"],
]) {
  pageTest(
    `esbuild's ${format} names the missing file, and works with assets`,
    { visit: false },
    async ({ context, newTab }) => {
      write(`${format}.js`, trying(SHOW, '"files"'));
      tool("esbuild", `${format}.js`, "--bundle", `--format=${format}`, `--outfile=${format}/page.js`);
      write(`${format}/index.html`, `<body><script type="${type}" src="page.js"></script></body>`);
      copyAssets("browser", `${format}/files`);
      await (await newTab(await hosted(context, format))).sees("p", ATTEMPTS);
    },
  );
}

test("bundled as CommonJS for Node, it names the missing file, and works with assets", () => {
  write("program.js", trying("console.log", "__dirname"));
  tool("esbuild", "program.js", "--bundle", "--platform=node", "--outfile=cjs/program.cjs");
  copyAssets("node", "cjs");
  assert.match(output(project, process.execPath, ["cjs/program.cjs"]), ATTEMPTS);
});

pageTest("it works from another origin, as on a CDN", { visit: false }, async ({ context, newTab }) => {
  const library = await hosted(context, "node_modules", { headers: { "Access-Control-Allow-Origin": "*" } });
  write(
    "from-cdn.html",
    `<body><script type="module">import { Circlet } from "${library}circlet/dist/browser/index.js";\n${COUNT}\n(${SHOW})(count);</script></body>`,
  );
  const user = await newTab(`${await hosted(context, ".")}from-cdn.html`);
  await user.sees("p", ["2"]);
  assert.equal(user.page.workers().length, 1);
});

pageTest(
  "it works in a Vite project and in its worker, built and in development",
  { visit: false },
  async ({ context, newTab }) => {
    write("index.html", '<body><script type="module" src="./page.js"></script></body>');
    write(
      "page.js",
      `import { Circlet } from "circlet";\nconst show = ${SHOW};\n${COUNT}\nshow("page " + count);\nnew Worker(new URL("./own-worker.js", import.meta.url), { type: "module" }).onmessage = ({ data }) => show(data);`,
    );
    write(
      "own-worker.js",
      `import { Circlet } from "circlet";\nnew Circlet({ thread: "caller" }).solve("minimize *\\na | b | c").collect().then(({ count }) => postMessage("worker " + count));`,
    );
    const settings = { root: project, configFile: false, logLevel: "error" };
    await build(settings);
    const server = await createServer({ ...settings, server: { host: "127.0.0.1", port: 0 } });
    try {
      await server.listen();
      for (const url of [await hosted(context, "dist"), server.resolvedUrls.local[0]])
        await (await newTab(url)).sees("p", ["page 2", "worker 3"]);
    } finally {
      await server.close();
    }
  },
);
