import { InputError } from "../errors.ts";
import type { Input, Source } from "../types/problem.ts";
import { unpack } from "./decompress.ts";
import { Refusal } from "./refusal.ts";

const FILE_START = { line: 1, column: 1, endLine: 1, endColumn: 1 };

type File = Required<Pick<Source, "name" | "data">>;

function sourcesOf(input: Input): File[] {
  if (typeof input === "string" || input instanceof Uint8Array) return [{ name: "input", data: input }];
  const named = (source: Source, name: string) => {
    if (typeof source?.data !== "string" && !(source?.data instanceof Uint8Array)) {
      throw new TypeError(
        "an input is a string, a Uint8Array, { name, data }, { network, scenario } or { circuit, observations }",
      );
    }
    return { name: source.name ?? name, data: source.data };
  };
  if (input && "circuit" in input) return [named(input.circuit, "circuit"), named(input.observations, "observations")];
  return input && "network" in input
    ? [named(input.network, "network"), named(input.scenario, "scenario")]
    : [named(input, "input")];
}

/** The input's files, decompressed. The page, the command line and the API all read through here. */
export async function loadFiles(input: Input, signal: AbortSignal | undefined): Promise<File[]> {
  const files: File[] = [];
  for (const { name, data } of sourcesOf(input)) {
    try {
      files.push({ name, data: await unpack(data, signal) });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new InputError([
        { severity: "error", file: files.length, fileName: name, span: FILE_START, message: error.message },
      ]);
    }
  }
  return files;
}
