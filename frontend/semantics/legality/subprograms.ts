// Legality of profiles, operators and dispatching operations (RM 6.1, 6.6, 3.9.2, 3.9.3).

import { rule, warningRule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import type { Context } from "../checker.ts";
import { frozenTaggedTypes } from "../declarations/freezing.ts";
import { operandTypesOf } from "../declarations/overriding.ts";
import { taggedness } from "../expressions/index.ts";
import {
  areHomographs,
  forEachExpression,
  fullView,
  hasControllingResult,
  isAbstract,
  isAnonymousAccess,
  isInterface,
  isTagged,
  operandType,
  type Profile,
  type Region,
  type SubprogramEntity,
  type Subtype,
  standard,
  type Type,
} from "../model/index.ts";
import { staticallyMatch } from "../static/index.ts";
import { isIncompleteView, isOverridable, reportHomograph } from "../visibility/index.ts";
import { checkComplete } from "./types.ts";

const DEFAULT_OF_OUT = rule("E06701", "6.1(19)", "only a parameter of mode `in` can have a default");
const PARAMETER_IN_PROFILE = rule("E06702", "6.1(21)", "a parameter cannot be named within its own formal part");
const BAD_OPERATOR = rule("E06703", "6.6(3/3)", "the operator {0} {1}");
const ABSTRACT_RESULT = rule(
  "E03760",
  "3.9.3(8/3)",
  "a function whose result is of the abstract type `{0}` must be abstract",
);
const TWO_TAGGED_TYPES = rule("E03761", "3.9.2(12)", "this would be a dispatching operation of both `{0}` and `{1}`");
const NOT_OF_LATER_TYPE = warningRule(
  "W03761",
  "3.9.2(12)",
  "standard Ada forbids an operation of two tagged types: this one dispatches on `{0}`, and not on `{1}`",
);
const PRIMITIVE_TOO_LATE = rule("E03762", "3.9.2(13)", "this primitive subprogram comes too late: `{0}` is frozen");
const NOT_FIRST_SUBTYPE = rule(
  "E03763",
  "3.9.2(10/2)",
  "in a dispatching operation the subtype must statically match `{0}`",
);
const DEFAULT_TAGGED = rule(
  "E03764",
  "3.9.2(11/2)",
  "the default of a controlling parameter must be tag indeterminate",
);
const ABSTRACT_OF_CONCRETE = rule(
  "E03765",
  "3.9.3(3/2)",
  "`{0}` is not abstract, so it cannot have an abstract subprogram",
);
const HIDDEN_PRIMITIVE = rule(
  "E03766",
  "3.9.3(10/3)",
  "{0} of a visible type cannot be introduced in the private part",
);
const INTERFACE_PRIMITIVE = rule(
  "E03767",
  "3.9.4(10/2)",
  "a primitive subprogram of an interface must be abstract or null",
);
const ACCESS_OF_TASK_ENTRY = rule("E09701", "9.5.2(13)", "an entry of a task cannot have an access parameter");

const OPERAND_COUNTS: Readonly<Record<string, readonly number[]>> = {
  '"abs"': [1],
  '"not"': [1],
  '"+"': [1, 2],
  '"-"': [1, 2],
};

export function checkProfileLegality(context: Context, { parameters, region }: Profile): void {
  for (const { initial, mode } of parameters) {
    if (initial === null) continue;
    if (mode !== "in") context.report(DEFAULT_OF_OUT, initial.span);
    forEachExpression(initial, (part) => {
      if (part.kind === "object" && part.entity.region === region) context.report(PARAMETER_IN_PROFILE, part.span);
    });
  }
}

/** A body needs complete types, but for a parameter of a tagged incomplete one (RM 3.10.1(8.4)). */
export function checkProfileOfBody(context: Context, { parameters, result }: Profile, span: Span): void {
  for (const { subtype } of parameters) {
    if (!isTagged(context.place, subtype.type)) checkComplete(context, subtype, span);
  }
  if (result !== null) checkComplete(context, result, span);
}

function faultOfOperator({ name, profile: { parameters, result } }: SubprogramEntity): string | null {
  const counts = OPERAND_COUNTS[name] ?? [2];
  if (!counts.includes(parameters.length))
    return `must have ${counts.join(" or ")} parameter${counts.at(-1) === 1 ? "" : "s"}`;
  if (parameters.some(({ mode }) => mode !== "in")) return "can have parameters of mode `in` only";
  if (parameters.some(({ initial }) => initial !== null)) return "cannot have defaults";
  return name === '"/="' && result?.type === standard.boolean ? 'cannot return Boolean: declare "=" instead' : null;
}

function designatedOrSelf(subtype: Subtype): Subtype {
  const view = fullView(subtype.type);
  return view.kind === "access" && isAnonymousAccess(subtype.type) ? view.designated : subtype;
}

function checkControllingOperands(context: Context, { profile, span }: SubprogramEntity, type: Type): void {
  const checkSubtype = (subtype: Subtype, at: Span): void => {
    if (!staticallyMatch(designatedOrSelf(subtype), type.first))
      context.report(NOT_FIRST_SUBTYPE, at, { args: [type.spelling] });
  };
  for (const { subtype, initial, span: at } of profile.parameters) {
    if (operandType(subtype) !== type) continue;
    checkSubtype(subtype, at);
    if (initial === null || initial.kind === "invalid" || initial.kind === "null") continue;
    if (taggedness(initial) !== "indeterminate") context.report(DEFAULT_TAGGED, initial.span);
  }
  if (profile.result !== null && operandType(profile.result) === type) checkSubtype(profile.result, span);
}

/** RM 3.9.3(10). */
function checkPrivatePrimitive(context: Context, entity: SubprogramEntity, type: Type): void {
  const first = type.region.names.get(type.spelling.toLowerCase())?.[0];
  if (!entity.isPrivate || first?.isPrivate !== false || !(type.partial ?? type.full)?.isTagged) return;
  const overridden = type.primitives.filter(
    (other) => other.overriddenBy === entity || other.overriddenBy?.overriddenBy === entity,
  );
  if (entity.isAbstract && !overridden.some((other) => !other.isPrivate && other.isAbstract)) {
    context.report(HIDDEN_PRIMITIVE, entity.span, { args: ["an abstract subprogram"] });
  } else if (hasControllingResult(entity, type) && !overridden.some((other) => !other.isPrivate)) {
    context.report(HIDDEN_PRIMITIVE, entity.span, { args: ["a function with a controlling result"] });
  }
}

function reportSecondTaggedType(context: Context, entity: SubprogramEntity, type: Type): boolean {
  const isOther = (one: Type): boolean =>
    one !== type && one.primitives.includes(entity) && isTagged(context.place, one);
  const other = operandTypesOf(entity).find(isOther);
  if (other === undefined) return false;
  context.report(TWO_TAGGED_TYPES, entity.span, { args: [type.spelling, other.spelling].sort() });
  return true;
}

/**
 * GNAT lets a dispatching operation name another type that is still incomplete, and turns out to be tagged. The
 * subprogram then belongs to the first type alone.
 */
function disownOperationsOfOthers(context: Context, type: Type): void {
  if (type.incomplete === null || type.incomplete.isTagged) return;
  for (const entity of [...type.primitives]) {
    const { controllingType: owner, span } = entity;
    const isKnown = (one: Type): boolean => (one.partial ?? one.full ?? entity).span.start < span.start;
    if (owner === null || !isKnown(owner) || isKnown(type)) continue;
    context.report(NOT_OF_LATER_TYPE, span, { args: [owner.spelling, type.spelling] });
    type.primitives.splice(type.primitives.indexOf(entity), 1);
  }
}

/** For the subprograms declared before the full declaration showed their type to be tagged, or not abstract. */
export function checkEarlierPrimitives(context: Context, type: Type): void {
  disownOperationsOfOthers(context, type);
  for (const entity of type.primitives) {
    if (entity.origin.kind === "inherited" || entity.origin.kind === "complement") continue;
    if (reportSecondTaggedType(context, entity, type)) continue;
    if (entity.isAbstract && !isAbstract(context.place, type)) {
      context.report(ABSTRACT_OF_CONCRETE, entity.span, { args: [type.spelling] });
    }
  }
}

function checkDispatchingOperation(context: Context, entity: SubprogramEntity, type: Type): void {
  const { place, report } = context;
  const { span } = entity;
  const args = [type.spelling];
  if (reportSecondTaggedType(context, entity, type) || isIncompleteView(place, type)) return;
  if (entity.isAbstract && !isAbstract(place, type)) report(ABSTRACT_OF_CONCRETE, span, { args });
  else if (isInterface(place, type) && !entity.isAbstract && !isNullProcedure(entity))
    report(INTERFACE_PRIMITIVE, span);
  else checkPrivatePrimitive(context, entity, type);
  checkControllingOperands(context, entity, type);
}

function isNullProcedure({ isNull, origin }: SubprogramEntity): boolean {
  return (
    isNull ||
    (origin.kind === "renaming" && origin.callee.kind === "subprogram" && isNullProcedure(origin.callee.subprogram))
  );
}

/** At the declaration itself, which an instance does not repeat. */
export function checkNotTooLate(context: Context, { controllingType: type, origin, span }: SubprogramEntity): void {
  if (type === null || origin.kind === "formal" || !frozenTaggedTypes.has(type)) return;
  const notes = [{ span: frozenTaggedTypes.get(type) ?? null, text: "it is frozen here" }].filter(
    (note) => note.span !== null,
  );
  context.report(PRIMITIVE_TOO_LATE, span, { args: [type.spelling], notes });
}

export function checkSubprogramLegality(context: Context, entity: SubprogramEntity): void {
  const { name, profile, span, controllingType } = entity;
  const formals = entity.generic?.formalPart.names;
  for (const parameter of formals === undefined ? [] : profile.parameters) {
    const [formal] = formals?.get(parameter.name) ?? [];
    if (formal !== undefined) reportHomograph(context, parameter, formal);
  }
  const fault = name.startsWith('"') ? faultOfOperator(entity) : null;
  if (fault !== null) context.report(BAD_OPERATOR, span, { args: [entity.spelling, fault] });
  const result = profile.result === null ? null : operandType(profile.result);
  if (result !== null && !entity.isAbstract && entity.origin.kind !== "formal" && isAbstract(context.place, result)) {
    context.report(ABSTRACT_RESULT, span, { args: [result.spelling] });
  }
  if (controllingType !== null && !controllingType.isFormal && entity.origin.kind !== "formal") {
    checkDispatchingOperation(context, entity, controllingType);
  }
  const access = profile.parameters.find(({ subtype }) => isAnonymousAccess(subtype.type));
  if (entity.region.kind === "task" && access !== undefined) context.report(ACCESS_OF_TASK_ENTRY, access.span);
}

/** RM 8.3(26): the actuals of an instance may give two visible dispatching operations the same profile. */
export function checkDispatchingHomographs(context: Context, { names }: Region): void {
  for (const namesakes of names.values()) {
    const operations = namesakes
      .filter((entity) => entity.kind === "subprogram")
      .filter((entity) => entity.controllingType !== null && !entity.isPrivate && !isOverridable(entity));
    for (const [at, operation] of operations.entries()) {
      const earlier = operations.slice(0, at).find((other) => areHomographs(other, operation));
      if (earlier !== undefined) reportHomograph(context, operation, earlier);
    }
  }
}
