import { nextTask } from "#platform";
import { fileTypeOf } from "./signatures.ts";

/** The largest file that is read, after decompression. */
export const MAX_INPUT_BYTES: number = 256 * 2 ** 20;

const TOO_LARGE = "larger than 256 MB, the most that Circlet reads";
// A piece of gzip can grow a thousandfold in one step.
const PIECE_BYTES = 2 ** 14;
const BUSY_MS = 10;

type Unpacked = { readonly data: string | Uint8Array } | { readonly refusal: string };

function streamOf(bytes: Uint8Array): ReadableStream<Uint8Array<ArrayBuffer>> {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      if (at >= bytes.length) return controller.close();
      controller.enqueue(new Uint8Array(bytes.subarray(at, at + PIECE_BYTES)));
      at += PIECE_BYTES;
    },
  });
}

async function decompressed(bytes: Uint8Array, type: "gzip" | "xz"): Promise<ReadableStream<Uint8Array>> {
  if (type === "gzip") return streamOf(bytes).pipeThrough(new DecompressionStream("gzip"));
  const { XzReadableStream } = await import("xz-decompress");
  return new XzReadableStream(streamOf(bytes));
}

/** Undefined if the stream is too long. */
async function readAll(
  stream: ReadableStream<Uint8Array>,
  signal: AbortSignal | undefined,
): Promise<Uint8Array | undefined> {
  const reader = stream.getReader();
  const pieces: Uint8Array[] = [];
  let length = 0;
  let rested = performance.now();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      length += next.value.length;
      if (length > MAX_INPUT_BYTES) return undefined;
      pieces.push(next.value.slice());
      if (performance.now() - rested < BUSY_MS) continue;
      await nextTask();
      signal?.throwIfAborted();
      rested = performance.now();
    }
  } finally {
    await reader.cancel().catch(() => {});
  }
  const whole = new Uint8Array(length);
  length = 0;
  for (const piece of pieces) {
    whole.set(piece, length);
    length += piece.length;
  }
  return whole;
}

function refusalOf(type: string): string {
  if (type === "PDF") return "this is a PDF file; copy the text out of it";
  return `this is a ${type} archive; Circlet reads text, gzip and xz, so unpack it first`;
}

export async function unpack(data: string | Uint8Array, signal: AbortSignal | undefined): Promise<Unpacked> {
  if (data.length > MAX_INPUT_BYTES) return { refusal: `the file is ${TOO_LARGE}` };
  const type = typeof data === "string" ? undefined : fileTypeOf(data);
  if (typeof data === "string" || type === undefined) return { data };
  if (type !== "gzip" && type !== "xz") return { refusal: refusalOf(type) };

  const stream = await decompressed(data, type);
  let bytes: Uint8Array | undefined;
  try {
    bytes = await readAll(stream, signal);
  } catch {
    signal?.throwIfAborted();
    return { refusal: `the ${type} data is damaged or cut short` };
  }
  if (!bytes) return { refusal: `decompressed, the file is ${TOO_LARGE}` };
  const inner = fileTypeOf(bytes);
  if (inner === "gzip" || inner === "xz") return { refusal: "the file is compressed twice; unpack it once first" };
  return inner ? { refusal: refusalOf(inner) } : { data: bytes };
}
