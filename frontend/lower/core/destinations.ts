// Destinations: where a new composite value is to be built. They are passed down to whatever produces the value.

import type { Value } from "../../../ir/index.ts";
import { alignmentOf } from "../../layout/index.ts";
import { constraintOf, type Subtype, type Type } from "../../semantics/model/index.ts";
import { checkDiscriminants, sizeOfNew } from "../objects/index.ts";
import type { FunctionContext } from "./context.ts";
import { boundsSize, storeBounds } from "./memory.ts";
import { type Place, placeAt } from "./places.ts";
import { type Constraints, constraintsOf, lengthOf, type Range, UNCONSTRAINED } from "./subtypes.ts";

/** Gives storage. It may be asked in several branches, and from a nested function, so it must recall what it uses. */
export type Allocate = (cx: FunctionContext, bytes: Value, align: number) => Value;

/** Its constraints are those that the value must meet; `bounds` is the applicable index constraint. */
export interface Destination extends Constraints {
  readonly subtype: Subtype;
  /** "scope" is `cx.allocate`. With "secondary" it has to be the secondary stack, as for a function's result. */
  readonly storage: Place | "scope" | "secondary" | Allocate;
  /** An array is preceded by its bounds, so that an access-to-unconstrained value can designate it. */
  readonly storesBounds: boolean;
  /** The object cannot change its discriminants, so it needs no more room than its first value. */
  readonly isConstant: boolean;
  /** Names the slot or data. */
  readonly name: string;
}

/** Initialises a place that exists, such as a component. */
export function intoPlace(place: Place): Destination {
  const { subtype, bounds, discriminants, constrainedBy } = place;
  return {
    subtype,
    bounds,
    discriminants,
    constrainedBy,
    storage: place,
    storesBounds: false,
    isConstant: false,
    name: "",
  };
}

/** Creates an object of an elaborated subtype. By default it is a constant temporary. */
export function intoNew(cx: FunctionContext, subtype: Subtype, options: Partial<Destination> = {}): Destination {
  const constraints = constraintOf(subtype) === null ? UNCONSTRAINED : constraintsOf(cx, subtype);
  return { subtype, ...constraints, storage: "scope", storesBounds: false, isConstant: true, name: "", ...options };
}

/** What the producer of a value knows of it, before it writes any of it. */
export interface Shape extends Constraints {
  /** A specific type, unless the value is a copy of a class-wide one. */
  readonly type: Type;
  /** The value's bytes, if the type and the constraints do not tell. */
  readonly size: Value | null;
}

/** RM 4.6(37). */
export function checkLengths(cx: FunctionContext, left: readonly Range[], right: readonly Range[]): void {
  if (!cx.isChecking("length")) return;
  left.forEach((range, at) => {
    if (range.low === right[at].low && range.high === right[at].high) return;
    cx.check("length", cx.b.compare("eq", lengthOf(cx, range), lengthOf(cx, right[at])));
  });
}

/**
 * Checks a value's lengths or discriminants against its destination, and gives the place to write it in. That has the
 * destination's bounds if there are any (the value slides), and the destination's subtype.
 */
export function reserve(cx: FunctionContext, destination: Destination, shape: Shape): Place {
  const { subtype, storage } = destination;
  if (destination.bounds !== null && shape.bounds !== null) checkLengths(cx, destination.bounds, shape.bounds);
  if (destination.discriminants !== null && shape.discriminants !== null) checkDiscriminants(cx, destination, shape);
  if (typeof storage === "object") return storage;
  const bounds = destination.bounds ?? shape.bounds;
  const size = sizeOfNew(cx, destination, { ...shape, bounds });
  const align = Math.max(alignmentOf(subtype), alignmentOf(shape.type.base));
  const address = allocateFor(cx, destination, size, align);
  if (destination.storesBounds && bounds !== null) storeBounds(cx, subtype.type, address, bounds);
  const { discriminants, constrainedBy } = destination;
  return placeAt(cx, subtype, address, { bounds, discriminants, constrainedBy, align });
}

/** The bytes before the data of an array that has its bounds with it. */
export function headerSize(type: Type, align: number): number {
  return Math.ceil(boundsSize(type) / align) * align;
}

/** The address for a value of that many bytes, after room for its bounds if they are stored. */
export function allocateFor(cx: FunctionContext, destination: Destination, bytes: Value, align: number): Value {
  const { storage, storesBounds, subtype } = destination;
  if (typeof storage === "object") return storage.address;
  const header = storesBounds ? headerSize(subtype.type, align) : 0;
  const size = cx.b.add(bytes, header);
  const aligned = storesBounds ? Math.max(align, 4) : align;
  if (storage === "scope") return cx.b.add(cx.allocate(size, aligned, destination.name), header);
  return cx.b.add(storage === "secondary" ? cx.allocateSecondary(size, aligned) : storage(cx, size, aligned), header);
}
