// The decoders of liblzma and libbz2 as one small WebAssembly module. One call of the compiler does it, and none of
// the libraries' own build scripts is run.
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { DECODER_ARCHIVES, decoderSources } from "../setup/decoder-sources.js";
import { announce, inRoot, run } from "../setup/shell.js";
import { emscriptenEnvironment } from "./cmake.js";

const FOLDER = inRoot("build/decoders");
const MODULE = join(FOLDER, "decoders.js");
const GLUE = inRoot("wasm-bindings/decoders/decoders.c");
const LZMA = "xz-5.4.1/src/liblzma";
const BZIP2 = "bzip2-1.0.8";

export const BZIP2_LICENCE = join(FOLDER, BZIP2, "LICENSE");

const PROCESSORS = ["x86", "powerpc", "ia64", "arm", "armthumb", "arm64", "sparc"];

const LZMA_SOURCES = {
  check: ["check", "crc32_fast", "crc32_table", "crc64_fast", "crc64_table", "sha256"],
  common: [
    ...["common", "block_decoder", "block_header_decoder", "block_util", "filter_common", "filter_decoder"],
    ...["filter_flags_decoder", "index_hash", "stream_decoder", "stream_flags_common", "stream_flags_decoder"],
    ...["vli_decoder", "vli_size"],
  ],
  delta: ["delta_common", "delta_decoder"],
  lz: ["lz_decoder"],
  lzma: ["lzma_decoder", "lzma2_decoder"],
  simple: ["simple_coder", "simple_decoder", ...PROCESSORS],
};

const SOURCES = [
  ...Object.entries(LZMA_SOURCES).flatMap(([folder, names]) => names.map((name) => `${LZMA}/${folder}/${name}.c`)),
  ...["bzlib", "crctable", "decompress", "huffman", "randtable"].map((name) => `${BZIP2}/${name}.c`),
];

const INCLUDES = [
  ...["api", "rangecoder", "../common", ...Object.keys(LZMA_SOURCES)].map((folder) => `${LZMA}/${folder}`),
  BZIP2,
];

const DEFINITIONS = [
  ...["STDBOOL", "STDINT", "INTTYPES", "STRING"].map((header) => `HAVE_${header}_H`),
  ...["CRC32", "CRC64", "SHA256"].map((check) => `HAVE_CHECK_${check}`),
  ...["lzma2", "delta", ...PROCESSORS].map((filter) => `HAVE_DECODER_${filter.toUpperCase()}`),
  ...["HAVE_DECODERS", "BZ_NO_STDIO", "NDEBUG"],
];

function isUpToDate() {
  const inputs = [GLUE, fileURLToPath(import.meta.url)];
  return existsSync(MODULE) && inputs.every((input) => statSync(input).mtimeMs < statSync(MODULE).mtimeMs);
}

/** Writes what `#decoders` resolves to. */
export async function buildDecoders() {
  if (isUpToDate()) return;
  const archives = await decoderSources();
  announce("compiling the decoders of xz and bzip2");
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const { name } of DECODER_ARCHIVES)
    await run("cmake", ["-E", "tar", "xf", join(archives, name)], { cwd: FOLDER });
  const flags = [
    ...["-O2", "-sSTANDALONE_WASM", "--no-entry", "-sALLOW_MEMORY_GROWTH", "-Wl,--wrap=lzma_properties_decode"],
    ...INCLUDES.map((folder) => `-I${folder}`),
    ...DEFINITIONS.map((name) => `-D${name}`),
  ];
  await run("emcc", [...flags, GLUE, ...SOURCES, "-o", "decoders.wasm"], {
    cwd: FOLDER,
    env: emscriptenEnvironment(),
    quiet: true,
  });
  writeFileSync(MODULE, `export default "${readFileSync(join(FOLDER, "decoders.wasm"), "base64")}";\n`);
}
