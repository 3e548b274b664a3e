// The public diagnosis problems: the whole process, for each row of their table of answers.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { counted, median, row, table } from "./measure.js";

/** @param {string} data the folder of public instances */
export function diagnosisCosts(data) {
  table("Observations", "Options", "Diagnoses", "Seconds");
  const [heading = "", ...lines] = readFileSync(join(data, "diagnosis/expected.tsv"), "utf8").trim().split("\n");
  for (const line of lines) {
    /** @param {string} name */
    const cell = (name) => line.split("\t")[heading.split("\t").indexOf(name)] ?? "";
    const files = [cell("circuit"), cell("observations")].map((file) => join(data, file));
    const run = () => counted(["diagnose", ...files, ...cell("options").split(" ").filter(Boolean)]);
    row(
      basename(cell("observations")),
      cell("options"),
      run().count.toLocaleString("en"),
      median(5, () => run().seconds),
    );
  }
}
