// The actuals of formal objects (RM 12.4).

import { rule } from "../../source/diagnostics.ts";
import type * as syntax from "../../syntax/tree.ts";
import { checkSharedView } from "../aspects/index.ts";
import type { Context } from "../checker.ts";
import { freezeExpression } from "../declarations/freezing.ts";
import { isVariable, resolveInitialValue, resolveObjectName } from "../expressions/index.ts";
import {
  type Expression,
  excludesNull,
  invalidExpression,
  isAnonymousAccess,
  isControllingAccessParameter,
  type ObjectEntity,
  standard,
} from "../model/index.ts";
import { anonymousAccessesMatch } from "../static/index.ts";
import { type Elaboration, isInGenericBody, type Matching, refuseActual, saysNotNull } from "./matching.ts";

const NOT_VARIABLE = rule("E12520", "12.4(7)", "the actual for `{0}` must be a variable");
const ACCESS_DIFFERS = rule("E12521", "12.4(8/2)", "the actual for `{0}` must be of a matching anonymous access type");
const MAY_BE_NULL = rule("E12522", "12.4(8.3/2)", "the subtype of the actual for `{0}` must exclude null");

function checkAccessActual(
  { context }: Matching,
  formal: ObjectEntity,
  object: ObjectEntity,
  actual: Expression,
): void {
  const { subtype } = object;
  if (actual.subtype.type === standard.error) return;
  if (isAnonymousAccess(subtype.type) && object.mode === "in out") {
    if (!anonymousAccessesMatch(subtype, actual.subtype)) refuseActual(context, ACCESS_DIFFERS, formal, actual.span);
  }
  checkNullExclusion(context, formal, actual);
}

export function checkNullExclusion(context: Context, formal: ObjectEntity, given: Expression): void {
  const actual = given.kind === "conversion" && !given.isExplicit ? given.operand : given;
  if (!saysNotNull(formal.subtype) || actual.subtype.type === standard.error) return;

  const source = actual.kind === "object" && actual.entity.role === "generic-formal" ? actual.entity : null;
  const assumesWorst = source !== null && isInGenericBody(context.place, source.region);
  const isSafe = assumesWorst
    ? saysNotNull(source.subtype)
    : excludesNull(actual.subtype) ||
      source !== null ||
      (actual.kind === "object" && isControllingAccessParameter(actual.entity));
  if (!isSafe && (formal.mode === "in out" || actual.kind === "object")) {
    refuseActual(context, MAY_BE_NULL, formal, actual.span);
  }
}

/** With no node, the default is used if there is one. */
export function matchObject(matching: Matching, formal: ObjectEntity, node: syntax.Expression | null): Elaboration {
  const { context, copier, instance } = matching;
  const object = copier.copy(formal);
  Object.assign(object, { role: "declared" });
  const span = node?.span ?? instance.span;
  if (node === null) {
    if (object.initial !== null && context.freezes) freezeExpression(context, object.initial);
    object.initial ??= invalidExpression(span);
  } else if (formal.mode === "in") {
    const actual = resolveInitialValue(context, node, object.subtype);
    checkAccessActual(matching, formal, object, actual);
    object.initial = actual;
  } else {
    const actual = resolveObjectName(context, node, object.subtype);
    if (actual.kind !== "invalid" && !isVariable(context.place, actual))
      refuseActual(context, NOT_VARIABLE, formal, span);
    checkAccessActual(matching, formal, object, actual);
    checkSharedView(context, actual, formal.subtype.type, `the type of ${formal.spelling}`);
    object.renames = actual;
    if (!isAnonymousAccess(object.subtype.type)) {
      object.subtype = actual.subtype;
      instance.substitution.set(formal.subtype, actual.subtype);
    }
  }
  object.mode = "in";
  return [{ kind: "object", span, object }];
}
