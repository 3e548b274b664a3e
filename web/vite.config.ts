import { defineConfig } from "vite";

export default defineConfig({
  // Relative URLs, so that the site works under any sub-path.
  base: "./",
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  worker: { format: "es" },
  build: {
    outDir: "../dist/site",
    emptyOutDir: true,
    target: ["chrome123", "firefox128", "safari17.5"],
    // Monaco is one large chunk on purpose: it is loaded after the first results.
    chunkSizeWarningLimit: 5000,
    reportCompressedSize: false,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
