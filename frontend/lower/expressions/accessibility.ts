// Accessibility levels at run time (RM 3.10.2), by the method of AARM 3.10.2(22.u): a level is the static nesting depth
// of a master. An access parameter comes with the level of its actual, and a stand-alone object of an anonymous access
// type has that of its value beside it.

import type { Value } from "../../../ir/index.ts";
import {
  type Allocator,
  type AnonymousUse,
  type Expression,
  fullView,
  isAnonymousAccess,
  isClassWide,
  levelOf,
  type ObjectEntity,
  rootOf,
  type Type,
} from "../../semantics/model/index.ts";
import type { Span } from "../../source/source-file.ts";
import { designatedOf, type FunctionContext, type Kept } from "../core/index.ts";
import { tagLevel, tagOf } from "../objects/index.ts";
import { designatedPlace } from "./names.ts";

/** The level of an access parameter; or, with `isStored`, the address of the level of a stand-alone object. */
interface DynamicLevel {
  readonly kept: Kept;
  readonly isStored: boolean;
}

function dynamicLevels(): Map<ObjectEntity, DynamicLevel> {
  return new Map();
}

export function anonymousUse(type: Type): AnonymousUse | null {
  const view = fullView(type);
  return view.kind === "access" && isAnonymousAccess(type) ? view.anonymous : null;
}

/** A derived access type has the level of its ultimate ancestor (RM 3.10.2(11.1)). */
export function levelOfType(type: Type): number {
  return levelOf((fullView(type).kind === "access" ? rootOf(type) : type).region);
}

function levelOfEntity(object: ObjectEntity): number {
  return levelOf(object.region) + (object.region.kind === "profile" ? 1 : 0);
}

export function bindParameterLevel(cx: FunctionContext, parameter: ObjectEntity, level: Value): void {
  cx.lowering.state(dynamicLevels).set(parameter, { kept: cx.keep(level), isStored: false });
}

/** RM 3.10.2(13.3). */
export function declareAccessLevel(cx: FunctionContext, object: ObjectEntity): void {
  if (anonymousUse(object.subtype.type) !== "object" || object.role !== "declared") return;
  const address = cx.allocate(4, 4);
  cx.b.store("i32", address, object.initial === null ? 0 : levelOfPointer(cx, object.initial, levelOfEntity(object)));
  cx.lowering.state(dynamicLevels).set(object, { kept: cx.keep(address), isStored: true });
}

/** Before an assignment to a stand-alone object of an anonymous access type (RM 4.6(48)). */
export function assignAccessLevel(cx: FunctionContext, target: Expression, value: Expression): void {
  if (target.kind !== "object" || anonymousUse(target.subtype.type) === null) return;
  if (target.entity.renames !== null) {
    assignAccessLevel(cx, target.entity.renames, value);
    return;
  }
  const dynamic = cx.lowering.state(dynamicLevels).get(target.entity);
  if (dynamic?.isStored !== true) return;
  const own = levelOfEntity(target.entity);
  const level = levelOfPointer(cx, value, own);
  cx.check("accessibility", cx.b.compare("le", level, own));
  cx.b.store("i32", cx.recall(dynamic.kept), level);
}

/** The level of the view that a name denotes. It evaluates nothing. */
export function levelOfObject(cx: FunctionContext, name: Expression): Value {
  switch (name.kind) {
    case "object": {
      const { entity } = name;
      if (entity.renames !== null) return levelOfObject(cx, entity.renames);
      // An explicitly aliased parameter of a function lasts as long as the result (RM 3.10.2(7)).
      const isOfResult =
        entity.role === "return" ||
        (entity.role === "parameter" &&
          entity.isAliased &&
          entity.region.owner?.kind === "subprogram" &&
          entity.region.owner.form === "function");
      return cx.b.i32(entity.role === "loop" || isOfResult ? 0 : levelOfEntity(entity));
    }
    case "selected":
    case "indexed":
    case "slice":
      return levelOfObject(cx, name.prefix);
    case "dereference":
      return levelOfPointer(cx, name.pointer);
    case "conversion":
    case "qualified":
    case "parenthesized":
      return levelOfObject(cx, name.operand);
    default:
      return cx.b.i32(0);
  }
}

/** The level of the type of an access value. `ofAllocator` is that of an anonymous allocator in this context. */
export function levelOfPointer(cx: FunctionContext, pointer: Expression, ofAllocator = 0): Value {
  const { b } = cx;
  const { type } = pointer.subtype;
  if (fullView(type).kind !== "access" || pointer.kind === "null") return b.i32(0);
  if (!isAnonymousAccess(type)) return b.i32(levelOfType(type));
  switch (pointer.kind) {
    case "object": {
      const { entity } = pointer;
      if (entity.renames !== null) return levelOfPointer(cx, entity.renames);
      const dynamic = cx.lowering.state(dynamicLevels).get(entity);
      if (dynamic === undefined) return b.i32(0);
      return dynamic.isStored ? b.load("i32", cx.recall(dynamic.kept)) : cx.recall(dynamic.kept);
    }
    case "attribute":
      return pointer.name === "access" && pointer.prefix.kind === "value"
        ? levelOfObject(cx, pointer.prefix.value)
        : b.i32(0);
    case "allocator":
      return b.i32(ofAllocator);
    case "conversion":
    case "qualified":
    case "parenthesized":
      return levelOfPointer(cx, pointer.operand, ofAllocator);
    case "selected":
      return pointer.component.isDiscriminant ? levelOfObject(cx, pointer.prefix) : b.i32(levelOf(type.region));
    case "indexed":
      return b.i32(levelOf(type.region));
    default:
      return b.i32(0);
  }
}

/** Checks that what has this level may be designated by a value of the access type (RM 3.10.2(29), 4.6(48)). */
export function checkLevel(cx: FunctionContext, level: () => Value, type: Type): void {
  const use = anonymousUse(type);
  if (!cx.isChecking("accessibility") || (use !== null && use !== "component")) return;
  cx.check("accessibility", cx.b.compare("le", level(), levelOfType(type)));
}

export function checkConversionLevel(cx: FunctionContext, operand: Expression, type: Type): void {
  checkLevel(cx, () => levelOfPointer(cx, operand), type);
}

/** The expressions that give values to the access discriminants of a new object. */
function accessDiscriminantsOf(initial: Expression): Expression[] {
  if (initial.kind === "qualified" || initial.kind === "parenthesized" || initial.kind === "conversion") {
    return accessDiscriminantsOf(initial.operand);
  }
  if (initial.kind !== "record-aggregate") return [];
  return initial.associations.flatMap(({ component, value }) =>
    value !== null && anonymousUse(component.subtype.type) === "discriminant" ? [value] : [],
  );
}

/** RM 4.8(10.1): before the allocation for access discriminants, and after it, with the pointer, for the tag. */
export function checkAllocatedLevel(cx: FunctionContext, allocator: Allocator, pointer: Value | null): void {
  const { subtype, initial, allocated } = allocator;
  if (pointer === null) {
    const { constraint } = allocated;
    const given = constraint?.kind === "discriminant" && allocated.spelling === null ? constraint.values : [];
    for (const value of initial === null ? given : accessDiscriminantsOf(initial)) {
      if (anonymousUse(value.subtype.type) !== null) checkConversionLevel(cx, value, subtype.type);
    }
  } else if (isClassWide(designatedOf(subtype.type).type)) {
    const level = (): Value =>
      isClassWide(allocated.type)
        ? tagLevel(cx, tagOf(cx, designatedPlace(cx, subtype.type, pointer)))
        : cx.b.i32(levelOfType(allocated.type));
    checkLevel(cx, level, subtype.type);
  }
}

/** By the call's span, which is what stays the same when a call is redirected to another subprogram. */
function masters(): Map<Span, Value> {
  return new Map();
}

/** RM 3.10.2(10.1-10.6): the master of a call is that of the context, if that says nothing else. */
export function levelOfCall(cx: FunctionContext, call: Expression): Value {
  return cx.state(masters).get(call.span) ?? cx.b.i32(cx.level + 1);
}

/** The calls whose result is the value of the expression, or a part of it. */
function operativeCalls(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "call":
      return [expression];
    case "conversion":
    case "qualified":
    case "parenthesized":
      return operativeCalls(expression.operand);
    case "if":
      return [expression.whenTrue, expression.whenFalse].flatMap(operativeCalls);
    case "case":
      return expression.alternatives.flatMap(({ value }) => operativeCalls(value));
    case "record-aggregate":
      return expression.associations.flatMap(({ value }) => (value === null ? [] : operativeCalls(value)));
    default:
      return [];
  }
}

/** Lowers an expression whose value goes to an object or an access type of that level. */
export function withMaster<T>(
  cx: FunctionContext,
  expression: Expression | null,
  level: Value | null,
  build: () => T,
): T {
  if (expression === null || level === null) return build();
  const known = cx.state(masters);
  const calls = operativeCalls(expression).filter(({ span }) => !known.has(span));
  for (const { span } of calls) known.set(span, level);
  const result = build();
  for (const { span } of calls) known.delete(span);
  return result;
}

/** The level of an access type that has one of its own. */
export function ownLevel(cx: FunctionContext, type: Type): Value | null {
  const use = anonymousUse(type);
  return fullView(type).kind === "access" && (use === null || use === "component") ? cx.b.i32(levelOfType(type)) : null;
}

/** RM 6.5(21), 4.6(48): what a result designates must last as long as the master of the call. */
export function checkReturnedLevel(cx: FunctionContext, returned: Expression | ObjectEntity, master: Value): void {
  const value = returned.kind === "object" && "role" in returned ? returned.initial : returned;
  const isPointer = anonymousUse(returned.subtype.type) !== null || fullView(returned.subtype.type).kind === "access";
  const { constraint, spelling } = returned.subtype;
  const given = constraint?.kind === "discriminant" && spelling === null && "role" in returned ? constraint.values : [];
  const parts = value === null ? given : isPointer ? [value] : accessDiscriminantsOf(value);
  for (const part of parts) cx.check("accessibility", cx.b.compare("le", levelOfPointer(cx, part), master));
}
