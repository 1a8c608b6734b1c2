// In an instance, a type derived from a formal type inherits the primitive subprograms of the actual (RM 12.3(16-18)).

import { type Context, silenced, withinPart } from "../checker.ts";
import { inheritPrimitives } from "../declarations/index.ts";
import type { Entity, Instance, Region, SubprogramEntity, Type } from "../model/index.ts";
import { isTagged, regionEncloses } from "../model/index.ts";
import { isType } from "./copying.ts";

function descendsFromFormal(type: Type, formalPart: Region): boolean {
  const { parent = null, progenitors = [] } = type.full ?? {};
  return [...(parent === null ? [] : [parent.type]), ...progenitors].some(
    (ancestor) =>
      regionEncloses(formalPart, ancestor.region) && (ancestor.isFormal || descendsFromFormal(ancestor, formalPart)),
  );
}

function remove(list: Entity[] | undefined, entity: Entity): void {
  const at = list?.indexOf(entity) ?? -1;
  if (at >= 0) list?.splice(at, 1);
}

/** The copies of the generic unit's implicit declarations can be called only from within the instance. */
function withdrawInherited(type: Type): void {
  const isImplicit = ({ origin }: SubprogramEntity): boolean =>
    origin.kind === "inherited" || origin.kind === "literal";
  for (const primitive of type.primitives.filter(isImplicit)) {
    remove(type.primitives, primitive);
    remove(primitive.region.entities, primitive);
    remove(primitive.region.names.get(primitive.name), primitive);
    if (primitive.region.names.get(primitive.name)?.length === 0) primitive.region.names.delete(primitive.name);
  }
}

function contextWithin(context: Context, region: Region, part: "visible" | "private"): Context {
  if (region === context.place.region || region.parent === null) return context;
  return withinPart(contextWithin(context, region.parent, part), region, part);
}

/** What the private part declares overrides only what it overrides in the generic unit (RM 12.3(18)). */
function withoutPrivateOperations(type: Type, action: () => void): void {
  const { names } = type.region;
  const aside = type.region.entities.filter(
    (entity) =>
      entity.kind === "subprogram" &&
      entity.isPrivate &&
      entity.origin.kind !== "inherited" &&
      entity.overrides.length === 0,
  );
  for (const entity of aside) remove(names.get(entity.name), entity);
  action();
  for (const entity of aside) names.set(entity.name, [...(names.get(entity.name) ?? []), entity]);
}

function inheritAfresh(context: Context, type: Type): void {
  const { region } = type;
  const isVisible = region.entities.some(
    (entity) => entity.kind === "subtype" && entity.subtype === type.first && !entity.isPrivate,
  );
  withdrawInherited(type);
  withoutPrivateOperations(type, () => {
    if (isVisible) inheritPrimitives(contextWithin(context, region, "visible"), type);
    inheritPrimitives(contextWithin(context, region, "private"), type);
  });
}

function depthOfDerivation(type: Type): number {
  return type.full?.parent ? 1 + depthOfDerivation(type.full.parent.type) : 0;
}

export function inheritFromActuals(context: Context, instance: Instance): void {
  const derived: Type[] = [];
  for (const [original, copy] of instance.substitution) {
    if (!isType(original) || !isType(copy) || !regionEncloses(instance.formalPart, copy.region)) continue;
    if (isTagged(null, copy) && !isTagged(null, original)) continue;
    if (!original.isFormal && descendsFromFormal(original, instance.generic.formalPart)) derived.push(copy);
  }
  for (const type of derived.sort((left, right) => depthOfDerivation(left) - depthOfDerivation(right))) {
    inheritAfresh(silenced(context), type);
  }
}
