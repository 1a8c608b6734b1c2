// The attributes of scalar subtypes (RM 3.5, A.5.3), and the bounds of arrays (RM 3.6.2).

import type { Value } from "../../../ir/index.ts";
import { codingOf } from "../../layout/index.ts";
import {
  type Attribute,
  type Expression,
  fullView,
  type Subtype,
  standard,
  type Type,
} from "../../semantics/model/index.ts";
import { staticValue } from "../../semantics/static/index.ts";
import { Rational } from "../../source/rational.ts";
import {
  baseRange,
  boundsOf,
  CHECKS,
  compareValues,
  constraintsOf,
  decode,
  encode,
  type FunctionContext,
  irTypeOf,
  isSigned,
  lengthOf,
  type Range,
  rangeOf,
  smallOf,
  wideLengthOf,
} from "../core/index.ts";
import { isFixedProduct, lowerFixedProduct } from "../expressions/fixed-point.ts";
import { INT32, intervalOf, isWithin } from "../expressions/intervals.ts";
import { lowerPlace } from "../expressions/names.ts";
import { convertScalar, fitInteger, isReadAsSigned, type Ranged } from "../expressions/numeric-conversions.ts";
import { addModular, lowerNarrow } from "../expressions/operators.ts";
import { lowerValue, lowerValueAs } from "../expressions/values.ts";
import type { AttributeRow, AttributeTable } from "./index.ts";

/** The subtype that the prefix denotes, or that of the object. */
export function prefixSubtype({ prefix, name }: Attribute): Subtype {
  if (prefix.kind === "subtype") return prefix.subtype;
  if (prefix.kind === "value") return prefix.value.subtype;
  throw new Error(`the prefix of '${name} has no subtype`);
}

/** The first argument; or the prefix, where GNAT allows an object in place of both. */
export function operandOf({ prefix, arguments: args }: Attribute): Expression {
  return prefix.kind === "value" ? prefix.value : args[0];
}

function rangeOfPrefix(cx: FunctionContext, attribute: Attribute): Range {
  const { prefix, dimension } = attribute;
  const subtype = prefixSubtype(attribute);
  if (fullView(subtype.type).kind !== "array") return rangeOf(cx, subtype);
  return boundsOf(prefix.kind === "value" ? lowerPlace(cx, prefix.value) : constraintsOf(cx, subtype))[dimension];
}

function lowerInteger(cx: FunctionContext, expression: Expression): Ranged {
  return { value: lowerNarrow(cx, expression), interval: intervalOf(expression) };
}

/** An integer as a universal one. */
function universal(cx: FunctionContext, integer: Ranged): Value {
  return cx.b.resize(integer.value, isWithin(integer.interval, INT32) ? "i32" : "i64", isReadAsSigned(integer));
}

function floatRoutine(type: Type, name: string): string {
  return `__ada_${irTypeOf(type)}_${name}`;
}

function step(op: "add" | "sub"): AttributeRow {
  return (cx, attribute) => {
    const { b } = cx;
    const { type } = prefixSubtype(attribute);
    const view = fullView(type);
    const value = lowerValueAs(cx, attribute.arguments[0], type.base);
    cx.span = attribute.span;
    if (view.kind === "float") return cx.callRuntime(floatRoutine(type, attribute.name), [value])[0];
    if (view.kind === "modular")
      return addModular(cx, type, op, value, b.constant(irTypeOf(type), view.modulus > 1n ? 1 : 0));
    const { low, high } = baseRange(type);
    const check = view.kind === "enumeration" ? "range" : "overflow";
    cx.check(check, op === "add" ? b.compare("lt", value, high) : b.compare("gt", value, low));
    return b.exact(op, value, 1);
  };
}

/** If just one operand is a NaN, the result is the other, as IEEE 754 has it. */
function extreme(operator: "<" | ">"): AttributeRow {
  return (cx, attribute) => {
    const { type } = prefixSubtype(attribute);
    const operands = attribute.arguments.map((argument) => lowerValueAs(cx, argument, type.base));
    const isFloat = fullView(type).kind === "float";
    const [left, right] = isFloat && operands[0].op === "const" ? operands.toReversed() : operands;
    const chosen = cx.b.select(compareValues(cx, type, operator, left, right), left, right);
    return isFloat ? cx.b.select(compareValues(cx, type, "=", right, right), chosen, left) : chosen;
  };
}

/** RM 3.5.4(16.1). */
const modulo: AttributeRow = (cx, attribute) => {
  const { b } = cx;
  const { type } = prefixSubtype(attribute);
  const modulus = baseRange(type).high + 1n;
  const known = staticValue(attribute.arguments[0]);
  if (typeof known === "bigint") return b.constant(irTypeOf(type), ((known % modulus) + modulus) % modulus);
  const operand = lowerInteger(cx, attribute.arguments[0]);
  const signed = isReadAsSigned(operand);
  if ((modulus & (modulus - 1n)) === 0n) return b.and(b.resize(operand.value, irTypeOf(type), signed), modulus - 1n);
  const wide = b.resize(operand.value, modulus > INT32.high ? "i64" : (operand.value.type as "i32"), signed);
  return b.resize(b.binary(signed ? "smod" : "urem", wide, modulus), irTypeOf(type), false);
};

/** RM 3.5.10(12). */
const round: AttributeRow = (cx, attribute) => {
  const { type } = prefixSubtype(attribute);
  let [operand] = attribute.arguments;
  while (operand.kind === "conversion" && !operand.isExplicit) operand = operand.operand;
  const known = staticValue(operand);
  if (known !== null) return cx.b.constant(irTypeOf(type), Rational.from(known).dividedBy(smallOf(type)).round());
  const isUniversal =
    operand.subtype.type === standard.universalReal || operand.subtype.type === standard.universalFixed;
  if (isFixedProduct(operand) && (isUniversal || operand.subtype.type === type))
    return lowerFixedProduct(cx, operand, type, true);
  return convertScalar(cx, lowerValue(cx, operand), operand.subtype.type, type, null, true);
};

const FLOAT_FUNCTIONS = [
  ..."adjacent ceiling compose copy_sign exponent floor fraction leading_part remainder rounding".split(" "),
  ..."scaling truncation unbiased_rounding machine_rounding".split(" "),
];

const floatFunction: AttributeRow = (cx, attribute) => {
  const { b } = cx;
  const { type } = prefixSubtype(attribute);
  const args = attribute.arguments.map((argument) => {
    if (!["integer", "modular"].includes(fullView(argument.subtype.type).kind))
      return lowerValueAs(cx, argument, type.base);
    // Far beyond any exponent, every value gives the same result.
    const value = universal(cx, lowerInteger(cx, argument));
    return value.type === "i32" ? value : b.resize(b.max(b.min(value, 1 << 20), -(1 << 20)), "i32", true);
  });
  cx.span = attribute.span;
  return cx.callRuntime(floatRoutine(type, attribute.name.replace("machine_", "")), args)[0];
};

const unchanged: AttributeRow = (cx, attribute) =>
  lowerValueAs(cx, attribute.arguments[0], prefixSubtype(attribute).type.base);

export const SCALAR_ATTRIBUTES: AttributeTable = {
  first: (cx, attribute) => rangeOfPrefix(cx, attribute).low,
  last: (cx, attribute) => rangeOfPrefix(cx, attribute).high,
  length: (cx, attribute) =>
    (attribute.prefix.kind === "value" ? lengthOf : wideLengthOf)(cx, rangeOfPrefix(cx, attribute)),
  range_length: (cx, attribute) => wideLengthOf(cx, rangeOfPrefix(cx, attribute)),
  pos: (cx, attribute) => universal(cx, lowerInteger(cx, attribute.arguments[0])),
  val: (cx, attribute) =>
    fitInteger(cx, lowerInteger(cx, attribute.arguments[0]), prefixSubtype(attribute).type, "range"),
  enum_rep: (cx, attribute) => {
    const { type } = prefixSubtype(attribute);
    const codes = codingOf(type);
    const code = encode(cx, type, lowerValue(cx, operandOf(attribute)));
    return cx.b.resize(code, "i64", codes === null ? isSigned(type) : codes[0] < 0n);
  },
  enum_val: (cx, attribute) => {
    const { type } = prefixSubtype(attribute);
    const position = cx.b.resize(decode(cx, type, lowerInteger(cx, attribute.arguments[0]).value), "i32", true);
    cx.b.check(cx.b.compare("ule", position, baseRange(type).high), CHECKS.range.reason);
    return position;
  },
  succ: step("add"),
  pred: step("sub"),
  min: extreme("<"),
  max: extreme(">"),
  mod: modulo,
  round,
  machine: unchanged,
  model: unchanged,
  ...Object.fromEntries(FLOAT_FUNCTIONS.map((name) => [name, floatFunction])),
};
