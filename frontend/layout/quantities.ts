// Sizes and offsets as formulas. Whatever is known at compile time folds to a number; lowering evaluates the rest.

import type { ComponentEntity, DiscriminantConstraint, Subtype } from "../semantics/model/index.ts";
import { boundTerm, enclosingRange } from "./bounds.ts";

/** A discrete value that a formula depends on. */
export type Term =
  | bigint
  /** A discriminant of the record being measured. No object exists in which it lies outside `limits`. */
  | { readonly kind: "discriminant"; readonly discriminant: ComponentEntity; readonly limits?: Interval }
  /** A bound of an elaborated discrete subtype. */
  | { readonly kind: "bound"; readonly subtype: Subtype; readonly isHigh: boolean }
  /** One value of an elaborated discriminant constraint. */
  | { readonly kind: "constraint"; readonly constraint: DiscriminantConstraint; readonly index: number };

export interface Interval {
  readonly low: bigint;
  readonly high: bigint;
}

export interface Arm {
  /** Null for `others`. */
  readonly values: readonly Interval[] | null;
  readonly size: Quantity;
}

export type Quantity =
  | number
  | { readonly kind: "sum" | "product" | "maximum"; readonly left: Quantity; readonly right: Quantity }
  /** Rounded up to a multiple of a power of two. */
  | { readonly kind: "aligned"; readonly value: Quantity; readonly to: number }
  /** The bytes that hold so many bits. */
  | { readonly kind: "bytes"; readonly bits: Quantity }
  /** The number of values in a range of the subtype `index`. */
  | { readonly kind: "length"; readonly low: Term; readonly high: Term; readonly index: Subtype }
  | { readonly kind: "variant"; readonly selector: Term; readonly arms: readonly Arm[] };

/** What a discriminant stands for: one value, or whichever between two gives the largest size. */
export type Binding = Term | { readonly kind: "between"; readonly low: Term; readonly high: Term };
export type Bindings = ReadonlyMap<ComponentEntity, Binding>;

export function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}

export function sum(left: Quantity, right: Quantity): Quantity {
  if (typeof left === "number") return typeof right === "number" ? left + right : sum(right, left);
  if (right === 0) return left;
  if (typeof right === "number" && left.kind === "sum" && typeof left.right === "number") {
    return { kind: "sum", left: left.left, right: left.right + right };
  }
  return { kind: "sum", left, right };
}

export function product(left: Quantity, right: Quantity): Quantity {
  if (typeof left === "number") return typeof right === "number" ? left * right : product(right, left);
  return right === 0 ? 0 : right === 1 ? left : { kind: "product", left, right };
}

export function maximum(left: Quantity, right: Quantity): Quantity {
  if (typeof left === "number" && typeof right === "number") return Math.max(left, right);
  return left === 0 ? right : right === 0 ? left : { kind: "maximum", left, right };
}

export function aligned(value: Quantity, to: number): Quantity {
  if (typeof value === "number") return roundUp(value, to);
  return granule(value) >= to ? value : { kind: "aligned", value, to };
}

export function bytesOfBits(bits: Quantity): Quantity {
  return typeof bits === "number" ? Math.ceil(bits / 8) : { kind: "bytes", bits };
}

export function length(low: Term, high: Term, index: Subtype): Quantity {
  if (typeof low === "bigint" && typeof high === "bigint") return high < low ? 0 : Number(high - low + 1n);
  return { kind: "length", low, high, index };
}

export function selects(values: readonly Interval[] | null, value: bigint): boolean {
  return values === null || values.some(({ low, high }) => low <= value && value <= high);
}

export function variant(selector: Term, arms: readonly Arm[]): Quantity {
  if (typeof selector !== "bigint") return { kind: "variant", selector, arms };
  return arms.find((arm) => selects(arm.values, selector))?.size ?? 0;
}

/** Beyond this a bound that is known only at run time is the better guess. */
const VAST = 2n ** 16n;
const LARGEST_GRANULE = 2 ** 30;

/** A power of two that is known to divide the quantity. */
export function granule(quantity: Quantity): number {
  if (typeof quantity === "number") {
    const low = quantity % LARGEST_GRANULE;
    return low === 0 ? LARGEST_GRANULE : low & -low;
  }
  switch (quantity.kind) {
    case "sum":
    case "maximum":
      return Math.min(granule(quantity.left), granule(quantity.right));
    case "product":
      return Math.min(granule(quantity.left) * granule(quantity.right), LARGEST_GRANULE);
    case "aligned":
      return quantity.to;
    case "variant":
      return Math.min(...quantity.arms.map((arm) => granule(arm.size)));
    default:
      return 1;
  }
}

function bindingOf(term: Term, bindings: Bindings): Binding {
  return (typeof term === "object" && term.kind === "discriminant" ? bindings.get(term.discriminant) : null) ?? term;
}

function intersection(one: Interval | null | undefined, other: Interval | null | undefined): Interval | undefined {
  if (!one || !other) return one ?? other ?? undefined;
  return { low: (one.low > other.low ? one : other).low, high: (one.high < other.high ? one : other).high };
}

/** A bound of an index range. For the largest size it goes as far as every subtype on the way to it allows. */
function extreme(term: Term, index: Subtype, bindings: Bindings, end: "low" | "high"): Term {
  const binding = bindingOf(term, bindings);
  if (typeof binding === "bigint") return binding;
  if (typeof term === "bigint" || term.kind !== "discriminant") return term;
  const limits = intersection(term.limits, enclosingRange(term.discriminant.subtype));
  if (binding.kind === "discriminant") return { ...binding, limits: intersection(limits, binding.limits) };
  if (binding.kind !== "between") return binding;
  const [own, indexBound] = [binding[end], boundTerm(index, end === "high")];
  if (typeof own !== "bigint") return own;
  const tightest = intersection(limits, enclosingRange(index))?.[end] ?? own;
  const isVast = tightest > VAST || tightest < -VAST;
  return isVast && typeof indexBound !== "bigint" ? indexBound : tightest;
}

/** The quantity with discriminants replaced. */
export function substitute(quantity: Quantity, bindings: Bindings): Quantity {
  if (typeof quantity === "number" || bindings.size === 0) return quantity;
  switch (quantity.kind) {
    case "sum":
      return sum(substitute(quantity.left, bindings), substitute(quantity.right, bindings));
    case "product":
      return product(substitute(quantity.left, bindings), substitute(quantity.right, bindings));
    case "maximum":
      return maximum(substitute(quantity.left, bindings), substitute(quantity.right, bindings));
    case "aligned":
      return aligned(substitute(quantity.value, bindings), quantity.to);
    case "bytes":
      return bytesOfBits(substitute(quantity.bits, bindings));
    case "length": {
      const { low, high, index } = quantity;
      return length(extreme(low, index, bindings, "low"), extreme(high, index, bindings, "high"), index);
    }
    case "variant": {
      const arms = quantity.arms.map(({ values, size }) => ({ values, size: substitute(size, bindings) }));
      const selector = bindingOf(quantity.selector, bindings);
      if (typeof selector === "bigint" || selector.kind !== "between") return variant(selector, arms);
      return arms.map((arm) => arm.size).reduce(maximum, 0);
    }
  }
}

export function knownQuantity(quantity: Quantity): number | null {
  return typeof quantity === "number" ? quantity : null;
}
