// The attributes of scalar subtypes whose values the compiler knows (RM 3.5, 4.9(7, 8, 22), A.5.3, A.5.4).

import { powerOfTwo, Rational } from "../../source/rational.ts";
import type { Attribute, Place, ScalarValue, Subtype, Type } from "../model/index.ts";
import { fullView, inheritedAspect, inheritedExpression, viewFrom } from "../model/index.ts";
import { discreteImage } from "./images.ts";
import { modulo } from "./operators.ts";
import { adjacentValue, fixedPointOf, floatFormatOf, roundToFormat } from "./reals.ts";
import {
  compareValues,
  type DiscreteRange,
  isStaticSubtype,
  lengthOf,
  type StaticRange,
  staticArrayBounds,
  staticIndexRanges,
  staticRange,
} from "./subtypes.ts";
import { staticValuesOf } from "./value-sets.ts";
import { type Evaluation, evaluateAll, FailedCheck, staticInteger, staticValue, truth } from "./values.ts";

const REPRESENTATION_ATTRIBUTES = new Set([
  "size",
  "value_size",
  "object_size",
  "alignment",
  "stream_size",
  "max_size_in_storage_elements",
  "max_alignment_for_allocation",
]);

/** Gives one of the attributes above, by its name in lower case, for a static scalar subtype. */
export type RepresentationQuery = (name: string, subtype: Subtype) => bigint | number | null;

let representationOf: RepresentationQuery = () => null;

/** Layout depends on static values, and some static values on layout: this closes the circle. */
export function provideRepresentation(query: RepresentationQuery): void {
  representationOf = query;
}

/** 'Digits of a floating point or decimal subtype, 'Delta of an ordinary fixed point one. Otherwise null. */
export function accuracyOf(subtype: Subtype): ScalarValue | null {
  const view = fullView(subtype.type);
  if (view.kind !== "float" && view.kind !== "fixed") return null;
  const hasDigits = view.kind === "float" || view.isDecimal;
  for (let at: Subtype | null = subtype; at !== null; at = at.parent) {
    const given = hasDigits ? at.digits : at.delta;
    if (given !== null) return staticValue(given);
    if (at !== at.type.first || at.type.full?.structure?.kind !== view.kind) continue;
    if (view.kind === "float") return BigInt(view.digits);
    const { digits, delta } = fixedPointOf(at.type);
    return digits === null ? delta : BigInt(digits);
  }
  if (view.kind === "float") return BigInt(floatFormatOf(subtype.type).digits);
  const { bits, delta } = fixedPointOf(subtype.type);
  return view.isDecimal ? BigInt(`${1n << BigInt(bits - 1)}`.length - 1) : delta;
}

const TEN = Rational.of(10n);
const isFixed = ({ type }: Subtype): boolean => fullView(type).kind === "fixed";
const format = ({ type }: Subtype) => floatFormatOf(type);

function deltaOf(subtype: Subtype): Rational {
  const accuracy = accuracyOf(subtype);
  return accuracy instanceof Rational ? accuracy : fixedPointOf(subtype.type).delta;
}

/** The least N for which 10**N * value >= 1, which may be negative. */
function scaleOf(value: Rational): bigint {
  let scale = 0n;
  while (TEN.power(scale).times(value).compare(Rational.ONE) >= 0) scale--;
  while (TEN.power(scale).times(value).compare(Rational.ONE) < 0) scale++;
  return scale;
}

function aftOf(subtype: Subtype): bigint {
  const scale = scaleOf(deltaOf(subtype));
  return scale < 1n ? 1n : scale;
}

function magnitudeOf({ low, high }: StaticRange): Rational {
  const [one, other] = [Rational.from(low).abs(), Rational.from(high).abs()];
  return one.compare(other) > 0 ? one : other;
}

function foreOf(subtype: Subtype, range: StaticRange): bigint {
  const half = TEN.power(-aftOf(subtype)).times(powerOfTwo(-1));
  return BigInt(`${magnitudeOf(range).plus(half).truncate()}`.length + 1);
}

function widthOf(subtype: Subtype, range: StaticRange): bigint {
  if (compareValues(range.low, range.high) > 0) return 0n;
  const { type } = subtype;
  const view = fullView(type);
  if (view.kind === "fixed") return foreOf(subtype, range) + 1n + aftOf(subtype);
  if (view.kind === "float") {
    const digits = accuracyOf(subtype) as bigint;
    const canBeTiny = Rational.from(range.low).sign * Rational.from(range.high).sign <= 0;
    const isWide = view.bits === 64 && (canBeTiny || magnitudeOf(range).compare(TEN.power(100n)) >= 0);
    return (digits < 2n ? 2n : digits) + (isWide ? 7n : 6n);
  }
  const { low, high } = range as DiscreteRange;
  const lengthAt = (value: bigint): number => Array.from(discreteImage(type, value)).length;
  let width = Math.max(lengthAt(low), lengthAt(high));
  if (view.kind === "enumeration") {
    for (let value = low; value < high && value <= 0x10000n; value++) width = Math.max(width, lengthAt(value));
  }
  return BigInt(width);
}

/** The mantissa of Ada 83's model numbers. */
function mantissa83(subtype: Subtype): number {
  if (!isFixed(subtype)) return Math.ceil(Number(accuracyOf(subtype)) * Math.log2(10)) + 1;
  const { small, first, last } = fixedPointOf(subtype.type);
  const largest =
    magnitudeOf(staticRange(subtype) ?? { low: first, high: last })
      .dividedBy(small)
      .ceiling() - 1n;
  return largest <= 0n ? 1 : largest.toString(2).length;
}

function large83(subtype: Subtype): Rational {
  const mantissa = mantissa83(subtype);
  if (isFixed(subtype)) return powerOfTwo(mantissa).minus(Rational.ONE).times(fixedPointOf(subtype.type).small);
  return powerOfTwo(4 * mantissa).minus(powerOfTwo(3 * mantissa));
}

const OF_TYPE: Readonly<Record<string, (subtype: Subtype) => ScalarValue | null>> = {
  digits: accuracyOf,
  delta: deltaOf,
  small_numerator: ({ type }) => fixedPointOf(type).small.numerator,
  small_denominator: ({ type }) => fixedPointOf(type).small.denominator,
  aft: aftOf,
  scale: (subtype) => scaleOf(deltaOf(subtype)),
  small: (subtype) => (isFixed(subtype) ? fixedPointOf(subtype.type).small : powerOfTwo(-4 * mantissa83(subtype) - 1)),
  modulus: ({ type }) => {
    const view = fullView(type);
    return view.kind === "modular" ? view.modulus : null;
  },
  machine_radix: ({ type }) => {
    const specified = inheritedExpression(type, "machine_radix");
    return (specified && staticInteger(specified)) ?? 2n;
  },
  machine_rounds: (subtype) => truth(!isFixed(subtype)),
  machine_overflows: (subtype) => truth(isFixed(subtype)),
  machine_mantissa: (subtype) => BigInt(format(subtype).mantissa),
  machine_emin: (subtype) => BigInt(format(subtype).emin),
  machine_emax: (subtype) => BigInt(format(subtype).emax),
  denorm: () => 1n,
  signed_zeros: () => 1n,
  model_mantissa: (subtype) => BigInt(format(subtype).mantissa),
  model_emin: (subtype) => BigInt(format(subtype).emin),
  model_epsilon: (subtype) => powerOfTwo(1 - format(subtype).mantissa),
  model_small: (subtype) => powerOfTwo(format(subtype).emin - 1),
  safe_first: (subtype) => format(subtype).largest.negated(),
  safe_last: (subtype) => format(subtype).largest,
  mantissa: (subtype) => BigInt(mantissa83(subtype)),
  emax: (subtype) => BigInt(4 * mantissa83(subtype)),
  epsilon: (subtype) => powerOfTwo(1 - mantissa83(subtype)),
  large: large83,
  safe_emax: (subtype) => BigInt(format(subtype).emax),
  safe_large: (subtype) => (isFixed(subtype) ? fixedPointOf(subtype.type).high : format(subtype).largest),
  safe_small: (subtype) => (isFixed(subtype) ? fixedPointOf(subtype.type).small : powerOfTwo(format(subtype).emin - 1)),
};

const OF_RANGE: Readonly<Record<string, (subtype: Subtype, range: StaticRange) => ScalarValue | null>> = {
  first: (_, range) => range.low,
  last: (_, range) => range.high,
  range_length: (_, range) => lengthOf(range as DiscreteRange),
  first_valid: (subtype) => staticValuesOf(subtype)?.[0]?.low ?? null,
  last_valid: (subtype) => staticValuesOf(subtype)?.at(-1)?.high ?? null,
  fore: foreOf,
  width: widthOf,
  wide_width: widthOf,
  wide_wide_width: widthOf,
};

/**
 * The value of an attribute without arguments of a scalar subtype, static or not: 'Digits, 'Aft, 'Modulus,
 * 'Machine_Emax and their like. Null for one that needs bounds that are not static ('First, 'Fore, 'Width).
 */
export function scalarAttributeValue(name: string, subtype: Subtype): ScalarValue | null {
  if (name in OF_TYPE) return OF_TYPE[name](subtype);
  const range = name in OF_RANGE ? staticRange(subtype) : null;
  return range === null ? null : OF_RANGE[name](subtype, range);
}

/** The result, or why there is none. */
type StaticFunction = (type: Type, first: ScalarValue, second: ScalarValue) => ScalarValue | string;

function ofReals(compute: (type: Type, first: Rational, second: Rational) => ScalarValue | string): StaticFunction {
  return (type, first, second) => compute(type, Rational.from(first), Rational.from(second));
}

function valueAt(type: Type, position: bigint): bigint | string {
  const view = fullView(type);
  const count = view.kind === "enumeration" ? BigInt(view.count) : view.kind === "modular" ? view.modulus : null;
  return count === null || (position >= 0n && position < count) ? position : `${type.spelling} has no such value`;
}

function step(type: Type, value: ScalarValue, by: 1n | -1n): ScalarValue | string {
  if (typeof value !== "bigint") return adjacentValue(type, value, by > 0n);
  const view = fullView(type);
  return view.kind === "modular" ? modulo(value + by, view.modulus) : valueAt(type, value + by);
}

function codingOf(type: Type): readonly bigint[] | null {
  const aspect = inheritedAspect(type, "coding");
  return aspect?.kind === "coding" ? aspect.value : null;
}

const exponentOf = (value: Rational): number => (value.sign === 0 ? 0 : value.binaryExponent() + 1);
const fractionOf = (value: Rational): Rational => value.times(powerOfTwo(-exponentOf(value)));

function scaled(type: Type, value: Rational, exponent: Rational): Rational | string {
  const by = Number(exponent.numerator);
  if (value.sign === 0 || by < -100_000) return Rational.ZERO;
  return by > 100_000
    ? "the exponent is out of range"
    : roundToFormat(floatFormatOf(type), value.times(powerOfTwo(by)));
}

const FUNCTIONS: Readonly<Record<string, StaticFunction>> = {
  pos: (_, value) => value,
  val: (type, position) => valueAt(type, position as bigint),
  succ: (type, value) => step(type, value, 1n),
  pred: (type, value) => step(type, value, -1n),
  min: (_, one, other) => (compareValues(one, other) <= 0 ? one : other),
  max: (_, one, other) => (compareValues(one, other) >= 0 ? one : other),
  mod: (type, value) => modulo(value as bigint, OF_TYPE.modulus(type.base) as bigint),
  enum_rep: (type, value) => codingOf(type)?.[Number(value)] ?? value,
  enum_val: (type, code) => valueAt(type, BigInt(codingOf(type)?.indexOf(code as bigint) ?? (code as bigint))),
  round: ofReals((type, value) => {
    const { small } = fixedPointOf(type);
    return small.times(Rational.of(value.dividedBy(small).round()));
  }),
  floor: ofReals((_, value) => Rational.of(value.floor())),
  ceiling: ofReals((_, value) => Rational.of(value.ceiling())),
  rounding: ofReals((_, value) => Rational.of(value.round())),
  machine_rounding: ofReals((_, value) => Rational.of(value.round())),
  unbiased_rounding: ofReals((_, value) => Rational.of(value.roundToEven())),
  truncation: ofReals((_, value) => Rational.of(value.truncate())),
  machine: ofReals((type, value) => roundToFormat(floatFormatOf(type), value)),
  model: ofReals((type, value) => roundToFormat(floatFormatOf(type), value)),
  exponent: ofReals((_, value) => BigInt(exponentOf(value))),
  fraction: ofReals((_, value) => fractionOf(value)),
  scaling: ofReals(scaled),
  compose: ofReals((type, fraction, exponent) => scaled(type, fractionOf(fraction), exponent)),
  copy_sign: ofReals((_, value, sign) => (sign.sign < 0 ? value.abs().negated() : value.abs())),
  adjacent: ofReals((type, value, towards) =>
    value.equals(towards) ? value : adjacentValue(type, value, towards.compare(value) > 0),
  ),
  remainder: ofReals((_, value, divisor) =>
    divisor.sign === 0
      ? "division by zero"
      : value.minus(divisor.times(Rational.of(value.dividedBy(divisor).roundToEven()))),
  ),
  leading_part: ofReals((_, value, digits) => {
    if (digits.sign <= 0) return "the number of digits must be positive";
    const unit = powerOfTwo(exponentOf(value) - Math.min(Number(digits.numerator), 2000));
    return unit.times(Rational.of(value.dividedBy(unit).truncate()));
  }),
};

function arrayAttribute({ name, dimension }: Attribute, ranges: readonly DiscreteRange[] | null): Evaluation {
  const range = ranges?.[dimension];
  if (range === undefined) return null;
  return name === "first" ? range.low : name === "last" ? range.high : name === "length" ? lengthOf(range) : null;
}

export function evaluateAttribute(attribute: Attribute, place: Place | null): Evaluation {
  const { name, prefix } = attribute;
  if (prefix.kind === "value") return arrayAttribute(attribute, staticArrayBounds(prefix.value, place));
  if (prefix.kind !== "subtype") return null;
  const { subtype } = prefix;
  if (viewFrom(place, subtype.type).kind === "array")
    return arrayAttribute(attribute, staticIndexRanges(subtype, place));
  if (!isStaticSubtype(subtype, place)) return null;
  if (REPRESENTATION_ATTRIBUTES.has(name)) {
    const value = representationOf(name, subtype);
    return value === null ? null : BigInt(value);
  }
  if (!(name in FUNCTIONS)) return scalarAttributeValue(name, subtype);
  const values = evaluateAll(attribute.arguments, place);
  if (values === null || values instanceof FailedCheck) return values;
  const [first, second = 0n] = values as ScalarValue[];
  const result = FUNCTIONS[name](subtype.type, first, second);
  return typeof result === "string" ? new FailedCheck(attribute.span, result) : result;
}
