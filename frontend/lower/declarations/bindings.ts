// From the name of an object to its value or place.

import { ANY_ALIAS, type Slot, type Value } from "../../../ir/index.ts";
import { alignmentOf, objectAlignment, scalarLayout, specifiedNumber } from "../../layout/index.ts";
import {
  aspectExpression,
  type Expression,
  fullView,
  hasFlag,
  newObject,
  type ObjectEntity,
  rootOf,
  type Subtype,
  standard,
  type Type,
} from "../../semantics/model/index.ts";
import {
  arrayViewOf,
  type Binding,
  type Frame,
  type FunctionContext,
  irTypeOf,
  isByValue,
  isPlace,
  type KeptPlace,
  keepPlace,
  load,
  type Place,
  placeAt,
  recallPlace,
  store,
  wholeAccessBytes,
} from "../core/index.ts";
import { describeObject } from "../debug/variables.ts";
import { lowerPlace } from "../expressions/names.ts";
import { lowerValue, lowerValueAs } from "../expressions/values.ts";
import { isMutable } from "../objects/index.ts";
import { notePunned } from "../punning.ts";
import { isExternal } from "./linkage.ts";
import { staticBinding } from "./static-objects.ts";

export function bindValue(cx: FunctionContext, object: ObjectEntity, value: Value): void {
  cx.lowering.bindings.set(object, { kind: "value", value: cx.keep(value) });
  describeObject(cx, object, value);
}

export function bindPlace(cx: FunctionContext, object: ObjectEntity, place: Place): void {
  cx.lowering.bindings.set(object, { kind: "place", place: keepPlace(cx, place) });
  describeObject(cx, object, place);
}

export function bind(cx: FunctionContext, object: ObjectEntity, item: Place | Value): void {
  if (isPlace(item)) bindPlace(cx, object, item);
  else bindValue(cx, object, item);
}

export function nameOf(object: ObjectEntity, cx: FunctionContext): Expression {
  return { kind: "object", span: cx.span, subtype: object.subtype, entity: object };
}

/** A name for what has been evaluated already, to stand where an expression is wanted. */
export function held(cx: FunctionContext, item: Place | Value, subtype: Subtype): Expression {
  const object = newObject({ name: "", spelling: "", span: cx.span }, standard.region, "parameter", subtype);
  bind(cx, object, item);
  return nameOf(object, cx);
}

/** What the object's own declaration adds to what its subtype says of a place. */
export function traitsOf(cx: FunctionContext, object: ObjectEntity): Partial<Place> {
  const { subtype } = object;
  const isWhole = hasFlag(object, "atomic") || hasFlag(object, "volatile_full_access");
  const isVolatile =
    isWhole || ["volatile", "volatile_components", "atomic_components"].some((name) => hasFlag(object, name));
  const isOverlay = object.aspects.has("address");
  const isElementary = isByValue(subtype.type);
  const bits = isElementary ? specifiedNumber(object, "size") : null;
  return {
    align: isOverlay ? alignmentOf(subtype) : objectAlignment(object),
    isVolatile,
    accessBytes: isWhole && !isElementary ? wholeAccessBytes(subtype) : 0,
    bitSize: bits !== null && [8, 16, 32, 64].includes(bits) && !scalarLayout(subtype).isFloat ? bits : null,
    alias:
      isOverlay || isExternal(object)
        ? ANY_ALIAS
        : isElementary && !object.isAliased
          ? cx.lowering.aliasClass(object)
          : undefined,
    isConstrained: object.isConstant && !isElementary && isMutable(subtype) ? cx.b.i32(1) : null,
  };
}

/** The place that an Address clause gives to an object. */
export function overlayOf(cx: FunctionContext, object: ObjectEntity, address: Expression): Place {
  notePunned(cx.lowering, object.subtype.type);
  return placeAt(cx, object.subtype, lowerValue(cx, address), traitsOf(cx, object));
}

/** The object's value or place. One of a unit that is never elaborated is found from its declaration. */
function lookUp(cx: FunctionContext, object: ObjectEntity): Place | Value {
  const { lowering, b } = cx;
  let binding: Binding | null = lowering.bindings.get(object) ?? null;
  if (binding === null) {
    if (object.renames !== null) return lowerPlace(cx, object.renames);
    const address = aspectExpression(object, "address");
    if (address !== null) return overlayOf(cx, object, address);
    binding = staticBinding(lowering, object);
  }
  if (binding === null) {
    if (object.isConstant && object.initial !== null && isByValue(object.subtype.type)) {
      return lowerValueAs(cx, object.initial, object.subtype);
    }
    return cx.unsupported(`${object.spelling} needs elaboration, and its unit has none`);
  }
  if (binding.kind === "value") return cx.recall(binding.value);
  if (binding.kind === "place") return recallPlace(cx, binding.place);
  const bounds = binding.bounds?.map(({ low, high }, at) => {
    const { type } = arrayViewOf(object.subtype.type).indices[at];
    return { type, low: b.constant(irTypeOf(type), low), high: b.constant(irTypeOf(type), high) };
  });
  return placeAt(cx, object.subtype, b.addressOf(binding.symbol, binding.offset), { ...traitsOf(cx, object), bounds });
}

export function valueOfObject(cx: FunctionContext, object: ObjectEntity): Value {
  const item = lookUp(cx, object);
  return isPlace(item) ? load(cx, item) : item;
}

function copies(): Map<ObjectEntity, Slot> {
  return new Map();
}

/** A constant that has only a value is given a copy in memory, the same one each time. */
export function placeOfObject(cx: FunctionContext, object: ObjectEntity): Place {
  const item = lookUp(cx, object);
  if (isPlace(item)) return item;
  const slot = cx.state(copies).get(object) ?? cx.b.newSlot(8, 8, object.name);
  cx.state(copies).set(object, slot);
  const place = placeAt(cx, object.subtype, cx.b.addressOf(slot));
  store(cx, place, item);
  return place;
}

function enclosingInstances(): Map<Frame, KeptPlace> {
  return new Map();
}

/** Makes an object the current instance throughout a task body or a protected operation, nested functions too. */
export function bindCurrentInstance(cx: FunctionContext, place: Place): void {
  cx.lowering.state(enclosingInstances).set(cx.frame, keepPlace(cx, place));
}

/** RM 8.6(17). */
export function currentInstance(cx: FunctionContext, type: Type): Place | Value {
  const root = rootOf(type);
  const isElementary = isByValue(type);
  const isOfType = (item: Place | Value): boolean =>
    isPlace(item) ? rootOf(item.subtype.type) === root : isElementary;
  const found = cx.instances.findLast(isOfType);
  if (found !== undefined) return found;
  for (let frame: Frame | null = cx.frame; frame !== null; frame = frame.parent) {
    const kept = cx.lowering.state(enclosingInstances).get(frame);
    if (kept !== undefined && isOfType(kept.place)) return recallPlace(cx, kept);
  }
  const innermost = cx.instances.at(-1);
  if (innermost !== undefined && fullView(type).kind !== "task") return innermost;
  throw new Error(`there is no current instance of ${type.spelling} here`);
}
