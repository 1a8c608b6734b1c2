// Simplification of one pure operation, from its operands alone.
import { constantOf, floatOf, int32Of, typeOf, type Value } from "../model/instruction.ts";
import {
  isCommutative,
  isComparison,
  isFloating,
  isIntegerComparison,
  type Opcode,
  type Type,
} from "../model/opcodes.ts";
import type { Emitter } from "./emitter.ts";
import { type Constant, fold } from "./fold.ts";
import { simplifyAdd, simplifyDivision, simplifyMul, simplifySub } from "./simplify-arithmetic.ts";
import { simplifyComparison } from "./simplify-comparison.ts";
import { simplifyLogic, simplifyShift, simplifySignExtend } from "./simplify-logic.ts";

const valueOfConstant = (value: Value): Constant => (value.type === "i64" ? value.wide : value.immediate);

/** Constants go last, and addresses just before them. */
const rankOf = ({ op }: Value): number => (op === "const" ? 2 : Number(isFloating(op)));

/** A simpler value equal to the operation, or null. It may put `args` into their canonical order. */
export function simplify(
  emit: Emitter,
  op: Opcode,
  type: Type,
  args: Value[],
  immediate: number,
  exact: boolean,
): Value | null {
  if (op === "select") return simplifySelect(emit, args[0], args[1], args[2]);
  let a = args[0];
  let b = args[args.length - 1];
  if (a.op === "const" && b.op === "const") {
    const folded = fold(op, type, typeOf(a), valueOfConstant(a), valueOfConstant(b), immediate);
    return folded === null ? null : emit.constant(type, folded);
  }
  if (rankOf(a) > rankOf(b) && isCommutative(op)) [a, b] = args.reverse();
  switch (op) {
    case "add":
      return simplifyAdd(emit, a, b, exact);
    case "sub":
      return simplifySub(emit, a, b, exact);
    case "mul":
      return simplifyMul(emit, a, b, exact);
    case "sdiv":
    case "udiv":
    case "srem":
    case "urem":
    case "smod":
      return simplifyDivision(emit, op, a, b);
    case "and":
    case "or":
    case "xor":
      return simplifyLogic(emit, op, a, b);
    case "shl":
    case "lshr":
    case "ashr":
    case "rotr":
      return simplifyShift(emit, op, a, b, exact);
    case "signExtend":
      return simplifySignExtend(emit, a, immediate);
    case "low":
      return simplifyLow(emit, a);
    case "high":
      return simplifyHigh(emit, a);
    case "pair":
      if (a.op === "low" && b.op === "high" && a.args[0] === b.args[0]) return a.args[0];
      return int32Of(b) === 0 ? emit.resize(a, "i64", false) : null;
    case "bitcast":
    case "byteSwap":
    case "fneg":
      return a.op === op ? a.args[0] : null;
    case "floatConvert":
      return a.op === op && type === "f32" ? a.args[0] : null;
    case "signedToFloat":
    case "unsignedToFloat":
      if (a.op === "widenUnsigned") return emit.convert("unsignedToFloat", type, a.args[0]);
      return a.op === "widenSigned" && op === "signedToFloat" ? emit.convert(op, type, a.args[0]) : null;
    case "fadd":
    case "fsub":
    case "fmul":
    case "fdiv":
      return simplifyFloat(emit, op, a, b);
    default:
      return isIntegerComparison(op) ? simplifyComparison(emit, op, a, b) : null;
  }
}

function simplifySelect(emit: Emitter, condition: Value, ifTrue: Value, ifFalse: Value): Value | null {
  if (condition.op === "const") return condition.immediate === 0 ? ifFalse : ifTrue;
  if (ifTrue === ifFalse) return ifTrue;
  if (int32Of(ifTrue) === 1 && int32Of(ifFalse) === 0) return emit.compare("ne", condition, 0);
  if (int32Of(ifTrue) === 0 && int32Of(ifFalse) === 1) return emit.not(condition);
  if (ifTrue.op === "select" && ifTrue.args[0] === condition) return emit.select(condition, ifTrue.args[1], ifFalse);
  if (ifFalse.op === "select" && ifFalse.args[0] === condition) return emit.select(condition, ifTrue, ifFalse.args[2]);
  const [left, right] = condition.args;
  if (condition.op === "eq" && int32Of(right) === 0 && isComparison(left.op)) {
    return emit.select(left, ifFalse, ifTrue);
  }
  return null;
}

/** Whether the low half of an i64 is at hand, or nearly. */
function hasPlainLow(value: Value, depth: number): boolean {
  const { op, args } = value;
  if (op === "const" || op === "widenSigned" || op === "widenUnsigned" || op === "pair") return true;
  if (depth === 0) return false;
  if (op === "select") return hasPlainLow(args[1], depth - 1) && hasPlainLow(args[2], depth - 1);
  if (op === "shl") return (int32Of(args[1]) ?? 32) >>> 0 < 32 && hasPlainLow(args[0], depth - 1);
  return KEEPS_LOW_BITS.has(op) && hasPlainLow(args[0], depth - 1) && hasPlainLow(args[1], depth - 1);
}

const KEEPS_LOW_BITS: ReadonlySet<Opcode> = new Set(["add", "sub", "mul", "and", "or", "xor"]);

function simplifyLow(emit: Emitter, wide: Value): Value | null {
  const { op, args } = wide;
  const low = (value: Value): Value => emit.resize(value, "i32", false);
  if (op === "widenSigned" || op === "widenUnsigned" || op === "pair") return args[0];
  if (op === "lshr" || op === "ashr") {
    const amount = int32Of(args[1]) ?? 0;
    return amount >= 32 && amount < 64 ? emit.binary(op, emit.convert("high", "i32", args[0]), amount - 32) : null;
  }
  if (op === "and" && args[1].op === "const") return emit.and(low(args[0]), low(args[1]));
  return hasPlainLow(wide, 3) ? emit.pure(op, "i32", args.map(low)) : null;
}

function simplifyHigh(emit: Emitter, wide: Value): Value | null {
  const { op, args } = wide;
  if (op === "pair") return args[1];
  if (op === "widenUnsigned") return emit.i32(0);
  if (op === "widenSigned") return emit.binary("ashr", args[0], 31);
  return op === "shl" && constantOf(args[1]) === 32n ? emit.resize(args[0], "i32", false) : null;
}

/** Only what gives the same bits for every number. */
function simplifyFloat(emit: Emitter, op: Opcode, a: Value, b: Value): Value | null {
  if (b.op === "fneg" && (op === "fadd" || op === "fsub"))
    return emit.binary(op === "fadd" ? "fsub" : "fadd", a, b.args[0]);
  const known = floatOf(b);
  if (known === null) return null;
  if (op === "fadd" || op === "fsub") return Object.is(known, op === "fadd" ? -0 : 0) ? a : null;
  if (known === 1) return a;
  if (known === -1) return emit.unary("fneg", a);
  const exponent = Math.round(Math.log2(Math.abs(known)));
  const isPowerOfTwo = Math.abs(exponent) < 100 && 2 ** exponent === Math.abs(known);
  return op === "fdiv" && isPowerOfTwo ? emit.binary("fmul", a, 1 / known) : null;
}
