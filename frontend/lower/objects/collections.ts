// Which collection finalizes an allocated object (RM 7.6.1(11)). System.Collections keeps the lists.

import type { DataSymbol, Value } from "../../../ir/index.ts";
import {
  type Allocator,
  type Call,
  type ComponentEntity,
  type Expression,
  fullView,
  type ObjectEntity,
  parentOf,
  rootOf,
  type Subtype,
  specificOf,
  subexpressionsOf,
  type Type,
} from "../../semantics/model/index.ts";
import type { Span } from "../../source/source-file.ts";
import { sourcesOf } from "../api.ts";
import { designatedOf, type FunctionContext, type Kept, type ProgramContext } from "../core/index.ts";
import { isFinalizable } from "./controlled.ts";
import { discriminantsOfType } from "./discriminants.ts";
import { hasUnit } from "./tables.ts";

/** Those of access types. */
function collections(): Map<Type, Kept> {
  return new Map();
}

/** Those of the allocators and calls that make coextensions, by their spans: a call may be redirected. */
function adopters(): Map<Span, Kept> {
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

/** Whether the allocator makes a coextension of an object whose master is known. */
export function isAdopted(cx: FunctionContext, allocator: Allocator): boolean {
  return cx.state(adopters).has(allocator.span);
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

function addressOf(cx: FunctionContext, collection: Kept | undefined): Value {
  return collection === undefined ? cx.b.addressOf(cx.lowering.state(libraryCollection)) : cx.recall(collection);
}

export function collectionOf(cx: FunctionContext, { span, subtype }: Allocator): Value {
  return addressOf(cx, cx.state(adopters).get(span) ?? cx.lowering.state(collections).get(rootOf(subtype.type)));
}

/** Where a function is to put the coextensions of its result. */
export function collectionForCall(cx: FunctionContext, { span }: Call): Value {
  return hasUnit(cx.lowering, "ada.finalization") ? addressOf(cx, cx.state(adopters).get(span)) : cx.b.i32(0);
}

/** The allocators and calls that may give a new object or its parts coextensions to finalize (RM 3.10.2(14.4)). */
function coextensionsIn(lowering: ProgramContext, expression: Expression): Expression[] {
  const within = (parts: readonly Expression[]): Expression[] =>
    parts.flatMap((part) => coextensionsIn(lowering, part));
  switch (expression.kind) {
    case "allocator": {
      const { subtype, allocated, initial } = expression;
      const view = fullView(subtype.type);
      if (view.kind !== "access" || view.anonymous !== "discriminant") return [];
      return [
        ...(isFinalizable(lowering, allocated.type) ? [expression] : []),
        ...within(sourcesOf(allocated, initial)),
      ];
    }
    case "call":
      return owningDiscriminants(lowering, specificOf(expression.subtype.type)).length > 0 ? [expression] : [];
    case "qualified":
    case "parenthesized":
    case "conversion":
    case "record-aggregate":
      return within(subexpressionsOf(expression));
    case "if":
    case "case":
      return within(subexpressionsOf(expression).slice(1));
    default:
      return [];
  }
}

/** Gives a collection to what makes coextensions in the sources, and returns their spans. */
function adopt(cx: FunctionContext, sources: readonly Expression[], collection: () => Kept, replaces = true): Span[] {
  const known = cx.state(adopters);
  const spans = sources
    .flatMap((source) => coextensionsIn(cx.lowering, source))
    .map(({ span }) => span)
    .filter((span) => replaces || !known.has(span));
  const kept = spans.length === 0 ? null : collection();
  if (kept !== null) for (const span of spans) known.set(span, kept);
  return spans;
}

/** Before an object declaration: its coextensions are finalized just after it (RM 7.6.1(9.1)). */
export function prepareCoextensions(cx: FunctionContext, { subtype, initial }: ObjectEntity): void {
  elaborateAnonymousCollections(cx, [subtype]);
  adopt(cx, sourcesOf(subtype, initial), () => newCollection(cx, true));
}

/** The same for a temporary, unless its value goes on to an object that has taken them over. */
export function withTemporaryCoextensions<T>(cx: FunctionContext, value: Expression, build: () => T): T {
  const spans = adopt(cx, [value], () => newCollection(cx, true), false);
  const result = build();
  for (const span of spans) cx.state(adopters).delete(span);
  return result;
}

/** Before an allocator: the coextensions of its object join the same collection. */
export function shareCollection(cx: FunctionContext, allocator: Allocator): void {
  adopt(cx, sourcesOf(allocator.allocated, allocator.initial), () => cx.keep(collectionOf(cx, allocator)));
}

/** Before a return statement: the coextensions of the result join the collection that the caller has given. */
export function returnCoextensions(cx: FunctionContext, sources: readonly Expression[], collection: Value): void {
  adopt(cx, sources, () => cx.keep(collection));
}
