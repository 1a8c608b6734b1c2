// Which collection finalizes an allocated object (RM 7.6.1(11)). System.Collections keeps the lists.

import type { DataSymbol, Value } from "../../../ir/index.ts";
import {
  type Allocator,
  type ComponentEntity,
  type Expression,
  fullView,
  type ObjectEntity,
  parentOf,
  rootOf,
  type Subtype,
  type Type,
} from "../../semantics/model/index.ts";
import { designatedOf, type FunctionContext, type Kept, type ProgramContext } from "../core/index.ts";
import { isFinalizable } from "./controlled.ts";
import { discriminantsOfType } from "./discriminants.ts";

/** Those of access types, and of the allocators that make coextensions. */
function collections(): Map<Type | Allocator, Kept> {
  return new Map();
}

/** That of an anonymous type seldom has objects, and then leaves no code. */
function newCollection(cx: FunctionContext, isAnonymous = false): Kept {
  const collection = cx.keep(cx.allocate(4, 4, "collection"));
  cx.b.store("i32", cx.recall(collection), 0);
  const emit = (inner: FunctionContext): void => {
    const { b } = inner;
    const address = inner.recall(collection);
    b.ifThen(isAnonymous ? b.load("i32", address) : b.i32(1), () =>
      inner.callRuntime("__ada_collection_finalize", [address]),
    );
  };
  cx.cleanups.push({ emit });
  return collection;
}

/** For library-level anonymous access types, and types that nothing elaborates. It is finalized last. */
export function libraryCollection(lowering: ProgramContext): DataSymbol {
  const data = lowering.module.addData("collection", { size: 4 });
  lowering.libraryCleanups.unshift({
    emit: (cx) => cx.callRuntime("__ada_collection_finalize", [cx.b.addressOf(data)]),
  });
  return data;
}

/** The access discriminants that may designate a coextension that needs finalization. */
export function owningDiscriminants(lowering: ProgramContext, type: Type): ComponentEntity[] {
  return discriminantsOfType(type).filter(({ subtype }) => {
    const view = fullView(subtype.type);
    return view.kind === "access" && view.anonymous !== null && isFinalizable(lowering, view.designated.type);
  });
}

/** Whether an allocated object of the type joins a collection. */
export function isCollected(lowering: ProgramContext, type: Type): boolean {
  return isFinalizable(lowering, type) || owningDiscriminants(lowering, type).length > 0;
}

/** Whether the allocator makes a coextension of a declared or allocated object. */
export function isAdopted(lowering: ProgramContext, allocator: Allocator): boolean {
  return lowering.state(collections).has(allocator);
}

/** RM 7.6.1(11.1): the objects of an access type are finalized when its master is left. */
export function elaborateCollection(cx: FunctionContext, accessType: Type): void {
  const { lowering } = cx;
  if (parentOf(accessType) !== null || !isCollected(lowering, designatedOf(accessType).type)) return;
  lowering.state(collections).set(accessType, newCollection(cx));
}

/** An anonymous access type gets its collection from the innermost declaration around it (RM 7.6.1(11.1)). */
export function elaborateAnonymousCollections(cx: FunctionContext, subtypes: readonly (Subtype | null)[]): void {
  const known = cx.lowering.state(collections);
  if (cx.isLibraryLevel) return;
  let shared: Kept | null = null;
  for (const subtype of subtypes) {
    const view = subtype === null ? null : fullView(subtype.type);
    if (subtype === null || view?.kind !== "access" || view.anonymous === null) continue;
    if (!isCollected(cx.lowering, view.designated.type)) continue;
    shared ??= newCollection(cx, true);
    known.set(subtype.type, shared);
  }
}

export function collectionOf(cx: FunctionContext, allocator: Allocator): Value {
  const { lowering } = cx;
  const known = lowering.state(collections);
  const kept = known.get(allocator) ?? known.get(rootOf(allocator.subtype.type));
  return kept === undefined ? cx.b.addressOf(lowering.state(libraryCollection)) : cx.recall(kept);
}

/** The allocators that give access discriminants to a new object or to its parts (RM 3.10.2(14.4)). */
function coextensionsIn(expression: Expression | null): Allocator[] {
  switch (expression?.kind) {
    case "allocator": {
      const view = fullView(expression.subtype.type);
      const isCoextension = view.kind === "access" && view.anonymous === "discriminant";
      return isCoextension ? [expression, ...coextensionsOf(expression.allocated, expression.initial)] : [];
    }
    case "qualified":
    case "parenthesized":
    case "conversion":
      return coextensionsIn(expression.operand);
    case "record-aggregate":
      return [expression.ancestor, ...expression.associations.map(({ value }) => value)].flatMap(coextensionsIn);
    default:
      return [];
  }
}

function coextensionsOf({ constraint }: Subtype, initial: Expression | null): Allocator[] {
  return [...(constraint?.kind === "discriminant" ? constraint.values : []), initial].flatMap(coextensionsIn);
}

function adopt(cx: FunctionContext, allocators: readonly Allocator[], collection: () => Kept): void {
  const { lowering } = cx;
  const finalizable = allocators.filter(({ allocated }) => isFinalizable(lowering, allocated.type));
  const kept = finalizable.length === 0 ? null : collection();
  if (kept !== null) for (const allocator of finalizable) lowering.state(collections).set(allocator, kept);
}

/** Before an object declaration: its coextensions are finalized just after it (RM 7.6.1(9.1)). */
export function prepareCoextensions(cx: FunctionContext, { subtype, initial }: ObjectEntity): void {
  elaborateAnonymousCollections(cx, [subtype]);
  adopt(cx, coextensionsOf(subtype, initial), () => newCollection(cx));
}

/** Before an allocator: the coextensions of its object join the same collection. */
export function shareCollection(cx: FunctionContext, allocator: Allocator): void {
  adopt(cx, coextensionsOf(allocator.allocated, allocator.initial), () => cx.keep(collectionOf(cx, allocator)));
}
