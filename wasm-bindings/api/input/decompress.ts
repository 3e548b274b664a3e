import { MAX_INPUT_BYTES, Output, TOO_LARGE } from "./output.ts";
import { type Compression, Refusal } from "./refusal.ts";
import { fileTypeOf } from "./signatures.ts";

const isCompressed = (type: string): type is Compression => type === "gzip" || type === "xz" || type === "bzip2";

// Loaded on demand: most files are plain text.
async function decompress(type: Compression, bytes: Uint8Array, output: Output): Promise<void> {
  if (type === "gzip") await (await import("./gzip.ts")).decompress(bytes, output);
  else await (await import("./decoders.ts")).decompress(type, bytes, output);
}

function refusalOf(type: string): Refusal {
  if (type === "PDF") return new Refusal("this is a PDF file; copy the text out of it");
  if (isCompressed(type)) return new Refusal("the file is compressed twice; unpack it once first");
  return new Refusal(`this is a ${type} archive; Circlet reads text, gzip, xz and bzip2, so unpack it first`);
}

/** The file's text, still encoded. Throws a Refusal if there is none to be had. */
export async function unpack(data: string | Uint8Array, signal: AbortSignal | undefined): Promise<string | Uint8Array> {
  if (data.length > MAX_INPUT_BYTES) throw new Refusal(`the file is ${TOO_LARGE}`);
  if (typeof data === "string") return data;
  const type = fileTypeOf(data);
  if (type === undefined) return data;
  if (!isCompressed(type)) throw refusalOf(type);

  const output = new Output(signal);
  await decompress(type, data, output);
  const inner = fileTypeOf(output.bytes);
  if (inner) throw refusalOf(inner);
  // A copy, because a view would take its whole buffer along to a worker.
  return output.bytes.slice();
}
