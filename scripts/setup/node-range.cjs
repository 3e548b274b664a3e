// The Node versions that package.json allows. Like check-host.cjs, this must load in any Node.
const { engines } = require("../../package.json");

/** Each alternative is ^MAJOR.MINOR.0 or >=MAJOR.MINOR.0. */
const alternatives = engines.node.split(" || ").map((text) => {
  const [major = 0, minor = 0] = text.replace(/^\D+/, "").split(".").map(Number);
  return { major, minor, openEnded: text.startsWith(">=") };
});

exports.SUPPORTED_NODES = alternatives
  .map(({ major, minor, openEnded }) => `Node ${major}.${minor} or ${openEnded ? "later" : `a later ${major}`}`)
  .join(", or ");

/** @param {string} version */
exports.isSupportedNode = (version) => {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return alternatives.some((least) =>
    major === least.major ? minor >= least.minor : least.openEnded && major > least.major,
  );
};
