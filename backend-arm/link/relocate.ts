// Applies one relocation. The forms are those of "ELF for the Arm Architecture", 5.6.1.
import { branchWord, conditionalBranchWord, immediate16Fields } from "../encode/fields.ts";
import { RELOCATION } from "./section.ts";

export type Outcome = "done" | "out of range" | "unsupported";

const NOP_WIDE = 0xf3af8000;

const signExtend = (value: number, bits: number): number => (value << (32 - bits)) >> (32 - bits);
const fits = (value: number, bits: number): boolean => signExtend(value, bits) === value;

function readWide(view: DataView, offset: number): number {
  return (view.getUint16(offset, true) << 16) | view.getUint16(offset + 2, true);
}

function writeWide(view: DataView, offset: number, word: number): void {
  view.setUint16(offset, word >>> 16, true);
  view.setUint16(offset + 2, word & 0xffff, true);
}

function branchAddend(word: number): number {
  const sign = (word >> 26) & 1;
  const i1 = ~((word >> 13) ^ sign) & 1;
  const i2 = ~((word >> 11) ^ sign) & 1;
  return signExtend(
    (sign << 24) | (i1 << 23) | (i2 << 22) | (((word >> 16) & 0x3ff) << 12) | ((word & 0x7ff) << 1),
    25,
  );
}

function conditionalBranchAddend(word: number): number {
  const high = (((word >> 26) & 1) << 20) | (((word >> 11) & 1) << 19) | (((word >> 13) & 1) << 18);
  return signExtend(high | (((word >> 16) & 0x3f) << 12) | ((word & 0x7ff) << 1), 21);
}

function relocateNarrowBranch(view: DataView, offset: number, distance: number, bits: number): Outcome {
  const half = view.getUint16(offset, true);
  const mask = (1 << bits) - 1;
  const field = (distance >> 1) + signExtend(half & mask, bits);
  view.setUint16(offset, (half & ~mask) | (field & mask), true);
  return fits(field, bits) ? "done" : "out of range";
}

/** `target` has the Thumb bit where it is a function, and is null for an undefined weak symbol. */
export function relocate(view: DataView, offset: number, type: number, place: number, target: number | null): Outcome {
  const value = target ?? 0;
  const distance = ((value & ~1) - place) | 0;
  switch (type) {
    case RELOCATION.none:
    case RELOCATION.v4bx:
      return "done";
    case RELOCATION.abs32:
    case RELOCATION.target1:
      view.setInt32(offset, view.getInt32(offset, true) + value, true);
      return "done";
    case RELOCATION.rel32:
    case RELOCATION.target2:
      view.setInt32(offset, view.getInt32(offset, true) + value - place, true);
      return "done";
    case RELOCATION.prel31: {
      const word = view.getInt32(offset, true);
      view.setInt32(offset, (word & 0x80000000) | ((signExtend(word, 31) + value - place) & 0x7fffffff), true);
      return "done";
    }
    case RELOCATION.abs16:
      view.setInt16(offset, view.getInt16(offset, true) + value, true);
      return value <= 0xffff ? "done" : "out of range";
    case RELOCATION.abs8:
      view.setInt8(offset, view.getInt8(offset) + value);
      return value <= 0xff ? "done" : "out of range";
    case RELOCATION.call:
    case RELOCATION.jump24: {
      const word = readWide(view, offset);
      const total = distance + branchAddend(word);
      writeWide(view, offset, target === null ? NOP_WIDE : branchWord(total, type === RELOCATION.call));
      return target === null || fits(total, 25) ? "done" : "out of range";
    }
    case RELOCATION.jump19: {
      const word = readWide(view, offset);
      const total = distance + conditionalBranchAddend(word);
      writeWide(view, offset, conditionalBranchWord((word >> 22) & 15, total));
      return fits(total, 21) ? "done" : "out of range";
    }
    case RELOCATION.jump11:
      return relocateNarrowBranch(view, offset, distance, 11);
    case RELOCATION.jump8:
      return relocateNarrowBranch(view, offset, distance, 8);
    case RELOCATION.movw:
    case RELOCATION.movt: {
      const word = readWide(view, offset);
      const addend = ((word >> 4) & 0xf000) | ((word >> 15) & 0x800) | ((word >> 4) & 0x700) | (word & 0xff);
      const total = value + signExtend(addend, 16);
      const half = type === RELOCATION.movt ? total >>> 16 : total & 0xffff;
      writeWide(view, offset, (word & ~immediate16Fields(0xffff)) | immediate16Fields(half));
      return "done";
    }
    default:
      return "unsupported";
  }
}
