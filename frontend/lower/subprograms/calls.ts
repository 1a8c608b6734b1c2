// Subprogram calls (RM 6.4): finding what a call runs, and making it.

import type { Signature, Value } from "../../../ir/index.ts";
import { applyCallee, profileOfCallee } from "../../semantics/expressions/index.ts";
import {
  type Call,
  type Callee,
  type CallTarget,
  type Expression,
  fullView,
  implementationOf,
  isLimited,
  isTagged,
  primitiveEquality,
  type SubprogramEntity,
  type Subtype,
  standard,
  type Type,
} from "../../semantics/model/index.ts";
import { lowerAttribute } from "../attributes/index.ts";
import { type Destination, type FunctionContext, intoNew, isByValue, isPlace, type Place } from "../core/index.ts";
import { currentInstance, held } from "../declarations/bindings.ts";
import { checkAliasedActuals, levelOfMaster } from "../expressions/accessibility.ts";
import { buildValue } from "../expressions/composites.ts";
import { convertPlace, convertValue } from "../expressions/conversions.ts";
import { lowerPlace, lowerPointer } from "../expressions/names.ts";
import { asValue, lowerValue } from "../expressions/values.ts";
import { collectionForCall, copyInto, predefinedEquals } from "../objects/index.ts";
import { lowerEntryCall } from "../tasking/index.ts";
import { descriptorAlias, hasForeignCode } from "./access-values.ts";
import { type Argument, lowerArgument } from "./arguments.ts";
import { checkClassWidePrecondition, checkingFunction } from "./contracts.ts";
import { type CallingConvention, conventionOf, signatureFor } from "./conventions.ts";
import {
  forwardingTag,
  isDispatching,
  lowerDispatchingCall,
  tableEntries,
  withInheritedDefaults,
} from "./dispatching.ts";
import {
  conventionOfSubprogram,
  isCalledAsBody,
  isProtectedOperation,
  lockingFunction,
  parentFrameOf,
  subprogramFunction,
} from "./functions.ts";
import { isIntrinsic, lowerIntrinsic } from "./intrinsics.ts";
import { isSquirrelled, renamedCallee } from "./renamings.ts";
import { prepareResult } from "./results.ts";

export type Outcome = Place | Value | null;

/** As a default, a function of GNAT.Source_Info tells of the call that it is a default in. */
function withDefaultsInPlace(call: Call): Call {
  const isSourceInformation = (actual: Expression): boolean =>
    actual.kind === "call" &&
    actual.target.kind === "subprogram" &&
    actual.target.subprogram.region.owner?.name === "source_info" &&
    (actual.span.file !== call.span.file || actual.span.start < call.span.start);
  if (!call.arguments.some(isSourceInformation)) return call;
  const actuals = call.arguments.map((each) => (isSourceInformation(each) ? { ...each, span: call.span } : each));
  return { ...call, arguments: actuals };
}

/** A composite result is built in the destination, or else in a temporary that nothing finalizes. */
export function lowerCall(cx: FunctionContext, written: Call, destination: Destination | null): Outcome {
  const call = withDefaultsInPlace(written);
  const { target } = call;
  if (target.kind === "indirect") return callIndirectly(cx, call, target.pointer, destination);
  if (target.subprogram.form === "entry" && target.subprogram.origin.kind !== "renaming") {
    lowerEntryCall(cx, call, target.kind === "member" ? lowerPlace(cx, target.target, null, "write") : null);
    return null;
  }
  if (target.kind === "member") {
    const object = lowerPlace(cx, target.target, null, "write");
    return cx.withInstance(object, () => callDirectly(cx, call, target.subprogram, destination, object));
  }
  if (isDispatching(cx, call, target.subprogram)) return lowerDispatchingCall(cx, call, target.subprogram, destination);
  return withInheritedDefaults(cx, call, target.subprogram, () =>
    callStatically(cx, call, target.subprogram, destination),
  );
}

/** Any expression that stands for a call. */
export function lowerApplied(cx: FunctionContext, expression: Expression, destination: Destination | null): Outcome {
  const { subtype } = expression;
  if (expression.kind === "call") return lowerCall(cx, expression, destination);
  if (expression.kind === "attribute" && subtype === standard.void) return lowerAttribute(cx, expression, null);
  if (isByValue(subtype.type)) return lowerValue(cx, expression);
  return buildValue(cx, expression, destination ?? intoNew(cx, subtype));
}

function callStatically(
  cx: FunctionContext,
  call: Call,
  denoted: SubprogramEntity,
  destination: Destination | null,
): Outcome {
  const { controllingType } = denoted;
  const mayBeOverridden =
    controllingType !== null && (denoted.origin.kind === "inherited" || denoted.overriddenBy !== null);
  const subprogram = (mayBeOverridden ? implementationOf(controllingType, denoted) : null) ?? denoted;
  const { origin } = subprogram;
  const result = subprogram.profile.result;
  if (
    result !== null &&
    result.type !== call.subtype.type &&
    !isByValue(result.type) &&
    call.subtype.type.specific === null
  ) {
    return callInherited(
      cx,
      { ...call, subtype: result },
      subprogram,
      destination ?? intoNew(cx, call.subtype),
      call.subtype.type,
    );
  }
  let outcome: Outcome;
  if (origin.kind === "literal") return cx.b.i32(origin.position);
  if (origin.kind === "complement") return cx.b.not(asValue(cx, lowerCall(cx, retargeted(call, origin.of), null)));
  if (origin.kind === "inherited") return callStatically(cx, call, origin.from, destination);
  if (origin.kind === "renaming" && !isCalledAsBody(cx, subprogram))
    outcome = callRenamed(cx, call, subprogram, destination);
  else if (isIntrinsic(subprogram)) outcome = lowerIntrinsic(cx, call, subprogram, destination);
  else outcome = callDirectly(cx, call, subprogram, destination, null);
  if (outcome === null || isPlace(outcome) || result === null || result.type === call.subtype.type) return outcome;
  return convertValue(cx, outcome, result, call.subtype.type.base);
}

function retargeted(call: Call, subprogram: SubprogramEntity): Call {
  return { ...call, target: { kind: "subprogram", subprogram, index: null } };
}

function callRenamed(
  cx: FunctionContext,
  call: Call,
  renaming: SubprogramEntity,
  destination: Destination | null,
): Outcome {
  const callee = renamedCallee(cx.lowering, renaming);
  if (callee.kind === "operator" && callee.operator === "=") {
    const { type } = callee.operands[0];
    const overriding = isByValue(type) ? null : primitiveEquality(type);
    if (overriding?.region === renaming.region) {
      const [left, right] = call.arguments.map((operand) => convertPlace(cx, lowerPlace(cx, operand), type.base));
      return predefinedEquals(cx, type, left, right);
    }
  }
  const expression = applyCallee(callee, call.arguments, call.span);
  if (expression.kind !== "call" || callee.kind !== "subprogram") return lowerApplied(cx, expression, destination);
  const { origin } = callee.subprogram;
  if (
    origin.kind === "inherited" &&
    isSquirrelled(renaming, callee.subprogram) &&
    !isDispatching(cx, expression, callee.subprogram)
  ) {
    return callStatically(cx, expression, origin.from, destination);
  }
  // A dispatching operation that is a renaming has had its one dispatch.
  if (renaming.controllingType !== null && callee.subprogram.form !== "entry")
    return callStatically(cx, expression, callee.subprogram, destination);
  return lowerCall(cx, forwardingTag(cx, call, expression), destination);
}

/** RM 3.4(27): the parent's function gives a value of the parent type, which is converted or extended. */
function callInherited(
  cx: FunctionContext,
  call: Call,
  subprogram: SubprogramEntity,
  destination: Destination,
  type: Type,
): Place {
  const inner = retargeted(call, subprogram);
  if (isTagged(null, type) && fullView(type).kind === "record") {
    const { span } = call;
    return buildValue(
      cx,
      { kind: "record-aggregate", span, subtype: type.base, ancestor: inner, ancestorSubtype: null, associations: [] },
      destination,
    );
  }
  if (isLimited(null, type)) return callStatically(cx, inner, subprogram, destination) as Place;
  const value = callStatically(cx, inner, subprogram, null) as Place;
  return copyInto(cx, convertPlace(cx, value, type.base), destination, false);
}

function callDirectly(
  cx: FunctionContext,
  call: Call,
  subprogram: SubprogramEntity,
  destination: Destination | null,
  object: Place | null,
): Outcome {
  const { lowering, b } = cx;
  const denoted = call.target.kind === "subprogram" ? call.target.subprogram : subprogram;
  const type = subprogram.controllingType === null ? null : (denoted.controllingType ?? subprogram.controllingType);
  const checking = type === null ? null : checkingFunction(lowering, type, subprogram);
  const fn = checking ?? (object === null ? subprogramFunction : lockingFunction)(lowering, subprogram);
  const parent =
    checking === null || type === null ? parentFrameOf(lowering, subprogram) : lowering.frameOf(type.region);
  const isInternal = object === null && isProtectedOperation(subprogram);
  const target = isInternal ? (currentInstance(cx, subprogram.unitType as Type) as Place) : object;
  const convention = conventionOfSubprogram(subprogram);
  const args = lowerArguments(cx, convention, call.arguments);
  if (!lowering.state(tableEntries).has(cx.frame.fn)) checkClassWidePrecondition(cx, denoted, convention, args, null);
  return invoke(cx, call, convention, args, destination, (values) =>
    b.call(fn, [...(target === null ? [] : [target.address]), ...values, ...cx.contextFor(parent)]),
  );
}

function callIndirectly(
  cx: FunctionContext,
  call: Call,
  pointer: Expression,
  destination: Destination | null,
): Outcome {
  const { b } = cx;
  const { type } = pointer.subtype;
  const view = fullView(type);
  if (view.kind !== "access-subprogram") throw new Error(`${type.spelling} does not designate subprograms`);
  const isForeign = hasForeignCode(type);
  const convention = conventionOf(view.profile, { isForeign });
  const value = lowerPointer(cx, pointer);
  return invoke(cx, call, convention, lowerArguments(cx, convention, call.arguments), destination, (values) => {
    if (isForeign) return b.callIndirect(value, signatureFor(convention), values);
    const descriptor = b.resize(value, "i32", false);
    const object = view.isProtected ? [b.convert("high", "i32", value)] : [];
    const signature = signatureFor(convention, { hasObject: view.isProtected, hasContext: true });
    const [code, context] = [0, 4].map((offset) => b.load("i32", descriptor, { offset, alias: descriptorAlias(cx) }));
    return b.callIndirect(code, signature, [...object, ...values, context]);
  });
}

function lowerArguments(
  cx: FunctionContext,
  convention: CallingConvention,
  actuals: readonly Expression[],
): Argument[] {
  return convention.passings.map((passing, at) => lowerArgument(cx, passing, actuals[at], convention.isForeign));
}

/** Makes a call whose actuals have been evaluated, and copies back. `transfer` gives the callee's results. */
export function invoke(
  cx: FunctionContext,
  call: Call,
  convention: CallingConvention,
  args: readonly Argument[],
  destination: Destination | null,
  transfer: (values: Value[]) => readonly Value[],
): Outcome {
  cx.span = call.span;
  const { storage, finish } = prepareResult(cx, convention, destination);
  checkAliasedActuals(cx, call, convention.profile);
  const master = [
    ...(convention.takesLevel ? [levelOfMaster(cx, call)] : []),
    ...(convention.takesCollection ? [collectionForCall(cx, call)] : []),
  ];
  const results = transfer([
    ...(storage === null ? [] : [storage]),
    ...args.flatMap(({ values }) => values),
    ...master,
  ]);
  const outcome = finish(results.slice(0, convention.resultCount));
  let next = convention.resultCount;
  args.forEach(({ copyBack }, at) => {
    copyBack?.(results[convention.passings[at].isCopiedOut ? next++ : 0]);
  });
  return outcome;
}

/** Evaluates the actuals of a call of a subprogram or entry, and leaves the transfer of control to the caller. */
export function callWith(
  cx: FunctionContext,
  call: Call,
  transfer: (values: Value[], signature: Signature) => readonly Value[],
  destination: Destination | null = null,
): Outcome {
  const convention = conventionOfSubprogram((call.target as Exclude<CallTarget, { kind: "indirect" }>).subprogram);
  const args = lowerArguments(cx, convention, call.arguments);
  return invoke(cx, call, convention, args, destination, (values) => transfer(values, signatureFor(convention)));
}

/** Names for operands that have been evaluated, and belong to the parameters' subtypes. */
export function heldOperands(
  cx: FunctionContext,
  subtypes: readonly Subtype[],
  operands: readonly (Place | Value)[],
): Expression[] {
  return operands.map((operand, at) => {
    const subtype = subtypes[at];
    if (!isPlace(operand) || isByValue(subtype.type))
      return held(cx, operand, isPlace(operand) ? operand.subtype : subtype);
    const isViewed = isTagged(null, subtype.type) && operand.subtype.type !== subtype.type;
    const place = isViewed
      ? { ...operand, subtype: subtype.type.base, discriminants: null, constrainedBy: null }
      : operand;
    return held(cx, place, isViewed ? subtype : place.subtype);
  });
}

/** A call that does not dispatch. An elementary operand of mode `out` or `in out` is a place. */
export function callSubprogram(
  cx: FunctionContext,
  called: SubprogramEntity | Callee,
  operands: readonly (Place | Value)[],
  destination: Destination | null = null,
): Outcome {
  const callee: Callee =
    called.kind === "subprogram" && "profile" in called
      ? { kind: "subprogram", subprogram: called, index: null }
      : called;
  const subtypes = parameterSubtypesOf(callee, operands);
  return lowerApplied(cx, applyCallee(callee, heldOperands(cx, subtypes, operands), cx.span), destination);
}

function parameterSubtypesOf(callee: Callee, operands: readonly (Place | Value)[]): readonly Subtype[] {
  if (callee.kind === "operator") return callee.operands;
  if (callee.kind === "attribute" || callee.kind === "literal") {
    return operands.map((operand) =>
      isPlace(operand) ? operand.subtype : callee.kind === "attribute" ? callee.prefix : callee.subtype,
    );
  }
  const profile = callee.kind === "prefixed" ? callee.subprogram.profile : profileOfCallee(callee);
  return (profile?.parameters ?? []).slice(callee.kind === "prefixed" ? 1 : 0).map(({ subtype }) => subtype);
}
