// 'Image, 'Value and 'Width in their three widths of character (RM 3.5), and 'Fore.

import { ANY_ALIAS, type Operand, type Value } from "../../../ir/index.ts";
import {
  type Attribute,
  fullView,
  inheritsFlag,
  type Subtype,
  standard,
  type Type,
} from "../../semantics/model/index.ts";
import { discreteImage, scalarAttributeValue } from "../../semantics/static/index.ts";
import {
  baseRange,
  boundsOf,
  type FunctionContext,
  intoNew,
  irTypeOf,
  isSigned,
  lengthOf,
  placeAt,
  rangeOf,
  smallOf,
} from "../core/index.ts";
import { INT64 } from "../expressions/intervals.ts";
import { lowerPlace } from "../expressions/names.ts";
import { fitInteger, resizeFloat } from "../expressions/numeric-conversions.ts";
import { lowerValue } from "../expressions/values.ts";
import { copyInto } from "../objects/index.ts";
import type { AttributeRow, AttributeTable } from "./index.ts";
import { operandOf, prefixSubtype } from "./scalars.ts";

/** Enough for the image of any number or character. */
const LONGEST_IMAGE = 64;

/** The bytes in a character. */
function widthOf({ name }: Attribute): number {
  return name.startsWith("wide_wide") ? 4 : name.startsWith("wide") ? 2 : 1;
}

function imagesOf(type: Type): string[] {
  return Array.from({ length: Number(baseRange(type).high) + 1 }, (_, position) =>
    discreteImage(type, BigInt(position)),
  );
}

function tableOf(cx: FunctionContext, type: Type): Value {
  return cx.b.addressOf(cx.lowering.nameData(imagesOf(type).join("\0")));
}

function fractionOf(cx: FunctionContext, type: Type): bigint[] {
  const { numerator, denominator } = smallOf(type);
  if (numerator >= 1n << 64n || denominator >= 1n << 64n)
    cx.unsupported("the image of a fixed point type with such a small");
  return [numerator, denominator];
}

function accuracy(name: "digits" | "aft", subtype: Subtype): bigint {
  return scalarAttributeValue(name, subtype) as bigint;
}

/** The routine that writes the image of a number, and its arguments before the buffer. */
function numberImage(cx: FunctionContext, subtype: Subtype, value: Value): [string, Operand[]] {
  const { type } = subtype;
  const { kind } = fullView(type);
  if (kind === "float") return ["__ada_image_float", [resizeFloat(cx, value, "f64"), accuracy("digits", subtype)]];
  if (kind !== "fixed") return [`__ada_image_${isSigned(type) ? "i" : "u"}${value.type === "i64" ? 64 : 32}`, [value]];
  return ["__ada_image_fixed", [cx.b.resize(value, "i64", true), ...fractionOf(cx, type), accuracy("aft", subtype)]];
}

const image: AttributeRow = (cx, attribute, destination) => {
  const { b } = cx;
  const subtype = prefixSubtype(attribute);
  const { type } = subtype;
  const view = fullView(type);
  const width = widthOf(attribute);
  const value = lowerValue(cx, operandOf(attribute));
  const hasTable = view.kind === "enumeration" && !view.isStandardCharacter;
  // In a narrower string, a character may be written as a code in brackets.
  const sizeOfImage = (text: string): number => (/^[ -~]*$/.test(text) ? text.length : 12 * text.length);
  const longest = hasTable
    ? imagesOf(type).reduce((most, text) => Math.max(most, sizeOfImage(text)), 12)
    : LONGEST_IMAGE;
  const buffer = cx.allocate(longest * width, 4);
  let length: Value;
  if (view.kind !== "enumeration") {
    const [routine, args] = numberImage(cx, subtype, value);
    [length] = cx.callRuntime(routine, [...args, buffer]);
    if (width > 1) cx.callRuntime("__ada_widen", [buffer, length, width]);
  } else if (!hasTable) [length] = cx.callRuntime("__ada_image_character", [value, buffer, width]);
  else if (inheritsFlag(type, "discard_names")) {
    [length] = cx.callRuntime("__ada_image_i32", [value, buffer]);
    if (width > 1) cx.callRuntime("__ada_widen", [buffer, length, width]);
  } else {
    cx.check("validity", b.compare("ult", value, view.count));
    [length] = cx.callRuntime("__ada_image_enumeration", [value, tableOf(cx, type), buffer, width]);
  }
  b.assumeRange(length, 1, longest);
  const bounds = [{ type: standard.integer, low: b.i32(1), high: length }];
  const text = placeAt(cx, attribute.subtype, buffer, { bounds, alias: ANY_ALIAS });
  const wanted = destination ?? intoNew(cx, attribute.subtype);
  const isTemporary = wanted.storage === "scope" && wanted.bounds === null && !wanted.storesBounds;
  return isTemporary ? text : copyInto(cx, text, wanted);
};

const value: AttributeRow = (cx, attribute) => {
  const { type } = prefixSubtype(attribute);
  const view = fullView(type);
  const text = lowerPlace(cx, attribute.arguments[0]);
  const args = [text.address, lengthOf(cx, boundsOf(text)[0]), widthOf(attribute)];
  cx.span = attribute.span;
  const call = (routine: string, ...more: Operand[]): Value =>
    cx.callRuntime(`__ada_value_${routine}`, [...args, ...more])[0];
  switch (view.kind) {
    case "float":
      return call(irTypeOf(type));
    case "enumeration":
      if (!view.isStandardCharacter) return call("enumeration", tableOf(cx, type), view.count);
      return fitInteger(
        cx,
        { value: call("character"), interval: baseRange(standard.wideWideCharacter) },
        type,
        "range",
      );
    case "modular":
      return fitInteger(cx, { value: call("u64"), interval: { low: 0n, high: (1n << 64n) - 1n } }, type, "range");
    default: {
      const parsed = view.kind === "fixed" ? call("fixed", ...fractionOf(cx, type)) : call("i64");
      return fitInteger(cx, { value: parsed, interval: INT64 }, type, "range");
    }
  }
};

const width: AttributeRow = (cx, attribute) => {
  const subtype = prefixSubtype(attribute);
  const { type } = subtype;
  const view = fullView(type);
  const { low, high } = rangeOf(cx, subtype);
  const call = (routine: string, ...args: Operand[]): Value => cx.callRuntime(`__ada_${routine}`, args)[0];
  if (view.kind === "float") {
    return call("width_float", resizeFloat(cx, low, "f64"), resizeFloat(cx, high, "f64"), accuracy("digits", subtype));
  }
  if (view.kind === "enumeration") {
    if (view.isStandardCharacter) return call("width_character", low, high, widthOf(attribute));
    return call("width_enumeration", low, high, tableOf(cx, type), widthOf(attribute));
  }
  const bounds = [low, high].map((bound) => cx.b.resize(bound, "i64", isSigned(type)));
  if (view.kind !== "fixed") return call(isSigned(type) ? "width_i64" : "width_u64", ...bounds);
  if (attribute.name === "fore") return call("fore_fixed", ...bounds, ...fractionOf(cx, type));
  return call("width_fixed", ...bounds, ...fractionOf(cx, type), accuracy("aft", subtype));
};

export const IMAGE_ATTRIBUTES: AttributeTable = {
  img: image,
  fore: width,
  ...Object.fromEntries(
    ["", "wide_", "wide_wide_"].flatMap((prefix) => [
      [`${prefix}image`, image],
      [`${prefix}value`, value],
      [`${prefix}width`, width],
    ]),
  ),
};
