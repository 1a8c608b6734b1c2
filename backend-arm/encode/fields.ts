// Immediate fields of Thumb-2 instructions. A 32-bit instruction is one word here, its first halfword on top.

/** ARMv7-M ARM A5.3.2: the 12-bit form of a modified immediate constant, or -1 if the value has none. */
export function modifiedImmediate(value: number): number {
  const byte = value & 0xff;
  if ((value | 0) === byte) return byte;
  if ((value | 0) === (byte | (byte << 16))) return 0x100 | byte;
  if ((value | 0) === Math.imul(byte, 0x01010101)) return 0x300 | byte;
  const second = (value >>> 8) & 0xff;
  if ((value | 0) === ((second << 8) | (second << 24))) return 0x200 | second;
  const leading = Math.clz32(value);
  const shift = 24 - leading;
  if ((value & ~(0xff << shift)) !== 0) return -1;
  return ((leading + 8) << 7) | ((value >>> shift) & 0x7f);
}

export function isModifiedImmediate(value: number): boolean {
  return modifiedImmediate(value) >= 0;
}

/** Spreads 12 bits over the fields i, imm3 and imm8. */
export function immediate12Fields(value: number): number {
  return ((value & 0x800) << 15) | ((value & 0x700) << 4) | (value & 0xff);
}

/** Spreads 16 bits over the fields imm4, i, imm3 and imm8. */
export function immediate16Fields(value: number): number {
  return ((value & 0xf000) << 4) | immediate12Fields(value);
}

/** Spreads 5 bits over the fields imm3 and imm2. */
export function immediate5Fields(value: number): number {
  return ((value & 0x1c) << 10) | ((value & 3) << 6);
}

/** A6.4.1: the 8-bit form of a single-precision constant, given as its bits, or -1 if it has none. */
export function floatImmediate(bits: number): number {
  const exponent = (bits >>> 25) & 0x3f;
  if ((bits & 0x7ffff) !== 0 || (exponent !== 0x20 && exponent !== 0x1f)) return -1;
  return ((bits >>> 24) & 0x80) | ((bits >>> 19) & 0x7f);
}

/** `b.w` or `bl`. The distance is from the instruction's address plus 4. */
export function branchWord(distance: number, link: boolean): number {
  const sign = (distance >> 24) & 1;
  const j1 = ~((distance >> 23) ^ sign) & 1;
  const j2 = ~((distance >> 22) ^ sign) & 1;
  const fields =
    (sign << 26) | (((distance >> 12) & 0x3ff) << 16) | (j1 << 13) | (j2 << 11) | ((distance >> 1) & 0x7ff);
  return (link ? 0xf000d000 : 0xf0009000) | fields;
}

export function conditionalBranchWord(condition: number, distance: number): number {
  const high = (((distance >> 20) & 1) << 26) | (((distance >> 19) & 1) << 11) | (((distance >> 18) & 1) << 13);
  return 0xf0008000 | (condition << 22) | high | (((distance >> 12) & 0x3f) << 16) | ((distance >> 1) & 0x7ff);
}
