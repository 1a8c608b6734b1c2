// Copying composite values: into a new object, and by an assignment statement (RM 5.2, 7.6(13-21)).

import { hasControlledPart, hasTag, isUncheckedUnion, TAG_BYTES } from "../../layout/index.ts";
import {
  constraintOf,
  type Expression,
  fullView,
  isClassWide,
  predicatesOf,
  type Type,
} from "../../semantics/model/index.ts";
import { lowerPlace } from "../api.ts";
import {
  boundsOf,
  checkLengths,
  type Destination,
  type FunctionContext,
  intoNew,
  intoPlace,
  isByValue,
  type Place,
  reserve,
  UNCONSTRAINED,
} from "../core/index.ts";
import { buildAggregate } from "./aggregates.ts";
import { asLogicalOperation, isFullyBoolean } from "./array-logic.ts";
import { adjust, adjustNew, finalize, finalizeLater, objectAt } from "./controlled.ts";
import { currentDiscriminants, discriminantsOfType, matchesDiscriminants } from "./discriminants.ts";
import { storedCode } from "./images.ts";
import { isMutable, sizeOf } from "./measures.ts";
import { TypeRoutine } from "./routines.ts";
import { callForTag, storeTag, tagOf } from "./tags.ts";
import { isWholeBytes, transfer } from "./transfers.ts";

/** A view of a record as one of an ancestor, or of a class. */
export function viewAs(place: Place, type: Type): Place {
  if (place.subtype.type === type) return place;
  const isSameShape = discriminantsOfType(type) === discriminantsOfType(place.subtype.type);
  return { ...place, ...(isSameShape || place.bounds !== null ? {} : UNCONSTRAINED), subtype: type.base };
}

/** Initialises a new object with a copy of a value. Unless `adjusts`, the value is moved and the source is dead. */
export function copyInto(cx: FunctionContext, original: Place, destination: Destination, adjusts = true): Place {
  const { type } = destination.subtype;
  const source = hasTag(type) ? viewAs(original, type) : original;
  const isArray = fullView(type).kind === "array";
  const known = isArray ? { ...UNCONSTRAINED, bounds: source.bounds } : currentDiscriminants(cx, source);
  const bytes = isArray || (isUncheckedUnion(type) && known === UNCONSTRAINED) ? undefined : sizeOf(cx, source);
  const place = reserve(cx, destination, { ...known, type: source.subtype.type, size: bytes ?? null });
  transfer(cx, place, source, { bytes });
  if (!isClassWide(type)) storeTag(cx, place, type);
  if (adjusts) adjustNew(cx, place);
  return place;
}

/** RM 5.2(11): only an unconstrained variable can take other discriminants. */
function checkAssignedDiscriminants(cx: FunctionContext, target: Place, source: Place): void {
  const { b } = cx;
  const { type } = target.subtype;
  if (discriminantsOfType(type).length === 0 || isUncheckedUnion(type) || !cx.isChecking("discriminant")) return;
  const isFree = isMutable(target.subtype) && target.discriminants === null;
  b.ifThen(isFree ? (target.isConstrained ?? b.i32(0)) : b.i32(1), () =>
    cx.check("discriminant", matchesDiscriminants(cx, source, currentDiscriminants(cx, target))),
  );
}

/** Two arrays of constrained subtypes are no slices, so they are the same or apart. */
function mayOverlapPartly(target: Place, source: Place): boolean {
  if (target.bounds === null || (source.address.symbol?.kind === "data" && source.address.symbol.readOnly))
    return false;
  return constraintOf(target.subtype) === null || constraintOf(source.subtype) === null;
}

function replaceValue(cx: FunctionContext, target: Place, source: Place): void {
  const skip = hasTag(target.subtype.type) ? TAG_BYTES : 0;
  const mayOverlap = mayOverlapPartly(target, source);
  cx.cleanups.scoped(() => {
    finalize(cx, target);
    const isTargetSized = target.bounds?.every(({ low, high }) => low.op === "const" && high.op === "const");
    transfer(cx, target, isTargetSized ? { ...source, bounds: target.bounds } : source, { skip, mayOverlap });
    adjust(cx, target);
  });
}

/** The anonymous object of RM 7.6(17) is needed only where slices overlap. */
function assignControlled(cx: FunctionContext, target: Place, source: Place): void {
  const { b } = cx;
  const assignDirectly = (): void =>
    b.ifThen(b.compare("ne", target.address, source.address), () => replaceValue(cx, target, source));
  if (!mayOverlapPartly(target, source)) {
    assignDirectly();
    return;
  }
  const distance = b.sub(target.address, source.address);
  const overlaps = b.compare("ult", b.max(distance, b.negate(distance)), sizeOf(cx, source));
  const assignThroughCopy = (): void =>
    cx.cleanups.scoped(() => {
      const copy = copyInto(cx, source, intoNew(cx, source.subtype.type.base));
      finalizeLater(cx, copy);
      replaceValue(cx, target, copy);
    });
  b.ifThen(overlaps, assignThroughCopy, assignDirectly);
}

const ASSIGN = new TypeRoutine("assign", 2, 0, (cx, type, [target, source]) => {
  assign(cx, { ...objectAt(cx, type, target), isConstrained: cx.b.i32(1) }, objectAt(cx, type, source));
});

export function assign(cx: FunctionContext, target: Place, value: Place): void {
  const { type } = target.subtype;
  if (isClassWide(type)) {
    cx.check("tag", cx.b.compare("eq", tagOf(cx, target), tagOf(cx, value)));
    callForTag(cx, ASSIGN, target, [target.address, value.address]);
    return;
  }
  const source = hasTag(type) ? viewAs(value, type) : value;
  if (fullView(type).kind === "array") checkLengths(cx, boundsOf(target), boundsOf(source));
  else checkAssignedDiscriminants(cx, target, source);
  if (hasControlledPart(type)) assignControlled(cx, target, source);
  else replaceValue(cx, target, source);
}

/** Whether an array aggregate can be written over its target: it reads no composite object, and no part can fail. */
function isSelfContained(expression: Expression): boolean {
  if (expression.kind !== "array-aggregate") return false;
  const view = fullView(expression.subtype.type);
  if (view.kind !== "array") return false;
  const { component } = view;
  const isSafe = (value: Expression | null): boolean => {
    if (value === null) return false;
    if (!isByValue(component.type) || expression.dimension < view.indices.length - 1) {
      return value.kind === "record-aggregate" ? isStaticRecord(value) : isOthersOnly(value) && isSelfContained(value);
    }
    if (storedCode(component, value) !== null) return true;
    return (
      value.kind === "object" &&
      value.entity.renames === null &&
      value.entity.role !== "loop" &&
      value.subtype === component
    );
  };
  return expression.positional.every(isSafe) && expression.named.every(({ value }) => isSafe(value));
}

function isOthersOnly(value: Expression): boolean {
  return (
    value.kind === "array-aggregate" && value.positional.length === 0 && value.named[0]?.choices[0].kind === "others"
  );
}

function isStaticRecord(value: Expression): boolean {
  return (
    value.kind === "record-aggregate" &&
    !hasTag(value.subtype.type) &&
    value.associations.every(
      ({ component, value: part }) =>
        !component.isDiscriminant && part !== null && storedCode(component.subtype, part) !== null,
    )
  );
}

/** Whether every operand is a whole object, which is the target or lies apart from it. */
function hasWholeOperands(expression: Expression): boolean {
  const operation = asLogicalOperation(expression);
  if (operation !== null) return operation.operands.every(hasWholeOperands);
  return expression.kind !== "slice" && constraintOf(expression.subtype) !== null;
}

function canBuildInPlace(target: Place, expression: Expression): boolean {
  const { subtype } = target;
  if (target.bounds === null || target.isVolatile || hasControlledPart(subtype.type)) return false;
  if (predicatesOf(subtype).length > 0) return false;
  if (expression.kind !== "operation" || asLogicalOperation(expression) === null) return isSelfContained(expression);
  return (
    isWholeBytes(target) &&
    constraintOf(subtype) !== null &&
    isFullyBoolean(subtype.type) &&
    hasWholeOperands(expression)
  );
}

export function lowerAssignment(cx: FunctionContext, target: Place, expression: Expression): void {
  if (canBuildInPlace(target, expression)) {
    buildAggregate(cx, expression, intoPlace(target));
    return;
  }
  const { span } = cx;
  const source = lowerPlace(cx, expression, { ...UNCONSTRAINED, bounds: target.bounds });
  cx.span = span;
  assign(cx, target, source);
}
