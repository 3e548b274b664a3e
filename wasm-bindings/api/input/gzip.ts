// Not DecompressionStream, which refuses whatever follows the first member and does not say where that one ends.
import { Z_NO_FLUSH, Z_OK, Z_STREAM_END, ZStream, zlibInflate, zlibInflateInit2, zlibInflateReset } from "pako";
import type { Output } from "./output.ts";
import { damaged, followedByOtherData } from "./refusal.ts";

// zlib's way to ask for gzip's header and checksum, with the largest window.
const GZIP_WINDOW_BITS = 16 + 15;
const PIECE_BYTES = 2 ** 16;

/** Gives the place where the member ends. */
async function readMember(stream: ZStream, bytes: Uint8Array, start: number, output: Output): Promise<number> {
  zlibInflateReset(stream);
  stream.input = bytes;
  stream.next_in = start;
  for (;;) {
    stream.avail_in = Math.min(PIECE_BYTES, bytes.length - stream.next_in);
    stream.next_out = 0;
    stream.avail_out = PIECE_BYTES;
    const status = zlibInflate(stream, Z_NO_FLUSH);
    if (status !== Z_OK && status !== Z_STREAM_END) throw damaged("gzip");
    output.append(stream.output.subarray(0, stream.next_out));
    await output.rest();
    if (status === Z_STREAM_END) return stream.next_in;
  }
}

export async function decompress(bytes: Uint8Array, output: Output): Promise<void> {
  const stream = new ZStream();
  zlibInflateInit2(stream, GZIP_WINDOW_BITS);
  stream.output = new Uint8Array(PIECE_BYTES);
  for (let at = 0; at < bytes.length; ) {
    if (bytes[at] !== 0x1f) throw followedByOtherData("gzip");
    at = await readMember(stream, bytes, at, output);
    // Tapes and some download tools pad a file with zeros.
    while (bytes[at] === 0) at++;
  }
}
