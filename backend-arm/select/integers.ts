// Selects instructions for arithmetic and logic on one word.
import { type Instruction, int32Of, type Value } from "../../ir/index.ts";
import { type FieldOp, NO_REGS, SHIFT, shiftBy } from "../machine/code.ts";
import type { Reg } from "../machine/registers.ts";
import {
  constantOperand,
  constantShift,
  fieldWidth,
  flexible,
  foldedShift,
  immediateForm,
  isPowerOfTwo,
  lowestBit,
  possibleBits,
  SHIFT_TYPES,
  shiftConstant,
} from "./operands.ts";
import type { Selector } from "./selector.ts";

function field(s: Selector, op: FieldOp, target: Reg, source: Value | null, lowest: number, width: number): void {
  s.emit(op, [target], source === null ? NO_REGS : [s.reg(source)], lowest).width = width;
}

/** Extracts `width` bits of a value, looking through a right shift. */
function extract(s: Selector, op: "ubfx" | "sbfx", target: Reg, value: Value, width: number): void {
  const amount = constantOperand(value, "lshr") ?? constantOperand(value, "ashr");
  if (amount !== null && amount > 0 && amount + width <= 32) field(s, op, target, value.args[0], amount, width);
  else field(s, op, target, value, 0, width);
}

const isProduct = (s: Selector, value: Value): boolean =>
  value.op === "mul" && s.canFold(value) && constantShift(value) === 0;

/** `uxtab` and its kin. */
function addExtended(s: Selector, target: Reg, base: Value, value: Value): boolean {
  if (!s.surroundings.processor.hasDsp || !s.canFold(value) || base.op === "const") return false;
  const mask = constantOperand(value, "and");
  const width = value.op === "signExtend" ? value.immediate : mask === 0xff ? 8 : mask === 0xffff ? 16 : 0;
  if (width !== 8 && width !== 16) return false;
  if (foldedShift(s, value.args[0]) !== 0) return false;
  s.emit(mask === null ? "sxta" : "uxta", [target], [s.reg(base), s.reg(value.args[0])]).width = width;
  return true;
}

function add(s: Selector, target: Reg, left: Value, right: Value): void {
  const [product, addend] = isProduct(s, left) ? [left, right] : [right, left];
  const isImmediate = addend.op === "const" && immediateForm("add", addend.immediate, false) !== null;
  if (isProduct(s, product) && (!isImmediate || s.fn.goal === "speed")) {
    s.emit("mla", [target], [s.reg(product.args[0]), s.reg(product.args[1]), s.reg(addend)]);
  } else if (!addExtended(s, target, left, right) && !addExtended(s, target, right, left)) {
    flexible(s, "add", [target], left, right);
  }
}

function multiply(s: Selector, target: Reg, left: Value, right: Value): void {
  const factor = int32Of(right) ?? 0;
  const source = s.reg(left);
  const combine = (op: "add" | "sub" | "rsb", power: number): void => {
    s.emit(op, [target], [source, source]).shift = shiftBy(SHIFT.lsl, lowestBit(power));
  };
  if (factor === 0) s.emit("mul", [target], [source, s.reg(right)]);
  else if (isPowerOfTwo(factor)) shiftConstant(s, target, source, SHIFT.lsl, lowestBit(factor));
  else if (factor === -1) s.emit("rsb", [target], [source], 0);
  else if (isPowerOfTwo((factor - 1) | 0)) combine("add", factor - 1);
  else if (isPowerOfTwo((factor + 1) | 0)) combine("rsb", factor + 1);
  else if (isPowerOfTwo((1 - factor) | 0)) combine("sub", 1 - factor);
  else s.emit("mul", [target], [source, s.reg(right)]);
}

const isInverted = (value: Value): boolean => constantOperand(value, "xor") === -1;

export function and(s: Selector, target: Reg, left: Value, right: Value): void {
  const mask = int32Of(right);
  if (mask === null) {
    if (isInverted(right)) flexible(s, "bic", [target], left, right.args[0]);
    else if (isInverted(left)) flexible(s, "bic", [target], right, left.args[0]);
    else flexible(s, "and", [target], left, right);
    return;
  }
  const width = mask & 1 ? fieldWidth(mask) : 0;
  const isEncodable = immediateForm("and", mask, false) !== null;
  const isShifted = (left.op === "lshr" || left.op === "ashr") && foldedShift(s, left) !== 0;
  if (width > 0 && width < 32 && (isShifted || width === 8 || !isEncodable)) extract(s, "ubfx", target, left, width);
  else if (!isEncodable && fieldWidth(~mask) > 0) {
    s.moveTo(target, left);
    field(s, "bfc", target, null, lowestBit(~mask), fieldWidth(~mask));
  } else flexible(s, "and", [target], left, right);
}

/** The value whose low bits, moved into the field `mask`, make up `value`. */
function fieldSource(value: Value, mask: number): Value | null {
  const lowest = lowestBit(mask);
  const masked = constantOperand(value, "and") === mask;
  const placed = masked ? value.args[0] : value;
  if (!masked && (possibleBits(value) & ~mask) !== 0) return null;
  if (lowest === 0) return masked ? placed : null;
  if (constantShift(placed) !== shiftBy(SHIFT.lsl, lowest)) return null;
  const source = placed.args[0];
  return constantOperand(source, "and") === mask >>> lowest ? source.args[0] : source;
}

function insertField(s: Selector, target: Reg, kept: Value, inserted: Value): boolean {
  const mask = ~(constantOperand(kept, "and") ?? -1);
  const source = fieldWidth(mask) > 0 && s.canFold(kept) ? fieldSource(inserted, mask) : null;
  if (source === null) return false;
  s.moveTo(target, kept.args[0]);
  field(s, "bfi", target, source, lowestBit(mask), fieldWidth(mask));
  return true;
}

export function or(s: Selector, target: Reg, left: Value, right: Value): void {
  if (insertField(s, target, left, right) || insertField(s, target, right, left)) return;
  if (isInverted(right)) flexible(s, "orn", [target], left, right.args[0]);
  else if (isInverted(left) && right.op !== "const") flexible(s, "orn", [target], right, left.args[0]);
  else flexible(s, "orr", [target], left, right);
}

export function xor(s: Selector, target: Reg, left: Value, right: Value): void {
  if (int32Of(right) !== -1) {
    flexible(s, "eor", [target], left, right);
    return;
  }
  const shift = foldedShift(s, left);
  s.emit("mvn", [target], [s.reg(shift === 0 ? left : left.args[0])]).shift = shift;
}

function shift(s: Selector, target: Reg, instruction: Instruction, value: Value, by: Value): void {
  const { op } = instruction;
  const type = SHIFT_TYPES[op] ?? SHIFT.lsl;
  const constant = int32Of(by);
  if (constant === null) {
    s.emit("shift", [target], [s.reg(value), s.reg(by)]).shift = shiftBy(type, 0);
    return;
  }
  const amount = constant & 31;
  const raised = (op === "lshr" || op === "ashr") && s.canFold(value) ? constantOperand(value, "shl") : null;
  const mask = op === "lshr" && s.canFold(value) ? (constantOperand(value, "and") ?? 0) >>> amount : 0;
  if (raised !== null && raised > 0 && raised <= amount) {
    field(s, op === "lshr" ? "ubfx" : "sbfx", target, value.args[0], amount - raised, 32 - amount);
  } else if (mask & 1 && fieldWidth(mask) > 0) field(s, "ubfx", target, value.args[0], amount, fieldWidth(mask));
  else shiftConstant(s, target, s.reg(value), type, amount);
}

export function selectInteger(s: Selector, target: Reg, instruction: Instruction): void {
  const { op, args } = instruction;
  const left = s.resolve(args[0]);
  const right = args.length > 1 ? s.resolve(args[1]) : left;
  switch (op) {
    case "add":
      add(s, target, left, right);
      break;
    case "sub":
      if (isProduct(s, right)) s.emit("mls", [target], [s.reg(right.args[0]), s.reg(right.args[1]), s.reg(left)]);
      else flexible(s, "sub", [target], left, right);
      break;
    case "mul":
      multiply(s, target, left, right);
      break;
    case "smulHigh":
    case "umulHigh":
      s.emit(op === "smulHigh" ? "smull" : "umull", [s.fn.newRegister(), target], [s.reg(left), s.reg(right)]);
      break;
    case "sdiv":
    case "udiv":
      s.emit(op, [target], [s.reg(left), s.reg(right)]);
      break;
    case "and":
      and(s, target, left, right);
      break;
    case "or":
      or(s, target, left, right);
      break;
    case "xor":
      xor(s, target, left, right);
      break;
    case "shl":
    case "lshr":
    case "ashr":
    case "rotr":
      shift(s, target, instruction, left, right);
      break;
    case "clz":
    case "byteSwap":
      s.emit(op === "clz" ? "clz" : "rev", [target], [s.reg(left)]);
      break;
    case "signExtend":
      extract(s, "sbfx", target, left, instruction.immediate);
      break;
    default:
      throw new Error(`the back end has no code for '${op}' on ${instruction.type}`);
  }
}
