// Freezing (RM 13.14): the point after which nothing more can be said of an entity.

import { rule } from "../../source/diagnostics.ts";
import type { Span } from "../../source/source-file.ts";
import { checkFrozen, enclosingAspect } from "../aspects/index.ts";
import { type Context, type Part, progress } from "../checker.ts";
import { checkIncompleteUses, reportDeferredConstantFrozen } from "../legality/index.ts";
import {
  aspectAssertions,
  type Choice,
  discriminantsOf,
  type Entity,
  type Expression,
  forEachExpression,
  fullView,
  hasFlag,
  isScalar,
  isTagged,
  ownComponentSubtypesOf,
  type Profile,
  type SubprogramEntity,
  type Subtype,
  specificOf,
  type Type,
} from "../model/index.ts";
import { settleFixedPointRange } from "./scalar-types.ts";

const FROZEN_TOO_EARLY = rule("E13101", "13.14(17)", "`{0}` is used here before it is completely defined");

type Freezable = Entity | Type;

function partHolding(context: Context, item: Freezable): Part | null {
  for (let part: Part | null = context.part; part !== null; part = part.outer) {
    if (part.unfrozen.has(item)) return part;
  }
  return null;
}

export function isFrozen(context: Context, item: Freezable): boolean {
  return partHolding(context, item) === null;
}

export function deferUntilFrozen(context: Context, item: Freezable, action: () => void): void {
  const { deferred } = context.part;
  deferred.set(item, [...(deferred.get(item) ?? []), action]);
}

/** An action may freeze the item, and so run the rest of them. */
function runDeferred(part: Part, item: Freezable): void {
  const actions = part.deferred.get(item);
  if (actions === undefined) return;
  for (let action = actions.shift(); action !== undefined; action = actions.shift()) action();
  if (part.deferred.get(item) === actions) part.deferred.delete(item);
}

/** At the end of a list of declarations (RM 13.1.1(11)). */
export function runAllDeferred(part: Part): void {
  for (const item of part.deferred.keys()) runDeferred(part, item);
}

/** Whether the item was still to be frozen. */
function beginFreezing(context: Context, item: Freezable): boolean {
  if (!partHolding(context, item)?.unfrozen.delete(item)) return false;
  for (let part: Part | null = context.part; part !== null; part = part.outer) runDeferred(part, item);
  return true;
}

/** RM 3.11.1(8). */
export function isCompletelyDefined(of: Type, within: readonly Type[] = []): boolean {
  const type = specificOf(of);
  if (completeTypes.has(type) || within.includes(type)) return true;
  if (type.full === null) return false;
  const parts = [...(type.full.parent === null ? [] : [type.full.parent]), ...ownComponentSubtypesOf(type)];
  const isComplete = parts.every((part) => isCompletelyDefined(part.type, [...within, type]));
  if (isComplete && within.length > 0 && parts.length > 0) completeTypes.add(type);
  return isComplete;
}

const completeTypes = new WeakSet<Type>();

export function freezeType(context: Context, of: Type, span: Span | null = progress.span): void {
  const type = specificOf(of);
  if (isFrozen(context, type)) return;
  if (type.full === null || (span !== null && !isCompletelyDefined(type))) {
    const notes = [{ span: type.span, text: "the full declaration of this, or of a part of it, comes later" }];
    if (span !== null) context.report(FROZEN_TOO_EARLY, span, { args: [type.spelling], notes });
    return;
  }
  const { parent, progenitors, structure } = type.full;
  if (parent !== null) freezeType(context, parent.type, span);
  if (!beginFreezing(context, type)) return;
  const first = type.region.names.get(type.spelling.toLowerCase())?.[0];
  if (first?.kind === "subtype" && first.subtype === type.first) freezeEntity(context, first, span);
  if (structure?.kind === "fixed") settleFixedPointRange(context, type, structure);
  const indices = structure?.kind === "array" ? structure.indices : [];
  for (const subtype of [...indices, ...ownComponentSubtypesOf(type)]) freezeType(context, subtype.type, span);
  for (const discriminant of discriminantsOf(null, type)) freezeType(context, discriminant.subtype.type, span);
  for (const progenitor of progenitors) freezeType(context, progenitor, span);
  checkFrozen(context, type);
  if (isTagged(null, type)) frozenTaggedTypes.set(type, span);
}

/** Where each tagged type was frozen, for the message about a primitive subprogram that comes too late. */
export const frozenTaggedTypes = new WeakMap<Type, Span | null>();

export function freezeSubtype(context: Context, subtype: Subtype, span: Span | null = progress.span): void {
  freezeType(context, subtype.type, span);
  // A named subtype's predicates are resolved when it is frozen.
  for (let at: Subtype | null = subtype; at !== null; at = at.parent) {
    if (at.spelling === null || at === at.type.first || at === at.type.base) continue;
    const entity = subtypeEntities.get(at);
    if (entity === undefined || !beginFreezing(context, entity)) continue;
    freezeNamedInPredicates(context, at, span);
    checkFrozen(context, entity);
  }
}

/** The values of a subtype depend on the predicates of those that its own predicate names (RM 13.14(7.2)). */
function freezeNamedInPredicates(context: Context, subtype: Subtype, span: Span | null): void {
  for (const { condition } of aspectAssertions(subtype, "static_predicate")) {
    forEachExpression(condition, (part) => {
      if (part.kind === "membership") freezeChoices(context, part.choices, span);
    });
  }
}

function freezeChoices(context: Context, choices: readonly Choice[], span: Span | null): void {
  for (const choice of choices) if (choice.kind === "subtype") freezeSubtype(context, choice.subtype, span);
}

/** The declaration of each subtype that is not a first subtype. */
export const subtypeEntities = new WeakMap<Subtype, Entity>();

/** Whether the subtype, or one that it narrows, has aspects that are not resolved yet. */
export function hasPendingAspects(context: Context, subtype: Subtype): boolean {
  const entity = subtypeEntities.get(subtype);
  for (let part: Part | null = context.part; entity !== undefined && part !== null; part = part.outer) {
    if (part.deferred.has(entity)) return true;
  }
  return subtype.parent !== null && hasPendingAspects(context, subtype.parent);
}

export function freezeProfile(
  context: Context,
  { parameters, result }: Profile,
  span: Span | null = progress.span,
): void {
  for (const { subtype } of parameters) freezeSubtype(context, subtype, span);
  if (result !== null) freezeSubtype(context, result, span);
}

export function freezeEntity(context: Context, entity: Entity, span: Span | null = progress.span): void {
  if (entity.kind === "subtype" && !isCompletelyDefined(entity.subtype.type)) {
    freezeType(context, entity.subtype.type, span);
    return;
  }
  const awaitsValue = entity.kind === "object" && entity.isDeferred && entity.initial === null;
  if (awaitsValue && span !== null && !isFrozen(context, entity) && !hasFlag(entity, "import")) {
    reportDeferredConstantFrozen(context, entity, span);
    return;
  }
  if (!beginFreezing(context, entity)) return;
  if (entity.kind === "subtype" || entity.kind === "object") freezeSubtype(context, entity.subtype, span);
  if (entity.kind === "subtype") freezeNamedInPredicates(context, entity.subtype, span);
  checkFrozen(context, entity);
}

function hasUnfrozen(context: Context): boolean {
  for (let part: Part | null = context.part; part !== null; part = part.outer) {
    if (part.unfrozen.size > 0) return true;
  }
  return false;
}

/** A use of an expression function freezes its expression too (RM 13.14(10.1-10.3)). */
export function freezeCallable(context: Context, subprogram: SubprogramEntity, span: Span): void {
  if (isFrozen(context, subprogram)) return;
  freezeEntity(context, subprogram, span);
  for (const statement of subprogram.body?.statements.statements ?? []) {
    if (statement.kind !== "return" || statement.value === null) continue;
    forEachExpression(statement.value, (part) => freezeConstruct(context, { ...part, span }));
  }
}

/** RM 13.14(10-13). */
function freezeConstruct(context: Context, expression: Expression): void {
  const { span } = expression;
  if (expression.kind === "current-instance") return;
  freezeSubtype(context, expression.subtype, span);
  switch (expression.kind) {
    case "object":
      freezeEntity(context, expression.entity, span);
      return;
    case "allocator":
      freezeSubtype(context, expression.allocated, span);
      return;
    case "slice":
      freezeSubtype(context, expression.range, span);
      return;
    case "membership":
      freezeChoices(context, expression.choices, span);
      return;
    case "attribute":
      if (expression.prefix.kind === "subtype") freezeSubtype(context, expression.prefix.subtype, span);
      else if (
        expression.name === "access" &&
        expression.prefix.kind === "callee" &&
        "subprogram" in expression.prefix.callee
      ) {
        freezeCallable(context, expression.prefix.callee.subprogram, span);
      }
      return;
    case "call":
      if (expression.target.kind === "indirect") return;
      freezeCallable(context, expression.target.subprogram, span);
      freezeProfile(context, expression.target.subprogram.profile, span);
      return;
    default:
  }
}

/** In a default expression only a static expression freezes. These are the ones whose value could still change. */
function freezeIfStatic(context: Context, expression: Expression): void {
  const prefix = expression.kind === "attribute" && expression.prefix.kind === "subtype" ? expression.prefix : null;
  if (prefix !== null && isScalar(fullView(prefix.subtype.type)))
    freezeSubtype(context, prefix.subtype, expression.span);
  if (
    expression.kind === "literal" &&
    (fullView(expression.subtype.type).kind === "fixed" || enclosingAspect(context.place) === null)
  ) {
    freezeType(context, expression.subtype.type, expression.span);
  }
}

/** Called for every complete context, once it is resolved. */
export function freezeExpression(context: Context, expression: Expression): void {
  checkIncompleteUses(context, expression);
  if (!hasUnfrozen(context)) return;
  const freeze = context.freezes ? freezeConstruct : freezeIfStatic;
  forEachExpression(expression, (part) => freeze(context, part));
}

/** At a body, and at the end of a declarative part or a library unit (RM 13.14(3)). */
export function freezeAll(context: Context, span: Span | null = null): void {
  runAllDeferred(context.part);
  for (const item of [...context.part.unfrozen]) {
    if ("kind" in item) freezeEntity(context, item, null);
    else freezeType(context, item, item.full === null ? null : span);
  }
}
