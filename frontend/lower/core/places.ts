// Places: where an object is, and what is known of it. Every composite value is a place.

import { ANY_ALIAS, int32Of, type Operand, type Value } from "../../../ir/index.ts";
import { alignmentOf, storageSize } from "../../layout/index.ts";
import { inheritsFlag, rootOf, type Subtype, type Type } from "../../semantics/model/index.ts";
import type { FunctionContext } from "./context.ts";
import type { Kept } from "./frames.ts";
import type { ProgramContext } from "./program.ts";
import { type Constraints, constraintsOf, type Range } from "./subtypes.ts";

/** An array always has `bounds`. A record has `discriminants` only where its subtype gives them. */
export interface Place extends Constraints {
  /** The nominal subtype of the view. */
  readonly subtype: Subtype;
  readonly address: Value;
  /** What the address is known to be a multiple of. */
  readonly align: number;
  /** Bits to add to the address, an i32 that is not negative. Null unless it is, or lies in, a bit field. */
  readonly bitOffset: Value | null;
  /** The bits that it occupies, where those are not what its subtype has by itself. */
  readonly bitSize: number | null;
  /** Big-endian storage order: bits count from the top of the first byte. */
  readonly isReversed: boolean;
  readonly isVolatile: boolean;
  /** Every access must be one of this many bytes at `address` (Atomic, Volatile_Full_Access); otherwise 0. */
  readonly accessBytes: number;
  /** The alias class of an elementary place. A composite one with `ANY_ALIAS` hands that on to its parts. */
  readonly alias: number;
  /** RM 3.7.2, where the subtype is mutable and the object may be constrained all the same. Null means False. */
  readonly isConstrained: Value | null;
}

/** The class of memory that may be reached through any access value or array of the type. */
export function aliasOfType(lowering: ProgramContext, type: Type): number {
  return lowering.aliasClass(rootOf(type));
}

export function isVolatileType(type: Type): boolean {
  return ["volatile", "atomic", "volatile_full_access"].some((aspect) => inheritsFlag(type, aspect));
}

/** An ordinary object of the subtype at an address. Its constraints are the subtype's, unless `known` has others. */
export function placeAt(cx: FunctionContext, subtype: Subtype, address: Value, known: Partial<Place> = {}): Place {
  const { type } = subtype;
  const { bounds, discriminants, constrainedBy } =
    known.bounds === undefined && known.discriminants === undefined ? constraintsOf(cx, subtype) : known;
  const place: Place = {
    subtype,
    address,
    align: known.align ?? alignmentOf(subtype),
    bitOffset: known.bitOffset ?? null,
    bitSize: known.bitSize ?? null,
    isReversed: known.isReversed ?? false,
    isVolatile: known.isVolatile === true || isVolatileType(type),
    accessBytes: known.accessBytes ?? 0,
    alias: known.alias ?? aliasOfType(cx.lowering, type),
    isConstrained: known.isConstrained ?? null,
    bounds: bounds ?? null,
    discriminants: discriminants ?? null,
    constrainedBy: constrainedBy ?? null,
  };
  const isWhole = place.isVolatile && place.accessBytes === 0 && place.bitOffset === null && isAccessedWhole(type);
  return isWhole ? { ...place, accessBytes: wholeAccessBytes(subtype) } : place;
}

function isAccessedWhole(type: Type): boolean {
  return inheritsFlag(type, "atomic") || inheritsFlag(type, "volatile_full_access");
}

/** The width of the one access that reads or writes an atomic object, or 0 if the processor has none that wide. */
export function wholeAccessBytes(subtype: Subtype): number {
  const size = storageSize(subtype);
  return size === 1 || size === 2 || size === 4 ? size : 0;
}

/** Where a component lies in a composite object. Other fields of a `Place` may be given too. */
export interface Part extends Partial<Omit<Place, "address" | "bitOffset">> {
  readonly subtype: Subtype;
  readonly byteOffset: Operand;
  /** Bits to add, for a bit field. */
  readonly bitOffset?: Operand | null;
  /** What `byteOffset` is known to be a multiple of. */
  readonly align: number;
}

/** How far into an aligned word a bit field starts, if it is best reached through that word; otherwise 0. */
function bytesIntoWord(whole: Place, { bitSize }: Part, byteOffset: number, firstBit: Value): number {
  const unit = Math.min(whole.align, 4);
  const first = int32Of(firstBit);
  if (first === null || bitSize == null || first + bitSize <= 8 || (first === 0 && bitSize === 16)) return 0;
  return 8 * (byteOffset % unit) + first + bitSize <= 8 * unit ? byteOffset % unit : 0;
}

/** A component or slice of a place, which inherits its volatility, and any misalignment. */
export function partOf(cx: FunctionContext, whole: Place, part: Part): Place {
  const { b } = cx;
  const offset = b.operand("i32", part.byteOffset);
  const bits = part.bitOffset == null ? null : b.operand("i32", part.bitOffset);
  const at = (address: Value, bitOffset: Value | null, align: number, accessBytes = part.accessBytes): Place =>
    placeAt(cx, part.subtype, address, {
      align,
      bitOffset,
      bitSize: part.bitSize,
      isReversed: part.isReversed,
      isVolatile: whole.isVolatile || part.isVolatile,
      accessBytes,
      alias: whole.alias === ANY_ALIAS ? ANY_ALIAS : part.alias,
      isConstrained: part.isConstrained,
      bounds: part.bounds,
      discriminants: part.discriminants,
      constrainedBy: part.constrainedBy,
    });
  if (whole.accessBytes !== 0) {
    const bitOffset = b.add(b.add(b.mul(offset, 8), whole.bitOffset ?? 0), bits ?? 0);
    return at(whole.address, bitOffset, whole.align, whole.accessBytes);
  }
  const known = int32Of(offset);
  const back =
    known === null || bits === null || whole.bitOffset !== null ? 0 : bytesIntoWord(whole, part, known, bits);
  if (known !== null && bits !== null && back > 0) {
    return partOf(cx, whole, { ...part, byteOffset: known - back, bitOffset: b.add(bits, 8 * back) });
  }
  const align = Math.min(whole.align, known === null ? part.align : known === 0 ? whole.align : known & -known);
  const bitOffset = whole.bitOffset === null ? bits : b.add(whole.bitOffset, bits ?? 0);
  return at(b.add(whole.address, offset), bitOffset, align);
}

export function boundsOf(place: Constraints): readonly Range[] {
  if (place.bounds === null) throw new Error("an array without bounds");
  return place.bounds;
}

function valuesIn({ address, bitOffset, isConstrained, bounds, discriminants }: Place): Value[] {
  const values = [address, bitOffset, isConstrained].filter((value) => value !== null);
  for (const { low, high } of bounds ?? []) values.push(low, high);
  return discriminants === null ? values : [...values, ...discriminants];
}

/** The same place with each of its values replaced, in the order of `valuesIn`. */
function mapPlace(place: Place, replace: (value: Value) => Value): Place {
  return {
    ...place,
    address: replace(place.address),
    bitOffset: place.bitOffset && replace(place.bitOffset),
    isConstrained: place.isConstrained && replace(place.isConstrained),
    bounds: place.bounds?.map(({ type, low, high }) => ({ type, low: replace(low), high: replace(high) })) ?? null,
    discriminants: place.discriminants?.map(replace) ?? null,
  };
}

export interface KeptPlace {
  readonly place: Place;
  readonly values: readonly Kept[];
}

export function keepPlace(cx: FunctionContext, place: Place): KeptPlace {
  return { place, values: valuesIn(place).map((value) => cx.keep(value)) };
}

export function recallPlace(cx: FunctionContext, { place, values }: KeptPlace): Place {
  if (values[0].frame === cx.frame) return place;
  let next = 0;
  return mapPlace(place, () => cx.recall(values[next++]));
}

export function isPlace(item: Place | Value): item is Place {
  return "subtype" in item;
}
