// Simplification of bitwise operations and shifts.
import { constantOf, int32Of, typeOf, type Value } from "../model/instruction.ts";
import { isIntegerComparison, NEGATED, type ShiftOpcode } from "../model/opcodes.ts";
import { agreeingOn, possibleBits, shiftAmountOf, smear } from "./bits.ts";
import type { Emitter } from "./emitter.ts";
import { widthOf } from "./simplify-arithmetic.ts";

type LogicOpcode = "and" | "or" | "xor";

export function simplifyLogic(emit: Emitter, op: LogicOpcode, a: Value, b: Value): Value | null {
  if (a === b) return op === "xor" ? emit.constant(typeOf(a), 0) : a;
  const known = constantOf(b);
  if (known === null) {
    if (op === "xor") return cancelExclusive(a, b) ?? cancelExclusive(b, a) ?? factorOut(emit, op, a, b);
    return op === "or" ? (asRotation(emit, a, b) ?? asRotation(emit, b, a) ?? factorOut(emit, op, a, b)) : null;
  }
  if (known === 0n) return op === "and" ? b : a;
  if (known === -1n && op !== "xor") return op === "and" ? a : b;
  if (a.op === op && a.args[1].op === "const") return emit.binary(op, a.args[0], emit.binary(op, a.args[1], b));
  if (op === "xor" && known === 1n && isIntegerComparison(a.op))
    return emit.compare(NEGATED[a.op], a.args[0], a.args[1]);
  if (op !== "and") return null;
  if (a.type === "i32") return simplifyMask(emit, a, b.immediate);
  return known >> 32n === 0n ? emit.resize(emit.and(emit.resize(a, "i32", false), known), "i64", false) : null;
}

function cancelExclusive(inner: Value, other: Value): Value | null {
  if (inner.op !== "xor") return null;
  return inner.args[0] === other ? inner.args[1] : inner.args[1] === other ? inner.args[0] : null;
}

/** (x and y) op (x and z) is x and (y op z). */
function factorOut(emit: Emitter, op: LogicOpcode, a: Value, b: Value): Value | null {
  if (a.op !== "and" || b.op !== "and") return null;
  const shared = a.args.find((operand) => b.args.includes(operand));
  if (shared === undefined) return null;
  const otherOf = ({ args }: Value): Value => (args[0] === shared ? args[1] : args[0]);
  return emit.and(shared, emit.binary(op, otherOf(a), otherOf(b)));
}

function asRotation(emit: Emitter, left: Value, right: Value): Value | null {
  if (left.op !== "shl" || right.op !== "lshr" || left.args[0] !== right.args[0] || left.type !== "i32") return null;
  const isWhole = (shiftAmountOf(left) ?? 0) + (shiftAmountOf(right) ?? 0) === 32;
  return isWhole ? emit.binary("rotr", right.args[0], right.args[1]) : null;
}

function simplifyMask(emit: Emitter, a: Value, mask: number): Value | null {
  const possible = possibleBits(a);
  if ((possible & mask) === 0) return emit.i32(0);
  if ((possible & ~mask) === 0) return a;
  const simpler = agreeingOn(a, mask);
  if (simpler !== a) return emit.and(simpler, mask);
  const { op, args } = a;
  if (op === "lshr" || op === "ashr") {
    const amount = shiftAmountOf(a);
    if (amount === null || (mask << amount) >>> amount !== mask) return null;
    const source = agreeingOn(args[0], mask << amount);
    return source === args[0] && op === "lshr" ? null : emit.and(emit.binary("lshr", source, amount), mask);
  }
  if (op === "or" && args[1].op === "const" && (mask & ~args[1].immediate) === 0) return emit.i32(mask);
  if (op !== "add" && op !== "sub" && op !== "mul" && op !== "xor" && op !== "or") return null;
  // Carries run upward only, so the bits above the mask do not matter in the operands either.
  const needed = op === "xor" || op === "or" ? mask : smear(mask);
  const [left, right] = [agreeingOn(args[0], needed), agreeingOn(args[1], needed)];
  return left === args[0] && right === args[1] ? null : emit.and(emit.binary(op, left, right), mask);
}

export function simplifyShift(emit: Emitter, op: ShiftOpcode, a: Value, b: Value, exact: boolean): Value | null {
  if (constantOf(a) === 0n) return a;
  const amount = int32Of(b);
  const width = widthOf(a);
  if (amount === null) {
    const simpler = op === "rotr" ? agreeingOn(b, width - 1) : b;
    return simpler === b ? null : emit.binary(op, a, simpler);
  }
  if (amount < 0 || amount >= width) return op === "rotr" ? emit.binary(op, a, amount & (width - 1)) : null;
  if (amount === 0) return a;
  const inner = a.op === "shl" || a.op === "lshr" || a.op === "ashr" || a.op === "rotr" ? shiftAmountOf(a) : null;
  if (inner !== null && a.op === op) {
    const total = inner + amount;
    if (total < width || op === "rotr")
      return emit.pure(op, typeOf(a), [a.args[0], emit.i32(total)], 0, exact && a.exact);
    return op === "ashr" ? emit.binary(op, a.args[0], width - 1) : emit.constant(typeOf(a), 0);
  }
  if (op === "rotr") return null;
  if (inner === amount && a.op === "shl") {
    return op === "ashr" && a.exact ? a.args[0] : emit.extend(a.args[0], width - amount, op === "ashr");
  }
  if (inner === amount && op === "shl" && a.op !== "rotr") return emit.and(a.args[0], -1n << BigInt(amount));
  return width === 32 ? simplifyNarrowShift(emit, op, a, amount) : null;
}

function simplifyNarrowShift(emit: Emitter, op: ShiftOpcode, a: Value, amount: number): Value | null {
  const possible = possibleBits(a);
  if (op === "ashr" && possible >= 0) return emit.binary("lshr", a, amount);
  const needed = op === "shl" ? (-1 >>> amount) | 0 : -1 << amount;
  if ((possible & needed) === 0) return emit.i32(0);
  const simpler = agreeingOn(a, needed);
  if (simpler !== a) return emit.binary(op, simpler, amount);
  const mask = op === "lshr" && a.op === "and" ? int32Of(a.args[1]) : null;
  return mask === null ? null : emit.and(emit.binary("lshr", a.args[0], amount), mask >>> amount);
}

export function simplifySignExtend(emit: Emitter, a: Value, bits: number): Value | null {
  if (a.op === "signExtend" && a.immediate <= bits) return a;
  if (a.type !== "i32") return null;
  const kind = a.access?.kind;
  if ((kind === "s8" && bits >= 8) || (kind === "s16" && bits >= 16) || possibleBits(a) >>> (bits - 1) === 0) return a;
  const simpler = agreeingOn(a, (-1 >>> (32 - bits)) | 0);
  return simpler === a ? null : emit.extend(simpler, bits, true);
}
