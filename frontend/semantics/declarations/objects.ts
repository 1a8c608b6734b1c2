// Object, number and exception declarations, and their renamings (RM 3.3, 7.4, 8.5.1, 8.5.2, 11.1).

import { rule } from "../../source/diagnostics.ts";
import { asName } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import { applyAspects } from "../aspects/index.ts";
import type { Context } from "../checker.ts";
import { isVariable, resolveInitialValue, resolveObjectName, resolveStatic } from "../expressions/index.ts";
import {
  checkFullConstant,
  checkObjectLegality,
  checkRenamedObject,
  checkTypeLegality,
  noteNullExclusions,
} from "../legality/index.ts";
import type { Declaration, Entity, ExceptionEntity, NumberEntity, ObjectEntity, Subtype } from "../model/index.ts";
import {
  entityHead,
  invalidExpression,
  isAnonymousAccess,
  isInteger,
  literal,
  newObject,
  newType,
  newTypeDeclaration,
  standard,
  viewFrom,
} from "../model/index.ts";
import { staticValue } from "../static/index.ts";
import { declare, declaredHere, lookupName, resolveEntity } from "../visibility/index.ts";
import { defineArray } from "./composite-types.ts";
import { freezeSubtype } from "./freezing.ts";
import { resolveSubtypeOrAccess } from "./subtypes.ts";

const FULL_CONSTANT_MISPLACED = rule("E07104", "7.4(4)", "the full declaration of `{0}` must be in the private part");

/** Declares an entity that is hidden while `define` reads the rest of its declaration (RM 8.3(16)). */
function declareHidden<Declared extends Entity>(context: Context, entity: Declared, define: () => void): Declared {
  entity.isHidden = true;
  declare(context, entity);
  define();
  entity.isHidden = false;
  return entity;
}

function resolveNominalSubtype(context: Context, node: syntax.ObjectDeclaration, name: syntax.DefiningName): Subtype {
  if (node.subtype.kind !== "array") return resolveSubtypeOrAccess(context, node.subtype, "object");
  const type = newType(`the array type of ${name.spelling}`, node.subtype.span, context.place.region);
  type.full = newTypeDeclaration(node.subtype.span, defineArray(context, node.subtype, type));
  checkTypeLegality(context, type, type.full);
  context.part.unfrozen.add(type);
  return type.first;
}

function defineObject(
  context: Context,
  node: syntax.ObjectDeclaration,
  name: syntax.DefiningName,
  object: ObjectEntity,
): void {
  object.isConstant = node.isConstant;
  object.isAliased = node.isAliased;
  object.subtype = resolveNominalSubtype(context, node, name);
  const isDeferred = node.isConstant && node.initialValue === null;
  // The aspects of an object may be about its anonymous array type, which is therefore frozen only with the object.
  const view = viewFrom(null, object.subtype.type);
  const frozen = node.subtype.kind === "array" && view.kind === "array" ? view.component : object.subtype;
  if (!isDeferred) freezeSubtype(context, frozen, node.subtype.span);
  if (node.initialValue !== null) object.initial = resolveInitialValue(context, node.initialValue, object.subtype);
  checkObjectLegality(context, object);
}

function deferredConstantOf(
  context: Context,
  node: syntax.ObjectDeclaration,
  name: syntax.DefiningName,
): ObjectEntity | null {
  const [earlier] = declaredHere(context, name.name);
  if (earlier?.kind !== "object" || !earlier.isDeferred || earlier.initial !== null) return null;
  return node.isConstant && node.initialValue !== null && earlier.region === context.place.region ? earlier : null;
}

/** The full declaration gives the entity its subtype and value, and is where it is elaborated (RM 7.4). */
function completeConstant(
  context: Context,
  node: syntax.ObjectDeclaration,
  name: syntax.DefiningName,
  deferred: ObjectEntity,
): void {
  if (context.part.kind !== "private") context.report(FULL_CONSTANT_MISPLACED, name.span, { args: [name.spelling] });
  const full = newObject(name, deferred.region, "declared", standard.error.first);
  deferred.isHidden = true;
  defineObject(context, node, name, full);
  deferred.isHidden = false;
  checkFullConstant(context, deferred, full);
  if (full.subtype.type === deferred.subtype.type) deferred.subtype = full.subtype;
  deferred.initial = full.initial;
  deferred.isAliased ||= full.isAliased;
  const { owner } = deferred.region;
  if (owner?.kind !== "package") return;
  const at = owner.visible.findIndex((declaration) => declaration.kind === "object" && declaration.object === deferred);
  if (at >= 0) owner.visible.splice(at, 1);
}

function declareObject(context: Context, node: syntax.ObjectDeclaration, name: syntax.DefiningName): ObjectEntity {
  const deferred = deferredConstantOf(context, node, name);
  if (deferred !== null) {
    completeConstant(context, node, name, deferred);
    return deferred;
  }
  const object = newObject(name, context.place.region, "declared", standard.error.first);
  object.isDeferred = node.isConstant && node.initialValue === null && context.part.kind === "visible";
  return declareHidden(context, object, () => defineObject(context, node, name, object));
}

export function checkObjectDeclaration(context: Context, node: syntax.ObjectDeclaration): Declaration[] {
  const objects = node.names.map((name) => {
    const object = declareObject(context, node, name);
    applyAspects(context, object, node.aspects);
    return object;
  });
  context.part.latest = objects;
  const { span } = node;
  return objects.flatMap((object): Declaration[] => {
    const declaration: Declaration = { kind: "object", span, object };
    return node.subtype.kind === "array"
      ? [{ kind: "type", span, type: object.subtype.type }, declaration]
      : [declaration];
  });
}

export function declareReturnObject(context: Context, node: syntax.ObjectDeclaration): ObjectEntity {
  const [name] = node.names;
  const object = newObject(name, context.place.region, "return", standard.error.first);
  return declareHidden(context, object, () => defineObject(context, node, name, object));
}

export function checkNumberDeclaration(context: Context, node: syntax.NumberDeclaration): Declaration[] {
  context.part.latest = node.names.map((name) => {
    const head = entityHead(name, context.place.region);
    const number: NumberEntity = { kind: "number", ...head, value: invalidExpression(node.value.span) };
    return declareHidden(context, number, () => {
      const expression = resolveStatic(context, node.value, "numeric");
      const value = staticValue(expression, context.place);
      if (value === null) return;
      const isWhole = isInteger(viewFrom(context.place, expression.subtype.type));
      number.value = literal(
        (isWhole ? standard.universalInteger : standard.universalReal).base,
        value,
        expression.span,
      );
    });
  });
  return [];
}

export function checkObjectRenaming(context: Context, node: syntax.ObjectRenaming): Declaration[] {
  const [named] = node.subtype === null ? (lookupName(context, asName(node.renamed)) ?? []) : [];
  if (named?.kind === "number") {
    const number: NumberEntity = { ...named, ...entityHead(node.name, context.place.region) };
    context.part.latest = [declareHidden(context, number, () => {})];
    return [];
  }
  const object = newObject(node.name, context.place.region, "declared", standard.error.first);
  declareHidden(context, object, () => {
    const mark = node.subtype === null ? null : resolveSubtypeOrAccess(context, node.subtype, "renaming");
    const renamed = resolveObjectName(context, node.renamed, mark);
    noteNullExclusions(object, node.subtype?.excludesNull ? [0] : [], node.span);
    if (mark !== null) checkRenamedObject(context, object, mark, renamed);
    object.renames = renamed;
    object.isConstant = renamed.kind !== "invalid" && !isVariable(context.place, renamed);
    // The constraints are those of the renamed object, whatever the mark says (RM 8.5.1(6)).
    const isOfMark = mark !== null && renamed.subtype.type !== mark.type && !isAnonymousAccess(renamed.subtype.type);
    object.subtype = isOfMark ? mark : renamed.subtype;
  });
  applyAspects(context, object, node.aspects);
  context.part.latest = [object];
  return [{ kind: "object", span: node.span, object }];
}

function newException(context: Context, name: syntax.DefiningName): ExceptionEntity {
  return { kind: "exception", ...entityHead(name, context.place.region), renames: null };
}

export function checkExceptionDeclaration(context: Context, node: syntax.ExceptionDeclaration): Declaration[] {
  const exceptions = node.names.map((name) => newException(context, name));
  for (const exception of exceptions) {
    declare(context, exception);
    applyAspects(context, exception, node.aspects);
  }
  context.part.latest = exceptions;
  return exceptions.map((exception) => ({ kind: "exception", span: node.span, exception }));
}

export function checkExceptionRenaming(context: Context, node: syntax.ExceptionRenaming): Declaration[] {
  const exception = newException(context, node.name);
  declareHidden(context, exception, () => {
    const renamed = resolveEntity(context, node.renamed, "exception");
    exception.renames = renamed?.renames ?? renamed;
  });
  applyAspects(context, exception, node.aspects);
  context.part.latest = [exception];
  return [];
}
