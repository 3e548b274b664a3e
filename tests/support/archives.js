// Sound archives of every kind, for the tests in Node and in the browsers.
import { execFileSync } from "node:child_process";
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

export const xzWith = (options) => (bytes) =>
  execFileSync("xz", ["--threads=1", ...options.split(" ")], { input: bytes, maxBuffer: 2 ** 28 });

/** Changes the header of the first block, and mends its checksum. */
export function withBlockHeader(archive, change) {
  const header = archive.subarray(12, 12 + archive[12] * 4);
  change(header);
  crc32(header).copy(archive, 12 + header.length);
  return archive;
}

const XZ_OPTIONS = [
  "-0 --check=none",
  "-0 --check=crc32",
  "-0 --check=sha256",
  "-9e",
  "--lzma2=preset=0,lc=0,lp=4,pb=4",
  "--lzma2=preset=0,lc=4,lp=0,pb=0",
  "-0 --block-size=50000",
  "-0 --block-size=50000 --threads=2 --check=sha256",
  "--delta=dist=256 --lzma2=preset=0",
  "--x86 --lzma2=preset=0",
  "--x86 --delta --arm --lzma2=preset=0 --block-size=50000",
];

const fastXz = xzWith("-0");

export const XZ_KINDS = {
  ...Object.fromEntries(XZ_OPTIONS.map((options) => [`xz ${options}`, xzWith(options)])),
  // To make a real one would take xz many gigabytes.
  "xz with a dictionary of 4 GiB": (bytes) => withBlockHeader(fastXz(bytes), (header) => header.set([40], 4)),
  "xz of several streams, with padding": (bytes) =>
    joined(
      fastXz(bytes.subarray(0, 9)),
      zeros(8),
      fastXz(""),
      xzWith("-0 --check=sha256")(bytes.subarray(9)),
      zeros(70_000),
    ),
};

const bzip2With = (level) => (bytes) => execFileSync("bzip2", [level], { input: bytes, maxBuffer: 2 ** 28 });
export const bzip2 = bzip2With("-9");

export const BZIP2_KINDS = {
  bzip2,
  "bzip2 of small blocks": bzip2With("-1"),
  "bzip2 of several streams, with padding": (bytes) =>
    joined(bzip2(""), ...piecesOf(bytes, 50_000).map(bzip2), zeros(3), bzip2(""), zeros(70_000)),
};
