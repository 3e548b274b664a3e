// What xz may do to the data before it compresses it.
import { damaged, unsupportedXz } from "../refusal.ts";
import { arm, arm64, armThumb, itanium, type Processor, powerPc, sparc, x86 } from "./branches.ts";
import { ByteReader } from "./byte-reader.ts";

/** Undoes a filter in place. It yields after each short piece of work. */
export type Filter = (block: Uint8Array) => Iterable<void>;

const DELTA = 3;
const RISC_V = 11;
const PROCESSORS: Record<number, () => Processor> = {
  4: x86,
  5: powerPc,
  6: itanium,
  7: arm,
  8: armThumb,
  9: sparc,
  10: arm64,
};
const PIECE_BYTES = 2 ** 18;

function* undoDelta(block: Uint8Array, distance: number): Iterable<void> {
  for (let at = distance; at < block.length; yield) {
    const end = Math.min(block.length, at + PIECE_BYTES);
    for (; at < end; at++) block[at] = (block[at] as number) + (block[at - distance] as number);
  }
}

function* undoBranches(block: Uint8Array, { reach, restore }: Processor, firstAddress: number): Iterable<void> {
  const code = new DataView(block.buffer, block.byteOffset, block.length);
  for (let at = 0; at + reach <= block.length; yield) {
    const last = Math.min(block.length - reach, at + PIECE_BYTES);
    while (at <= last) at += restore(code, at, firstAddress + at);
  }
}

export function filterOf(id: number, properties: Uint8Array): Filter {
  if (id === DELTA) {
    if (properties.length !== 1) throw damaged("xz");
    return (block) => undoDelta(block, (properties[0] as number) + 1);
  }
  const processor = PROCESSORS[id];
  if (!processor) throw unsupportedXz(id === RISC_V ? "the RISC-V filter" : `filter ${id}`);
  const firstAddress = properties.length === 0 ? 0 : new ByteReader(properties).littleEndian32();
  return (block) => undoBranches(block, processor(), firstAddress);
}
