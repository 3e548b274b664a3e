// Imports run one way. docs/architecture.md describes these layers.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { inRoot } from "../../scripts/setup/shell.js";

/** Each import as [file, what it imports]. */
function importsIn(folder, pattern) {
  const files = readdirSync(inRoot(folder), { recursive: true }).filter((name) => /\.(h|cpp|tsx?)$/.test(name));
  const found = files.flatMap((file) =>
    [...readFileSync(inRoot(folder, file), "utf8").matchAll(pattern)].map(([, target]) => [file, target]),
  );
  assert.ok(found.length > 0);
  return found;
}

/** The imports that go to a layer which is listed later than their own. */
const upwards = (imports, layers) =>
  imports.filter(([file, target]) => !layers.slice(0, layers.indexOf(file.split("/")[0]) + 1).includes(target));

test("the engine's folders include only earlier ones, and only sat includes MiniSat", () => {
  const layers = [
    "work",
    "logic",
    "gates",
    "networks",
    "programs",
    "reading",
    "language",
    "formats",
    "linear",
    "sat",
    "simplify",
    "sets",
    "results",
    "search",
    "accelerations",
    "methods",
    "run",
    "conflicts",
    "abduction",
    "explain",
    "diagnosis",
    "diagrams",
    "totals",
  ];
  const imports = importsIn("engine", /#include "(\w+)\//g);
  assert.deepEqual(upwards(imports, layers), []);
  const readers = ["reading", "language", "formats"];
  assert.deepEqual(
    imports.filter(([file, target]) => readers.includes(target) && !readers.includes(file.split("/")[0])),
    [],
  );
  assert.deepEqual(importsIn("engine", /#include <(minisat|emscripten|chrono|iostream|cstdio)/g), [
    ["sat/minisat.h", "minisat"],
  ]);
});

// The linker would mix up the two types' templates in silence, wherever the compiler has not inlined them.
test("no two of the engine's headers give one name to a type", () => {
  const namespaces = new Map(importsIn("engine", /^namespace (circlet\S*) \{/gm));
  const types = importsIn("engine", /^(?:struct|class|enum class) (\w+) [^;\n]*\{/gm)
    .filter(([file]) => file.endsWith(".h"))
    .map(([file, name]) => `${namespaces.get(file)}::${name}`);
  assert.deepEqual(
    types.filter((type, index) => types.indexOf(type) !== index),
    [],
  );
});

test("the page's folders import only earlier ones", () => {
  const layers = [
    "workspace",
    "state",
    "runs",
    "ui",
    "storage",
    "opening",
    "examples",
    "lattice",
    "grids",
    "networks",
    "circuits",
    "trees",
    "editor",
    "repair",
    "results",
    "explain",
    "steps",
    "projector",
    "export",
    "lessons",
    "share",
    "sheets",
    "marks",
    "embed",
    "offline",
    "manual",
    "shell",
  ];
  const folderOf = (file, target) => join(dirname(file), target).split("/")[0];
  const imports = importsIn("web", /from "(\.\.\/.*\.tsx?)"/g).map(([file, target]) => [file, folderOf(file, target)]);
  assert.deepEqual(upwards(imports, layers), []);
});

test("the command and the page use only the public API", () => {
  assert.deepEqual(
    new Set(importsIn("wasm-bindings/cli", /from "\.\.\/(.*)"/g).map(([, target]) => target)),
    new Set(["api/index.ts"]),
  );
  assert.deepEqual(
    new Set(importsIn("web", /from "(circlet.*|.*wasm-bindings.*)"/g).map(([, target]) => target)),
    new Set(["circlet"]),
  );
});

test("no module imports itself by way of others, not even for types", () => {
  for (const folder of ["wasm-bindings", "web"]) {
    let imports = importsIn(folder, /from "(\.[^"]+)"/g).map(([file, target]) => [file, join(dirname(file), target)]);
    // Peel off the imports of modules that import nothing more. What is left leads into a circle.
    for (let before = 0; before !== imports.length; ) {
      before = imports.length;
      const importers = new Set(imports.map(([file]) => file));
      imports = imports.filter(([, target]) => importers.has(target));
    }
    assert.deepEqual(imports, []);
  }
});
