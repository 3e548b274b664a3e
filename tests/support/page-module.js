import { rolldown } from "rolldown";
import { inRoot } from "../../scripts/setup/shell.js";

// Every browser that the page is built for has this, and Node 20 has not.
Map.groupBy ??= (items, keyOf) => {
  const groups = new Map();
  for (const item of items) groups.get(keyOf(item))?.push(item) ?? groups.set(keyOf(item), [item]);
  return groups;
};

/** Some modules of web/ that need no browser, as one module in Node. */
export async function pageModule(...paths) {
  const source = paths.map((path) => `export * from ${JSON.stringify(inRoot("web", path))};`).join("\n");
  const bundle = await rolldown({
    input: "entry",
    external: "circlet",
    plugins: [{ resolveId: (id) => (id === "entry" ? id : null), load: (id) => (id === "entry" ? source : null) }],
  });
  const { output } = await bundle.generate({ format: "es", paths: { circlet: import.meta.resolve("circlet") } });
  return import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);
}
