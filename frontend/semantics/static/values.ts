// The values of static expressions (RM 4.9).

import { Rational } from "../../source/rational.ts";
import type { Span } from "../../source/source-file.ts";
import type * as model from "../model/index.ts";
import type { Expression, Place, ScalarValue, Subtype } from "../model/index.ts";
import { fullView, isReal, isScalar, isString, seesPrivatePartOf, viewFrom } from "../model/index.ts";
import { evaluateAttribute } from "./attributes.ts";
import { compareValues, evaluateOperator } from "./operators.ts";
import { fixedPointOf, machineValue } from "./reals.ts";
import {
  isFormalDescendant,
  isStaticStringSubtype,
  isStaticSubtype,
  isUniversal,
  isWithinRange,
  staticIndexRanges,
  staticRange,
} from "./subtypes.ts";
import { satisfiesStaticPredicates } from "./value-sets.ts";

export class StaticString {
  readonly low: bigint;
  readonly positions: readonly number[];

  constructor(low: bigint, positions: readonly number[]) {
    this.low = low;
    this.positions = positions;
  }

  get high(): bigint {
    return this.low + BigInt(this.positions.length) - 1n;
  }

  /** For a string of one of Standard's character types. */
  get text(): string {
    return this.positions.map((position) => String.fromCodePoint(position)).join("");
  }
}

/** The expression is static, and its evaluation fails a check (RM 4.9(34)). */
export class FailedCheck {
  readonly span: Span;
  readonly reason: string;

  constructor(span: Span, reason: string) {
    this.span = span;
    this.reason = reason;
  }
}

/** Null if the expression is not static. */
export type Evaluation = ScalarValue | StaticString | FailedCheck | null;

// The checker asks about each expression where it stands, so one remembered answer serves for any place.
const evaluationsInPlace = new WeakMap<Expression, Evaluation>();
const evaluationsInFullView = new WeakMap<Expression, Evaluation>();

/** Most names are, and they are not worth remembering. */
function isPlainlyDynamic(expression: Expression): boolean {
  if (expression.kind === "object") return !expression.entity.isConstant && expression.entity.renames === null;
  return expression.kind === "selected" || expression.kind === "indexed";
}

export function evaluate(expression: Expression, place: Place | null = null): Evaluation {
  if (expression.kind === "literal") return checkModular(expression.value, expression);
  if (isPlainlyDynamic(expression)) return null;
  const evaluations = place === null ? evaluationsInFullView : evaluationsInPlace;
  let result = evaluations.get(expression);
  if (result === undefined) {
    evaluations.set(expression, null); // An illegal declaration may depend on itself.
    result = compute(expression, place);
    evaluations.set(expression, result);
  }
  return result;
}

export function isStatic(expression: Expression, place: Place | null = null): boolean {
  return evaluate(expression, place) !== null;
}

export function isScalarValue(result: Evaluation): result is ScalarValue {
  return typeof result === "bigint" || result instanceof Rational;
}

/**
 * The exact value: a bigint for a discrete type and a Rational for a real one, not yet rounded to a machine number.
 * Null if the expression is not static, or fails a check. In an instance it may lie outside the base range.
 */
export function staticValue(expression: Expression, place: Place | null = null): ScalarValue | null {
  const result = evaluate(expression, place);
  return isScalarValue(result) ? result : null;
}

/** Also null if there is no expression, as for an aspect that is not specified. */
export function staticInteger(expression: Expression | null, place: Place | null = null): bigint | null {
  const result = expression && evaluate(expression, place);
  return typeof result === "bigint" ? result : null;
}

export function staticReal(expression: Expression, place: Place | null = null): Rational | null {
  const value = staticValue(expression, place);
  return value === null ? null : Rational.from(value);
}

/** The text of a static expression of one of Standard's string types. */
export function staticString(expression: Expression, place: Place | null = null): string | null {
  return staticStringValue(expression, place)?.text ?? null;
}

export function staticStringValue(expression: Expression, place: Place | null = null): StaticString | null {
  const result = evaluate(expression, place);
  return result instanceof StaticString ? result : null;
}

function compute(expression: Expression, place: Place | null): Evaluation {
  switch (expression.kind) {
    case "string":
      return evaluateStringLiteral(expression, place);
    case "number":
      return asValueOf(evaluate(expression.entity.value), expression);
    case "object":
      return evaluateConstant(expression.entity, place);
    case "parenthesized":
      return evaluate(expression.operand, place);
    case "qualified":
      return evaluateQualified(expression, place);
    case "conversion":
      return evaluateConversion(expression, place);
    case "operation":
      return evaluateOperation(expression, place);
    case "membership":
      return evaluateMembership(expression, place);
    case "if":
      return evaluateIf(expression, place);
    case "case":
      return evaluateCase(expression, place);
    case "call":
      return evaluateCall(expression, expression.target, place);
    case "attribute":
      return evaluateAttribute(expression, place);
    default:
      return null;
  }
}

/** A universal value outside a modular type's base range cannot be converted to it (RM 4.6(30)). */
function checkModular(value: ScalarValue, { subtype, span }: Expression): Evaluation {
  if (typeof value !== "bigint") return value;
  const view = fullView(subtype.type);
  if (view.kind !== "modular" || (value >= 0n && value < view.modulus) || isFormalDescendant(subtype.type))
    return value;
  return new FailedCheck(span, `${value} is not in the range of ${subtype.type.spelling}`);
}

function asValueOf(result: Evaluation, expression: Expression): Evaluation {
  return isScalarValue(result) ? checkModular(result, expression) : result;
}

/** A call is static if it names a static function through renamings (RM 4.9(6, 16)). */
function evaluateCall(call: model.Call, callee: model.Callee, place: Place | null, depth = 0): Evaluation {
  const { span, subtype, arguments: operands } = call;
  switch (callee.kind) {
    case "subprogram": {
      const { origin } = callee.subprogram;
      if (origin.kind === "literal") return BigInt(origin.position);
      // Renamings-as-body can go round in a circle.
      return origin.kind === "renaming" && depth < 100 ? evaluateCall(call, origin.callee, place, depth + 1) : null;
    }
    case "literal":
      return callee.value;
    case "operator": {
      const { operator, isComponent } = callee;
      return evaluateOperation({ kind: "operation", span, subtype, operator, operands, isComponent }, place);
    }
    case "attribute": {
      const prefix = { kind: "subtype", subtype: callee.prefix } as const;
      return evaluateAttribute({ ...call, kind: "attribute", name: callee.name, prefix, dimension: 0 }, place);
    }
    default:
      return null;
  }
}

function indexRangeOf(subtype: Subtype, place: Place | null): { low: bigint; high: bigint } | null {
  const view = viewFrom(place, subtype.type);
  if (view.kind !== "array" || !isString(place, subtype.type) || isFormalDescendant(subtype.type)) return null;
  const range = staticRange(view.indices[0], place);
  return range === null ? null : { low: range.low as bigint, high: range.high as bigint };
}

function evaluateStringLiteral({ subtype, positions }: model.StringLiteral, place: Place | null): Evaluation {
  const range = indexRangeOf(subtype, place);
  return range === null ? null : new StaticString(range.low, positions);
}

/** RM 4.9(24). */
function evaluateConstant(object: model.ObjectEntity, place: Place | null): Evaluation {
  const source = object.renames ?? (object.isConstant && object.role === "declared" ? object.initial : null);
  if (source === null || (object.isDeferred && place !== null && !seesPrivatePartOf(place, object.region))) return null;
  const result = evaluate(source, evaluationsInPlace.has(source) ? place : null);
  if (result instanceof StaticString) {
    if (object.renames !== null) return result;
    return isStaticStringSubtype(object.subtype, place) ? slide(result, object.subtype) : null;
  }
  if (!isScalarValue(result) || !isStaticSubtype(object.subtype, place)) return null;
  const value = machineValue(object.subtype.type, result);
  return belongsTo(value, object.subtype) ? value : null;
}

/** Null if the lengths differ. */
function slide(value: StaticString, subtype: Subtype): StaticString | null {
  const range = staticIndexRanges(subtype)?.[0];
  if (range === undefined) return value;
  const length = range.high < range.low ? 0n : range.high - range.low + 1n;
  if (length !== BigInt(value.positions.length) || range.high !== range.low + length - 1n) return null;
  return new StaticString(range.low, value.positions);
}

/** For a static scalar subtype. An unconstrained one holds any value, also outside the base range (RM 4.9(33)). */
function belongsTo(value: ScalarValue, subtype: Subtype): boolean {
  return isWithinRange(value, subtype) && satisfiesStaticPredicates(value, subtype);
}

function checkBelongs(value: ScalarValue, expression: Expression): Evaluation {
  const { subtype, span } = expression;
  if (belongsTo(value, subtype)) return checkModular(value, expression);
  return new FailedCheck(span, `the value does not belong to ${subtype.spelling ?? "the subtype"}`);
}

function evaluateQualified(expression: model.Qualified, place: Place | null): Evaluation {
  const operand = evaluate(expression.operand, place);
  if (operand === null) return null;
  if (isStaticSubtype(expression.subtype, place)) {
    return isScalarValue(operand) ? checkBelongs(operand, expression) : operand;
  }
  if (!isStaticStringSubtype(expression.subtype, place)) return null;
  if (!(operand instanceof StaticString)) return operand;
  const slid = slide(operand, expression.subtype);
  if (slid === null) return operand.positions.length === 0 ? null : new FailedCheck(expression.span, "wrong length");
  return slid.low === operand.low || takesBoundsFromContext(expression.operand) ? slid : null;
}

function takesBoundsFromContext(expression: Expression): boolean {
  return expression.kind === "parenthesized"
    ? takesBoundsFromContext(expression.operand)
    : expression.kind === "string";
}

function evaluateConversion(expression: model.Conversion, place: Place | null): Evaluation {
  const { subtype, isExplicit } = expression;
  const view = viewFrom(place, subtype.type);
  if (!isScalar(view)) return null;
  const operand = evaluate(expression.operand, place);
  if (operand === null || (isExplicit && !isStaticSubtype(subtype, place))) return null;
  if (!isScalarValue(operand)) return operand;
  let value = operand;
  if (!isReal(view)) value = typeof operand === "bigint" ? operand : operand.round();
  else if (view.kind === "fixed" && view.isDecimal && isExplicit) {
    const { small } = fixedPointOf(subtype.type);
    value = small.times(Rational.of(Rational.from(operand).dividedBy(small).truncate()));
  } else value = expression.isRounded ? machineValue(subtype.type, operand) : Rational.from(operand);
  return isExplicit ? checkBelongs(value, expression) : checkModular(value, expression);
}

/** The results for all the expressions; or null, or the first failure. */
export function evaluateAll(
  expressions: readonly Expression[],
  place: Place | null,
): (ScalarValue | StaticString)[] | FailedCheck | null {
  const values: (ScalarValue | StaticString)[] = [];
  let failure: FailedCheck | null = null;
  for (const expression of expressions) {
    const result = evaluate(expression, place);
    if (result === null) return null;
    if (result instanceof FailedCheck) failure ??= result;
    else values.push(result);
  }
  return failure ?? values;
}

function evaluateOperation(operation: model.Operation, place: Place | null): Evaluation {
  const { operator, operands, subtype } = operation;
  if (operator === "and then" || operator === "or else") {
    const [left, right] = operands.map((operand) => evaluate(operand, place));
    if (left === null || right === null) return null;
    return left === (operator === "and then" ? 1n : 0n) ? right : left;
  }
  const values = evaluateAll(operands, place);
  if (values === null) return null;
  if (operator === "&") return values instanceof FailedCheck ? values : concatenate(operation, values, place);
  const isStaticType = ({ type }: Subtype): boolean => isScalar(viewFrom(place, type)) && !isFormalDescendant(type);
  if (!isStaticType(subtype) || !operands.every((operand) => isStaticType(operand.subtype))) return null;
  if (values instanceof FailedCheck) return values;
  const result = evaluateOperator(operator, values as ScalarValue[], subtype.type);
  return typeof result === "string" ? new FailedCheck(operation.span, result) : result;
}

/** RM 4.5.3(5). */
const LONGEST_STATIC_STRING = 1 << 22;

function concatenate(
  operation: model.Operation,
  values: readonly (ScalarValue | StaticString)[],
  place: Place | null,
): Evaluation {
  const index = indexRangeOf(operation.subtype, place);
  if (index === null) return null;
  const [left, right] = values.map((value) =>
    value instanceof StaticString ? value : new StaticString(index.low, [Number(value)]),
  );
  if (left.positions.length === 0) return right;
  if (left.positions.length + right.positions.length > LONGEST_STATIC_STRING) {
    return new FailedCheck(operation.span, `the string has more than ${LONGEST_STATIC_STRING} characters`);
  }
  const isConstrainedType = staticIndexRanges(operation.subtype.type.first) !== null;
  const result = new StaticString(isConstrainedType ? index.low : left.low, left.positions.concat(right.positions));
  return result.high <= index.high ? result : new FailedCheck(operation.span, "the string is too long for its index");
}

/** Whether the choice is static and covers the value: 1 or 0. */
function evaluateChoice(choice: model.Choice, value: Evaluation, place: Place | null): Evaluation {
  if (choice.kind === "others") return 1n;
  if (choice.kind === "value") {
    const other = evaluate(choice.value, place);
    if (other === null || other instanceof FailedCheck) return other;
    if (other instanceof StaticString) return truth(value instanceof StaticString && value.text === other.text);
    return truth(isScalarValue(value) && compareValues(value, other) === 0);
  }
  if (value instanceof StaticString) {
    if (!isStaticStringSubtype(choice.subtype, place)) return null;
    const range = staticIndexRanges(choice.subtype)?.[0];
    return truth(range === undefined || (range.low === value.low && range.high === value.high));
  }
  if (!isStaticSubtype(choice.subtype, place)) return failureInBounds(choice.subtype, place);
  return truth(isScalarValue(value) && belongsTo(value, choice.subtype));
}

/** A range whose bounds are static is static even if one of them fails a check. */
function failureInBounds({ constraint }: Subtype, place: Place | null): FailedCheck | null {
  const bounds = constraint?.kind === "range" ? evaluateAll([constraint.low, constraint.high], place) : null;
  return bounds instanceof FailedCheck ? bounds : null;
}

export function truth(condition: boolean): bigint {
  return condition ? 1n : 0n;
}

/** The choices after the one that matches are statically unevaluated (RM 4.9(32.6)). */
function evaluateChoices(choices: readonly model.Choice[], value: Evaluation, place: Place | null): Evaluation {
  const results = choices.map((choice) => evaluateChoice(choice, value, place));
  return results.includes(null) ? null : (results.find((result) => result !== 0n) ?? 0n);
}

function evaluateMembership({ operand, choices, isNegated }: model.Membership, place: Place | null): Evaluation {
  const value = evaluate(operand, place);
  const result = value === null ? null : evaluateChoices(choices, value, place);
  if (result === null) return null;
  if (value instanceof FailedCheck) return value;
  return typeof result === "bigint" && isNegated ? 1n - result : result;
}

function evaluateIf(expression: model.IfExpression, place: Place | null): Evaluation {
  const condition = evaluate(expression.condition, place);
  if (condition === null) return null;
  const whenTrue = evaluate(expression.whenTrue, place);
  const whenFalse = evaluate(expression.whenFalse, place);
  if (whenTrue === null || whenFalse === null) return null;
  if (condition instanceof FailedCheck) return condition;
  return condition === 1n ? whenTrue : whenFalse;
}

function evaluateCase({ selector, alternatives }: model.CaseExpression, place: Place | null): Evaluation {
  const value = evaluate(selector, place);
  if (value === null || alternatives.some((alternative) => !isStatic(alternative.value, place))) return null;
  if (value instanceof FailedCheck) return value;
  const chosen = alternatives.find(({ choices }) => evaluateChoices(choices, value, place) === 1n);
  return chosen === undefined ? null : evaluate(chosen.value, place);
}

/** Whether a static value can be held by its type at run time (RM 4.9(35)). */
export function isInBaseRange(value: ScalarValue, type: model.Type): boolean {
  if (isUniversal(type)) return true;
  const range = staticRange(type.base);
  if (range === null) return true;
  const rounded = fullView(type).kind === "float" ? value : machineValue(type, value);
  return compareValues(range.low, rounded) <= 0 && compareValues(rounded, range.high) <= 0;
}
