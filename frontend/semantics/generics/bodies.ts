// The parts of an instance that are copied on demand: its bodies, and the children of its generic unit.

import type { Context, Library } from "../checker.ts";
import type { GenericEntity, Instance, PackageEntity, Region, SubprogramEntity } from "../model/index.ts";
import { regionEncloses } from "../model/index.ts";
import { type Body, Copier, type HasBody, isEntity, isType, originsOfGenericUnits } from "./copying.ts";
import { checkExpansion } from "./limits.ts";

/** The instances around a region, innermost first. */
export function instancesAround(region: Region | null): Instance[] {
  const found: Instance[] = [];
  for (let at = region; at !== null; at = at.parent) {
    const { kind, owner } = at;
    if (kind === "formal-part" && owner !== null && "instance" in owner && owner.instance) found.push(owner.instance);
  }
  return found;
}

function instancesHolding(of: HasBody): Instance[] {
  return instancesAround("instance" in of && of.instance !== null ? of.instance.formalPart : of.region);
}

function bodyOf(library: Library, of: HasBody, generic: GenericEntity): Body | null {
  if (of.body === null) completeInstance(library, of);
  if (of.body === null && instancesAround(generic.region).length === 0) library.requireBodyOf(generic);
  return of.body;
}

/** A body may complete a type of the specification (RM 3.10.1(3)), or a subprogram by a renaming (RM 8.5.4(1)). */
function copyCompletions(instance: Instance, copier: Copier): void {
  for (const [original, copy] of [...instance.substitution]) {
    if (isType(original) && isType(copy)) {
      const isCompleted = original.full !== null && !original.isFormal && copy.full === null;
      if (!isCompleted || !regionEncloses(instance.formalPart, copy.region)) continue;
      copier.copyInto(copy, original);
      copier.copyInto(copy.first, original.first);
    } else if (isEntity(original) && original.kind === "subprogram" && isEntity(copy) && copy.kind === "subprogram") {
      if (original.origin.kind === "renaming" && copy.origin.kind === "declared")
        copy.origin = copier.copy(original.origin);
    }
  }
}

const completed = new WeakSet<Instance>();

function copyBodyOfUnit(library: Library, instance: Instance): void {
  if (completed.has(instance)) return;
  completed.add(instance);
  checkExpansion(library, instance, instancesAround(instance.formalPart));
  const { generic } = instance;
  const body = bodyOf(library, generic.unit, generic);
  const copier = new Copier(instance);
  copier.copy(body);
  copyCompletions(instance, copier);
}

function originalOf(copy: HasBody, instance: Instance): HasBody | null {
  for (const [original, candidate] of instance.substitution) if (candidate === copy) return original as HasBody;
  return null;
}

/** If `of` lies in an instance, sees to it that `of.body` is the copy of the body that it has in the generic unit. */
export function completeInstance(library: Library, of: HasBody): void {
  const [innermost] = instancesHolding(of);
  if (innermost === undefined) return;
  if (!innermost.isFormalPackage) copyBodyOfUnit(library, innermost);
  if (of.body !== null) return;
  // The body of a nested or child generic unit is not among the declarations of any other.
  const found = originalOf(of, innermost);
  const origin = found === null ? originsOfGenericUnits.get(of) : { original: found, instance: innermost };
  if (origin === undefined) return;
  const { original, instance } = origin;
  const generic = ("generic" in original ? original.generic : null) ?? instance.generic;
  new Copier(instance).copy(bodyOf(library, original, generic));
}

export function copyOfChild(instance: Instance, child: GenericEntity): GenericEntity {
  const { generic } = instance;
  const [outer] = instancesAround(generic.region);
  const isOfOriginal = !regionEncloses(generic.formalPart, child.region) && outer !== undefined;
  return new Copier(instance).copy(isOfOriginal ? copyOfChild(outer, child) : child);
}

/** RM 10.1.1(19): an instance has a declaration for each child of its generic unit. */
export function childOfInstance(_: Context, { instance }: PackageEntity, child: GenericEntity): GenericEntity {
  return instance === null ? child : copyOfChild(instance, child);
}

/** Whether the body of a generic unit is the program's own, and has been analysed. */
function hasOwnBody(library: Library, { region, unit }: GenericEntity): boolean {
  const around = instancesAround(region);
  if (around.length > 0) return around.every(({ generic }) => hasOwnBody(library, generic));
  return unit.body !== null && library.unitOf(unit)?.isPredefined === false;
}

/** Completes an instance, or a generic unit within one, for the checks that look at all of a program's own text. */
export function completeOwnUnit(library: Library, unit: PackageEntity | SubprogramEntity): void {
  const generic = unit.instance?.generic ?? unit.generic;
  if (generic !== null && hasOwnBody(library, generic)) completeInstance(library, unit);
}
