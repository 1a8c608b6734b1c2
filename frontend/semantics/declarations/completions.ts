// Declarations that require a completion, and the report of those that lack one (RM 3.11.1).

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { nearestSpelling } from "../../source/spelling.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import {
  type Entity,
  hasFlag,
  isTypeConformant,
  operandType,
  type PackageEntity,
  type Region,
  type Type,
} from "../model/index.ts";
import { hasHomograph } from "../visibility/index.ts";

const MISSING_BODY = rule("E03124", "3.11.1(6/3)", "`{0}` has no body");
const MISSING_FULL_TYPE = rule("E03125", "3.10.1(3/3)", "the type `{0}` has no full declaration");
const PRIMITIVE_OF_DEFERRED = rule(
  "E03126",
  "3.10.1(9.3/2)",
  "`{0}` cannot have a primitive subprogram, since only the body completes it",
);
const MISSING_VALUE = rule("E07103", "7.4(2/3)", "the constant `{0}` has no value");

/** Those whose body, or its stub, has been met. */
const completed = new WeakSet<Entity | Type>();

export function markCompleted(item: Entity | Type): void {
  completed.add(item);
}

export function isCompleted(item: Entity | Type): boolean {
  return completed.has(item);
}

/** The task or protected type that the entity declares, if it does. */
export function concurrentTypeOf(entity: Entity): Type | null {
  if (entity.kind !== "subtype" && entity.kind !== "object") return null;
  const structure = entity.subtype.type.full?.structure;
  const isConcurrent = structure?.kind === "task" || structure?.kind === "protected";
  return isConcurrent && structure.region.owner === entity ? entity.subtype.type : null;
}

function isImported(entity: Entity): boolean {
  return hasFlag(entity, "import") || (entity.kind === "generic" && hasFlag(entity.unit, "import"));
}

/** The type that an incomplete or private type declaration declares, if it has no full declaration yet. */
function uncompletedTypeOf(entity: Entity): Type | null {
  if (entity.kind !== "subtype") return null;
  const { type } = entity.subtype;
  return type.full === null && type.span === entity.span ? type : null;
}

/** RM 7.1(5). */
export function requiresBody(entity: PackageEntity): boolean {
  if (entity.renames !== null || entity.instance !== null || isImported(entity)) return false;
  if (hasFlag(entity, "elaborate_body")) return true;
  return entity.contents.entities.some((inner) => needsCompletion(inner) || lacksFullType(inner));
}

/** Whether the entity still awaits a body. */
export function needsCompletion(entity: Entity): boolean {
  if (completed.has(entity) || isImported(entity)) return false;
  switch (entity.kind) {
    case "subprogram":
      if (entity.form === "entry" && entity.region.kind === "task") return false;
      return (
        entity.origin.kind === "declared" && !entity.isAbstract && entity.instance === null && entity.body === null
      );
    case "package":
      return requiresBody(entity);
    case "generic":
      return entity.renames === null && needsCompletion(entity.unit);
    default: {
      const type = concurrentTypeOf(entity);
      return type !== null && !completed.has(type);
    }
  }
}

/** The constants and types that must be complete by the end of a list of declarations. */
export function checkFullDeclarations(context: Context, region: Region, mayAwaitBody: boolean): void {
  if (context.unit.hasSyntaxErrors) return;
  for (const entity of region.entities) {
    const args = [entity.spelling];
    const type = uncompletedTypeOf(entity);
    if (type !== null && !(mayAwaitBody && entity.isPrivate && type.partial === null)) {
      context.report(MISSING_FULL_TYPE, entity.span, { args });
    }
    for (const primitive of type?.partial === null && mayAwaitBody && entity.isPrivate ? type.primitives : []) {
      const operand = primitive.profile.parameters.find(({ subtype }) => operandType(subtype) === type);
      context.report(PRIMITIVE_OF_DEFERRED, (operand ?? primitive).span, { args });
    }
    if (entity.kind !== "object" || entity.role !== "declared" || !entity.isConstant) continue;
    if (entity.initial === null && entity.renames === null && !isImported(entity)) {
      context.report(MISSING_VALUE, entity.span, { args });
    }
  }
}

/** The closing `end` of a body. */
export function endOf({ span }: syntax.Node): Span {
  const closing = /\bend\b[^;]*;?$/i.exec(span.file.text.slice(Math.max(span.start, span.end - 200), span.end));
  return { ...span, start: span.end - (closing?.[0].length ?? 1) };
}

/** The subprogram bodies that complete nothing, and were perhaps meant for the declaration. */
function nearMisses(missing: Entity, { entities }: Region): { span: Span; text: string }[] {
  if (missing.kind !== "subprogram") return [];
  return entities.flatMap((other) => {
    if (other.kind !== "subprogram" || !other.body?.isOwnDeclaration) return [];
    if (other.name === missing.name)
      return [{ span: other.span, text: "this body has another profile, so it is an overloading" }];
    const isMisspelt =
      nearestSpelling(other.name, [missing.name]) !== null && isTypeConformant(other.profile, missing.profile);
    return isMisspelt ? [{ span: other.span, text: "this body is spelt differently" }] : [];
  });
}

/** Reports each declaration of a package that lacks a body, or the package if only its own body is missing. */
function reportMissing(context: Context, entity: Entity, body: Span | null): void {
  const deferred = entity.kind === "package" ? entity.contents.entities.filter(lacksFullType) : [];
  for (const missing of deferred.length > 0 ? deferred : [entity]) {
    if (hasHomograph(missing)) continue;
    const notes = body === null ? [] : [{ span: missing.span, text: "it is declared here" }];
    notes.push(...nearMisses(missing, context.place.region));
    const broken = lacksFullType(missing) ? MISSING_FULL_TYPE : MISSING_BODY;
    context.report(broken, body ?? missing.span, { args: [missing.spelling], notes });
  }
}

function lacksFullType(entity: Entity): boolean {
  return entity.isPrivate && uncompletedTypeOf(entity)?.partial === null;
}

/** At the end of a declarative part. What a specification declared is reported at `body`, the end of its body. */
export function checkBodiesPresent(context: Context, region: Region, body: Span | null = null): void {
  if (context.unit.hasSyntaxErrors) return;
  for (const entity of region.entities) {
    if ((body !== null && lacksFullType(entity)) || needsCompletion(entity)) reportMissing(context, entity, body);
  }
}
