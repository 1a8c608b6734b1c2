// Simplification of integer sums, products and quotients.
import { constantOf, typeOf, type Value } from "../model/instruction.ts";
import { type DivisionOpcode, isChecked } from "../model/opcodes.ts";
import { shiftAmountOf } from "./bits.ts";
import type { Emitter } from "./emitter.ts";

export const widthOf = (value: Value): number => (value.type === "i32" ? 32 : 64);
export const fitsType = (number: bigint, like: Value): boolean => BigInt.asIntN(widthOf(like), number) === number;
export const isSum = ({ op }: Value): boolean => op === "add" || op === "checkedAdd";
export const isDifference = ({ op }: Value): boolean => op === "sub" || op === "checkedSub";
export const isExact = (value: Value): boolean => value.exact || isChecked(value.op);

/** The exponent of a power of two, or null. */
export function log2Of(number: bigint): number | null {
  return number > 0n && (number & (number - 1n)) === 0n ? number.toString(2).length - 1 : null;
}

/** The constant that the value adds to its first operand, or null. */
export function addendOf(value: Value): bigint | null {
  if (isSum(value)) return constantOf(value.args[1]);
  const subtracted = isDifference(value) ? constantOf(value.args[1]) : null;
  return subtracted === null ? null : -subtracted;
}

/** The constant by which the value multiplies its first operand, or null. */
export function factorOf(value: Value): bigint | null {
  if (value.op === "mul" || value.op === "checkedMul") return constantOf(value.args[1]);
  const amount = value.op === "shl" ? shiftAmountOf(value) : null;
  return amount === null ? null : 1n << BigInt(amount);
}

/** A small sum, taken apart to find terms that cancel. */
class Terms {
  readonly added: Value[] = [];
  readonly subtracted: Value[] = [];
  constant = 0n;
  hasCancelled = false;
  isExact = true;

  gather(value: Value, isAdded: boolean, depth: number): void {
    const opposite = isAdded ? this.subtracted : this.added;
    if (value.op === "const") this.constant += (isAdded ? 1n : -1n) * (constantOf(value) ?? 0n);
    else if (opposite.includes(value)) {
      opposite.splice(opposite.indexOf(value), 1);
      this.hasCancelled = true;
    } else if (depth > 0 && (isSum(value) || isDifference(value))) {
      this.isExact &&= isExact(value);
      this.gather(value.args[0], isAdded, depth - 1);
      this.gather(value.args[1], isAdded === isSum(value), depth - 1);
    } else (isAdded ? this.added : this.subtracted).push(value);
  }
}

function cancelTerms(emit: Emitter, a: Value, b: Value, isAdded: boolean, exact: boolean): Value | null {
  if (!isSum(a) && !isSum(b) && !isDifference(a) && !isDifference(b)) return null;
  for (let depth = 1; depth <= 3; depth += 2) {
    const terms = new Terms();
    terms.gather(a, true, depth);
    terms.gather(b, isAdded, depth);
    const { added, subtracted, constant } = terms;
    const count = added.length + subtracted.length;
    if (!terms.hasCancelled || count > 2 || subtracted.length > 1) continue;
    const type = typeOf(a);
    const rest = emit.constant(type, constant);
    const staysExact = exact && terms.isExact && fitsType(constant, a) && (count < 2 || constant === 0n);
    if (count === 0) return rest;
    if (added.length === 0) return emit.pure("sub", type, [rest, subtracted[0]], 0, staysExact);
    if (count === 1) return emit.pure("add", type, [added[0], rest], 0, staysExact);
    return emit.add(
      emit.pure(added.length === 2 ? "add" : "sub", type, [...added, ...subtracted], 0, staysExact),
      rest,
    );
  }
  return null;
}

const isNegation = (value: Value): boolean => value.op === "sub" && constantOf(value.args[0]) === 0n;

export function simplifyAdd(emit: Emitter, a: Value, b: Value, exact: boolean): Value | null {
  const known = constantOf(b);
  if (known === null) {
    if (isNegation(b)) return emit.sub(a, b.args[1]);
    return isNegation(a) ? emit.sub(b, a.args[1]) : cancelTerms(emit, a, b, true, exact);
  }
  if (known === 0n) return a;
  const target = a.op === "slot" ? a.slot : a.op === "symbol" ? a.symbol : null;
  if (target !== null) return emit.addressOf(target, a.immediate + b.immediate);
  const type = typeOf(a);
  const addend = addendOf(a);
  const inner = addend ?? (a.op === "sub" ? constantOf(a.args[0]) : null);
  if (inner === null) return null;
  const total = emit.constant(type, inner + known);
  const staysExact = exact && isExact(a) && fitsType(inner + known, a);
  if (addend === null) return emit.pure("sub", type, [total, a.args[1]], 0, staysExact);
  return emit.pure("add", type, [a.args[0], total], 0, staysExact);
}

export function simplifySub(emit: Emitter, a: Value, b: Value, exact: boolean): Value | null {
  const type = typeOf(a);
  if (a === b) return emit.constant(type, 0);
  const known = constantOf(b);
  if (known !== null) return emit.pure("add", type, [a, emit.constant(type, -known)], 0, exact && fitsType(-known, a));
  if ((a.op === "slot" || a.op === "symbol") && a.op === b.op && a.slot === b.slot && a.symbol === b.symbol) {
    return emit.i32(a.immediate - b.immediate);
  }
  if (isNegation(b)) return emit.add(a, b.args[1]);
  const minuend = constantOf(a);
  const addend = minuend === null ? null : addendOf(b);
  if (minuend === null || addend === null) return cancelTerms(emit, a, b, false, exact);
  const staysExact = exact && isExact(b) && fitsType(minuend - addend, a);
  return emit.pure("sub", type, [emit.constant(type, minuend - addend), b.args[0]], 0, staysExact);
}

export function simplifyMul(emit: Emitter, a: Value, b: Value, exact: boolean): Value | null {
  const known = constantOf(b);
  if (known === null) return null;
  if (known === 0n) return b;
  const type = typeOf(a);
  if (known === -1n) return emit.pure("sub", type, [emit.constant(type, 0), a], 0, exact);
  const inner = factorOf(a);
  if (inner !== null && known !== 1n) {
    const staysExact = exact && isExact(a) && fitsType(inner * known, a);
    return emit.pure("mul", type, [a.args[0], emit.constant(type, inner * known)], 0, staysExact);
  }
  const shift = log2Of(known);
  return shift === null ? null : emit.pure("shl", type, [a, emit.i32(shift)], 0, exact);
}

export function simplifyDivision(emit: Emitter, op: DivisionOpcode, a: Value, b: Value): Value | null {
  const known = constantOf(b);
  if (known === null || known === 0n) return null;
  const isQuotient = op === "sdiv" || op === "udiv";
  const isSigned = op !== "udiv" && op !== "urem";
  const zero = emit.constant(typeOf(a), 0);
  if (known === 1n) return isQuotient ? a : zero;
  if (known === -1n && isSigned) return isQuotient ? emit.negate(a) : zero;
  const factor = isSigned && known > 0n && isExact(a) ? factorOf(a) : null;
  if (factor !== null && factor > 0n && fitsType(factor, a)) {
    if (factor % known === 0n) return isQuotient ? emit.exact("mul", a.args[0], factor / known) : zero;
    if (isQuotient && known % factor === 0n) return emit.binary("sdiv", a.args[0], known / factor);
  }
  const shift = log2Of(isSigned ? known : BigInt.asUintN(widthOf(a), known));
  if (shift === null || op === "sdiv" || op === "srem") return null;
  return isQuotient ? emit.binary("lshr", a, shift) : emit.and(a, known - 1n);
}
