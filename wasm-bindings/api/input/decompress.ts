import { MAX_INPUT_BYTES, Output, TOO_LARGE } from "./output.ts";
import { Refusal } from "./refusal.ts";
import { fileTypeOf } from "./signatures.ts";

// Loaded on demand: most files are plain text.
const DECOMPRESSORS = { gzip: () => import("./gzip.ts"), xz: () => import("./xz/container.ts") };

const isCompressed = (type: string): type is keyof typeof DECOMPRESSORS => type in DECOMPRESSORS;

function refusalOf(type: string): Refusal {
  if (type === "PDF") return new Refusal("this is a PDF file; copy the text out of it");
  if (isCompressed(type)) return new Refusal("the file is compressed twice; unpack it once first");
  return new Refusal(`this is a ${type} archive; Circlet reads text, gzip and xz, so unpack it first`);
}

/** The file's text, still encoded. Throws a Refusal if there is none to be had. */
export async function unpack(data: string | Uint8Array, signal: AbortSignal | undefined): Promise<string | Uint8Array> {
  if (data.length > MAX_INPUT_BYTES) throw new Refusal(`the file is ${TOO_LARGE}`);
  if (typeof data === "string") return data;
  const type = fileTypeOf(data);
  if (type === undefined) return data;
  if (!isCompressed(type)) throw refusalOf(type);

  const { decompress } = await DECOMPRESSORS[type]();
  const output = new Output(signal);
  await decompress(data, output);
  const inner = fileTypeOf(output.from(0));
  if (inner) throw refusalOf(inner);
  // A copy, because a view would take its whole buffer along to a worker.
  return output.from(0).slice();
}
