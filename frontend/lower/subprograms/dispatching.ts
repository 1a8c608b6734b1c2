// Dispatching calls (RM 3.9.2), and the functions that dispatch tables hold.

import type { IrFunction, Value } from "../../../ir/index.ts";
import {
  type Call,
  classWideOf,
  type Expression,
  fullView,
  hasControllingResult,
  implementationOf,
  isClassWide,
  isEquality,
  isTypeConformant,
  operandType,
  type SubprogramEntity,
  type Type,
} from "../../semantics/model/index.ts";
import { type Destination, type FunctionContext, type Place, type ProgramContext, placeAt } from "../core/index.ts";
import { held } from "../declarations/bindings.ts";
import { isForeign, symbolName } from "../declarations/linkage.ts";
import { lowerPlace } from "../expressions/names.ts";
import { lowerValue } from "../expressions/values.ts";
import { dispatchTarget, equals, tagOf, tagOfType } from "../objects/index.ts";
import { type Argument, lowerArgument } from "./arguments.ts";
import { lowerAdapter } from "./bodies.ts";
import { heldOperands, invoke, type Outcome } from "./calls.ts";
import { checkClassWidePrecondition, checkingFunction } from "./contracts.ts";
import { type CallingConvention, conventionOf, signatureFor } from "./conventions.ts";
import { callOf, parentFrameOf, subprogramFunction } from "./functions.ts";
import { isIntrinsic } from "./intrinsics.ts";
import { renamedCallee } from "./renamings.ts";

/** The controlling tag that its context gives to a tag-indeterminate call, or to an 'Input. */
function contextTags(): Map<Expression, Value> {
  return new Map();
}

/** In a class-wide condition, the operations of `type` on its operands are those of the type with this tag. */
export interface Notional {
  readonly type: Type;
  readonly tag: Value;
  /** Whose parameters and result are the operands; null for an invariant, where the current instance is. */
  readonly subprogram: SubprogramEntity | null;
}

function notionalTypes(): Notional[] {
  return [];
}

/** RM 6.1.1(7), 7.3.2(5). */
export function withNotionalType<T>(cx: FunctionContext, notional: Notional, build: () => T): T {
  cx.state(notionalTypes).push(notional);
  const result = build();
  cx.state(notionalTypes).pop();
  return result;
}

function isNotional(notional: Notional, operand: Expression): boolean {
  if (operandType(operand.subtype) !== notional.type) return false;
  return possibleValues(operand).some((part) => {
    if (part.kind === "object") return notional.subprogram?.profile.parameters.includes(part.entity) === true;
    if (part.kind === "dereference") return isNotional(notional, part.pointer);
    if (part.kind === "call") return part.arguments.some((argument) => isNotional(notional, argument));
    if (part.kind !== "attribute") return part.kind === "current-instance";
    return part.prefix.kind === "value" ? isNotional(notional, part.prefix.value) : part.name === "result";
  });
}

/** The controlling tag of a call that does not come from its operands. */
function givenTag(cx: FunctionContext, call: Call, operation: SubprogramEntity): Value | null {
  const notional = cx.state(notionalTypes).at(-1);
  const isBound =
    notional !== undefined &&
    call.arguments.some((each, at) => isControlling(operation, at) && isNotional(notional, each));
  return isBound ? notional.tag : (cx.state(contextTags).get(call) ?? null);
}

/** The functions that a dispatch table holds, whose callers have checked the class-wide preconditions. */
export function tableEntries(): Set<IrFunction> {
  return new Set();
}

/** The dispatching operation that a call of the subprogram is a call of, if any. */
function operationOf(cx: FunctionContext, subprogram: SubprogramEntity): SubprogramEntity | null {
  if (subprogram.controllingType !== null) return subprogram;
  if (subprogram.origin.kind !== "renaming") return null;
  const callee = renamedCallee(cx.lowering, subprogram);
  return callee.kind === "subprogram" ? operationOf(cx, callee.subprogram) : null;
}

function isControlling(operation: SubprogramEntity, at: number): boolean {
  return operandType(operation.profile.parameters[at].subtype) === operation.controllingType;
}

/** The expressions whose value may be that of this one. */
function possibleValues(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "parenthesized":
    case "qualified":
      return possibleValues(expression.operand);
    case "conversion":
      return !expression.isExplicit && !isClassWide(operandType(expression.subtype))
        ? possibleValues(expression.operand)
        : [expression];
    case "if":
      return [expression.whenTrue, expression.whenFalse].flatMap(possibleValues);
    case "case":
      return expression.alternatives.flatMap(({ value }) => possibleValues(value));
    default:
      return [expression];
  }
}

/** RM 3.9.2(5): whether an operand, or what it designates, has a tag that is known only at run time. */
export function hasDynamicTag(cx: FunctionContext, expression: Expression): boolean {
  return possibleValues(expression).some((part) => {
    const view = fullView(part.subtype.type);
    const type = view.kind === "access" ? view.designated.type : part.subtype.type;
    if (isClassWide(type) || cx.state(contextTags).has(part)) return true;
    if (part.kind === "dereference") return hasDynamicTag(cx, part.pointer);
    if (part.kind === "attribute" && part.name.endsWith("access") && part.prefix.kind === "value")
      return hasDynamicTag(cx, part.prefix.value);
    if (part.kind === "allocator") return isClassWide(part.allocated.type);
    if (part.kind !== "call" || part.target.kind !== "subprogram") return false;
    const operation = operationOf(cx, part.target.subprogram);
    return operation !== null && hasControllingResult(operation) && isDispatching(cx, part, operation);
  });
}

/** RM 3.9.2(6). */
function isIndeterminate(cx: FunctionContext, expression: Expression): boolean {
  return possibleValues(expression).every((part) => {
    if (part.kind !== "call" || part.target.kind !== "subprogram") return false;
    const operation = operationOf(cx, part.target.subprogram);
    if (operation === null || !hasControllingResult(operation)) return false;
    return part.arguments.every((argument, at) => !isControlling(operation, at) || isIndeterminate(cx, argument));
  });
}

export function isDispatching(cx: FunctionContext, call: Call, subprogram: SubprogramEntity): boolean {
  if (subprogram.controllingType === null || subprogram.origin.kind === "complement") return false;
  if (givenTag(cx, call, subprogram) !== null) return true;
  return call.arguments.some((argument, at) => isControlling(subprogram, at) && hasDynamicTag(cx, argument));
}

/** Lowers something in which a tag-indeterminate expression has the given controlling tag (RM 3.9.2(18)). */
export function withControllingTag<T>(
  cx: FunctionContext,
  expression: Expression,
  tag: () => Value,
  build: () => T,
): T {
  const operand = expression.kind === "conversion" && !expression.isExplicit ? expression.operand : expression;
  if (!isIndeterminate(cx, operand)) return build();
  const tags = cx.state(contextTags);
  const value = tag();
  const parts = possibleValues(operand);
  for (const part of parts) tags.set(part, value);
  const result = build();
  for (const part of parts) tags.delete(part);
  return result;
}

/** The default of an inherited operation is a function of an ancestor, but its tag is the call's (RM 3.9.2(18)). */
export function withInheritedDefaults<T>(
  cx: FunctionContext,
  call: Call,
  operation: SubprogramEntity,
  build: () => T,
): T {
  const { controllingType: type, profile } = operation;
  if (type === null || operation.origin.kind !== "inherited") return build();
  const isInherited = (actual: Expression, at: number): boolean =>
    isControlling(operation, at) && actual === profile.parameters[at].initial && operandType(actual.subtype) !== type;
  return call.arguments
    .filter(isInherited)
    .reduce((inner, actual) => () => withControllingTag(cx, actual, () => tagOfType(cx, type), inner), build)();
}

/** Gives the call of what is renamed the controlling tag that the call of the renaming has. */
export function forwardingTag(cx: FunctionContext, from: Call, to: Call): Call {
  const tag = cx.state(contextTags).get(from);
  if (tag !== undefined) cx.state(contextTags).set(to, tag);
  return to;
}

/** The operands of the equality of a tagged type. If either has a dynamic tag, both are class-wide. */
export function lowerControllingOperands(cx: FunctionContext, operands: readonly Expression[]): Place[] {
  const dynamic = operands.findIndex((operand) => hasDynamicTag(cx, operand));
  if (dynamic < 0) return operands.map((operand) => lowerPlace(cx, operand));
  const subtype = classWideOf(operands[dynamic].subtype.type).first;
  const widened = (place: Place): Place => ({ ...place, subtype, discriminants: null, constrainedBy: null });
  const first = widened(lowerPlace(cx, operands[dynamic]));
  const other = operands[1 - dynamic];
  const second = widened(
    withControllingTag(
      cx,
      other,
      () => tagOf(cx, first),
      () => lowerPlace(cx, other),
    ),
  );
  return dynamic === 0 ? [first, second] : [second, first];
}

function dispatchingConvention(operation: SubprogramEntity): CallingConvention {
  const { profile, controllingType } = operation;
  return conventionOf(profile, { isOpen: profile.result?.type === controllingType });
}

export function lowerDispatchingCall(
  cx: FunctionContext,
  call: Call,
  operation: SubprogramEntity,
  destination: Destination | null,
): Outcome {
  const { b } = cx;
  const type = operation.controllingType as Type;
  const classWide = classWideOf(type).first;
  if (isEquality(operation, type)) {
    const [left, right] = lowerControllingOperands(cx, call.arguments);
    return equals(cx, classWide.type, left, right);
  }
  const convention = dispatchingConvention(operation);
  const lower = (at: number): Argument => lowerArgument(cx, convention.passings[at], call.arguments[at], false);
  const args: Argument[] = [];
  let found = givenTag(cx, call, operation);
  for (const [at, actual] of call.arguments.entries()) {
    if (!isControlling(operation, at) || !hasDynamicTag(cx, actual) || (found !== null && args.length === 0)) continue;
    args[at] = lower(at);
    const [address] = args[at].values;
    const own = tagOf(cx, placeAt(cx, classWide, address));
    if (found === null) found = own;
    else cx.check("tag", b.compare("eq", own, found));
  }
  const tag = found ?? tagOfType(cx, type);
  for (const [at, actual] of call.arguments.entries()) {
    args[at] ??= isControlling(operation, at)
      ? withControllingTag(
          cx,
          actual,
          () => tag,
          () => lower(at),
        )
      : lower(at);
  }
  checkClassWidePrecondition(cx, operation, convention, args, tag);
  const isOpen = operation.profile.result?.type === type;
  const result = isOpen ? { ...convention, profile: { ...convention.profile, result: classWide } } : convention;
  return invoke(cx, call, result, args, destination, (values) => {
    const { code, context } = dispatchTarget(cx, tag, operation);
    const signature = signatureFor(convention, { hasContext: context !== null });
    return b.callIndirect(code, signature, context === null ? values : [...values, context]);
  });
}

/** A call with a given controlling tag, whose operands have been evaluated. */
export function callDispatching(
  cx: FunctionContext,
  subprogram: SubprogramEntity,
  tag: Value,
  operands: readonly (Place | Value)[],
  destination: Destination | null = null,
): Outcome {
  const operation = operationOf(cx, subprogram) ?? subprogram;
  const subtypes = operation.profile.parameters.map(({ subtype }) => subtype);
  const call = callOf(cx, operation)(heldOperands(cx, subtypes, operands)) as Call;
  cx.state(contextTags).set(call, tag);
  return lowerDispatchingCall(cx, call, operation, destination);
}

function entries(): Map<SubprogramEntity, Map<object | null, IrFunction>> {
  return new Map();
}

export interface DispatchEntry {
  readonly fn: IrFunction;
  /** Its last parameter is the address of the frame in which the type is declared. */
  readonly takesFrame: boolean;
}

/** What a type's dispatch table holds for an operation. */
export function dispatchEntry(lowering: ProgramContext, type: Type, operation: SubprogramEntity): DispatchEntry {
  const body = implementationOf(type, operation);
  const parent = lowering.frameOf(type.region);
  const isOpen = operation.profile.result?.type === operation.controllingType;
  const isImplementedByMember =
    (body === null || body.isAbstract || body.isNull) && implementingMember(type, operation) !== null;
  if (
    body !== null &&
    body.origin.kind === "declared" &&
    !isOpen &&
    !isForeign(body) &&
    !isIntrinsic(body) &&
    body.unitType === null &&
    !isImplementedByMember
  ) {
    const checking = checkingFunction(lowering, type, body);
    if (checking !== null) return { fn: checking, takesFrame: parent !== null };
    const own = parentFrameOf(lowering, body);
    if (own === null || own === parent) return { fn: subprogramFunction(lowering, body), takesFrame: own !== null };
  }
  const known = lowering.state(entries).get(body ?? operation) ?? new Map<object | null, IrFunction>();
  lowering.state(entries).set(body ?? operation, known);
  const key = isOpen || body === null || isImplementedByMember ? type : parent;
  const fn = known.get(key) ?? defineEntry(lowering, type, operation, body);
  known.set(key, fn);
  lowering.state(tableEntries).add(fn);
  return { fn, takesFrame: parent !== null };
}

function defineEntry(
  lowering: ProgramContext,
  type: Type,
  operation: SubprogramEntity,
  body: SubprogramEntity | null,
): IrFunction {
  const parent = lowering.frameOf(type.region);
  const isOpen = operation.profile.result?.type === operation.controllingType;
  const member = body === null || body.isAbstract || body.isNull ? implementingMember(type, operation) : null;
  const called = member === null ? (body ?? operation) : operation;
  const profile = isOpen ? { ...called.profile, result: type.base } : called.profile;
  const convention = conventionOf(profile, { isOpen });
  const signature = signatureFor(convention, { hasContext: parent !== null });
  return lowering.define(`${symbolName(called)}D`, signature, { parent, span: called.span }, (cx) => {
    if (member === null && called.isAbstract) {
      cx.fail("program");
      return;
    }
    lowerAdapter(cx, convention, (args) => {
      const call = callOf(cx, called)(args) as Call;
      if (member === null) return isOpen ? { ...call, subtype: type.base } : call;
      const address =
        fullView(args[0].subtype.type).kind === "access" ? lowerValue(cx, args[0]) : lowerPlace(cx, args[0]).address;
      const target = held(cx, placeAt(cx, type.base, address), type.base);
      return { ...call, target: { kind: "member", subprogram: member, target, index: null }, arguments: args.slice(1) };
    });
  });
}

/** The entry or protected subprogram that implements an operation of an interface (RM 9.1(9.2), 9.4(11.1)). */
function implementingMember(type: Type, { name, profile }: SubprogramEntity): SubprogramEntity | null {
  const view = fullView(type);
  if (view.kind !== "task" && view.kind !== "protected") return null;
  const prefixed = { ...profile, parameters: profile.parameters.slice(1) };
  return view.operations.find((member) => member.name === name && isTypeConformant(member.profile, prefixed)) ?? null;
}
