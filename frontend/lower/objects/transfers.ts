// Moving the bits of a composite value from one place to another, whatever their alignment.

import { int32Of, type MemoryKind, type Value } from "../../../ir/index.ts";
import { alignmentOf, arrayLayout, isHighOrderFirst, storageSize } from "../../layout/index.ts";
import { constraintOf, fullView, isClassWide } from "../../semantics/model/index.ts";
import { type FunctionContext, loadBits, type Place, placeAt, storeBits } from "../core/index.ts";
import { dataBits, sizeOf } from "./measures.ts";

export const UNSIGNED_KINDS: Readonly<Record<number, MemoryKind>> = { 1: "u8", 2: "u16", 4: "i32" };

/** Whether the place is whole bytes that belong to it alone. */
export function isWholeBytes(place: Place): boolean {
  return place.bitOffset === null && place.bitSize === null;
}

/** Whether any code that takes just its address may work on it. */
export function isOrdinary(place: Place): boolean {
  const { type } = place.subtype;
  const needed = fullView(type).kind === "array" ? arrayLayout(type).align : alignmentOf(type.base);
  return isWholeBytes(place) && !place.isVolatile && place.align >= Math.min(needed, 4);
}

/** The bytes that may be moved as one: a small packed array has its padding. */
export function storedBytes(cx: FunctionContext, one: Place, other: Place): Value {
  const [size, otherSize] = [one, other].map(({ subtype }) =>
    constraintOf(subtype)?.kind === "index" && arrayLayout(subtype.type).isBitPacked ? storageSize(subtype) : null,
  );
  const isScalar = typeof size === "number" && size <= 8 && size === otherSize;
  return isScalar && Math.min(one.align, other.align) >= size ? cx.b.i32(size) : sizeOf(cx, other);
}

/** Each byte is touched once, in the widest units that the alignment allows. */
function transferVolatile(cx: FunctionContext, target: Place, source: Place, bytes: Value): void {
  const { b } = cx;
  const known = int32Of(bytes) ?? (target.bounds === null ? 1 : arrayLayout(target.subtype.type).align);
  const unit = Math.min(target.align, source.align, 4, known & -known || 1);
  const kind = UNSIGNED_KINDS[unit];
  const count = b.binary("udiv", bytes, unit);
  const isDownwards = b.compare("ult", b.sub(target.address, source.address), bytes);
  const moveUnit = (index: Value): void => {
    const offset = b.mul(index, unit);
    const value = b.load(kind, b.add(source.address, offset), { volatile: source.isVolatile });
    b.store(kind, b.add(target.address, offset), value, { volatile: target.isVolatile });
  };
  if (int32Of(count) === 1) moveUnit(b.i32(0));
  else b.repeat(count, (index) => moveUnit(b.select(isDownwards, b.sub(b.sub(count, 1), index), index)));
}

function transferBits(cx: FunctionContext, target: Place, source: Place): void {
  const { b } = cx;
  const isReversed = isHighOrderFirst(target.subtype.type, "scalar_storage_order");
  const ofSource = dataBits(cx, source);
  const bits = target.bitSize === null ? ofSource : b.min(ofSource, target.bitSize);
  const known = int32Of(bits);
  if (known !== null && known <= 64) {
    const ordered = (place: Place): Place =>
      place.accessBytes !== 0 && !isWholeBytes(place) ? place : { ...place, isReversed };
    storeBits(cx, ordered(target), known, loadBits(cx, ordered(source), known));
    return;
  }
  const [to, from] = [target, source].map((place) => [place.address, place.bitOffset ?? 0]);
  cx.callRuntime("__ada_copy_bits", [...to, ...from, bits, isReversed ? 1 : 0]);
}

export interface TransferOptions {
  readonly mayOverlap?: boolean;
  /** The source's size, if the caller has it. */
  readonly bytes?: Value;
  /** Bytes at the start that are left as they are. */
  readonly skip?: number;
}

/** Copies the source's value, for which the target has room. Both have the same representation. */
export function transfer(cx: FunctionContext, target: Place, source: Place, options: TransferOptions = {}): void {
  const { b } = cx;
  if (!isWholeBytes(target) || !isWholeBytes(source)) {
    transferBits(cx, target, source);
    return;
  }
  const { mayOverlap = false, skip = 0 } = options;
  const bytes = b.sub(options.bytes ?? storedBytes(cx, target, source), skip);
  const [to, from] = [target, source].map((place) => ({
    ...place,
    address: b.add(place.address, skip),
    align: skip === 0 && !isClassWide(place.subtype.type) ? place.align : Math.min(place.align, 4),
  }));
  if (target.isVolatile || source.isVolatile) transferVolatile(cx, to, from, bytes);
  else if (mayOverlap) b.move(to.address, from.address, bytes, Math.min(to.align, from.align));
  else b.copy(to.address, from.address, bytes, Math.min(to.align, from.align));
}

/** Room for the value of a place, with the same constraints. Nothing finalizes it. */
function scratchFor(cx: FunctionContext, place: Place): Place {
  const { subtype, bounds, discriminants, constrainedBy } = place;
  const align = alignmentOf(subtype);
  const size = bounds !== null && constraintOf(subtype) === null ? null : storageSize(subtype);
  const address = cx.allocate(typeof size === "number" ? size : sizeOf(cx, place), align);
  const scratch = placeAt(cx, subtype, address, { bounds, discriminants, constrainedBy, align });
  return { ...scratch, isVolatile: false, accessBytes: 0 };
}

/** The place itself if it is ordinary, or else a copy of its bits to read from. */
export function ordinary(cx: FunctionContext, place: Place): Place {
  if (isOrdinary(place) || isClassWide(place.subtype.type)) return place;
  const copy = scratchFor(cx, place);
  transfer(cx, copy, place);
  return copy;
}
