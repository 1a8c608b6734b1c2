// Multiplication, division and rescaling of fixed point values, for any smalls (RM 4.5.5, G.2.3).

import type { Type as IrType, Value } from "../../../ir/index.ts";
import { type Expression, fullView, type Operation, type Type } from "../../semantics/model/index.ts";
import { staticValue } from "../../semantics/static/index.ts";
import { Rational } from "../../source/rational.ts";
import { CHECKS, type FunctionContext, smallOf } from "../core/index.ts";
import { hull, INT32, INT64, intervalOf, magnitude } from "./intervals.ts";
import { convertFloat, fitInteger, isReadAsSigned, type Ranged, toFloat } from "./numeric-conversions.ts";
import { lowerValue } from "./values.ts";

/** `left * right * ratio`, or `left / right * ratio`. */
export interface Scaling {
  readonly left: Ranged;
  readonly right: Ranged | null;
  readonly isDivision: boolean;
  readonly ratio: Rational;
  /** To the nearest, a half away from zero. Otherwise toward zero. */
  readonly round: boolean;
}

/** A fraction close to the given one whose terms fit in 63 bits. */
function limited(ratio: Rational): Rational {
  const { numerator, denominator } = ratio.abs();
  const excess = BigInt(hull(numerator, denominator).high.toString(2).length - 63);
  if (excess <= 0n) return ratio;
  return Rational.of(ratio.numerator / (1n << excess), denominator >> excess || 1n);
}

/** Computes exactly, in the narrowest arithmetic that the operands' ranges allow, and checks the result. */
export function scale(cx: FunctionContext, { left, right, isDivision, ratio, round }: Scaling, target: Type): Value {
  const { b } = cx;
  const { numerator, denominator } = limited(ratio);
  const rightSize = right === null ? 1n : magnitude(right.interval);
  const dividendSize = magnitude(left.interval) * (isDivision ? 1n : rightSize) * magnitude(hull(numerator));
  const divisorSize = denominator * (isDivision ? rightSize : 1n);
  const largest = magnitude(hull(dividendSize + (round ? divisorSize / 2n : 0n), divisorSize, numerator));
  const type: IrType = largest <= INT32.high ? "i32" : "i64";
  const widened = (operand: Ranged): Value => b.resize(operand.value, type, isReadAsSigned(operand));
  const [first, second] = [widened(left), right === null ? b.constant(type, 1) : widened(right)];
  if (isDivision) cx.check("division", b.compare("ne", second, 0));
  const resultSize = dividendSize / denominator + 1n;
  const interval = { low: -resultSize, high: resultSize };
  const isUnsigned = numerator >= 0n && left.interval.low >= 0n && (right === null || right.interval.low >= 0n);
  if (largest > INT64.high) {
    if (!isDivision && denominator === 1n) {
      const product = right === null ? first : checkedProduct(cx, first, second);
      return fitInteger(
        cx,
        { value: checkedProduct(cx, product, b.constant("i64", numerator)), interval },
        target,
        "overflow",
      );
    }
    const routine = isDivision ? "__ada_scaled_divide" : "__ada_scaled_multiply";
    const [value] = cx.callRuntime(routine, [first, second, magnitude(hull(numerator)), denominator, round ? 1 : 0]);
    return fitInteger(cx, { value: numerator < 0n ? b.negate(value) : value, interval }, target, "overflow");
  }
  let dividend = b.mul(isDivision ? first : b.mul(first, second), numerator);
  const divisor = isDivision ? b.mul(second, denominator) : b.constant(type, denominator);
  if (round && divisorSize > 1n) {
    const half = b.binary("lshr", b.select(b.compare("lt", divisor, 0), b.negate(divisor), divisor), 1);
    dividend = b.add(dividend, isUnsigned ? half : b.select(b.compare("lt", dividend, 0), b.negate(half), half));
  }
  const value = b.binary(isUnsigned ? "udiv" : "sdiv", dividend, divisor);
  return fitInteger(cx, { value, interval: isUnsigned ? { low: 0n, high: resultSize } : interval }, target, "overflow");
}

function checkedProduct(cx: FunctionContext, left: Value, right: Value): Value {
  return cx.isChecking("overflow")
    ? cx.b.checked("checkedMul", left, right, CHECKS.overflow.reason)
    : cx.b.mul(left, right);
}

/** Whether it multiplies or divides, and an operand is of a fixed point type. */
export function isFixedProduct(expression: Expression): boolean {
  if (expression.kind === "parenthesized") return isFixedProduct(expression.operand);
  if (expression.kind !== "operation" || (expression.operator !== "*" && expression.operator !== "/")) return false;
  return expression.operands.some(({ subtype }) => fullView(subtype.type).kind.endsWith("fixed"));
}

/** An operand as an integer times a unit. A static one is all unit. */
function factorOf(cx: FunctionContext, operand: Expression): { count: Ranged | null; unit: Rational } {
  const { type } = operand.subtype;
  const { kind } = fullView(type);
  const known = staticValue(operand);
  if (known !== null && kind !== "fixed" && Rational.from(known).sign !== 0)
    return { count: null, unit: Rational.from(known) };
  if (known !== null && kind !== "fixed")
    return { count: { value: cx.b.i32(0), interval: hull(0n) }, unit: Rational.ONE };
  const count = { value: lowerValue(cx, operand), interval: intervalOf(operand) };
  return { count, unit: kind === "fixed" ? smallOf(type) : Rational.ONE };
}

/** The product or quotient as a value of any numeric type. `round` is for S'Round. */
export function lowerFixedProduct(cx: FunctionContext, expression: Expression, target: Type, round: boolean): Value {
  if (expression.kind === "parenthesized") return lowerFixedProduct(cx, expression.operand, target, round);
  const { b } = cx;
  const { operands, operator, span } = expression as Operation;
  const isDivision = operator === "/";
  const { kind } = fullView(target);
  const isFloating = (operand: Expression): boolean =>
    fullView(operand.subtype.type).kind === "float" && staticValue(operand) === null;
  if (kind === "float" || operands.some(isFloating)) {
    const [left, right] = operands.map((operand) => {
      const known = staticValue(operand);
      if (known !== null) return b.constant("f64", Rational.from(known).toNumber());
      return toFloat(cx, lowerValue(cx, operand), operand.subtype.type, "f64", null);
    });
    if (isDivision) cx.check("division", b.compare("fne", right, 0));
    return convertFloat(cx, b.binary(isDivision ? "fdiv" : "fmul", left, right), target, round);
  }
  const [left, right] = operands.map((operand) => factorOf(cx, operand));
  cx.span = span;
  const unit = isDivision ? left.unit.dividedBy(right.unit) : left.unit.times(right.unit);
  const scaling: Scaling = {
    left: left.count ?? { value: b.i32(1), interval: hull(1n) },
    right: right.count,
    isDivision: isDivision && right.count !== null,
    ratio: kind === "fixed" ? unit.dividedBy(smallOf(target)) : unit,
    round: round || kind !== "fixed",
  };
  return scale(cx, scaling, target);
}
