const HEADER_BYTES = 8;
const CUSTOM_SECTION = 0;

/**
 * A WebAssembly module without its custom sections, which have the names of its functions.
 * @param {Buffer} module
 */
export function withoutNames(module) {
  const kept = [module.subarray(0, HEADER_BYTES)];
  for (let start = HEADER_BYTES; start < module.length; ) {
    // A section is its kind, its length in LEB128, and its content.
    let end = start + 1;
    let length = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      const byte = module.readUInt8(end++);
      length |= (byte & 127) << shift;
      more = byte > 127;
    }
    if (module[start] !== CUSTOM_SECTION) kept.push(module.subarray(start, end + length));
    start = end + length;
  }
  return Buffer.concat(kept);
}
