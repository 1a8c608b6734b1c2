// The representation of scalar and access subtypes (RM 13.3(48), 13.4).

import { fullView, inheritedAspect, type Subtype, type Type } from "../semantics/model/index.ts";
import { bitLength } from "../semantics/static/operators.ts";
import { accessWords } from "./access.ts";
import { enclosingRange, knownBaseRange } from "./bounds.ts";
import type { Interval } from "./quantities.ts";
import { machineBits, matchingNumber, memoised, ownNumber } from "./specified.ts";

export interface ScalarLayout {
  /** The storage of an object of the subtype. */
  readonly bits: 8 | 16 | 32 | 64;
  readonly isSigned: boolean;
  readonly isFloat: boolean;
}

/** The internal code of each position, or null where each code is its position. Memory holds the code. */
export const codingOf = memoised((type: Type): readonly bigint[] | null => {
  const coding = inheritedAspect(type, "coding");
  if (coding?.kind !== "coding") return null;
  return coding.value.every((code, position) => code === BigInt(position)) ? null : coding.value;
});

/** The range of what memory holds for the values in a range. */
function storedRange(type: Type, range: Interval | null): Interval | null {
  const coding = codingOf(type);
  if (coding === null || range === null || range.high < range.low) return range;
  return { low: coding[Number(range.low)] ?? coding[0], high: coding[Number(range.high)] ?? coding[coding.length - 1] };
}

function unsignedBits(value: bigint): number {
  return value < 0n ? 0 : bitLength(value);
}

function bitsFor({ low, high }: Interval): number {
  if (high < low) return 0;
  return low >= 0n ? unsignedBits(high) : 1 + Math.max(unsignedBits(high), unsignedBits(-low - 1n));
}

/** The size of an object of the base subtype. */
export function baseBits(type: Type): 8 | 16 | 32 | 64 {
  const view = fullView(type);
  if (view.kind === "float") return view.bits;
  if (view.kind === "access" || view.kind === "access-subprogram") return accessWords(type) === 1 ? 32 : 64;
  const range = storedRange(type, knownBaseRange(type));
  return range === null ? 32 : machineBits(bitsFor(range));
}

/** The fewest bits that hold every value of the subtype, without a bias (RM 13.3(55)). */
export function minimumBits(subtype: Subtype): number {
  const range = storedRange(subtype.type, enclosingRange(subtype));
  return range === null ? baseBits(subtype.type) : bitsFor(range);
}

export function elementaryValueSize(subtype: Subtype): number {
  return matchingNumber(subtype, "value_size", "size") ?? minimumBits(subtype);
}

/** Whether a field of so many bits that holds a value of the subtype is extended with its sign. */
export function isSignedIn(subtype: Subtype, bits: number): boolean {
  const { type } = subtype;
  const range = storedRange(type, bits >= baseBits(type) ? knownBaseRange(type) : enclosingRange(subtype));
  return range !== null && range.low < 0n;
}

/** A subtype has the object size of the one that it narrows. */
function objectBits(subtype: Subtype): 8 | 16 | 32 | 64 {
  const { type } = subtype;
  if (knownBaseRange(type) === null) return baseBits(type);
  for (let at: Subtype | null = subtype; at !== null; at = at.parent) {
    const specified = ownNumber(at, "object_size") ?? ownNumber(at, "size");
    if (specified !== null) return machineBits(specified);
    if (at === at.type.first && at.type.aspects.has("coding")) break;
  }
  return baseBits(type);
}

export const scalarLayout = memoised((subtype: Subtype): ScalarLayout => {
  const bits = objectBits(subtype);
  return { bits, isSigned: isSignedIn(subtype, bits), isFloat: fullView(subtype.type).kind === "float" };
});
