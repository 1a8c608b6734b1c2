// Conversions between types, and to subtypes (RM 4.6, 4.7).

import { constantOf, int32Of, type Value } from "../../../ir/index.ts";
import { isUncheckedUnion } from "../../layout/index.ts";
import {
  type Conversion,
  constraintOf,
  type Expression,
  excludesNull,
  fullView,
  isClassWide,
  isDescendant,
  isScalar,
  isTagged,
  type Subtype,
  specificOf,
  standard,
  type Type,
} from "../../semantics/model/index.ts";
import { staticValue } from "../../semantics/static/index.ts";
import {
  arrayViewOf,
  boundsOf,
  type Constraints,
  checkCompatible,
  checkInRange,
  checkLengths,
  constraintsOf,
  designatedOf,
  type FunctionContext,
  type IntegerRange,
  irTypeOf,
  isNullRange,
  isSigned,
  type Place,
  type Range,
  rangeOf,
} from "../core/index.ts";
import { changeRepresentation, isInClass, isMutable, matchesDiscriminants, tagOf } from "../objects/index.ts";
import { hasForeignCode } from "../subprograms/access-values.ts";
import { checkPredicates } from "../subprograms/assertions.ts";
import { checkConvertedInvariants } from "../subprograms/invariants.ts";
import { withConvertedLevel } from "./accessibility.ts";
import { isFixedProduct, lowerFixedProduct } from "./fixed-point.ts";
import { intervalOf, intervalOfSubtype, isWithin } from "./intervals.ts";
import { haveFixedLowerBounds, slidesValues, slideTo } from "./lower-bounds.ts";
import { designatedPlace, isNeverNull, lowerPlace, type Use } from "./names.ts";
import { convertScalar } from "./numeric-conversions.ts";
import { lowerNarrow } from "./operators.ts";
import { lowerValue } from "./values.ts";

/** The bounds of a discrete or fixed point range, if they are constants. */
export function staticIntervalOf({ type, low, high }: Range): IntegerRange | null {
  const [first, last] = [constantOf(low), constantOf(high)];
  if (first === null || last === null) return null;
  if (isSigned(type)) return { low: first, high: last };
  const bits = low.type === "i64" ? 64 : 32;
  return { low: BigInt.asUintN(bits, first), high: BigInt.asUintN(bits, last) };
}

/** Those of every dimension, or null. */
export function knownBounds(bounds: readonly Range[]): IntegerRange[] | null {
  const known = bounds.map(staticIntervalOf);
  return known.every((range) => range !== null) ? known : null;
}

function subtypeOf(target: Subtype | Place): Subtype {
  return "address" in target ? target.subtype : target;
}

function hasInterval(type: Type): boolean {
  const view = fullView(type);
  return isScalar(view) && view.kind !== "float" && view.kind !== "universal-fixed";
}

/** Whether the first subtype was made by narrowing the second, or has its constraint. */
function hasConstraintOf(subtype: Subtype, outer: Subtype): boolean {
  const constraint = constraintOf(outer);
  for (let at: Subtype | null = subtype; at !== null; at = at.parent) {
    if (at.constraint === constraint) return true;
  }
  return false;
}

/** Whether the value of the expression, if valid, is known to belong to its nominal subtype. */
function keepsToItsSubtype(expression: Expression): boolean {
  if (expression.kind === "object") return expression.entity.mode !== "out" && expression.entity.renames === null;
  return ["selected", "indexed", "dereference", "conversion", "qualified"].includes(expression.kind);
}

export function lowerConversion(cx: FunctionContext, conversion: Conversion): Value {
  const { subtype, operand, isExplicit } = conversion;
  const value = withConvertedLevel(cx, operand, subtype.type, () =>
    convertExpression(cx, operand, isExplicit ? subtype : subtype.type.base, conversion),
  );
  if (isExplicit) checkConvertedInvariants(cx, value, operand.subtype.type, subtype.type);
  return value;
}

/** Evaluates an elementary expression and converts it, with what is known of the expression to spare checks. */
export function convertExpression(
  cx: FunctionContext,
  expression: Expression,
  target: Subtype | Place,
  at: Expression = expression,
): Value {
  const subtype = subtypeOf(target);
  const { type } = subtype;
  const from = expression.subtype.type;
  const nominal = keepsToItsSubtype(expression) ? expression.subtype : from.base;
  if (!isScalar(fullView(type))) {
    const pointer = expression.kind === "null" ? cx.b.constant(irTypeOf(type), 0) : lowerValue(cx, expression);
    cx.span = at.span;
    return convertAccess(cx, pointer, nominal, target, isNeverNull(expression));
  }
  let value: Value;
  let interval: IntegerRange | null = null;
  const known = from === type ? null : staticValue(expression);
  if (known !== null && fullView(type).kind !== "enumeration") {
    const isDiscrete = ["integer", "modular"].includes(fullView(type).kind);
    const exact = isDiscrete && typeof known !== "bigint" ? known.round() : known;
    value = lowerValue(cx, { kind: "literal", span: at.span, subtype: type.base, value: exact });
  } else if (isFixedProduct(expression) && fullView(from).kind === "universal-fixed") {
    value = lowerFixedProduct(cx, expression, type, false);
  } else {
    interval = hasInterval(from) ? intervalOf(expression) : null;
    const raw = from === standard.universalInteger ? lowerNarrow(cx, expression) : lowerValue(cx, expression);
    cx.span = at.span;
    value = convertScalar(cx, raw, from, type, interval);
    if (from !== type && [from, type].some((each) => fullView(each).kind === "fixed")) interval = null;
  }
  checkScalar(cx, value, nominal, subtype, interval);
  return value;
}

/** Converts an elementary value that is known to belong to `from`. */
export function convertValue(cx: FunctionContext, value: Value, from: Subtype, target: Subtype | Place): Value {
  const subtype = subtypeOf(target);
  if (!isScalar(fullView(subtype.type))) return convertAccess(cx, value, from, target, excludesNull(from));
  const interval = hasInterval(from.type) ? intervalOfSubtype(from) : null;
  const converted = convertScalar(cx, value, from.type, subtype.type, interval);
  checkScalar(cx, converted, from, subtype, from.type === subtype.type ? interval : null);
  return converted;
}

function checkScalar(cx: FunctionContext, value: Value, from: Subtype, to: Subtype, known: IntegerRange | null): void {
  if (cx.isChecking("range") && constraintOf(to) !== null && !hasConstraintOf(from, to)) {
    const range = rangeOf(cx, to);
    const bounds = known === null || !hasInterval(to.type) ? null : staticIntervalOf(range);
    if (bounds === null || known === null || !isWithin(known, bounds)) checkInRange(cx, "range", value, range);
  }
  if (from !== to) checkPredicates(cx, to, value);
}

function convertAccess(
  cx: FunctionContext,
  value: Value,
  from: Subtype,
  target: Subtype | Place,
  isNotNull: boolean,
): Value {
  const { b } = cx;
  const subtype = subtypeOf(target);
  const view = fullView(subtype.type);
  const pointer = b.resize(value, irTypeOf(subtype.type), false);
  if (!isNotNull && excludesNull(subtype)) cx.check("access", b.compare("ne", pointer, 0));
  const isToSubprogram = view.kind === "access-subprogram" && fullView(from.type).kind === view.kind;
  if (isToSubprogram && hasForeignCode(from.type) !== hasForeignCode(subtype.type) && int32Of(pointer) !== 0) {
    cx.unsupported("a conversion between access-to-subprogram types of different conventions");
  }
  if (view.kind === "access" && fullView(from.type).kind === "access") {
    const source = designatedOf(from.type);
    const isConstrained = constraintOf(subtype) !== null && !hasConstraintOf(from, subtype);
    const isOtherConstraint = constraintOf(view.designated) !== null && !hasConstraintOf(source, view.designated);
    const checksDesignated = isOtherConstraint && !isScalar(fullView(source.type));
    const checksTag = needsTagCheck(source.type, view.designated.type);
    if (isConstrained || checksDesignated || checksTag) {
      b.ifThen(b.compare("ne", pointer, 0), () => {
        if (checksTag) checkTag(cx, designatedPlace(cx, from.type, pointer), view.designated.type);
        const object = designatedPlace(cx, from.type, pointer);
        const viewed = { ...object, subtype: view.designated.type.base, discriminants: null, constrainedBy: null };
        if (checksDesignated) checkQualified(cx, viewed, view.designated);
        if (isConstrained) checkSatisfies(cx, viewed, "address" in target ? target : constraintsOf(cx, subtype));
      });
    }
  }
  if (from !== subtype) checkPredicates(cx, subtype, pointer);
  return pointer;
}

function needsTagCheck(from: Type, to: Type): boolean {
  return isClassWide(from) && isTagged(null, to) && !isDescendant(null, from, to);
}

/** RM 4.6(42). */
function checkTag(cx: FunctionContext, place: Place, target: Type): void {
  if (cx.isChecking("tag")) cx.check("tag", isInClass(cx, tagOf(cx, place), specificOf(target)));
}

/** Whether an object has exactly these bounds or discriminants (RM 3.2(8)). */
export function satisfies(cx: FunctionContext, place: Place, constraints: Constraints): Value {
  const { b } = cx;
  if (constraints.discriminants !== null) return matchesDiscriminants(cx, place, constraints);
  return (constraints.bounds ?? []).reduce((all, { low, high }, at) => {
    const range = boundsOf(place)[at];
    return b.and(all, b.and(b.compare("eq", range.low, low), b.compare("eq", range.high, high)));
  }, b.i32(1));
}

export function checkSatisfies(cx: FunctionContext, place: Place, constraints: Constraints): void {
  const check = constraints.bounds === null ? "discriminant" : "index";
  if (constraints.constrainedBy !== null && constraints.discriminants === place.discriminants) return;
  if (cx.isChecking(check)) cx.check(check, satisfies(cx, place, constraints));
}

/** RM 4.7(4): the value must belong to the subtype as it is, without sliding. */
export function checkQualified(cx: FunctionContext, place: Place, subtype: Subtype): void {
  if (slidesValues(subtype)) cx.check("index", haveFixedLowerBounds(cx, boundsOf(place), subtype));
  if (constraintOf(subtype) === null) return;
  const viewed = isClassWide(place.subtype.type) ? { ...place, subtype: subtype.type.base } : place;
  checkSatisfies(cx, viewed, constraintsOf(cx, subtype));
}

export function lowerViewConversion(cx: FunctionContext, conversion: Conversion, use: Use): Place {
  const { operand, subtype, isExplicit } = conversion;
  const source = lowerPlace(cx, operand, null, use);
  cx.span = conversion.span;
  const place = convertPlace(cx, source, isExplicit ? subtype : subtype.type.base);
  if (!isExplicit && !isClassWide(subtype.type)) return place;
  if (isExplicit) checkPredicates(cx, subtype, place);
  checkConvertedInvariants(cx, place, operand.subtype.type, subtype.type);
  return place;
}

/** Whether an object cannot change its discriminants (RM 3.7.2). */
export function isConstrainedPlace(cx: FunctionContext, place: Place): Value {
  if (place.discriminants !== null || !isMutable(place.subtype) || isTagged(null, place.subtype.type))
    return cx.b.i32(1);
  return place.isConstrained ?? cx.b.i32(0);
}

/** A composite object as one of another subtype: the same storage, unless the representations differ. No predicate. */
export function convertPlace(cx: FunctionContext, source: Place, subtype: Subtype): Place {
  const { type } = subtype;
  const from = source.subtype.type;
  if (fullView(type).kind === "array") return slideTo(cx, convertArray(cx, source, subtype), subtype);
  let place = source;
  if (from !== type) {
    if (needsTagCheck(from, type)) checkTag(cx, source, type);
    const isTaken = isUncheckedUnion(from) && source.discriminants === null; // RM B.3.3(26)
    const known = isTaken ? { ...source, ...constraintsOf(cx, subtype) } : source;
    const same = isTagged(null, type) ? source : changeRepresentation(cx, known, type);
    const isConstrained = isMutable(type.base) ? isConstrainedPlace(cx, source) : null;
    place = { ...same, subtype: type.base, discriminants: null, constrainedBy: null, isConstrained };
  }
  if (constraintOf(subtype) === null) return place;
  const constraints = constraintsOf(cx, subtype);
  checkSatisfies(cx, place, constraints);
  return { ...place, ...constraints, subtype };
}

/** RM 4.6(37, 38). */
function convertArray(cx: FunctionContext, source: Place, subtype: Subtype): Place {
  const { b } = cx;
  const { type } = subtype;
  const isSameType = source.subtype.type === type;
  let { bounds } = constraintsOf(cx, subtype);
  if (bounds !== null) checkLengths(cx, bounds, boundsOf(source));
  else if (isSameType) return source;
  else {
    bounds = boundsOf(source).map((range, at) => {
      const index = arrayViewOf(type).indices[at];
      const [low, high] = [range.low, range.high].map((bound) =>
        convertScalar(cx, bound, range.type, index.type, null),
      );
      const converted = { type: index.type, low, high };
      b.ifThen(b.not(isNullRange(cx, range)), () => checkCompatible(cx, "range", converted, rangeOf(cx, index)));
      return converted;
    });
  }
  return { ...(isSameType ? source : changeRepresentation(cx, source, type)), subtype, bounds };
}
