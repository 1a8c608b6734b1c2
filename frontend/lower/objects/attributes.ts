// The attributes that concern streams, external tags and storage pools.

import type { Value } from "../../../ir/index.ts";
import { hasTag, isControlled } from "../../layout/index.ts";
import {
  type Attribute,
  type Expression,
  fullView,
  isClassWide,
  ownComponentSubtypesOf,
  type Subtype,
  standard,
  type Type,
} from "../../semantics/model/index.ts";
import { checkInvariants, convertValue, lowerPlace, lowerValue } from "../api.ts";
import {
  type Destination,
  type FunctionContext,
  intoNew,
  irTypeOf,
  isByValue,
  load,
  type Place,
  type ProgramContext,
  placeAt,
  store,
} from "../core/index.ts";
import { buildAggregate } from "./aggregates.ts";
import { blockLayoutOf } from "./allocators.ts";
import { elaborateAnonymousCollections, elaborateCollection, libraryCollection } from "./collections.ts";
import { sizeOfSubtype } from "./measures.ts";
import { elaboratePool, specifiedStorageSize, userPoolOf } from "./pools.ts";
import { inputComposite, inputElementary, output, read, write } from "./streams.ts";
import { tablesOf } from "./tables.ts";
import { elaborateTag, staticTagOf } from "./tags.ts";

const LARGEST_COUNT = 2 ** 31 - 1;

/** What a full type declaration creates: a tag, or a collection. */
export function elaborateType(cx: FunctionContext, type: Type): void {
  if (isControlled(type)) cx.lowering.state(libraryCollection);
  if (hasTag(type)) elaborateTag(cx, type);
  elaborateAnonymousCollections(cx, ownComponentSubtypesOf(type));
  if (fullView(type).kind !== "access") return;
  elaboratePool(cx, type);
  elaborateCollection(cx, type);
}

function standardPool(lowering: ProgramContext) {
  const entity = lowering.program.predefined("System.Pool_Calls", "standard_pool");
  const target = entity.kind === "subtype" ? staticTagOf(lowering, entity.subtype.type) : null;
  if (target === null) throw new Error("the run-time has no standard pool");
  const relocations = [{ offset: 0, target, addend: 0 }];
  return lowering.module.addData("standard_pool", { bytes: new Uint8Array(4), readOnly: true, relocations });
}

function storagePool(cx: FunctionContext, accessType: Type): Value {
  return userPoolOf(cx, accessType) ?? cx.b.addressOf(cx.lowering.state(standardPool));
}

function storageSize(cx: FunctionContext, accessType: Type): Value {
  return specifiedStorageSize(cx, accessType) ?? cx.callRuntime("__ada_pool_size", [storagePool(cx, accessType)])[0];
}

function maximumSize(cx: FunctionContext, subtype: Subtype): Value {
  const { b } = cx;
  if (isClassWide(subtype.type)) return b.i32(LARGEST_COUNT);
  const { nodeRoom, boundsRoom } = blockLayoutOf(cx.lowering, subtype.type.base);
  const size = sizeOfSubtype(cx, subtype);
  return b.select(b.compare("lt", size, 2 ** 30), b.add(size, nodeRoom + boundsRoom), LARGEST_COUNT);
}

function externalTag(cx: FunctionContext, { span }: Attribute, type: Type, destination: Destination): Place {
  const positions = [...Buffer.from(tablesOf(cx.lowering).externalTagOf(type), "latin1")];
  return buildAggregate(cx, { kind: "string", span, subtype: standard.string.base, positions }, destination);
}

/** The item may be a view conversion, whose operand gets the value back (RM 6.4.1(17)). */
function readInto(cx: FunctionContext, stream: Value, type: Type, item: Expression): void {
  let variable = item;
  while (variable.kind === "conversion" && isByValue(type)) variable = variable.operand;
  const place = lowerPlace(cx, variable, null, "write");
  const view = variable === item ? place : placeAt(cx, type.base, cx.allocate(8, 8));
  read(cx, stream, type, view);
  checkInvariants(cx, view, type);
  if (view !== place) store(cx, place, convertValue(cx, load(cx, view), type.base, place));
}

function streamAttribute(cx: FunctionContext, attribute: Attribute, subtype: Subtype, destination: Destination | null) {
  const { type } = subtype;
  const [streamArgument, item] = attribute.arguments;
  const stream = lowerValue(cx, streamArgument);
  cx.check("access", stream);
  if (attribute.name === "input") {
    const result = isByValue(type)
      ? inputElementary(cx, stream, subtype)
      : inputComposite(cx, stream, subtype, destination ?? intoNew(cx, type.base));
    checkInvariants(cx, result, type);
    return result;
  }
  if (attribute.name === "read") readInto(cx, stream, type, item);
  else {
    const value = isByValue(type) ? lowerValue(cx, item) : lowerPlace(cx, item);
    (attribute.name === "write" ? write : output)(cx, stream, type, value);
  }
  return null;
}

/** The value of one of these attributes; null for a procedure. */
export function objectAttribute(
  cx: FunctionContext,
  attribute: Attribute,
  destination: Destination | null,
): Place | Value | null {
  const { name, prefix } = attribute;
  if (prefix.kind !== "subtype" && prefix.kind !== "value") return cx.unsupported(`this prefix of '${name}`);
  const subtype = prefix.kind === "subtype" ? prefix.subtype : prefix.value.subtype;
  const asResult = (count: Value): Value => cx.b.resize(count, irTypeOf(attribute.subtype.type), true);
  switch (name) {
    case "external_tag":
      return externalTag(cx, attribute, subtype.type, destination ?? intoNew(cx, standard.string.base));
    case "storage_pool":
      return placeAt(cx, attribute.subtype, storagePool(cx, subtype.type));
    case "storage_size":
      return asResult(storageSize(cx, subtype.type));
    case "max_size_in_storage_elements":
      return asResult(maximumSize(cx, subtype));
    case "max_alignment_for_allocation":
      return asResult(cx.b.i32(blockLayoutOf(cx.lowering, subtype.type.base).align));
    default:
      return streamAttribute(cx, attribute, subtype, destination);
  }
}
