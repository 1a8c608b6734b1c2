// Building the value of an expression in a new object (RM 3.3.1(18), 7.6(17.1)).

import type { Value } from "../../../ir/index.ts";
import { alignmentOf } from "../../layout/index.ts";
import {
  type CaseExpression,
  constraintOf,
  type Expression,
  fullView,
  type IfExpression,
  isClassWide,
  isDefinite,
  isDescendant,
  isLimited,
  predicatesOf,
  type Qualified,
} from "../../semantics/model/index.ts";
import { lowerAttribute } from "../attributes/index.ts";
import {
  allocateFor,
  arrayViewOf,
  boundsOf,
  checkLengths,
  constraintsOf,
  type Destination,
  type FunctionContext,
  intoNew,
  intoPlace,
  irTypeOf,
  isByValue,
  type Place,
  placeAt,
  type Range,
  reserve,
  store,
  storeBounds,
} from "../core/index.ts";
import { lowerDeclarations } from "../declarations/declarations.ts";
import { buildAggregate, checkingNew, copyInto, isMutable, sizeOfSubtype } from "../objects/index.ts";
import { raiseException } from "../statements/exceptions.ts";
import { checkPredicates } from "../subprograms/assertions.ts";
import { lowerCall } from "../subprograms/calls.ts";
import { accumulate, accumulatesInPlace } from "./accumulations.ts";
import { forEachBranch } from "./conditionals.ts";
import { checkQualified, convertPlace } from "./conversions.ts";
import { slidesValues, slideTo } from "./lower-bounds.ts";
import { isName, lowerPlace } from "./names.ts";
import { lowerValueAs } from "./values.ts";

/** Initialises a new object, of any type, with all the checks of its subtype. No cleanup is pushed for it. */
export function lowerInto(cx: FunctionContext, expression: Expression, destination: Destination): Place {
  const { subtype, storage } = destination;
  if (isByValue(subtype.type)) {
    const value = lowerValueAs(cx, expression, typeof storage === "object" ? storage : subtype);
    const place =
      typeof storage === "object"
        ? storage
        : placeAt(cx, subtype, allocateFor(cx, destination, sizeOfSubtype(cx, subtype), alignmentOf(subtype)));
    store(cx, place, value);
    return place;
  }
  const built = buildValue(cx, expression, destination);
  const place = slideTo(cx, built, subtype);
  if (place !== built && destination.storesBounds) storeBounds(cx, subtype.type, place.address, boundsOf(place));
  if (predicatesOf(subtype).length > 0) checkingNew(cx, place, () => checkPredicates(cx, subtype, place));
  return place;
}

/** As `lowerInto` for a composite type, without the destination's predicates. */
export function buildValue(cx: FunctionContext, expression: Expression, destination: Destination): Place {
  switch (expression.kind) {
    case "parenthesized":
      return buildValue(cx, expression.operand, destination);
    case "string":
    case "record-aggregate":
    case "array-aggregate":
    case "delta-aggregate":
    case "operation":
      return buildAggregate(cx, expression, destination);
    case "call":
      return lowerCall(cx, expression, destination) as Place;
    case "attribute":
      return lowerAttribute(cx, expression, destination) as Place;
    case "if":
    case "case":
      return buildConditional(cx, expression, destination);
    case "accumulation": {
      if (accumulatesInPlace(expression, destination)) return accumulate(cx, expression, destination);
      return copyInto(cx, accumulate(cx, expression, intoNew(cx, expression.subtype)), destination, false);
    }
    case "declare":
      lowerDeclarations(cx, expression.declarations);
      return buildValue(cx, expression.value, destination);
    case "raise":
      raiseException(cx, expression.exception, expression.message);
      return unreachablePlace(cx, destination);
    case "qualified":
      if (isBuiltInPlace(expression)) return buildQualified(cx, expression, destination);
      break;
    case "conversion": {
      const { subtype, operand } = expression;
      const isWidening = isClassWide(subtype.type) && isDescendant(null, operand.subtype.type, subtype.type);
      const isInPlace = isWidening ? isNewObject(operand) : isLimited(null, subtype.type) && !isName(operand);
      if (isInPlace && (isClassWide(destination.subtype.type) || !isWidening))
        return buildValue(cx, operand, destination);
      break;
    }
    default:
      break;
  }
  return copyFrom(cx, lowerPlace(cx, expression), destination);
}

/** A copy, adjusted, of an existing object. */
export function copyFrom(cx: FunctionContext, source: Place, destination: Destination): Place {
  const { type } = destination.subtype;
  return copyInto(cx, source.subtype.type === type ? source : convertPlace(cx, source, type.base), destination);
}

/** Whether evaluating the expression makes an object whose tag is that of its own type, or is not known. */
function isNewObject(expression: Expression): boolean {
  if (expression.kind === "parenthesized" || expression.kind === "qualified") return isNewObject(expression.operand);
  if (expression.kind === "conversion") return isClassWide(expression.subtype.type) && isNewObject(expression.operand);
  return !isName(expression);
}

/** RM 4.3.3(24-26): whether an applicable index constraint decides the bounds. */
export function takesBoundsFromContext(expression: Expression): boolean {
  switch (expression.kind) {
    case "parenthesized":
      return takesBoundsFromContext(expression.operand);
    case "if":
      return takesBoundsFromContext(expression.whenTrue) || takesBoundsFromContext(expression.whenFalse);
    case "case":
      return expression.alternatives.some(({ value }) => takesBoundsFromContext(value));
    case "string":
      return true;
    case "array-aggregate":
      if (expression.positional.length > 0 || expression.named.at(-1)?.choices[0]?.kind === "others") return true;
      return (
        expression.dimension + 1 < arrayViewOf(expression.subtype.type).indices.length &&
        expression.named.some(({ value }) => value !== null && takesBoundsFromContext(value))
      );
    default:
      return false;
  }
}

function isBuiltInPlace({ subtype, operand }: Qualified): boolean {
  if (isName(operand) || (slidesValues(subtype) && !isLimited(null, subtype.type))) return false;
  if (fullView(subtype.type).kind !== "array" || constraintOf(subtype) === null) return true;
  return takesBoundsFromContext(operand) || isLimited(null, subtype.type);
}

function buildQualified(cx: FunctionContext, { subtype, operand }: Qualified, destination: Destination): Place {
  const bounds = fullView(subtype.type).kind === "array" ? constraintsOf(cx, subtype).bounds : null;
  let place: Place;
  if (bounds === null) {
    place = buildValue(cx, operand, destination);
    if (constraintOf(subtype) !== null) checkingNew(cx, place, () => checkQualified(cx, place, subtype));
  } else {
    if (destination.bounds !== null) checkLengths(cx, destination.bounds, bounds);
    const { storage } = destination;
    const slid = typeof storage === "object" ? { ...storage, bounds } : storage;
    place = buildValue(cx, operand, { ...destination, bounds, storage: slid });
  }
  if (predicatesOf(subtype).length > 0) checkingNew(cx, place, () => checkPredicates(cx, subtype, place));
  if (bounds === null || destination.bounds === null) return place;
  if (destination.storesBounds) storeBounds(cx, subtype.type, place.address, destination.bounds);
  return { ...place, bounds: destination.bounds };
}

function unreachablePlace(cx: FunctionContext, destination: Destination): Place {
  const { subtype, storage } = destination;
  if (typeof storage === "object") return storage;
  const view = fullView(subtype.type);
  const zero = ({ type }: typeof subtype): Range => {
    const bound = cx.b.constant(irTypeOf(type), 0);
    return { type, low: bound, high: bound };
  };
  return placeAt(cx, subtype, cx.b.i32(0), { bounds: view.kind === "array" ? view.indices.map(zero) : null });
}

function buildConditional(
  cx: FunctionContext,
  expression: IfExpression | CaseExpression,
  destination: Destination,
): Place {
  const { subtype, storage, bounds, discriminants, constrainedBy } = destination;
  const { type } = subtype;
  if (typeof storage === "object" || bounds !== null || isDefinite(null, subtype)) {
    const size = typeof storage !== "object" && isMutable(subtype) ? sizeOfSubtype(cx, subtype) : null;
    const place = reserve(cx, destination, { type, bounds, discriminants, constrainedBy, size });
    forEachBranch(cx, expression, [], false, (branch) => {
      buildValue(cx, branch, intoPlace(place));
      return [];
    });
    return place;
  }
  const view = fullView(type);
  const indices = view.kind === "array" ? view.indices.map((index) => index.type) : [];
  const types = ["i32" as const, ...indices.flatMap((index) => [irTypeOf(index), irTypeOf(index)])];
  const [address, ...limits] = forEachBranch(cx, expression, types, true, (branch): Value[] => {
    const place = buildValue(cx, branch, destination);
    return [place.address, ...(indices.length === 0 ? [] : boundsOf(place).flatMap(({ low, high }) => [low, high]))];
  });
  const merged = indices.map((index, at) => ({ type: index, low: limits[2 * at], high: limits[2 * at + 1] }));
  return placeAt(cx, subtype, address, { bounds: indices.length === 0 ? null : merged });
}
