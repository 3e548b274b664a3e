import { spawn } from "node:child_process";
import { buildAll } from "./build/all.js";
import { inRoot, main } from "./setup/shell.js";

main(async () => {
  await buildAll();
  const server = spawn(process.execPath, [inRoot("dist/node/cli.cjs"), "serve", ...process.argv.slice(2)], {
    stdio: "inherit",
  });
  for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM"])) process.on(signal, () => server.kill(signal));
  server.on("exit", (status) => process.exit(status ?? 0));
});
