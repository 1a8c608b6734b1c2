// The legality rules for declarations. They read only the model, so that they serve for an instance too (RM 12.3(11)).

import { type Context, within } from "../checker.ts";
import { recheckOverridingIndicator } from "../declarations/index.ts";
import { checkRenameable, recheckExpressionsOf } from "../expressions/index.ts";
import {
  type Entity,
  type Expression,
  type Instance,
  isTagged,
  type Region,
  type SubprogramEntity,
} from "../model/index.ts";
import { checkInheritedOperations } from "./inherited-operations.ts";
import { checkObjectLegality } from "./objects.ts";
import { checkRenamedNull, checkRenamedProfile } from "./renamings.ts";
import { checkDispatchingHomographs, checkSubprogramLegality } from "./subprograms.ts";
import { checkTypeLegality } from "./types.ts";

export * from "./class-wide-preconditions.ts";
export * from "./incomplete-uses.ts";
export * from "./inherited-operations.ts";
export * from "./objects.ts";
export * from "./renamings.ts";
export * from "./subprograms.ts";
export * from "./types.ts";

function recheckSubprogram(context: Context, entity: SubprogramEntity): void {
  const { origin } = entity;
  if (origin.kind === "renaming") checkRenamedProfile(context, entity, origin.callee, entity.span);
  if (origin.kind === "declared" || origin.kind === "renaming") checkSubprogramLegality(context, entity);
  recheckOverridingIndicator(context, entity);
}

function recheckRenamedObject(context: Context, renaming: Entity, renamed: Expression): void {
  checkRenamedNull(context, renaming, renamed);
  checkRenameable(context, renamed);
}

/** The generic units of the run-time are legal with any actuals that match. */
export function isOfPredefinedGeneric({ library }: Context, instance: Instance | null): boolean {
  return instance !== null && library.unitOf(instance.generic)?.isPredefined === true;
}

function recheckEntity(context: Context, entity: Entity): void {
  if (entity.kind === "package" && isOfPredefinedGeneric(context, entity.instance)) return;
  if (entity.kind === "package" && entity.renames === null) recheckDeclarations(context, entity.contents);
  else if (entity.kind === "object" && entity.renames !== null) recheckRenamedObject(context, entity, entity.renames);
  else if (entity.kind === "object") checkObjectLegality(context, entity);
  else if (entity.kind === "subprogram") recheckSubprogram(context, entity);
  else if (entity.kind === "subtype" && entity.subtype.type.region === entity.region) {
    const { type } = entity.subtype;
    for (const declaration of entity.subtype === type.first ? [type.partial, type.full] : []) {
      // In the private part of an instance a derivation need not be an extension, even from a tagged actual (RM 3.4(5)).
      const isExempt = declaration?.structure === null && (entity.isPrivate || type.partial !== null);
      if (declaration !== null && !(isExempt && isTagged(null, type))) checkTypeLegality(context, type, declaration);
    }
  }
}

/** Applies the rules again to the specification of an instance, where the actuals have replaced the formals. */
export function recheckDeclarations(outer: Context, region: Region): void {
  const context = within(outer, region);
  for (const entity of region.entities) {
    recheckEntity(context, entity);
    recheckExpressionsOf(context, entity);
  }
  checkDispatchingHomographs(context, region);
  checkInheritedOperations(context, region);
}
