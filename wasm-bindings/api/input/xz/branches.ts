// The BCJ filters. Each made the targets of one processor's calls absolute, so that they repeat. They take any bytes
// that look like a call, so they change text too.

/**
 * Makes the target relative again if there is a call at `at`, whose address is `address`. Gives the number of bytes
 * to go on by.
 */
type Restore = (code: DataView, at: number, address: number) => number;

export interface Processor {
  /** The bytes that `restore` may look at. */
  readonly reach: number;
  readonly restore: Restore;
}

/** `word` with `amount` taken from the field of its lowest `bits` bits. */
function subtractLow(word: number, bits: number, amount: number): number {
  const mask = (1 << bits) - 1;
  return (word & ~mask) | ((word - amount) & mask);
}

const inWords = (littleEndian: boolean, restore: (word: number, address: number) => number): Processor => ({
  reach: 4,
  restore(code, at, address) {
    code.setInt32(at, restore(code.getInt32(at, littleEndian), address), littleEndian);
    return 4;
  },
});

export const powerPc = (): Processor =>
  inWords(false, (word, address) => ((word & 0xfc000003) === 0x48000001 ? subtractLow(word, 26, address) : word));

export const arm = (): Processor =>
  inWords(true, (word, address) => (word >>> 24 === 0xeb ? subtractLow(word, 24, (address + 8) >>> 2) : word));

export const sparc = (): Processor =>
  inWords(false, (word, address) => {
    if (word >>> 22 !== 0x100 && word >>> 22 !== 0x1ff) return word;
    const signExtended = ((word - (address >>> 2)) << 9) >> 9;
    return 0x40000000 | (signExtended & 0x3fffffff);
  });

export const arm64 = (): Processor =>
  inWords(true, (word, address) => {
    if (word >>> 26 === 0x25) return subtractLow(word, 26, address >>> 2);
    if ((word & 0x9f000000) >>> 24 !== 0x90) return word;
    // ADRP, whose page number is in two fields. Only those that fit in 18 bits were changed.
    const page = ((word >>> 29) & 3) | ((word >>> 3) & 0x1ffffc);
    if ((page + 0x20000) & 0x1c0000) return word;
    const relative = ((page - (address >>> 12)) << 14) >> 14;
    return (word & 0x9000001f) | ((relative & 3) << 29) | ((relative & 0x1ffffc) << 3);
  });

export const armThumb = (): Processor => ({
  reach: 4,
  restore(code, at, address) {
    const high = code.getUint16(at, true);
    const low = code.getUint16(at + 2, true);
    if (high >> 11 !== 0x1e || low >> 11 !== 0x1f) return 2;
    const target = (((high & 0x7ff) << 11) | (low & 0x7ff)) - ((address + 4) >>> 1);
    code.setUint16(at, 0xf000 | ((target >> 11) & 0x7ff), true);
    code.setUint16(at + 2, 0xf800 | (target & 0x7ff), true);
    return 4;
  },
});

// For each template of a bundle, which of its three slots hold branches.
const BRANCH_SLOTS: Record<number, readonly number[]> = { 8: [2], 9: [1, 2], 11: [0, 1, 2], 12: [2], 14: [2] };

export const itanium = (): Processor => ({
  reach: 16,
  restore(code, at, address) {
    for (const slot of BRANCH_SLOTS[(code.getUint8(at) & 0x1f) >> 1] ?? []) {
      // The 32 bits from bit 9 of the instruction hold all that matters, and lie within five bytes.
      const firstBit = 5 + 41 * slot + 9;
      const place = at + (firstBit >> 3);
      const scale = 2 ** (firstBit & 7);
      const bytes = code.getUint32(place, true) + code.getUint8(place + 4) * 2 ** 32;
      const field = Math.floor(bytes / scale) >>> 0;
      if (field >>> 28 !== 5 || (field & 7) !== 0) continue;
      const target = (((field >>> 4) & 0xfffff) | (((field >>> 27) & 1) << 20)) - (address >>> 4);
      const restored = ((field & 0xf700000f) | ((target & 0xfffff) << 4) | ((target & 0x100000) << 7)) >>> 0;
      const changed = bytes + (restored - field) * scale;
      code.setUint32(place, changed, true);
      code.setUint8(place + 4, Math.floor(changed / 2 ** 32));
    }
    return 16;
  },
});

const isSignByte = (byte: number): boolean => byte === 0 || byte === 0xff;

/** Instructions have no alignment here, so an opcode that was passed over may overlap the next one's operand. */
export function x86(): Processor {
  // The last opcode that was passed over, the one before it, and whether the last one's operand looked near.
  let passed = Number.NEGATIVE_INFINITY;
  let passedEarlier = Number.NEGATIVE_INFINITY;
  let passedWasNear = false;
  return {
    reach: 5,
    restore(code, at, address) {
      if ((code.getUint8(at) & 0xfe) !== 0xe8) return 1;
      const near = isSignByte(code.getUint8(at + 4));
      const gap = at - passed;
      const overlaps = gap <= 3;
      if (!near || (overlaps && (passedWasNear || at - passedEarlier <= 3))) {
        [passedEarlier, passed, passedWasNear] = [passed, at, near];
        return 1;
      }
      let target = code.getInt32(at + 1, true) - (address + 5);
      // The encoder kept the overlapped operand from coming to look near, by flipping bits and adding once more.
      if (overlaps && isSignByte((target >>> (24 - 8 * gap)) & 0xff))
        target = (target ^ (2 ** (32 - 8 * gap) - 1)) - (address + 5);
      code.setInt32(at + 1, (target << 7) >> 7, true);
      return 5;
    },
  };
}
