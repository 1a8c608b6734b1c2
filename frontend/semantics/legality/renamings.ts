// Legality of object and subprogram renamings (RM 8.5.1, 8.5.4, 6.5.1).

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import type { Context } from "../checker.ts";
import { dependsOnMutableDiscriminant } from "../expressions/objects.ts";
import { saysNotNull } from "../generics/matching.ts";
import {
  type Callee,
  type Entity,
  type Expression,
  excludesNull,
  hasFlag,
  isAbstract,
  isAnonymousAccess,
  isControllingAccess,
  isControllingAccessParameter,
  isTagged,
  type Place,
  type SubprogramEntity,
  type Subtype,
} from "../model/index.ts";
import { anonymousAccessesMatch } from "../static/index.ts";
import { isInBodyOf } from "./derivation.ts";
import { requiresOverriding } from "./inherited-operations.ts";
import { checkComplete } from "./types.ts";

const RENAMED_ACCESS_DIFFERS = rule(
  "E08701",
  "8.5.1(4.1/2)",
  "the renamed object is not of a matching anonymous access type",
);
const RENAMED_MAY_BE_NULL = rule("E08702", "8.5.1(4.4/2)", "the subtype of the renamed object does not exclude null");
const RENAMED_ALLOWS_NULL = rule("E08703", "8.5.4(4.1/2)", "the renamed subprogram does not exclude null here");
const PREFIX_MAY_VANISH = rule("E08705", "8.5.4(5.2/4)", "this prefix depends on a discriminant that may change");
const CANNOT_BE_RENAMED = rule("E08704", "8.5.4(5.1/2)", "`{0}` {1}, so it cannot be renamed here");

/** An aspect of our own that says where a renaming has a null exclusion, so that an instance can be checked again. */
const EXCLUSIONS = "renaming'null_exclusions";

export function noteNullExclusions(renaming: Entity, positions: readonly number[], span: Span): void {
  if (positions.length > 0) renaming.aspects.set(EXCLUSIONS, { kind: "coding", span, value: positions.map(BigInt) });
}

/** Another one, for a subprogram that has been declared before the renaming which completes it. */
const AS_BODY = "renaming'as_body";

export function noteRenamingAsBody(renaming: SubprogramEntity, span: Span): void {
  renaming.aspects.set(AS_BODY, { kind: "flag", span, value: true });
}

export function isRenamingAsBody(renaming: SubprogramEntity): boolean {
  return hasFlag(renaming, AS_BODY);
}

function excludesNullAt(renaming: Entity, position: number): boolean {
  const aspect = renaming.aspects.get(EXCLUSIONS);
  return aspect?.kind === "coding" && aspect.value.includes(BigInt(position));
}

/** In the specification of its generic unit a formal may do, since the actual is checked in each instance. */
function isFormalOutsideBody(place: Place, entity: Entity): boolean {
  const { region } = entity;
  const { owner } = region;
  const isOfGeneric = owner !== null && "generic" in owner && owner.generic !== null;
  return region.kind === "formal-part" && isOfGeneric && !isInBodyOf(place, region);
}

function neverNull(place: Place, name: Expression): boolean {
  if (excludesNull(name.subtype)) return true;
  if (name.kind !== "object") return false;
  const { entity } = name;
  if (entity.role === "parameter") return isControllingAccessParameter(entity);
  return isFormalOutsideBody(place, entity) || (entity.renames !== null && neverNull(place, entity.renames));
}

export function checkRenamedNull(context: Context, renaming: Entity, renamed: Expression): void {
  if (excludesNullAt(renaming, 0) && !neverNull(context.place, renamed))
    context.report(RENAMED_MAY_BE_NULL, renamed.span);
}

export function checkRenamedObject(context: Context, renaming: Entity, mark: Subtype, renamed: Expression): void {
  if (renamed.kind === "invalid" || !checkComplete(context, mark, renamed.span)) return;
  const isMatching = anonymousAccessesMatch(mark, renamed.subtype);
  if (isAnonymousAccess(mark.type) && !isMatching) context.report(RENAMED_ACCESS_DIFFERS, renamed.span);
  else checkRenamedNull(context, renaming, renamed);
}

function renamedSubprogram(subprogram: SubprogramEntity): SubprogramEntity {
  const { origin } = subprogram;
  const isRenaming = origin.kind === "renaming" && origin.callee.kind === "subprogram";
  return isRenaming ? renamedSubprogram(origin.callee.subprogram) : subprogram;
}

/** RM 6.5.1(3): also an inherited procedure, a renaming and an instance may be nonreturning. */
export function isNonreturning(subprogram: SubprogramEntity): boolean {
  const { origin } = subprogram;
  if (hasFlag(subprogram, "no_return")) return true;
  if (origin.kind === "inherited") return isNonreturning(origin.from);
  return origin.kind === "renaming" && origin.callee.kind === "subprogram" && isNonreturning(origin.callee.subprogram);
}

export function checkRenamedProfile(context: Context, renaming: SubprogramEntity, callee: Callee, span: Span): void {
  if (callee.kind !== "subprogram" || isFormalOutsideBody(context.place, callee.subprogram)) return;
  const subprogram = renamedSubprogram(callee.subprogram);
  const { parameters, result } = subprogram.profile;
  for (const [at, subtype] of [...parameters.map((parameter) => parameter.subtype), result].entries()) {
    // In a generic body, a formal subprogram must have the null exclusion itself (RM 8.5.4(4.2)).
    const isExcluded = subprogram.origin.kind === "formal" ? saysNotNull : excludesNull;
    if (subtype === null || isExcluded(subtype) || isControllingAccess(subtype, subprogram.controllingType)) continue;
    const isControlling = at < parameters.length && isControllingAccess(subtype, renaming.controllingType);
    if (excludesNullAt(renaming, at) || isControlling) context.report(RENAMED_ALLOWS_NULL, span);
  }
}

export function checkRenamedSubprogram(context: Context, renaming: SubprogramEntity, callee: Callee, span: Span): void {
  checkRenamedProfile(context, renaming, callee, span);
  const object = callee.kind === "member" ? callee.target : callee.kind === "prefixed" ? callee.prefix : null;
  if (object !== null && dependsOnMutableDiscriminant(context.place, object))
    context.report(PREFIX_MAY_VANISH, object.span);
  if (callee.kind !== "subprogram") return;
  const { subprogram } = callee;
  const refuse = (why: string): void => context.report(CANNOT_BE_RENAMED, span, { args: [subprogram.spelling, why] });
  const { origin, isAbstract: wasAbstract } = subprogram;
  // What an abstract partial view has inherited must be overridden once the full view is not abstract (RM 3.9.3(4)).
  const isLeftAbstract = wasAbstract && origin.kind === "inherited" && !isAbstract(context.place, origin.type);
  if (
    (requiresOverriding(subprogram) || (isLeftAbstract && isTagged(null, origin.type))) &&
    subprogram.overriddenBy === null
  )
    refuse("must be overridden");
  else if (subprogram.isAbstract && !renaming.isAbstract) refuse("is abstract");
  else if (hasFlag(renaming, "no_return") && !isNonreturning(subprogram)) refuse("may return");
}
