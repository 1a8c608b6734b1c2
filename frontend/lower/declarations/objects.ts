// The elaboration of object declarations and renamings (RM 3.3.1(15), 8.5.1(6)).

import { int32Of } from "../../../ir/index.ts";
import { alignmentOf, hasTag, needsFinalization, objectAlignment, storageSize } from "../../layout/index.ts";
import {
  aspectExpression,
  type Expression,
  hasFlag,
  isDefinite,
  type ObjectEntity,
} from "../../semantics/model/index.ts";
import { staticValue } from "../../semantics/static/index.ts";
import {
  type Allocate,
  type Destination,
  type FunctionContext,
  intoNew,
  intoPlace,
  isByValue,
  type Place,
  placeAt,
  reserve,
  store,
} from "../core/index.ts";
import { declareAccessLevel, withRenamedLevel } from "../expressions/accessibility.ts";
import { lowerInto } from "../expressions/composites.ts";
import { isName, lowerPlace } from "../expressions/names.ts";
import { lowerValue, lowerValueAs } from "../expressions/values.ts";
import {
  finalizeLater,
  initializeByDefault,
  isFinalizable,
  normalizeScalars,
  normalizesScalars,
  prepareCoextensions,
} from "../objects/index.ts";
import { notePunned } from "../punning.ts";
import { checkDefaultInitialized } from "../subprograms/invariants.ts";
import { dismissCallersLater } from "../tasking/index.ts";
import { bindPlace, bindValue, overlayOf, traitsOf } from "./bindings.ts";
import { elaborateSubtype } from "./constraints.ts";
import { isPredefined, symbolName, symbolOptions } from "./linkage.ts";
import { fewestBytes, isLeftAsItIs, staticBinding, storesBounds } from "./static-objects.ts";

export function elaborateObject(cx: FunctionContext, object: ObjectEntity): void {
  const { subtype, initial, renames } = object;
  if (renames !== null) {
    withRenamedLevel(cx, object, renames, () => elaborateObjectRenaming(cx, object, renames));
    return;
  }
  prepareCoextensions(cx, object);
  declareAccessLevel(cx, object);
  if (subtype.spelling === null) cx.cleanups.scoped(() => elaborateSubtype(cx, subtype));
  const address = aspectExpression(object, "address");
  if (address !== null) elaborateOverlay(cx, object, address);
  else if (hasFlag(object, "import")) staticBinding(cx.lowering, object);
  else if (cx.isLibraryLevel && isStaticConstant(object)) return;
  else if (!isByValue(subtype.type)) elaborateComposite(cx, object);
  else if (
    object.isConstant &&
    initial !== null &&
    !object.isAliased &&
    object.aspects.size === 0 &&
    !cx.isLibraryLevel
  ) {
    bindValue(
      cx,
      object,
      cx.cleanups.scoped(() => lowerValueAs(cx, initial, subtype)),
    );
  } else elaborateElementary(cx, object);
}

/** It needs storage only if something asks for its address. */
function isStaticConstant(object: ObjectEntity): boolean {
  if (!object.isConstant || object.aspects.size > 0) return false;
  return staticValue({ kind: "object", span: object.span, subtype: object.subtype, entity: object }) !== null;
}

function elaborateObjectRenaming(cx: FunctionContext, object: ObjectEntity, renamed: Expression): void {
  if (isByValue(object.subtype.type) && !isName(renamed)) bindValue(cx, object, lowerValue(cx, renamed));
  else bindPlace(cx, object, lowerPlace(cx, renamed, null, object.isConstant ? "read" : "write"));
}

function mayBeEmpty(object: ObjectEntity): boolean {
  const { subtype } = object;
  if (storesBounds(object) || hasTag(subtype.type)) return false;
  const size = storageSize(subtype);
  return size === 0 || typeof size !== "number";
}

/** The storage of an object, with the size, alignment and linkage that its declaration asks for. */
function allocatorFor(cx: FunctionContext, object: ObjectEntity): Destination["storage"] {
  const isStatic = cx.isLibraryLevel || hasFlag(object, "export");
  const isOrdinary = object.aspects.size === 0 && !(object.isAliased && mayBeEmpty(object));
  if (isOrdinary && !(isStatic && isDefinite(null, object.subtype))) return "scope";
  const allocate: Allocate = (inner, bytes, natural) => {
    const { b, lowering } = inner;
    const align = Math.max(natural, objectAlignment(object));
    const wanted = b.max(bytes, fewestBytes(object));
    const size = int32Of(wanted);
    if (size === null || inner !== cx) return inner.allocateSecondary(wanted, align);
    if (!isStatic) return inner.allocate(size, align, object.name);
    return b.addressOf(
      lowering.module.addData(symbolName(object), { ...symbolOptions(lowering, object), size, align }),
    );
  };
  return allocate;
}

function isInitialisedStatically(cx: FunctionContext, object: ObjectEntity): boolean {
  if (object.initial === null && normalizesScalars(cx) && !isPredefined(object)) return false;
  return cx.isLibraryLevel && staticBinding(cx.lowering, object) !== null;
}

function elaborateElementary(cx: FunctionContext, object: ObjectEntity): void {
  if (isInitialisedStatically(cx, object)) return;
  const { subtype, initial } = object;
  const storage = allocatorFor(cx, object);
  const bytes = storageSize(subtype) as number;
  const align = alignmentOf(subtype);
  const address =
    typeof storage === "function" ? storage(cx, cx.b.i32(bytes), align) : cx.allocate(bytes, align, object.name);
  const place = placeAt(cx, subtype, address, traitsOf(cx, object));
  bindPlace(cx, object, place);
  if (initial === null) normalizeScalars(cx, place);
  if (initial !== null) cx.cleanups.scoped(() => store(cx, place, lowerValueAs(cx, initial, place)));
  else if (!isLeftAsItIs(object)) initializeInPlace(cx, place);
}

function initializeInPlace(cx: FunctionContext, place: Place): void {
  cx.cleanups.scoped(() => checkDefaultInitialized(cx, initializeByDefault(cx, intoPlace(place))));
}

/** Gives an object its initial value, explicit or default. */
export function initialize(cx: FunctionContext, object: ObjectEntity, destination: Destination): Place {
  if (object.initial !== null) return lowerInto(cx, object.initial, destination);
  if (isLeftAsItIs(object)) return reserve(cx, destination, { ...destination, type: object.subtype.type, size: null });
  const place = initializeByDefault(cx, destination);
  checkDefaultInitialized(cx, place);
  return place;
}

function elaborateComposite(cx: FunctionContext, object: ObjectEntity): void {
  if (isInitialisedStatically(cx, object) || isLocalTable(cx, object)) return;
  const { subtype } = object;
  const destination = intoNew(cx, subtype, {
    storage: allocatorFor(cx, object),
    storesBounds: storesBounds(object),
    isConstant: object.isConstant || !isDefinite(null, subtype),
    name: object.name,
  });
  const built = cx.cleanups.creating(() => initialize(cx, object, destination));
  const { isVolatile, accessBytes, isConstrained } = traitsOf(cx, object);
  const place: Place = {
    ...built,
    subtype,
    isVolatile: built.isVolatile || isVolatile === true,
    accessBytes: built.accessBytes || (accessBytes ?? 0),
    isConstrained: isConstrained ?? null,
  };
  bindPlace(cx, object, place);
  dismissCallersLater(cx, place);
  if (isFinalizable(cx.lowering, subtype.type)) finalizeLater(cx, place);
}

/** A local constant with a static value is read-only data. */
function isLocalTable(cx: FunctionContext, object: ObjectEntity): boolean {
  const { initial, subtype } = object;
  if (!object.isConstant || object.isAliased || initial === null || cx.isLibraryLevel) return false;
  const isLiteral = initial.kind === "string" || initial.kind === "array-aggregate";
  return isLiteral && !needsFinalization(subtype.type) && staticBinding(cx.lowering, object) !== null;
}

function elaborateOverlay(cx: FunctionContext, object: ObjectEntity, address: Expression): void {
  const { subtype, initial } = object;
  const isImported = hasFlag(object, "import");
  if (!isDefinite(null, subtype) && initial !== null) {
    const start = cx.keep(lowerValue(cx, address));
    const destination = intoNew(cx, subtype, { storage: (inner) => inner.recall(start) });
    notePunned(cx.lowering, subtype.type);
    bindPlace(
      cx,
      object,
      cx.cleanups.scoped(() => lowerInto(cx, initial, destination)),
    );
    return;
  }
  const place = cx.cleanups.scoped(() => overlayOf(cx, object, address));
  bindPlace(cx, object, place);
  if (isImported) return;
  if (initial !== null) cx.cleanups.scoped(() => lowerInto(cx, initial, intoPlace(place)));
  else if (!isLeftAsItIs(object)) initializeInPlace(cx, place);
  if (isFinalizable(cx.lowering, subtype.type)) finalizeLater(cx, place);
}
