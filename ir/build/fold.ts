// The value of a pure operation on constants. This is the reference for the meaning of each opcode.
import type { Opcode, Type } from "../model/opcodes.ts";

/** An i32 (signed), f32 or f64 is a number, and an i64 is a signed bigint. */
export type Constant = number | bigint;

const scratch = new DataView(new ArrayBuffer(8));
const unsigned64 = (value: bigint): bigint => BigInt.asUintN(64, value);

/** Null where the value is unspecified, or cannot be held exactly (the payload of a NaN). */
export function fold(op: Opcode, type: Type, from: Type, a: Constant, b: Constant, immediate: number): Constant | null {
  if (typeof a === "bigint") {
    const result = foldInt64(op, type, a, BigInt(b), immediate);
    return typeof result === "bigint" ? BigInt.asIntN(64, result) : result;
  }
  if (from === "i32") return foldInt32(op, type, a, Number(b), immediate);
  const result = foldFloat(op, type, a, Number(b));
  if (typeof result !== "number") return result;
  if (Number.isNaN(result)) return null;
  return type === "f32" ? Math.fround(result) : result;
}

function compare(op: Opcode, a: Constant, b: Constant): number | null {
  switch (op) {
    case "eq":
    case "feq":
      return Number(a === b);
    case "ne":
    case "fne":
      return Number(a !== b);
    case "lt":
    case "ult":
    case "flt":
      return Number(a < b);
    case "le":
    case "ule":
    case "fle":
      return Number(a <= b);
    case "gt":
    case "ugt":
    case "fgt":
      return Number(a > b);
    case "ge":
    case "uge":
    case "fge":
      return Number(a >= b);
    default:
      return null;
  }
}

function swapBytes(word: number): number {
  scratch.setInt32(0, word, true);
  return scratch.getInt32(0, false);
}

function foldInt32(op: Opcode, type: Type, a: number, b: number, immediate: number): Constant | null {
  switch (op) {
    case "add":
      return (a + b) | 0;
    case "sub":
      return (a - b) | 0;
    case "mul":
      return Math.imul(a, b);
    case "smulHigh":
      return Number((BigInt(a) * BigInt(b)) >> 32n);
    case "umulHigh":
      return Number((BigInt(a >>> 0) * BigInt(b >>> 0)) >> 32n) | 0;
    case "sdiv":
      return b === 0 ? null : (a / b) | 0;
    case "udiv":
      return b === 0 ? null : ((a >>> 0) / (b >>> 0)) | 0;
    case "srem":
      return b === 0 ? null : (a % b) | 0;
    case "urem":
      return b === 0 ? null : ((a >>> 0) % (b >>> 0)) | 0;
    case "smod":
      return b === 0 ? null : (((a % b) + b) % b) | 0;
    case "and":
      return a & b;
    case "or":
      return a | b;
    case "xor":
      return a ^ b;
    case "shl":
      return b >>> 0 < 32 ? a << b : null;
    case "lshr":
      return b >>> 0 < 32 ? (a >>> b) | 0 : null;
    case "ashr":
      return b >>> 0 < 32 ? a >> b : null;
    case "rotr":
      return (a >>> b) | (a << (32 - (b & 31)));
    case "clz":
      return Math.clz32(a);
    case "byteSwap":
      return swapBytes(a);
    case "signExtend":
      return (a << (32 - immediate)) >> (32 - immediate);
    case "widenSigned":
      return BigInt(a);
    case "widenUnsigned":
      return BigInt(a >>> 0);
    case "pair":
      return (BigInt(b) << 32n) | BigInt(a >>> 0);
    case "ult":
    case "ule":
    case "ugt":
    case "uge":
      return compare(op, a >>> 0, b >>> 0);
    case "signedToFloat":
      return type === "f32" ? Math.fround(a) : a;
    case "unsignedToFloat":
      return type === "f32" ? Math.fround(a >>> 0) : a >>> 0;
    case "bitcast":
      scratch.setInt32(0, a);
      return Number.isNaN(scratch.getFloat32(0)) ? null : scratch.getFloat32(0);
    default:
      return compare(op, a, b);
  }
}

/** Rounds once. Bits that a double would lose are first gathered into one that it keeps. */
function integerToFloat(value: bigint, type: Type): number {
  if (type === "f64") return Number(value);
  if (value < 0n) return -integerToFloat(-value, type);
  const sticky = value >> 53n !== 0n && (value & 0xfffn) !== 0n;
  return Math.fround(Number(sticky ? (value & ~0xfffn) | 0x800n : value));
}

function foldInt64(op: Opcode, type: Type, a: bigint, b: bigint, immediate: number): Constant | null {
  const low = Number(BigInt.asIntN(32, a));
  const high = Number(a >> 32n);
  const isShiftAmount = b >= 0n && b < 64n;
  switch (op) {
    case "add":
      return a + b;
    case "sub":
      return a - b;
    case "mul":
      return a * b;
    case "sdiv":
      return b === 0n ? null : a / b;
    case "udiv":
      return b === 0n ? null : unsigned64(a) / unsigned64(b);
    case "srem":
      return b === 0n ? null : a % b;
    case "urem":
      return b === 0n ? null : unsigned64(a) % unsigned64(b);
    case "smod":
      return b === 0n ? null : ((a % b) + b) % b;
    case "and":
      return a & b;
    case "or":
      return a | b;
    case "xor":
      return a ^ b;
    case "shl":
      return isShiftAmount ? a << b : null;
    case "lshr":
      return isShiftAmount ? unsigned64(a) >> b : null;
    case "ashr":
      return isShiftAmount ? a >> b : null;
    case "rotr":
      return (unsigned64(a) >> (b & 63n)) | (a << (64n - (b & 63n)));
    case "clz":
      return BigInt(high === 0 ? 32 + Math.clz32(low) : Math.clz32(high));
    case "byteSwap":
      return (BigInt(swapBytes(low)) << 32n) | BigInt(swapBytes(high) >>> 0);
    case "signExtend":
      return BigInt.asIntN(immediate, a);
    case "low":
      return low;
    case "high":
      return high;
    case "ult":
    case "ule":
    case "ugt":
    case "uge":
      return compare(op, unsigned64(a), unsigned64(b));
    case "signedToFloat":
      return integerToFloat(a, type);
    case "unsignedToFloat":
      return integerToFloat(unsigned64(a), type);
    case "bitcast":
      scratch.setBigInt64(0, a);
      return Number.isNaN(scratch.getFloat64(0)) ? null : scratch.getFloat64(0);
    default:
      return compare(op, a, b);
  }
}

function truncate(value: number, type: Type, signed: boolean): Constant | null {
  const whole = Math.trunc(value);
  const limit = 2 ** ((type === "i32" ? 32 : 64) - Number(signed));
  if (!(whole < limit && whole >= (signed ? -limit : 0))) return null;
  return type === "i32" ? whole | 0 : BigInt.asIntN(64, BigInt(whole));
}

/** A double holds more than twice a single's digits, so rounding its result again gives the single's own. */
function foldFloat(op: Opcode, type: Type, a: number, b: number): Constant | null {
  switch (op) {
    case "fadd":
      return a + b;
    case "fsub":
      return a - b;
    case "fmul":
      return a * b;
    case "fdiv":
      return a / b;
    case "fneg":
      return -a;
    case "fabs":
      return Math.abs(a);
    case "fsqrt":
      return Math.sqrt(a);
    case "floatConvert":
      return a;
    case "floatToSigned":
      return truncate(a, type, true);
    case "floatToUnsigned":
      return truncate(a, type, false);
    case "bitcast":
      return bitsOfFloat(a, type === "i32" ? "f32" : "f64");
    default:
      return compare(op, a, b);
  }
}

export function bitsOfFloat(value: number, type: "f32" | "f64"): Constant {
  if (type === "f32") scratch.setFloat32(0, value);
  else scratch.setFloat64(0, value);
  return type === "f32" ? scratch.getInt32(0) : scratch.getBigInt64(0);
}
