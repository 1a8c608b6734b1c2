// Return statements and expression functions (RM 6.5, 6.8).

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import type * as syntax from "../../syntax/tree.ts";
import { isPartOfAliasedParameter } from "../attributes/access.ts";
import { type Context, within } from "../checker.ts";
import { declareReturnObject } from "../declarations/index.ts";
import { isStaticallyDeeper, typeAccessibility } from "../expressions/accessibility.ts";
import { accessDiscriminantValues, outlives } from "../expressions/allocators.ts";
import { finish } from "../expressions/complete.ts";
import { describeType } from "../expressions/describe.ts";
import { beginResolution } from "../expressions/meanings.ts";
import { objectName } from "../expressions/names.ts";
import { resultsOf } from "../expressions/operands.ts";
import { resolveInitializer } from "../expressions/resolve.ts";
import {
  covers,
  type Expression,
  expressionsOfSubtype,
  type HandledStatements,
  hasFlag,
  isAnonymousAccess,
  isClassWide,
  isElementary,
  isImmutablyLimited,
  levelOf,
  NO_STATEMENTS,
  newRegion,
  type Place,
  type Statement,
  type SubprogramEntity,
  type Subtype,
  standard,
  viewFrom,
} from "../model/index.ts";
import { isFormalDescendant, staticallyCompatible, staticallyMatch } from "../static/index.ts";
import { describeKind } from "../visibility/index.ts";
import { checkHandledStatements } from "./exceptions.ts";
import { type Flow, inside } from "./flow.ts";

const NOT_CALLABLE = rule(
  "E06314",
  "6.5(4/2)",
  "a return statement must be within a subprogram, an entry body or an accept statement",
);
const VALUE_NEEDED = rule("E06315", "6.5(5/3)", "a function must return a value");
const NO_VALUE_ALLOWED = rule("E06316", "6.5(5/3)", "{0} cannot return a value");
const NONRETURNING = rule("E06317", "6.5.1(5/2)", "`{0}` is declared with No_Return");
const BAD_RETURN_SUBTYPE = rule("E06318", "6.5(5.2/3)", "the subtype of the return object must {0}");
const TYPE_TOO_DEEP = rule("E06319", "6.5(5.7/3)", "a value of the local {0} cannot be returned");
const DISCRIMINANT_TOO_DEEP = rule(
  "E06320",
  "6.5(5.8/3)",
  "an access discriminant of the result would outlive what it designates",
);
const CONSTANT_WITHOUT_VALUE = rule("E06323", "6.5(5/3)", "a constant return object needs an initial value");
const NESTED_RETURN = rule("E06321", "6.5(5/3)", "an extended return statement cannot be within another");
const ALIASED_RESULT = rule("E06322", "6.5(5.9/3)", "only a return object of an immutably limited type can be aliased");

/** The callable construct that a statement applies to (RM 6.5(4)). Null if there is none, or it is unknown. */
export function enclosingCallable(flow: Flow): SubprogramEntity | null {
  const accept = flow.enclosures.find((enclosure) => enclosure.kind === "accept");
  const { owner, kind } = flow.body.region;
  return accept !== undefined
    ? accept.entry
    : kind === "subprogram-body" && owner?.kind === "subprogram"
      ? owner
      : null;
}

function requireCallable(context: Context, flow: Flow, span: Span): SubprogramEntity | null {
  const callable = enclosingCallable(flow);
  flow.body.hasReturn = true;
  if (callable === null && !flow.enclosures.some(({ kind }) => kind === "accept")) context.report(NOT_CALLABLE, span);
  if (callable !== null && hasFlag(callable, "no_return"))
    context.report(NONRETURNING, span, { args: [callable.spelling] });
  return callable;
}

/** RM 6.5(5.7, 5.8): nothing of the result may be deeper than the master that elaborated the function. */
function checkResultLevel(context: Context, subprogram: SubprogramEntity, value: Expression): void {
  const limit = levelOf(subprogram.profile.region);
  if (subprogram.profile.result !== null && isClassWide(subprogram.profile.result.type)) {
    for (const result of resultsOf(value)) {
      const { type } = (result.kind === "conversion" && !result.isExplicit ? result.operand : result).subtype;
      if (isFormalDescendant(type) || !isStaticallyDeeper(typeAccessibility(type), limit)) continue;
      context.report(TYPE_TOO_DEEP, result.span, { args: [describeType(type)] });
    }
  }
  checkDiscriminantLevels(context, accessDiscriminantValues(value), limit);
}

function checkDiscriminantLevels(context: Context, values: readonly Expression[], limit: number): void {
  for (const value of values) {
    const pointer = value.kind === "conversion" ? value.operand : value;
    const designated = pointer.kind === "attribute" && pointer.prefix.kind === "value" ? pointer.prefix.value : pointer;
    // The level of the discriminant of a named object is checked at run time (RM 6.5(21)).
    if (pointer.kind === "selected" && pointer.component.isDiscriminant) continue;
    if (outlives(value, limit) && !isPartOfAliasedParameter(designated))
      context.report(DISCRIMINANT_TOO_DEEP, value.span);
  }
}

function resolveResult(context: Context, node: syntax.Expression, subprogram: SubprogramEntity): Expression {
  const value = finish(
    context,
    resolveInitializer(beginResolution(context), node, subprogram.profile.result ?? standard.error.first),
  );
  checkResultLevel(context, subprogram, value);
  return value;
}

export function checkExpressionFunction(
  context: Context,
  node: syntax.Expression,
  subprogram: SubprogramEntity,
): HandledStatements {
  const value = resolveResult(context, node.kind === "parenthesized" ? node.operand : node, subprogram);
  return { statements: [{ kind: "return", span: node.span, value }], handlers: [] };
}

function isInExtendedReturn({ enclosures }: Flow): boolean {
  return enclosures.some(({ kind }) => kind === "extended-return");
}

export function checkReturn(context: Context, flow: Flow, node: syntax.ReturnStatement): Statement | null {
  const { span } = node;
  const callable = requireCallable(context, flow, span);
  if (callable === null) return null;
  const needsValue = callable.form === "function" && !isInExtendedReturn(flow);
  if (needsValue === (node.value !== null))
    return { kind: "return", span, value: node.value && resolveResult(context, node.value, callable) };
  const what = callable.form === "function" ? "a return statement within an extended one" : describeKind(callable);
  context.report(needsValue ? VALUE_NEEDED : NO_VALUE_ALLOWED, span, { args: [what] });
  return null;
}

function whyNotReturnSubtype(place: Place, subtype: Subtype, result: Subtype): string | null {
  if (subtype.type === standard.error || result.type === standard.error) return null;
  if (isAnonymousAccess(result.type) || isElementary(viewFrom(place, result.type))) {
    return staticallyMatch(subtype, result, place) ? null : "statically match the result subtype";
  }
  if (!covers(place, result.type, subtype.type)) return "be of the result type";
  return staticallyCompatible(subtype, result, place) ? null : "be statically compatible with the result subtype";
}

export function checkExtendedReturn(outer: Context, flow: Flow, node: syntax.ExtendedReturn): Statement {
  const { span } = node;
  const { place, report } = outer;
  const callable = requireCallable(outer, flow, span);
  const context = within(outer, newRegion("return", place.region, null));
  const object = declareReturnObject(context, node.object);
  if (isInExtendedReturn(flow)) report(NESTED_RETURN, node.object.span);
  if (callable?.profile.result === null) report(NO_VALUE_ALLOWED, node.object.span, { args: [describeKind(callable)] });
  else if (callable !== null) {
    const { subtype, initial, isAliased } = object;
    const limit = levelOf(callable.profile.region);
    const reason = whyNotReturnSubtype(place, subtype, callable.profile.result as Subtype);
    if (reason !== null) report(BAD_RETURN_SUBTYPE, node.object.subtype.span, { args: [reason] });
    else if (isAliased && !isImmutablyLimited(place, subtype.type)) report(ALIASED_RESULT, node.object.span);
    else if (object.isConstant && initial === null) report(CONSTANT_WITHOUT_VALUE, node.object.span);
    else if (initial !== null) checkResultLevel(context, callable, initial);
    else checkResultLevel(context, callable, objectName(object, object.span));
    checkDiscriminantLevels(
      context,
      expressionsOfSubtype(subtype).filter((value) => isAnonymousAccess(value.subtype.type)),
      limit,
    );
  }
  const statements = node.body && checkHandledStatements(context, inside(flow, { kind: "extended-return" }), node.body);
  return { kind: "extended-return", span, object, statements: statements ?? NO_STATEMENTS };
}
