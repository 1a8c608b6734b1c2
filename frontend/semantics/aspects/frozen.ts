// The rules about an entity's aspects taken together, which are checked at its freezing point.

import { checkObjectRepresentation, checkTypeRepresentation, isUncheckedUnion } from "../../layout/index.ts";
import { rule } from "../../source/diagnostics.ts";
import type { Context } from "../checker.ts";
import { isInitializedPreelaborably } from "../generics/preelaborable.ts";
import type { Entity, HasAspects, Region, Type } from "../model/index.ts";
import { aspectExpression, fullView, hasFlag } from "../model/index.ts";
import { checkIterableType } from "./indexing.ts";
import { settlePool } from "./pools.ts";
import { checkSharedConstant } from "./shared-variables.ts";
import { titleCase } from "./specify.ts";
import { checkLimitedExtension } from "./streams.ts";
import { holderOf } from "./subjects.ts";
import { checkUnion, reportUnionDiscriminant } from "./unions.ts";
import { checkSubpoolAccess } from "./verification.ts";

const EXCLUSIVE = rule("E13590", "13.1(13/3)", "{0} and {1} cannot both be specified");
const NAME_WITHOUT_LINKAGE = rule("E15513", "B.1(1/3)", "{0} needs Import or Export");
const IMPORT_INITIALIZED = rule("E15514", "B.1(24)", "an imported object cannot have an initial value");
const POOL_OF_DERIVED = rule("E13591", "13.11(15)", "{0} cannot be specified for a derived access type");
const COMPONENTS_OF_NON_ARRAY = rule(
  "E16510",
  "C.6(6.5/3)",
  "{0} applies only to an object of an anonymous array type",
);

const NOT_PREELABORABLE = rule("E10516", "10.2.1(11.8/2)", "`{0}` does not have preelaborable initialization");

const EXCLUSIVE_PAIRS = [
  ["import", "export"],
  ["storage_pool", "storage_size"],
  ["priority", "interrupt_priority"],
  ["inline_always", "no_inline"],
] as const;

function spanOfAspect(holder: HasAspects, name: string) {
  const aspect = holder.aspects.get(name);
  return aspect === undefined || (aspect.kind === "flag" && !aspect.value) ? null : aspect.span;
}

/** A bounded container keeps its promise only for some element types, and may still be instantiated with any. */
function isFromPredefinedGeneric(context: Context, type: Type): boolean {
  for (let at: Region | null = type.region; at !== null; at = at.parent) {
    const generic = at.owner?.kind === "package" ? at.owner.instance?.generic : undefined;
    if (generic !== undefined && context.library.unitOf(generic)?.isPredefined) return true;
  }
  return false;
}

function checkCombinations(context: Context, holder: HasAspects): void {
  for (const pair of EXCLUSIVE_PAIRS) {
    const [first, second] = pair.map((name) => spanOfAspect(holder, name));
    if (first && second)
      context.report(EXCLUSIVE, first.start > second.start ? first : second, { args: pair.map(titleCase) });
  }
  for (const name of ["external_name", "link_name"]) {
    const span = spanOfAspect(holder, name);
    const isLinked = holder.aspects.has("import") || holder.aspects.has("export");
    if (span !== null && !isLinked) context.report(NAME_WITHOUT_LINKAGE, span, { args: [titleCase(name)] });
  }
}

/** The rules that the actuals of an instance can break too. */
export function checkAspectsOfParts(context: Context, type: Type): void {
  const union = spanOfAspect(type, "unchecked_union");
  if (union !== null) checkUnion(context, type, union);
  const pool = aspectExpression(type, "storage_pool");
  if (pool !== null) checkSubpoolAccess(context, type, pool);
  const promise = spanOfAspect(type, "preelaborable_initialization");
  if (
    promise !== null &&
    !context.unit.isPredefined &&
    !type.isFormal &&
    !isFromPredefinedGeneric(context, type) &&
    !isInitializedPreelaborably(context.place, type, true)
  ) {
    context.report(NOT_PREELABORABLE, type.full?.span ?? promise, {
      args: [type.spelling],
      notes: [{ span: promise, text: "it is promised here" }],
    });
  }
}

function checkType(context: Context, type: Type): void {
  checkCombinations(context, type);
  checkAspectsOfParts(context, type);
  const layout = type.aspects.get("layout");
  for (const { component, span } of layout?.kind === "layout" && isUncheckedUnion(type) ? layout.value : []) {
    if (component.isDiscriminant) reportUnionDiscriminant(context, component, span);
  }
  checkIterableType(context, type);
  if (type.full?.parent && fullView(type).kind === "access") {
    for (const name of ["storage_pool", "storage_size"]) {
      const span = spanOfAspect(type, name);
      if (span !== null) context.report(POOL_OF_DERIVED, span, { args: [titleCase(name)] });
    }
  }
}

function checkEntity(context: Context, entity: Entity): void {
  checkCombinations(context, holderOf(entity));
  if (entity.kind !== "object") return;
  if (hasFlag(entity, "import") && entity.initial !== null) {
    context.report(IMPORT_INITIALIZED, spanOfAspect(entity, "import") ?? entity.span);
  }
  checkObjectRepresentation(entity, context.report);
  checkSharedConstant(context, entity);
  const { type } = entity.subtype;
  const isAnonymousArray = fullView(type).kind === "array" && !type.region.names.has(type.spelling.toLowerCase());
  for (const name of ["atomic_components", "volatile_components", "independent_components"]) {
    const aspect = entity.aspects.get(name);
    if (aspect === undefined) continue;
    if (isAnonymousArray) {
      type.aspects.set(name, aspect);
      checkTypeRepresentation(type, context.report);
    } else context.report(COMPONENTS_OF_NON_ARRAY, aspect.span, { args: [titleCase(name)] });
  }
}

export function checkFrozen(context: Context, frozen: Entity | Type): void {
  if (!("kind" in frozen)) {
    if (frozen.aspects.size > 0) checkType(context, frozen);
    settlePool(frozen);
    checkLimitedExtension(context, frozen);
    checkTypeRepresentation(frozen, context.report);
  } else if (frozen.kind !== "subtype" && holderOf(frozen).aspects.size > 0) checkEntity(context, frozen);
}
