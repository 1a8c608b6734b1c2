// Cheaper forms of operations, which the ranges of their operands allow.

import { smear } from "../build/bits.ts";
import { UNCHECKED } from "../build/builder.ts";
import type { Emitter } from "../build/emitter.ts";
import { type Instruction, type Interval, int32Of, type Value } from "../model/instruction.ts";
import { isChecked, isIntegerComparison, type Opcode } from "../model/opcodes.ts";
import type { Facts } from "./facts.ts";
import { fitsIn, INT32, outward, unwrappedInterval } from "./interval.ts";

const UINT32: Interval = { low: 0, high: 2 ** 32 - 1 };
const SIGN_BLIND: ReadonlySet<Opcode> = new Set(["add", "sub", "mul", "and", "or", "xor", "shl"]);

const isWidened = ({ op }: Value): boolean => op === "widenSigned" || op === "widenUnsigned" || op === "const";

function cheaperDivision(emit: Emitter, facts: Facts, instruction: Instruction): Value | null {
  const { op, args } = instruction;
  const [dividend, divisor] = args;
  if (facts.intervalOf(divisor).low <= 0 || !facts.isNatural(dividend)) return null;
  const isQuotient = op === "sdiv" || op === "udiv";
  if (facts.isOrdered(dividend, divisor, 1)) return isQuotient ? emit.sub(dividend, dividend) : dividend;
  const { low } = facts.intervalOf(divisor);
  if (!isQuotient && facts.intervalOf(dividend).high < 2 * low && divisor.op === "const" && (low & (low - 1)) !== 0) {
    // A counter that wraps round.
    const isAtMost = facts.isOrdered(dividend, divisor, 0);
    const wrapped = isAtMost ? emit.sub(dividend, dividend) : emit.sub(dividend, divisor);
    return emit.select(emit.compare("lt", dividend, divisor), dividend, wrapped);
  }
  if (op !== "udiv" && op !== "urem") return emit.binary(isQuotient ? "udiv" : "urem", dividend, divisor);
  instruction.bounds = facts.intervalOf(dividend);
  return null;
}

/** Does in 32 bits an operation on i64 whose operands and result need no more. */
function inOneWord(emit: Emitter, facts: Facts, instruction: Instruction): Value | null {
  const { op, args } = instruction;
  const isShift = op === "shl" || op === "lshr" || op === "ashr";
  if (args.length !== 2 || (isShift && !fitsIn(facts.intervalOf(args[1]), { low: 0, high: 31 }))) return null;
  const [a, b] = args.map((operand) => facts.intervalOf(operand));
  const narrowed = (): Value[] => args.map((operand) => emit.resize(operand, "i32", false));
  const areWords = fitsIn(a, INT32) && fitsIn(b, INT32);
  if (isIntegerComparison(op)) return areWords ? emit.pure(op, "i32", narrowed()) : null;
  if (isChecked(op)) return null;
  if (SIGN_BLIND.has(op)) {
    const result = unwrappedInterval(instruction, a, b);
    if (result === null ? areWords : fitsIn(result, INT32)) {
      return emit.resize(emit.pure(op, "i32", narrowed(), 0, result !== null && areWords), "i64", true);
    }
    // The processor multiplies two words into an i64 in one step.
    if (op !== "mul" || !areWords || args.every(isWidened)) return null;
    return emit.pure(
      op,
      "i64",
      narrowed().map((operand) => emit.resize(operand, "i64", true)),
      0,
      true,
    );
  }
  if (op === "udiv" || op === "urem" || op === "lshr") {
    return fitsIn(a, UINT32) && fitsIn(b, UINT32) ? emit.resize(emit.pure(op, "i32", narrowed()), "i64", false) : null;
  }
  const isSigned = op === "sdiv" || op === "srem" || op === "smod" || op === "ashr";
  return isSigned && areWords && (a.low > INT32.low || b.low >= 0)
    ? emit.resize(emit.pure(op, "i32", narrowed()), "i64", true)
    : null;
}

/** The arm of a `select` that equals the other, constant one wherever that is chosen: a length that is not negative. */
function coveringArm(facts: Facts, { args }: Instruction): Value | null {
  const [condition, ifTrue, ifFalse] = args;
  const [constant, other] = ifTrue.op === "const" ? [ifTrue, ifFalse] : [ifFalse, ifTrue];
  if (constant.op !== "const" || other.op === "const") return null;
  const mark = facts.mark();
  facts.assume(condition, constant === ifTrue);
  const isSame = facts.isOrdered(constant, other, 0) && facts.isOrdered(other, constant, 0);
  facts.undoTo(mark);
  return isSame ? other : null;
}

/** A cheaper value equal to the instruction's at this place, or null. */
export function cheaperForm(emit: Emitter, facts: Facts, instruction: Instruction): Value | null {
  const { op, args, immediate } = instruction;
  if (op === "select") {
    const truth = facts.truthOf(args[0]);
    return truth === null ? coveringArm(facts, instruction) : args[truth ? 1 : 2];
  }
  if (op === "sdiv" || op === "udiv" || op === "srem" || op === "urem" || op === "smod") {
    const cheaper = cheaperDivision(emit, facts, instruction);
    if (cheaper !== null) return cheaper;
  }
  if (op === "signExtend") {
    return fitsIn(facts.intervalOf(args[0]), outward(-(2 ** (immediate - 1)), 2 ** (immediate - 1) - 1)) &&
      immediate < 50
      ? args[0]
      : null;
  }
  if (args[0].type === "i64") return inOneWord(emit, facts, instruction);
  const mask = op === "and" ? int32Of(args[1]) : null;
  if (mask === null) return null;
  const { low, high } = facts.intervalOf(args[0]);
  return low >= 0 && (smear(high) & ~mask) === 0 ? args[0] : null;
}

/** The same arithmetic, once it is known not to overflow. */
export function withoutCheck(emit: Emitter, instruction: Instruction): Value | null {
  const { op, args } = instruction;
  return isChecked(op) ? emit.exact(UNCHECKED[op], args[0], args[1]) : null;
}
