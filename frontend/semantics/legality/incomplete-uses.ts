// What an expression cannot do with an incomplete view (RM 3.10.1(10)).

import { rule } from "../../source/diagnostics.ts";
import type { Context } from "../checker.ts";
import { controllingArguments, taggedness } from "../expressions/index.ts";
import type { Expression, Profile, Structure, Subtype } from "../model/index.ts";
import { forEachExpression, fullView, isTagged } from "../model/index.ts";
import { isIncompleteView } from "../visibility/index.ts";
import { checkComplete } from "./types.ts";

const INCOMPLETE_VALUE = rule("E03741", "3.10.1(10/3)", "the type `{0}` is incomplete here, so this cannot be {1}");

/** The access types and profiles that named an incomplete view. Others have a complete one, wherever they are used. */
const withIncompleteViews = new WeakSet<Structure | Profile>();

export function noteIncompleteViews(
  context: Context,
  declared: Structure | Profile,
  subtypes: readonly Subtype[],
): void {
  if (!subtypes.some(({ type }) => isIncompleteView(context.place, type))) return;
  withIncompleteViews.add(declared);
}

function isIncomplete({ place }: Context, expression: Expression): boolean {
  const { kind, subtype } = expression;
  if (kind === "dereference") {
    return withIncompleteViews.has(fullView(expression.pointer.subtype.type)) && isIncompleteView(place, subtype.type);
  }
  const owner = kind === "object" ? expression.entity.region.owner : null;
  return (
    owner?.kind === "subprogram" && withIncompleteViews.has(owner.profile) && isIncompleteView(place, subtype.type)
  );
}

function prefixOf(expression: Expression): Expression | null {
  if (expression.kind === "attribute") return expression.prefix.kind === "value" ? expression.prefix.value : null;
  return "prefix" in expression ? expression.prefix : null;
}

function checkConstruct(context: Context, expression: Expression): void {
  const { place, report } = context;
  const refuse = ({ span, subtype }: Expression, use: string): void =>
    report(INCOMPLETE_VALUE, span, { args: [subtype.type.spelling, use] });
  const value = prefixOf(expression);
  if (value !== null && isIncomplete(context, value)) refuse(value, "a prefix");
  if (expression.kind === "record-aggregate" && expression.ancestorSubtype !== null) {
    checkComplete(context, expression.ancestorSubtype, expression.span);
  }
  if (expression.kind !== "call" || expression.target.kind === "indirect") return;
  // A dispatching call freezes the type (RM 13.14(10.1, 17)).
  const { controllingType } = expression.target.subprogram;
  if (context.freezes && controllingType?.full === null && controllingType.partial === null) {
    const dynamic = controllingArguments(expression).find((actual) => taggedness(actual) === "dynamic");
    if (dynamic !== undefined)
      report(INCOMPLETE_VALUE, dynamic.span, { args: [controllingType.spelling, "dispatched on"] });
  }
  const isOfIncomplete = withIncompleteViews.has(expression.target.subprogram.profile);
  if (isOfIncomplete && isIncompleteView(place, expression.subtype.type)) refuse(expression, "called");
  for (const actual of expression.arguments) {
    const { type } = actual.subtype;
    const isOfView = isIncomplete(context, actual) || (isOfIncomplete && isIncompleteView(place, type));
    if (isOfView && !isTagged(place, type)) refuse(actual, "a parameter");
  }
}

export function checkIncompleteUses(context: Context, root: Expression): void {
  if (!context.unit.isPredefined) forEachExpression(root, (expression) => checkConstruct(context, expression));
}
