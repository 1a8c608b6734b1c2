// The predefined operators on exact scalar values (RM 4.5).

import { Rational } from "../../source/rational.ts";
import type { Operator, ScalarValue, Type } from "../model/index.ts";
import { fullView, isReal } from "../model/index.ts";

/** The limit on the size of a static value, so that `10 ** 10 ** 10` is refused and not computed. */
const MAX_STATIC_BITS = 1 << 20;

const DIVISION_BY_ZERO = "division by zero";
const TOO_LARGE = `the value needs more than ${MAX_STATIC_BITS} bits`;

export function compareValues(left: ScalarValue, right: ScalarValue): number {
  if (typeof left === "bigint" && typeof right === "bigint") return left === right ? 0 : left < right ? -1 : 1;
  return Rational.from(left).compare(Rational.from(right));
}

const RELATIONS: Partial<Record<Operator, (order: number) => boolean>> = {
  "=": (order) => order === 0,
  "/=": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

/** The result, which is of the type; or why there is none. */
export function evaluateOperator(
  operator: Operator,
  operands: readonly ScalarValue[],
  type: Type,
): ScalarValue | string {
  const [left, right = 0n] = operands;
  const relation = RELATIONS[operator];
  if (relation !== undefined) return relation(compareValues(left, right)) ? 1n : 0n;
  if (operator === "**" && BigInt.asIntN(32, right as bigint) !== right) return "the exponent is out of range";
  const view = fullView(type);
  if (isReal(view) || typeof left !== "bigint" || typeof right !== "bigint") {
    const result = realOperator(operator, Rational.from(left), Rational.from(right));
    return typeof result === "string" || isReal(view) ? result : result.round();
  }
  if (operator === "**" && right < 0n) return "the exponent is negative";
  if (view.kind === "modular") return modularOperator(operator, left, right, view.modulus);
  return operator === "not" ? 1n - left : integerOperator(operator, left, right);
}

export function bitLength(value: bigint): number {
  if (value === 0n) return 0;
  const digits = (value < 0n ? -value : value).toString(16);
  return (digits.length - 1) * 4 + Number.parseInt(digits[0], 16).toString(2).length;
}

export function modulo(left: bigint, right: bigint): bigint {
  const remainder = left % right;
  return remainder !== 0n && remainder < 0n !== right < 0n ? remainder + right : remainder;
}

function integerOperator(operator: Operator, left: bigint, right: bigint): bigint | string {
  switch (operator) {
    case "plus":
      return left;
    case "minus":
      return -left;
    case "abs":
      return left < 0n ? -left : left;
    case "and":
      return left & right;
    case "or":
      return left | right;
    case "xor":
      return left ^ right;
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return bitLength(left) + bitLength(right) > MAX_STATIC_BITS ? TOO_LARGE : left * right;
    case "/":
      return right === 0n ? DIVISION_BY_ZERO : left / right;
    case "rem":
      return right === 0n ? DIVISION_BY_ZERO : left % right;
    case "mod":
      return right === 0n ? DIVISION_BY_ZERO : modulo(left, right);
    case "**":
      return (bitLength(left) - 1) * Number(right) > MAX_STATIC_BITS ? TOO_LARGE : left ** right;
    default:
      throw new Error(`no integer operator "${operator}"`);
  }
}

function modularOperator(operator: Operator, left: bigint, right: bigint, modulus: bigint): bigint | string {
  if (operator === "not") return modulus - 1n - left;
  if (operator === "**") {
    let result = 1n % modulus;
    for (let [square, rest] = [left, right]; rest > 0n; [square, rest] = [(square * square) % modulus, rest >> 1n]) {
      if (rest & 1n) result = (result * square) % modulus;
    }
    return result;
  }
  const result = integerOperator(operator, left, right);
  return typeof result === "string" ? result : modulo(result, modulus);
}

function realOperator(operator: Operator, left: Rational, right: Rational): Rational | string {
  const bitsOf = (value: Rational): number => Math.max(bitLength(value.numerator), bitLength(value.denominator));
  switch (operator) {
    case "plus":
      return left;
    case "minus":
      return left.negated();
    case "abs":
      return left.abs();
    case "+":
      return left.plus(right);
    case "-":
      return left.minus(right);
    case "*":
      return bitsOf(left) + bitsOf(right) > MAX_STATIC_BITS ? TOO_LARGE : left.times(right);
    case "/":
      return right.sign === 0 ? DIVISION_BY_ZERO : left.dividedBy(right);
    case "**":
      if (left.sign === 0 && right.sign < 0) return DIVISION_BY_ZERO;
      if ((bitsOf(left) - 1) * Math.abs(Number(right.numerator)) > MAX_STATIC_BITS) return TOO_LARGE;
      return left.power(right.numerator);
    default:
      throw new Error(`no real operator "${operator}"`);
  }
}
