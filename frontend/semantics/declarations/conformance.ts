// Conformance of profiles, discriminant parts and expressions (RM 6.3.1).

import { rule } from "../../source/diagnostics.ts";
import { Rational } from "../../source/rational.ts";
import type { Span } from "../../source/source-file.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import { checkProfileOfBody } from "../legality/index.ts";
import type { ComponentEntity, Entity, Expression, ObjectEntity, Profile, Subtype } from "../model/index.ts";
import {
  excludesNull,
  fullView,
  isAnonymousAccess,
  isTagged,
  isTypeConformant,
  standard,
  subexpressionsOf,
  typesConform,
} from "../model/index.ts";
import { staticallyMatch } from "../static/index.ts";
import { checkProfile } from "./profiles.ts";

const NOT_CONFORMANT = rule("E06101", "6.3.1(18/3)", "this does not conform to the earlier declaration: {0}");

/** What mode conformance asks of two anonymous access types (RM 6.3.1(16.3)). */
function accessTypesMatch(left: Subtype, right: Subtype): boolean {
  const [one, other] = [fullView(left.type), fullView(right.type)];
  if (one.kind === "access" && other.kind === "access") {
    return one.mode === other.mode && subtypesMatch(one.designated, other.designated);
  }
  if (one.kind !== "access-subprogram" || other.kind !== "access-subprogram") return false;
  return one.isProtected === other.isProtected && isSubtypeConformant(one.profile, other.profile);
}

/** A controlling access parameter excludes null, whether or not it says so (RM 3.10(13.1)). */
function designatesTagged(subtype: Subtype): boolean {
  const view = fullView(subtype.type);
  return view.kind === "access" && view.designated.type.specific === null && isTagged(null, view.designated.type);
}

function subtypesMatch(left: Subtype, right: Subtype, mayControl = false): boolean {
  if (left === right || left.type === standard.error || right.type === standard.error) return true;
  if (!isAnonymousAccess(left.type) || !isAnonymousAccess(right.type)) return staticallyMatch(left, right);
  const isSameExclusion = excludesNull(left) === excludesNull(right) || (mayControl && designatesTagged(left));
  return isSameExclusion && accessTypesMatch(left, right);
}

function subtypePairs(left: Profile, right: Profile): [Subtype, Subtype][] {
  const pairs = left.parameters.map(({ subtype }, at): [Subtype, Subtype] => [subtype, right.parameters[at].subtype]);
  return left.result !== null && right.result !== null ? [...pairs, [left.result, right.result]] : pairs;
}

function hasSameMode(one: ObjectEntity, other: ObjectEntity): boolean {
  return one.mode === other.mode && one.isAliased === other.isAliased;
}

/** RM 6.3.1(16). */
export function isModeConformant(left: Profile, right: Profile): boolean {
  return (
    isTypeConformant(left, right) &&
    left.parameters.every((parameter, at) => hasSameMode(parameter, right.parameters[at])) &&
    subtypePairs(left, right).every(([one, other]) => !isAnonymousAccess(one.type) || accessTypesMatch(one, other))
  );
}

/** RM 6.3.1(17), but for the calling conventions, which a profile does not hold. */
export function isSubtypeConformant(left: Profile, right: Profile): boolean {
  return (
    isModeConformant(left, right) && subtypePairs(left, right).every(([one, other]) => subtypesMatch(one, other, true))
  );
}

/** What is declared within the two constructs is compared by name. */
function entitiesCorrespond(one: Entity, other: Entity): boolean {
  const isLocal =
    one.kind === "component" || (one.kind === "object" && (one.role === "parameter" || one.role === "loop"));
  return one === other || (isLocal && one.name === other.name);
}

/** All that distinguishes an expression from another of its kind, its constituents aside. */
function traitsOf(expression: Expression): unknown[] {
  switch (expression.kind) {
    case "literal":
      return [Rational.from(expression.value).toString()];
    case "string":
      return [expression.positions.join()];
    case "operation":
      return [expression.operator];
    case "call":
      return [expression.target.kind === "indirect" ? null : expression.target.subprogram];
    case "selected":
      return [expression.component.name];
    case "conversion":
    case "qualified":
      return [isAnonymousAccess(expression.subtype.type) ? null : expression.subtype.spelling];
    case "membership":
      return [expression.isNegated, ...expression.choices.map(({ kind }) => kind)];
    case "array-aggregate":
      return [expression.positional.length, ...expression.named.map(({ choices }) => choices.length)];
    case "quantified":
      return [expression.quantifier];
    case "raise":
      return [expression.exception];
    case "attribute":
      return [
        expression.name,
        expression.dimension,
        expression.prefix.kind === "subtype" && expression.prefix.subtype.spelling,
      ];
    default:
      return [];
  }
}

function haveSameItems<Item>(
  left: readonly Item[],
  right: readonly Item[],
  same: (one: Item, other: Item) => boolean,
): boolean {
  return left.length === right.length && left.every((item, at) => same(item, right[at]));
}

/** RM 6.3.1(19). */
export function expressionsConform(left: Expression | null, right: Expression | null): boolean {
  if (left === right || left?.kind === "invalid" || right?.kind === "invalid") return true;
  if (left === null || right === null || left.kind !== right.kind) return false;
  if (!typesConform(left.subtype.type, right.subtype.type)) return false;
  if ("entity" in left && "entity" in right) return entitiesCorrespond(left.entity, right.entity);
  return (
    haveSameItems(traitsOf(left), traitsOf(right), Object.is) &&
    haveSameItems(subexpressionsOf(left), subexpressionsOf(right), expressionsConform)
  );
}

type Formal = ObjectEntity | ComponentEntity;

function defaultOf(formal: Formal): Expression | null {
  return formal.kind === "object" ? formal.initial : formal.default;
}

function differenceBetween(earlier: Formal, later: Formal): string | null {
  const name = `\`${later.spelling}\``;
  if (earlier.name !== later.name) return `${name} was called \`${earlier.spelling}\``;
  if (earlier.kind === "object" && later.kind === "object" && !hasSameMode(earlier, later)) {
    return `the mode of ${name} differs`;
  }
  // GNAT lets a full type leave out the null exclusion of an access discriminant, which then still holds.
  const omitsExclusion =
    earlier.kind === "component" &&
    isAnonymousAccess(earlier.subtype.type) &&
    excludesNull(earlier.subtype) &&
    accessTypesMatch(earlier.subtype, later.subtype);
  if (!omitsExclusion && !subtypesMatch(earlier.subtype, later.subtype, earlier.kind === "object"))
    return `the subtype of ${name} differs`;
  return expressionsConform(defaultOf(earlier), defaultOf(later)) ? null : `the default of ${name} differs`;
}

function checkFormalsConform(
  context: Context,
  earlier: readonly Formal[],
  later: readonly Formal[],
  span: Span,
): boolean {
  if (earlier.length !== later.length) {
    context.report(NOT_CONFORMANT, span, {
      args: [`that has ${earlier.length} in its list, and this ${later.length}`],
    });
    return false;
  }
  for (const [at, formal] of later.entries()) {
    const difference = differenceBetween(earlier[at], formal);
    if (difference === null) continue;
    const notes = [{ span: earlier[at].span, text: "the earlier declaration" }];
    context.report(NOT_CONFORMANT, formal.span, { args: [difference], notes });
    return false;
  }
  return true;
}

export function checkDiscriminantsConform(
  context: Context,
  earlier: readonly ComponentEntity[],
  later: readonly ComponentEntity[],
): boolean {
  return checkFormalsConform(context, earlier, later, later[0].span);
}

/** RM 6.3.1(18). */
export function checkProfilesConform(context: Context, earlier: Profile, later: Profile, span: Span): boolean {
  if (!checkFormalsConform(context, earlier.parameters, later.parameters, span)) return false;
  const [one, other] = [earlier.result, later.result];
  if (one === null || other === null ? one === other : subtypesMatch(one, other)) return true;
  context.report(NOT_CONFORMANT, span, { args: ["the result differs"] });
  return false;
}

export function checkFullConformance(context: Context, profile: Profile, node: syntax.Profile, span: Span): boolean {
  checkProfileOfBody(context, profile, span);
  return checkProfilesConform(context, profile, checkProfile(context, node), span);
}
