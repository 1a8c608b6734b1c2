// What the subtypes say of the value of a discrete or fixed point expression, so that checks can be left out.
// An interval holds only if the objects that the expression reads are valid (RM 13.9.1).

import { enclosingRange } from "../../layout/index.ts";
import {
  type Attribute,
  constraintOf,
  type Expression,
  fullView,
  isReal,
  type Operation,
  type Subtype,
  standard,
} from "../../semantics/model/index.ts";
import { staticValue } from "../../semantics/static/index.ts";
import { baseRange, type IntegerRange, registerValue } from "../core/index.ts";

export const INT32: IntegerRange = { low: -(1n << 31n), high: (1n << 31n) - 1n };
export const INT64: IntegerRange = { low: -(1n << 63n), high: (1n << 63n) - 1n };
const NATURAL: IntegerRange = { low: 0n, high: INT32.high };

export function isWithin(inner: IntegerRange, outer: IntegerRange): boolean {
  return inner.low >= outer.low && inner.high <= outer.high;
}

const least = (one: bigint, other: bigint): bigint => (one < other ? one : other);
const greatest = (one: bigint, other: bigint): bigint => (one > other ? one : other);

export function hull(...values: bigint[]): IntegerRange {
  return { low: values.reduce(least), high: values.reduce(greatest) };
}

export function meet(one: IntegerRange, other: IntegerRange): IntegerRange {
  const both = { low: greatest(one.low, other.low), high: least(one.high, other.high) };
  return both.low <= both.high ? both : other;
}

export function magnitude({ low, high }: IntegerRange): bigint {
  return -low > high ? -low : high;
}

function productOf(left: IntegerRange, right: IntegerRange): IntegerRange {
  return hull(left.low * right.low, left.low * right.high, left.high * right.low, left.high * right.high);
}

export function intervalOfSubtype(subtype: Subtype): IntegerRange {
  const range = enclosingRange(subtype);
  return range === null || range.low > range.high ? baseRange(subtype.type) : range;
}

const intervals = new WeakMap<Expression, IntegerRange>();

export function intervalOf(expression: Expression): IntegerRange {
  let interval = intervals.get(expression);
  if (interval === undefined) {
    interval = compute(expression);
    intervals.set(expression, interval);
  }
  return interval;
}

function compute(expression: Expression): IntegerRange {
  const { subtype } = expression;
  const known = staticValue(expression);
  if (known !== null) return hull(registerValue(subtype.type, known) as bigint);
  switch (expression.kind) {
    case "parenthesized":
      return intervalOf(expression.operand);
    case "qualified":
    case "conversion": {
      const isInteger = ({ type }: Subtype): boolean => ["integer", "modular"].includes(fullView(type).kind);
      const target = intervalOfSubtype(subtype);
      const { operand } = expression;
      return isInteger(subtype) && isInteger(operand.subtype) ? meet(intervalOf(operand), target) : target;
    }
    case "operation": {
      const exact = exactInterval(expression);
      const base = baseRange(subtype.type);
      if (exact === null) return base;
      return fullView(subtype.type).kind !== "modular" ? meet(exact, base) : isWithin(exact, base) ? exact : base;
    }
    case "if":
      return intervalOfEither(subtype, [expression.whenTrue, expression.whenFalse]);
    case "case":
      return intervalOfEither(
        subtype,
        expression.alternatives.map(({ value }) => value),
      );
    case "attribute":
      return attributeInterval(expression) ?? baseRange(subtype.type);
    case "object": {
      const { entity } = expression;
      if (entity.renames !== null) return intervalOfSubtype(entity.renames.subtype);
      if (entity.role === "loop") return loopInterval(entity.subtype);
      return entity.mode === "out" ? baseRange(subtype.type) : intervalOfSubtype(subtype);
    }
    case "selected":
    case "indexed":
    case "dereference":
      return intervalOfSubtype(subtype);
    case "call":
      return isDeclaredFunction(expression) ? intervalOfSubtype(subtype) : baseRange(subtype.type);
    default:
      return baseRange(subtype.type);
  }
}

/** Of a conditional expression. */
function intervalOfEither({ type }: Subtype, dependents: readonly Expression[]): IntegerRange {
  const giving = dependents.filter(({ kind }) => kind !== "raise");
  if (giving.length === 0 || giving.some(({ subtype }) => subtype.type !== type)) return baseRange(type);
  return giving.map(intervalOf).reduce((one, other) => hull(one.low, one.high, other.low, other.high));
}

/** A function with a body has checked its result. */
function isDeclaredFunction({ target }: Extract<Expression, { kind: "call" }>): boolean {
  if (target.kind === "indirect") return true;
  const { origin, aspects, instance } = target.subprogram;
  return (
    origin.kind === "declared" && !aspects.has("import") && (instance?.generic.name ?? "") !== "unchecked_conversion"
  );
}

/** A loop runs only if its range is not null. */
function loopInterval(subtype: Subtype): IntegerRange {
  const outer = intervalOfSubtype(subtype);
  const constraint = constraintOf(subtype);
  if (constraint?.kind === "array-range") {
    const view = fullView(constraint.array.subtype.type);
    return view.kind === "array" ? meet(intervalOfSubtype(view.indices[constraint.dimension]), outer) : outer;
  }
  if (constraint?.kind !== "range" || constraint.low.subtype.type !== subtype.type) return outer;
  return meet({ low: intervalOf(constraint.low).low, high: intervalOf(constraint.high).high }, outer);
}

function attributeInterval({ name, prefix, subtype, arguments: args }: Attribute): IntegerRange | null {
  if (name === "pos") return intervalOf(args[0]);
  if (name === "length" && prefix.kind === "value") return NATURAL;
  if (name === "min" || name === "max") {
    const [one, other] = args.map(intervalOf);
    const pick = name === "min" ? "low" : "high";
    return { low: hull(one.low, other.low)[pick], high: hull(one.high, other.high)[pick] };
  }
  const isSmall = !/^(length|size|range_length|enum_rep|old|modulus|small_.*)$/.test(name);
  return subtype.type === standard.universalInteger && isSmall ? INT32 : null;
}

/** The mathematical result of an integer operation, or of fixed point addition, before any overflow or wrapping. */
export function exactInterval({ operator, operands, subtype }: Operation): IntegerRange | null {
  const { kind } = fullView(subtype.type);
  const isAdding = ["+", "-", "plus", "minus", "abs"].includes(operator);
  if (kind !== "integer" && kind !== "modular" && !(kind === "fixed" && isAdding)) return null;
  if (operands.some((operand) => isReal(fullView(operand.subtype.type))) && !isAdding) return null;
  const [left, right] = operands.map(intervalOf);
  switch (operator) {
    case "plus":
      return left;
    case "minus":
      return { low: -left.high, high: -left.low };
    case "abs":
      return { low: 0n, high: magnitude(left) };
    case "+":
      return { low: left.low + right.low, high: left.high + right.high };
    case "-":
      return { low: left.low - right.high, high: left.high - right.low };
    case "*":
      return productOf(left, right);
    case "/":
      if (right.low <= 0n) return { low: -magnitude(left), high: magnitude(left) };
      return hull(left.low / right.low, left.high / right.low, left.low / right.high, left.high / right.high);
    case "mod":
      return hull(0n, right.low < 0n ? right.low + 1n : 0n, right.high > 0n ? right.high - 1n : 0n);
    case "rem": {
      const largest = magnitude(right) > 0n ? magnitude(right) - 1n : 0n;
      return { low: left.low < 0n ? -largest : 0n, high: left.high > 0n ? largest : 0n };
    }
    case "and":
      return { low: 0n, high: least(left.high, right.high) };
    default:
      return null;
  }
}
