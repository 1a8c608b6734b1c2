// Allocators and deallocation (RM 4.8, 13.11).
//
// An allocated block is: a node of the access type's collection, if the object may need finalization; the bounds, if
// the designated subtype is an unconstrained array; the object. Deallocation works all three out from the types.

import { type IrFunction, makeSignature, type Value } from "../../../ir/index.ts";
import {
  alignmentOf,
  hasDefaultDiscriminants,
  hasTag,
  hasTaskPart,
  MAXIMUM_ALIGNMENT,
  roundUp,
} from "../../layout/index.ts";
import {
  type Allocator,
  constraintOf,
  excludesNull,
  fullView,
  isAnonymousAccess,
  isClassWide,
  isScalar,
  parentOf,
  type Subtype,
  type Type,
} from "../../semantics/model/index.ts";
import {
  checkDefaultInitialized,
  checkDefaultInvariants,
  convertValue,
  designatedPlace,
  elaborateSubtype,
  lowerInto,
} from "../api.ts";
import {
  type Allocate,
  constraintsOf,
  type Destination,
  designatedOf,
  type FunctionContext,
  headerSize,
  intoNew,
  isByValue,
  load,
  type Place,
  type ProgramContext,
  UNCONSTRAINED,
} from "../core/index.ts";
import { activateAllocated, dismissCallers } from "../tasking/index.ts";
import { collectionOf, isAdopted, isCollected, owningDiscriminants, shareCollection } from "./collections.ts";
import { finalize, finalizeLater } from "./controlled.ts";
import { checkDiscriminants, currentDiscriminants, discriminantValue } from "./discriminants.ts";
import { initializeByDefault, needsInitialization } from "./initialization.ts";
import { mayBeKept } from "./kept-parameters.ts";
import { sizeOf, sizeOfNew } from "./measures.ts";
import { prepareRelease, storageSourceOf } from "./pools.ts";
import { TypeRoutine } from "./routines.ts";
import { hasUnit } from "./tables.ts";

const NODE_BYTES = 16;

/** RM 4.8(6): an allocated object keeps its discriminants, unless an ancestor has a constrained partial view. */
export function isConstrainedOnHeap(type: Type): boolean {
  if (!hasDefaultDiscriminants(type)) return true;
  for (let at: Type | null = type; at !== null; at = parentOf(at)?.type ?? null) {
    if (at.partial !== null && at.partial.discriminants === null && !at.partial.hasUnknownDiscriminants) return false;
  }
  return true;
}

/** What lies before an allocated object. */
export interface BlockLayout {
  readonly align: number;
  /** Any tagged object may be freed through a class-wide access value, so all have a node if one may need it. */
  readonly nodeRoom: number;
  readonly boundsRoom: number;
}

export function blockLayoutOf(lowering: ProgramContext, designated: Subtype): BlockLayout {
  const { type } = designated;
  const hasBounds = fullView(type).kind === "array" && constraintOf(designated) === null;
  const hasNode = isCollected(lowering, type) || (hasTag(type) && hasUnit(lowering, "ada.finalization"));
  const natural = alignmentOf(designated);
  const align = Math.max(natural, hasTag(type) ? MAXIMUM_ALIGNMENT : hasBounds || hasNode ? 4 : 1);
  return {
    align,
    nodeRoom: hasNode ? roundUp(NODE_BYTES, align) : 0,
    boundsRoom: hasBounds ? headerSize(type, natural) : 0,
  };
}

function finalizers(): Map<Type, IrFunction> {
  return new Map();
}

/** The code and the context with which a collection finalizes an object, given the address after its node. */
function finalizerOf(cx: FunctionContext, accessType: Type): [Value, Value] {
  const { lowering, b } = cx;
  const designated = designatedOf(accessType);
  const isAnonymous = isAnonymousAccess(accessType);
  const parent = lowering.frameOf(isAnonymous ? designated.type.region : accessType.region);
  const made = lowering.state(finalizers);
  let fn = made.get(accessType);
  if (fn === undefined) {
    const signature = makeSignature(["i32", "i32"], [], { convention: "aapcs" });
    fn = lowering.define("finalize_allocated", signature, { parent, span: accessType.span }, (inner) => {
      const address = inner.b.add(inner.b.parameters[0], blockLayoutOf(lowering, designated).boundsRoom);
      finalize(inner, designatedPlace(inner, accessType, address));
      inner.b.return();
    });
    made.set(accessType, fn);
  }
  return [b.addressOf(fn), cx.contextFor(parent)[0] ?? b.i32(0)];
}

/** An object that has no initial value must already satisfy the designated subtype (RM 4.8(10)). */
function allocateByDefault(cx: FunctionContext, allocated: Subtype, destination: Destination): Place {
  const { b } = cx;
  elaborateSubtype(cx, allocated);
  const { type } = allocated;
  if (isByValue(type)) {
    const place = initializeByDefault(cx, destination);
    if (needsInitialization(allocated))
      convertValue(
        cx,
        load(cx, place),
        type.base,
        excludesNull(allocated) || isScalar(fullView(type)) ? allocated : type.base,
      );
    checkDefaultInvariants(cx, place);
    return place;
  }
  const own = constraintsOf(cx, allocated);
  own.bounds?.forEach((range, at) => {
    const required = destination.bounds?.[at] ?? range;
    for (const end of ["low", "high"] as const) {
      if (range[end] !== required[end]) cx.check("index", b.compare("eq", range[end], required[end]));
    }
  });
  const place = initializeByDefault(cx, {
    ...destination,
    ...own,
    subtype: isClassWide(destination.subtype.type) || own === UNCONSTRAINED ? allocated : destination.subtype,
  });
  if (destination.discriminants !== null) {
    checkDiscriminants(cx, destination, { ...currentDiscriminants(cx, place), type, size: null });
  }
  checkDefaultInitialized(cx, place, allocated);
  return place;
}

function createObject(cx: FunctionContext, allocator: Allocator, storage: Destination["storage"]): Place {
  const designated = designatedOf(allocator.subtype.type);
  const storesBounds = blockLayoutOf(cx.lowering, designated).boundsRoom > 0;
  const destination = intoNew(cx, designated, {
    storage,
    storesBounds,
    isConstant: isConstrainedOnHeap(designated.type),
  });
  const { initial, allocated } = allocator;
  return initial === null ? allocateByDefault(cx, allocated, destination) : lowerInto(cx, initial, destination);
}

/** The object that an access parameter designates lasts only as long as the call (RM 3.10.2(14.2)). */
function isTemporary(accessType: Type): boolean {
  const view = fullView(accessType);
  return view.kind === "access" && view.anonymous === "parameter" && !hasTaskPart(view.designated.type);
}

export function lowerAllocator(cx: FunctionContext, allocator: Allocator): Value {
  const { b, lowering } = cx;
  const accessType = allocator.subtype.type;
  const designated = designatedOf(accessType);
  const endsWithCall = isTemporary(accessType);
  if (endsWithCall && !mayBeKept(lowering, designated.type)) {
    const temporary = createObject(cx, allocator, "scope");
    finalizeLater(cx, temporary);
    return temporary.address;
  }
  if (!endsWithCall) shareCollection(cx, allocator);
  const { align: leastAlign, nodeRoom, boundsRoom } = blockLayoutOf(lowering, designated);
  const { routine, leading, subpool } = storageSourceOf(cx, accessType, allocator.subpool);

  const collection =
    endsWithCall || !isCollected(lowering, allocator.allocated.type)
      ? null
      : subpool === null
        ? collectionOf(cx, allocator)
        : cx.callRuntime("__ada_subpool_collection", [subpool])[0];
  if (collection !== null) cx.callRuntime("__ada_collection_check", [collection]);

  const kept = leading.map((value) => cx.keep(value));
  const storage: Allocate = (inner, bytes, align) => {
    const request = [inner.b.add(bytes, nodeRoom), Math.max(align, leastAlign)];
    const [block] = inner.callRuntime(routine, [...kept.map((value) => inner.recall(value)), ...request]);
    const address = inner.b.add(block, nodeRoom);
    if (nodeRoom > 0) inner.b.fill(inner.b.sub(address, NODE_BYTES), 0, 8, 4);
    return address;
  };
  const object = createObject(cx, allocator, storage);
  const { address } = object;
  if (endsWithCall) finalizeLater(cx, object);
  if (collection !== null) {
    const node = b.sub(address, boundsRoom + NODE_BYTES);
    cx.callRuntime("__ada_collection_attach", [
      collection,
      node,
      ...finalizerOf(cx, accessType),
      Number(isAdopted(cx, allocator)),
    ]);
  }
  activateAllocated(cx, accessType, allocator.allocated.type, object);
  return address;
}

/** The bytes that the object's allocator asked for, without what lies before it. */
function allocatedSize(cx: FunctionContext, object: Place): Value {
  const { subtype, bounds } = object;
  const { type } = subtype;
  const isRecord = !isByValue(type) && bounds === null;
  const destination = intoNew(cx, subtype, { isConstant: isConstrainedOnHeap(type) });
  return sizeOfNew(cx, destination, { ...UNCONSTRAINED, type, bounds, size: isRecord ? sizeOf(cx, object) : null });
}

const FREE_COEXTENSION = new TypeRoutine("free", 1, 0, (cx, type, [pointer]) => void deallocate(cx, type, pointer));

/** Finalizes and frees what an access value designates, if anything (RM 13.11.2). */
export function deallocate(cx: FunctionContext, accessType: Type, pointer: Value): void {
  const { b, lowering } = cx;
  const designated = designatedOf(accessType);
  const { align, nodeRoom, boundsRoom } = blockLayoutOf(lowering, designated);
  if (hasTaskPart(designated.type)) cx.unsupported("deallocating a task");
  const release = (): void => {
    const object = designatedPlace(cx, accessType, pointer);
    const free = prepareRelease(cx, accessType, () => b.add(allocatedSize(cx, object), nodeRoom + boundsRoom), align);
    if (nodeRoom > 0) {
      const node = b.sub(pointer, boundsRoom + NODE_BYTES);
      const parts = owningDiscriminants(lowering, designated.type).map((discriminant) => {
        const { type } = discriminant.subtype;
        const part = discriminantValue(cx, object, discriminant);
        const partNode = b.sub(part, blockLayoutOf(lowering, designatedOf(type)).boundsRoom + NODE_BYTES);
        return { type, part, isOwned: cx.callRuntime("__ada_collection_owns", [node, partNode])[0] };
      });
      b.ifThen(cx.callRuntime("__ada_collection_detach", [node])[0], () => finalize(cx, object));
      for (const { type, part, isOwned } of parts) b.ifThen(isOwned, () => FREE_COEXTENSION.call(cx, type, [part]));
    }
    dismissCallers(cx, object);
    free(b.sub(pointer, nodeRoom + boundsRoom));
  };
  b.ifThen(pointer, () => cx.cleanups.scoped(release));
}
