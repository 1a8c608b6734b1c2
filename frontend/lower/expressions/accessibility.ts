// Accessibility levels at run time (RM 3.10.2), by the method of AARM 3.10.2(22.u): a level is the static nesting depth
// of a master. An access parameter comes with the level of its actual, and a stand-alone object of an anonymous access
// type has that of its value beside it.
//
// Depths are doubled. The odd level after a master's is that of its temporaries; and, to a function that the master
// declares, that of whatever lies between the two: the callers' objects that last as long as the function's result.

import { int32Of, type Value } from "../../../ir/index.ts";
import { hasAccessDiscriminant } from "../../layout/index.ts";
import { isFromAddress } from "../../semantics/expressions/accessibility.ts";
import {
  type Allocator,
  type AnonymousUse,
  type Call,
  type Expression,
  forEachExpression,
  fullView,
  isAnonymousAccess,
  isClassWide,
  levelOf,
  type ObjectEntity,
  type Profile,
  type Region,
  rootOf,
  type Subtype,
  subexpressionsOf,
  type Type,
} from "../../semantics/model/index.ts";
import type { Span } from "../../source/source-file.ts";
import { designatedOf, type FunctionContext, isByValue, type Kept } from "../core/index.ts";
import { outlastsMaster, tagOf } from "../objects/index.ts";
import { whenChosen } from "./conditionals.ts";
import { designatedPlace, isName } from "./names.ts";

/** The level of an access parameter's type; or, with `isStored`, the address of that of a stand-alone object. */
interface DynamicLevel {
  readonly kept: Kept;
  readonly isStored: boolean;
}

function dynamicLevels(): Map<ObjectEntity, DynamicLevel> {
  return new Map();
}

/** The levels of renamings, and of the explicitly aliased parameters of functions. */
function viewLevels(): Map<ObjectEntity, Kept> {
  return new Map();
}

export function anonymousUse(type: Type): AnonymousUse | null {
  const view = fullView(type);
  return view.kind === "access" && isAnonymousAccess(type) ? view.anonymous : null;
}

/** The level of what is declared in the region. */
export function levelOfRegion(region: Region): number {
  return 2 * levelOf(region);
}

/** A derived access type has the level of its ultimate ancestor (RM 3.10.2(11.1)). */
export function levelOfType(type: Type): number {
  return levelOfRegion((fullView(type).kind === "access" ? rootOf(type) : type).region);
}

function levelOfEntity(object: ObjectEntity): number {
  return levelOfRegion(object.region) + (object.region.kind === "profile" ? 2 : 0);
}

export function bindParameterLevel(cx: FunctionContext, parameter: ObjectEntity, level: Value): void {
  cx.lowering.state(dynamicLevels).set(parameter, { kept: cx.keep(level), isStored: false });
}

/**
 * Takes the levels that come with a call, which count the caller's masters, for the body. Gives that of the master
 * of the call, if the function is told it.
 */
export function receiveLevels(
  cx: FunctionContext,
  { parameters, result }: Profile,
  levels: readonly (Value | null)[],
  given: Value | null,
): Value | null {
  const { b, level: own } = cx;
  const master = given === null ? null : b.min(given, own - 1);
  // RM 3.10.2(13.4). The master of a call with an elementary result is the innermost one.
  const ofAliased = result === null ? null : (master ?? b.i32(isByValue(result.type) ? own - 1 : 0));
  parameters.forEach((parameter, at) => {
    const level = levels[at];
    if (level !== null) {
      const deepest = given === null ? own : b.select(b.compare("le", level, given), b.i32(own - 1), own);
      bindParameterLevel(cx, parameter, b.min(level, deepest));
    } else if (parameter.isAliased && ofAliased !== null) {
      cx.lowering.state(viewLevels).set(parameter, cx.keep(ofAliased));
    }
  });
  return master;
}

/** Before the object's initial value is evaluated (RM 3.10.2(13.3)). */
export function declareAccessLevel(cx: FunctionContext, object: ObjectEntity): void {
  if (anonymousUse(object.subtype.type) !== "object" || object.role !== "declared") return;
  const address = cx.allocate(4, 4);
  if (object.initial === null) cx.b.store("i32", address, 0);
  else forPointersOf(cx, object.initial, (pointer) => cx.b.store("i32", address, levelOfPointer(cx, pointer)));
  cx.lowering.state(dynamicLevels).set(object, { kept: cx.keep(address), isStored: true });
}

/** Evaluates what an object is a view of, whose temporaries last as long as it does (RM 3.10.2(8, 11.1)). */
export function withRenamedLevel<T>(cx: FunctionContext, object: ObjectEntity, renamed: Expression, build: () => T): T {
  const { b, level, lowering } = cx;
  const calls: Expression[] = [];
  forEachExpression(renamed, (part) => void (part.kind === "call" && calls.push(part)));
  return withMaster(cx, calls, b.i32(level), () => {
    lowering.state(viewLevels).set(object, cx.keep(b.min(levelOfObject(cx, renamed), level)));
    if (anonymousUse(renamed.subtype.type) !== null && !isName(renamed)) {
      bindParameterLevel(cx, object, levelOfPointer(cx, renamed));
    }
    return build();
  });
}

/** Evaluates an access value, and gives it with its level. `isHandedOn` is for an actual that may be returned. */
export function evaluateWithLevel(
  cx: FunctionContext,
  pointer: Expression,
  evaluate: () => Value,
  isHandedOn = false,
): [Value, Value] {
  const { b } = cx;
  const levelOfPart = (part: Expression): Value => (isHandedOn ? levelOfHandedOn : levelOfPointer)(cx, part);
  const [first, ...branches] = operativeParts(pointer);
  if (branches.length === 0) {
    const level = levelOfPart(first);
    return [evaluate(), level];
  }
  const chosen = b.addressOf(b.newSlot(4, 4));
  forPointersOf(cx, pointer, (part) => b.store("i32", chosen, levelOfPart(part)));
  const value = evaluate();
  return [value, b.load("i32", chosen)];
}

/** Evaluates what is assigned to a variable, which may be a stand-alone one of an anonymous type (RM 4.6(48)). */
export function withAssignedLevel(
  cx: FunctionContext,
  target: Expression,
  value: Expression,
  evaluate: () => Value,
): Value {
  if (target.kind !== "object" || anonymousUse(target.subtype.type) === null) return evaluate();
  if (target.entity.renames !== null) return withAssignedLevel(cx, target.entity.renames, value, evaluate);
  const dynamic = cx.lowering.state(dynamicLevels).get(target.entity);
  if (dynamic?.isStored !== true) return evaluate();
  const own = cx.b.i32(levelOfEntity(target.entity));
  const [pointer, level] = withMaster(cx, [value], own, () => evaluateWithLevel(cx, value, evaluate));
  cx.check("accessibility", cx.b.compare("le", level, own));
  cx.b.store("i32", cx.recall(dynamic.kept), level);
  return pointer;
}

/** The level of the view that a name denotes. It evaluates nothing. */
export function levelOfObject(cx: FunctionContext, name: Expression, ofPointer = levelOfPointer): Value {
  switch (name.kind) {
    case "object": {
      const { entity } = name;
      const kept = cx.lowering.state(viewLevels).get(entity);
      if (kept !== undefined) return cx.recall(kept);
      if (entity.renames !== null) return levelOfObject(cx, entity.renames);
      return cx.b.i32(entity.role === "loop" || entity.role === "return" ? 0 : levelOfEntity(entity));
    }
    case "selected":
    case "indexed":
    case "slice":
      return levelOfObject(cx, name.prefix, ofPointer);
    case "dereference":
      return ofPointer(cx, name.pointer);
    case "conversion":
    case "qualified":
    case "parenthesized":
      return levelOfObject(cx, name.operand, ofPointer);
    case "call":
    case "record-aggregate":
    case "array-aggregate":
      return levelOfMaster(cx, name);
    default:
      return cx.b.i32(0);
  }
}

/** The level of the type of an access value. For one that may be a conditional expression, see `forPointersOf`. */
export function levelOfPointer(cx: FunctionContext, pointer: Expression): Value {
  const { b } = cx;
  const { type } = pointer.subtype;
  if (fullView(type).kind !== "access" || pointer.kind === "null" || isFromAddress(type)) return b.i32(0);
  if (!isAnonymousAccess(type)) return b.i32(levelOfType(type));
  switch (pointer.kind) {
    case "object": {
      const { entity } = pointer;
      const dynamic = cx.lowering.state(dynamicLevels).get(entity);
      if (dynamic === undefined) return entity.renames === null ? b.i32(0) : levelOfPointer(cx, entity.renames);
      return dynamic.isStored ? b.load("i32", cx.recall(dynamic.kept)) : cx.recall(dynamic.kept);
    }
    case "attribute":
      return pointer.name === "access" && pointer.prefix.kind === "value"
        ? levelOfObject(cx, pointer.prefix.value)
        : b.i32(0);
    case "allocator":
    case "call":
      return levelOfMaster(cx, pointer);
    case "conversion":
      return ownLevel(cx, type) ?? levelOfPointer(cx, pointer.operand);
    case "qualified":
    case "parenthesized":
      return levelOfPointer(cx, pointer.operand);
    case "selected":
      if (!pointer.component.isDiscriminant) return b.i32(levelOfType(type));
      return pointer.prefix.kind === "call" ? levelReachedBy(cx, pointer.prefix) : levelOfObject(cx, pointer.prefix);
    case "indexed":
      return b.i32(levelOfType(type));
    default:
      return b.i32(0);
  }
}

/**
 * The deepest level of what a function's result can designate: what the function sees, or what it is given. This stands
 * for the level of the call, which is deeper, where a reference is followed or a result is handed to another function.
 */
function levelReachedBy(cx: FunctionContext, call: Call): Value {
  const { b } = cx;
  const { target } = call;
  if (target.kind === "indirect") return levelOfMaster(cx, call);
  const given = target.subprogram.profile.parameters.flatMap(({ isAliased, subtype }, at) => {
    const actual = call.arguments[at];
    if (isAliased) return [levelOfObject(cx, actual, levelOfHandedOn)];
    if (anonymousUse(subtype.type) === null) return [];
    return operativeParts(actual).map((part) => levelOfHandedOn(cx, part));
  });
  return given.reduce((deepest, level) => b.max(deepest, level), b.i32(levelOfRegion(target.subprogram.region)));
}

function levelOfHandedOn(cx: FunctionContext, pointer: Expression): Value {
  const isResult = pointer.kind === "call" && anonymousUse(pointer.subtype.type) !== null;
  return isResult ? levelReachedBy(cx, pointer) : levelOfPointer(cx, pointer);
}

/** What a conversion or the like passes on to its context (RM 3.10.2(16.1)); null for any other expression. */
function operandInContext(expression: Expression): Expression | null {
  if (expression.kind === "parenthesized" || expression.kind === "qualified") return expression.operand;
  return expression.kind === "conversion" && !hasOwnLevel(expression.subtype.type) ? expression.operand : null;
}

/**
 * Before an expression is evaluated: visits the access value that it is, or those that it gives to the discriminants
 * of a new object. For a conditional expression that happens in the branch that is taken.
 */
function forPointersOf(cx: FunctionContext, expression: Expression, visit: (pointer: Expression) => void): void {
  const operand = operandInContext(expression);
  if (operand !== null) forPointersOf(cx, operand, visit);
  else if (expression.kind === "if" || expression.kind === "case") {
    whenChosen(cx, expression, (branch) => forPointersOf(cx, branch, visit));
  } else if (expression.kind === "record-aggregate") {
    if (expression.ancestor !== null) forPointersOf(cx, expression.ancestor, visit);
    for (const { component, value } of expression.associations) {
      if (value !== null && anonymousUse(component.subtype.type) === "discriminant") forPointersOf(cx, value, visit);
    }
  } else if (isByValue(expression.subtype.type)) visit(expression);
}

function checkLevelsOf(cx: FunctionContext, expressions: readonly Expression[], limit: Value): void {
  if (!cx.isChecking("accessibility")) return;
  for (const expression of expressions) {
    forPointersOf(cx, expression, (pointer) =>
      cx.check("accessibility", cx.b.compare("le", levelOfPointer(cx, pointer), limit)),
    );
  }
}

function hasOwnLevel(type: Type): boolean {
  const use = anonymousUse(type);
  return fullView(type).kind === "access" && (use === null || use === "component");
}

/** The level of an access type, unless that depends on its values or on a call. */
function ownLevel(cx: FunctionContext, type: Type): Value | null {
  return hasOwnLevel(type) ? cx.b.i32(levelOfType(type)) : null;
}

/** Checks that what has this level may be designated by a value of the access type (RM 3.10.2(29), 4.6(48)). */
export function checkLevel(cx: FunctionContext, level: () => Value, type: Type): void {
  if (!cx.isChecking("accessibility") || !hasOwnLevel(type)) return;
  cx.check("accessibility", cx.b.compare("le", level(), levelOfType(type)));
}

/** By the span of a call or an allocator, which stays the same when a call is redirected to another subprogram. */
function masters(): Map<Span, Value> {
  return new Map();
}

/** RM 3.10.2(10-10.6, 14): the level of a call, an aggregate or an anonymous allocator follows from its context. */
export function levelOfMaster(cx: FunctionContext, { span }: Expression): Value {
  return cx.state(masters).get(span) ?? cx.b.i32(cx.level + 1);
}

/** The expressions whose value is that of the whole, or a part of it. */
function operativeParts(expression: Expression): Expression[] {
  const operand = operandInContext(expression);
  if (operand !== null) return operativeParts(operand);
  switch (expression.kind) {
    case "if":
      return [expression, ...[expression.whenTrue, expression.whenFalse].flatMap(operativeParts)];
    case "case":
      return [expression, ...expression.alternatives.flatMap(({ value }) => operativeParts(value))];
    case "record-aggregate":
      return subexpressionsOf(expression).flatMap(operativeParts);
    default:
      return [expression];
  }
}

/** Lowers expressions whose values go to an object or an access type of that level. */
export function withMaster<T>(
  cx: FunctionContext,
  expressions: readonly Expression[],
  level: Value,
  build: () => T,
): T {
  const known = cx.state(masters);
  const parts = expressions
    .flatMap(operativeParts)
    .filter(({ kind, span }) => (kind === "call" || kind === "allocator") && !known.has(span));
  for (const { span } of parts) known.set(span, level);
  const result = build();
  for (const { span } of parts) known.delete(span);
  return result;
}

/** As `withMaster`, and checks that what the values designate lasts as long (RM 4.6(48), 4.8(10.1), 6.5(21)). */
export function withCheckedMaster<T>(
  cx: FunctionContext,
  expressions: readonly Expression[],
  level: Value,
  build: () => T,
): T {
  return withMaster(cx, expressions, level, () => {
    checkLevelsOf(cx, expressions, level);
    return build();
  });
}

/** What gives a new object its value or its discriminants. */
export function sourcesOf({ constraint, spelling }: Subtype, initial: Expression | null): Expression[] {
  const given = constraint?.kind === "discriminant" && spelling === null ? constraint.values : [];
  const pointers = given.filter(({ subtype }) => anonymousUse(subtype.type) !== null);
  return initial === null ? pointers : [...pointers, initial];
}

/** Evaluates the operand of a conversion to the type. */
export function withConvertedLevel(cx: FunctionContext, operand: Expression, type: Type, evaluate: () => Value): Value {
  const level = ownLevel(cx, type);
  return level === null ? evaluate() : withCheckedMaster(cx, [operand], level, evaluate);
}

/** Evaluates an allocator, with the checks of RM 4.8(10.1). */
export function withAllocatedLevel(cx: FunctionContext, allocator: Allocator, allocate: () => Value): Value {
  const { subtype, initial, allocated } = allocator;
  if (isByValue(allocated.type)) return allocate();
  const level = ownLevel(cx, subtype.type) ?? levelOfMaster(cx, allocator);
  const pointer = withCheckedMaster(cx, sourcesOf(allocated, initial), level, allocate);
  if (!isClassWide(designatedOf(subtype.type).type)) return pointer;
  if (isClassWide(allocated.type)) checkAllocatedTag(cx, subtype.type, pointer);
  else checkLevel(cx, () => cx.b.i32(levelOfType(allocated.type)), subtype.type);
  return pointer;
}

function checkAllocatedTag(cx: FunctionContext, accessType: Type, pointer: Value): void {
  if (!cx.isChecking("accessibility") || !hasOwnLevel(accessType)) return;
  const tag = tagOf(cx, designatedPlace(cx, accessType, pointer));
  const frame = cx.lowering.frameOf(rootOf(accessType).region);
  cx.check("accessibility", outlastsMaster(cx, tag, levelOfType(accessType), frame));
}

/** RM 6.4.1(15.1): a result may designate an explicitly aliased parameter, so its actual must last as long. */
export function checkAliasedActuals(cx: FunctionContext, call: Call, { parameters, result }: Profile): void {
  const master = cx.state(masters).get(call.span);
  if (master === undefined || result === null || !cx.isChecking("accessibility")) return;
  // What a declaration names lasts as long as it does.
  if (int32Of(master) === cx.level) return;
  if (anonymousUse(result.type) === null && !hasAccessDiscriminant(result.type)) return;
  parameters.forEach(({ isAliased }, at) => {
    if (!isAliased) return;
    cx.check("accessibility", cx.b.compare("le", levelOfObject(cx, call.arguments[at], levelOfHandedOn), master));
  });
}
