import { SUPPORTED_NODES } from "../setup/node-range.cjs";

// Lower than what the build needs: the command is not refused where it works.
const OLDEST_WORKING_NODE = 18;

/**
 * The file that starts the command. It is apart from the bundle, which an old Node cannot even parse.
 * @param {string} bundleName
 */
export const commandEntry = (bundleName) => `#!/usr/bin/env node
if (parseInt(process.versions.node, 10) >= ${OLDEST_WORKING_NODE}) {
  require("./${bundleName}");
} else {
  console.error("circlet: this is Node " + process.versions.node + "; use ${SUPPORTED_NODES}");
  process.exitCode = 1;
}
`;
