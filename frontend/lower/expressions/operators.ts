// The predefined operators that give an elementary value (RM 4.5).

import { type CheckedOpcode, constantOf, type Type as IrType, type Value } from "../../../ir/index.ts";
import {
  type Expression,
  fullView,
  isTagged,
  type Operation,
  type RelationalOperator,
  standard,
  type Type,
} from "../../semantics/model/index.ts";
import { staticInteger } from "../../semantics/static/index.ts";
import { lowerAttribute } from "../attributes/index.ts";
import { baseRange, CHECKS, compareValues, type FunctionContext, irTypeOf, isByValue } from "../core/index.ts";
import { compareArrays, equals } from "../objects/index.ts";
import { lowerControllingOperands } from "../subprograms/dispatching.ts";
import { lowerShortCircuit } from "./conditionals.ts";
import { isFixedProduct, lowerFixedProduct } from "./fixed-point.ts";
import { exactInterval, INT32, INT64, intervalOf, isWithin } from "./intervals.ts";
import { lowerPlace } from "./names.ts";
import { fitInteger, toFloat } from "./numeric-conversions.ts";
import { asValue, lowerValue, lowerValueAs } from "./values.ts";

const RELATIONAL: ReadonlySet<string> = new Set(["=", "/=", "<", "<=", ">", ">="]);

export function lowerOperation(cx: FunctionContext, operation: Operation): Value {
  const { operator, subtype } = operation;
  if (RELATIONAL.has(operator)) return lowerRelation(cx, operation);
  if (operator === "and then" || operator === "or else") return lowerShortCircuit(cx, operation);
  if (isFixedProduct(operation)) return lowerFixedProduct(cx, operation, subtype.type, false);
  const view = fullView(subtype.type);
  if (view.kind === "float") return lowerFloat(cx, operation);
  if (view.kind === "modular") return lowerModular(cx, operation, view.modulus);
  if (view.kind !== "enumeration") return cx.b.resize(lowerSigned(cx, operation), irTypeOf(subtype.type), true);
  const [left, right] = operation.operands.map((operand) => lowerValue(cx, operand));
  return operator === "not" ? cx.b.xor(left, 1) : cx.b.binary(operator as "and" | "or" | "xor", left, right);
}

/** The value of an integer expression. A universal one is a signed i32 where that is known to hold it. */
export function lowerNarrow(cx: FunctionContext, expression: Expression): Value {
  if (expression.subtype.type !== standard.universalInteger) return lowerValue(cx, expression);
  const isNarrow = isWithin(intervalOf(expression), INT32);
  const known = staticInteger(expression);
  if (known !== null && isNarrow) return cx.b.constant("i32", known);
  if (expression.kind === "parenthesized") return lowerNarrow(cx, expression.operand);
  let value: Value;
  if (known === null && expression.kind === "attribute")
    value = asValue(cx, lowerAttribute(cx, expression, null, true));
  else if (known === null && expression.kind === "operation") value = lowerSigned(cx, expression);
  else if (expression.kind === "conversion" && isNarrow) value = lowerNarrow(cx, expression.operand);
  else value = lowerValue(cx, expression);
  return cx.b.resize(value, isNarrow ? "i32" : "i64", true);
}

function lowerRelation(cx: FunctionContext, { operands, operator: name, span }: Operation): Value {
  const { b } = cx;
  const operator = name as RelationalOperator;
  const typed = operands.find(({ subtype }) => fullView(subtype.type).kind !== "universal-access") ?? operands[0];
  const { type } = typed.subtype;
  if (isByValue(type)) {
    const [left, right] = operands.map((operand) => lowerNarrow(cx, operand));
    const width = left.type === "i64" || right.type === "i64" ? "i64" : null;
    if (width === null) return compareValues(cx, type, operator, left, right);
    return compareValues(cx, type, operator, b.resize(left, width, true), b.resize(right, width, true));
  }
  const [left, right] = isTagged(null, type)
    ? lowerControllingOperands(cx, operands)
    : operands.map((operand) => lowerPlace(cx, operand));
  cx.span = span;
  if (operator !== "=" && operator !== "/=") return compareArrays(cx, operator, left, right);
  const isEqual = equals(cx, isTagged(null, type) ? left.subtype.type : type, left, right);
  return operator === "=" ? isEqual : b.not(isEqual);
}

const FLOAT_OPERATIONS = { "+": "fadd", "-": "fsub", "*": "fmul", "/": "fdiv" } as const;

function lowerFloat(cx: FunctionContext, { operator, operands, subtype }: Operation): Value {
  const { b } = cx;
  const type = irTypeOf(subtype.type);
  const lower = (operand: Expression): Value => toFloat(cx, lowerValue(cx, operand), operand.subtype.type, type, null);
  const left = lower(operands[0]);
  if (operator === "plus") return left;
  if (operator === "minus" || operator === "abs") return b.unary(operator === "abs" ? "fabs" : "fneg", left);
  if (operator !== "**") return b.binary(FLOAT_OPERATIONS[operator as "+"], left, lower(operands[1]));
  const exponent = lowerValueAs(cx, operands[1], standard.integer.first);
  const unrolled = powerByMultiplying(cx, left, exponent, (one, other) => b.binary("fmul", one, other));
  return unrolled ?? cx.callRuntime(`__ada_power_${type}`, [left, exponent])[0];
}

/** Null unless the exponent is a small constant. */
function powerByMultiplying(
  cx: FunctionContext,
  base: Value,
  exponent: Value,
  multiply: (left: Value, right: Value) => Value,
): Value | null {
  const known = constantOf(exponent);
  if (known === null || known < 0n || known > 4n) return null;
  if (known <= 1n) return known === 1n ? base : cx.b.constant(base.type as IrType, 1);
  const square = multiply(base, base);
  return known === 2n ? square : multiply(square, known === 3n ? base : square);
}

const CHECKED: Readonly<Record<"add" | "sub" | "mul", CheckedOpcode>> = {
  add: "checkedAdd",
  sub: "checkedSub",
  mul: "checkedMul",
};

/** Signed integer arithmetic, and the adding operators of fixed point types. A universal result may be an i32. */
function lowerSigned(cx: FunctionContext, operation: Operation): Value {
  const { b } = cx;
  const { operator, operands, subtype } = operation;
  if (operator === "**") return lowerSignedPower(cx, operation);
  const exact = exactInterval(operation) ?? INT64;
  const intervals = operands.map(intervalOf);
  const isNarrow =
    subtype.type === standard.universalInteger && [exact, ...intervals].every((each) => isWithin(each, INT32));
  const type = isNarrow ? "i32" : irTypeOf(subtype.type);
  const [left, right] = operands.map((operand) => b.resize(lowerNarrow(cx, operand), type, true));
  cx.span = operation.span;
  const register = type === "i32" ? INT32 : INT64;
  const fit = (value: Value): Value =>
    isNarrow ? value : fitInteger(cx, { value, interval: exact }, subtype.type, "overflow");
  const arithmetic = (op: "add" | "sub" | "mul", one: Value, other: Value): Value => {
    if (isWithin(exact, register) || !cx.isChecking("overflow")) return fit(b.exact(op, one, other));
    return fit(b.checked(CHECKED[op], one, other, CHECKS.overflow.reason));
  };
  switch (operator) {
    case "plus":
      return left;
    case "minus":
      return arithmetic("sub", b.constant(type, 0), left);
    case "abs":
      if (intervals[0].low <= register.low) cx.check("overflow", b.compare("ne", left, register.low));
      return fit(b.select(b.compare("lt", left, 0), b.negate(left), left));
    case "+":
      return arithmetic("add", left, right);
    case "-":
      return arithmetic("sub", left, right);
    case "*":
      return arithmetic("mul", left, right);
    default: {
      const [dividend, divisor] = intervals;
      if (divisor.low <= 0n && divisor.high >= 0n) cx.check("division", b.compare("ne", right, 0));
      const isUnsigned = dividend.low >= 0n && divisor.low >= 0n;
      if (operator !== "/") return b.binary(isUnsigned ? "urem" : operator === "mod" ? "smod" : "srem", left, right);
      if (dividend.low <= register.low && divisor.low < 0n) {
        cx.check("overflow", b.or(b.compare("ne", left, register.low), b.compare("ne", right, -1)));
      }
      return fit(b.binary(isUnsigned ? "udiv" : "sdiv", left, right));
    }
  }
}

function lowerSignedPower(cx: FunctionContext, { operands, subtype, span }: Operation): Value {
  const { b } = cx;
  const type = irTypeOf(subtype.type);
  const base = lowerValue(cx, operands[0]);
  const exponent = lowerValueAs(cx, operands[1], standard.natural);
  cx.span = span;
  if (constantOf(base) === 2n) {
    cx.check("overflow", b.compare("lt", exponent, baseRange(subtype.type).high.toString(2).length));
    return b.binary("shl", b.constant(type, 1), exponent);
  }
  const multiply = (left: Value, right: Value): Value =>
    cx.isChecking("overflow") ? b.checked("checkedMul", left, right, CHECKS.overflow.reason) : b.mul(left, right);
  const value =
    powerByMultiplying(cx, base, exponent, multiply) ?? cx.callRuntime(`__ada_power_${type}`, [base, exponent])[0];
  return fitInteger(cx, { value, interval: type === "i32" ? INT32 : INT64 }, subtype.type, "overflow");
}

function isPowerOfTwo(modulus: bigint): boolean {
  return (modulus & (modulus - 1n)) === 0n;
}

/** Addition or subtraction in a modular type. */
export function addModular(cx: FunctionContext, type: Type, op: "add" | "sub", left: Value, right: Value): Value {
  const { b } = cx;
  const modulus = baseRange(type).high + 1n;
  if (isPowerOfTwo(modulus)) return b.and(b.binary(op, left, right), modulus - 1n);
  const subtrahend = op === "sub" ? right : b.sub(b.constant(irTypeOf(type), modulus), right);
  const difference = b.sub(left, subtrahend);
  return b.select(b.compare("ult", left, subtrahend), b.add(difference, modulus), difference);
}

function multiplyModular(cx: FunctionContext, modulus: bigint, left: Value, right: Value): Value {
  const { b } = cx;
  if (isPowerOfTwo(modulus)) return b.and(b.mul(left, right), modulus - 1n);
  const type = modulus <= 1n << 16n ? "i32" : "i64";
  const product = b.mul(b.resize(left, type, false), b.resize(right, type, false));
  return b.resize(b.binary("urem", product, modulus), "i32", false);
}

function lowerModular(cx: FunctionContext, operation: Operation, modulus: bigint): Value {
  const { b } = cx;
  const { operator, operands, subtype } = operation;
  const type = irTypeOf(subtype.type);
  const left = lowerValue(cx, operands[0]);
  if (operator === "plus" || operator === "abs") return left;
  if (operator === "minus") return addModular(cx, subtype.type, "sub", b.constant(type, 0), left);
  if (operator === "not")
    return isPowerOfTwo(modulus) ? b.xor(left, modulus - 1n) : b.sub(b.constant(type, modulus - 1n), left);
  const right = operator === "**" ? lowerValueAs(cx, operands[1], standard.natural) : lowerValue(cx, operands[1]);
  cx.span = operation.span;
  switch (operator) {
    case "+":
    case "-":
      return addModular(cx, subtype.type, operator === "+" ? "add" : "sub", left, right);
    case "*":
      return multiplyModular(cx, modulus, left, right);
    case "**":
      return modularPower(cx, modulus, left, right);
    case "and":
    case "or":
    case "xor": {
      const bits = b.binary(operator, left, right);
      return isPowerOfTwo(modulus) ? bits : b.select(b.compare("uge", bits, modulus), b.sub(bits, modulus), bits);
    }
    default:
      cx.check("division", b.compare("ne", right, 0));
      return b.binary(operator === "/" ? "udiv" : "urem", left, right);
  }
}

function modularPower(cx: FunctionContext, modulus: bigint, base: Value, exponent: Value): Value {
  const { b } = cx;
  const type = base.type as IrType;
  const unrolled =
    modulus > 1n
      ? powerByMultiplying(cx, base, exponent, (left, right) => multiplyModular(cx, modulus, left, right))
      : base;
  if (unrolled !== null) return unrolled;
  if (!isPowerOfTwo(modulus)) return cx.callRuntime("__ada_power_modular", [base, exponent, modulus])[0];
  if (constantOf(base) !== 2n) {
    return b.and(
      cx.callRuntime(type === "i64" ? "__ada_power_u64" : "__ada_power_u32", [base, exponent])[0],
      modulus - 1n,
    );
  }
  const bits = modulus.toString(2).length - 1;
  return b.select(b.compare("ult", exponent, bits), b.binary("shl", b.constant(type, 1), exponent), 0);
}
