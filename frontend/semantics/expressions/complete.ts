// Complete contexts (RM 8.6(4)): where the rest of the checker asks for an expression, and the rules about the whole.

import { type Note, rule } from "../../source/diagnostics.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import { freezeExpression } from "../declarations/index.ts";
import {
  type Choice,
  type Expression,
  expressionsOfConstraint,
  expressionsOfSubtype,
  fullView,
  invalidExpression,
  isAnonymousAccess,
  isClassWide,
  operandType,
  type Place,
  type RangeConstraint,
  type ScalarValue,
  type Structure,
  type Subtype,
  type Type,
} from "../model/index.ts";
import {
  containsValue,
  describeValue,
  evaluate,
  FailedCheck,
  isFormalDescendant,
  isInBaseRange,
  isScalarValue,
  isStatic,
  isUniversal,
  machineValue,
  staticInteger,
  staticValue,
  truth,
  valuesOfChoice,
} from "../static/index.ts";
import { compareValues } from "../static/operators.ts";
import { describeType, noteAt, quote } from "./describe.ts";
import { checkAbstractCalls } from "./dispatching.ts";
import { checkEvaluationOrder, checkOrderAmong } from "./evaluation-order.ts";
import type { Expected } from "./expected.ts";
import { accepts, acceptsType } from "./expected.ts";
import { beginResolution, isInvalid, type Resolution } from "./meanings.ts";
import { dependsOnMutableDiscriminant, isObject } from "./objects.ts";
import { operandsOf } from "./operands.ts";
import { isName, resolve, resolveInitializer, resolveUnconverted } from "./resolve.ts";

const NOT_STATIC = rule("E04302", "4.9(2)", "this expression must be static");
const FAILS_CHECK = rule("E04303", "4.9(34/3)", "this static expression fails a check: {0}");
const OUTSIDE_BASE_RANGE = rule("E04304", "4.9(35/2)", "the value {0} is outside the base range of `{1}`");
const NOT_A_MULTIPLE = rule("E04305", "4.9(36/2)", "the value {0} is not a multiple of the small of `{1}`");
const NOT_AN_OBJECT = rule("E08304", "8.5.1(4)", "{0} does not denote an object");
const CANNOT_RENAME = rule("E08305", "8.5.1(5/3)", "{0} depends on a discriminant of an object that may change shape");
const CLASS_WIDE_RENAMED = rule("E08306", "8.5.1(3/2)", "the renamed object must be of {0}, and not of {1}");

/** Freezes what the expression names, and checks the rules that depend on what encloses each part of it. */
export function finish(context: Context, expression: Expression, hasControllingTag = false): Expression {
  freezeExpression(context, expression);
  checkStaticParts(context, expression);
  checkAbstractCalls(context, expression, hasControllingTag);
  checkEvaluationOrder(context, expression);
  return expression;
}

/** The same for the bounds of a range. */
export function finishRange<Range extends Subtype | RangeConstraint>(context: Context, range: Range): Range {
  const bounds = "kind" in range ? expressionsOfConstraint(range) : expressionsOfSubtype(range);
  for (const bound of bounds) finish(context, bound);
  checkOrderAmong(context, bounds, "range");
  return range;
}

function checkStaticParts(context: Context, expression: Expression): void {
  const result = evaluate(expression, context.place);
  if (result === null) {
    for (const operand of evaluatedOperands(context.place, expression)) checkStaticParts(context, operand);
  } else if (result instanceof FailedCheck) context.report(FAILS_CHECK, result.span, { args: [result.reason] });
  else if (isScalarValue(result)) checkStaticValue(context, expression, result);
}

/** Whether it is a value of universal_real that has been given the expected type, with or without a sign. */
function isUniversalReal(expression: Expression): boolean {
  if (expression.kind === "conversion") return !expression.isExplicit;
  if (expression.kind === "parenthesized") return isUniversalReal(expression.operand);
  if (expression.kind === "operation")
    return expression.operands.length === 1 && isUniversalReal(expression.operands[0]);
  return expression.kind === "literal";
}

function checkStaticValue(context: Context, expression: Expression, value: ScalarValue): void {
  const {
    span,
    subtype: { type },
  } = expression;
  if (isUniversal(type) || isFormalDescendant(type)) return;
  const view = fullView(type);
  const isDecimal = view.kind === "fixed" && view.isDecimal && isUniversalReal(expression);
  const isInRange = isInBaseRange(value, type);
  if (isInRange && (!isDecimal || compareValues(machineValue(type, value), value) === 0)) return;
  const text = describeValue(type, value);
  const args = [text.length > 40 ? `${text.slice(0, 37)}...` : text, type.spelling];
  context.report(isInRange ? NOT_A_MULTIPLE : OUTSIDE_BASE_RANGE, span, { args });
}

/** The operands that are not statically unevaluated (RM 4.9(32.1)). */
function evaluatedOperands(place: Place, expression: Expression): readonly Expression[] {
  if (expression.kind === "operation" && (expression.operator === "and then" || expression.operator === "or else")) {
    const [left] = expression.operands;
    if (staticValue(left, place) === truth(expression.operator === "or else")) return [left];
  } else if (expression.kind === "if") {
    const condition = staticValue(expression.condition, place);
    if (condition !== null)
      return [expression.condition, condition === 1n ? expression.whenTrue : expression.whenFalse];
  } else if (expression.kind === "case") {
    const selector = staticInteger(expression.selector, place);
    const isChosen = (choice: Choice): boolean =>
      choice.kind === "others" || containsValue(valuesOfChoice(choice, place) ?? [], selector ?? 0n);
    const chosen = expression.alternatives.find(({ choices }) => selector !== null && choices.some(isChosen));
    if (chosen !== undefined) return [expression.selector, chosen.value];
  }
  return operandsOf(expression);
}

/** With a class of types, a universal expression stays universal. */
export function resolveExpression(context: Context, node: syntax.Expression, expected: Expected): Expression {
  const expression = resolve(beginResolution(context), node, expected);
  // Where any numeric type will do, a static value need not lie in the base range of its own (RM 4.9(35)).
  if (!["integer", "real", "numeric"].some((name) => name === expected)) return finish(context, expression);
  freezeExpression(context, expression);
  return staticValue(expression, context.place) === null ? finish(context, expression) : expression;
}

/** The initial value of an object, or the default of a component or a parameter. */
export function resolveInitialValue(context: Context, node: syntax.Expression, subtype: Subtype): Expression {
  if (context.place.region.kind !== "profile")
    return finish(context, resolveInitializer(beginResolution(context), node, subtype));
  // A parameter is not a copy, and the default of a controlling one takes its tag from each call (RM 3.9.2(11)).
  return finish(context, resolve(beginResolution(context), node, subtype), !isClassWide(operandType(subtype)));
}

export function resolveStatic(context: Context, node: syntax.Expression, expected: Expected): Expression {
  const expression = resolveExpression(context, node, expected);
  const isValid = requireStatic(context, expression) && !(evaluate(expression, context.place) instanceof FailedCheck);
  return isValid ? expression : invalidExpression(node.span);
}

/** Null after an error. */
export function resolveStaticInteger(context: Context, node: syntax.Expression): bigint | null {
  return staticInteger(resolveStatic(context, node, "integer"), context.place);
}

export function containsError(expression: Expression): boolean {
  if (expression.kind === "number") return containsError(expression.entity.value);
  if (expression.kind === "object" && expression.entity.initial?.kind === "invalid") return true;
  return isInvalid(expression) || operandsOf(expression).some(containsError);
}

/** A note on the innermost part that keeps an expression from being static. */
export function whyNotStatic(place: Place, expression: Expression): Note[] {
  const culprit = operandsOf(expression).find((operand) => !isStatic(operand, place));
  const isTransparent = ["operation", "parenthesized", "conversion", "qualified", "if"].includes(expression.kind);
  if (culprit !== undefined && isTransparent) return whyNotStatic(place, culprit);
  if (expression.kind === "object")
    return [noteAt(expression.entity, `\`${expression.entity.spelling}\` is not a static constant`)];
  return expression.kind === "call"
    ? [{ span: expression.span, text: "a call of a declared function is never static" }]
    : [];
}

function requireStatic(context: Context, expression: Expression): boolean {
  if (isStatic(expression, context.place)) return true;
  if (!containsError(expression)) {
    context.report(NOT_STATIC, expression.span, { notes: whyNotStatic(context.place, expression) });
  }
  return false;
}

/** With an access definition, the name is to be of an anonymous access type too (RM 8.5.1(3)). */
function renamedType(context: Resolution, node: syntax.Expression, expected: Subtype | null): Expected {
  if (expected === null) return "any";
  const includes = (_: Structure, type: Type): boolean =>
    isAnonymousAccess(type) && acceptsType(context.place, expected.type, type);
  const anonymous = { description: "an object of an anonymous access type", includes };
  return isAnonymousAccess(expected.type) && accepts(context, node, anonymous) ? anonymous : expected;
}

export function checkRenameable({ place, report }: Context, name: Expression): void {
  if (dependsOnMutableDiscriminant(place, name)) report(CANNOT_RENAME, name.span, { args: [quote(name.span)] });
}

/** What an object renaming renames, or the actual of a generic formal object of mode `in out`. */
export function resolveObjectName(context: Context, node: syntax.Expression, expected: Subtype | null): Expression {
  const { place, report } = context;
  const resolution = beginResolution(context);
  const name = finish(context, resolveUnconverted(resolution, node, renamedType(resolution, node, expected), true));
  if (isInvalid(name)) return name;
  const { type } = name.subtype;
  const isAnonymous = expected !== null && isAnonymousAccess(expected.type) && isAnonymousAccess(type);
  // With no subtype mark the renaming is Ada 2022's, which may name a value.
  if (!isName(node) || (expected !== null && !isObject(place, name)))
    report(NOT_AN_OBJECT, node.span, { args: [quote(node.span)] });
  else if (expected !== null && expected.type !== type && !isAnonymous) {
    report(CLASS_WIDE_RENAMED, node.span, { args: [describeType(expected.type), describeType(type)] });
  } else {
    checkRenameable(context, name);
    return name;
  }
  return invalidExpression(node.span);
}
