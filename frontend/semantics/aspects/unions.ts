// The legality rules for unchecked union types (RM B.3.3).

import { isUncheckedUnion, needsFinalization } from "../../layout/index.ts";
import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import type { Context } from "../checker.ts";
import { isInGenericBody } from "../generics/matching.ts";
import type { ComponentEntity, Type } from "../model/index.ts";
import {
  componentListsOf,
  componentsOf,
  constraintOf,
  flattenComponents,
  forEachExpression,
  fullView,
  isWithin,
} from "../model/index.ts";

const DEPENDENT_COMPONENT = rule(
  "E15520",
  "B.3.3(8/2)",
  "in an unchecked union, only a union can depend on a discriminant",
);
const DISCRIMINANT_NAMED = rule("E15521", "B.3.3(9/3)", "an unchecked union does not store its discriminant `{0}`");
const NEEDS_FINALIZATION = rule(
  "E15522",
  "B.3.3(10/3)",
  "a variant of an unchecked union cannot hold what may need finalization",
);
const COMPLETES_KNOWN = rule(
  "E15523",
  "B.3.3(11/2)",
  "a type first declared with discriminants cannot be an unchecked union",
);

function hasPerObjectConstraint({ subtype }: ComponentEntity): boolean {
  const constraint = constraintOf(subtype);
  const ranges = constraint?.kind === "index" ? constraint.ranges.map((range) => constraintOf(range)) : [];
  const bounds = ranges.flatMap((range) => (range?.kind === "range" ? [range.low, range.high] : []));
  let depends = false;
  for (const value of constraint?.kind === "discriminant" ? constraint.values : bounds) {
    forEachExpression(value, ({ kind }) => {
      depends ||= kind === "current-instance";
    });
  }
  return depends;
}

/** In a generic body the worst is assumed of a formal private type. */
function mayNeedFinalization(context: Context, type: Type): boolean {
  const view = fullView(type);
  if (type.isFormal && view.kind === "partial") return isInGenericBody(context.place, type.region);
  const parts = view.kind === "array" ? [view.component] : componentsOf(null, type).map(({ subtype }) => subtype);
  return needsFinalization(type) || parts.some((part) => mayNeedFinalization(context, part.type));
}

export function checkUnion(context: Context, type: Type, span: Span): void {
  if ((type.partial ?? type.incomplete)?.discriminants) context.report(COMPLETES_KNOWN, type.full?.span ?? span);
  if (type.full?.parent) return;
  for (const list of componentListsOf(null, type)) {
    for (const component of flattenComponents(list)) {
      const { type: partType } = component.subtype;
      if (hasPerObjectConstraint(component) && !isUncheckedUnion(partType))
        context.report(DEPENDENT_COMPONENT, component.span);
      else if (!list.components.includes(component) && mayNeedFinalization(context, partType)) {
        context.report(NEEDS_FINALIZATION, component.span);
      }
    }
  }
}

/** For a component selected from an object of the type. */
export function checkUnionSelector(context: Context, type: Type, component: ComponentEntity, span: Span): void {
  if (!component.isDiscriminant || !isUncheckedUnion(type) || isWithin(context.place, component.region)) return;
  reportUnionDiscriminant(context, component, span);
}

export function reportUnionDiscriminant(context: Context, { spelling }: ComponentEntity, span: Span): void {
  context.report(DISCRIMINANT_NAMED, span, { args: [spelling] });
}
