// The convention of an anonymous access-to-subprogram type is that of the subprogram or the type that it is part of
// (RM 6.3.1(13.1), and AI12-0207 for components).

import {
  type Aspect,
  ownComponentSubtypesOf,
  type Profile,
  parentOf,
  type Subtype,
  type Type,
} from "../model/index.ts";
import type { Specification } from "./specification.ts";
import { typeDeclaredBy } from "./subjects.ts";

function subtypesOfProfile({ parameters, result }: Profile): Subtype[] {
  return [...parameters.map(({ subtype }) => subtype), ...(result === null ? [] : [result])];
}

/** A derived type's parts are its parent's, and keep their convention. */
function partsOf(type: Type): readonly Subtype[] {
  const structure = type.full?.structure;
  if (structure?.kind === "access-subprogram") return subtypesOfProfile(structure.profile);
  return parentOf(type) === null ? ownComponentSubtypesOf(type) : [];
}

function giveTo(parts: readonly Subtype[], convention: Aspect): void {
  for (const { type } of parts) {
    const structure = type.full?.structure;
    if (structure?.kind !== "access-subprogram" || structure.anonymous === null || structure.isProtected) continue;
    type.aspects.set("convention", convention);
    giveTo(partsOf(type), convention);
  }
}

export function shareConvention({ entity }: Specification, convention: Aspect): void {
  const type = typeDeclaredBy(entity);
  if (type !== null) giveTo(partsOf(type), convention);
  else if (entity.kind === "subprogram") giveTo(subtypesOfProfile(entity.profile), convention);
}
