// How an elementary value is held in a register.
//
// An integer is itself, extended to 32 or 64 bits. An enumeration value is its position, whatever code memory holds.
// A fixed point value is a count of smalls. An access value is the address of the data, with any bounds just before it;
// for a subprogram, the address of a descriptor; for a protected subprogram, the pair (code, object).

import type { Type as IrType, Value } from "../../../ir/index.ts";
import { baseBits, knownBaseRange, signedRange } from "../../layout/index.ts";
import { fullView, isElementary, type ScalarValue, type Subtype, type Type } from "../../semantics/model/index.ts";
import { fixedMantissa, fixedPointOf } from "../../semantics/static/index.ts";
import { Rational } from "../../source/rational.ts";
import type { FunctionContext } from "./context.ts";

export interface IntegerRange {
  readonly low: bigint;
  readonly high: bigint;
}

/** Whether the full view is elementary, so that a value is an IR value and not a place. */
export function isByValue(type: Type): boolean {
  return isElementary(fullView(type));
}

export function irTypeOf(type: Type): IrType {
  const view = fullView(type);
  switch (view.kind) {
    case "float":
      return view.bits === 32 ? "f32" : "f64";
    case "integer":
      return view.bits > 32 ? "i64" : "i32";
    case "modular":
      return view.modulus > 1n << 32n ? "i64" : "i32";
    case "fixed":
      return baseBits(type) > 32 ? "i64" : "i32";
    case "access-subprogram":
      return view.isProtected ? "i64" : "i32";
    default:
      return "i32";
  }
}

/** Whether registers compare as signed. That is so for every type whose values leave the top bit clear, too. */
export function isSigned(type: Type): boolean {
  const view = fullView(type);
  if (view.kind !== "modular") return true;
  return view.modulus <= 1n << (view.modulus > 1n << 32n ? 63n : 31n);
}

/** The base range of a discrete or fixed point type, or of the integer that holds any other elementary value. */
export function baseRange(type: Type): IntegerRange {
  return knownBaseRange(type) ?? signedRange(baseBits(type));
}

export function smallOf(type: Type): Rational {
  return fixedPointOf(type).small;
}

/** What a register holds for a static value of a scalar type. */
export function registerValue(type: Type, value: ScalarValue): bigint | number {
  const view = fullView(type);
  if (view.kind === "float") return Rational.from(value).toNumber(view.bits);
  if (view.kind !== "fixed") return typeof value === "bigint" ? value : value.round();
  return fixedMantissa(type, value);
}

export function scalarConstant(cx: FunctionContext, type: Type, value: ScalarValue): Value {
  return cx.b.constant(irTypeOf(type), registerValue(type, value));
}

const COMPARISONS = {
  "=": { signed: "eq", unsigned: "eq", float: "feq" },
  "/=": { signed: "ne", unsigned: "ne", float: "fne" },
  "<": { signed: "lt", unsigned: "ult", float: "flt" },
  "<=": { signed: "le", unsigned: "ule", float: "fle" },
  ">": { signed: "gt", unsigned: "ugt", float: "fgt" },
  ">=": { signed: "ge", unsigned: "uge", float: "fge" },
} as const;

/** The predefined comparison of two values of an elementary type. */
export function compareValues(
  cx: FunctionContext,
  type: Type,
  operator: keyof typeof COMPARISONS,
  left: Value,
  right: Value,
): Value {
  const reading = fullView(type).kind === "float" ? "float" : isSigned(type) ? "signed" : "unsigned";
  return cx.b.compare(COMPARISONS[operator][reading], left, right);
}

export { arrayViewOf } from "../../layout/index.ts";

export function designatedOf(type: Type): Subtype {
  const view = fullView(type);
  if (view.kind !== "access") throw new Error(`${type.spelling} is not an access-to-object type`);
  return view.designated;
}
