// Thumb-2's flexible second operand: an immediate, a register, or a register with a constant shift.
import { int32Of, isComparison, type Value } from "../../ir/index.ts";
import { isModifiedImmediate } from "../encode/fields.ts";
import { type AluOp, type CompareOp, type Inst, SHIFT, shiftBy } from "../machine/code.ts";
import type { Reg } from "../machine/registers.ts";
import type { Selector } from "./selector.ts";

export const SHIFT_TYPES: Readonly<Partial<Record<Value["op"], number>>> = {
  shl: SHIFT.lsl,
  lshr: SHIFT.lsr,
  ashr: SHIFT.asr,
  rotr: SHIFT.ror,
};

export const isPowerOfTwo = (value: number): boolean => value !== 0 && (value & (value - 1)) === 0;
export const lowestBit = (value: number): number => 31 - Math.clz32(value & -value);

/** The width of a mask whose ones are adjacent, or else 0. */
export function fieldWidth(mask: number): number {
  if (mask === 0) return 0;
  const ones = mask >>> lowestBit(mask);
  return (ones & (ones + 1)) === 0 ? 32 - Math.clz32(ones) : 0;
}

/** The constant second operand of a value, if it is that operation. */
export function constantOperand(value: Value, op: Value["op"]): number | null {
  return value.op === op ? int32Of(value.args[1]) : null;
}

/** The shift that the value applies to its first operand, in the form of `Inst.shift`, or 0. */
export function constantShift(value: Value): number {
  const factor = constantOperand(value, "mul");
  if (factor !== null) return isPowerOfTwo(factor) ? shiftBy(SHIFT.lsl, lowestBit(factor)) : 0;
  const type = SHIFT_TYPES[value.op];
  const amount = type === undefined ? 0 : (int32Of(value.args[1]) ?? 0) & 31;
  return type === undefined || amount === 0 ? 0 : shiftBy(type, amount);
}

/** A shifted operand costs no time, so for speed it is folded into every user. */
export function foldedShift(s: Selector, value: Value): number {
  const shift = constantShift(value);
  return shift !== 0 && (s.canFold(value) || (s.fn.goal === "speed" && s.isNearby(value))) ? shift : 0;
}

type FlexibleOp = AluOp | CompareOp;

/** The operation that does the same with the immediate negated, or with it inverted. */
const NEGATING: Partial<Record<FlexibleOp, FlexibleOp>> = { add: "sub", sub: "add", cmp: "cmn", cmn: "cmp" };
const INVERTING: Partial<Record<FlexibleOp, FlexibleOp>> = {
  and: "bic",
  bic: "and",
  orr: "orn",
  orn: "orr",
  adc: "sbc",
  sbc: "adc",
};
const REVERSED: Partial<Record<FlexibleOp, FlexibleOp>> = {
  add: "add",
  adc: "adc",
  and: "and",
  orr: "orr",
  eor: "eor",
  tst: "tst",
  teq: "teq",
  cmn: "cmn",
  sub: "rsb",
};

/** Negating an operand other than 0 and the most negative number changes neither the result nor the flags. */
export function immediateForm(op: FlexibleOp, value: number, setsFlags: boolean): [FlexibleOp, number] | null {
  const fits = (immediate: number): boolean =>
    isModifiedImmediate(immediate) || (!setsFlags && (op === "add" || op === "sub") && immediate >>> 0 < 4096);
  const negating = NEGATING[op];
  if (negating !== undefined && value === -1) return [negating, 1];
  if (fits(value)) return [op, value];
  if (negating !== undefined && fits(-value | 0)) return [negating, -value | 0];
  const inverting = INVERTING[op];
  return inverting !== undefined && fits(~value) ? [inverting, ~value] : null;
}

/** Emits `defs = left op right`, with the operands in the best form and order. */
export function flexible(s: Selector, op: FlexibleOp, defs: Reg[], left: Value, right: Value, setsFlags = false): Inst {
  let [operation, first, second] = [op, s.resolve(left), s.resolve(right)];
  const folds = (value: Value): boolean => int32Of(value) !== null || foldedShift(s, value) !== 0;
  const reversed = REVERSED[op];
  if (reversed !== undefined && folds(first) && !folds(second)) [operation, first, second] = [reversed, second, first];
  const constant = int32Of(second);
  const form = constant === null ? null : immediateForm(operation, constant, setsFlags);
  let inst: Inst;
  if (form !== null) inst = s.emit(form[0], defs, [s.reg(first)], form[1]);
  else {
    const shift = foldedShift(s, second);
    const uses = [s.reg(first), s.reg(shift === 0 ? second : second.args[0])];
    inst = operation === "rsb" && shift === 0 ? s.emit("sub", defs, uses.reverse()) : s.emit(operation, defs, uses);
    inst.shift = shift;
  }
  inst.setsFlags = setsFlags;
  return inst;
}

export function shiftConstant(s: Selector, target: Reg, source: Reg, type: number, amount: number): void {
  if (amount === 0) s.emit("mov", [target], [source]);
  else s.emit("shift", [target], [source]).shift = shiftBy(type, amount);
}

/** The bits that may be set in the value. */
export function possibleBits(value: Value, depth = 3): number {
  const { op, args } = value;
  if (op === "const") return value.immediate;
  if (op === "load") return value.access?.kind === "u8" ? 0xff : value.access?.kind === "u16" ? 0xffff : -1;
  if (depth === 0) return -1;
  if (op === "and") return possibleBits(args[0], depth - 1) & possibleBits(args[1], depth - 1);
  if (op === "or" || op === "xor") return possibleBits(args[0], depth - 1) | possibleBits(args[1], depth - 1);
  if (op === "select") return possibleBits(args[1], depth - 1) | possibleBits(args[2], depth - 1);
  const amount = op === "shl" || op === "lshr" ? int32Of(args[1]) : null;
  if (amount === null) return isComparison(op) ? 1 : -1;
  return op === "shl" ? possibleBits(args[0], depth - 1) << amount : (possibleBits(args[0], depth - 1) >>> amount) | 0;
}
