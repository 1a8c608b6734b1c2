// The machine numbers of floating and fixed point types (RM 3.5.7, 3.5.9).

import { powerOfTwo, Rational } from "../../source/rational.ts";
import type { Expression, ScalarValue, Type } from "../model/index.ts";
import { fullView, inheritedExpression, rootOf, standard } from "../model/index.ts";
import { staticInteger, staticReal } from "./values.ts";

/** A value is a whole multiple of `small`: a signed integer of `bits` bits. */
export interface FixedPoint {
  readonly small: Rational;
  readonly delta: Rational;
  /** Of a decimal type. */
  readonly digits: number | null;
  readonly bits: number;
  /** The base range. */
  readonly low: Rational;
  readonly high: Rational;
  /** The range of the first subtype of the type that the definition declares. */
  readonly first: Rational;
  readonly last: Rational;
  /** False if the definition asks for more than 64 bits, which is illegal. */
  readonly isRepresentable: boolean;
}

const WIDTHS = [8, 16, 32, 64];

const fixedPoints = new WeakMap<Type, { readonly aspectCount: number; readonly value: FixedPoint }>();

export function fixedPointOf(of: Type): FixedPoint {
  const type = rootOf(of);
  const known = fixedPoints.get(type);
  // Small and Size may be specified after the first question, until the type is frozen.
  if (known?.aspectCount === type.aspects.size) return known.value;
  const value = computeFixedPoint(type);
  fixedPoints.set(type, { aspectCount: type.aspects.size, value });
  return value;
}

function positiveOr(expression: Expression | null, otherwise: Rational): Rational {
  const value = expression && staticReal(expression);
  return value !== null && value.sign > 0 ? value : otherwise;
}

function computeFixedPoint(type: Type): FixedPoint {
  const view = fullView(type);
  if (view.kind !== "fixed") throw new Error(`${type.spelling} is not a fixed point type`);
  const delta = positiveOr(view.delta, Rational.ONE);
  const small = view.isDecimal
    ? delta
    : positiveOr(inheritedExpression(type, "small"), powerOfTwo(delta.binaryExponent()));
  const digits = view.isDecimal
    ? Math.min(Math.max(Number((view.digits && staticInteger(view.digits)) ?? 1n), 1), 99)
    : null;
  const decimalLimit = digits === null ? 0n : 10n ** BigInt(digits) - 1n;
  const boundOr = (bound: Expression | null, otherwise: bigint): Rational =>
    (bound && staticReal(bound))?.dividedBy(small) ?? Rational.of(otherwise);
  const [low, high] = [boundOr(view.low, -decimalLimit), boundOr(view.high, decimalLimit)];

  // RM 3.5.9(12): the bounds of an ordinary fixed point type need not themselves be in the base range.
  const needed = digits !== null ? [decimalLimit] : [low.floor() + 1n, high.ceiling() - 1n];
  const fits = (width: number): boolean => needed.every((value) => BigInt.asIntN(width, value) === value);
  const sizeAspect = inheritedExpression(type, "size");
  const size = Number((sizeAspect && staticInteger(sizeAspect)) ?? 0n);
  const bits = WIDTHS.find((width) => width >= size && fits(width)) ?? 64;

  const half = 1n << BigInt(bits - 1);
  const clamp = (value: bigint): bigint => (value < -half ? -half : value >= half ? half - 1n : value);
  const [first, last] = [clamp(low.truncate()), clamp(high.truncate())];
  // A specified size may leave out the upper bound too, as in `range 0.0 .. 1.0` with 8 bits for a small of 2**-8.
  const sizeLimit = size > 0 && size < bits && digits === null ? 1n << BigInt(first < 0n ? size - 1 : size) : null;
  const scaled = (value: bigint): Rational => small.times(Rational.of(value));
  return {
    small,
    delta,
    digits,
    bits,
    low: scaled(-half),
    high: scaled(half - 1n),
    first: scaled(first),
    last: scaled(last === sizeLimit ? last - 1n : last),
    isRepresentable: fits(64),
  };
}

/** The integer that represents a static value. It is truncated, for Machine_Rounds is False (RM 4.9(38)). */
export function fixedMantissa(type: Type, value: ScalarValue): bigint {
  return Rational.from(value).dividedBy(fixedPointOf(type).small).truncate();
}

/** An IEEE format in the terms of the canonical form (RM A.5.3(3)). */
export interface FloatFormat {
  readonly mantissa: number;
  readonly emin: number;
  readonly emax: number;
  readonly digits: number;
  readonly largest: Rational;
}

function floatFormat(mantissa: number, emin: number, emax: number, digits: number): FloatFormat {
  return { mantissa, emin, emax, digits, largest: Rational.of((1n << BigInt(emax)) - (1n << BigInt(emax - mantissa))) };
}

const SINGLE = floatFormat(24, -125, 128, 6);
const DOUBLE = floatFormat(53, -1021, 1024, 15);

export function floatFormatOf(type: Type): FloatFormat {
  const view = fullView(type);
  return view.kind === "float" && view.bits === 32 ? SINGLE : DOUBLE;
}

/** The distance between machine numbers at a value. */
function unitInLastPlace(format: FloatFormat, value: Rational): Rational {
  const exponent = value.sign === 0 ? format.emin : Math.max(value.binaryExponent() + 1, format.emin);
  return powerOfTwo(exponent - format.mantissa);
}

export function roundToFormat(format: FloatFormat, value: Rational): Rational {
  const unit = unitInLastPlace(format, value);
  return unit.times(Rational.of(value.dividedBy(unit).roundToEven()));
}

/** The machine number of the type that stands for a static value (RM 4.9(38)). */
export function machineValue(type: Type, value: ScalarValue): ScalarValue {
  if (typeof value === "bigint" || type === standard.universalReal) return value;
  const view = fullView(type);
  if (view.kind === "float") return roundToFormat(floatFormatOf(type), value);
  if (view.kind !== "fixed" || view.delta === null) return value;
  return fixedPointOf(type).small.times(Rational.of(fixedMantissa(type, value)));
}

/** The next machine number above the value, or below it. */
export function adjacentValue(type: Type, value: Rational, isUpward: boolean): Rational {
  if (!isUpward) return adjacentValue(type, value.negated(), true).negated();
  if (fullView(type).kind === "fixed") return value.plus(fixedPointOf(type).small);
  const format = floatFormatOf(type);
  let unit = unitInLastPlace(format, value);
  // Just inside a negative power of two the numbers are twice as dense.
  if (value.sign < 0) unit = unitInLastPlace(format, value.plus(unit.times(powerOfTwo(-2))));
  return unit.times(Rational.of(value.dividedBy(unit).floor() + 1n));
}
