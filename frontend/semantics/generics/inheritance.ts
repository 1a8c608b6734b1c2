// In an instance, a type derived from a formal type inherits the primitive subprograms of the actual (RM 12.3(16-18)).

import { type Context, silenced, within } from "../checker.ts";
import { inheritPrimitives } from "../declarations/index.ts";
import type { Entity, Instance, Region, SubprogramEntity, Type } from "../model/index.ts";
import { regionEncloses } from "../model/index.ts";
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
  const isImplicit = ({ origin }: SubprogramEntity): boolean => origin.kind === "inherited";
  for (const primitive of type.primitives.filter(isImplicit)) {
    remove(type.primitives, primitive);
    remove(primitive.region.entities, primitive);
    remove(primitive.region.names.get(primitive.name), primitive);
    if (primitive.region.names.get(primitive.name)?.length === 0) primitive.region.names.delete(primitive.name);
  }
}

function contextWithin(context: Context, region: Region): Context {
  if (region === context.place.region || region.parent === null) return context;
  return within(contextWithin(context, region.parent), region);
}

function depthOfDerivation(type: Type): number {
  return type.full?.parent ? 1 + depthOfDerivation(type.full.parent.type) : 0;
}

export function inheritFromActuals(context: Context, instance: Instance): void {
  const derived: Type[] = [];
  for (const [original, copy] of instance.substitution) {
    if (!isType(original) || !isType(copy) || !regionEncloses(instance.formalPart, copy.region)) continue;
    if (!original.isFormal && descendsFromFormal(original, instance.generic.formalPart)) derived.push(copy);
  }
  for (const type of derived.sort((left, right) => depthOfDerivation(left) - depthOfDerivation(right))) {
    withdrawInherited(type);
    inheritPrimitives(contextWithin(silenced(context), type.region), type);
  }
}
