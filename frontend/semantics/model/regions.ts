// Declarative regions (RM 8.1), and places within them, on which visibility and the view of a type depend.

import type { Identifier } from "../../source/identifier.ts";
import type { Entity, PackageEntity } from "./entities.ts";
import type { Type } from "./types.ts";

export type RegionKind =
  | "package"
  | "package-body"
  | "formal-part" // The formals of a generic unit, or in an instance the entities that stand for the actuals.
  | "profile" // The parameters of a subprogram, an entry or an access-to-subprogram type.
  | "subprogram-body" // Also an entry body.
  | "record"
  | "task"
  | "task-body"
  | "protected"
  | "protected-body"
  | "accept"
  | "block"
  | "loop"
  | "handler"
  | "return"
  | "expression"; // A quantified or declare expression, an iterated association.

/** A body has a region of its own, so that analysing it leaves the declaration's region as it was. */
export interface Region {
  readonly kind: RegionKind;
  /** The enclosing region; for a package, task or protected body, that of its declaration. Null for Standard. */
  readonly parent: Region | null;
  /** What an expanded name calls it. A type's regions are owned by its first subtype, or by its single object. */
  owner: Entity | null;
  /** What can be named here. An overridden declaration has been taken out; library units are never in it. */
  readonly names: Map<Identifier, Entity[]>;
  /** Every declaration, in order. */
  readonly entities: Entity[];
  /** The use clauses of a specification, which its body and children inherit. */
  readonly uses: Use[];
}

export type Use =
  | { readonly kind: "package"; readonly package: PackageEntity; readonly isPrivate: boolean }
  | { readonly kind: "type"; readonly type: Type; readonly isAll: boolean; readonly isPrivate: boolean };

/** A library unit that a with clause, or being inside it, makes visible. */
export interface VisibleUnit {
  readonly entity: Entity;
  /** Named only in private with clauses (RM 10.1.2(12)). */
  readonly isPrivate: boolean;
}

/** A point in the text: the chain of regions around it, innermost first. */
export interface Place {
  readonly region: Region;
  readonly outer: Place | null;
  /** Whether the region's private part is visible. True for a region that has none. */
  readonly seesPrivate: boolean;
  /** Use clauses that are not in `region.uses`: those of context clauses. */
  readonly contextUses: readonly Use[];
  /** By simple name. A unit is declared in its `region`, which is its parent's. */
  readonly units: ReadonlyMap<Identifier, readonly VisibleUnit[]>;
}

export function newRegion(kind: RegionKind, parent: Region | null, owner: Entity | null): Region {
  return { kind, parent, owner, names: new Map(), entities: [], uses: [] };
}

export function placeWithin(outer: Place, region: Region, seesPrivate: boolean): Place {
  return { region, outer, seesPrivate, contextUses: [], units: outer.units };
}

/** Whether the place lies in the region, and can see its private part. */
export function seesPrivatePartOf(place: Place, region: Region): boolean {
  for (let at: Place | null = place; at !== null; at = at.outer) {
    if (at.region === region && at.seesPrivate) return true;
  }
  return false;
}

function withoutPrivateParts(place: Place): Place {
  const { region, outer } = place;
  if (region.kind !== "package" || outer === null) return place;
  const isPublicChild = region.owner !== null && !region.owner.isPrivate && outer.region.kind === "package";
  return { ...place, seesPrivate: false, outer: isPublicChild ? withoutPrivateParts(outer) : outer };
}

/**
 * What a type declared in the region knows, at a place, of its parent and its components: only what is visible
 * somewhere immediately within that region (RM 7.3.1(3, 4)).
 */
export function placeKnownTo(region: Region, place: Place | null): Place | null {
  if (place === null) return null;
  let isPublic = false;
  for (let around: Region | null = region; around !== null; around = around.parent) {
    for (let at: Place | null = place; at !== null; at = at.outer) {
      if (at.region === around) return isPublic ? withoutPrivateParts(at) : at;
    }
    if (around.kind !== "formal-part") isPublic = around.kind === "package" && around.owner?.isPrivate === false;
    if (!isPublic) return place;
  }
  return place;
}

export function isWithin(place: Place, region: Region): boolean {
  for (let at: Place | null = place; at !== null; at = at.outer) {
    if (at.region === region) return true;
  }
  return false;
}

export function regionEncloses(outer: Region, inner: Region | null): boolean {
  for (let at = inner; at !== null; at = at.parent) {
    if (at === outer) return true;
  }
  return false;
}

const MASTERS: ReadonlySet<RegionKind> = new Set([
  "subprogram-body",
  "task-body",
  "accept",
  "block",
  "loop",
  "handler",
  "return",
]);

/** The static accessibility level (RM 3.10.2(3)) of what is declared in the region: 0 is library level. */
export function levelOf(region: Region): number {
  let level = 0;
  for (let at: Region | null = region; at !== null; at = at.parent) {
    if (MASTERS.has(at.kind)) level++;
  }
  return level;
}

/** The expanded name of an entity as it was spelt, without Standard. */
export function expandedName(entity: Entity): string {
  let text = entity.spelling;
  let last: Entity = entity;
  for (let at: Region | null = entity.region; at !== null && at.parent !== null; at = at.parent) {
    if (at.owner === null || at.owner === last || at.owner.spelling === "") continue;
    last = at.owner;
    text = `${last.spelling}.${text}`;
  }
  return text;
}
