// The subprograms that a derived type inherits (RM 3.4(17-23)), each declared where it becomes visible (RM 7.3.1(6)).

import type { Context } from "../checker.ts";
import { inheritsConflictingPreconditions, resolveInheritedPreconditions } from "../legality/index.ts";
import {
  declarationFrom,
  enterEntity,
  excludesNull,
  fullView,
  hasControllingResult,
  isAbstract,
  isAnonymousAccess,
  isEquality,
  isInterface,
  isLimited,
  isTagged,
  newObject,
  newRegion,
  newSubprogram,
  newSubtype,
  type ObjectEntity,
  type Profile,
  type Region,
  type SubprogramEntity,
  type Subtype,
  specificOf,
  type Type,
  type TypeDeclaration,
} from "../model/index.ts";
import { declaredHere, isHomograph, isOverridable, visiblePrimitives } from "../visibility/index.ts";
import { newAnonymousAccess } from "./access-types.ts";
import { isCompletelyDefined } from "./freezing.ts";
import { override } from "./overriding.ts";

/** How many primitive subprograms the parent had at each derivation: later ones are not inherited. */
const inheritableCounts = new WeakMap<TypeDeclaration, number>();

/** The subprogram that each inherited enumeration literal comes from, which its origin does not say. */
const literalSources = new WeakMap<SubprogramEntity, SubprogramEntity>();

export function noteDerivation(type: Type, declaration: TypeDeclaration): void {
  if (declaration.parent === null || isTagged(null, type)) return;
  inheritableCounts.set(declaration, declaration.parent.type.primitives.length);
}

/** RM 3.4(18-21). */
function correspondingSubtype(subtype: Subtype, parent: Type, type: Type): Subtype {
  const view = fullView(subtype.type);
  if (view.kind === "access" && isAnonymousAccess(subtype.type) && view.designated.type === parent) {
    const designated = correspondingSubtype(view.designated, parent, type);
    const own = newAnonymousAccess(subtype.type, { ...view, designated }, excludesNull(subtype));
    own.type.region = type.region; // So that an instance has its own, if the derived type is in a generic unit.
    return own;
  }
  if (subtype.type !== parent) return subtype;
  if (isTagged(null, type) || type.full?.discriminants) return type.first;
  return subtype === parent.base ? type.base : newSubtype(type, subtype, type.spelling, subtype.span);
}

function inheritedParameter(original: ObjectEntity, region: Region, parent: Type, type: Type): ObjectEntity {
  const subtype = correspondingSubtype(original.subtype, parent, type);
  const parameter = newObject(original, region, "parameter", subtype);
  const { initial } = original;
  parameter.mode = original.mode;
  parameter.isConstant = original.isConstant;
  parameter.isAliased = original.isAliased;
  parameter.initial = initial;
  if (initial !== null && subtype.type === type && !isTagged(null, type)) {
    parameter.initial = {
      kind: "conversion",
      span: initial.span,
      subtype: type.base,
      operand: initial,
      isExplicit: false,
    };
  }
  enterEntity(region, parameter);
  return parameter;
}

function inheritedProfile({ parameters, result }: Profile, outer: Region, parent: Type, type: Type): Profile {
  const region = newRegion("profile", outer, null);
  return {
    region,
    parameters: parameters.map((parameter) => inheritedParameter(parameter, region, parent, type)),
    result: result === null ? null : correspondingSubtype(result, parent, type),
  };
}

function inheritedSubprogram(context: Context, from: SubprogramEntity, parent: Type, type: Type): SubprogramEntity {
  const { region } = context.place;
  const profile = inheritedProfile(from.profile, region, parent, type);
  const origin = from.origin.kind === "literal" ? from.origin : ({ kind: "inherited", from, type } as const);
  const entity = newSubprogram({ ...from, span: type.span }, region, from.form, profile, origin);
  profile.region.owner = entity;
  if (origin.kind === "literal") literalSources.set(entity, from);
  entity.isPrivate = context.part.kind === "private";
  entity.isNull = from.isNull;
  entity.isAbstract = from.isAbstract;
  if (isTagged(null, type)) {
    entity.controllingType = type;
    // For a type that is not abstract it "shall be overridden" instead, and can be called (RM 3.9.3(4-6)).
    entity.isAbstract = isAbstract(context.place, type) && (from.isAbstract || hasControllingResult(from, parent));
  }
  return entity;
}

function sourceOf(entity: SubprogramEntity): SubprogramEntity | undefined {
  return entity.origin.kind === "inherited" ? entity.origin.from : literalSources.get(entity);
}

/** Among inherited homographs, one with a body overrides a null procedure, and that an abstract one (RM 8.3(12.2)). */
function rankOf(entity: SubprogramEntity): number {
  const from = sourceOf(entity) ?? entity;
  if (from.isAbstract) return 0;
  return from.isNull ? 1 : 2;
}

function comesFromInterface(entity: SubprogramEntity): boolean {
  const ancestor = sourceOf(entity)?.controllingType;
  return ancestor !== null && ancestor !== undefined && isInterface(null, ancestor);
}

function overridesEarlier(entity: SubprogramEntity, earlier: SubprogramEntity): boolean {
  if (comesFromInterface(entity)) return rankOf(entity) > rankOf(earlier);
  return !comesFromInterface(earlier) || rankOf(entity) >= rankOf(earlier);
}

function declareInherited(context: Context, entity: SubprogramEntity, parent: Type, type: Type): void {
  type.primitives.push(entity);
  const isSibling = (other: SubprogramEntity): boolean =>
    parent.primitives.some((primitive) => primitive === sourceOf(other) && primitive.overriddenBy === null);
  const homographs = declaredHere(context, entity.name).filter((other) => isHomograph(entity, other));
  for (const other of homographs) {
    if (other.kind !== "subprogram") return;
    if (other.overriddenBy !== null || isSibling(other)) continue;
    if (isOverridable(other) && other.origin.kind !== "complement" && overridesEarlier(entity, other))
      override(entity, other);
    else {
      override(other, entity);
      // In an instance, an overrider in the private part can be there already, and outsiders do not see it.
      if (!other.isPrivate || entity.isPrivate) return;
    }
  }
  enterEntity(context.place.region, entity);
}

/** The "=" of a nonlimited extension is predefined, and calls its parent's (RM 3.4(17)). */
function isIncorporated(context: Context, primitive: SubprogramEntity, parent: Type, type: Type): boolean {
  const equality = primitive.origin.kind === "complement" ? primitive.origin.of : primitive;
  return isEquality(equality, parent) && isTagged(null, type) && !isLimited(context.place, type);
}

/** Declares each subprogram that the type inherits, that is visible here, and that has not been declared before. */
export function inheritPrimitives(context: Context, type: Type): void {
  const declaration = declarationFrom(context.place, type);
  if (declaration === null || (declaration.parent === null && declaration.progenitors.length === 0)) return;
  const parents = [
    ...(declaration.parent === null ? [] : [specificOf(declaration.parent.type)]),
    ...declaration.progenitors,
  ];
  const inherited = new Set(type.primitives.map(sourceOf));
  const count = inheritableCounts.get(declaration);
  for (const parent of parents) {
    const later = new Set(count === undefined ? [] : parent.primitives.slice(count));
    for (const primitive of visiblePrimitives(context.place, parent)) {
      if (inherited.has(primitive) || later.has(primitive) || isIncorporated(context, primitive, parent, type))
        continue;
      inherited.add(primitive);
      declareInherited(context, inheritedSubprogram(context, primitive, parent, type), parent, type);
    }
  }
  for (const primitive of declaration.progenitors.length === 0 ? [] : type.primitives) {
    if (primitive.origin.kind !== "inherited" || primitive.overrides.length === 0) continue;
    if (declaration === type.full || isCompletelyDefined(parents[0])) resolveInheritedPreconditions(context, primitive);
    primitive.isAbstract ||= isAbstract(context.place, type) && inheritsConflictingPreconditions(primitive);
  }
}

/** At the start of a private part or a body, more of the ancestors' subprograms may have become visible. */
export function inheritNewlyVisible(context: Context, specification: Region): void {
  for (const entity of [...specification.entities]) {
    if (entity.kind !== "subtype") continue;
    const { type } = entity.subtype;
    if (entity.subtype === type.first && type.region === specification) inheritPrimitives(context, type);
  }
}
