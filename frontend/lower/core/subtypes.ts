// The constraints of subtypes at run time (RM 3.2.2): where their values come from.
//
// Each value in a constraint is static; or names the current instance, and is evaluated at each use under
// `withInstance`; or was evaluated and kept when the subtype was elaborated.

import type { Value } from "../../../ir/index.ts";
import {
  type Constraint,
  constraintOf,
  type Expression,
  fullView,
  type Subtype,
  type Type,
} from "../../semantics/model/index.ts";
import { staticRange } from "../../semantics/static/index.ts";
import { constraintValue } from "../declarations/constraints.ts";
import type { FunctionContext } from "./context.ts";
import { baseRange, compareValues, irTypeOf, isSigned, scalarConstant } from "./representation.ts";

/** The bounds of a scalar subtype or of one dimension of an array, as values of `type`. */
export interface Range {
  readonly type: Type;
  readonly low: Value;
  readonly high: Value;
}

/** The evaluated constraint of a composite object; for an access value, the one on what it designates. */
export interface Constraints {
  readonly bounds: readonly Range[] | null;
  /** In the order of the discriminants of the type that was constrained, which `constrainedBy` lists. */
  readonly discriminants: readonly Value[] | null;
  readonly constrainedBy: Constraint | null;
}

export const UNCONSTRAINED: Constraints = { bounds: null, discriminants: null, constrainedBy: null };

const LARGEST_FLOAT = { 32: (2 - 2 ** -23) * 2 ** 127, 64: Number.MAX_VALUE } as const;

/** The range of a scalar subtype that has been elaborated; the base range if it is unconstrained. */
export function rangeOf(cx: FunctionContext, subtype: Subtype): Range {
  const { type } = subtype;
  const constraint = constraintOf(subtype);
  if (constraint === null) {
    const view = fullView(type);
    const { low, high } =
      view.kind === "float" ? { low: -LARGEST_FLOAT[view.bits], high: LARGEST_FLOAT[view.bits] } : baseRange(type);
    return { type, low: cx.b.constant(irTypeOf(type), low), high: cx.b.constant(irTypeOf(type), high) };
  }
  const known = staticRange(subtype);
  if (known !== null) {
    return { type, low: scalarConstant(cx, type, known.low), high: scalarConstant(cx, type, known.high) };
  }
  if (constraint.kind === "subtype-range") return rangeOf(cx, constraint.subtype);
  return { type, low: constraintValue(cx, constraint, 0, type), high: constraintValue(cx, constraint, 1, type) };
}

/** The index or discriminant constraint of an elaborated subtype. A per-object one needs `withInstance`. */
export function constraintsOf(cx: FunctionContext, subtype: Subtype): Constraints {
  const constraint = constraintOf(subtype);
  if (constraint?.kind === "index") {
    return { bounds: constraint.ranges.map((range) => rangeOf(cx, range)), discriminants: null, constrainedBy: null };
  }
  if (constraint?.kind !== "discriminant") return UNCONSTRAINED;
  const discriminants = constraint.discriminants.map((discriminant, at) =>
    constraintValue(cx, constraint, at, discriminant.subtype.type),
  );
  return { bounds: null, discriminants, constrainedBy: constraint };
}

/** Whether it is a per-object expression (RM 3.8(18)). */
export function namesCurrentInstance(expression: Expression): boolean {
  switch (expression.kind) {
    case "current-instance":
      return true;
    case "selected":
    case "indexed":
    case "slice":
      return namesCurrentInstance(expression.prefix);
    case "dereference":
      return namesCurrentInstance(expression.pointer);
    case "conversion":
    case "qualified":
    case "parenthesized":
      return namesCurrentInstance(expression.operand);
    case "operation":
      return expression.operands.some(namesCurrentInstance);
    case "call":
      return expression.arguments.some(namesCurrentInstance);
    case "allocator":
      return expression.initial !== null && namesCurrentInstance(expression.initial);
    case "attribute":
      if (expression.prefix.kind === "value" && namesCurrentInstance(expression.prefix.value)) return true;
      return expression.arguments.some(namesCurrentInstance);
    default:
      return false;
  }
}

export function isNullRange(cx: FunctionContext, { type, low, high }: Range): Value {
  return compareValues(cx, type, ">", low, high);
}

export function isInRange(cx: FunctionContext, value: Value, { type, low, high }: Range): Value {
  return cx.b.and(compareValues(cx, type, ">=", value, low), compareValues(cx, type, "<=", value, high));
}

export function checkInRange(cx: FunctionContext, check: "range" | "index", value: Value, range: Range): void {
  if (!cx.isChecking(check)) return;
  cx.check(check, compareValues(cx, range.type, ">=", value, range.low));
  cx.check(check, compareValues(cx, range.type, "<=", value, range.high));
}

/** Checks that a range is null or lies within another (RM 3.5(8)). */
export function checkCompatible(cx: FunctionContext, check: "range" | "index", inner: Range, outer: Range): void {
  if (!cx.isChecking(check)) return;
  cx.b.ifThen(compareValues(cx, inner.type, "<=", inner.low, inner.high), () => {
    cx.check(check, compareValues(cx, inner.type, ">=", inner.low, outer.low));
    cx.check(check, compareValues(cx, inner.type, "<=", inner.high, outer.high));
  });
}

/** The length of a dimension of an array that exists, as an i32. */
export function lengthOf(cx: FunctionContext, range: Range): Value {
  const { b } = cx;
  const length = b.add(b.resize(b.sub(range.high, range.low), "i32", true), 1);
  return b.select(isNullRange(cx, range), b.i32(0), length);
}

/** The length of any range as an i64, which wraps only for a whole 64-bit range. */
export function wideLengthOf(cx: FunctionContext, range: Range): Value {
  const { b } = cx;
  const [low, high] = [range.low, range.high].map((bound) => b.resize(bound, "i64", isSigned(range.type)));
  return b.select(isNullRange(cx, range), b.constant("i64", 0), b.add(b.sub(high, low), 1));
}
