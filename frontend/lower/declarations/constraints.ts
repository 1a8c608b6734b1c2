// The elaboration of subtype indications and discrete ranges (RM 3.2.2(9), 3.5(9), 3.6.1(8), 3.7.1(12)).

import type { Value } from "../../../ir/index.ts";
import {
  type Constraint,
  constraintOf,
  type DiscriminantConstraint,
  type Expression,
  fixedLowerBoundsOf,
  fullView,
  type IndexConstraint,
  isAnonymousAccess,
  type Subtype,
  type Type,
} from "../../semantics/model/index.ts";
import { accuracyOf, staticValue } from "../../semantics/static/index.ts";
import { Rational } from "../../source/rational.ts";
import {
  arrayViewOf,
  boundsOf,
  checkCompatible,
  designatedOf,
  type FunctionContext,
  type Kept,
  namesCurrentInstance,
  rangeOf,
  scalarConstant,
} from "../core/index.ts";
import { convertValue } from "../expressions/conversions.ts";
import { haveFixedLowerBounds } from "../expressions/lower-bounds.ts";
import { lowerPlace } from "../expressions/names.ts";
import { convertScalar } from "../expressions/numeric-conversions.ts";
import { lowerValue, lowerValueAs } from "../expressions/values.ts";

function expressionsOf(constraint: Constraint): readonly Expression[] {
  if (constraint.kind === "range") return [constraint.low, constraint.high];
  return constraint.kind === "discriminant" ? constraint.values : [];
}

/** A bound of a range, or the value of a discriminant, as a value of the type. */
export function constraintValue(cx: FunctionContext, constraint: Constraint, index: number, type: Type): Value {
  const kept = cx.lowering.constraints.get(constraint)?.[index] ?? null;
  if (constraint.kind === "array-range") {
    if (kept !== null) return cx.recall(kept);
    const range = boundsOf(lowerPlace(cx, constraint.array))[constraint.dimension];
    return index === 0 ? range.low : range.high;
  }
  const expression = expressionsOf(constraint)[index];
  const known = staticValue(expression);
  if (known !== null) return scalarConstant(cx, type, known);
  const value = kept === null ? lowerValue(cx, expression) : cx.recall(kept);
  return constraint.kind === "range" ? convertScalar(cx, value, expression.subtype.type, type, null) : value;
}

/** Evaluates and checks the constraint of an anonymous subtype. A named one was elaborated where it was declared. */
export function elaborateSubtype(cx: FunctionContext, subtype: Subtype): void {
  if (subtype.spelling !== null) return;
  const { constraint, parent } = subtype;
  if (parent !== null) elaborateSubtype(cx, parent);
  if (parent !== null && (subtype.digits !== null || subtype.delta !== null)) checkAccuracy(cx, subtype, parent);
  for (const range of subtype.fixedLowerBounds ?? []) if (range !== null) elaborateSubtype(cx, range);
  if (constraint === null) return;
  if (constraint.kind === "index") {
    for (const range of constraint.ranges) elaborateSubtype(cx, range);
    if (!constraint.ranges.some(isPerObject)) checkFixedLowerBounds(cx, subtype, constraint);
    checkIndexConstraint(cx, subtype.type, constraint, false);
  } else if (constraint.kind === "discriminant") {
    elaborateDiscriminantConstraint(cx, constraint);
  } else {
    if (constraint.kind === "range") {
      const bounds = [constraint.low, constraint.high];
      const evaluate = (bound: Expression): Kept | null =>
        namesCurrentInstance(bound) || isTypeBound(subtype, bound) ? null : cx.keep(lowerValue(cx, bound));
      cx.lowering.constraints.set(constraint, bounds.map(evaluate));
    } else if (constraint.kind === "array-range" && !namesCurrentInstance(constraint.array)) {
      const { low, high } = boundsOf(lowerPlace(cx, constraint.array))[constraint.dimension];
      cx.lowering.constraints.set(constraint, [cx.keep(low), cx.keep(high)]);
    }
    if (!isPerObject(subtype)) checkRangeConstraint(cx, subtype);
  }
}

/** A digits or delta constraint cannot ask for more accuracy than its subtype mark has (RM 3.5.9(19), J.3(9, 10)). */
function checkAccuracy(cx: FunctionContext, subtype: Subtype, mark: Subtype): void {
  const [own, outer] = [subtype, mark].map((each) => Rational.from(accuracyOf(each) ?? 0n));
  if (subtype.delta === null ? own.compare(outer) > 0 : own.compare(outer) < 0) cx.check("range", cx.b.i32(0));
}

/** The bounds in a numeric type's definition need not be values of the type (RM 3.5.9(13)). */
function isTypeBound(subtype: Subtype, bound: Expression): boolean {
  return subtype.type.first.parent === subtype && staticValue(bound) !== null;
}

function isPerObject({ constraint }: Subtype): boolean {
  if (constraint?.kind === "array-range") return namesCurrentInstance(constraint.array);
  return constraint !== null && expressionsOf(constraint).some(namesCurrentInstance);
}

function checkRangeConstraint(cx: FunctionContext, subtype: Subtype): void {
  const { parent } = subtype;
  if (parent === null || constraintOf(parent) === null) return;
  checkCompatible(cx, "range", rangeOf(cx, subtype), rangeOf(cx, parent));
}

function checkIndexConstraint(cx: FunctionContext, type: Type, constraint: IndexConstraint, perObject: boolean): void {
  const { indices } = arrayViewOf(fullView(type).kind === "access" ? designatedOf(type).type : type);
  if (constraint.ranges.some(isPerObject) !== perObject) return;
  constraint.ranges.forEach((range, at) => {
    if (range === indices[at]) return;
    if (isPerObject(range)) checkRangeConstraint(cx, range);
    checkCompatible(cx, "range", rangeOf(cx, range), rangeOf(cx, indices[at]));
  });
}

function checkFixedLowerBounds(cx: FunctionContext, subtype: Subtype, { ranges }: IndexConstraint): void {
  if (fixedLowerBoundsOf(subtype) === null) return;
  cx.check(
    "range",
    haveFixedLowerBounds(
      cx,
      ranges.map((range) => rangeOf(cx, range)),
      subtype,
    ),
  );
}

function elaborateDiscriminantConstraint(cx: FunctionContext, constraint: DiscriminantConstraint): void {
  const isChecked = !constraint.values.some(namesCurrentInstance);
  const values = constraint.values.map((value, at) => {
    const { subtype } = constraint.discriminants[at];
    return namesCurrentInstance(value)
      ? null
      : cx.keep(lowerValueAs(cx, value, isChecked ? subtype : subtype.type.base));
  });
  cx.lowering.constraints.set(constraint, values);
}

/** The checks on a component's constraint that wait for an object (RM 3.8(18)). It needs `withInstance`. */
export function checkPerObjectConstraint(cx: FunctionContext, subtype: Subtype): void {
  const { constraint } = subtype;
  if (constraint?.kind === "index") checkIndexConstraint(cx, subtype.type, constraint, true);
  if (constraint?.kind === "index" && constraint.ranges.some(isPerObject))
    checkFixedLowerBounds(cx, subtype, constraint);
  if (constraint?.kind !== "discriminant" || !constraint.values.some(namesCurrentInstance)) return;
  constraint.discriminants.forEach(({ subtype: required }, at) => {
    const { type } = required;
    if (!isAnonymousAccess(type)) convertValue(cx, constraintValue(cx, constraint, at, type), type.base, required);
  });
}
