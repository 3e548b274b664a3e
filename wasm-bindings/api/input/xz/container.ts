// An xz file is a sequence of streams. Each has a header, blocks, an index of the blocks, and a footer.
// This is not a library's work because those on npm lack checks, filters or large dictionaries, need shared
// memory, or are under the LGPL.
import type { Output } from "../output.ts";
import { damaged, followedByOtherData, unsupportedXz } from "../refusal.ts";
import { ByteReader } from "./byte-reader.ts";
import { Checks } from "./checks.ts";
import { type Filter, filterOf } from "./filters.ts";
import { readLzma2 } from "./lzma2.ts";

const HEADER_MAGIC = [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0x00];
const FOOTER_MAGIC = [0x59, 0x5a];
const INDEX_MARK = 0;
const LZMA2 = 0x21;
const BLOCK_FLAGS = { extraFilters: 0x03, reserved: 0x3c, packedSize: 0x40, size: 0x80 };

interface BlockHeader {
  readonly packedSize: number | undefined;
  readonly size: number | undefined;
  /** In the order to undo them. */
  readonly filters: readonly Filter[];
}

async function readBlockHeader(input: ByteReader, checks: Checks): Promise<BlockHeader> {
  const start = input.at;
  const header = new ByteReader(input.take(input.byte() * 4 - 1));
  input.expect(await checks.crc32(input.since(start)));

  const flags = header.byte();
  if (flags & BLOCK_FLAGS.reserved) throw unsupportedXz("a later version of the format");
  const packedSize = flags & BLOCK_FLAGS.packedSize ? header.number() : undefined;
  const size = flags & BLOCK_FLAGS.size ? header.number() : undefined;
  const filters = Array.from({ length: flags & BLOCK_FLAGS.extraFilters }, () =>
    filterOf(header.number(), header.take(header.number())),
  ).reverse();
  const compression = header.number();
  if (compression !== LZMA2) throw unsupportedXz(`filter ${compression}`);
  // The size of the dictionary, which the decoder does not need.
  header.take(header.number());
  header.skipZeros();
  if (header.peek() !== undefined) throw unsupportedXz("a later version of the format");
  return { packedSize, size, filters };
}

/** Gives the two sizes that the index must have for the block. */
async function readBlock(input: ByteReader, output: Output, checks: Checks, checkType: number): Promise<number[]> {
  const start = input.at;
  const header = await readBlockHeader(input, checks);
  const packedStart = input.at;
  const outputStart = output.length;
  await readLzma2(input, output);
  const packedSize = input.at - packedStart;
  const block = output.from(outputStart);
  if ((header.packedSize ?? packedSize) !== packedSize || (header.size ?? block.length) !== block.length)
    throw damaged("xz");

  for (const undo of header.filters) for (const _ of undo(block)) await output.rest();
  const check = await checks.of(checkType, block);
  input.expectPadding(start);
  input.expect(check);
  return [packedStart - start + packedSize + check.length, block.length];
}

async function readStream(input: ByteReader, output: Output, checks: Checks): Promise<void> {
  input.expect(HEADER_MAGIC);
  const flags = input.take(2);
  input.expect(await checks.crc32(flags));
  if (flags[0] !== 0) throw unsupportedXz("a later version of the format");

  const sizes: number[] = [];
  while (input.peek() !== INDEX_MARK) sizes.push(...(await readBlock(input, output, checks, flags[1] as number)));

  const indexStart = input.at;
  input.expect([INDEX_MARK]);
  if (input.number() !== sizes.length / 2 || sizes.some((size) => input.number() !== size)) throw damaged("xz");
  input.expectPadding(indexStart);
  const index = input.since(indexStart);
  input.expect(await checks.crc32(index));

  const footerCrc = new ByteReader(input.take(4));
  const footerStart = input.at;
  if (input.littleEndian32() * 4 !== index.length) throw damaged("xz");
  input.expect(flags);
  footerCrc.expect(await checks.crc32(input.since(footerStart)));
  input.expect(FOOTER_MAGIC);
}

export async function decompress(bytes: Uint8Array, output: Output): Promise<void> {
  const input = new ByteReader(bytes);
  const checks = new Checks(output);
  for (; input.peek() !== undefined; input.skipZeros()) {
    if (input.peek() !== HEADER_MAGIC[0]) throw followedByOtherData("xz");
    await readStream(input, output, checks);
  }
}
