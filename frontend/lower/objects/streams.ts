// The stream attributes Read, Write, Input and Output (RM 13.13.2).

import type { Value } from "../../../ir/index.ts";
import {
  arrayLayout,
  baseBits,
  enclosingRange,
  hasDefaultDiscriminants,
  hasTag,
  isSignedIn,
  isUncheckedUnion,
  streamSize,
} from "../../layout/index.ts";
import {
  type Callee,
  componentListsOf,
  constraintOf,
  fullView,
  isClassWide,
  isInterface,
  parentOf,
  type Subtype,
  specificOf,
  type Type,
} from "../../semantics/model/index.ts";
import { callSubprogram, convertValue } from "../api.ts";
import {
  arrayViewOf,
  boundsOf,
  type Constraints,
  checkCompatible,
  checkLengths,
  constraintsOf,
  type Destination,
  type FunctionContext,
  intoNew,
  irTypeOf,
  isByValue,
  isPlace,
  load,
  type Place,
  rangeOf,
  store,
  UNCONSTRAINED,
} from "../core/index.ts";
import { assign, copyInto, viewAs } from "./assignment.ts";
import { componentPlace, elementAt, forEachOffset, positionOf } from "./components.ts";
import { finalizeLater, objectAt } from "./controlled.ts";
import { changeRepresentation } from "./conversions.ts";
import {
  checkDiscriminants,
  discriminantsOfType,
  discriminantValue,
  forEachComponent,
  matchesDiscriminants,
  withDiscriminants,
} from "./discriminants.ts";
import { initializeByDefault } from "./initialization.ts";
import { sizeOf } from "./measures.ts";
import { TypeRoutine } from "./routines.ts";
import { tablesOf } from "./tables.ts";
import { callForTag, dispatchRoutine, tagOf, tagOfType } from "./tags.ts";
import { isOrdinary, isWholeBytes, ordinary, transfer } from "./transfers.ts";

type StreamAttribute = "read" | "write" | "input" | "output";

interface Specified {
  readonly callee: Callee;
  /** The type that it was specified for. */
  readonly type: Type;
}

/** An untagged derived type inherits its parent's (RM 13.13.2(8.1, 25)). */
function specified(type: Type, name: StreamAttribute): Specified | null {
  const aspect = type.aspects.get(name) ?? type.specific?.aspects.get(`${name}'class`);
  if (aspect?.kind === "callee") return { callee: aspect.value, type };
  const parent = hasTag(type) ? null : parentOf(type);
  return parent === null ? null : specified(parent.type, name);
}

function transferBytes(
  cx: FunctionContext,
  name: "read" | "write",
  stream: Value,
  address: Value,
  bytes: Value | number,
): void {
  cx.callRuntime(`__ada_stream_${name}`, [stream, address, bytes]);
}

/** A value travels in its Stream_Size, least significant byte first. An enumeration value is its position. */
function elementaryFormat(type: Type) {
  const kind = irTypeOf(type);
  const bits = streamSize(type);
  const isFloat = kind === "f32" || kind === "f64";
  const isSigned = fullView(type).kind !== "enumeration" && isSignedIn(type.first, bits);
  return { kind, bits, isFloat, isSigned, room: Math.max(8, bits / 8) };
}

function writeElementary(cx: FunctionContext, stream: Value, type: Type, value: Value): void {
  const { b } = cx;
  const { kind, bits, isFloat, isSigned, room } = elementaryFormat(type);
  const buffer = cx.allocate(room, 4);
  if (room > 8) b.fill(buffer, 0, room, 4);
  if (!isFloat && bits < baseBits(type)) cx.check("range", b.compare("eq", b.extend(value, bits, isSigned), value));
  if (isFloat || bits <= 32) b.store(kind, buffer, value);
  else b.store("i64", buffer, b.resize(value, "i64", isSigned));
  transferBytes(cx, "write", stream, buffer, bits / 8);
}

function readElementary(cx: FunctionContext, stream: Value, type: Type): Value {
  const { kind, bits, isFloat, isSigned, room } = elementaryFormat(type);
  const buffer = cx.allocate(room, 4);
  transferBytes(cx, "read", stream, buffer, bits / 8);
  const value = cx.b.load(kind, buffer);
  return isFloat ? value : cx.b.extend(value, bits, isSigned);
}

/** Whether the storage is just what the components would transfer, so that one call will do (RM 13.13.2(56)). */
function isByteArray(array: Place, name: "read" | "write"): boolean {
  const { type } = array.subtype;
  const { component } = arrayViewOf(type);
  const { stride, packedBits, isColumnMajor } = arrayLayout(type);
  if (stride !== 1 || packedBits !== null || isColumnMajor || !isWholeBytes(array) || array.isVolatile) return false;
  const range = isByValue(component.type) ? enclosingRange(component) : null;
  return (
    range?.low === 0n &&
    range.high === 255n &&
    streamSize(component.type) === 8 &&
    specified(component.type, name) === null
  );
}

function transferArray(cx: FunctionContext, name: "read" | "write", stream: Value, array: Place): void {
  if (isByteArray(array, name)) {
    const bytes = sizeOf(cx, array);
    cx.b.ifThen(bytes, () => transferBytes(cx, name, stream, array.address, bytes));
    return;
  }
  forEachOffset(cx, boundsOf(array), (offsets) =>
    transferPart(cx, name, stream, elementAt(cx, array, positionOf(cx, array, offsets))),
  );
}

function transferPart(cx: FunctionContext, name: "read" | "write", stream: Value, part: Place): void {
  const { type } = part.subtype;
  if (name === "read") read(cx, stream, type, part);
  else write(cx, stream, type, isByValue(type) ? load(cx, part) : part);
}

/** The components, without the discriminants. An extension starts with its parent's attribute. */
function transferComponents(cx: FunctionContext, name: "read" | "write", stream: Value, record: Place): undefined {
  const { type } = record.subtype;
  const parent = hasTag(type) ? parentOf(type) : null;
  const lists = componentListsOf(null, type).slice(parent === null ? 0 : componentListsOf(null, parent.type).length);
  if (parent !== null && !isInterface(null, parent.type)) transferPart(cx, name, stream, viewAs(record, parent.type));
  for (const list of lists) {
    forEachComponent(
      cx,
      record,
      list,
      () => true,
      (component) => cx.cleanups.scoped(() => transferPart(cx, name, stream, componentPlace(cx, record, component))),
    );
  }
}

const WRITE_COMPONENTS = new TypeRoutine("write_components", 2, 0, (cx, type, [stream, address]) =>
  transferComponents(cx, "write", stream, objectAt(cx, type, address)),
);
const READ_COMPONENTS = new TypeRoutine("read_components", 2, 0, (cx, type, [stream, address]) =>
  transferComponents(cx, "read", stream, objectAt(cx, type, address)),
);
const WRITE = new TypeRoutine("write", 2, 0, (cx, type, [stream, address]) => {
  cx.cleanups.scoped(() => write(cx, stream, type, objectAt(cx, type, address)));
});
const READ = new TypeRoutine("read", 2, 0, (cx, type, [stream, address]) => {
  cx.cleanups.scoped(() => read(cx, stream, type, objectAt(cx, type, address)));
});
const OUTPUT = new TypeRoutine("output", 2, 0, (cx, type, [stream, address]) => {
  cx.cleanups.scoped(() => output(cx, stream, type, objectAt(cx, type, address)));
});
/** Leaves the object on the secondary stack. */
const INPUT = new TypeRoutine("input", 1, 1, (cx, type, [stream]) => {
  const destination = intoNew(cx, type.base, { storage: "secondary" });
  return [cx.cleanups.scoped(() => inputComposite(cx, stream, type.first, destination), true).address];
});

function callSpecified(cx: FunctionContext, { callee, type }: Specified, stream: Value, item: Place | Value): void {
  callSubprogram(cx, callee, [stream, isPlace(item) ? changeRepresentation(cx, item, type) : item]);
}

function writeDiscriminants(cx: FunctionContext, stream: Value, record: Place): void {
  for (const discriminant of discriminantsOfType(record.subtype.type)) {
    write(cx, stream, discriminant.subtype.type, discriminantValue(cx, record, discriminant));
  }
}

export function write(cx: FunctionContext, stream: Value, type: Type, item: Place | Value): void {
  const own = specified(type, "write");
  if (own !== null) callSpecified(cx, own, stream, item);
  else if (!isPlace(item)) writeElementary(cx, stream, type, item);
  else if (isClassWide(type)) callForTag(cx, WRITE, viewAs(item, type), [stream, item.address]);
  else if (item.bounds !== null) transferArray(cx, "write", stream, item);
  else if (isUncheckedUnion(type)) cx.fail("program");
  else {
    const record = ordinary(cx, viewAs(item, type));
    if (hasDefaultDiscriminants(type)) writeDiscriminants(cx, stream, record);
    WRITE_COMPONENTS.call(cx, type, [stream, record.address]);
  }
}

/** Reads a value of an elementary subtype with the type's Read, and checks it. */
function readValue(cx: FunctionContext, stream: Value, subtype: Subtype): Value {
  const { type } = subtype;
  if (specified(type, "read") === null) return convertRead(cx, readElementary(cx, stream, type), subtype);
  const item = initializeByDefault(cx, intoNew(cx, type.base, { isConstant: false }));
  read(cx, stream, type, item);
  return convertRead(cx, load(cx, item), subtype);
}

/** What comes from a stream may lie outside even the base range (RM 13.13.2(35)). */
function convertRead(cx: FunctionContext, value: Value, target: Subtype | Place): Value {
  const { type } = "address" in target ? target.subtype : target;
  const view = fullView(type);
  if (view.kind === "enumeration") cx.check("range", cx.b.compare("ule", value, view.count - 1));
  if (view.kind === "modular") cx.check("range", cx.b.compare("ule", value, view.modulus - 1n));
  return convertValue(cx, value, type.base, target);
}

function readDiscriminants(cx: FunctionContext, stream: Value, type: Type): Constraints {
  const values = discriminantsOfType(type).map((discriminant) => readValue(cx, stream, discriminant.subtype));
  return withDiscriminants(type, values);
}

function readRecord(cx: FunctionContext, stream: Value, type: Type, item: Place): void {
  if (!hasDefaultDiscriminants(type)) {
    const record = ordinary(cx, item);
    READ_COMPONENTS.call(cx, type, [stream, record.address]);
    if (!isOrdinary(item)) transfer(cx, item, record);
    return;
  }
  // Other discriminants make it another object, with defaults of its own (RM 13.13.2(9.1)).
  const known = readDiscriminants(cx, stream, type);
  const fill = (record: Place): void => void READ_COMPONENTS.call(cx, type, [stream, record.address]);
  const replace = (): void =>
    cx.cleanups.scoped(() => {
      const record = initializeByDefault(cx, intoNew(cx, type.base, known));
      finalizeLater(cx, record);
      fill(record);
      assign(cx, item, record);
    });
  cx.b.ifThen(isOrdinary(item) ? matchesDiscriminants(cx, item, known) : cx.b.i32(0), () => fill(item), replace);
}

export function read(cx: FunctionContext, stream: Value, type: Type, item: Place): void {
  const own = specified(type, "read");
  if (own !== null && isByValue(type)) {
    const copy = initializeByDefault(cx, intoNew(cx, own.type.base, { isConstant: false }));
    callSubprogram(cx, own.callee, [stream, copy]);
    store(cx, item, convertValue(cx, load(cx, copy), type.base, item));
  } else if (own !== null) {
    const isConstrained =
      item.discriminants !== null || constraintOf(item.subtype) !== null ? cx.b.i32(1) : item.isConstrained;
    const view = changeRepresentation(cx, { ...item, isConstrained }, own.type);
    callSubprogram(cx, own.callee, [stream, view]);
    if (view.address !== item.address) assign(cx, item, changeRepresentation(cx, view, type));
  } else if (isByValue(type)) store(cx, item, convertRead(cx, readElementary(cx, stream, type), item));
  else if (isClassWide(type)) callForTag(cx, READ, viewAs(item, type), [stream, item.address]);
  else if (item.bounds !== null) transferArray(cx, "read", stream, item);
  else if (isUncheckedUnion(type)) cx.fail("program");
  else readRecord(cx, stream, type, viewAs(item, type));
}

/** Whether Output writes bounds or discriminants before the value. A constrained array type has none to write. */
function hasHeading(type: Type): boolean {
  if (fullView(type).kind === "array") return constraintOf(type.first) === null;
  return discriminantsOfType(type).length > 0 && !hasDefaultDiscriminants(type);
}

export function output(cx: FunctionContext, stream: Value, type: Type, item: Place | Value): void {
  const own = specified(type, "output");
  if (own !== null) callSpecified(cx, own, stream, item);
  else if (isPlace(item) && isClassWide(type)) {
    tablesOf(cx.lowering).needsNames = true;
    cx.callRuntime("__ada_stream_write_tag", [stream, tagOf(cx, item), tagOfType(cx, type)]);
    callForTag(cx, OUTPUT, viewAs(item, type), [stream, item.address]);
  } else {
    if (isPlace(item) && hasHeading(type)) {
      if (item.bounds === null) writeDiscriminants(cx, stream, viewAs(item, type));
      for (const range of item.bounds ?? [])
        for (const bound of [range.low, range.high]) write(cx, stream, range.type, bound);
    }
    write(cx, stream, type, item);
  }
}

function readHeading(cx: FunctionContext, stream: Value, subtype: Subtype): Constraints {
  const { type } = subtype;
  if (!hasHeading(type)) return constraintsOf(cx, type.first);
  if (fullView(type).kind !== "array") return readDiscriminants(cx, stream, type);
  const bounds = arrayViewOf(type).indices.map((index) => {
    const [low, high] = [readValue(cx, stream, index.type.base), readValue(cx, stream, index.type.base)];
    const range = { type: index.type, low, high };
    checkCompatible(cx, "range", range, rangeOf(cx, index));
    return range;
  });
  return { ...UNCONSTRAINED, bounds };
}

export function inputComposite(cx: FunctionContext, stream: Value, subtype: Subtype, destination: Destination): Place {
  const { type } = subtype;
  const own = specified(type, "input");
  if (own !== null) {
    const result = callSubprogram(
      cx,
      own.callee,
      [stream],
      own.type === type ? destination : intoNew(cx, own.type.base),
    );
    if (result === null || !isPlace(result)) throw new Error("Input gave no object");
    return own.type === type ? result : copyInto(cx, changeRepresentation(cx, result, type), destination, false);
  }
  if (isClassWide(type)) {
    tablesOf(cx.lowering).needsNames = true;
    const [tag] = cx.callRuntime("__ada_stream_read_tag", [stream, tagOfType(cx, type)]);
    cx.cleanups.useSecondaryStack();
    const [address] = dispatchRoutine(cx, INPUT, specificOf(type), tag, [stream]);
    return copyInto(cx, objectAt(cx, type, address), destination, false);
  }
  const known = readHeading(cx, stream, subtype);
  const isFree = hasDefaultDiscriminants(type) && known.discriminants === null;
  const isInPlace = !isFree && !isClassWide(destination.subtype.type);
  if (isInPlace && known.bounds !== null && destination.bounds !== null)
    checkLengths(cx, destination.bounds, known.bounds);
  if (isInPlace && known.discriminants !== null && destination.discriminants !== null) {
    checkDiscriminants(cx, destination, { ...known, type, size: null });
  }
  const where = isInPlace
    ? { ...destination, ...known, bounds: destination.bounds ?? known.bounds }
    : intoNew(cx, type.base, { ...known, isConstant: false });
  const item = initializeByDefault(cx, where);
  cx.cleanups.scoped(() => {
    finalizeLater(cx, item, "exception");
    read(cx, stream, type, item);
  });
  return isInPlace ? item : copyInto(cx, item, destination, false);
}

export function inputElementary(cx: FunctionContext, stream: Value, { type }: Subtype): Value {
  const own = specified(type, "input");
  const result = own === null ? readValue(cx, stream, type.base) : callSubprogram(cx, own.callee, [stream]);
  if (result === null || isPlace(result)) throw new Error("Input gave no value");
  return result;
}
