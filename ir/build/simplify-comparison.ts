// Simplification of integer comparisons.
import { constantOf, type Value } from "../model/instruction.ts";
import { type IntegerComparison, isIntegerComparison, NEGATED, SWAPPED } from "../model/opcodes.ts";
import { isBoolean, possibleBits } from "./bits.ts";
import type { Emitter } from "./emitter.ts";
import { addendOf, fitsType, isDifference, widthOf } from "./simplify-arithmetic.ts";

const UNSIGNED: Partial<Record<IntegerComparison, IntegerComparison>> = { lt: "ult", le: "ule", gt: "ugt", ge: "uge" };

export const isUnsignedComparison = (op: IntegerComparison): boolean =>
  op === "ult" || op === "ule" || op === "ugt" || op === "uge";
const holdsWhenEqual = (op: IntegerComparison): boolean =>
  op === "eq" || op === "le" || op === "ge" || op === "ule" || op === "uge";
const holdsWhenLess = (op: IntegerComparison): boolean =>
  op === "ne" || op === "lt" || op === "le" || op === "ult" || op === "ule";
const holdsWhenGreater = (op: IntegerComparison): boolean =>
  op === "ne" || op === "gt" || op === "ge" || op === "ugt" || op === "uge";

/** The address of something that is sure to exist, at an offset within it. */
export function isRealAddress({ op, symbol, slot, immediate }: Value): boolean {
  if (op === "slot") return immediate >= 0 && immediate <= (slot?.size ?? 0);
  if (op !== "symbol" || symbol === null || symbol.linkage === "imported" || symbol.section !== null) return false;
  return immediate === 0 || (symbol.kind === "data" && immediate > 0 && immediate < symbol.size);
}

/** Null unless it is known whether the two are the same address. Constant data may be merged with its like. */
function areSameAddress(a: Value, b: Value): boolean | null {
  if (!isRealAddress(a)) return null;
  if (b.op === "const") return b.immediate === 0 ? false : null;
  if (!isRealAddress(b)) return null;
  if (a.slot === b.slot && a.symbol === b.symbol) return a.immediate === b.immediate;
  const isDistinct = ({ symbol }: Value): boolean => symbol?.kind === "data" && symbol.size > 0;
  return isDistinct(a) && isDistinct(b) ? false : null;
}

export function simplifyComparison(emit: Emitter, op: IntegerComparison, a: Value, b: Value): Value | null {
  if (a === b) return emit.i32(Number(holdsWhenEqual(op)));
  if (a.op === "const") return emit.compare(SWAPPED[op], b, a);
  const same = op === "eq" || op === "ne" ? areSameAddress(a, b) : null;
  if (same !== null) return emit.i32(Number(same === (op === "eq")));
  const known = constantOf(b);
  if (known !== null) return compareWithConstant(emit, op, a, known);
  if (a.op === "widenSigned" && b.op === a.op) return emit.compare(op, a.args[0], b.args[0]);
  if (a.op === "widenUnsigned" && b.op === a.op) return emit.compare(UNSIGNED[op] ?? op, a.args[0], b.args[0]);
  return null;
}

/** The answer for every value in `low .. high`, if it is the same for all. */
function answerOver(op: IntegerComparison, low: bigint, high: bigint, known: bigint): boolean | null {
  const answers = new Set<boolean>();
  if (low < known) answers.add(holdsWhenLess(op));
  if (low <= known && known <= high) answers.add(holdsWhenEqual(op));
  if (high > known) answers.add(holdsWhenGreater(op));
  return answers.size === 1 ? answers.has(true) : null;
}

function plainAnswer(op: IntegerComparison, a: Value, known: bigint): boolean | null {
  const width = widthOf(a);
  const bits = width === 32 ? possibleBits(a) : -1;
  const isUnsigned = isUnsignedComparison(op);
  const other = isUnsigned ? BigInt.asUintN(width, known) : known;
  if (bits >= 0) return answerOver(op, 0n, BigInt(bits), other);
  if (a.op === "widenUnsigned") return answerOver(op, 0n, 0xffffffffn, other);
  if (op === "eq" || op === "ne") return a.op === "widenSigned" && !fitsType(known, a.args[0]) ? op === "ne" : null;
  if (isUnsigned) return known === 0n || known === -1n ? answerOver(op, 0n, BigInt.asUintN(width, -1n), other) : null;
  const limit = width === 32 || a.op === "widenSigned" ? 0x7fffffffn : 0x7fffffffffffffffn;
  return known >= limit || known < -limit ? answerOver(op, -limit - 1n, limit, known) : null;
}

function compareWithConstant(emit: Emitter, op: IntegerComparison, a: Value, known: bigint): Value | null {
  const answer = plainAnswer(op, a, known);
  if (answer !== null) return emit.i32(Number(answer));
  const { args } = a;
  if (a.op === "widenUnsigned") return emit.compare(UNSIGNED[op] ?? op, args[0], known);
  if (a.op === "widenSigned" && fitsType(known, args[0])) return emit.compare(op, args[0], known);
  if ((op === "ugt" && known === 0n) || (op === "uge" && known === 1n)) return emit.compare("ne", a, 0);
  if ((op === "ule" && known === 0n) || (op === "ult" && known === 1n)) return emit.compare("eq", a, 0);
  if ((op === "ule" || op === "ugt") && a.type === "i32" && known === 0x7fffffffn)
    return emit.compare(op === "ule" ? "ge" : "lt", a, 0);
  if (a.op === "select" && args[1].op === "const" && args[2].op === "const") {
    return emit.select(args[0], emit.compare(op, args[1], known), emit.compare(op, args[2], known));
  }
  if (op !== "eq" && op !== "ne") return null;
  if (isBoolean(a)) {
    if ((op === "ne") === (known === 0n)) return a;
    if (isIntegerComparison(a.op)) return emit.compare(NEGATED[a.op], args[0], args[1]);
    if (known === 1n) return emit.not(a);
  }
  if (known === 0n && (a.op === "xor" || isDifference(a)) && args[1].op !== "const")
    return emit.compare(op, args[0], args[1]);
  if (a.op === "xor" && args[1].op === "const") return emit.compare(op, args[0], emit.xor(args[1], known));
  // A loop's test of its stepped counter is left alone: the old value would have to outlive the new one.
  const addend = a.op === "add" && args[0].op !== "parameter" ? addendOf(a) : null;
  return addend === null ? null : emit.compare(op, args[0], known - addend);
}
