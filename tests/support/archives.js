// Sound archives of every kind, for the tests in Node and in the browsers.
import { deflateRawSync, gzipSync } from "node:zlib";

export const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
export const zeros = (count) => Buffer.alloc(count);

const piecesOf = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );

/** gzip ends with the CRC-32 of its content. */
export const crc32 = (bytes) => gzipSync(bytes).subarray(-8, -4);

const gzipHeader = (flags, ...fields) => joined([0x1f, 0x8b, 8, flags, 0, 0, 0, 0, 0, 3], ...fields);
const gzipBody = (bytes) => joined(deflateRawSync(bytes), gzipSync(bytes).subarray(-8));

function bgzfBlock(bytes) {
  const block = joined(gzipHeader(4, [6, 0], "BC", [2, 0, 0, 0]), gzipBody(bytes));
  block.writeUInt16LE(block.length - 1, 16);
  return block;
}

/** Ways to compress a Buffer, by name. */
export const GZIP_KINDS = {
  "gzip, stored": (bytes) => gzipSync(bytes, { level: 0 }),
  "gzip of several members": (bytes) => joined(...piecesOf(bytes, 2 ** 14).map((piece) => gzipSync(piece))),
  "gzip with empty members": (bytes) => joined(gzipSync(""), gzipSync(bytes), gzipSync("")),
  "gzip with padding": (bytes) => joined(gzipSync(bytes), zeros(70_001)),
  "gzip with padding between members": (bytes) =>
    joined(gzipSync(bytes.subarray(0, 9)), zeros(3), gzipSync(bytes.subarray(9))),
  "gzip with a name, a comment and a header checksum": (bytes) => {
    const header = gzipHeader(2 | 8 | 16, "name.cnf\0", "long comment ".repeat(6000), "\0");
    return joined(header, crc32(header).subarray(0, 2), gzipBody(bytes));
  },
  BGZF: (bytes) => joined(...[...piecesOf(bytes, 60_000), zeros(0)].map(bgzfBlock)),
};
