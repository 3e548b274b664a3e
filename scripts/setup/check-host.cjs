// package.json loads this before each script, because an old Node fails on a script's imports before any of it runs.
// So it is CommonJS, with no recent syntax.
const { isSupportedNode, SUPPORTED_NODES } = require("./node-range.cjs");

/** @param {string} reason */
function refuse(reason) {
  console.error(`circlet: ${reason}`);
  process.exit(1);
}

if (process.platform === "win32") {
  refuse("the build does not run on Windows itself. Use WSL, or install a tarball that `npm pack` has made elsewhere.");
}
if (!isSupportedNode(process.versions.node)) refuse(`this is Node ${process.versions.node}; use ${SUPPORTED_NODES}`);
