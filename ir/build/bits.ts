// What can be told about the bits of an i32 from the few instructions that make it.
import { int32Of, type Value } from "../model/instruction.ts";
import { isComparison } from "../model/opcodes.ts";

const DEPTH = 4;

/** All the bits up to the highest one that is set. */
export const smear = (mask: number): number => (mask === 0 ? 0 : (-1 >>> Math.clz32(mask)) | 0);
const trailingZeros = (mask: number): number => (mask === 0 ? 32 : 31 - Math.clz32(mask & -mask));
const bitsFrom = (count: number): number => (count > 31 ? 0 : -1 << count);

/** The amount of a shift, if it is a constant within the operand's width. */
export function shiftAmountOf({ args, type }: Value): number | null {
  const amount = int32Of(args[1]);
  return amount !== null && amount >= 0 && amount < (type === "i32" ? 32 : 64) ? amount : null;
}

/** A mask of the bits that may be 1. */
export function possibleBits(value: Value, depth = DEPTH): number {
  const { op, args, access } = value;
  if (op === "const") return value.immediate;
  if (op === "parameter" || op === "result") {
    return value.bounds !== null && value.bounds.low >= 0 ? smear(value.bounds.high) : -1;
  }
  if (access !== null) {
    if (access.range !== null && access.range.low >= 0) return smear(Math.min(access.range.high, 2 ** 31 - 1));
    return access.kind === "u8" ? 0xff : access.kind === "u16" ? 0xffff : -1;
  }
  if (isComparison(op)) return 1;
  if (depth === 0) return -1;
  switch (op) {
    case "and":
      return possibleBits(args[0], depth - 1) & possibleBits(args[1], depth - 1);
    case "or":
    case "xor":
      return possibleBits(args[0], depth - 1) | possibleBits(args[1], depth - 1);
    case "select":
      return possibleBits(args[1], depth - 1) | possibleBits(args[2], depth - 1);
    case "shl":
    case "lshr": {
      const amount = shiftAmountOf(value);
      if (amount === null) return -1;
      const bits = possibleBits(args[0], depth - 1);
      return op === "shl" ? bits << amount : (bits >>> amount) | 0;
    }
    case "add": {
      const bits = possibleBits(args[0], depth - 1) | possibleBits(args[1], depth - 1);
      return smear(bits | (bits << 1)) & bitsFrom(trailingZeros(bits));
    }
    case "mul":
      return bitsFrom(trailingZeros(possibleBits(args[1], depth - 1)));
    case "clz":
      return 63;
    default:
      return -1;
  }
}

export const isBoolean = (value: Value): boolean => value.type === "i32" && (possibleBits(value) & ~1) === 0;

/** An existing value, simpler if possible, that agrees with this one on the bits of the mask. */
export function agreeingOn(value: Value, mask: number): Value {
  const { op, args } = value;
  if (op === "signExtend") return mask >>> value.immediate === 0 ? agreeingOn(args[0], mask) : value;
  if (op === "and")
    return args[1].op === "const" && (mask & ~args[1].immediate) === 0 ? agreeingOn(args[0], mask) : value;
  if (op !== "or" && op !== "xor") return value;
  if ((possibleBits(args[1]) & mask) === 0) return agreeingOn(args[0], mask);
  return (possibleBits(args[0]) & mask) === 0 ? agreeingOn(args[1], mask) : value;
}
