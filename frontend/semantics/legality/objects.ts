// Legality of object declarations and deferred constants (RM 3.3.1, 7.4).

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import type { Context } from "../checker.ts";
import type { ObjectEntity } from "../model/index.ts";
import {
  constraintOf,
  excludesNull,
  isAbstract,
  isAnonymousAccess,
  isDefinite,
  standard,
  typesConform,
} from "../model/index.ts";
import { constraintsMatch, staticallyMatch } from "../static/index.ts";
import { checkComplete } from "./types.ts";

const INDEFINITE_OBJECT = rule(
  "E03750",
  "3.3.1(5/2)",
  "`{0}` is indefinite, so the object needs a constraint or an initial value",
);
const ABSTRACT_OBJECT = rule("E03751", "3.9.3(8/3)", "an object cannot be of the abstract type `{0}`");
const FULL_CONSTANT_DIFFERS = rule(
  "E07705",
  "7.4(5/2)",
  "the full declaration of `{0}` must {1}, like the deferred one",
);
const CONSTANT_FROZEN = rule("E07706", "7.4(9/2)", "the deferred constant `{0}` is used before its full declaration");

export function checkObjectLegality(context: Context, { subtype, span, initial, isConstant }: ObjectEntity): void {
  const { place, report } = context;
  const args = [subtype.spelling ?? subtype.type.spelling];
  if (!checkComplete(context, subtype, span)) return;
  if (isAbstract(place, subtype.type)) report(ABSTRACT_OBJECT, span, { args });
  else if (initial === null && !isConstant && !isDefinite(place, subtype)) report(INDEFINITE_OBJECT, span, { args });
}

export function checkFormalObject(context: Context, { subtype, span, mode }: ObjectEntity): void {
  if (!checkComplete(context, subtype, span) || mode !== "in" || !isAbstract(context.place, subtype.type)) return;
  context.report(ABSTRACT_OBJECT, span, { args: [subtype.type.spelling] });
}

function differenceOfFullConstant(context: Context, deferred: ObjectEntity, full: ObjectEntity): string | null {
  const [one, other] = [deferred.subtype, full.subtype];
  if (one.type === standard.error || other.type === standard.error) return null;
  if (!typesConform(one.type, other.type)) return "be of the same type";
  if (deferred.isAliased && !full.isAliased) return "be aliased";
  if (excludesNull(one) && !excludesNull(other)) return "exclude null";
  if (isAnonymousAccess(one.type)) return staticallyMatch(one, other) ? null : "be of a matching access type";
  const isUnconstrained = constraintOf(one, context.place) === null;
  const matches =
    isUnconstrained || staticallyMatch(one, other) || constraintsMatch(constraintOf(one), constraintOf(other));
  return matches ? null : "have a statically matching constraint";
}

export function checkFullConstant(context: Context, deferred: ObjectEntity, full: ObjectEntity): void {
  const difference = differenceOfFullConstant(context, deferred, full);
  const notes = [{ span: deferred.span, text: "the deferred constant" }];
  if (difference !== null)
    context.report(FULL_CONSTANT_DIFFERS, full.span, { args: [full.spelling, difference], notes });
}

export function reportDeferredConstantFrozen(context: Context, constant: ObjectEntity, span: Span): void {
  context.report(CONSTANT_FROZEN, span, { args: [constant.spelling] });
}
