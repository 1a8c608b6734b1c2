// Conversions between scalar types (RM 4.6(29-33)). The result is checked against the target's base range.

import type { Type as IrType, Value } from "../../../ir/index.ts";
import { fullView, type Type } from "../../semantics/model/index.ts";
import { Rational } from "../../source/rational.ts";
import { baseRange, type Check, type FunctionContext, type IntegerRange, irTypeOf, smallOf } from "../core/index.ts";
import { scale } from "./fixed-point.ts";
import { INT32, INT64, isWithin } from "./intervals.ts";

/** An integer in a register, which is read as unsigned if its interval goes beyond the register's signed range. */
export interface Ranged {
  readonly value: Value;
  readonly interval: IntegerRange;
}

export function isReadAsSigned({ value, interval }: Ranged): boolean {
  return interval.high <= (value.type === "i64" ? INT64 : INT32).high || interval.low < 0n;
}

/** Checks that an integer lies in the base range of a type, and gives it that type's width. */
export function fitInteger(cx: FunctionContext, source: Ranged, type: Type, check: Check): Value {
  const { b } = cx;
  const { value, interval } = source;
  const { low, high } = baseRange(type);
  const signed = isReadAsSigned(source);
  const register = value.type === "i64" ? INT64 : INT32;
  if (interval.low < low && low > register.low) cx.check(check, b.compare(signed ? "ge" : "uge", value, low));
  if (interval.high > high && (!signed || high < register.high)) {
    cx.check(check, b.compare(signed ? "le" : "ule", value, high));
  }
  return b.resize(value, irTypeOf(type), signed);
}

export function resizeFloat(cx: FunctionContext, value: Value, to: IrType): Value {
  return value.type === to ? value : cx.b.convert("floatConvert", to, value);
}

function integerToFloat(cx: FunctionContext, source: Ranged, to: IrType): Value {
  const isNarrow = source.value.type === "i64" && isWithin(source.interval, INT32);
  const value = isNarrow ? cx.b.resize(source.value, "i32", true) : source.value;
  return cx.b.convert(isReadAsSigned(source) ? "signedToFloat" : "unsignedToFloat", to, value);
}

/** Multiplies a float by a fraction, dividing where that is more exact. */
function timesFraction(cx: FunctionContext, value: Value, fraction: Rational): Value {
  const { b } = cx;
  const { numerator, denominator } = fraction;
  if (fraction.equals(Rational.ONE)) return value;
  if ((denominator & (denominator - 1n)) === 0n || denominator > 1n << 53n)
    return b.binary("fmul", value, fraction.toNumber());
  return b.binary("fdiv", numerator === 1n ? value : b.binary("fmul", value, Number(numerator)), Number(denominator));
}

/** Whether multiplying by the fraction in single precision adds no error. */
function isExactInSingle({ numerator, denominator }: Rational): boolean {
  return [numerator, denominator].every((part) => (part & (part - 1n)) === 0n && part < 1n << 64n);
}

/** To the nearest integer, a half away from zero; or toward zero. */
function floatToInteger(cx: FunctionContext, source: Value, type: Type, isRounded: boolean): Value {
  const { b } = cx;
  const float = source.type as IrType;
  let value = source;
  if (isRounded) {
    // Just under a half, so that the sum cannot round up across an integer.
    const half = 0.5 - 2 ** (float === "f32" ? -25 : -54);
    value = b.binary("fadd", value, b.select(b.compare("flt", value, 0), b.constant(float, -half), half));
  }
  const range = baseRange(type);
  const below = Number(range.low) - 1;
  const isBelowExact = BigInt(float === "f32" ? Math.fround(below) : below) === range.low - 1n;
  cx.check("overflow", isBelowExact ? b.compare("fgt", value, below) : b.compare("fge", value, Number(range.low)));
  const target = irTypeOf(type);
  const isUnsigned = range.high > (target === "i64" ? INT64 : INT32).high;
  const limit = 2 ** range.high.toString(2).length;
  cx.check("overflow", b.compare("flt", value, limit));
  const result = b.convert(isUnsigned ? "floatToUnsigned" : "floatToSigned", target, value);
  return fitInteger(cx, { value: result, interval: { low: range.low, high: BigInt(limit) - 1n } }, type, "range");
}

function unitOf(type: Type): Rational {
  return fullView(type).kind === "fixed" ? smallOf(type) : Rational.ONE;
}

/** A float as a value of any numeric type. A decimal type truncates, unless `round` says otherwise. */
export function convertFloat(cx: FunctionContext, value: Value, to: Type, round = false): Value {
  const view = fullView(to);
  if (view.kind === "float") return resizeFloat(cx, value, irTypeOf(to));
  const factor = Rational.ONE.dividedBy(unitOf(to));
  const scaled = timesFraction(cx, isExactInSingle(factor) ? value : resizeFloat(cx, value, "f64"), factor);
  return floatToInteger(cx, scaled, to, round || view.kind !== "fixed" || !view.isDecimal);
}

/** A value of any numeric type as a float. */
export function toFloat(cx: FunctionContext, value: Value, from: Type, to: IrType, known: IntegerRange | null): Value {
  if (fullView(from).kind === "float") return resizeFloat(cx, value, to);
  const unit = unitOf(from);
  const float = integerToFloat(cx, { value, interval: known ?? baseRange(from) }, isExactInSingle(unit) ? to : "f64");
  return resizeFloat(cx, timesFraction(cx, float, unit), to);
}

/** `known` is an interval of the operand. A universal integer may be an i32. */
export function convertScalar(
  cx: FunctionContext,
  value: Value,
  from: Type,
  to: Type,
  known: IntegerRange | null,
  round = false,
): Value {
  const [source, target] = [fullView(from), fullView(to)];
  if (source.kind === "enumeration" || (from === to && value.type === irTypeOf(to))) return value;
  if (source.kind === "float") return convertFloat(cx, value, to, round);
  if (target.kind === "float") return toFloat(cx, value, from, irTypeOf(to), known);
  const operand = { value, interval: known ?? baseRange(from) };
  const ratio = unitOf(from).dividedBy(unitOf(to));
  if (ratio.equals(Rational.ONE)) return fitInteger(cx, operand, to, "range");
  return scale(
    cx,
    { left: operand, right: null, isDivision: false, ratio, round: round || target.kind !== "fixed" },
    to,
  );
}
