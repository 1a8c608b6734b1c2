// Package declarations, bodies and renamings, and generic renamings (RM 7.1, 7.2, 8.5.3, 8.5.5).

import { rule } from "../../source/diagnostics.ts";
import type * as syntax from "../../syntax/tree.ts";
import { applyAspects, applyBodyAspects } from "../aspects/index.ts";
import { type Context, seeingPrivateParts, within, withinPart } from "../checker.ts";
import { checkInheritedOperations } from "../legality/index.ts";
import {
  type Declaration,
  entityHead,
  type GenericEntity,
  NO_STATEMENTS,
  newPackage,
  newRegion,
  type PackageBody,
  type PackageEntity,
  type Place,
} from "../model/index.ts";
import { checkBodyStatements } from "../statements/index.ts";
import { declare, declaredHere, excuseName, hidingPackageName, packageAt, resolveEntity } from "../visibility/index.ts";
import {
  checkBodiesPresent,
  checkFullDeclarations,
  endOf,
  isCompleted,
  markCompleted,
  requiresBody,
} from "./completions.ts";
import { checkDeclarations, checkDeclarativePart } from "./declarative-parts.ts";
import { freezeAll, runAllDeferred } from "./freezing.ts";
import { inheritNewlyVisible } from "./inheritance.ts";

const NO_SPECIFICATION = rule("E07105", "7.2(4)", "there is no package `{0}` in this declarative region for this body");
const SECOND_BODY = rule("E07106", "3.11.1(7)", "`{0}` has a body already");
const BODY_NOT_ALLOWED = rule("E07107", "7.2(4)", "the library package `{0}` needs no body, so it cannot have one");
const VIEW_OUT_OF_SCOPE = rule(
  "E08117",
  "8.5.3(3.1/2)",
  "this renames a limited view, and no with clause here names that package",
);
const WRONG_GENERIC_KIND = rule("E08113", "8.5.5(3)", "`{0}` is not a generic {1}");

/**
 * A unit in the visible part of a public child sees no private part of the child's ancestors (RM 8.2(4)). Its own
 * private part does see what private with clauses name (RM 10.1.2(12)), which the outermost place tells.
 */
function inNestedPrivatePart(place: Place): Place {
  const seeingPrivateWiths = (at: Place): Place =>
    at.outer === null ? { ...at, seesPrivate: true } : { ...at, outer: seeingPrivateWiths(at.outer) };
  return { ...seeingPrivateWiths(place), seesPrivate: true };
}

/**
 * Checks the visible part and the private part of a package, a task or a protected unit. What they leave unfrozen is
 * frozen with the list of declarations around them.
 */
export function checkVisibleAndPrivate(
  outer: Context,
  visible: Context,
  node: Pick<syntax.PackageDeclaration, "visible" | "private">,
  lists: Pick<PackageEntity, "visible" | "private">,
): Context {
  const { part } = visible;
  checkDeclarations(visible, node.visible, lists.visible);
  runAllDeferred(part);
  lists.visible.push(...part.implicit.splice(0));
  part.kind = "private";
  part.latest = [];
  const isLibraryUnit = (outer.part.kind === "formal" ? outer.part.outer : outer.part)?.kind === "library";
  const place = isLibraryUnit ? seeingPrivateParts(visible.place) : inNestedPrivatePart(visible.place);
  const context = { ...visible, place };
  inheritNewlyVisible(context, context.place.region);
  checkDeclarations(context, node.private ?? [], lists.private);
  runAllDeferred(part);
  lists.private.push(...part.implicit.splice(0));
  if (outer.part.kind === "library") freezeAll(context);
  for (const item of part.unfrozen) outer.part.unfrozen.add(item);
  return context;
}

/** The package has been declared. For a generic package the context is that of its formal part. */
export function checkPackageSpecification(
  outer: Context,
  entity: PackageEntity,
  node: syntax.PackageDeclaration,
): void {
  applyAspects(outer, entity, node.aspects);
  const context = checkVisibleAndPrivate(outer, withinPart(outer, entity.contents, "visible"), node, entity);
  checkFullDeclarations(context, entity.contents, true);
  checkInheritedOperations(context, entity.contents);
  if (entity.generic !== null) freezeAll(context);
}

export function checkPackageDeclaration(context: Context, node: syntax.PackageDeclaration): Declaration[] {
  const { region } = context.place;
  const entity = newPackage(node.name, region, newRegion("package", region, null));
  entity.contents.owner = entity;
  declare(context, entity);
  checkPackageSpecification(context, entity, node);
  context.part.latest = [entity];
  return [{ kind: "package", span: node.span, package: entity }];
}

/** The package that a body or a stub completes. Null if there is none, which has been reported. */
export function beginPackageBody(context: Context, name: syntax.DefiningName): PackageEntity | null {
  const [declared] = declaredHere(context, name.name);
  const entity = declared?.kind === "generic" && declared.renames === null ? declared.unit : declared;
  const args = [name.spelling];
  if (entity?.kind !== "package" || entity.renames !== null || entity.instance !== null) {
    context.report(NO_SPECIFICATION, name.span, { args });
    return null;
  }
  if (isCompleted(entity)) {
    context.report(SECOND_BODY, name.span, { args });
    return null;
  }
  if (context.part.kind === "library" && !context.unit.hasSyntaxErrors && !requiresBody(entity)) {
    context.report(BODY_NOT_ALLOWED, name.span, {
      args,
      hint: "`pragma Elaborate_Body;` in the specification allows one",
    });
  }
  markCompleted(entity);
  return entity;
}

export function checkProperPackageBody(outer: Context, entity: PackageEntity, node: syntax.PackageBody): Declaration[] {
  const { generic, contents } = entity;
  const { span } = node;
  applyBodyAspects(outer, entity, node.aspects);
  const region = newRegion("package-body", contents, entity);
  const body: PackageBody = {
    kind: "package-body",
    span,
    package: entity,
    region,
    declarations: [],
    statements: NO_STATEMENTS,
  };
  const around = generic === null ? outer : within(outer, generic.formalPart);
  const context = withinPart(within(around, contents), region, "declarative");
  inheritNewlyVisible(context, contents);
  body.declarations = checkDeclarativePart(context, node.declarations);
  checkBodiesPresent(context, contents, endOf(node));
  if (node.body !== null) body.statements = checkBodyStatements(context, node.body);
  entity.body = body;
  return [generic === null ? body : { kind: "generic-body", span, generic }];
}

export function checkPackageBody(context: Context, node: syntax.PackageBody): Declaration[] {
  freezeAll(context, node.name.span);
  const entity = beginPackageBody(context, node.name);
  return entity === null ? [] : checkProperPackageBody(context, entity, node);
}

function renamingOfPackage(context: Context, node: syntax.UnitRenaming): PackageEntity | null {
  const renamed = resolveEntity(hidingPackageName(context, node.name), node.renamed, "package");
  if (renamed === null) return null;
  if (packageAt(context.place, renamed) === null) context.report(VIEW_OUT_OF_SCOPE, node.renamed.span);
  const entity = newPackage(node.name, context.place.region, renamed.contents);
  entity.renames = renamed;
  return entity;
}

function renamingOfGeneric(context: Context, node: syntax.UnitRenaming): GenericEntity | null {
  const renamed = resolveEntity(context, node.renamed, "generic");
  if (renamed === null) return null;
  const { formalPart, formals, unit } = renamed;
  if ((unit.kind === "package" ? "package" : unit.form) !== node.unit) {
    context.report(WRONG_GENERIC_KIND, node.renamed.span, { args: [renamed.spelling, node.unit] });
    return null;
  }
  const head = entityHead(node.name, context.place.region);
  return { kind: "generic", ...head, formalPart, formals, unit, renames: renamed.renames ?? renamed };
}

export function checkUnitRenaming(context: Context, node: syntax.UnitRenaming): Declaration[] {
  const entity = node.kind === "package-renaming" ? renamingOfPackage(context, node) : renamingOfGeneric(context, node);
  if (entity === null) excuseName(context, node.name.name);
  else {
    declare(context, entity);
    applyAspects(context, entity, node.aspects);
    context.part.latest = [entity];
  }
  return [];
}
