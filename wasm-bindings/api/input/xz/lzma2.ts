// LZMA2 cuts the data into chunks of at most 2 MB, each either stored or LZMA.
import type { Output } from "../output.ts";
import { damaged } from "../refusal.ts";
import type { ByteReader } from "./byte-reader.ts";
import { LzmaDecoder } from "./lzma.ts";

// A chunk's first byte. From LZMA on these are ranges, and each resets all that the one before it does.
const END = 0x00;
const STORED_NEW_DICTIONARY = 0x01;
const STORED = 0x02;
const LZMA = 0x80;
const LZMA_NEW_STATE = 0xa0;
const LZMA_NEW_PROPERTIES = 0xc0;
const LZMA_NEW_DICTIONARY = 0xe0;

export async function readLzma2(input: ByteReader, output: Output): Promise<void> {
  let dictionaryStart: number | undefined;
  let properties: number | undefined;
  let decoder: LzmaDecoder | undefined;
  for (let control = input.byte(); control !== END; control = input.byte()) {
    if (control === STORED_NEW_DICTIONARY || control >= LZMA_NEW_DICTIONARY) {
      dictionaryStart = output.length;
      properties = decoder = undefined;
    }
    if (dictionaryStart === undefined || (control > STORED && control < LZMA)) throw damaged("xz");

    if (control < LZMA) {
      output.append(input.take(input.bigEndian16() + 1));
    } else {
      const size = ((control & 0x1f) << 16) + input.bigEndian16() + 1;
      const packedSize = input.bigEndian16() + 1;
      if (control >= LZMA_NEW_PROPERTIES) properties = input.byte();
      if (control >= LZMA_NEW_STATE && properties !== undefined) decoder = new LzmaDecoder(properties);
      if (!decoder) throw damaged("xz");
      const packed = input.take(packedSize);
      const start = output.length - dictionaryStart;
      output.grow(size);
      decoder.decode(packed, output.from(dictionaryStart), start);
    }
    await output.rest();
  }
}
