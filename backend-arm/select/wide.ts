// Selects instructions for 64-bit integers, which live in pairs of registers. A half that nothing needs is not made.
import { type Instruction, int32Of, type Value } from "../../ir/index.ts";
import { SHIFT, shiftBy } from "../machine/code.ts";
import { CONDITION, type Reg } from "../machine/registers.ts";
import { and, or, xor } from "./integers.ts";
import { flexible, shiftConstant } from "./operands.ts";
import type { Halves, Selector } from "./selector.ts";

/** The word whose extension the value is, if there is one. */
function narrowed(s: Selector, value: Value, signed: boolean): Value | null {
  const [low, high] = s.halves(value);
  if (!signed) return int32Of(high) === 0 ? low : null;
  return value.op === "widenSigned" || (value.op === "const" && high.immediate === low.immediate >> 31) ? low : null;
}

function longProduct(s: Selector, value: Value): { signed: boolean; factors: Value[] } | null {
  if (value.op !== "mul") return null;
  for (const signed of [false, true]) {
    const [left, right] = value.args.map((arg) => narrowed(s, arg, signed));
    if (left !== null && right !== null) return { signed, factors: [left, right] };
  }
  return null;
}

/** Leaves the flags as the whole 64-bit operation would set C and V, if `setsFlags`. */
export function addOrSubtract(s: Selector, instruction: Instruction, subtracts: boolean, setsFlags: boolean): void {
  const [low, high] = s.ownHalves(instruction);
  const [left, right] = instruction.args.map((arg) => s.halves(arg));
  const carries = setsFlags || s.isNeeded(high);
  flexible(s, subtracts ? "sub" : "add", [s.reg(low)], left[0], right[0], carries);
  if (!carries) return;
  const extended = instruction.args[1];
  if (extended.op === "widenSigned" && s.canFold(extended)) {
    const inst = s.emit(subtracts ? "sbc" : "adc", [s.reg(high)], [s.reg(left[1]), s.reg(right[0])]);
    inst.shift = shiftBy(SHIFT.asr, 31);
    inst.setsFlags = setsFlags;
  } else flexible(s, subtracts ? "sbc" : "adc", [s.reg(high)], left[1], right[1], setsFlags);
}

function accumulate(s: Selector, result: Halves, addend: Value, product: Value): boolean {
  const long = s.canFold(product) && s.isNeeded(result[1]) ? longProduct(s, product) : null;
  if (long === null) return false;
  const defs = result.map((half) => s.reg(half));
  const uses = long.factors.map((factor) => s.reg(factor));
  for (const [index, half] of s.halves(addend).entries()) s.moveTo(defs[index], half);
  s.emit(long.signed ? "smlal" : "umlal", defs, uses);
  return true;
}

function multiply(s: Selector, [low, high]: Halves, instruction: Instruction): void {
  const [left, right] = instruction.args.map((arg) => s.halves(arg));
  const uses = [s.reg(left[0]), s.reg(right[0])];
  const long = longProduct(s, instruction);
  if (!s.isNeeded(high)) s.emit("mul", [s.reg(low)], uses);
  else if (long !== null) s.emit(long.signed ? "smull" : "umull", [s.reg(low), s.reg(high)], uses);
  else {
    let sum = s.fn.newRegister();
    s.emit("umull", [s.reg(low), sum], uses);
    if (int32Of(right[1]) !== 0) sum = s.compute("mla", [uses[0], s.reg(right[1]), sum]);
    if (int32Of(left[1]) !== 0) sum = s.compute("mla", [s.reg(left[1]), uses[1], sum]);
    s.emit("mov", [s.reg(high)], [sum]);
  }
}

function logic(s: Selector, op: "and" | "or" | "xor", target: Reg, first: Value, second: Value): void {
  const [left, right] = first.op === "const" ? [second, first] : [first, second];
  const constant = int32Of(right);
  if (constant === (op === "and" ? -1 : 0)) s.moveTo(target, left);
  else if (op !== "xor" && constant === (op === "and" ? 0 : -1)) s.moveTo(target, right);
  else ({ and, or, xor })[op](s, target, left, right);
}

/** `or` and `xor` take the two parts of a shifted word one after the other, each as a shifted operand. */
function logicWithShifted(s: Selector, { op }: Instruction, result: Halves, plain: Value, shifted: Value): boolean {
  const isLeft = shifted.op === "shl";
  const amount = (isLeft || shifted.op === "lshr") && s.canFold(shifted) ? (int32Of(shifted.args[1]) ?? 0) : 0;
  if (op === "and" || amount <= 0 || amount >= 32) return false;
  const [source, other] = [s.halves(shifted.args[0]), s.halves(plain)];
  if ([...source, ...other].some((half) => half.op === "const")) return false;
  const [along, across] = isLeft ? [SHIFT.lsl, SHIFT.lsr] : [SHIFT.lsr, SHIFT.lsl];
  const combine = (into: Reg, word: Value, shift: number): Reg =>
    s.compute(op === "or" ? "orr" : "eor", [into, s.reg(word)], 0, shift);
  // The half that takes bits from the other goes first, so that each result can replace its operand.
  for (const index of isLeft ? [1, 0] : [0, 1]) {
    if (!s.isNeeded(result[index])) continue;
    let value = combine(s.reg(other[index]), source[index], shiftBy(along, amount));
    if (index === Number(isLeft)) value = combine(value, source[1 - index], shiftBy(across, 32 - amount));
    s.emit("mov", [s.reg(result[index])], [value]);
  }
  return true;
}

/** A shift by one bit passes that bit through the carry. */
function shiftByOne(s: Selector, type: number, [low, high]: Halves, source: Halves): void {
  const [first, second] = source.map((half) => s.reg(half));
  if (type === SHIFT.lsl) {
    s.emit("add", [s.reg(low)], [first, first]).setsFlags = true;
    s.emit("adc", [s.reg(high)], [second, second]);
    return;
  }
  const upper = s.emit("shift", [s.reg(high)], [second]);
  upper.shift = shiftBy(type, 1);
  upper.setsFlags = true;
  s.emit("rrx", [s.reg(low)], [first]);
}

/** The halves of a shift's operand or result: bits move out of `giving` and into `taking`. */
interface Sides {
  readonly giving: Value;
  readonly taking: Value;
}

function shiftByConstant(s: Selector, type: number, result: Sides, source: Sides, amount: number): void {
  const across = type === SHIFT.lsl ? SHIFT.lsr : SHIFT.lsl;
  if (s.isNeeded(result.taking)) {
    const target = s.reg(result.taking);
    if (amount >= 32) shiftConstant(s, target, s.reg(source.giving), type, amount - 32);
    else if (amount === 0) s.moveTo(target, source.taking);
    else if (int32Of(source.taking) === 0) shiftConstant(s, target, s.reg(source.giving), across, 32 - amount);
    else {
      const own = s.compute("shift", [s.reg(source.taking)], 0, shiftBy(type === SHIFT.lsl ? type : SHIFT.lsr, amount));
      if (int32Of(source.giving) === 0) s.emit("mov", [target], [own]);
      else s.emit("orr", [target], [own, s.reg(source.giving)]).shift = shiftBy(across, 32 - amount);
    }
  }
  if (!s.isNeeded(result.giving)) return;
  if (amount >= 32 && type !== SHIFT.asr) s.moveTo(s.reg(result.giving), s.source.i32(0));
  else shiftConstant(s, s.reg(result.giving), s.reg(source.giving), type, Math.min(amount, 31));
}

/** A shift by a register takes the amount's low byte, so a negative amount shifts everything out. */
function shiftByRegister(s: Selector, type: number, result: Sides, source: Sides, amount: Reg): void {
  const giving = s.reg(source.giving);
  const shifted = (value: Reg, kind: number, by: Reg): Reg => s.compute("shift", [value, by], 0, shiftBy(kind, 0));
  if (s.isNeeded(result.taking)) {
    const target = s.reg(result.taking);
    const own = shifted(s.reg(source.taking), type === SHIFT.lsl ? type : SHIFT.lsr, amount);
    const crossing = shifted(giving, type === SHIFT.lsl ? SHIFT.lsr : SHIFT.lsl, s.compute("rsb", [amount], 32));
    const near = s.compute("orr", [own, crossing]);
    const excess = s.fn.newRegister();
    s.emit("sub", [excess], [amount], 32).setsFlags = type === SHIFT.asr;
    if (type === SHIFT.asr) {
      s.emit("mov", [target], [near]);
      const far = s.emit("shift", [target], [giving, excess]);
      far.shift = shiftBy(type, 0);
      far.condition = CONDITION.pl;
    } else s.emit("orr", [target], [near, shifted(giving, type, excess)]);
  }
  if (s.isNeeded(result.giving)) s.emit("shift", [s.reg(result.giving)], [giving, amount]).shift = shiftBy(type, 0);
}

function shift(s: Selector, result: Halves, { op, args }: Instruction): void {
  const type = op === "shl" ? SHIFT.lsl : op === "lshr" ? SHIFT.lsr : SHIFT.asr;
  const sides = ([low, high]: Halves): Sides =>
    op === "shl" ? { giving: low, taking: high } : { giving: high, taking: low };
  const amount = int32Of(args[1]);
  if (amount === null) shiftByRegister(s, type, sides(result), sides(s.halves(args[0])), s.reg(args[1]));
  else if (amount === 1 && result.every((half) => s.isNeeded(half))) shiftByOne(s, type, result, s.halves(args[0]));
  else shiftByConstant(s, type, sides(result), sides(s.halves(args[0])), amount & 63);
}

export function selectWide(s: Selector, instruction: Instruction): void {
  const { op, args } = instruction;
  const result = s.ownHalves(instruction);
  switch (op) {
    case "add":
      if (accumulate(s, result, args[0], args[1]) || accumulate(s, result, args[1], args[0])) break;
      addOrSubtract(s, instruction, false, false);
      break;
    case "sub":
      addOrSubtract(s, instruction, true, false);
      break;
    case "mul":
      multiply(s, result, instruction);
      break;
    case "and":
    case "or":
    case "xor":
      if (
        logicWithShifted(s, instruction, result, args[0], args[1]) ||
        logicWithShifted(s, instruction, result, args[1], args[0])
      )
        break;
      result.forEach((half, index) => {
        if (s.isNeeded(half)) logic(s, op, s.reg(half), s.halves(args[0])[index], s.halves(args[1])[index]);
      });
      break;
    case "shl":
    case "lshr":
    case "ashr":
      shift(s, result, instruction);
      break;
    case "widenSigned":
      shiftConstant(s, s.reg(result[1]), s.reg(args[0]), SHIFT.asr, 31);
      break;
    default:
      throw new Error(`the back end has no code for '${op}' on ${instruction.type}`);
  }
}
