// The values of the representation aspects that apply to a type or subtype (RM 13.1(15)).

import {
  aspectExpression,
  type HasAspects,
  inheritedExpression,
  inheritsFlag,
  type Subtype,
  type Type,
} from "../semantics/model/index.ts";
import { staticInteger } from "../semantics/static/index.ts";

/** The largest machine scalar (RM 13.3(8.1)), and so the widest elementary bit field. */
export const MACHINE_SCALAR_BITS = 64;
/** What the heap, the secondary stack and the stack provide unasked. */
export const MAXIMUM_ALIGNMENT = 8;

/** The position of System.High_Order_First. */
const HIGH_ORDER_FIRST = 0n;

export function specifiedNumber(owner: HasAspects, name: string): number | null {
  const value = staticInteger(aspectExpression(owner, name));
  return value === null ? null : Number(value);
}

export function inheritedNumber(type: Type, name: string): number | null {
  const value = staticInteger(inheritedExpression(type, name));
  return value === null ? null : Number(value);
}

/** An aspect given for this very subtype. Those of a first subtype are kept on its type. */
export function ownNumber(subtype: Subtype, name: string): number | null {
  const own = specifiedNumber(subtype, name);
  return own ?? (subtype === subtype.type.first ? specifiedNumber(subtype.type, name) : null);
}

/** The first of the aspects that is given for the subtype or for one that it statically matches (RM 13.1(14)). */
export function matchingNumber(subtype: Subtype, ...names: string[]): number | null {
  for (let at: Subtype | null = subtype; at !== null; at = at.parent) {
    for (const name of names) {
      const value = ownNumber(at, name);
      if (value !== null) return value;
    }
    if (at.constraint !== null || changesRepresentation(at)) break;
  }
  return null;
}

const SHAPING_ASPECTS = [
  "layout",
  "pack",
  "component_size",
  "coding",
  "bit_order",
  "scalar_storage_order",
  "unchecked_union",
];

/** Whether the type's own aspects may give it another representation than its parent has (RM 13.6). */
export function hasOwnRepresentation(type: Type): boolean {
  return type.aspects.size > 0 && SHAPING_ASPECTS.some((name) => type.aspects.has(name));
}

function changesRepresentation(subtype: Subtype): boolean {
  const { type, parent } = subtype;
  if (parent === null || parent.type === type) return false;
  return hasOwnRepresentation(type) || (type.full?.structure ?? null) !== null;
}

export function isHighOrderFirst(type: Type, aspect: "bit_order" | "scalar_storage_order"): boolean {
  return staticInteger(inheritedExpression(type, aspect)) === HIGH_ORDER_FIRST;
}

/** Every access reads or writes the whole object (RM C.6(20)). */
export function isFullAccess(type: Type): boolean {
  return inheritsFlag(type, "atomic") || inheritsFlag(type, "volatile_full_access");
}

/** The least of 8, 16, 32 and 64 that is enough. */
export function machineBits(bits: number): 8 | 16 | 32 | 64 {
  return bits <= 8 ? 8 : bits <= 16 ? 16 : bits <= 32 ? 32 : 64;
}

/** Caches a query on an object that no longer changes. */
export function memoised<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      result = compute(key);
      results.set(key, result);
    }
    return result;
  };
}
