import { defineConfig, type Plugin } from "vite";

/** Otherwise the engine is asked for only once the page's script has come and run. */
const preloadEngine: Plugin = {
  name: "preload-engine",
  transformIndexHtml: (_, { bundle = {} }) =>
    Object.keys(bundle)
      .filter((path) => /\/engine-.*\.wasm$/.test(path))
      .map((path) => ({
        tag: "link",
        attrs: { rel: "preload", as: "fetch", crossorigin: true, href: `./${path}` },
        injectTo: "head",
      })),
};

export default defineConfig({
  // Relative URLs, so that the site works under any sub-path.
  base: "./",
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  plugins: [preloadEngine],
  worker: { format: "es" },
  build: {
    outDir: "../dist/site",
    emptyOutDir: true,
    target: ["chrome123", "firefox128", "safari17.5"],
    // Monaco is one large chunk on purpose: it is loaded after the first results.
    chunkSizeWarningLimit: 5000,
    reportCompressedSize: false,
    rolldownOptions: {
      checks: { bundlerTimings: false },
      // Otherwise what the first screen shares with later parts comes in many small files, which compress badly.
      output: { codeSplitting: { groups: [{ name: "index", tags: ["$initial"] }] } },
    },
  },
});
