// The operations and components of a type that a place can see (RM 7.3.1, 4.1.3, 8.4).

import type { Identifier } from "../../source/identifier.ts";
import type {
  ComponentEntity,
  Entity,
  Place,
  Region,
  SubprogramEntity,
  SubtypeEntity,
  Type,
  TypeDeclaration,
} from "../model/index.ts";
import {
  areHomographs,
  declarationFrom,
  discriminantsOf,
  flattenComponents,
  isAnonymousAccess,
  isDescendant,
  isWithin,
  operandType,
  placeKnownTo,
  regionEncloses,
  renamedPackage,
  seesPrivatePartOf,
  specificOf,
  viewFrom,
} from "../model/index.ts";
import { partsOfDeclarativeRegion } from "./declare.ts";
import { isInScope, isOverriddenAt, usesAt } from "./lookup.ts";
import { noteReferences } from "./references.ts";

function declaresOperatorsOf(construct: Entity, type: Type): boolean {
  if (construct.kind !== "package") return type.region.owner === construct;
  const entity = renamedPackage(construct);
  // A package of the run-time may present the types of a package within it: see presentation-pragmas.ts.
  const [first] = entity.contents.names.get(type.spelling.toLowerCase()) ?? [];
  if (type.region === entity.contents || first?.region === type.region) return true;
  return type.region.owner === entity || (entity.instance?.isFormalPackage === true && isActualOf(entity, type));
}

/** Whether the type stands for a formal of a formal package, whose operators are then declared there too. */
function isActualOf(formalPackage: Entity, type: Type): boolean {
  const formals = formalPackage.kind === "package" ? (formalPackage.instance?.formalPart.entities ?? []) : [];
  return formals.some((formal) => formal.kind === "subtype" && !formal.isPrivate && formal.subtype.type === type);
}

/** Whether the type's predefined operators are directly visible. */
export function operatorsAreVisible(place: Place, of: Type): boolean {
  const type = specificOf(of);
  if (type.region.parent === null || isWithin(place, type.region) || isAnonymousAccess(type)) return true;
  noteReferences(type.region.names.get(type.spelling.toLowerCase()) ?? []);
  return usesAt(place).some((use) =>
    use.kind === "type" ? specificOf(use.type) === type : declaresOperatorsOf(use.package, type),
  );
}

/** Whether `Prefix."+"` can denote a predefined operator of the type. */
export function operatorsAreDeclaredIn(_place: Place, type: Type, prefix: Entity): boolean {
  if (isAnonymousAccess(type)) return prefix.kind === "package" && prefix.contents.parent === null;
  return declaresOperatorsOf(prefix, specificOf(type));
}

/**
 * The declaration of an ancestor whose characteristics the descendants have at the place. They have those of its full
 * view only if that is visible somewhere within the declarative region of each (RM 7.3.1(4)).
 */
function inheritedDeclaration(place: Place, ancestor: Type, descendants: readonly Type[]): TypeDeclaration | null {
  const seen = declarationFrom(place, ancestor);
  const isHidden = descendants.some(
    (type) =>
      declarationFrom(placeKnownTo(type.region, place), ancestor) !== seen ||
      isOutside(type, ancestor) ||
      hidesAncestor(place, type, ancestor),
  );
  return isHidden ? (ancestor.partial ?? seen) : seen;
}

function isOutside({ region }: Type, { fullIsPrivateTo }: Type): boolean {
  return fullIsPrivateTo !== null && !regionEncloses(fullIsPrivateTo, region);
}

/** A private extension, seen as such, has only the components that were visible in the visible part that declares it. */
function hidesAncestor(place: Place, type: Type, ancestor: Type): boolean {
  const isPartial = type.partial !== null && declarationFrom(place, type) === type.partial;
  return (
    isPartial && ancestor.partial !== null && ancestor.fullIsPrivateTo !== type.region && !type.region.owner?.isPrivate
  );
}

/** The components that are not discriminants, declaration by declaration, the type's own first. */
function* componentGroups(place: Place, of: Type): Generator<readonly ComponentEntity[]> {
  const descendants: Type[] = [];
  for (let type: Type | null = specificOf(of); type !== null; ) {
    const declaration = inheritedDeclaration(place, type, descendants);
    const structure = declaration?.structure;
    if (structure?.kind === "record") yield flattenComponents(structure.components);
    else if (structure?.kind === "protected" && seesPrivatePartOf(place, structure.region)) yield structure.components;
    descendants.push(type);
    type = declaration?.parent ? specificOf(declaration.parent.type) : null;
  }
}

/** The discriminants, then the other components from the oldest ancestor's on. */
export function visibleComponents(place: Place, type: Type): ComponentEntity[] {
  return [...discriminantsOf(place, specificOf(type)), ...[...componentGroups(place, type)].reverse().flat()];
}

export function componentNamed(place: Place, type: Type, name: Identifier): ComponentEntity | null {
  const discriminant = discriminantsOf(place, specificOf(type)).find((candidate) => candidate.name === name);
  if (discriminant !== undefined) return discriminant;
  for (const group of componentGroups(place, type)) {
    const component = group.find((candidate) => candidate.name === name);
    if (component !== undefined) return component;
  }
  return null;
}

/** The user-defined primitive subprograms, enumeration literals included, that are visible and not overridden. */
export function visiblePrimitives(place: Place, type: Type, name?: Identifier): SubprogramEntity[] {
  return specificOf(type).primitives.filter(
    (primitive) =>
      (name === undefined || primitive.name === name) &&
      isInScope(place, primitive) &&
      !isOverriddenAt(place, primitive),
  );
}

function ancestorsAndProgenitorsOf(place: Place, type: Type, found = new Set<Type>()): Set<Type> {
  found.add(type);
  const declaration = declarationFrom(place, type);
  if (declaration?.parent) ancestorsAndProgenitorsOf(place, specificOf(declaration.parent.type), found);
  for (const progenitor of declaration?.progenitors ?? []) ancestorsAndProgenitorsOf(place, progenitor, found);
  return found;
}

/** The region, and the generic unit and the body that continue it, if the place is in those. */
function regionWithBody(place: Place, region: Region): Region[] {
  for (let at: Place | null = place; at !== null; at = at.outer) {
    const parts =
      at.region.kind === "package" || at.region.kind.endsWith("-body") ? partsOfDeclarativeRegion(at.region) : [];
    if (parts.includes(region)) return parts.filter(({ kind }) => kind !== "profile");
  }
  return [region];
}

/** The visible subprograms of that name declared in the same declarative region as an ancestor of the type. */
function subprogramsBesideAncestors(place: Place, type: Type, name: Identifier): SubprogramEntity[] {
  const regions = new Set(
    [...ancestorsAndProgenitorsOf(place, type)].flatMap(({ region }) => regionWithBody(place, region)),
  );
  return [...regions]
    .flatMap((region) => region.names.get(name) ?? [])
    .filter((entity) => entity.kind === "subprogram")
    .filter((entity) => isInScope(place, entity) && !isOverriddenAt(place, entity));
}

function isClassOf(place: Place, operand: Type, type: Type): boolean {
  return operand.specific !== null && isDescendant(place, type, operand);
}

/** What `use all type` adds to the primitive subprograms (RM 8.4(8.1)). */
export function classWideOperations(place: Place, type: Type, name: Identifier): SubprogramEntity[] {
  return subprogramsBesideAncestors(place, type, name).filter(({ profile: { parameters, result } }) => {
    const subtypes = [...parameters.map(({ subtype }) => subtype), ...(result === null ? [] : [result])];
    return subtypes.some((subtype) => isClassOf(place, operandType(subtype), type));
  });
}

/** The subprograms that `Object.Name` can be a prefixed view of (RM 4.1.3(9.2)). */
export function prefixedCandidates(place: Place, of: Type, name: Identifier): SubprogramEntity[] {
  const type = specificOf(of);
  const candidates = new Set([
    ...visiblePrimitives(place, type, name),
    ...subprogramsBesideAncestors(place, type, name),
  ]);
  noteReferences([...candidates]);
  const found = [...candidates].filter(({ profile: { parameters } }) => {
    if (parameters.length === 0) return false;
    const operand = operandType(parameters[0].subtype);
    return operand === type || isClassOf(place, operand, type);
  });
  const isExplicit = (entity: SubprogramEntity): boolean => entity.origin.kind !== "inherited";
  return found.filter(
    (entity) => isExplicit(entity) || !found.some((other) => isExplicit(other) && areHomographs(other, entity)),
  );
}

/** Whether the only view of the type's package that the place has is the limited one (RM 10.1.1(12.1)). */
function isSeenOnlyThroughLimitedView(place: Place, type: Type): boolean {
  if (type.incomplete === null || isWithin(place, type.region)) return false;
  for (let region: Region | null = type.region; region?.owner; region = region.parent) {
    const { name, span } = region.owner;
    const views = (place.units.get(name) ?? []).filter(({ entity }) => entity.span === span);
    if (views.length > 0) return views.every(({ entity }) => entity.kind === "package" && entity.isLimitedView);
  }
  return false;
}

export function isIncompleteView(place: Place, type: Type): boolean {
  return viewFrom(place, type).kind === "incomplete" || isSeenOnlyThroughLimitedView(place, specificOf(type));
}

/** Whether the place is inside the declaration or the body of the type (RM 8.6(17)). */
export function isCurrentInstance(place: Place, of: SubtypeEntity | Type): boolean {
  const type = "kind" in of ? of.subtype.type : of;

  for (let at: Place | null = place; at !== null; at = at.outer) {
    const { owner, kind } = at.region;
    if (kind !== "record" && kind !== "task" && kind !== "protected") continue;
    if (owner === of) return true;
    const isOfType = owner?.kind === "object" || (owner?.kind === "subtype" && owner.subtype === type.first);
    if (isOfType && owner.subtype.type === type && !("kind" in of && of.subtype !== type.first)) return true;
  }
  return false;
}
