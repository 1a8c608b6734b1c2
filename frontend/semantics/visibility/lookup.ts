// Direct visibility and expanded names (RM 8.3, 8.4, 4.1.3). Nothing here reports.

import type { Identifier } from "../../source/identifier.ts";
import { isOperatorSymbol } from "../../source/identifier.ts";
import type * as syntax from "../../syntax/tree.ts";
import { isImplementationIdentifier } from "../aspects/language-defined.ts";
import type { Context } from "../checker.ts";
import { childOfInstance } from "../generics/index.ts";
import type { Entity, PackageEntity, Place, Region, SubprogramEntity, Use } from "../model/index.ts";
import { areHomographs, isWithin, renamedPackage, seesPrivatePartOf, specificOf } from "../model/index.ts";
import { classWideOperations, visiblePrimitives } from "./characteristics.ts";
import { noteReferences } from "./references.ts";

const NONE: readonly Entity[] = [];

/** RM 8.3(7). An entry family is not overloadable. */
export function isOverloadable(entity: Entity): entity is SubprogramEntity {
  return entity.kind === "subprogram" && entity.family === null;
}

/** Whether the place is in the scope of a declaration, given that it is in the scope of the enclosing one. */
export function isInScope(place: Place, entity: Entity): boolean {
  const { region } = entity;
  if (entity.isPrivate) return seesPrivatePartOf(place, region);
  return region.kind !== "package-body" || isWithin(place, region);
}

/** RM 8.3(15): an overridden declaration is hidden only within the scope of the one that overrides it. */
export function isOverriddenAt(place: Place, entity: Entity): boolean {
  if (entity.kind !== "subprogram") return false;
  for (let by = entity.overriddenBy; by !== null; by = by.overriddenBy) {
    if (isInScope(place, by)) return true;
  }
  return false;
}

/** Whether the place is in a private part or a body, where a private with clause counts (RM 10.1.2(12)). */
function seesPrivateWiths(place: Place): boolean {
  return place.outer === null ? place.seesPrivate : seesPrivateWiths(place.outer);
}

/** The library units of that name that are visible, and declared immediately within the region. */
function unitsIn(place: Place, region: Region, name: Identifier): readonly Entity[] {
  const units = place.units.get(name);
  if (units === undefined) return NONE;
  return units
    .filter(({ entity, isPrivate }) => isChildOf(entity, region) && (!isPrivate || seesPrivateWiths(place)))
    .map(({ entity }) => entity);
}

/** A limited view's parent may be seen through either of its views. */
function isChildOf(unit: Entity, region: Region): boolean {
  if (unit.region === region) return true;
  const isLimited = (entity: Entity | null): boolean => entity?.kind === "package" && entity.isLimitedView;
  const [parent, other] = [unit.region.owner, region.owner];
  if (parent === null || other === null || region.kind !== "package") return false;
  if (!isLimited(parent) && !isLimited(other)) return false;
  return parent.name === other.name && isChildOf(parent, other.region);
}

/** Inside a generic unit its name denotes the current instance (RM 8.6(18)). */
function asSeenFrom(place: Place, entity: Entity): Entity {
  const isInside = entity.kind === "generic" && entity.renames === null && isWithin(place, entity.formalPart);
  return isInside ? entity.unit : entity;
}

function declaredIn(place: Place, region: Region, seesPrivate: boolean, name: Identifier): readonly Entity[] {
  const declared = region.names.get(name);
  const units = region.kind === "package" ? unitsIn(place, region, name) : NONE;
  if (declared === undefined && units.length === 0) return NONE;
  return selectVisible(place, declared ?? NONE, units, seesPrivate);
}

function selectVisible(
  place: Place,
  declared: readonly Entity[],
  units: readonly Entity[],
  seesPrivate: boolean,
): readonly Entity[] {
  const own = declared.filter((entity) => (seesPrivate || !entity.isPrivate) && !isOverriddenAt(place, entity));
  return (units.length === 0 ? own : [...own, ...units]).map((entity) => asSeenFrom(place, entity));
}

/** The visible part of a formal package has the formals for which no actual is given (RM 12.7(10)). */
function visiblePartOf(place: Place, entity: PackageEntity, name: Identifier): readonly Entity[] {
  const { contents, instance } = renamedPackage(entity);
  const found = declaredIn(place, contents, false, name);
  if (!instance?.isFormalPackage) return found;
  return [...found, ...declaredIn(place, instance.formalPart, false, name)];
}

/** Every use clause in whose scope the place is. */
export function usesAt(place: Place): Use[] {
  const uses: Use[] = [];
  for (let at: Place | null = place; at !== null; at = at.outer) {
    for (const use of at.region.uses) {
      if (at.seesPrivate || !use.isPrivate) uses.push(use);
    }
    for (const use of at.contextUses) uses.push(use);
  }
  return uses;
}

function madeVisibleBy(place: Place, use: Use, name: Identifier): readonly Entity[] {
  if (use.kind === "package") return visiblePartOf(place, use.package, name);
  if (!use.isAll && !isOperatorSymbol(name)) return NONE;
  const type = specificOf(use.type);
  const primitives = visiblePrimitives(place, type, name);
  return use.isAll ? [...primitives, ...classWideOperations(place, type, name)] : primitives;
}

/** RM 8.4(8). */
export function potentiallyUseVisible(place: Place, name: Identifier): Entity[] {
  const found: Entity[] = [];
  for (const use of usesAt(place)) {
    for (const entity of madeVisibleBy(place, use, name)) {
      if (!entity.isHidden && !found.includes(entity)) found.push(entity);
    }
  }
  return found;
}

function isHiddenBy(inner: readonly SubprogramEntity[], entity: SubprogramEntity): boolean {
  return inner.some((other) => areHomographs(other, entity));
}

/** The innermost declaration of the name, if it is still being read and so hides the others (RM 8.3(16)). */
export function prematureDeclaration(place: Place, name: Identifier): Entity | null {
  for (let at: Place | null = place; at !== null; at = at.outer) {
    const declared = declaredIn(place, at.region, at.seesPrivate, name);
    if (declared.length > 0) return declared.find((entity) => entity.isHidden) ?? null;
  }
  return null;
}

/** The declarations that are directly visible. If there are several, all are overloadable. */
export function lookupDirect(place: Place, name: Identifier): readonly Entity[] {
  return noteReferences(directlyVisible(place, name));
}

/** A name that the run-time adds to System gives way, so that it breaks no portable program. */
function withoutClashingExtensions(used: Entity[]): Entity[] {
  if (used.length < 2 || used.every(isOverloadable)) return used;
  const others = used.filter(
    (entity) => !(entity.region.owner?.name === "system" && isImplementationIdentifier(entity)),
  );
  return others.length > 0 ? others : used;
}

function directlyVisible(place: Place, name: Identifier): readonly Entity[] {
  let found: SubprogramEntity[] = [];
  for (let at: Place | null = place; at !== null; at = at.outer) {
    const inner = found;
    for (const entity of declaredIn(place, at.region, at.seesPrivate, name)) {
      if (entity.isHidden) return found;
      if (!isOverloadable(entity)) return found.length === 0 ? [entity] : found;
      if (!isHiddenBy(inner, entity)) found = [...found, entity];
    }
  }
  // As in GNAT, a unit that a directly visible subprogram hides does not hide its namesakes (RM 8.4(9, 11)).
  const isHiddenUnit = (entity: Entity): boolean =>
    found.length > 0 &&
    !isOverloadable(entity) &&
    (entity.kind === "generic" || unitsIn(place, entity.region, name).includes(entity));
  const used = withoutClashingExtensions(potentiallyUseVisible(place, name).filter((entity) => !isHiddenUnit(entity)));
  if (used.every(isOverloadable)) {
    return used.length === 0 ? found : [...found, ...used.filter((entity) => !isHiddenBy(found, entity))];
  }
  return found.length === 0 && used.length === 1 ? used : found;
}

function enclosingPlaces(place: Place, construct: Entity): Place[] {
  const places: Place[] = [];
  for (let at: Place | null = place; at !== null; at = at.outer) {
    if (at.region.owner === construct && at.region.kind !== "record") places.push(at);
  }
  return places;
}

/** The children that an instance has because its generic unit has them (RM 10.1.1(19)). */
export function genericChildrenOf(context: Context, entity: PackageEntity, name: Identifier): Entity[] {
  const template = entity.instance?.generic.unit;
  if (template?.kind !== "package") return [];
  const children = context.place.units.get(name) ?? [];
  return children.flatMap(({ entity: child }) => {
    const isOfTemplate = child.kind === "generic" && child.region.owner?.span === template.span;
    return isOfTemplate ? [childOfInstance(context, entity, child)] : [];
  });
}

/** A renaming of a limited view denotes the view of that package which the place has, if any (RM 8.5.3(3.1, 4.1)). */
export function packageAt(place: Place, entity: PackageEntity): PackageEntity | null {
  const renamed = renamedPackage(entity);
  if (!renamed.isLimitedView || renamed === entity) return renamed;
  const viewOf = ({ name, span, region }: Entity): PackageEntity | undefined => {
    const parent = region.owner?.kind === "package" && region.owner.isLimitedView ? viewOf(region.owner) : undefined;
    const views = [
      ...(place.units.get(name) ?? []).map((unit) => unit.entity),
      ...(parent?.contents.names.get(name) ?? []),
    ];
    return views.filter((view) => view.kind === "package").find((view) => view.span === span);
  };
  return viewOf(renamed) ?? (isWithin(place, entity.region) ? renamed : null);
}

/** What `Prefix.Name` can denote, where the prefix is a package or an enclosing construct. */
export function lookupSelected(context: Context, prefix: Entity, name: Identifier): readonly Entity[] {
  const { place } = context;
  const construct = prefix.kind === "package" ? packageAt(place, prefix) : prefix;
  if (construct === null) return NONE;
  const places = enclosingPlaces(place, construct);
  let found: readonly Entity[] = places.flatMap((at) => declaredIn(place, at.region, at.seesPrivate, name));
  if (construct.kind === "package") {
    if (places.length === 0) found = visiblePartOf(place, construct, name);
    if (found.length === 0) found = genericChildrenOf(context, construct, name);
  }
  return noteReferences(found.filter((entity) => !entity.isHidden));
}

/** The package or the enclosing named construct that a prefix denotes, if it makes an expanded name (RM 4.1.3(4)). */
export function expandedPrefix(context: Context, prefix: syntax.Name): Entity | null {
  const entities = lookupName(context, prefix) ?? NONE;
  if (entities.length === 0) return null;
  if (entities[0].kind === "package") return entities[0];
  if (entities[0].kind === "generic" && entities[0].renames !== null) {
    return isWithin(context.place, entities[0].formalPart) ? entities[0].unit : null;
  }
  for (let at: Place | null = context.place; at !== null; at = at.outer) {
    const { owner, kind } = at.region;
    if (owner !== null && kind !== "record" && entities.includes(owner)) return owner;
  }
  return null;
}

/** Null unless the name is a direct name or an expanded name. */
export function lookupName(context: Context, name: syntax.Name): readonly Entity[] | null {
  if (name.kind === "identifier" || name.kind === "character") return lookupDirect(context.place, name.name);
  if (name.kind !== "selected") return null;
  const prefix = expandedPrefix(context, name.prefix);
  return prefix === null ? null : lookupSelected(context, prefix, name.selector.name);
}
