// The places of components and slices. Nothing here makes a check.

import { ANY_ALIAS, int32Of, type Value } from "../../../ir/index.ts";
import {
  arrayLayout,
  discriminantNamedBy,
  type Field,
  fieldOf,
  isUncheckedUnion,
  needsWholeStorage,
  recordLayout,
} from "../../layout/index.ts";
import {
  type ComponentEntity,
  componentListsOf,
  constraintOf,
  hasFlag,
  inheritsFlag,
  type Subtype,
} from "../../semantics/model/index.ts";
import { checkPerObjectConstraint } from "../api.ts";
import {
  arrayViewOf,
  boundsOf,
  type Constraints,
  constraintsOf,
  type FunctionContext,
  isByValue,
  namesCurrentInstance,
  type Part,
  type Place,
  partOf,
  type Range,
  UNCONSTRAINED,
  wholeAccessBytes,
} from "../core/index.ts";
import { discriminantValue } from "./discriminants.ts";
import { componentCount, evaluate } from "./measures.ts";

/** Whether the constraint has a per-object expression that is more than a discriminant's name. */
function hasComputedConstraint(subtype: Subtype): boolean {
  const constraint = constraintOf(subtype);
  return (
    constraint?.kind === "discriminant" &&
    constraint.values.some((value) => namesCurrentInstance(value) && discriminantNamedBy(value) === null)
  );
}

/** RM B.3.3(20): the constraint names a discriminant that an unchecked union does not hold. */
function isUninferable(record: Place, { constraint }: Subtype): boolean {
  if (constraint?.kind !== "discriminant" || record.discriminants !== null) return false;
  return isUncheckedUnion(record.subtype.type) && constraint.values.some(namesCurrentInstance);
}

/** RM 3.3.1(8.1): it can see the enclosing object, so it is initialised last and finalized first. */
export function requiresLateInitialization(component: ComponentEntity): boolean {
  const constraint = constraintOf(component.subtype);
  if (constraint?.kind === "discriminant") {
    const isAccess = (at: number): boolean =>
      constraint.discriminants[at].subtype.type.full?.structure?.kind === "access";
    if (constraint.values.some((value, at) => isAccess(at) && namesCurrentInstance(value))) return true;
  }
  return component.default?.kind === "attribute" && namesCurrentInstance(component.default);
}

/** A component that nothing else can designate has a class of its own, unless another can take over its storage. */
function aliasOfComponent(cx: FunctionContext, component: ComponentEntity, field: Field): number | undefined {
  const { owner, subtype } = component;
  if (isUncheckedUnion(owner)) return ANY_ALIAS;
  if (component.isDiscriminant) return undefined;
  const isPrivate = !component.isAliased && isByValue(subtype.type);
  const isSettled =
    typeof field.offset === "number" && componentListsOf(null, owner).at(-1)?.components.includes(component);
  if (isSettled) return isPrivate ? cx.lowering.aliasClass(component) : undefined;
  return isPrivate ? cx.lowering.aliasClass(owner.aspects) : typeof field.offset === "number" ? ANY_ALIAS : undefined;
}

/** A bit field that crosses bytes is addressed from its aligned word, so that one access can cover it. */
function leadingBytes(record: Place, { offset, firstBit, bits }: Field): number {
  if (bits === null || typeof offset !== "number" || firstBit + bits <= 8 || (firstBit === 0 && bits === 16)) return 0;
  const { type } = record.subtype;
  return needsWholeStorage(type) ? 0 : offset % Math.min(record.align, recordLayout(type).align, 4);
}

function placeOfField(cx: FunctionContext, record: Place, component: ComponentEntity, known: Constraints): Place {
  const { subtype } = component;
  const field = fieldOf(record.subtype.type, component);
  const isWhole = hasFlag(component, "atomic") || hasFlag(component, "volatile_full_access");
  const lead = leadingBytes(record, field);
  const offset = evaluate(cx, field.offset, (discriminant) => discriminantValue(cx, record, discriminant));
  return partOf(cx, record, {
    subtype,
    bounds: known.bounds,
    discriminants: known.discriminants,
    constrainedBy: known.constrainedBy,
    byteOffset: cx.b.sub(offset, lead),
    bitOffset: field.bits === null ? null : field.firstBit + 8 * lead,
    bitSize: field.bits,
    align: field.align,
    isReversed: field.isReversed,
    isVolatile: isWhole || hasFlag(component, "volatile"),
    accessBytes: isWhole && field.bits === null ? wholeAccessBytes(subtype) : 0,
    alias: aliasOfComponent(cx, component, field),
  });
}

export function componentPlace(cx: FunctionContext, record: Place, component: ComponentEntity): Place {
  const { subtype } = component;
  const isPlain = constraintOf(subtype) === null || hasComputedConstraint(subtype) || isUninferable(record, subtype);
  const known = isPlain ? UNCONSTRAINED : cx.withInstance(record, () => constraintsOf(cx, subtype));
  return placeOfField(cx, record, component, known);
}

/** The place of a component of a new record, once its per-object constraint is elaborated (RM 3.8(18)). */
export function newComponentPlace(cx: FunctionContext, record: Place, component: ComponentEntity): Place {
  const known = cx.withInstance(record, () => {
    checkPerObjectConstraint(cx, component.subtype);
    return constraintsOf(cx, component.subtype);
  });
  return placeOfField(cx, record, component, known);
}

/** Where the component with that position in storage starts. */
function partAt(cx: FunctionContext, array: Place, position: Value): Omit<Part, "subtype"> {
  const { isBitPacked, packedBits, stride, align, isReversed } = arrayLayout(array.subtype.type);
  if (isBitPacked) return { byteOffset: 0, bitOffset: cx.b.mul(position, packedBits ?? 0), align, isReversed };
  return { byteOffset: cx.b.mul(position, evaluate(cx, stride)), align, isReversed };
}

/** The component at a position in storage, counted from 0 over all dimensions. */
export function elementAt(cx: FunctionContext, array: Place, position: Value): Place {
  const { type } = array.subtype;
  const { component } = arrayViewOf(type);
  const { packedBits } = arrayLayout(type);
  const isAtomic = inheritsFlag(type, "atomic_components");
  const { byteOffset, bitOffset, align, isReversed } = partAt(cx, array, position);
  return partOf(cx, array, {
    subtype: component,
    byteOffset,
    bitOffset,
    align,
    isReversed,
    bitSize: packedBits,
    isVolatile: isAtomic || inheritsFlag(type, "volatile_components"),
    accessBytes: isAtomic && packedBits === null ? wholeAccessBytes(component) : 0,
  });
}

/** How far an index is from the start of its range. */
export function offsetIn(cx: FunctionContext, range: Range, index: Value): Value {
  const { b } = cx;
  return b.sub(b.resize(index, "i32", true), b.resize(range.low, "i32", true));
}

/** The position in storage of a component that exists, from its offset in each dimension. */
export function positionOf(cx: FunctionContext, array: Place, offsets: readonly Value[]): Value {
  const { b } = cx;
  const dimensions = boundsOf(array).map((range, at) => ({ range, offset: offsets[at] }));
  if (arrayLayout(array.subtype.type).isColumnMajor) dimensions.reverse();
  let position = dimensions[0].offset;
  for (const { range, offset } of dimensions.slice(1)) {
    position = b.add(b.mul(position, b.add(offsetIn(cx, range, range.high), 1)), offset);
  }
  return position;
}

export function elementPlace(cx: FunctionContext, array: Place, indices: readonly Value[]): Place {
  const offsets = boundsOf(array).map((range, at) => offsetIn(cx, range, indices[at]));
  return elementAt(cx, array, positionOf(cx, array, offsets));
}

/** The components of a one-dimensional array from a position on, seen with other bounds. */
export function sliceAt(cx: FunctionContext, array: Place, position: Value, range: Range): Place {
  const { type } = array.subtype;
  return partOf(cx, array, { ...partAt(cx, array, position), ...UNCONSTRAINED, subtype: type.base, bounds: [range] });
}

export function slicePlace(cx: FunctionContext, array: Place, range: Range): Place {
  return sliceAt(cx, array, offsetIn(cx, boundsOf(array)[0], range.low), range);
}

/** Runs the body `count` times, each in a scope of its own. */
export function repeatScoped(cx: FunctionContext, count: Value, body: (index: Value) => void): void {
  const { b } = cx;
  const once = (index: Value): void => cx.cleanups.scoped(() => body(index));
  if (int32Of(count) === 1) once(b.i32(0));
  else b.repeat(count, once);
}

/** Visits the components of an array in the order of storage. */
export function forEachElement(
  cx: FunctionContext,
  array: Place,
  visit: (element: Place, position: Value) => void,
): void {
  repeatScoped(cx, componentCount(cx, boundsOf(array)), (position) => visit(elementAt(cx, array, position), position));
}

/** Visits the offsets of every component of an array, with the last dimension varying fastest. */
export function forEachOffset(cx: FunctionContext, bounds: readonly Range[], visit: (offsets: Value[]) => void): void {
  const descend = (outer: Value[]): void => {
    if (outer.length === bounds.length) visit(outer);
    else repeatScoped(cx, componentCount(cx, [bounds[outer.length]]), (offset) => descend([...outer, offset]));
  };
  descend([]);
}
