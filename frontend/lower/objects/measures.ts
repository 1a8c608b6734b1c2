// Sizes at run time: the formulas of layout, evaluated for a subtype, an object or a value about to be built.

import { int32Of, type Value } from "../../../ir/index.ts";
import {
  type Arm,
  arrayLayout,
  enclosingRange,
  hasDefaultDiscriminants,
  type Interval,
  type Quantity,
  recordLayout,
  storageSize,
  type Term,
  valueSize,
} from "../../layout/index.ts";
import {
  type ComponentEntity,
  constraintOf,
  fullView,
  isClassWide,
  isLimited,
  type Subtype,
  type Type,
} from "../../semantics/model/index.ts";
import {
  arrayViewOf,
  boundsOf,
  compareValues,
  type Destination,
  type FunctionContext,
  irTypeOf,
  isByValue,
  isNullRange,
  lengthOf,
  type Place,
  placeAt,
  type Range,
  rangeOf,
  type Shape,
} from "../core/index.ts";
import { constraintValue } from "../declarations/constraints.ts";
import { discriminantValue, knownDiscriminant } from "./discriminants.ts";
import { TypeRoutine } from "./routines.ts";
import { callForTag } from "./tags.ts";

/** No object is this large. Sizes that may overflow stop growing here. */
const LIMIT = 2 ** 30;

export type DiscriminantReader = (discriminant: ComponentEntity) => Value;

function noDiscriminants(discriminant: ComponentEntity): never {
  throw new Error(`a size depends on ${discriminant.spelling}, which has no value here`);
}

/** Arithmetic on sizes. That of an object that exists cannot overflow; that of one to be made saturates. */
class Measurer {
  private readonly cx: FunctionContext;
  private readonly read: DiscriminantReader;
  private readonly saturates: boolean;

  constructor(cx: FunctionContext, read: DiscriminantReader, saturates: boolean) {
    this.cx = cx;
    this.read = read;
    this.saturates = saturates;
  }

  evaluate(quantity: Quantity): Value {
    const { b } = this.cx;
    if (typeof quantity === "number") return b.i32(Math.min(quantity, LIMIT));
    switch (quantity.kind) {
      case "sum":
        return this.limited(b.add(this.evaluate(quantity.left), this.evaluate(quantity.right)));
      case "product":
        return this.product(this.evaluate(quantity.left), this.evaluate(quantity.right));
      case "maximum":
        return b.max(this.evaluate(quantity.left), this.evaluate(quantity.right));
      case "aligned":
        return b.and(b.add(this.evaluate(quantity.value), quantity.to - 1), -quantity.to);
      case "bytes":
        return this.bytes(this.evaluate(quantity.bits));
      case "length": {
        const { type } = quantity.index;
        return this.length({ type, low: this.term(quantity.low, type), high: this.term(quantity.high, type) });
      }
      case "variant":
        return this.variant(quantity.selector, quantity.arms);
    }
  }

  length(range: Range): Value {
    const { cx } = this;
    const { b } = cx;
    if (!this.saturates) return lengthOf(cx, range);
    const span = b.sub(range.high, range.low);
    const length = b.select(b.compare("ult", span, LIMIT), b.add(b.resize(span, "i32", false), 1), LIMIT);
    return b.select(isNullRange(cx, range), b.i32(0), length);
  }

  product(left: Value, right: Value): Value {
    const { b } = this.cx;
    const product = b.mul(left, right);
    const [knownLeft, knownRight] = [int32Of(left), int32Of(right)];
    if (!this.saturates || knownLeft === 1 || knownRight === 1 || knownRight === 0) return product;
    if (knownRight !== null) return b.select(b.compare("ule", left, Math.floor(LIMIT / knownRight)), product, LIMIT);
    return b.select(b.compare("eq", b.binary("umulHigh", left, right), 0), this.limited(product), LIMIT);
  }

  bytes(bits: Value): Value {
    const { b } = this.cx;
    const bytes = b.binary("lshr", b.add(bits, 7), 3);
    return this.saturates ? b.select(b.compare("ult", bits, LIMIT), bytes, LIMIT) : bytes;
  }

  arrayBytes(type: Type, bounds: readonly Range[]): Value {
    const { isBitPacked, packedBits, stride } = arrayLayout(type);
    const count = bounds.map((range) => this.length(range)).reduce((left, right) => this.product(left, right));
    if (isBitPacked) return this.bytes(this.product(count, this.cx.b.i32(packedBits ?? 0)));
    return this.product(count, this.evaluate(stride));
  }

  private limited(value: Value): Value {
    const { b } = this.cx;
    return this.saturates ? b.select(b.compare("ult", value, LIMIT), value, LIMIT) : value;
  }

  private term(term: Term, type: Type): Value {
    const { cx } = this;
    if (typeof term === "bigint") return cx.b.constant(irTypeOf(type), term);
    if (term.kind === "discriminant") return this.read(term.discriminant);
    if (term.kind === "constraint") return constraintValue(cx, term.constraint, term.index, type);
    const constraint = constraintOf(term.subtype);
    if (constraint?.kind === "range") return constraintValue(cx, constraint, term.isHigh ? 1 : 0, type);
    return rangeOf(cx, term.subtype)[term.isHigh ? "high" : "low"];
  }

  private variant(selector: Term, arms: readonly Arm[]): Value {
    const { b } = this.cx;
    const type = selectorType(selector);
    const value = this.term(selector, type);
    return (
      arms.reduceRight(
        (otherwise: Value | null, { values, size }) =>
          otherwise === null || values === null
            ? this.evaluate(size)
            : b.select(isAmong(this.cx, value, type, values), this.evaluate(size), otherwise),
        null,
      ) ?? b.i32(0)
    );
  }
}

function selectorType(selector: Term): Type {
  if (typeof selector === "bigint") throw new Error("a static selector has not been folded");
  if (selector.kind === "bound") return selector.subtype.type;
  const discriminant =
    selector.kind === "discriminant" ? selector.discriminant : selector.constraint.discriminants[selector.index];
  return discriminant.subtype.type;
}

/** Whether a discrete value lies in one of the intervals. */
export function isAmong(cx: FunctionContext, value: Value, type: Type, intervals: readonly Interval[]): Value {
  const { b } = cx;
  const tests = intervals.map(({ low, high }) =>
    low === high
      ? compareValues(cx, type, "=", value, b.constant(irTypeOf(type), low))
      : b.compare("ule", b.sub(value, low), high - low),
  );
  return tests.reduce((left, right) => b.or(left, right), b.i32(0));
}

/** A size or offset within an object that exists. */
export function evaluate(cx: FunctionContext, quantity: Quantity, read: DiscriminantReader = noDiscriminants): Value {
  return new Measurer(cx, read, false).evaluate(quantity);
}

/** Whether a variable of the subtype can change its discriminants. */
export function isMutable(subtype: Subtype): boolean {
  return hasDefaultDiscriminants(subtype.type) && constraintOf(subtype) === null;
}

/** Whether such a variable needs room for its largest value. A limited one is never assigned, so it does not. */
export function canGrow(subtype: Subtype): boolean {
  return isMutable(subtype) && !isLimited(null, subtype.type);
}

export function componentCount(cx: FunctionContext, bounds: readonly Range[]): Value {
  return bounds.map((range) => lengthOf(cx, range)).reduce((left, right) => cx.b.mul(left, right));
}

const SIZE = new TypeRoutine("size", 1, 1, (cx, type, [address]) => [sizeOf(cx, placeAt(cx, type.base, address))]);

/** The bytes of the value that a place holds now. */
export function sizeOf(cx: FunctionContext, place: Place): Value {
  const { subtype } = place;
  const { type } = subtype;
  if (isByValue(type)) return evaluate(cx, storageSize(subtype));
  if (isClassWide(type)) return callForTag(cx, SIZE, place, [place.address])[0];
  if (fullView(type).kind === "array")
    return new Measurer(cx, noDiscriminants, false).arrayBytes(type, boundsOf(place));
  return evaluate(cx, recordLayout(type).size, (discriminant) => discriminantValue(cx, place, discriminant));
}

/** The bits of the value that a place holds now, without an array's padding. */
export function dataBits(cx: FunctionContext, place: Place): Value {
  const { b } = cx;
  const { type } = place.subtype;
  const packedBits = fullView(type).kind === "array" ? arrayLayout(type).packedBits : null;
  const bits =
    packedBits === null ? b.mul(sizeOf(cx, place), 8) : b.mul(componentCount(cx, boundsOf(place)), packedBits);
  return place.bitSize === null ? bits : b.min(bits, place.bitSize);
}

/** 'Size of an object. */
export function sizeInBits(cx: FunctionContext, place: Place): Value {
  const { b } = cx;
  const { subtype, bitSize, bitOffset } = place;
  if (bitSize !== null) return b.i32(bitSize);
  const isArray = fullView(subtype.type).kind === "array";
  if (isArray && bitOffset !== null) return dataBits(cx, place);
  const isOwnSize = isArray ? constraintOf(subtype) === null : isMutable(subtype) && !canGrow(subtype);
  const size = isOwnSize ? null : storageSize(subtype);
  if (typeof size === "number" && !isClassWide(subtype.type)) return b.i32(size * 8);
  if (!canGrow(subtype)) return b.mul(sizeOf(cx, place), 8);
  return b.mul(b.select(place.isConstrained ?? b.i32(0), sizeOf(cx, place), sizeOfSubtype(cx, subtype)), 8);
}

/** The bytes of an object of the subtype: the most that any needs, if the subtype is unconstrained. */
export function sizeOfSubtype(cx: FunctionContext, subtype: Subtype): Value {
  return new Measurer(cx, noDiscriminants, true).evaluate(storageSize(subtype));
}

/** 'Size of a subtype. One too large to count gives the largest whole number of bytes. */
export function subtypeSizeInBits(cx: FunctionContext, subtype: Subtype): Value {
  const { b } = cx;
  const largest = 2 ** 31 - 8;
  const known = valueSize(subtype);
  if (known !== null) return b.i32(Math.min(known, largest));
  const constraint = constraintOf(subtype);
  const packedBits = constraint?.kind === "index" ? arrayLayout(subtype.type).packedBits : null;
  if (constraint?.kind === "index" && packedBits !== null) {
    const bounds = constraint.ranges.map((range) => rangeOf(cx, range));
    return b.mul(componentCount(cx, bounds), packedBits);
  }
  return b.mul(b.min(sizeOfSubtype(cx, subtype), largest / 8), 8);
}

/** Whether no array of the type is large enough to overflow the arithmetic. */
function hasModestSize(type: Type): boolean {
  const { stride, packedBits } = arrayLayout(type);
  if (typeof stride !== "number") return false;
  let most = BigInt(stride || (packedBits ?? 1));
  for (const index of arrayViewOf(type).indices) {
    const range = enclosingRange(index);
    if (range === null) return false;
    most *= range.high - range.low + 1n;
  }
  return most <= 2n ** 31n;
}

function unboundedSizeOfNew(cx: FunctionContext, destination: Destination, shape: Shape): Value {
  const { subtype } = destination;
  const { type, bounds } = shape;
  if (isByValue(type)) return sizeOfSubtype(cx, subtype);
  if (bounds !== null) {
    const size = constraintOf(subtype) === null ? null : storageSize(subtype);
    if (typeof size === "number") return cx.b.i32(Math.min(size, LIMIT));
    return new Measurer(cx, noDiscriminants, !hasModestSize(type)).arrayBytes(type, bounds);
  }
  if (canGrow(subtype) && !destination.isConstant && destination.discriminants === null) {
    return sizeOfSubtype(cx, subtype);
  }
  const read: DiscriminantReader = (discriminant) =>
    knownDiscriminant(destination, subtype.type, discriminant) ??
    knownDiscriminant(shape, type, discriminant) ??
    noDiscriminants(discriminant);
  const isConstrained = destination.discriminants !== null && !isClassWide(subtype.type);
  return (isConstrained ? null : shape.size) ?? new Measurer(cx, read, true).evaluate(recordLayout(type).size);
}

/** The bytes to allocate for a value. No allocator can give a saturated size, so each raises Storage_Error. */
export function sizeOfNew(cx: FunctionContext, destination: Destination, shape: Shape): Value {
  const size = unboundedSizeOfNew(cx, destination, shape);
  if ((int32Of(size) ?? 0) < LIMIT) return size;
  cx.fail("storage");
  return cx.b.i32(0);
}
