// Preelaborated and pure library units (RM 10.2.1).

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { hasAspectSpecification } from "../aspects/index.ts";
import type { Context } from "../checker.ts";
import { hasPreelaborableInitialization } from "../generics/preelaborable.ts";
import type {
  Declaration,
  Entity,
  Expression,
  LibraryItem,
  LibraryUnit,
  ObjectEntity,
  PackageEntity,
  Type,
} from "../model/index.ts";
import {
  aspectExpression,
  expandedName,
  expressionsOfDeclaration,
  forEachExpression,
  fullView,
  hasFlag,
  placeWithin,
  renamedPackage,
} from "../model/index.ts";
import { isStatic, staticValue } from "../static/index.ts";

const NOT_ALLOWED = rule("E10701", "10.2.1(11/3)", "the elaboration of a {0} unit cannot {1}");
const DEPENDENCE = rule("E10702", "10.2.1(11/3)", "a {0} unit cannot depend on `{1}`, which is not {0}");

export function hasUnitFlag({ entity }: LibraryUnit, name: string): boolean {
  return entityHasFlag(entity, name);
}

/** A renaming is categorized as the renamed unit is. */
function entityHasFlag(entity: Entity, name: string): boolean {
  if (entity.kind === "package" && entity.renames !== null) return entityHasFlag(entity.renames, name);
  return hasFlag(entity, name) || (entity.kind === "generic" && hasFlag(entity.unit, name));
}

export function isPreelaborated(unit: LibraryUnit): boolean {
  return hasUnitFlag(unit, "pure") || hasUnitFlag(unit, "preelaborate");
}

interface Scrutiny {
  readonly context: Context;
  readonly isPure: boolean;
  /** Within a generic declaration, where an instance is checked instead of assuming the worst of the formals. */
  readonly assumesBest: boolean;
  refuse(action: string, span: Span): void;
}

function isFormalObject({ role }: ObjectEntity): boolean {
  return role === "generic-formal";
}

function isOfInstance({ region: { kind, owner } }: ObjectEntity): boolean {
  return kind === "package" && owner?.kind === "package" && owner.instance !== null;
}

function checkExpression(scrutiny: Scrutiny, root: Expression): void {
  const { context, refuse } = scrutiny;
  forEachExpression(root, (expression) => {
    if (isStatic(expression, context.place)) return false;
    const { span } = expression;
    switch (expression.kind) {
      case "call":
        if (
          !scrutiny.assumesBest ||
          expression.target.kind !== "subprogram" ||
          expression.target.subprogram.origin.kind !== "formal"
        ) {
          refuse("call a subprogram", span);
        }
        return false;
      case "object":
        if (expression.entity.role === "loop" || (scrutiny.assumesBest && dependsOnFormal(expression.entity)))
          return false;
        // As in GNAT, an instance may read its own constants.
        if (expression.entity.isConstant && isOfInstance(expression.entity)) return false;
        refuse(`read \`${expression.entity.spelling}\`, which is not static`, span);
        return false;
      case "attribute":
        // The prefix is a name, but not a primary.
        for (const argument of expression.arguments) checkExpression(scrutiny, argument);
        return false;
      case "allocator": {
        const view = fullView(expression.subtype.type);
        if (scrutiny.isPure && view.kind === "access" && view.mode !== "constant")
          refuse("evaluate an allocator", span);
        if (expression.initial === null) checkDefaultInitialization(scrutiny, expression.allocated.type, span);
        return true;
      }
      case "record-aggregate":
        if (expression.ancestorSubtype !== null)
          checkDefaultInitialization(scrutiny, expression.ancestorSubtype.type, span);
        return true;
      default:
        return true;
    }
  });
}

function dependsOnFormal(object: ObjectEntity): boolean {
  if (isFormalObject(object) || object.subtype.type.isFormal) return true;
  let found = false;
  if (!object.isConstant || object.initial === null) return false;
  forEachExpression(object.initial, (part) => {
    found ||= (part.kind === "object" && dependsOnFormal(part.entity)) || part.subtype.type.isFormal;
    found ||= part.kind === "attribute" && part.prefix.kind === "subtype" && part.prefix.subtype.type.isFormal;
  });
  return found;
}

function checkDefaultInitialization({ context, assumesBest, refuse }: Scrutiny, type: Type, span: Span): void {
  if ((assumesBest && type.isFormal) || hasPreelaborableInitialization(context.place, type)) return;
  refuse(`initialize by default an object of \`${type.spelling}\`, which lacks preelaborable initialization`, span);
}

function checkObject(scrutiny: Scrutiny, object: ObjectEntity, span: Span): void {
  if (object.renames !== null) return;
  if (scrutiny.isPure && !object.isConstant) scrutiny.refuse("declare a variable", span);
  else if (object.initial === null && !hasFlag(object, "import"))
    checkDefaultInitialization(scrutiny, object.subtype.type, span);
}

/** RM 10.2.1(15.4, 15.5). */
function checkPureType(scrutiny: Scrutiny, type: Type, span: Span): void {
  const structure = type.full?.structure;
  const size = aspectExpression(type, "storage_size");
  if (structure?.kind === "access" && size !== null && staticValue(size) !== 0n) {
    scrutiny.refuse("declare an access type whose Storage_Size is not zero", span);
  }
}

function inside(scrutiny: Scrutiny, { contents }: PackageEntity): Scrutiny {
  return { ...scrutiny, context: { ...scrutiny.context, place: placeWithin(scrutiny.context.place, contents, true) } };
}

function checkPackage(outer: Scrutiny, entity: PackageEntity, span: Span): void {
  const { instance } = entity;
  if (instance !== null && outer.context.library.unitOf(instance.generic)?.isPredefined) return;
  const scrutiny =
    instance === null ? outer : { ...outer, refuse: (action: string): void => outer.refuse(action, span) };
  checkDeclarations(inside(scrutiny, entity), [...(instance?.actuals ?? []), ...entity.visible, ...entity.private]);
}

function checkDeclaration(scrutiny: Scrutiny, declaration: Declaration): void {
  const { span } = declaration;
  const isRenaming = declaration.kind === "object" && declaration.object.renames !== null;
  for (const expression of isRenaming ? [] : expressionsOfDeclaration(declaration))
    checkExpression(scrutiny, expression);
  switch (declaration.kind) {
    case "object":
      checkObject(scrutiny, declaration.object, span);
      return;
    case "type":
      if (scrutiny.isPure) checkPureType(scrutiny, declaration.type, span);
      return;
    case "package":
      checkPackage(scrutiny, declaration.package, span);
      return;
    case "subprogram":
      checkDeclarations(scrutiny, declaration.subprogram.instance?.actuals ?? []);
      return;
    case "generic":
      // Elaborating a generic declaration does nothing, but a library unit's pragma holds for what it declares.
      if (
        declaration.generic.unit.kind !== "package" ||
        !scrutiny.isPure ||
        declaration.generic.region.owner?.kind === "subprogram"
      )
        return;
      checkPackage({ ...scrutiny, assumesBest: true }, declaration.generic.unit, span);
      return;
    case "generic-body": {
      const { body } = declaration.generic.unit;
      if (body?.kind === "package-body") checkDeclaration(scrutiny, body);
      return;
    }
    case "package-body": {
      checkDeclarations(inside(scrutiny, declaration.package), declaration.declarations);
      for (const { kind, span: at } of declaration.statements.statements) {
        if (kind !== "null" && kind !== "label") scrutiny.refuse("execute a statement", at);
      }
      return;
    }
    default:
  }
}

function checkDeclarations(scrutiny: Scrutiny, declarations: readonly Declaration[]): void {
  for (const declaration of declarations) checkDeclaration(scrutiny, declaration);
}

/** GNAT gives an instance the Pure or Preelaborate of its generic unit, if that is written as an aspect. */
function takesFlagFromGeneric({ entity }: LibraryUnit, name: string): boolean {
  const instance = entity.kind === "package" ? renamedPackage(entity).instance : null;
  const unit = (instance ?? (entity.kind === "subprogram" ? entity.instance : null))?.generic.unit;
  return unit !== undefined && hasFlag(unit, name) && hasAspectSpecification(unit, name);
}

export function checkCategorization(context: Context, unit: LibraryUnit, item: LibraryItem): void {
  if (!isPreelaborated(unit)) return;
  // GNAT does not look at the parent of a renaming.
  const isRenaming = unit.entity.kind === "package" && unit.entity.renames !== null;
  const isPure = hasUnitFlag(unit, "pure");
  const category = isPure ? "pure" : "preelaborated";
  const sufficient = isPure ? ["pure"] : ["pure", "preelaborate"];
  for (const { unit: other, span, kind } of item.dependences) {
    if (isRenaming && kind === "parent") continue;
    if (sufficient.some((name) => hasUnitFlag(other, name) || takesFlagFromGeneric(other, name))) continue;
    context.report(DEPENDENCE, span, { args: [category, expandedName(other.entity)] });
  }
  const refuse = (action: string, span: Span): void => context.report(NOT_ALLOWED, span, { args: [category, action] });
  checkDeclarations({ context, isPure, assumesBest: false, refuse }, item.declarations);
}
