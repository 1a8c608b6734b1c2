// The composite values that an expression makes anew: which builder takes each, and which are constant data.

import type { DataSymbol } from "../../../ir/index.ts";
import { alignmentOf, arrayLayout } from "../../layout/index.ts";
import { type DeltaAggregate, type Expression, fullView, type StringLiteral } from "../../semantics/model/index.ts";
import { bindValue, knownBounds, lowerInto, lowerValueAs } from "../api.ts";
import {
  arrayViewOf,
  boundsOf,
  type Constraints,
  checkCompatible,
  type Destination,
  type FunctionContext,
  irTypeOf,
  isByValue,
  lengthOf,
  type Place,
  type ProgramContext,
  placeAt,
  type Range,
  store,
  UNCONSTRAINED,
} from "../core/index.ts";
import { buildArrayAggregate, rangesOfChoice } from "./array-aggregates.ts";
import { buildLogicalOperation } from "./array-logic.ts";
import { copyInto, lowerAssignment } from "./assignment.ts";
import { componentPlace, elementPlace, repeatScoped } from "./components.ts";
import { buildConcatenation } from "./concatenation.ts";
import { finalizeLater } from "./controlled.ts";
import { checkVariant } from "./discriminants.ts";
import { arrayImage, type StaticImage, staticImage } from "./images.ts";
import { buildRecordAggregate } from "./record-aggregates.ts";

/** A value up to this size is cheaper to build with stores than to copy. */
const SMALL_BYTES = 16;
/** About the code that one store of a constant takes. */
const BYTES_PER_STORE = 6;

function sharedData(): Map<string, DataSymbol> {
  return new Map();
}

function dataFor(lowering: ProgramContext, image: StaticImage, align: number): DataSymbol {
  const { size, relocations } = image;
  const bytes = image.bytes ?? new Uint8Array(size);
  const key = `${align} ${Buffer.from(bytes).toString("latin1")}`;
  const shared = lowering.state(sharedData);
  let data = relocations.length === 0 ? shared.get(key) : undefined;
  if (data === undefined) {
    data = lowering.module.addData("constant", { bytes, align, readOnly: true, relocations });
    if (relocations.length === 0) shared.set(key, data);
  }
  return data;
}

function imageOf(cx: FunctionContext, expression: Expression, applicable: Constraints | null): StaticImage | null {
  const { kind, subtype } = expression;
  if (kind === "record-aggregate") return staticImage(cx.lowering, subtype.type.base, expression);
  if (kind !== "array-aggregate" && kind !== "string" && (kind !== "operation" || expression.operator !== "&"))
    return null;
  const bounds = applicable?.bounds ?? null;
  const known = bounds === null ? null : knownBounds(bounds);
  return bounds !== null && known === null ? null : arrayImage(cx.lowering, expression, known);
}

function placeOfImage(cx: FunctionContext, expression: Expression, image: StaticImage): Place {
  const { b } = cx;
  const { type } = expression.subtype;
  const isArray = fullView(type).kind === "array";
  const natural = isArray ? arrayLayout(type).align : alignmentOf(type.base);
  const align = expression.kind === "string" || image.size < 4 ? natural : Math.max(natural, 4);
  const bounds = image.bounds?.map(({ low, high }, at): Range => {
    const index = arrayViewOf(type).indices[at].type;
    return { type: index, low: b.constant(irTypeOf(index), low), high: b.constant(irTypeOf(index), high) };
  });
  const address = b.addressOf(dataFor(cx.lowering, image, align));
  const place = placeAt(cx, type.base, address, { ...UNCONSTRAINED, bounds: bounds ?? null, align });
  return { ...place, isVolatile: false, accessBytes: 0 };
}

function isCompact({ size, scalarCount }: StaticImage): boolean {
  return size <= SMALL_BYTES + BYTES_PER_STORE * scalarCount;
}

/** Read-only data with the expression's value and its own bounds, if it is static and no larger than its code. */
export function constantPlace(
  cx: FunctionContext,
  expression: Expression,
  applicable: Constraints | null,
): Place | null {
  const image = imageOf(cx, expression, applicable);
  return image !== null && isCompact(image) ? placeOfImage(cx, expression, image) : null;
}

/** A literal whose bounds or component subtype are known only at run time is an aggregate of its characters. */
function buildStringLiteral(cx: FunctionContext, literal: StringLiteral, destination: Destination): Place {
  const image = arrayImage(cx.lowering, literal, null);
  if (image === null || (destination.bounds !== null && literal.positions.length === 0)) {
    return buildArrayAggregate(cx, literal, destination);
  }
  return copyInto(cx, placeOfImage(cx, literal, image), destination);
}

function update(cx: FunctionContext, target: Place, value: Expression | null): void {
  if (value === null) return;
  if (isByValue(target.subtype.type)) store(cx, target, lowerValueAs(cx, value, target));
  else lowerAssignment(cx, target, value);
}

function buildDeltaAggregate(cx: FunctionContext, aggregate: DeltaAggregate, destination: Destination): Place {
  const { b } = cx;
  const isArray = aggregate.elements.length > 0;
  const result = lowerInto(cx, aggregate.base, destination);
  cx.cleanups.scoped(() => {
    finalizeLater(cx, result, "exception");
    for (const { component, value } of aggregate.components) {
      checkVariant(cx, result, component);
      update(cx, componentPlace(cx, result, component), value);
    }
    for (const { choices, parameter, value } of isArray ? aggregate.elements : []) {
      const [index] = arrayViewOf(result.subtype.type).indices;
      for (const range of choices.flatMap((choice) => rangesOfChoice(cx, choice, index))) {
        checkCompatible(cx, "index", range, boundsOf(result)[0]);
        repeatScoped(cx, lengthOf(cx, range), (offset) => {
          const at = b.add(range.low, b.resize(offset, irTypeOf(index.type), true));
          if (parameter !== null) bindValue(cx, parameter, at);
          update(cx, elementPlace(cx, result, [at]), value);
        });
      }
    }
  }, true);
  return result;
}

/** An aggregate, a string literal, a concatenation or a logical operation on arrays. */
export function buildAggregate(cx: FunctionContext, expression: Expression, destination: Destination): Place {
  const image = expression.kind === "string" ? null : imageOf(cx, expression, destination);
  const isWorthCopying = image !== null && isCompact(image) && (image.size > SMALL_BYTES || image.scalarCount > 4);
  if (
    isWorthCopying &&
    (image.bytes !== null || expression.kind !== "array-aggregate") &&
    !destination.subtype.type.specific
  ) {
    return copyInto(cx, placeOfImage(cx, expression, image), destination);
  }
  switch (expression.kind) {
    case "string":
      return buildStringLiteral(cx, expression, destination);
    case "record-aggregate":
      return buildRecordAggregate(cx, expression, destination);
    case "array-aggregate":
      return buildArrayAggregate(cx, expression, destination);
    case "delta-aggregate":
      return buildDeltaAggregate(cx, expression, destination);
    case "operation":
      return (expression.operator === "&" ? buildConcatenation : buildLogicalOperation)(cx, expression, destination);
    default:
      throw new Error(`a ${expression.kind} is not an aggregate`);
  }
}
