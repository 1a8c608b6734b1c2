// Entering a declaration in its declarative region, where it must have no homograph (RM 8.3(26)).

import { rule } from "../../source/diagnostics.ts";
import type { Identifier } from "../../source/identifier.ts";
import { type Context, within } from "../checker.ts";
import { isCompleted, markCompleted } from "../declarations/index.ts";
import {
  areHomographs,
  type Entity,
  enterEntity,
  type Named,
  newPackage,
  newRegion,
  type Region,
  type SubprogramEntity,
  standard,
} from "../model/index.ts";
import { isOverloadable } from "./lookup.ts";

const HOMOGRAPH = rule("E08101", "8.3(26/2)", "`{0}` is already declared in this declarative region");

const FREEZABLE = new Set(["object", "subtype", "subprogram", "exception"]);

const DECLARATION_LISTS = new Set([
  "package",
  "package-body",
  "subprogram-body",
  "task",
  "task-body",
  "protected",
  "protected-body",
  "block",
]);

const CONTINUATIONS = new Set(["package-body", "task-body", "protected-body", "subprogram-body"]);

/** The regions that make up one declarative region of the RM: a body, its declaration, and a generic formal part. */
export function partsOfDeclarativeRegion(region: Region): Region[] {
  const { parent } = region;
  if (parent === null) return [region];
  const isContinuation =
    CONTINUATIONS.has(region.kind) || (parent.kind === "formal-part" && parent.owner === region.owner);
  return isContinuation && region.owner !== null ? [region, ...partsOfDeclarativeRegion(parent)] : [region];
}

/** The declarations of the name that occur immediately within the current declarative region. */
export function declaredHere(context: Context, name: Identifier): Entity[] {
  const { region, units } = context.place;
  const regions = partsOfDeclarativeRegion(region);
  const children = (units.get(name) ?? []).map(({ entity }) => entity).filter((unit) => regions.includes(unit.region));
  if (context.part.kind === "library" && region.kind === "package") return children;
  return [...regions.flatMap((part) => part.names.get(name) ?? []), ...children];
}

/** RM 8.3(9): an inherited subprogram, and the "/=" that comes with an "=". */
export function isOverridable(entity: Entity): entity is SubprogramEntity {
  if (entity.kind !== "subprogram") return false;
  const { origin, profile } = entity;
  if (origin.kind === "literal") return profile.result?.type.full?.structure === null;
  return origin.kind === "inherited" || origin.kind === "complement";
}

export function hasErrorInProfile({ profile }: SubprogramEntity): boolean {
  const isError = profile.parameters.some(({ subtype }) => subtype.type === standard.error);
  return isError || profile.result?.type === standard.error;
}

export function isHomograph(one: Entity, other: Entity): boolean {
  if (!isOverloadable(one) || !isOverloadable(other)) return true;
  return areHomographs(one, other) && !hasErrorInProfile(one);
}

/** Takes an overridden declaration out of its region, unless some places still see it and not its overrider. */
export function withdraw(overridden: Entity, by: Entity): void {
  if (overridden.region !== by.region || overridden.isPrivate !== by.isPrivate) return;
  const { names } = overridden.region;
  const others = (names.get(overridden.name) ?? []).filter((entity) => entity !== overridden);
  names.set(overridden.name, others);
}

const clashed = new WeakSet<Entity>();

/** Whether a later declaration has been reported for clashing with it, and may have been meant to complete it. */
export function hasHomograph(entity: Entity): boolean {
  return clashed.has(entity);
}

export function reportHomograph(context: Context, entity: Entity, earlier: Entity): void {
  clashed.add(earlier);
  const notes = [{ span: earlier.span, text: "the earlier declaration" }];
  context.report(HOMOGRAPH, entity.span, { args: [entity.spelling], notes });
}

/** For a declaration, those that were refused for clashing with it. */
const refused = new WeakMap<Entity, Entity[]>();

/** The body of a subprogram whose declaration was refused is no new mistake. */
function completesRefused(body: Entity, clash: Entity): boolean {
  const isSecondBody = clash.kind === "subprogram" && isCompleted(clash);
  if (body.kind !== "subprogram" || !isCompleted(body) || isSecondBody) return false;
  const declaration = refused.get(clash)?.find((other) => {
    const unit = other.kind === "generic" ? other.unit : other;
    return unit.kind === "subprogram" && !isCompleted(other) && areHomographs(unit, body);
  });
  if (declaration !== undefined) markCompleted(declaration);
  return declaration !== undefined;
}

/** Enters an explicit declaration, or makes it the library unit. Returns false, having reported, if it clashes. */
export function declare(context: Context, entity: Entity): boolean {
  const { part, place } = context;
  if (part.kind === "library" && place.region.kind === "package") {
    const earlier = place.region.parent === null ? undefined : place.region.names.get(entity.name);
    const clash = earlier?.find((other) => !isOverridable(other) || entity.kind === "subprogram");
    if (clash !== undefined) reportHomograph(context, entity, clash);
    context.unit.declareLibraryUnit(entity);
    part.unfrozen.add(entity);
    return true;
  }
  const isInList = DECLARATION_LISTS.has(place.region.kind);
  entity.isPrivate = isInList && part.kind === "private";
  const homographs = declaredHere(context, entity.name).filter((other) => isHomograph(entity, other));
  const clash = homographs.find((other) => !isOverridable(other));
  if (clash !== undefined) {
    if (!completesRefused(entity, clash)) reportHomograph(context, entity, clash);
    if (!isCompleted(entity)) refused.set(clash, [...(refused.get(clash) ?? []), entity]);
    return false;
  }
  for (const overridden of homographs) withdraw(overridden, entity);
  if (isInList && FREEZABLE.has(entity.kind)) part.unfrozen.add(entity);
  enterEntity(place.region, entity);
  // A declaration that is not overloadable comes first, so that it hides an inherited homograph that others still see.
  if (homographs.length > 0 && !isOverloadable(entity)) place.region.names.get(entity.name)?.reverse();
  return true;
}

/** The name of a package hides others from the start of its declaration (RM 8.2(2), 8.3(16)). */
export function hidingPackageName(context: Context, name: Named): Context {
  const region = newRegion("expression", context.place.region, null);
  enterEntity(region, { ...newPackage(name, region, region), isHidden: true });
  return within(context, region);
}
