// Preconditions, postconditions, predicates and invariants (RM 6.1.1, 3.2.4, 7.3.2), and GNAT's Contract_Cases.

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { isExpression } from "../../syntax/names.ts";
import { checkUnevaluatedOld } from "../attributes/unevaluated.ts";
import type { Context } from "../checker.ts";
import { resolveExpression } from "../expressions/index.ts";
import type { Aspect, Assertion, Expression, HasAspects, Subtype } from "../model/index.ts";
import {
  aspectAssertions,
  aspectExpression,
  forEachExpression,
  isAbstract,
  isScalar,
  literal,
  predicatesOf,
  standard,
  viewFrom,
} from "../model/index.ts";
import { isPredicateStatic } from "../static/index.ts";
import { withinContract } from "./scopes.ts";
import type { Definition } from "./specification.ts";
import { isSpecified } from "./specify.ts";
import { typeDeclaredBy } from "./subjects.ts";
import { operation } from "./synthesis.ts";

const NOT_PREDICATE_STATIC = rule(
  "E03511",
  "3.2.4(15/3)",
  "the expression of a Static_Predicate is not predicate-static",
);
const NO_BODY_TO_CHECK = rule("E06510", "6.1.1(9/3)", "{0} cannot be specified for {1}");
const BAD_CASES = rule("E06511", "", "Contract_Cases must be a list of `Guard => Consequence`, with `others` last");

const INVARIANT_ON_FULL_VIEW = rule(
  "E07511",
  "7.3.2(3/4)",
  "Type_Invariant'Class must be specified on the partial view",
);
const NO_PREDICATE_TO_FAIL = rule(
  "E03515",
  "3.2.4(14.1/4)",
  "Predicate_Failure needs a predicate on the same declaration",
);
const NAMES_ITSELF = rule("E03514", "3.2.4(24/3)", "a predicate cannot mention `{0}`, to which it applies");

export function addAssertion(holder: HasAspects, name: string, span: Span, assertion: Assertion): void {
  if (assertion.condition.kind === "invalid") return;
  holder.aspects.set(name, { kind: "assertions", span, value: [...aspectAssertions(holder, name), assertion] });
}

function resolveAssertion(definition: Definition, name: string): Assertion {
  const context = withinContract(definition.context, definition.entity, name);
  const condition = resolveExpression(context, definition.value, "boolean");
  if (name.startsWith("post") && !context.unit.isPredefined) checkUnevaluatedOld(context, condition);
  const message = definition.message ? resolveExpression(context, definition.message, standard.string.first) : null;
  return { condition, message, policy: definition.policy };
}

function isOnFullView({ entity, span }: Definition): boolean {
  const { partial, full } = typeDeclaredBy(entity) ?? {};
  return !!partial && !!full && span.start > full.span.start;
}

export function resolveContract(definition: Definition): null {
  const { context, entity, holder, isClassWide, span, spelling } = definition;
  const name = isClassWide ? `${definition.name}'class` : definition.name;
  if (entity.kind === "subprogram" && !isClassWide && (entity.isAbstract || entity.isNull)) {
    const what = entity.isNull ? "a null procedure" : "an abstract subprogram";
    context.report(NO_BODY_TO_CHECK, span, { args: [spelling, what], hint: `use ${spelling}'Class` });
  } else if (entity.kind === "subprogram" && entity.instance !== null && definition.form === "aspect") {
    context.report(NO_BODY_TO_CHECK, span, { args: [spelling, "an instance"] });
  } else if (entity.kind === "subtype" && !isClassWide && isAbstract(context.place, entity.subtype.type)) {
    context.report(NO_BODY_TO_CHECK, span, { args: [spelling, "an abstract type"], hint: `use ${spelling}'Class` });
  } else if (name === "type_invariant'class" && definition.form === "aspect" && isOnFullView(definition)) {
    context.report(INVARIANT_ON_FULL_VIEW, span);
  } else addAssertion(holder, name, span, resolveAssertion(definition, name));
  return null;
}

function canHaveStaticPredicate(context: Context, subtype: Subtype): boolean {
  return isScalar(viewFrom(context.place, subtype.type)) && predicatesOf(subtype).every(({ isStatic }) => isStatic);
}

function subtypesMentionedBy(expression: Expression): Subtype[] {
  if (expression.kind === "membership")
    return expression.choices.flatMap((choice) => (choice.kind === "subtype" ? choice.subtype : []));
  if (expression.kind === "attribute") return expression.prefix.kind === "subtype" ? [expression.prefix.subtype] : [];
  return expression.kind === "qualified" || (expression.kind === "conversion" && expression.isExplicit)
    ? [expression.subtype]
    : [];
}

function narrows(subtype: Subtype | null, outer: Subtype): boolean {
  return subtype !== null && (subtype === outer || narrows(subtype.parent, outer));
}

/** Testing a value against such a subtype would test the predicate again, without end. */
function mentionsItself(context: Context, condition: Expression, subtype: Subtype): boolean {
  let isFound = false;
  forEachExpression(condition, (part) => {
    const found = subtypesMentionedBy(part).find(
      (mentioned) => narrows(mentioned, subtype) && (mentioned !== subtype || part.kind !== "attribute"),
    );
    if (found !== undefined) context.report(NAMES_ITSELF, part.span, { args: [found.spelling ?? "a subtype"] });
    isFound ||= found !== undefined;
  });
  return isFound;
}

/** GNAT's Predicate is static when it can be. */
export function resolvePredicate(definition: Definition): null {
  const { context, entity, holder, span, value } = definition;
  if (entity.kind !== "subtype") return null;
  const assertion = resolveAssertion(definition, definition.name);
  if (mentionsItself(context, assertion.condition, entity.subtype)) return null;
  const isStaticInForm =
    assertion.condition.kind === "invalid" || isPredicateStatic(assertion.condition, context.place);
  let { name } = definition;
  if (name === "predicate") {
    name = isStaticInForm && canHaveStaticPredicate(context, entity.subtype) ? "static_predicate" : "dynamic_predicate";
  } else if (name === "static_predicate" && !isStaticInForm) {
    context.report(NOT_PREDICATE_STATIC, value.span, { hint: "a Dynamic_Predicate can be any Boolean expression" });
    return null;
  }
  const message = assertion.message ?? aspectExpression(holder, "predicate_failure");
  addAssertion(holder, name, span, { ...assertion, message });
  return null;
}

/** It becomes the message of the subtype's own predicates, whichever of them is resolved first. */
export function resolvePredicateFailure({ context, entity, holder, name, span, value }: Definition): Aspect {
  const message = resolveExpression(withinContract(context, entity, name), value, standard.string.first);
  if (!["static_predicate", "dynamic_predicate", "predicate"].some((kind) => isSpecified(holder, kind))) {
    context.report(NO_PREDICATE_TO_FAIL, span);
  }
  for (const kind of ["static_predicate", "dynamic_predicate"]) {
    const aspect = holder.aspects.get(kind);
    if (aspect?.kind !== "assertions") continue;
    holder.aspects.set(kind, { ...aspect, value: aspect.value.map((assertion) => ({ ...assertion, message })) });
  }
  return { kind: "expression", span, value: message };
}

function choose(condition: Expression, whenTrue: Expression, whenFalse: Expression): Expression {
  return { kind: "if", span: condition.span, subtype: whenFalse.subtype, condition, whenTrue, whenFalse };
}

function onEntry(value: Expression): Expression {
  const { span, subtype } = value;
  return {
    kind: "attribute",
    span,
    subtype,
    name: "old",
    prefix: { kind: "value", value },
    arguments: [],
    dimension: 0,
  };
}

/** A precondition that one guard holds, and for each case a postcondition under its guard's value on entry. */
export function resolveContractCases({ context: outer, entity, holder, policy, span, value }: Definition): null {
  const boolean = standard.boolean.base;
  const integer = (count: bigint): Expression => literal(standard.integer.base, count, span);
  const context = withinContract(outer, entity, "post");
  const associations = value.kind === "aggregate" ? value.associations : [];
  let holding = integer(0n);
  let hasOthers = false;
  for (const { choices, value: consequence, span: at } of associations) {
    const [choice] = choices;
    if (choices.length !== 1 || hasOthers || !isExpression(consequence)) {
      context.report(BAD_CASES, at);
      return null;
    }
    hasOthers = !isExpression(choice);
    const guard = isExpression(choice)
      ? resolveExpression(withinContract(outer, entity, "pre"), choice, boolean)
      : operation("=", boolean, holding, integer(0n));
    if (!hasOthers) holding = operation("+", holding.subtype, holding, choose(guard, integer(1n), integer(0n)));
    const condition = choose(
      onEntry(guard),
      resolveExpression(context, consequence, boolean),
      literal(boolean, 1n, at),
    );
    addAssertion(holder, "post", span, { condition: { ...condition, span: at }, message: null, policy, isCase: true });
  }
  if (associations.length === 0) context.report(BAD_CASES, value.span);
  const condition = operation(hasOthers ? "<=" : "=", boolean, holding, integer(1n));
  addAssertion(holder, "pre", span, { condition, message: null, policy });
  return null;
}
