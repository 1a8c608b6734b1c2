// The bytes of values that are known at compile time. Whatever would need code, or might fail a check, has no image.

import type { Relocation } from "../../../ir/index.ts";
import {
  arrayLayout,
  boundTerm,
  choiceValues,
  codingOf,
  constraintTerm,
  type Field,
  hasControlledPart,
  hasTag,
  type Interval,
  isConcurrent,
  knownQuantity,
  knownRange,
  recordLayout,
  scalarLayout,
  selects,
  storageSize,
  substitute,
  type Term,
} from "../../layout/index.ts";
import {
  type ArrayAggregate,
  type ComponentEntity,
  type ComponentList,
  componentListsOf,
  constraintOf,
  type Expression,
  excludesNull,
  fullView,
  hasFlag,
  inheritedExpression,
  isAccess,
  isClassWide,
  parentOf,
  predicatesOf,
  type Qualified,
  type Subtype,
  type Type,
} from "../../semantics/model/index.ts";
import {
  isWithinRange,
  staticRange,
  staticStringValue,
  staticValue,
  valuesOfChoice,
} from "../../semantics/static/index.ts";
import { arrayViewOf, baseRange, isByValue, type ProgramContext, registerValue } from "../core/index.ts";
import { needsConcurrentInitialization } from "../tasking/index.ts";
import { discriminantsOfType } from "./discriminants.ts";
import { needsInitialization } from "./initialization.ts";
import { isMutable } from "./measures.ts";
import { staticTagOf } from "./tags.ts";

const LARGEST_IMAGE = 1 << 22;

export interface StaticImage {
  /** Null if all are zero. */
  readonly bytes: Uint8Array | null;
  readonly size: number;
  readonly relocations: Relocation[];
  readonly bounds: readonly Interval[] | null;
  /** How many scalars the text spells out, as a measure of the code that would build the value instead. */
  readonly scalarCount: number;
}

type Discriminants = ReadonlyMap<ComponentEntity, bigint>;
const NO_DISCRIMINANTS: Discriminants = new Map();

/** A qualified expression, or the initial value of a constant with the constant's subtype. */
type Marked = Qualified & { readonly slides?: boolean };

/** The expression behind parentheses and the name of a constant. */
function underlying(expression: Expression): Expression | Marked {
  if (expression.kind === "parenthesized") return underlying(expression.operand);
  if (expression.kind !== "object") return expression;
  const { entity } = expression;
  const isPlain = entity.role === "declared" && entity.isConstant && !entity.aspects.has("address");
  return isPlain && entity.initial !== null && !hasFlag(entity, "volatile")
    ? { kind: "qualified", span: expression.span, subtype: entity.subtype, operand: entity.initial, slides: true }
    : expression;
}

function floatBits(value: number, bits: number): bigint {
  const view = new DataView(new ArrayBuffer(8));
  if (bits === 32) view.setFloat32(4, value);
  else view.setFloat64(0, value);
  return view.getBigUint64(0);
}

/** What a register holds for the value, if that is known and belongs to the elementary subtype. */
function knownValue(subtype: Subtype, given: Expression): bigint | number | null {
  const { type } = subtype;
  const value = staticValue(given);
  if (predicatesOf(subtype).length > 0) return null;
  if (value === null) {
    const expression = underlying(given);
    if (expression.kind === "null") return excludesNull(subtype) ? null : 0n;
    if (expression.kind !== "qualified" || knownValue(expression.subtype, expression.operand) === null) return null;
    return knownValue(subtype, expression.operand);
  }
  const isInRange = staticRange(subtype) !== null && isWithinRange(value, subtype);
  return isInRange ? registerValue(type, value) : null;
}

function codeOf(subtype: Subtype, value: bigint | number): bigint {
  if (typeof value === "number") return floatBits(value, scalarLayout(subtype).bits);
  return codingOf(subtype.type)?.[Number(value)] ?? value;
}

/** What memory holds for the value, if that is known and belongs to the elementary subtype. */
export function storedCode(subtype: Subtype, expression: Expression): bigint | null {
  const value = isByValue(subtype.type) ? knownValue(subtype, expression) : null;
  return value === null ? null : codeOf(subtype, value);
}

function termValue(term: Term, discriminants: Discriminants): bigint | null {
  if (typeof term === "bigint") return term;
  return term.kind === "discriminant" ? (discriminants.get(term.discriminant) ?? null) : null;
}

function countOf({ low, high }: Interval): number {
  return high < low ? 0 : Number(high - low + 1n);
}

function fitsIndex(inner: Interval, outer: Interval | null): boolean {
  return inner.high < inner.low || (outer !== null && outer.low <= inner.low && inner.high <= outer.high);
}

/** Thrown on finding that there is no image. */
class NotStatic {}

function need<T>(value: T | null | undefined | false): T {
  if (value === null || value === undefined || value === false) throw new NotStatic();
  return value;
}

function slid(bounds: readonly Interval[], target: readonly Interval[] | null): readonly Interval[] {
  need(target?.every((range, at) => countOf(range) === countOf(bounds[at])) ?? true);
  return target ?? bounds;
}

/** Where a value goes, in bits. */
type Spot = Pick<Field, "bits" | "isReversed"> & { readonly at: number };

/** A run of components of an aggregate, as offsets from its first. */
interface Run {
  readonly start: number;
  readonly count: number;
  readonly value: Expression | number | null;
}

class Painter {
  readonly relocations: Relocation[] = [];
  bytes = new Uint8Array(64);
  /** The bits up to the end of the last composite value. */
  extent = 0;
  scalarCount = 0;
  private readonly lowering: ProgramContext;

  constructor(lowering: ProgramContext) {
    this.lowering = lowering;
  }

  /** Gives the bounds of an array. */
  paint(spot: Spot, subtype: Subtype, given: Expression | null, outer: Discriminants): readonly Interval[] | null {
    const { type } = subtype;
    if (isByValue(type)) {
      this.paintElementary(spot, subtype, given);
      return null;
    }
    need(!hasControlledPart(type) && !isClassWide(type) && predicatesOf(subtype).length === 0);
    need(!isConcurrent(type) || !needsConcurrentInitialization(type));
    const value = given === null ? null : underlying(given);
    if (value?.kind === "qualified") return this.paintQualified(spot, subtype, value, outer);
    need(value === null || value.subtype.type === type);
    if (fullView(type).kind === "array") {
      const applicable = this.boundsOf(subtype, outer);
      return slid(this.paintArray(spot.at, type, applicable, value), applicable);
    }
    this.paintRecord(spot.at, subtype, value, outer);
    return null;
  }

  /** Gives the value's own bounds. */
  paintArray(at: number, type: Type, applicable: readonly Interval[] | null, value: Expression | null): Interval[] {
    const { packedBits, stride, isColumnMajor } = arrayLayout(type);
    const bits = packedBits ?? 8 * need(knownQuantity(stride));
    const bounds: Interval[] = [];
    if (value === null && !needsInitialization(type.base)) bounds.push(...need(applicable));
    else if (need(!isColumnMajor)) this.paintDimension(at, type, applicable, value, bounds, 0, bits);
    this.extent = Math.max(this.extent, at + bounds.reduce((size, range) => size * countOf(range), bits));
    return bounds;
  }

  /** A qualified expression does not slide (RM 4.7(4)), but the initial value of a constant does. */
  private paintQualified(
    spot: Spot,
    subtype: Subtype,
    { subtype: mark, operand, slides }: Marked,
    outer: Discriminants,
  ) {
    need(mark.type === subtype.type && predicatesOf(mark).length === 0);
    if (fullView(mark.type).kind !== "array") {
      const [own, required] = [constraintOf(mark), constraintOf(subtype)];
      need(own === null || own === required || required === null);
      return this.paint(spot, own === null ? subtype : mark, operand, outer);
    }
    const marked = this.boundsOf(mark, NO_DISCRIMINANTS);
    const inner = slides
      ? need(this.paint(spot, mark, operand, NO_DISCRIMINANTS))
      : this.paintArray(spot.at, mark.type, marked, operand);
    need(marked?.every(({ low, high }, at) => low === inner[at].low && high === inner[at].high) ?? true);
    return slid(inner, this.boundsOf(subtype, outer));
  }

  private boundsOf(subtype: Subtype, outer: Discriminants): Interval[] | null {
    const constraint = constraintOf(subtype);
    if (constraint?.kind !== "index") return null;
    return constraint.ranges.map((range, dimension) => {
      const [low, high] = [false, true].map((isHigh) =>
        need(termValue(boundTerm(range, isHigh, [...outer.keys()]), outer)),
      );
      need(fitsIndex({ low, high }, knownRange(arrayViewOf(subtype.type).indices[dimension])));
      return { low, high };
    });
  }

  private write({ at, isReversed }: Spot, bits: number, code: bigint): void {
    if (code === 0n) return;
    this.grow(at + bits);
    if (!isReversed && at % 8 === 0 && bits === 8) {
      this.bytes[at / 8] = Number(code & 255n);
      return;
    }
    const digits = BigInt.asUintN(bits, code).toString(2).padStart(bits, "0");
    for (let bit = 0; bit < bits; bit++) {
      const [byte, inByte] = [Math.floor((at + bit) / 8), (at + bit) % 8];
      if (digits[isReversed ? bit : bits - 1 - bit] === "1")
        this.bytes[byte] |= 1 << (isReversed ? 7 - inByte : inByte);
    }
  }

  private grow(bits: number): void {
    if (bits <= 8 * this.bytes.length) return;
    need(bits <= 8 * LARGEST_IMAGE);
    const larger = new Uint8Array(Math.ceil(bits / 4));
    larger.set(this.bytes);
    this.bytes = larger;
  }

  private paintElementary(spot: Spot, subtype: Subtype, given: Expression | number | null): void {
    const value = given ?? inheritedExpression(subtype.type, "default_value");
    if (value === null) {
      need(!isAccess(fullView(subtype.type)) || !excludesNull(subtype));
      return;
    }
    if (typeof value === "number") {
      need(
        fitsIndex({ low: BigInt(value), high: BigInt(value) }, knownRange(subtype)) &&
          predicatesOf(subtype).length === 0,
      );
    }
    const code = typeof value === "number" ? codeOf(subtype, BigInt(value)) : need(storedCode(subtype, value));
    this.scalarCount++;
    this.write(spot, spot.bits ?? scalarLayout(subtype).bits, code);
  }

  private positionalRange(index: Subtype, applicable: Interval | null, count: number): Interval {
    const { low } = applicable ?? need(knownRange(index));
    const range = { low, high: low + BigInt(count - 1) };
    need(count === 0 ? low > baseRange(index.type).low : fitsIndex(range, knownRange(index)));
    return range;
  }

  private runsOf(aggregate: ArrayAggregate, index: Subtype, applicable: Interval | null): [Interval, Run[]] {
    const { positional, named } = aggregate;
    need(named.every(({ parameter }) => parameter === null));
    const others = named.find(({ choices }) => choices[0].kind === "others");
    const pieces = named
      .filter((association) => association !== others)
      .flatMap(({ choices, value }) =>
        choices.flatMap((choice) => need(valuesOfChoice(choice))).map((range) => ({ range, value })),
      )
      .sort((left, right) => Number(left.range.low - right.range.low));
    let range: Interval;
    if (others !== undefined) range = need(applicable);
    else if (named.length === 0) range = this.positionalRange(index, applicable, positional.length);
    else range = { low: need(pieces[0]).range.low, high: pieces[pieces.length - 1].range.high };
    need(fitsIndex(range, knownRange(index)) && positional.length <= countOf(range));
    const runs: Run[] = positional.map((value, start) => ({ start, count: 1, value }));
    let next = runs.length;
    for (const piece of pieces) {
      need(fitsIndex(piece.range, range));
      const start = Number(piece.range.low - range.low);
      if (others !== undefined) runs.push({ start: next, count: start - next, value: others.value });
      runs.push({ start, count: countOf(piece.range), value: piece.value });
      next = start + countOf(piece.range);
    }
    if (others !== undefined) runs.push({ start: next, count: countOf(range) - next, value: others.value });
    return [range, runs];
  }

  private rangeAndRuns(value: Expression | null, index: Subtype, applicable: Interval | null): [Interval, Run[]] {
    if (value === null) return [need(applicable), [{ start: 0, count: countOf(need(applicable)), value }]];
    if (value.kind === "array-aggregate") return this.runsOf(value, index, applicable);
    const text = value.kind === "string" ? value : need(staticStringValue(value));
    const runs = text.positions.map((position, start) => ({ start, count: 1, value: position }));
    if ("kind" in text) return [this.positionalRange(index, applicable, runs.length), runs];
    return [{ low: text.low, high: text.low + BigInt(runs.length - 1) }, runs];
  }

  /** Gives the bits that it takes. */
  private paintDimension(
    at: number,
    type: Type,
    applicable: readonly Interval[] | null,
    value: Expression | null,
    bounds: Interval[],
    dimension: number,
    componentBits: number,
  ): number {
    const { indices, component } = arrayViewOf(type);
    const { packedBits, isReversed } = arrayLayout(type);
    const [range, runs] = this.rangeAndRuns(value, indices[dimension], applicable?.[dimension] ?? null);
    bounds[dimension] ??= range;
    need(bounds[dimension].low === range.low && bounds[dimension].high === range.high);
    const isLast = dimension === indices.length - 1;
    need(isLast || countOf(range) > 0);
    let step = componentBits;
    const paintOne = (offset: number, content: Run["value"]): void => {
      const spot = { at: at + offset * step, bits: packedBits, isReversed };
      const given = content ?? (isLast ? inheritedExpression(type, "default_component_value") : null);
      if (typeof given === "number") this.paintElementary(spot, component, given);
      else if (isLast) this.paint(spot, component, given, NO_DISCRIMINANTS);
      else step = this.paintDimension(spot.at, type, applicable, given, bounds, dimension + 1, componentBits);
    };
    for (const { start, count, value: content } of runs) {
      if (count <= 0) continue;
      const relocationCount = this.relocations.length;
      paintOne(start, content);
      need(at + (start + count) * step <= 2 ** 33);
      const { scalarCount } = this;
      if (!this.replicate(at + start * step, step, count, relocationCount)) {
        for (let offset = 1; offset < count; offset++) paintOne(start + offset, content);
      }
      this.scalarCount = scalarCount;
    }
    return step * countOf(range);
  }

  /** Repeats whole bytes that have just been painted, if that is all there is to it. */
  private replicate(at: number, bits: number, count: number, relocationCount: number): boolean {
    if (count === 1) return true;
    if (at % 8 !== 0 || bits % 8 !== 0 || this.relocations.length > relocationCount) {
      need(bits * count <= 8 * LARGEST_IMAGE);
      return false;
    }
    const [start, size] = [at / 8, bits / 8];
    if (this.bytes.subarray(start, start + size).every((byte) => byte === 0)) return true;
    this.grow(at + bits * count);
    for (let copy = 1; copy < count; copy++) this.bytes.copyWithin(start + copy * size, start, start + size);
    return true;
  }

  private requiredDiscriminants(subtype: Subtype, outer: Discriminants): Map<ComponentEntity, bigint> {
    const constraint = constraintOf(subtype);
    const values = new Map<ComponentEntity, bigint>();
    if (constraint?.kind !== "discriminant") return values;
    constraint.discriminants.forEach((discriminant, at) => {
      const value = need(termValue(constraintTerm(constraint, at, [...outer.keys()]), outer));
      need(fitsIndex({ low: value, high: value }, knownRange(discriminant.subtype)));
      values.set(discriminant, value);
    });
    return values;
  }

  private paintRecord(at: number, subtype: Subtype, value: Expression | null, outer: Discriminants): void {
    const { type } = subtype;
    const given = new Map<ComponentEntity, Expression | null>();
    if (value !== null) {
      const aggregate = need(value.kind === "record-aggregate" && value);
      need(aggregate.ancestor === null && aggregate.ancestorSubtype === null);
      for (const association of aggregate.associations) given.set(association.component, association.value);
    }
    const discriminants = this.requiredDiscriminants(subtype, outer);
    for (const discriminant of discriminantsOfType(type)) {
      if (value === null && discriminants.has(discriminant)) continue;
      const actual = knownValue(discriminant.subtype, need(given.get(discriminant) ?? discriminant.default));
      need(typeof actual === "bigint" && actual === (discriminants.get(discriminant) ?? actual));
      discriminants.set(discriminant, BigInt(need(actual)));
    }
    for (let parent = parentOf(type); parent !== null; parent = parentOf(parent.type)) {
      for (const [discriminant, actual] of this.requiredDiscriminants(parent, discriminants)) {
        need(actual === (discriminants.get(discriminant) ?? actual));
        discriminants.set(discriminant, actual);
      }
    }
    const { fields, size } = recordLayout(type);
    const spotOf = ({ offset, firstBit, bits, isReversed }: Field): Spot => ({
      at: at + 8 * need(knownQuantity(substitute(offset, discriminants))) + firstBit,
      bits,
      isReversed,
    });
    for (const [discriminant, actual] of discriminants) {
      const field = fields.get(discriminant);
      const bits = field?.bits ?? scalarLayout(discriminant.subtype).bits;
      if (field !== undefined) this.write(spotOf(field), bits, codeOf(discriminant.subtype, actual));
    }
    const paintList = ({ components, variantPart }: ComponentList): void => {
      for (const component of components) {
        const initial = given.get(component) ?? component.default;
        this.paint(spotOf(need(fields.get(component))), component.subtype, initial, discriminants);
      }
      if (variantPart === null) return;
      const selector = need(discriminants.get(variantPart.discriminant));
      paintList(need(variantPart.variants.find(({ choices }) => selects(choiceValues(choices), selector))).components);
    };
    componentListsOf(null, type).forEach(paintList);
    if (hasTag(type))
      this.relocations.push({ offset: at / 8, target: need(staticTagOf(this.lowering, type)), addend: 0 });
    this.extent = Math.max(this.extent, at + 8 * need(knownQuantity(substitute(size, discriminants))));
  }

  image(size: number, bounds: readonly Interval[] | null): StaticImage {
    const { relocations, scalarCount } = this;
    need(size < 2 ** 28);
    if (relocations.length === 0 && this.bytes.every((byte) => byte === 0)) {
      return { bytes: null, size, relocations, bounds, scalarCount };
    }
    this.grow(8 * size);
    return { bytes: this.bytes.slice(0, size), size, relocations, bounds, scalarCount };
  }
}

function attempt(build: () => StaticImage): StaticImage | null {
  try {
    return build();
  } catch (error) {
    if (error instanceof NotStatic) return null;
    throw error;
  }
}

const ORIGIN: Spot = { at: 0, bits: null, isReversed: false };

/** The image of an object of the subtype with that initial value, or initialised by default. */
export function staticImage(
  lowering: ProgramContext,
  subtype: Subtype,
  initial: Expression | null,
): StaticImage | null {
  return attempt(() => {
    const painter = new Painter(lowering);
    const bounds = painter.paint(ORIGIN, subtype, initial, NO_DISCRIMINANTS);
    const isSized = constraintOf(subtype) !== null || isByValue(subtype.type) || isMutable(subtype);
    return painter.image(isSized ? need(knownQuantity(storageSize(subtype))) : Math.ceil(painter.extent / 8), bounds);
  });
}

/** The image of an array value with its own bounds, given the applicable index constraint. */
export function arrayImage(
  lowering: ProgramContext,
  value: Expression,
  applicable: readonly Interval[] | null,
): StaticImage | null {
  return attempt(() => {
    const painter = new Painter(lowering);
    need(!hasControlledPart(value.subtype.type));
    const bounds = painter.paintArray(0, value.subtype.type, applicable, value);
    return painter.image(Math.ceil(painter.extent / 8), bounds);
  });
}
