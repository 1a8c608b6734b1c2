// The names that are visible within the definition of an aspect (RM 13.1.1(12)).

import { type Context, within, withoutFreezing } from "../checker.ts";
import type { Entity, Place, Region } from "../model/index.ts";
import { enterEntity, newRegion, viewFrom } from "../model/index.ts";
import { visibleComponents } from "../visibility/index.ts";
import { typeDeclaredBy } from "./subjects.ts";

export interface EnclosingAspect {
  readonly entity: Entity;
  /** As the model spells it: "post", "post'class". */
  readonly name: string;
}

const aspectRegions = new WeakMap<Region, EnclosingAspect>();

/** The contract whose expression holds the place, for the rules on 'Old and 'Result. */
export function enclosingAspect(place: Place): EnclosingAspect | null {
  for (let at: Place | null = place; at !== null; at = at.outer) {
    const found = aspectRegions.get(at.region);
    if (found !== undefined) return found;
  }
  return null;
}

/** Where the parameters of a subprogram, or the current instance of a subtype and its components, can be named. */
export function withinContract(outer: Context, entity: Entity, name: string): Context {
  const unit = entity.kind === "generic" ? entity.unit : entity;
  let context = withoutFreezing(outer);
  if (entity.kind === "generic") context = within(context, entity.formalPart);
  if (unit.kind === "subprogram") context = within(context, unit.profile.region);
  const isSubtype = unit.kind === "subtype";
  const region = newRegion(isSubtype ? "record" : "expression", context.place.region, isSubtype ? unit : null);
  const type = typeDeclaredBy(unit);
  if (type !== null) for (const component of visibleComponents(context.place, type)) enterEntity(region, component);
  aspectRegions.set(region, { entity: unit, name });
  return within(context, region);
}

/** Where the discriminants of a task or protected unit can be named. For any other entity, the context as it is. */
export function withinConcurrentUnit(context: Context, entity: Entity): Context {
  const type = typeDeclaredBy(entity);
  const view = type === null ? null : viewFrom(context.place, type);
  if (view?.kind !== "task" && view?.kind !== "protected") return context;
  return withoutFreezing(context.place.region === view.region ? context : within(context, view.region));
}
