// The places that names denote (RM 4.1), and the temporaries that hold the values of other expressions.

import type { Value } from "../../../ir/index.ts";
import {
  classWideOf,
  constraintOf,
  type Expression,
  excludesNull,
  fullView,
  type IndexedComponent,
  isControllingAccessParameter,
  isTagged,
  type ObjectEntity,
  type Slice,
  type Subtype,
  type Type,
} from "../../semantics/model/index.ts";
import {
  baseRange,
  boundsOf,
  type Constraints,
  checkCompatible,
  checkInRange,
  checkLengths,
  designatedOf,
  type FunctionContext,
  intoNew,
  isByValue,
  isPlace,
  loadBounds,
  type Place,
  placeAt,
  type Range,
  rangeOf,
  store,
} from "../core/index.ts";
import { currentInstance, placeOfObject } from "../declarations/bindings.ts";
import { elaborateSubtype } from "../declarations/constraints.ts";
import {
  checkVariant,
  componentPlace,
  constantPlace,
  elementPlace,
  finalizeLater,
  isConstrainedOnHeap,
  isFinalizable,
  isMutable,
  slicePlace,
  withTemporaryCoextensions,
} from "../objects/index.ts";
import { checkPredicates } from "../subprograms/assertions.ts";
import { rememberedName } from "../subprograms/contracts.ts";
import { hasDynamicTag } from "../subprograms/dispatching.ts";
import { buildValue, takesBoundsFromContext } from "./composites.ts";
import { checkQualified, lowerViewConversion, staticIntervalOf } from "./conversions.ts";
import { intervalOf, isWithin } from "./intervals.ts";
import { slideTo } from "./lower-bounds.ts";
import { lowerValue } from "./values.ts";

/** An index that may be invalid is checked before a write, which would otherwise damage another object. */
export type Use = "read" | "write";

/** Whether the expression denotes an object that exists apart from its evaluation. */
export function isName(expression: Expression): boolean {
  switch (expression.kind) {
    case "object":
    case "current-instance":
    case "target-name":
    case "dereference":
    case "indexed":
    case "slice":
    case "selected":
      return true;
    case "conversion":
    case "qualified":
      return !isByValue(expression.subtype.type) && isName(expression.operand);
    default:
      return false;
  }
}

/** What `@` denotes, innermost last. */
export function assignmentTargets(): Place[] {
  return [];
}

/** Any expression. One that is not a name is evaluated into a temporary, which the current scope finalizes. */
export function lowerPlace(
  cx: FunctionContext,
  expression: Expression,
  applicable: Constraints | null = null,
  use: Use = "read",
): Place {
  const { subtype } = expression;
  switch (expression.kind) {
    case "object":
      return placeOfObject(cx, expression.entity);
    case "current-instance": {
      const instance = currentInstance(cx, subtype.type);
      return isPlace(instance) ? instance : spill(cx, subtype, instance);
    }
    case "target-name":
      return cx.state(assignmentTargets).at(-1) as Place;
    case "dereference":
      return designatedPlace(cx, expression.pointer.subtype.type, lowerPointer(cx, expression.pointer));
    case "indexed":
      return lowerIndexed(cx, expression, use);
    case "slice":
      return lowerSlice(cx, expression, use);
    case "selected": {
      const record = lowerPlace(cx, expression.prefix, null, use);
      if (expression.prefix.kind !== "current-instance") checkVariant(cx, record, expression.component);
      return componentPlace(cx, record, expression.component);
    }
    default: {
      const remembered = expression.kind === "attribute" ? rememberedName(cx, expression) : null;
      if (remembered !== null) return lowerPlace(cx, remembered);
      if (isByValue(subtype.type)) return spill(cx, subtype, lowerValue(cx, expression));
      return lowerCompositeValue(cx, expression, applicable, use);
    }
  }
}

function lowerCompositeValue(
  cx: FunctionContext,
  expression: Expression,
  applicable: Constraints | null,
  use: Use,
): Place {
  if (expression.kind === "parenthesized") return lowerPlace(cx, expression.operand, applicable);
  if (expression.kind === "conversion") return lowerViewConversion(cx, expression, use);
  if (expression.kind === "qualified") {
    const { subtype, operand } = expression;
    const value = lowerPlace(cx, operand, takesBoundsFromContext(operand) ? intoNew(cx, subtype) : null);
    const place = takesBoundsFromContext(operand) ? slideTo(cx, value, subtype) : value;
    checkQualified(cx, place, subtype);
    checkPredicates(cx, subtype, place);
    return subtype.type.specific === null ? place : { ...place, subtype };
  }
  const bounds = expression.kind === "call" ? null : (applicable?.bounds ?? null);
  const constant = constantPlace(cx, expression, bounds === null ? null : applicable);
  if (constant !== null) return constant;
  const literal = bounds !== null && expression.kind === "string" ? constantPlace(cx, expression, null) : null;
  if (literal !== null && bounds !== null && expression.kind === "string" && expression.positions.length > 0) {
    checkLengths(cx, bounds, boundsOf(literal));
    return { ...literal, bounds };
  }
  const { type } = expression.subtype;
  const isDynamic = isTagged(null, type) && hasDynamicTag(cx, expression);
  const subtype = isDynamic ? classWideOf(type).first : type.base;
  const place = withTemporaryCoextensions(cx, expression, () =>
    buildValue(cx, expression, intoNew(cx, subtype, { bounds })),
  );
  if (isFinalizable(cx.lowering, subtype.type)) finalizeLater(cx, place);
  return isMutable(subtype) ? { ...place, isConstrained: cx.b.i32(1) } : place;
}

/** A temporary that holds an elementary value. */
export function spill(cx: FunctionContext, subtype: Subtype, value: Value): Place {
  const place = placeAt(cx, subtype, cx.allocate(8, 8));
  store(cx, place, value);
  return place;
}

/** An access value that has been checked not to be null (RM 4.1(13)). */
export function lowerPointer(cx: FunctionContext, pointer: Expression): Value {
  const value = lowerValue(cx, pointer);
  cx.span = pointer.span;
  if (!isNeverNull(pointer)) cx.check("access", cx.b.compare("ne", value, 0));
  return value;
}

export function isNeverNull(expression: Expression): boolean {
  if (expression.kind === "allocator") return true;
  if (expression.kind === "attribute") return expression.name.endsWith("access");
  if (expression.kind !== "object" && expression.kind !== "call") return false;
  if (expression.kind === "object" && isControllingAccessParameter(expression.entity)) return true;
  return excludesNull(expression.subtype) && (expression.kind === "call" || expression.entity.mode !== "out");
}

/** What an access value that is not null designates. */
export function designatedPlace(cx: FunctionContext, accessType: Type, pointer: Value): Place {
  const designated = designatedOf(accessType);
  const { type } = designated;
  if (fullView(type).kind === "array" && constraintOf(designated) === null) {
    return placeAt(cx, designated, pointer, { bounds: loadBounds(cx, type, pointer) });
  }
  const isConstrained = !isByValue(type) && isMutable(designated) && isConstrainedOnHeap(type);
  return placeAt(cx, designated, pointer, { isConstrained: isConstrained ? cx.b.i32(1) : null });
}

/** The loop parameters that are known to lie in their intervals, whatever the objects in their bounds hold. */
export function validParameters(): Set<ObjectEntity> {
  return new Set();
}

function needsIndexCheck(cx: FunctionContext, index: Expression, range: Range, use: Use): boolean {
  const bounds = staticIntervalOf(range);
  if (bounds === null) return true;
  const { type } = index.subtype;
  const view = fullView(type);
  const fillsItsStorage = view.kind === "modular" && [1n << 8n, 1n << 16n].includes(view.modulus);
  if (fillsItsStorage && isWithin(baseRange(type), bounds)) return false;
  const isValid = use === "read" || (index.kind === "object" && cx.lowering.state(validParameters).has(index.entity));
  return !(isValid && isWithin(intervalOf(index), bounds));
}

function lowerIndexed(cx: FunctionContext, { prefix, indices, span }: IndexedComponent, use: Use): Place {
  const array = lowerPlace(cx, prefix, null, use);
  const bounds = boundsOf(array);
  const values = indices.map((index, at) => {
    const value = lowerValue(cx, index);
    cx.span = span;
    if (needsIndexCheck(cx, index, bounds[at], use)) checkInRange(cx, "index", value, bounds[at]);
    else if (use === "read") cx.b.readsWithin(value, bounds[at].low, bounds[at].high);
    return value;
  });
  return elementPlace(cx, array, values);
}

function lowerSlice(cx: FunctionContext, slice: Slice, use: Use): Place {
  const array = lowerPlace(cx, slice.prefix, null, use);
  elaborateSubtype(cx, slice.range);
  const range = rangeOf(cx, slice.range);
  cx.span = slice.span;
  checkCompatible(cx, "range", range, boundsOf(array)[0]);
  return slicePlace(cx, array, range);
}
