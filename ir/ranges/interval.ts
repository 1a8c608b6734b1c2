// Intervals of signed integers, held in doubles. A bound beyond 2**53 is rounded outward, so it is still a bound.
import { possibleBits, shiftAmountOf, smear } from "../build/bits.ts";
import { accessOf, type Instruction, type Interval, type Value } from "../model/instruction.ts";
import { isComparison, type MemoryKind } from "../model/opcodes.ts";

const PRECISE = 2 ** 53;
const SLACK = 2 ** -50;

export const INT32: Interval = { low: -(2 ** 31), high: 2 ** 31 - 1 };
/** The upper bound is one too high, as the true one is not a double. */
export const INT64: Interval = { low: -(2 ** 63), high: 2 ** 63 };
const BOOLEAN: Interval = { low: 0, high: 1 };
const NARROW_LOADS: Partial<Record<MemoryKind, Interval>> = {
  u8: { low: 0, high: 255 },
  s8: { low: -128, high: 127 },
  u16: { low: 0, high: 65535 },
  s16: { low: -32768, high: 32767 },
};

export const isInteger = ({ type }: Value): boolean => type === "i32" || type === "i64";
export const limitsOf = ({ type }: Value): Interval => (type === "i64" ? INT64 : INT32);
export const roundDown = (bound: number): number =>
  Math.abs(bound) < PRECISE ? bound : bound - Math.abs(bound) * SLACK;
export const roundUp = (bound: number): number => (Math.abs(bound) < PRECISE ? bound : bound + Math.abs(bound) * SLACK);
export const outward = (low: number, high: number): Interval => ({ low: roundDown(low), high: roundUp(high) });

export function hull(a: Interval, b: Interval): Interval {
  return { low: Math.min(a.low, b.low), high: Math.max(a.high, b.high) };
}

export function intersect(a: Interval, b: Interval): Interval {
  return { low: Math.max(a.low, b.low), high: Math.min(a.high, b.high) };
}

export function fitsIn({ low, high }: Interval, limits: Interval): boolean {
  return low >= limits.low && (limits === INT64 ? high < limits.high : high <= limits.high);
}

export function intervalOfConstant({ type, immediate, wide }: Value): Interval {
  if (type === "i32") return { low: immediate, high: immediate };
  return intersect(outward(Number(wide), Number(wide)), INT64);
}

const ofCorners = (...corners: number[]): Interval => outward(Math.min(...corners), Math.max(...corners));
const product = (a: Interval, b: Interval): Interval =>
  ofCorners(a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high);
const magnitude = ({ low, high }: Interval): number => Math.max(-low, high);
const powerOfTwo = (amount: Interval): Interval => ({ low: 2 ** amount.low, high: 2 ** amount.high });
const isShiftAmount = (amount: Interval, { type }: Value): boolean =>
  amount.low >= 0 && amount.high < (type === "i32" ? 32 : 64);

/** The mathematical result of an operation that can overflow. Null for any other. */
export function unwrappedInterval(instruction: Instruction, a: Interval, b: Interval): Interval | null {
  switch (instruction.op) {
    case "add":
    case "checkedAdd":
      return outward(a.low + b.low, a.high + b.high);
    case "sub":
    case "checkedSub":
      return outward(a.low - b.high, a.high - b.low);
    case "mul":
    case "checkedMul": {
      const result = product(a, b);
      return instruction.args[0] === instruction.args[1] ? { low: Math.max(result.low, 0), high: result.high } : result;
    }
    case "shl":
      return isShiftAmount(b, instruction) ? product(a, powerOfTwo(b)) : null;
    case "low":
      return a;
    default:
      return null;
  }
}

/** Quotients of doubles are rounded, so a large one is given a margin. */
function quotient(a: Interval, b: Interval, round: (value: number) => number): Interval {
  const { low, high } = ofCorners(a.low / b.low, a.low / b.high, a.high / b.low, a.high / b.high);
  if (magnitude(a) < 2 ** 50) return { low: round(low), high: round(high) };
  return { low: round(low - Math.abs(low) * SLACK), high: round(high + Math.abs(high) * SLACK) };
}

/** A divisor is taken not to be zero only where its interval says so. */
function divisionInterval({ op }: Instruction, a: Interval, b: Interval, limits: Interval): Interval {
  if (b.low <= 0 && b.high >= 0) return limits;
  const largest = roundUp(magnitude(b) - 1);
  if (op === "sdiv") return quotient(a, b, Math.trunc);
  if (op === "srem")
    return { low: Math.max(Math.min(a.low, 0), -largest), high: Math.min(Math.max(a.high, 0), largest) };
  if (op === "smod") return b.low > 0 ? { low: 0, high: largest } : { low: -largest, high: 0 };
  if (b.low < 0) return limits;
  if (op === "urem") return { low: 0, high: a.low >= 0 ? Math.min(a.high, largest) : largest };
  return quotient(asUnsigned(a, limits), b, Math.floor);
}

const asUnsigned = (a: Interval, limits: Interval): Interval =>
  a.low >= 0 ? a : { low: 0, high: -2 * limits.low - 1 };
const allOnesAbove = (bound: number): number =>
  bound < 2 ** 31 ? smear(bound) : 2 ** Math.ceil(Math.log2(bound) + 1e-9);

function logicInterval(instruction: Instruction, a: Interval, b: Interval, limits: Interval): Interval {
  if (instruction.op === "and" && (a.low >= 0 || b.low >= 0)) {
    return { low: 0, high: Math.min(a.low >= 0 ? a.high : Infinity, b.low >= 0 ? b.high : Infinity) };
  }
  if (a.low >= 0 && b.low >= 0) {
    const low = instruction.op === "or" ? Math.max(a.low, b.low) : 0;
    return { low, high: Math.min(allOnesAbove(Math.max(a.high, b.high)), roundUp(a.high + b.high), limits.high) };
  }
  const bound = allOnesAbove(Math.max(magnitude(a), magnitude(b)));
  return intersect(outward(-bound - 1, bound), limits);
}

/** What any other operation gives. The answer may exceed the type's limits, and then says nothing. */
export function intervalOfOperation(instruction: Instruction, a: Interval, b: Interval): Interval {
  const { op } = instruction;
  const limits = limitsOf(instruction);
  switch (op) {
    case "load": {
      const { kind, range } = accessOf(instruction);
      return intersect(NARROW_LOADS[kind] ?? limits, range === null ? limits : outward(range.low, range.high));
    }
    case "sdiv":
    case "udiv":
    case "srem":
    case "urem":
    case "smod":
      return divisionInterval(instruction, a, b, limits);
    case "and":
    case "or":
    case "xor": {
      const bits = instruction.type === "i32" ? possibleBits(instruction, 2) : -1;
      return intersect(logicInterval(instruction, a, b, limits), bits < 0 ? limits : { low: 0, high: bits });
    }
    case "lshr":
    case "ashr":
      if (!isShiftAmount(b, instruction)) return limits;
      return quotient(op === "lshr" ? asUnsigned(a, limits) : a, powerOfTwo(b), Math.floor);
    case "signExtend":
      return outward(-(2 ** (instruction.immediate - 1)), 2 ** (instruction.immediate - 1) - 1);
    case "widenSigned":
      return a;
    case "widenUnsigned":
      return asUnsigned(a, INT32);
    case "high":
      return intersect(quotient(a, { low: 2 ** 32, high: 2 ** 32 }, Math.floor), INT32);
    case "clz":
      return { low: 0, high: instruction.type === "i32" ? 32 : 64 };
    default:
      return isComparison(op) ? BOOLEAN : limits;
  }
}

/** The constant divisor of a quotient that is written as a division or a shift, or null. */
export function divisorOf(value: Value): number | null {
  const { op, args } = value;
  if (op === "sdiv" || op === "udiv") return args[1].op === "const" && args[1].immediate > 1 ? args[1].immediate : null;
  const amount = op === "lshr" || op === "ashr" ? shiftAmountOf(value) : null;
  return amount === null ? null : 2 ** amount;
}
