// Conversions between composite types that are represented differently (RM 4.6, 13.6).

import {
  arrayLayout,
  codingOf,
  hasTag,
  isUncheckedUnion,
  recordLayout,
  scalarLayout,
  shapingAncestor,
} from "../../layout/index.ts";
import { type ComponentEntity, componentListsOf, fullView, type Type } from "../../semantics/model/index.ts";
import {
  boundsOf,
  type FunctionContext,
  intoNew,
  isByValue,
  load,
  type Place,
  placeAt,
  reserve,
  store,
  UNCONSTRAINED,
} from "../core/index.ts";
import { viewAs } from "./assignment.ts";
import { componentPlace, elementAt, forEachOffset, positionOf } from "./components.ts";
import { discriminantValue, forEachComponent } from "./discriminants.ts";
import { sizeOf } from "./measures.ts";
import { transfer } from "./transfers.ts";

/** Whether an object of one type can be seen as one of the other. */
function sameRepresentation(one: Type, other: Type): boolean {
  if (one === other || hasTag(one)) return true;
  if (isByValue(one)) {
    const [codes, otherCodes] = [codingOf(one), codingOf(other)];
    return codes === otherCodes && scalarLayout(one.first).bits === scalarLayout(other.first).bits;
  }
  if (fullView(one).kind !== "array") return shapingAncestor(one) === shapingAncestor(other);
  const [left, right] = [arrayLayout(one), arrayLayout(other)];
  const isDynamic = typeof left.stride !== "number" && typeof right.stride !== "number";
  return (
    (isDynamic || left.stride === right.stride) &&
    left.packedBits === right.packedBits &&
    left.isReversed === right.isReversed &&
    left.isColumnMajor === right.isColumnMajor
  );
}

function copyPart(cx: FunctionContext, target: Place, source: Place): void {
  if (isByValue(source.subtype.type)) store(cx, target, load(cx, source));
  else transfer(cx, target, source);
}

function convertArray(cx: FunctionContext, source: Place, type: Type): Place {
  const bounds = boundsOf(source);
  const result = reserve(cx, intoNew(cx, type.base), { ...UNCONSTRAINED, type, bounds, size: null });
  forEachOffset(cx, bounds, (offsets) => {
    const [to, from] = [result, source].map((array) => elementAt(cx, array, positionOf(cx, array, offsets)));
    copyPart(cx, to, from);
  });
  return result;
}

function convertRecord(cx: FunctionContext, source: Place, type: Type): Place {
  const { fields, size, align } = recordLayout(type);
  const theirs = recordLayout(source.subtype.type).fields;
  // Whatever the discriminants are, padding each component to the largest alignment leaves room enough.
  const bytes = typeof size === "number" ? size : cx.b.add(cx.b.mul(sizeOf(cx, source), 8), 8 * fields.size);
  const result = placeAt(cx, type.base, cx.allocate(bytes, align), UNCONSTRAINED);
  const copyComponent = (component: ComponentEntity): void =>
    copyPart(cx, componentPlace(cx, result, component), componentPlace(cx, source, component));
  const isInferred = isUncheckedUnion(source.subtype.type);
  for (const component of fields.keys()) {
    if (!component.isDiscriminant || !(isInferred || theirs.has(component))) continue;
    store(cx, componentPlace(cx, result, component), discriminantValue(cx, source, component));
  }
  for (const list of componentListsOf(null, type)) forEachComponent(cx, source, list, () => true, copyComponent);
  return result;
}

/** The same storage seen as the other type, or else a temporary with the converted value. An array keeps its bounds. */
export function changeRepresentation(cx: FunctionContext, source: Place, type: Type): Place {
  if (sameRepresentation(source.subtype.type, type)) return viewAs(source, type);
  return fullView(type).kind === "array" ? convertArray(cx, source, type) : convertRecord(cx, source, type);
}
