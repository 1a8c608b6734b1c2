// Subtype marks, subtype indications and subtype declarations (RM 3.2.2, 3.6.1, 3.7.1).

import { rule } from "../../source/diagnostics.ts";
import { isExpression } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { applyAspects } from "../aspects/index.ts";
import type { Context } from "../checker.ts";
import { resolveDiscreteRange, resolveInitialValue, resolveRange, resolveStatic } from "../expressions/index.ts";
import { checkComplete, checkIndexRange } from "../legality/index.ts";
import type {
  AnonymousUse,
  ComponentEntity,
  Constraint,
  Declaration,
  Expression,
  Subtype,
  Type,
} from "../model/index.ts";
import {
  classWideOf,
  constrainedSubtype,
  constraintOf,
  discriminantsOf,
  excludesNull,
  isAccess,
  isImmutablyLimited,
  isScalar,
  isTagged,
  newSubtype,
  newSubtypeEntity,
  predicatesOf,
  standard,
  viewFrom,
} from "../model/index.ts";
import { declare, isCurrentInstance, isIncompleteView, lookupName, resolveEntity } from "../visibility/index.ts";
import { accessProfiles, anonymousAccessSubtype } from "./access-types.ts";
import { freezeSubtype, subtypeEntities } from "./freezing.ts";
import { checkLowerBounds, resolveOpenConstraint } from "./lower-bounds.ts";
import { decimalRange } from "./scalar-types.ts";

const CLASS_OF_UNTAGGED = rule("E03102", "3.9(14)", "`{0}` is not tagged, so it has no class-wide type");
const BASE_OF_COMPOSITE = rule("E03103", "3.5(15)", "only a scalar subtype has the attribute Base");
const WRONG_CONSTRAINT = rule("E03104", "3.2.2(8)", "{0} cannot be applied to `{1}`");
const ALREADY_CONSTRAINED = rule("E03105", "3.6.1(5)", "`{0}` is already constrained");
const INDEX_COUNT = rule("E03106", "3.6.1(5)", "this constraint must give one range for each index: `{0}` has {1}");
const BAD_DISCRIMINANT_CONSTRAINT = rule("E03107", "3.7.1(8)", "{0}");
const CURRENT_INSTANCE = rule(
  "E08115",
  "8.6(17/3)",
  "here `{0}` denotes the current instance of the type, and not a subtype",
);
const ACCESS_CONSTRAINT = rule(
  "E03127",
  "3.7.1(7/3)",
  "`{0}` cannot be constrained, because what it designates may change its discriminants",
);
const NULL_EXCLUSION_OF_NON_ACCESS = rule("E03108", "3.10(14.1/2)", "`not null` applies only to an access subtype");
const NULL_EXCLUDED_TWICE = rule("E03109", "3.10(14.1/2)", "`{0}` already excludes null");

export function nameOfSubtype(subtype: Subtype): string {
  return subtype.spelling ?? subtype.type.spelling;
}

function classWideSubtype(context: Context, name: syntax.Attribute, prefix: Subtype): Subtype {
  const { type } = prefix;
  // An incomplete type need not say that it is tagged (RM J.11).
  const view = viewFrom(context.place, type);
  const awaitsFullType = view.kind === "partial" && type.full === null && context.part.kind === "private";
  if (!isTagged(context.place, type) && view.kind !== "incomplete" && !awaitsFullType) {
    context.report(CLASS_OF_UNTAGGED, name.span, { args: [nameOfSubtype(prefix)] });
    return standard.error.first;
  }
  if (type.specific !== null) return prefix;
  const classWide = classWideOf(type);
  const isNarrower =
    prefix !== type.first && (constraintOf(prefix) !== constraintOf(type.first) || predicatesOf(prefix).length > 0);
  return isNarrower ? newSubtype(classWide, prefix, `${nameOfSubtype(prefix)}'Class`, name.span) : classWide.first;
}

function subtypeOfAttribute(context: Context, name: syntax.Attribute, prefix: Subtype): Subtype {
  if (prefix.type === standard.error) return prefix;
  if (name.designator.name === "class") return classWideSubtype(context, name, prefix);
  if (isScalar(viewFrom(context.place, prefix.type))) return prefix.type.base;
  context.report(BASE_OF_COMPOSITE, name.span);
  return prefix;
}

function isSubtypeAttribute(name: syntax.Name): name is syntax.Attribute {
  return name.kind === "attribute" && (name.designator.name === "class" || name.designator.name === "base");
}

/** The subtype that a name denotes, or null if it denotes none. Only a misuse of 'Class or 'Base is reported. */
export function subtypeNamed(context: Context, name: syntax.Name): Subtype | null {
  if (isSubtypeAttribute(name)) {
    const prefix = subtypeNamed(context, name.prefix);
    return prefix === null ? null : subtypeOfAttribute(context, name, prefix);
  }
  const entity = lookupName(context, name)?.[0];
  return entity?.kind === "subtype" ? entity.subtype : null;
}

export function resolveSubtypeMark(context: Context, name: syntax.Name): Subtype {
  if (isSubtypeAttribute(name)) return subtypeOfAttribute(context, name, resolveSubtypeMark(context, name.prefix));
  return resolveEntity(context, name, "subtype")?.subtype ?? standard.error.first;
}

function resolveIndexConstraint(
  context: Context,
  node: syntax.CompositeConstraint,
  mark: Subtype,
  indices: readonly Subtype[],
): Constraint | null {
  const ranges = node.associations.flatMap(({ choices, value }) =>
    choices.length > 0 || value.kind === "box" ? [] : [value],
  );
  if (ranges.length !== indices.length || ranges.length !== node.associations.length) {
    context.report(INDEX_COUNT, node.span, { args: [nameOfSubtype(mark), `${indices.length}`] });
    return null;
  }
  const resolved = ranges.map((range, at) => resolveDiscreteRange(context, range, indices[at]));
  for (const [at, range] of resolved.entries()) {
    freezeSubtype(context, range, ranges[at].span);
    checkIndexRange(context, range, ranges[at].span);
  }
  checkLowerBounds(context, mark, resolved, node.span);
  return { kind: "index", ranges: resolved };
}

/** The discriminants that an association gives values to, or why it is wrong. */
function associatedDiscriminants(
  association: syntax.Association,
  position: number,
  discriminants: readonly ComponentEntity[],
): ComponentEntity[] | string {
  if (association.choices.length === 0) {
    return position < discriminants.length ? [discriminants[position]] : "there are more values than discriminants";
  }
  const named: ComponentEntity[] = [];
  for (const choice of association.choices) {
    if (choice.kind !== "identifier") return "a discriminant must be named by its simple name";
    const discriminant = discriminants.find(({ name }) => name === choice.name);
    if (discriminant === undefined) return `\`${choice.spelling}\` is not a discriminant of this type`;
    named.push(discriminant);
  }
  const isOneType = named.every(({ subtype }) => subtype.type === named[0].subtype.type);
  return isOneType ? named : "the discriminants of one association must have the same type";
}

function resolveDiscriminantConstraint(
  context: Context,
  node: syntax.CompositeConstraint,
  discriminants: readonly ComponentEntity[],
): Constraint | null {
  const given = new Map<ComponentEntity, Expression>();
  const refuse = (at: syntax.Node, text: string): null => {
    context.report(BAD_DISCRIMINANT_CONSTRAINT, at.span, { args: [text] });
    return null;
  };
  for (const [position, association] of node.associations.entries()) {
    const { value, choices } = association;
    const follows = node.associations[position - 1]?.choices.length > 0;
    if (choices.length === 0 && follows) return refuse(association, "a positional value cannot follow a named one");
    const named = associatedDiscriminants(association, position, discriminants);
    if (typeof named === "string") return refuse(association, named);
    if (!isExpression(value)) return refuse(value, "a discriminant needs a value here");
    for (const discriminant of named) {
      if (given.has(discriminant)) return refuse(association, `\`${discriminant.spelling}\` has a value already`);
      given.set(discriminant, resolveInitialValue(context, value, discriminant.subtype));
    }
  }
  const missing = discriminants.find((discriminant) => !given.has(discriminant));
  if (missing !== undefined) return refuse(node, `the discriminant \`${missing.spelling}\` has no value`);
  return { kind: "discriminant", discriminants, values: discriminants.flatMap((one) => given.get(one) ?? []) };
}

/** RM 3.3(23.10): whether a dereference is not known to be constrained. */
function mayBeUnconstrained(mode: string, type: Type, discriminants: readonly ComponentEntity[]): boolean {
  if (discriminants[0].default === null || isImmutablyLimited(null, type)) return false;
  const hasConstrainedPartialView = (at: Type): boolean =>
    (at.partial !== null && at.partial.discriminants === null && !at.partial.hasUnknownDiscriminants) ||
    (at.full?.parent !== null && at.full?.parent !== undefined && hasConstrainedPartialView(at.full.parent.type));
  return mode !== "pool" || hasConstrainedPartialView(type);
}

function resolveCompositeConstraint(
  context: Context,
  node: syntax.CompositeConstraint,
  mark: Subtype,
): Constraint | null {
  const { place, report } = context;
  const markView = viewFrom(place, mark.type);
  const target = markView.kind === "access" ? markView.designated : mark;
  if (target.type === standard.error) return null;
  if (target !== mark && !target.type.incomplete?.discriminants && !checkComplete(context, target, node.span))
    return null;
  const view = viewFrom(place, target.type);
  const discriminants = discriminantsOf(place, target.type);
  if (view.kind !== "array" && (discriminants.length === 0 || target.type.specific !== null)) {
    report(WRONG_CONSTRAINT, node.span, { args: ["an index or discriminant constraint", nameOfSubtype(mark)] });
    return null;
  }
  if (constraintOf(mark, place) !== null || constraintOf(target, place) !== null) {
    report(ALREADY_CONSTRAINED, node.span, { args: [nameOfSubtype(mark)] });
    return null;
  }
  if (view.kind === "array") return resolveIndexConstraint(context, node, mark, view.indices);
  if (markView.kind === "access" && mayBeUnconstrained(markView.mode, target.type, discriminants)) {
    report(ACCESS_CONSTRAINT, node.span, { args: [nameOfSubtype(mark)] });
  }
  return resolveDiscriminantConstraint(context, node, discriminants);
}

/** RM 3.5.9(11), J.3. */
function applyAccuracyConstraint(context: Context, node: syntax.AccuracyConstraint, mark: Subtype): Subtype {
  const view = viewFrom(context.place, mark.type);
  const isDigits = node.kind === "digits-constraint";
  if (view.kind === "fixed" ? view.isDecimal !== isDigits : view.kind !== "float" || !isDigits) {
    const args = [isDigits ? "a digits constraint" : "a delta constraint", nameOfSubtype(mark)];
    context.report(WRONG_CONSTRAINT, node.span, { args });
    return mark;
  }
  const subtype = newSubtype(mark.type, mark, null, node.span);
  if (isDigits) subtype.digits = resolveStatic(context, node.accuracy, "integer");
  else subtype.delta = resolveStatic(context, node.accuracy, "real");
  if (node.range !== null) subtype.constraint = resolveRange(context, node.range, mark);
  else if (view.kind === "fixed" && subtype.digits !== null) {
    subtype.constraint = decimalRange(context, subtype.digits, mark);
  }
  return subtype;
}

function applyConstraint(context: Context, node: syntax.Constraint, mark: Subtype): Subtype {
  if (node.kind === "composite-constraint") {
    const open = resolveOpenConstraint(context, node, mark);
    if (open !== null) return open;
    const constraint = resolveCompositeConstraint(context, node, mark);
    return constraint === null ? standard.error.first : constrainedSubtype(mark, constraint, node.span);
  }
  if (node.kind !== "range-constraint") return applyAccuracyConstraint(context, node, mark);
  if (isScalar(viewFrom(context.place, mark.type))) {
    return constrainedSubtype(mark, resolveRange(context, node.range, mark), node.span);
  }
  context.report(WRONG_CONSTRAINT, node.span, { args: ["a range constraint", nameOfSubtype(mark)] });
  return standard.error.first;
}

/** Within its own declaration or body, the name of a type denotes the current instance (RM 8.6(17)). */
function namesCurrentInstance(context: Context, name: syntax.Name): boolean {
  const entity = lookupName(context, name)?.[0];
  return entity?.kind === "subtype" && isCurrentInstance(context.place, entity);
}

function isConstraintAllowed(context: Context, node: syntax.SubtypeIndication, mark: Subtype): boolean {
  if ((node.constraint === null && !node.excludesNull) || !isIncompleteView(context.place, mark.type)) return true;
  const hasDiscriminants = mark.type.incomplete?.discriminants !== null;
  return (
    (hasDiscriminants && node.constraint?.kind === "composite-constraint") || checkComplete(context, mark, node.span)
  );
}

/** `mayNameOwnType` is for an access definition, where the name of the enclosing type does denote the type. */
/** A subtype mark where the current instance cannot stand. */
export function resolveMarkOfOtherType(context: Context, name: syntax.Name): Subtype {
  const mark = resolveSubtypeMark(context, name);
  const isOwn = mark === mark.type.first && isCurrentInstance(context.place, mark.type);
  if (!isOwn || !namesCurrentInstance(context, name)) return mark;
  context.report(CURRENT_INSTANCE, name.span, { args: [mark.type.spelling] });
  return standard.error.first;
}

export function resolveSubtypeIndication(
  context: Context,
  node: syntax.SubtypeIndication,
  mayNameOwnType = false,
): Subtype {
  const mark = (mayNameOwnType ? resolveSubtypeMark : resolveMarkOfOtherType)(context, node.mark);
  if (mark.type === standard.error || !isConstraintAllowed(context, node, mark)) return standard.error.first;
  const subtype = node.constraint === null ? mark : applyConstraint(context, node.constraint, mark);
  if (!node.excludesNull || subtype.type === standard.error) return subtype;
  if (!isAccess(viewFrom(context.place, mark.type))) {
    context.report(NULL_EXCLUSION_OF_NON_ACCESS, node.span);
    return subtype;
  }
  if (excludesNull(mark)) context.report(NULL_EXCLUDED_TWICE, node.span, { args: [nameOfSubtype(mark)] });
  const excluding = subtype === mark ? newSubtype(mark.type, mark, null, node.span) : subtype;
  excluding.excludesNull = true;
  return excluding;
}

/** The profile of an anonymous access-to-subprogram type is part of an access definition. */
function isInAccessProfile({ place }: Context): boolean {
  return place.region.kind === "profile" && accessProfiles.depth > 0;
}

export function resolveSubtypeOrAccess(context: Context, node: syntax.SubtypeOrAccess, use: AnonymousUse): Subtype {
  if (node.kind === "subtype-indication") return resolveSubtypeIndication(context, node, isInAccessProfile(context));
  return anonymousAccessSubtype(context, node, use);
}

export function checkSubtypeDeclaration(context: Context, node: syntax.SubtypeDeclaration): Declaration[] {
  const entity = newSubtypeEntity(node.name, context.place.region, standard.error.first);
  entity.isHidden = true;
  declare(context, entity);
  const indication = resolveSubtypeIndication(context, node.subtype);
  if (node.subtype.constraint?.kind === "composite-constraint") checkComplete(context, indication, node.subtype.span);
  entity.subtype = newSubtype(indication.type, indication, node.name.spelling, node.name.span);
  entity.isHidden = false;
  subtypeEntities.set(entity.subtype, entity);
  applyAspects(context, entity, node.aspects);
  context.part.latest = [entity];
  return [{ kind: "subtype", span: node.span, subtype: entity.subtype }];
}
