// The logical operators on arrays of Booleans (RM 4.5.1, 4.5.6). A whole formula is worked out a word at a time.

import { int32Of, type Value } from "../../../ir/index.ts";
import { arrayLayout, codingOf, knownRange } from "../../layout/index.ts";
import type { Expression, Operation, Type } from "../../semantics/model/index.ts";
import { convertValue, lowerPlace } from "../api.ts";
import {
  arrayViewOf,
  boundsOf,
  checkLengths,
  type Destination,
  type FunctionContext,
  load,
  type Place,
  reserve,
  store,
  UNCONSTRAINED,
} from "../core/index.ts";
import { elementAt, forEachElement } from "./components.ts";
import { isWholeBytes, storedBytes, UNSIGNED_KINDS } from "./transfers.ts";

type Formula =
  | { readonly operator: "operand"; readonly place: Place }
  | { readonly operator: "not"; readonly left: Formula }
  | { readonly operator: "and" | "or" | "xor"; readonly left: Formula; readonly right: Formula };

const UNROLLED_WORDS = 4;

/** The logical operation behind any parentheses. */
export function asLogicalOperation(expression: Expression): Operation | null {
  if (expression.kind === "parenthesized") return asLogicalOperation(expression.operand);
  return expression.kind === "operation" && ["and", "or", "xor", "not"].includes(expression.operator)
    ? expression
    : null;
}

/** Whether the components can have both values, so that no result needs a range check. */
export function isFullyBoolean(type: Type): boolean {
  const range = knownRange(arrayViewOf(type).component);
  return range?.low === 0n && range.high === 1n;
}

function operandsOf(formula: Formula): Place[] {
  if (formula.operator === "operand") return [formula.place];
  return [...operandsOf(formula.left), ...(formula.operator === "not" ? [] : operandsOf(formula.right))];
}

function formulaOf(cx: FunctionContext, { operator, operands, subtype, span }: Operation): Formula {
  const [left, right] = operands.map((operand): Formula => {
    const inner = isFullyBoolean(subtype.type) ? asLogicalOperation(operand) : null;
    return inner === null ? { operator: "operand", place: lowerPlace(cx, operand) } : formulaOf(cx, inner);
  });
  if (operator !== "and" && operator !== "or" && operator !== "xor") return { operator: "not", left };
  cx.span = span;
  checkLengths(cx, boundsOf(operandsOf(left)[0]), boundsOf(operandsOf(right)[0]));
  return { operator, left, right };
}

/** `allTrue` is the word in which every component is True. */
function compute(cx: FunctionContext, formula: Formula, read: (place: Place) => Value, allTrue: number): Value {
  if (formula.operator === "operand") return read(formula.place);
  const left = compute(cx, formula.left, read, allTrue);
  if (formula.operator === "not") return cx.b.xor(left, allTrue);
  return cx.b.binary(formula.operator, left, compute(cx, formula.right, read, allTrue));
}

/** Null if the components do not divide a byte evenly, or are not coded as 0 and 1. */
function allTrueWord(type: Type): number | null {
  const { packedBits, stride, isReversed } = arrayLayout(type);
  const bits = packedBits ?? (stride === 1 ? 8 : 0);
  if (!isFullyBoolean(type) || codingOf(arrayViewOf(type).component.type) !== null) return null;
  return bits > 0 && 8 % bits === 0 && (!isReversed || bits === 1) ? (2 ** 32 - 1) / (2 ** bits - 1) : null;
}

function computeByWords(cx: FunctionContext, result: Place, formula: Formula, allTrue: number): void {
  const { b } = cx;
  const bytes = operandsOf(formula)
    .map((operand) => storedBytes(cx, result, operand))
    .reduce((left, right) =>
      left === right || int32Of(right) === null ? left : int32Of(left) === null ? right : b.min(left, right),
    );
  const step = (unit: number, offset: Value): void => {
    const options = (place: Place) => ({ align: Math.min(place.align, unit) });
    const read = (place: Place): Value => b.load(UNSIGNED_KINDS[unit], b.add(place.address, offset), options(place));
    b.store(UNSIGNED_KINDS[unit], b.add(result.address, offset), compute(cx, formula, read, allTrue), options(result));
  };
  const each = (count: Value, body: (index: Value) => void): void => {
    const known = int32Of(count);
    if (known === null || known > UNROLLED_WORDS) b.repeat(count, body);
    else for (let index = 0; index < known; index++) body(b.i32(index));
  };
  each(b.binary("lshr", bytes, 2), (index) => step(4, b.mul(index, 4)));
  if (int32Of(bytes) === 2) step(2, b.i32(0));
  else each(b.and(bytes, 3), (index) => step(1, b.add(b.and(bytes, -4), index)));
}

/** The destination may be one of the operands, but must not otherwise overlap them. */
export function buildLogicalOperation(cx: FunctionContext, operation: Operation, destination: Destination): Place {
  const { type } = operation.subtype;
  const formula = formulaOf(cx, operation);
  const operands = operandsOf(formula);
  const result = reserve(cx, destination, { ...UNCONSTRAINED, type, bounds: operands[0].bounds, size: null });
  const allTrue = allTrueWord(type);
  if (allTrue !== null && [result, ...operands].every((place) => isWholeBytes(place) && !place.isVolatile)) {
    computeByWords(cx, result, formula, allTrue);
    return result;
  }
  forEachElement(cx, result, (element, position) => {
    const value = compute(cx, formula, (place) => load(cx, elementAt(cx, place, position)), 1);
    store(cx, element, convertValue(cx, value, element.subtype.type.base, element));
  });
  return result;
}
