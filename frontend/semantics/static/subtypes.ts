// Static ranges, constraints and subtypes (RM 4.9(25-32)).

import {
  constraintOf,
  type Expression,
  fixedLowerBoundsOf,
  fullView,
  isScalar,
  isString,
  type Place,
  parentOf,
  predicatesOf,
  type RangeConstraint,
  type ScalarValue,
  type Subtype,
  standard,
  type Type,
  viewFrom,
} from "../model/index.ts";
import { compareValues } from "./operators.ts";
import { fixedPointOf, floatFormatOf, machineValue } from "./reals.ts";
import { staticStringValue, staticValue } from "./values.ts";

export { compareValues };

export interface StaticRange<Value extends ScalarValue = ScalarValue> {
  readonly low: Value;
  readonly high: Value;
}

export type DiscreteRange = StaticRange<bigint>;

export function lengthOf({ low, high }: DiscreteRange): bigint {
  return high < low ? 0n : high - low + 1n;
}

export function isUniversal(type: Type): boolean {
  return type === standard.universalInteger || type === standard.universalReal || type === standard.universalFixed;
}

export function isFormalDescendant(type: Type): boolean {
  for (let at: Type | undefined = type; at !== undefined; at = parentOf(at)?.type) {
    if (at.isFormal) return true;
  }
  return false;
}

/** Null for a type that is not scalar, or descends from a formal type. */
function baseRangeOf(type: Type): StaticRange | null {
  if (isFormalDescendant(type)) return null;
  const view = fullView(type);
  switch (view.kind) {
    case "enumeration":
      return { low: 0n, high: BigInt(view.count - 1) };
    case "integer":
      return { low: -(1n << BigInt(view.bits - 1)), high: (1n << BigInt(view.bits - 1)) - 1n };
    case "modular":
      return { low: 0n, high: view.modulus - 1n };
    case "float":
      return { low: floatFormatOf(type).largest.negated(), high: floatFormatOf(type).largest };
    case "fixed":
      return fixedPointOf(type);
    default:
      return null;
  }
}

const discreteRanges = new WeakMap<Subtype, StaticRange>();

/**
 * The bounds of a scalar subtype, as machine numbers, if they and those of all that it narrows are static and
 * compatible; so elaborating it can raise nothing. Predicates do not count. An unconstrained one has the base range.
 */
export function staticRange(subtype: Subtype, place: Place | null = null): StaticRange | null {
  if (place !== null && !isScalar(viewFrom(place, subtype.type))) return null;
  const known = discreteRanges.get(subtype);
  if (known !== undefined) return known;
  const range = computeRange(subtype, place);
  if (typeof range?.low === "bigint" && subtype.constraint !== null) discreteRanges.set(subtype, range);
  return range;
}

export function staticDiscreteRange(subtype: Subtype, place: Place | null = null): DiscreteRange | null {
  const range = staticRange(subtype, place);
  return typeof range?.low === "bigint" ? (range as DiscreteRange) : null;
}

function computeRange(subtype: Subtype, place: Place | null): StaticRange | null {
  const { type, parent, constraint } = subtype;
  if (parent === null) return baseRangeOf(type);
  if (type.full?.structure?.kind === "fixed" && !type.isFormal) {
    const { first, last } = fixedPointOf(type);
    if (subtype === type.first || subtype === type.first.parent) return { low: first, high: last };
  }
  const outer = type.isFormal ? null : staticRange(parent);
  if (outer === null || constraint === null) return outer;
  if (constraint.kind === "index" || constraint.kind === "discriminant") return null;
  const range = staticBounds(constraint, place);
  if (range === null) return null;
  const rounded = { low: machineValue(type, range.low), high: machineValue(type, range.high) };
  return isUniversal(type) || isCompatible(rounded, outer) ? rounded : null;
}

/** RM 3.5(8). */
export function isCompatible(range: StaticRange, outer: StaticRange): boolean {
  if (compareValues(range.low, range.high) > 0) return true;
  return compareValues(outer.low, range.low) <= 0 && compareValues(range.high, outer.high) <= 0;
}

/** The bounds of a static range (RM 4.9(25)), whatever it is imposed on. */
export function staticBounds(constraint: RangeConstraint, place: Place | null = null): StaticRange | null {
  if (constraint.kind === "subtype-range") return staticRange(constraint.subtype, place);
  if (constraint.kind === "array-range")
    return staticArrayBounds(constraint.array, place)?.[constraint.dimension] ?? null;
  const low = staticValue(constraint.low, place);
  const high = low === null ? null : staticValue(constraint.high, place);
  return low === null || high === null ? null : { low, high };
}

/** Whether a value satisfies the range constraint, if any, of a static subtype. */
export function isWithinRange(value: ScalarValue, subtype: Subtype): boolean {
  const isNumeric = fullView(subtype.type).kind !== "enumeration";
  const range = isNumeric && constraintOf(subtype) === null ? null : staticRange(subtype);
  if (range === null) return true;
  const rounded = machineValue(subtype.type, value);
  return compareValues(range.low, rounded) <= 0 && compareValues(rounded, range.high) <= 0;
}

function hasDynamicPredicate(subtype: Subtype): boolean {
  return predicatesOf(subtype).some((predicate) => !predicate.isStatic);
}

/** A static scalar subtype (RM 4.9(26)). */
export function isStaticSubtype(subtype: Subtype, place: Place | null = null): boolean {
  return staticRange(subtype, place) !== null && !hasDynamicPredicate(subtype);
}

export function isStaticStringSubtype(subtype: Subtype, place: Place | null = null): boolean {
  const view = viewFrom(place, subtype.type);
  if (view.kind !== "array" || !isString(place, subtype.type) || isFormalDescendant(subtype.type)) return false;
  if (!isStaticSubtype(view.indices[0], place) || !isStaticSubtype(view.component, place)) return false;
  const isPlain = constraintOf(subtype) === null && fixedLowerBoundsOf(subtype) === null;
  return (isPlain || staticIndexRanges(subtype) !== null) && !hasDynamicPredicate(subtype);
}

/** The ranges of a statically constrained array subtype (RM 4.9(30)). */
export function staticIndexRanges(subtype: Subtype, place: Place | null = null): DiscreteRange[] | null {
  const view = viewFrom(place, subtype.type);
  const constraint = constraintOf(subtype, place);
  if (view.kind !== "array" || constraint?.kind !== "index") return null;
  const ranges: DiscreteRange[] = [];
  for (const [dimension, index] of view.indices.entries()) {
    const given = constraint.ranges[dimension];
    const range = given === undefined ? null : staticDiscreteRange(given, place);
    const outer = range === null ? null : staticRange(index, place);
    if (range === null || outer === null || !isCompatible(range, outer)) return null;
    ranges.push(range);
  }
  return ranges;
}

/** The bounds of a name that statically denotes a statically constrained array object (RM 4.9(8, 32)). */
export function staticArrayBounds(array: Expression, place: Place | null = null): DiscreteRange[] | null {
  if (array.kind !== "object") return null;
  const { entity } = array;
  if (entity.role === "generic-formal" && entity.mode !== "in") return null;
  const text = staticStringValue(array, place);
  return text === null ? staticIndexRanges(array.subtype, place) : [{ low: text.low, high: text.high }];
}
