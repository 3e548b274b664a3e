// xz and bzip2, by liblzma and libbz2.
import base64 from "#decoders";
import { MAX_INPUT_BYTES, type Output } from "./output.ts";
import { damaged, followedByOtherData, Refusal, unsupportedXz } from "./refusal.ts";

/** What decoders.c exports. Its enumerations have these numbers. */
interface Decoder {
  readonly memory: WebAssembly.Memory;
  _initialize(): void;
  pieceBytes(): number;
  inputAddress(): number;
  outputAddress(): number;
  lastRead(): number;
  lastWritten(): number;
  unknownFilter(): number;
  unknownCheck(): number;
  beginStream(type: number, outputLimit: number): number;
  decode(length: number): number;
}
const TYPES = { xz: { number: 0, firstByte: 0xfd }, bzip2: { number: 1, firstByte: 0x42 } };
const STATUS = { goingOn: 0, streamEnd: 1, unknownFilter: 3, unknownCheck: 4, unknownOptions: 5, outOfMemory: 6 };

type Type = keyof typeof TYPES;

const RISC_V_FILTER = 11;

let compiled: Promise<WebAssembly.Module> | undefined;

/** Files may be read at the same time, so each has its own. */
async function newDecoder(): Promise<Decoder> {
  compiled ??= WebAssembly.compile(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)));
  const { exports } = await WebAssembly.instantiate(await compiled, { env: { emscripten_notify_memory_growth() {} } });
  const decoder = exports as unknown as Decoder;
  decoder._initialize();
  return decoder;
}

function refusalOf(status: number, type: Type, decoder: Decoder): Refusal {
  switch (status) {
    case STATUS.unknownFilter: {
      const filter = decoder.unknownFilter();
      return unsupportedXz(filter === RISC_V_FILTER ? "the RISC-V filter" : `filter ${filter}`);
    }
    case STATUS.unknownCheck:
      return unsupportedXz(`a check of type ${decoder.unknownCheck()}`);
    case STATUS.unknownOptions:
      return unsupportedXz("a later version of the format");
    case STATUS.outOfMemory:
      return new Refusal(`there is not enough memory to decompress the ${type} data; unpack it first`);
    default:
      return damaged(type);
  }
}

/** Gives the place where the stream ends. */
async function readStream(
  decoder: Decoder,
  type: Type,
  bytes: Uint8Array,
  start: number,
  output: Output,
): Promise<number> {
  let status = decoder.beginStream(TYPES[type].number, MAX_INPUT_BYTES);
  let at = start;
  while (status === STATUS.goingOn) {
    const piece = bytes.subarray(at, at + decoder.pieceBytes());
    new Uint8Array(decoder.memory.buffer).set(piece, decoder.inputAddress());
    status = decoder.decode(piece.length);
    if (status === STATUS.goingOn && piece.length === 0 && decoder.lastWritten() === 0) throw damaged(type);
    at += decoder.lastRead();
    output.append(new Uint8Array(decoder.memory.buffer, decoder.outputAddress(), decoder.lastWritten()));
    await output.rest();
  }
  if (status !== STATUS.streamEnd) throw refusalOf(status, type, decoder);
  return at;
}

export async function decompress(type: Type, bytes: Uint8Array, output: Output): Promise<void> {
  const decoder = await newDecoder();
  for (let at = 0; at < bytes.length; ) {
    if (bytes[at] !== TYPES[type].firstByte) throw followedByOtherData(type);
    at = await readStream(decoder, type, bytes, at, output);
    while (bytes[at] === 0) at++;
  }
}
