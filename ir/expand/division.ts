// Division and remainder: by a constant through shifts or a multiplication, otherwise by an instruction or a routine.
// The multipliers are those of Granlund and Montgomery, "Division by invariant integers using multiplication".
import { widthOf } from "../build/simplify-arithmetic.ts";
import type { Cursor } from "../edit/cursor.ts";
import { constantOf, type Instruction, typeOf, type Value } from "../model/instruction.ts";
import type { Program } from "../program/program.ts";
import { callRoutine, divisionRoutine } from "./routines.ts";

const bitLength = (value: bigint): number => (value === 0n ? 0 : value.toString(2).length);

function unsignedHighProduct(cursor: Cursor, value: Value, multiplier: bigint): Value {
  if (value.type === "i32") return cursor.binary("umulHigh", value, multiplier);
  const widen = (half: Value): Value => cursor.resize(half, "i64", false);
  const lowOf = (wide: Value): Value => widen(cursor.convert("low", "i32", wide));
  const highOf = (wide: Value): Value => widen(cursor.convert("high", "i32", wide));
  const [low, high] = [multiplier & 0xffffffffn, multiplier >> 32n];
  const first = cursor.add(cursor.mul(highOf(value), low), highOf(cursor.mul(lowOf(value), low)));
  const second = cursor.add(cursor.mul(lowOf(value), high), lowOf(first));
  return cursor.add(cursor.add(cursor.mul(highOf(value), high), highOf(first)), highOf(second));
}

/** The least shift at which the rounded-up reciprocal is exact for every dividend of so many bits. */
function findMultiplier(divisor: bigint, width: number, bits: number): { multiplier: bigint; shift: number } {
  for (let shift = 0; ; shift++) {
    const power = 1n << BigInt(width + shift);
    const multiplier = power / divisor + 1n;
    if ((multiplier * divisor - power) << BigInt(bits) <= power) return { multiplier, shift };
  }
}

function divideUnsigned(cursor: Cursor, value: Value, divisor: bigint, bits: number): Value {
  const width = widthOf(value);
  const { multiplier, shift } = findMultiplier(divisor, width, bits);
  const high = unsignedHighProduct(cursor, value, BigInt.asUintN(width, multiplier));
  if (bitLength(multiplier) <= width) return cursor.binary("lshr", high, shift);
  const average = cursor.add(high, cursor.binary("lshr", cursor.sub(value, high), 1));
  return cursor.binary("lshr", average, shift - 1);
}

function divideSigned(cursor: Cursor, value: Value, divisor: bigint): Value {
  const sign = cursor.binary("ashr", value, widthOf(value) - 1);
  if (value.type === "i64") {
    const withSign = (operand: Value): Value => cursor.sub(cursor.xor(operand, sign), sign);
    return withSign(divideUnsigned(cursor, withSign(value), divisor, 64));
  }
  const { multiplier, shift } = findMultiplier(divisor, 32, 31);
  const high = cursor.binary("smulHigh", value, multiplier);
  return cursor.sub(cursor.binary("ashr", bitLength(multiplier) < 32 ? high : cursor.add(high, value), shift), sign);
}

/** Null where a division instruction or a call is the better choice. */
function quotientByConstant(program: Program, cursor: Cursor, instruction: Instruction, signed: boolean): Value | null {
  const [value, divisorValue] = instruction.args;
  const known = constantOf(divisorValue);
  if (known === null || known === 0n || program.level === "O0") return null;
  const width = widthOf(value);
  const divisor = signed ? known : BigInt.asUintN(width, known);
  if (divisor < 2n) return null;
  const isSmaller = program.levelOf(cursor.fn) === "Os" || (cursor.block?.cold ?? false);
  if ((divisor & (divisor - 1n)) === 0n) {
    const shift = bitLength(divisor) - 1;
    if (!signed) return cursor.binary("lshr", value, shift);
    if (isSmaller && width === 32 && shift > 1 && program.features.divide) return null;
    const sign = shift === 1 ? value : cursor.binary("ashr", value, width - 1);
    return cursor.binary("ashr", cursor.add(value, cursor.binary("lshr", sign, width - shift)), shift);
  }
  if (isSmaller || !program.features.longMultiply) return null;
  if (signed) return divideSigned(cursor, value, divisor);
  return divideUnsigned(cursor, value, divisor, instruction.bounds === null ? width : width - 1);
}

/** Gives a remainder the sign of the divisor. */
function floorRemainder(cursor: Cursor, remainder: Value, divisor: Value): Value {
  const signOf = (value: Value): Value => cursor.binary("ashr", value, widthOf(value) - 1);
  if ((constantOf(divisor) ?? 0n) > 0n) return cursor.add(remainder, cursor.and(divisor, signOf(remainder)));
  const adjusted = cursor.add(remainder, cursor.and(divisor, signOf(cursor.xor(remainder, divisor))));
  return cursor.select(cursor.compare("ne", remainder, 0), adjusted, remainder);
}

/** Null if the instruction can stay as it is. An unsigned one with `bounds` has a dividend whose top bit is clear. */
export function expandDivision(program: Program, cursor: Cursor, instruction: Instruction): Value | null {
  const { op, args } = instruction;
  const type = typeOf(instruction);
  const signed = op !== "udiv" && op !== "urem";
  const routine = divisionRoutine(op, type, program.features);
  const call = (name: string): Value => callRoutine(cursor, program.routine(name), args, type);
  let quotient = quotientByConstant(program, cursor, instruction, signed);
  if (op === "sdiv" || op === "udiv") return quotient ?? (routine === null ? null : call(routine));
  let remainder: Value;
  if (quotient === null && routine !== null && type === "i64") remainder = call(routine);
  else {
    quotient ??= routine === null ? cursor.binary(signed ? "sdiv" : "udiv", args[0], args[1]) : call(routine);
    remainder = cursor.sub(args[0], cursor.mul(quotient, args[1]));
  }
  return op === "smod" ? floorRemainder(cursor, remainder, args[1]) : remainder;
}
