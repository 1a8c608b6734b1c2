// Arrays with a fixed lower bound: a value slides to that bound when it is converted to the subtype.

import type { Value } from "../../../ir/index.ts";
import { constraintOf, fixedLowerBoundsOf, type Subtype } from "../../semantics/model/index.ts";
import {
  baseRange,
  boundsOf,
  compareValues,
  type FunctionContext,
  irTypeOf,
  lengthOf,
  type Place,
  type Range,
  rangeOf,
} from "../core/index.ts";

/** Whether the subtype is an unconstrained one that makes its values slide. */
export function slidesValues(subtype: Subtype): boolean {
  return fixedLowerBoundsOf(subtype) !== null && constraintOf(subtype) === null;
}

/** The same array, with the lower bounds that the subtype fixes. */
export function slideTo(cx: FunctionContext, place: Place, subtype: Subtype): Place {
  const { b } = cx;
  if (!slidesValues(subtype)) return place;
  const bounds = boundsOf(place).map((range, at) => {
    const fixed = fixedLowerBoundsOf(subtype)?.[at] ?? null;
    if (fixed === null) return range;
    const { type } = range;
    const { low, high: last } = rangeOf(cx, fixed);
    const length = lengthOf(cx, range);
    const extent = b.resize(b.sub(length, 1), irTypeOf(type), true);
    const hasPredecessor = compareValues(cx, type, ">", low, b.constant(irTypeOf(type), baseRange(type).low));
    const fits = b.compare("ule", extent, b.sub(last, low));
    cx.check("range", b.select(b.compare("eq", length, 0), hasPredecessor, fits));
    return { type, low, high: b.add(low, extent) };
  });
  return { ...place, bounds };
}

/** Whether the ranges start where the subtype says that they must. */
export function haveFixedLowerBounds(cx: FunctionContext, ranges: readonly Range[], subtype: Subtype): Value {
  const { b } = cx;
  return (fixedLowerBoundsOf(subtype) ?? []).reduce(
    (all, fixed, at) => (fixed === null ? all : b.and(all, b.compare("eq", ranges[at].low, rangeOf(cx, fixed).low))),
    b.i32(1),
  );
}
