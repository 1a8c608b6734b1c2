// Equality of composite values, and the ordering of arrays (RM 4.5.2).

import { type Block, int32Of, type Value } from "../../../ir/index.ts";
import {
  arrayLayout,
  codingOf,
  componentSubtypesOf,
  isUncheckedUnion,
  memoised,
  recordLayout,
  scalarLayout,
  storageSize,
} from "../../layout/index.ts";
import {
  type ComponentEntity,
  componentListsOf,
  constraintOf,
  fullView,
  isClassWide,
  isInterface,
  isTagged,
  parentOf,
  primitiveEquality,
  type RelationalOperator,
  type Subtype,
  type Type,
} from "../../semantics/model/index.ts";
import { callSubprogram } from "../api.ts";
import {
  arrayViewOf,
  boundsOf,
  compareValues,
  type FunctionContext,
  isByValue,
  isPlace,
  lengthOf,
  load,
  loadBits,
  type Place,
} from "../core/index.ts";
import { viewAs } from "./assignment.ts";
import { componentPlace, elementAt, forEachElement } from "./components.ts";
import { objectAt } from "./controlled.ts";
import { changeRepresentation } from "./conversions.ts";
import { discriminantsOfType, discriminantValue, forEachComponent } from "./discriminants.ts";
import { componentCount, dataBits, sizeOf } from "./measures.ts";
import { TypeRoutine } from "./routines.ts";
import { callForTag, tagOf } from "./tags.ts";
import { isWholeBytes, ordinary, UNSIGNED_KINDS } from "./transfers.ts";

/** Up to this many bytes are compared in line. */
const INLINE_BYTES = 16;

/** Builds a conjunction that stops at its first false part. */
function conjunction(cx: FunctionContext, build: (require: (condition: Value) => void) => void): Value {
  const { b } = cx;
  const done: Block = b.newBlock(["i32"]);
  const { depth } = cx.cleanups;
  cx.cleanups.scoped(() =>
    build((condition) => {
      b.ifThen(b.not(condition), () => {
        cx.cleanups.leave(depth);
        b.jump(done, [b.i32(0)]);
      });
    }),
  );
  b.continueAt(done, [b.i32(1)]);
  return done.parameters[0];
}

/** Whether two values are equal exactly when all the bytes of their objects are. */
const hasPlainBytes = memoised((subtype: Subtype): boolean => {
  const { type } = subtype;
  const view = fullView(type);
  const size = storageSize(subtype);
  if (isByValue(type))
    return view.kind !== "float" && view.kind !== "access-subprogram" && size === scalarLayout(subtype).bits / 8;
  if (view.kind !== "record" || isTagged(null, type) || primitiveEquality(type) !== null) return false;
  if (discriminantsOfType(type).length > 0) return false;
  let used = 0;
  for (const [component, field] of recordLayout(type).fields) {
    const bytes = storageSize(component.subtype);
    if (field.bits !== null || typeof bytes !== "number" || !hasPlainBytes(component.subtype)) return false;
    used += bytes;
  }
  return used === size;
});

function bytesEqual(cx: FunctionContext, left: Place, right: Place, bytes: Value): Value {
  const { b } = cx;
  const size = int32Of(bytes);
  if (size === null || size > INLINE_BYTES)
    return cx.callRuntime("__ada_equal_bytes", [left.address, right.address, bytes])[0];
  let difference = b.i32(0);
  for (let offset = 0; offset < size; ) {
    const unit = size - offset >= 4 ? 4 : size - offset >= 2 ? 2 : 1;
    const [one, other] = [left, right].map((place) =>
      b.load(UNSIGNED_KINDS[unit], place.address, { offset, align: Math.min(place.align, unit) }),
    );
    difference = b.or(difference, b.xor(one, other));
    offset += unit;
  }
  return b.not(difference);
}

/** For arrays of equal lengths. Null unless their storage can be compared as it is. */
function storageEqual(cx: FunctionContext, left: Place, right: Place): Value | null {
  const { b } = cx;
  const { type } = left.subtype;
  const { component } = arrayViewOf(type);
  const { packedBits, stride } = arrayLayout(type);
  if (!hasPlainBytes(component) || left.isVolatile || right.isVolatile) return null;
  if (packedBits === null ? stride !== storageSize(component) : !isByValue(component.type)) return null;
  const sized = int32Of(dataBits(cx, left)) === null ? right : left;
  const bits = dataBits(cx, sized);
  const known = int32Of(bits);
  const isInBytes = isWholeBytes(left) && isWholeBytes(right);
  if (isInBytes && (known ?? packedBits ?? 0) % 8 === 0) return bytesEqual(cx, left, right, sizeOf(cx, sized));
  if (known === null) return null;
  const { isReversed } = arrayLayout(type);
  const whole = known <= 64 ? 0 : known - (known % 8);
  if (whole > 0 && !isInBytes) return null;
  const [one, other] = [left, right].map((place) =>
    loadBits(cx, { ...place, isReversed, bitOffset: b.add(place.bitOffset ?? b.i32(0), whole) }, known - whole),
  );
  return b.and(b.compare("eq", one, other), bytesEqual(cx, left, right, b.i32(whole / 8)));
}

function arraysEqual(cx: FunctionContext, left: Place, right: Place): Value {
  const { b } = cx;
  const [one, other] = [boundsOf(left), boundsOf(right)];
  const sameLengths = one
    .map((range, at) => b.compare("eq", lengthOf(cx, range), lengthOf(cx, other[at])))
    .reduce((all, each) => b.and(all, each));
  const areBothNull = (): Value => b.not(b.or(componentCount(cx, one), componentCount(cx, other)));
  const compareComponents = (): Value =>
    conjunction(cx, (require) => {
      const whole = storageEqual(cx, left, right);
      if (whole !== null) require(whole);
      else forEachElement(cx, left, (element, at) => require(partsEqual(cx, element, elementAt(cx, right, at))));
    });
  return b.conditional(
    sameLengths,
    ["i32"],
    () => [compareComponents()],
    () => [one.length > 1 ? areBothNull() : b.i32(0)],
  )[0];
}

/** RM 4.5.2(24): the primitive equality for a component of a record type, and the predefined one for any other. */
function partsEqual(cx: FunctionContext, left: Place, right: Place): Value {
  const { type } = left.subtype;
  return isByValue(type)
    ? compareValues(cx, type, "=", load(cx, left), load(cx, right))
    : equals(cx, type, left, right);
}

function recordsEqual(cx: FunctionContext, type: Type, left: Place, right: Place): Value {
  const parent = isTagged(null, type) ? parentOf(type) : null;
  const lists = componentListsOf(null, type);
  return conjunction(cx, (require) => {
    const compareComponent = (component: ComponentEntity): void =>
      require(partsEqual(cx, componentPlace(cx, left, component), componentPlace(cx, right, component)));
    for (const discriminant of parent === null ? discriminantsOfType(type) : (type.full?.discriminants ?? [])) {
      const [one, other] = [left, right].map((record) => discriminantValue(cx, record, discriminant));
      require(compareValues(cx, discriminant.subtype.type, "=", one, other));
    }
    if (parent !== null && !isInterface(null, parent.type)) require(equals(cx, parent.type, left, right));
    const ownLists = parent === null ? lists : lists.slice(componentListsOf(null, parent.type).length);
    for (const list of ownLists) forEachComponent(cx, left, list, () => true, compareComponent);
  });
}

const PREDEFINED = new TypeRoutine("equal", 2, 1, (cx, type, [left, right]) => [
  recordsEqual(cx, type, objectAt(cx, type, left), objectAt(cx, type, right)),
]);

const PRIMITIVE = new TypeRoutine("dispatched_equal", 2, 1, (cx, type, [left, right]) => [
  equals(cx, type, objectAt(cx, type, left), objectAt(cx, type, right)),
]);

/** What a dispatching call of "=" runs. */
export function primitiveEqualityRoutine(): TypeRoutine {
  return PRIMITIVE;
}

/** RM B.3.3(24): predefined equality would have to compare a subcomponent whose discriminants nothing gives. */
function hasOpenUnion(type: Type): boolean {
  return componentSubtypesOf(type).some(
    (subtype) =>
      (fullView(subtype.type).kind === "array" || primitiveEquality(subtype.type) === null) &&
      ((isUncheckedUnion(subtype.type) && constraintOf(subtype) === null) || hasOpenUnion(subtype.type)),
  );
}

/** The predefined "=" of a specific composite type, whatever has overridden it. */
export function predefinedEquals(cx: FunctionContext, type: Type, left: Place, right: Place): Value {
  if (hasOpenUnion(type)) {
    cx.fail("program");
    return cx.b.i32(0);
  }
  if (fullView(type).kind === "array") return arraysEqual(cx, left, right);
  if (isUncheckedUnion(type)) return recordsEqual(cx, type, left, right);
  const [one, other] = [left, right].map((place) => ordinary(cx, viewAs(place, type)));
  if (hasPlainBytes(type.base) && (int32Of(sizeOf(cx, one)) ?? Infinity) <= 4)
    return bytesEqual(cx, one, other, sizeOf(cx, one));
  return PREDEFINED.call(cx, type, [one.address, other.address])[0];
}

/** The primitive "=" of a record type, dispatching if it is class-wide (RM 3.9.2(16)); the predefined of an array. */
export function equals(cx: FunctionContext, type: Type, left: Place, right: Place): Value {
  const { b } = cx;
  if (isClassWide(type)) {
    const sameTags = b.compare("eq", tagOf(cx, left), tagOf(cx, right));
    const dispatch = (): Value[] => [...callForTag(cx, PRIMITIVE, viewAs(left, type), [left.address, right.address])];
    return b.conditional(sameTags, ["i32"], dispatch, () => [b.i32(0)])[0];
  }
  const operation = fullView(type).kind === "array" ? null : primitiveEquality(type);
  if (operation === null) return predefinedEquals(cx, type, left, right);
  if (operation.isAbstract) {
    cx.fail("program");
    return b.i32(0);
  }
  const operandType = operation.profile.parameters[0].subtype.type;
  const operands = [left, right].map((place) => ordinary(cx, changeRepresentation(cx, place, operandType)));
  const result = callSubprogram(cx, operation, operands);
  if (result === null || isPlace(result)) throw new Error('"=" gave no Boolean');
  return result;
}

const ORDERS = { "<": "lt", "<=": "le", ">": "gt", ">=": "ge", "=": "eq", "/=": "ne" } as const;

/** Lexicographic order of one-dimensional discrete arrays (RM 4.5.2(26)). */
export function compareArrays(cx: FunctionContext, operator: RelationalOperator, left: Place, right: Place): Value {
  const { b } = cx;
  const { type } = left.subtype;
  const { component } = arrayViewOf(type);
  const { packedBits, stride } = arrayLayout(type);
  const [leftLength, rightLength] = [left, right].map((place) => lengthOf(cx, boundsOf(place)[0]));
  const isUnsigned = !scalarLayout(component).isSigned && codingOf(component.type) === null;
  if (
    packedBits === null &&
    stride === 1 &&
    isUnsigned &&
    [left, right].every((each) => isWholeBytes(each) && !each.isVolatile)
  ) {
    const [order] = cx.callRuntime("__ada_compare_bytes", [left.address, leftLength, right.address, rightLength]);
    return b.compare(ORDERS[operator], order, 0);
  }
  const done = b.newBlock(["i32"]);
  b.repeat(b.min(leftLength, rightLength), (position) => {
    const [one, other] = [left, right].map((place) => load(cx, elementAt(cx, place, position)));
    b.ifThen(b.compare("ne", one, other), () =>
      b.jump(done, [compareValues(cx, component.type, operator, one, other)]),
    );
  });
  b.continueAt(done, [b.compare(ORDERS[operator], leftLength, rightLength)]);
  return done.parameters[0];
}
