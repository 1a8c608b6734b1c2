// Selects the code that sets the flags for a condition, and the values that depend on one.
import {
  type Comparison,
  floatOf,
  type Instruction,
  type IntegerComparison,
  int32Of,
  isComparison,
  isIntegerComparison,
  SWAPPED,
  type Value,
} from "../../ir/index.ts";
import { type Inst, NO_REGS, SHIFT, shiftAmount, shiftBy, shiftType } from "../machine/code.ts";
import { destroysFlags, readsDefs, readsFlags } from "../machine/properties.ts";
import { CONDITION, type Condition, opposite, type Reg } from "../machine/registers.ts";
import { selectFloat } from "./floats.ts";
import { selectInteger } from "./integers.ts";
import {
  constantOperand,
  fieldWidth,
  flexible,
  foldedShift,
  immediateForm,
  isPowerOfTwo,
  lowestBit,
  possibleBits,
  shiftConstant,
} from "./operands.ts";
import { isWide, type Selector } from "./selector.ts";

/** The floating-point ones are false when the operands are unordered, but for `fne`. */
const CONDITIONS: Readonly<Record<Comparison, Condition>> = {
  eq: CONDITION.eq,
  ne: CONDITION.ne,
  lt: CONDITION.lt,
  le: CONDITION.le,
  gt: CONDITION.gt,
  ge: CONDITION.ge,
  ult: CONDITION.lo,
  ule: CONDITION.ls,
  ugt: CONDITION.hi,
  uge: CONDITION.hs,
  feq: CONDITION.eq,
  fne: CONDITION.ne,
  flt: CONDITION.mi,
  fle: CONDITION.ls,
  fgt: CONDITION.gt,
  fge: CONDITION.ge,
};

/** The same test against the next or the previous constant. */
const NEIGHBOURS: Readonly<Partial<Record<Comparison, { op: IntegerComparison; step: number }>>> = {
  lt: { op: "le", step: -1 },
  ge: { op: "gt", step: -1 },
  le: { op: "lt", step: 1 },
  gt: { op: "ge", step: 1 },
  ult: { op: "ule", step: -1 },
  uge: { op: "ugt", step: -1 },
  ule: { op: "ult", step: 1 },
  ugt: { op: "uge", step: 1 },
};

function neighbour(op: Comparison, bound: bigint, bits: number): { op: IntegerComparison; bound: bigint } | null {
  const next = NEIGHBOURS[op];
  if (next === undefined) return null;
  const wrap = op.startsWith("u") ? BigInt.asUintN : BigInt.asIntN;
  const moved = wrap(bits, bound) + BigInt(next.step);
  return wrap(bits, moved) === moved ? { op: next.op, bound: BigInt.asIntN(bits, moved) } : null;
}

/** 0 for a 16-bit `cmp`, 1 for a 32-bit one, and 2 where the constant needs a register. */
function costOfBound(bound: number): number {
  if (bound >>> 0 < 256) return 0;
  return immediateForm("cmp", bound, true) === null ? 2 : 1;
}

/** Gives the condition that holds when the bits are not all zero. */
function testBits(s: Selector, value: Value, bits: Value): Condition {
  const shift = value.op === "lshr" ? foldedShift(s, value) : 0;
  let [source, mask] = [value, int32Of(bits)];
  if (mask !== null && shift !== 0) [source, mask] = [value.args[0], mask << shiftAmount(shift)];
  if (mask === null) flexible(s, "tst", NO_REGS, value, bits, true);
  else if (mask > 0 && (isPowerOfTwo(mask) || (mask & 1 && fieldWidth(mask) > 0))) {
    // Shifting the bits to the top takes 16 bits of code, and no constant.
    const inst = s.emit("shift", [s.fn.newRegister()], [s.reg(source)]);
    inst.shift = shiftBy(SHIFT.lsl, Math.clz32(mask));
    inst.setsFlags = true;
    if (isPowerOfTwo(mask)) return CONDITION.mi;
  } else flexible(s, "tst", NO_REGS, source, s.source.i32(mask), true);
  return CONDITION.ne;
}

const SIGN_BIT = -(2 ** 31);

/** The comparison with zero that says the same, for which the flags may already be set or `cbz` may serve. */
function asTestAgainstZero(op: Comparison, bound: number, isNatural: boolean): Comparison | null {
  if (bound === SIGN_BIT) return op === "ult" ? "ge" : op === "uge" ? "lt" : null;
  if (bound === ~SIGN_BIT) return op === "ule" ? "ge" : op === "ugt" ? "lt" : null;
  if (bound === -1) return op === "gt" ? "ge" : op === "le" ? "lt" : null;
  if (bound === 1)
    return op === "ult" || (op === "lt" && isNatural) ? "eq" : op === "uge" || (op === "ge" && isNatural) ? "ne" : null;
  if (bound !== 0) return null;
  return op === "ule" || (op === "le" && isNatural) ? "eq" : op === "ugt" || (op === "gt" && isNatural) ? "ne" : null;
}

function compareWords(s: Selector, op: Comparison, left: Value, right: Value): Condition {
  const bound = int32Of(right);
  if (bound === null && (left.op === "const" || (foldedShift(s, left) !== 0 && foldedShift(s, right) === 0))) {
    return compareWords(s, SWAPPED[op], right, left);
  }
  if (bound === 0 && (op === "eq" || op === "ne")) {
    const nonZero = conditionOf(s, left);
    return op === "ne" ? nonZero : opposite(nonZero);
  }
  const signTest = bound === null ? null : asTestAgainstZero(op, bound, possibleBits(left) >= 0);
  if (signTest !== null) return compareWords(s, signTest, left, s.source.i32(0));
  if (bound !== null && costOfBound(bound) > 0) {
    const other = neighbour(op, BigInt(bound), 32);
    if (other !== null && costOfBound(Number(other.bound)) < costOfBound(bound)) {
      return compareWords(s, other.op, left, s.source.constant("i32", other.bound));
    }
  }
  flexible(s, "cmp", NO_REGS, left, right, true);
  // These two do not read V, so the instruction that made the value can stand in for the comparison.
  if (bound === 0 && (op === "lt" || op === "ge")) return op === "lt" ? CONDITION.mi : CONDITION.pl;
  return CONDITIONS[op];
}

function compareWide(s: Selector, op: Comparison, first: Value, second: Value): Condition {
  if (op === "le" || op === "gt" || op === "ule" || op === "ugt") {
    const other = second.op === "const" ? neighbour(op, second.wide, 64) : null;
    if (other !== null) return compareWide(s, other.op, first, s.source.constant("i64", other.bound));
    return compareWide(s, SWAPPED[op], second, first);
  }
  const [left, right] = [s.halves(first), s.halves(second)];
  if (op !== "eq" && op !== "ne") {
    if (int32Of(right[0]) === 0) return compareWords(s, op, left[1], right[1]);
    flexible(s, "cmp", NO_REGS, left[0], right[0], true);
    flexible(s, "sbc", [s.fn.newRegister()], left[1], right[1], true);
  } else if (int32Of(right[0]) === 0 && int32Of(right[1]) === 0) {
    flexible(s, "orr", [s.fn.newRegister()], left[0], left[1], true);
  } else {
    flexible(s, "cmp", NO_REGS, left[1], right[1], true);
    flexible(s, "cmp", NO_REGS, left[0], right[0], true).condition = CONDITION.eq;
  }
  return CONDITIONS[op];
}

export function compare(s: Selector, op: Comparison, left: Value, right: Value): Condition {
  if (isIntegerComparison(op)) {
    return isWide(left) ? compareWide(s, op, left, right) : compareWords(s, op, s.resolve(left), s.resolve(right));
  }
  s.emit("vcmp", NO_REGS, floatOf(right) === 0 ? [s.reg(left)] : [s.reg(left), s.reg(right)]).setsFlags = true;
  return CONDITIONS[op];
}

export const isNegation = (value: Value): boolean =>
  constantOperand(value, "xor") === 1 && possibleBits(value.args[0]) === 1;

/** Sets the flags, and gives the condition that holds if the value is not zero. */
export function conditionOf(s: Selector, operand: Value): Condition {
  const value = s.resolve(operand);
  const { op, args } = value;
  if (isComparison(op) && (s.isNearby(value) || args[0].type === "i32")) return compare(s, op, args[0], args[1]);
  if (isNegation(value)) return opposite(conditionOf(s, args[0]));
  if (op === "and" && s.canFold(value)) return testBits(s, s.resolve(args[0]), s.resolve(args[1]));
  s.emit("cmp", NO_REGS, [s.reg(value)], 0).setsFlags = true;
  return CONDITION.ne;
}

export function selectComparison(s: Selector, target: Reg, op: Comparison, { args }: Instruction): void {
  const bound = int32Of(args[1]);
  if (bound === 0 && op === "lt") shiftConstant(s, target, s.reg(args[0]), SHIFT.lsr, 31);
  else if (bound === 0 && op === "eq") shiftConstant(s, target, s.compute("clz", [s.reg(args[0])]), SHIFT.lsr, 5);
  else {
    const condition = compare(s, op, args[0], args[1]);
    s.emit("const", [target], NO_REGS, 0);
    s.emit("const", [target], NO_REGS, 1).condition = condition;
  }
}

const PREDICABLE: ReadonlySet<Value["op"]> = new Set([
  ...(["add", "sub", "mul", "and", "or", "xor", "shl", "lshr", "ashr", "rotr", "signExtend"] as const),
  ...(["fadd", "fsub", "fmul", "fneg", "fabs"] as const),
]);

const isPredicable = (s: Selector, value: Value): boolean => PREDICABLE.has(value.op) && s.canFold(value);

/** Gives `target` the value `chosen` under the condition, and `otherwise` if not. */
function choose(s: Selector, target: Reg, condition: Condition, chosen: Value, otherwise: Value): void {
  const computed = s.fn.newRegister(chosen.type === "f32");
  const code = s.capture(() => {
    if (!isPredicable(s, chosen)) s.moveTo(computed, chosen);
    else if (!selectFloat(s, computed, chosen)) selectInteger(s, computed, chosen);
  });
  let last: Inst | undefined = code.pop();
  if (last !== undefined && (readsDefs(last) || readsFlags(last) || destroysFlags(last))) {
    code.push(last);
    last = undefined;
  }
  s.code.push(...code);
  const fallback = s.moveTo(target, otherwise);
  if (last === undefined) last = s.emit("mov", [target], [computed]);
  else s.code.push(last);
  last.defs = [target];
  last.condition = condition;
  // Reading the copy lets it share a register with the original.
  if (fallback.op === "mov") last.uses = last.uses.map((reg) => (reg === fallback.uses[0] ? target : reg));
}

/** For `select` as the minimum or maximum of a value and a constant: the value, and the limit. */
function limitOf(value: Value, kind: "least" | "most"): { source: Value; limit: number } | null {
  if (value.op !== "select" || value.type !== "i32") return null;
  const [test, ifTrue, ifFalse] = value.args;
  const bound =
    test.op === "lt" || test.op === "le" || test.op === "gt" || test.op === "ge" ? int32Of(test.args[1]) : null;
  if (bound === null) return null;
  const source = test.args[0];
  const limit = int32Of(ifTrue === source ? ifFalse : ifTrue);
  if (limit === null || (ifTrue !== source && ifFalse !== source)) return null;
  // The test divides the values into those below `split` and the others.
  const split = test.op === "lt" || test.op === "ge" ? bound : bound + 1;
  const keepsLower = (test.op === "lt" || test.op === "le") === (ifTrue === source);
  return keepsLower === (kind === "most") && (split === limit || split === limit + 1) ? { source, limit } : null;
}

function saturate(s: Selector, target: Reg, instruction: Instruction): boolean {
  const outerMost = limitOf(instruction, "most");
  const outer = outerMost ?? limitOf(instruction, "least");
  const inner = outer && limitOf(outer.source, outerMost === null ? "most" : "least");
  if (outer?.limit === 0 && inner === null) {
    const source = s.reg(outer.source);
    s.emit(outerMost === null ? "bic" : "and", [target], [source, source]).shift = shiftBy(SHIFT.asr, 31);
    return true;
  }
  if (outer === null || inner === null) return false;
  const [least, most] = outerMost === null ? [outer.limit, inner.limit] : [inner.limit, outer.limit];
  if (most <= 0 || most === 0x7fffffff || !isPowerOfTwo(most + 1) || (least !== 0 && least !== ~most)) return false;
  const folded = inner.source.op === "ashr" ? constantOperand(inner.source, "ashr") : null;
  const shift = folded !== null && folded > 0 && folded < 32 ? shiftBy(SHIFT.asr, folded) : 0;
  const source = shiftType(shift) === SHIFT.asr ? inner.source.args[0] : inner.source;
  const inst = s.emit(least === 0 ? "usat" : "ssat", [target], [s.reg(source)]);
  inst.width = lowestBit(most + 1) + (least === 0 ? 0 : 1);
  inst.shift = shift;
  return true;
}

export function selectChoice(s: Selector, instruction: Instruction): void {
  if (instruction.type === "i32" && saturate(s, s.reg(instruction), instruction)) return;
  const [test, ifTrue, ifFalse] = instruction.args;
  const condition = conditionOf(s, test);
  const [yes, no] = [s.words([ifTrue]), s.words([ifFalse])];
  s.words([instruction]).forEach((result, index) => {
    if (!s.isNeeded(result)) return;
    const [first, second] = [yes[index], no[index]];
    const isConstant = (value: Value): boolean => value.op === "const";
    const swaps =
      !isPredicable(s, first) &&
      !isConstant(first) &&
      (isPredicable(s, second) || isConstant(second) || first.op === "parameter");
    if (swaps) choose(s, s.reg(result), opposite(condition), second, first);
    else choose(s, s.reg(result), condition, first, second);
  });
}

/** For `and` or `or` of a comparison and another truth value: the comparison, when it decides, overrides the other. */
export function selectLogical(s: Selector, target: Reg, { op, args }: Instruction): boolean {
  if (op !== "and" && op !== "or") return false;
  const isTest = (value: Value): boolean => isComparison(value.op) && s.canFold(value);
  const [other, test] = isTest(args[1]) ? args : args.toReversed();
  if (!isTest(test) || possibleBits(other) !== 1) return false;
  const condition = conditionOf(s, test);
  s.moveTo(target, other);
  s.emit("const", [target], NO_REGS, op === "and" ? 0 : 1).condition = op === "and" ? opposite(condition) : condition;
  return true;
}
