// npm run lint -- [--fix]: with --fix, it reformats the code instead.
import { lint, reformat } from "./lint/all.js";
import { main } from "./setup/shell.js";

main(process.argv.includes("--fix") ? reformat : lint);
