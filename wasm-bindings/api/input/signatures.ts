// Files that are not text, by the bytes that they begin with.
const SIGNATURES: readonly { readonly type: string; readonly start: RegExp }[] = [
  { type: "gzip", start: /^1f8b/ },
  { type: "xz", start: /^fd377a585a00/ },
  { type: "bzip2", start: /^425a683[1-9](314159265359|177245385090)/ },
  { type: "zip", start: /^504b(0304|0506|0708)/ },
  { type: "Zstandard", start: /^28b52ffd/ },
  { type: "7-Zip", start: /^377abcaf271c/ },
  { type: "RAR", start: /^526172211a07/ },
  { type: "LZMA", start: /^5d0000/ },
  { type: "LZ4", start: /^04224d18/ },
  { type: "lzip", start: /^4c5a495001/ },
  { type: "compress (.Z)", start: /^1f9d/ },
  { type: "tar", start: /^.{514}7573746172(00|202000)/ },
  { type: "PDF", start: /^255044462d3[12]2e/ },
];

const LONGEST_SIGNATURE = 265;

export function fileTypeOf(bytes: Uint8Array): string | undefined {
  const hex = Array.from(bytes.subarray(0, LONGEST_SIGNATURE), (byte) => byte.toString(16).padStart(2, "0")).join("");
  return SIGNATURES.find(({ start }) => start.test(hex))?.type;
}
