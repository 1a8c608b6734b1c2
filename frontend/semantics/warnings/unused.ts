// Local declarations and with clauses that nothing names.

import { hasControlledPart, hasProtectedPart, hasTaskPart } from "../../layout/index.ts";
import { type Reporter, warningRule } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import { unreferencedWiths } from "../aspects/entity-pragmas.ts";
import type { Declaration, Dependence, Entity, LibraryUnit, Region } from "../model/index.ts";
import {
  expandedName,
  forEachDeclaration,
  forEachStatement,
  regionEncloses,
  sequencesOfHandled,
} from "../model/index.ts";
import { referencesIn } from "../visibility/references.ts";
import { isReachedFromOutside, isSilenced } from "./silence.ts";

const UNUSED = warningRule("W03801", "", "`{0}` is never used");
const UNUSED_WITH = warningRule("W10801", "", "nothing of `{0}` is used here");

/** Names that say of themselves that they are not meant to be used. */
const DISCARDED = /^(unused|ignore|discard|dummy|junk)/i;

function mayBeUnused(entity: Entity): boolean {
  switch (entity.kind) {
    case "object": {
      const { type } = entity.subtype;
      const actsByItself =
        entity.renames === null && (hasControlledPart(type) || hasTaskPart(type) || hasProtectedPart(type));
      // A constant may be there just to receive the result of a call.
      return entity.role === "declared" && !actsByItself && entity.initial?.kind !== "call";
    }
    case "subprogram":
      return entity.origin.kind === "declared" && entity.controllingType === null && !entity.name.startsWith('"');
    case "subtype":
      return entity.subtype.type.primitives.length === 0;
    default:
      return entity.kind === "number" || entity.kind === "exception";
  }
}

function localRegionsOf(declaration: Declaration): Region[] {
  if (!("statements" in declaration)) return [];
  const regions = [declaration.region];
  forEachStatement(sequencesOfHandled(declaration.statements), (statement) => {
    if (statement.kind === "block") regions.push(statement.region);
  });
  return regions;
}

function isUsed({ unit: { entity } }: Dependence, named: ReadonlySet<Entity>): boolean {
  if (entity.kind !== "package") return named.has(entity);
  // A use clause names the package too, so it is what the package declares that counts.
  const isOfPackage = (other: Entity): boolean =>
    regionEncloses(entity.contents, other.region) || (other.kind === "package" && other.renames === entity);
  return [...named].some(isOfPackage);
}

function warnOfUnusedWiths(dependences: readonly Dependence[], named: ReadonlySet<Entity>, warn: Reporter): void {
  for (const dependence of dependences) {
    const { unit, span, kind } = dependence;
    const isElaborated = dependences.some((other) => other.unit === unit && other.kind.startsWith("elaborate"));
    const isPrefix = dependences.some((other) => other.span.start === span.start && other.span.end > span.end);
    if (kind !== "with" || isElaborated || isPrefix || unreferencedWiths.has(dependence) || isUsed(dependence, named))
      continue;
    // A package with a body may be named only to have its tasks, handlers or exports in the program.
    if (!unit.isPredefined && unit.entity.kind === "package" && unit.entity.contents.entities.length === 0) continue;
    warn(UNUSED_WITH, span, { args: [expandedName(unit.entity)] });
  }
}

export function warnOfUnused({ declaration, body }: LibraryUnit, warn: Reporter): void {
  if (body === null) return;
  const files = new Set<SourceFile>();
  const regions: Region[] = [];
  forEachDeclaration([...new Set([...declaration.declarations, ...body.declarations])], (inner) => {
    files.add(inner.span.file);
    regions.push(...localRegionsOf(inner));
  });
  const named = new Set([...files].flatMap((file) => [...referencesIn(file)]));
  for (const entity of regions.flatMap((region) => region.entities)) {
    if (named.has(entity) || !mayBeUnused(entity) || isSilenced(entity) || isReachedFromOutside(entity)) continue;
    if (entity.name !== "" && !DISCARDED.test(entity.name)) warn(UNUSED, entity.span, { args: [entity.spelling] });
  }
  warnOfUnusedWiths(body.dependences, named, warn);
}
