// What declaring a subprogram entails: it may be primitive (RM 3.2.3), override (RM 8.3), and bring a "/=" (RM 6.6).

import { type Details, rule } from "../../source/diagnostics.ts";
import { nearestSpelling } from "../../source/spelling.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import { describeProfile, noteAt } from "../expressions/describe.ts";
import { checkNotTooLate, checkSubprogramLegality } from "../legality/index.ts";
import {
  ancestorSubprogram,
  hasFlag,
  isAnonymousAccess,
  isTagged,
  newSubprogram,
  operandType,
  type SubprogramEntity,
  standard,
  type Type,
} from "../model/index.ts";
import {
  declare,
  declaredHere,
  isHomograph,
  isOverridable,
  partsOfDeclarativeRegion,
  withdraw,
} from "../visibility/index.ts";
import { typeOfOverriddenOperator } from "./predefined-operators.ts";

const DOES_NOT_OVERRIDE = rule("E08109", "8.3.1(5/2)", "`{0}` is marked `overriding`, but overrides nothing");
const NOT_PRIMITIVE = rule("E08116", "8.3.1(4/2)", "`{0}` is not primitive, so it cannot have an overriding indicator");
const IN_PROTECTED_BODY = rule("E08118", "8.3.1(3/3)", "an overriding indicator cannot appear in a protected body");
const OVERRIDES = rule("E08110", "8.3.1(6/2)", "`{0}` is marked `not overriding`, but overrides an operation");

/** An aspect of our own, so that the copy in an instance has the indicator too. */
const NOT_OVERRIDING = "indicator'not_overriding";

/** The subprograms that override something: `overrides` does not tell of literals and predefined operators. */
const overriders = new WeakSet<SubprogramEntity>();

const failedOverriders = new WeakSet<SubprogramEntity>();

/** What to do if a subprogram marked `not overriding` comes to override one that is inherited later. */
const nonOverriders = new WeakMap<SubprogramEntity, () => void>();

/** Whether it is marked `overriding`, and has been reported for not doing so. */
export function failsToOverride(entity: SubprogramEntity): boolean {
  return failedOverriders.has(entity);
}

function makePrimitive(entity: SubprogramEntity, type: Type): void {
  if (!type.primitives.includes(entity)) type.primitives.push(entity);
  if (isTagged(null, type)) entity.controllingType ??= type;
}

export function override(entity: SubprogramEntity, overridden: SubprogramEntity): void {
  const { origin, profile } = overridden;
  overridden.overriddenBy = entity;
  overriders.add(entity);
  nonOverriders.get(entity)?.();
  withdraw(overridden, entity);
  if (origin.kind === "inherited") entity.overrides.push(origin.from, ...overridden.overrides);
  const type = origin.kind === "inherited" ? origin.type : origin.kind === "literal" ? profile.result?.type : undefined;
  if (type !== undefined && (!type.isFormal || entity.origin.kind === "inherited")) makePrimitive(entity, type);
}

/** The specific, named types that the subprogram operates on. */
export function operandTypesOf({ profile: { parameters, result } }: SubprogramEntity): Type[] {
  const subtypes = [...parameters.map(({ subtype }) => subtype), ...(result === null ? [] : [result])];
  return [...new Set(subtypes.map(operandType))].filter((type) => type.specific === null && !isAnonymousAccess(type));
}

function enterSubprogram(context: Context, entity: SubprogramEntity): void {
  const { region } = context.place;
  const isLibraryUnit = context.part.kind === "library";
  const homographs = declaredHere(context, entity.name).filter((other) => isHomograph(entity, other));
  if (!declare(context, entity) || isLibraryUnit) return;
  if (region.kind === "package") {
    for (const type of operandTypesOf(entity)) {
      if (type.region === region) makePrimitive(entity, type);
    }
  }
  for (const other of homographs) {
    if (isOverridable(other) && other.overriddenBy === null) override(entity, other);
  }
  const type = typeOfOverriddenOperator(context.place, entity);
  if (type !== null && partsOfDeclarativeRegion(region).includes(type.region)) {
    overriders.add(entity);
    if (!type.isFormal) makePrimitive(entity, type);
  }
}

/** The full view of a private type may have predefined operators that were declared for the partial view. */
export function overrideNewOperators(context: Context, type: Type): void {
  for (const entity of type.primitives) {
    if (overriders.has(entity) || typeOfOverriddenOperator(context.place, entity) !== type) continue;
    overriders.add(entity);
    nonOverriders.get(entity)?.();
  }
}

/** What a subprogram that overrides nothing may have been meant to override. */
function nearestInherited(entity: SubprogramEntity): Details {
  const inherited = operandTypesOf(entity)
    .flatMap(({ primitives }) => primitives)
    .filter(({ origin, overriddenBy }) => origin.kind === "inherited" && overriddenBy === null);
  const notes = inherited
    .filter(({ name }) => name === entity.name)
    .map((other) =>
      noteAt(ancestorSubprogram(other), `the inherited one is ${describeProfile(other.spelling, other.profile)}`),
    );
  const nearest =
    notes.length > 0
      ? null
      : nearestSpelling(
          entity.spelling,
          inherited.map(({ spelling }) => spelling),
        );
  return { notes, hint: nearest === null ? undefined : `did you mean \`${nearest}\`?` };
}

export function checkOverridingIndicator(
  context: Context,
  entity: SubprogramEntity,
  indicator: syntax.OverridingIndicator,
  name: syntax.Node = entity,
): void {
  const overrides = (): boolean => overriders.has(entity) || entity.overrides.length > 0;
  const args = [entity.spelling];
  if (operandTypesOf(entity).includes(standard.error)) return;
  if (indicator !== null && context.place.region.kind === "protected-body") {
    context.report(IN_PROTECTED_BODY, name.span, { hint: "only the declaration of an operation has one" });
    return;
  }
  if (indicator === "overriding" && !overrides()) {
    failedOverriders.add(entity);
    context.report(DOES_NOT_OVERRIDE, name.span, { args, ...nearestInherited(entity) });
  }
  if (indicator !== "not overriding") return;
  const isOperation = entity.region.kind === "task" || entity.region.kind === "protected";
  if (!isOperation && !operandTypesOf(entity).some((type) => type.primitives.includes(entity))) {
    context.report(NOT_PRIMITIVE, name.span, { args });
  }
  if (overrides()) {
    context.report(OVERRIDES, name.span, { args });
    return;
  }
  nonOverriders.set(entity, () => context.report(OVERRIDES, name.span, { args }));
  entity.aspects.set(NOT_OVERRIDING, { kind: "flag", span: name.span, value: true });
}

/** RM 8.3.1(7): in an instance, it may override an operation of the actual type. */
export function recheckOverridingIndicator(context: Context, entity: SubprogramEntity): void {
  if (!hasFlag(entity, NOT_OVERRIDING) || !overriders.has(entity)) return;
  context.report(OVERRIDES, entity.span, { args: [entity.spelling] });
}

/** Says that a task or protected operation implements an inherited subprogram, which counts as overriding it. */
export function noteImplementation(operation: SubprogramEntity): void {
  overriders.add(operation);
}

export function declareSubprogram(
  context: Context,
  entity: SubprogramEntity,
  indicator: syntax.OverridingIndicator,
): void {
  enterSubprogram(context, entity);
  checkOverridingIndicator(context, entity, indicator);
  checkNotTooLate(context, entity);
  checkSubprogramLegality(context, entity);
  if (entity.name !== '"="' || entity.profile.result?.type !== standard.boolean) return;
  const named = { name: '"/="', spelling: '"/="', span: entity.span };
  const complement = newSubprogram(named, entity.region, "function", entity.profile, {
    kind: "complement",
    of: entity,
  });
  complement.isAbstract = entity.isAbstract;
  complement.unitType = entity.unitType;
  if (context.part.kind !== "library") enterSubprogram({ ...context, report: () => {} }, complement);
  context.part.unfrozen.delete(complement);
}
