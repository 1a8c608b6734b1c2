// Preconditions and postconditions (RM 6.1.1).
//
// Specific ones are checked in the body, and class-wide preconditions at the call. Class-wide postconditions depend on
// the controlling tag as well as the body, so each type that has them calls the body through a function of its own.

import type { IrFunction, Value } from "../../../ir/index.ts";
import {
  type Assertion,
  type Attribute,
  ancestorsOf,
  classWideOf,
  type Expression,
  forEachExpression,
  implementationOf,
  interfacesOf,
  isTagged,
  type ObjectEntity,
  type SubprogramEntity,
  type Type,
} from "../../semantics/model/index.ts";
import {
  type Binding,
  type FunctionContext,
  intoNew,
  irTypeOf,
  isByValue,
  isPlace,
  keepPlace,
  type Place,
  type ProgramContext,
  store,
} from "../core/index.ts";
import { bind, held } from "../declarations/bindings.ts";
import { symbolName } from "../declarations/linkage.ts";
import { andThen, orElse } from "../expressions/choices.ts";
import { copyFrom } from "../expressions/composites.ts";
import { lowerPlace } from "../expressions/names.ts";
import { lowerValue } from "../expressions/values.ts";
import { checkingNew, finalizeLater, tagOfType } from "../objects/index.ts";
import type { Argument } from "./arguments.ts";
import { checkAssertion, enabledAssertions, failUnless } from "./assertions.ts";
import { receiveAll, resultFrom } from "./bodies.ts";
import { type CallingConvention, signatureFor } from "./conventions.ts";
import { withNotionalType } from "./dispatching.ts";
import { conventionOfSubprogram, parentFrameOf, subprogramFunction } from "./functions.ts";
import {
  checkOwnInvariants,
  checkReturnedInvariants,
  forEachReturned,
  hasOwnInvariant,
  returnsInvariants,
} from "./invariants.ts";

/** The constant that each 'Old or 'Loop_Entry denotes, and under null the function's result. */
function rememberedValues(): Map<Attribute | null, Expression> {
  return new Map();
}

export function rememberedName(cx: FunctionContext, attribute: Attribute): Expression | null {
  return cx.state(rememberedValues).get(attribute.name === "result" ? null : attribute) ?? null;
}

export function attributesIn(expression: Expression, name: string): Attribute[] {
  const found: Attribute[] = [];
  forEachExpression(expression, (part) => {
    const isWanted = part.kind === "attribute" && part.name === name;
    if (isWanted) found.push(part);
    return !isWanted;
  });
  return found;
}

/** Makes the constant that an 'Old or 'Loop_Entry denotes. A tagged one keeps its tag (RM 6.1.1(26)). */
export function remember(cx: FunctionContext, attribute: Attribute): void {
  if (attribute.prefix.kind !== "value") return;
  const { value } = attribute.prefix;
  const { type } = value.subtype;
  let item: Place | Value;
  if (isByValue(type)) item = cx.cleanups.scoped(() => lowerValue(cx, value));
  else {
    const subtype = isTagged(null, type) ? classWideOf(type).first : type.base;
    const copy = cx.cleanups.scoped(() => copyFrom(cx, lowerPlace(cx, value), intoNew(cx, subtype)), true);
    finalizeLater(cx, copy);
    item = { ...copy, subtype: type.base };
  }
  cx.state(rememberedValues).set(attribute, held(cx, item, type.base));
}

/** The 'Old values in a consequence of Contract_Cases are taken only if its guard holds: they may not exist otherwise. */
function rememberOld(cx: FunctionContext, { condition, isCase }: Assertion): void {
  const guard = isCase && condition.kind === "if" ? condition.condition : null;
  for (const attribute of attributesIn(condition, "old")) {
    const { subtype, prefix } = attribute;
    if (guard === null || attribute === guard || prefix.kind !== "value" || !isByValue(subtype.type)) {
      remember(cx, attribute);
      continue;
    }
    const type = irTypeOf(subtype.type);
    const evaluate = (): Value[] => [cx.cleanups.scoped(() => lowerValue(cx, prefix.value))];
    const [value] = cx.b.conditional(lowerValue(cx, guard), [type], evaluate, () => [cx.b.constant(type, 0)]);
    cx.state(rememberedValues).set(attribute, held(cx, value, subtype.type.base));
  }
}

function rememberResult(cx: FunctionContext, { profile }: SubprogramEntity, result: Place | Value | null): void {
  if (result !== null && profile.result !== null)
    cx.state(rememberedValues).set(null, held(cx, result, profile.result));
}

/** The caller never sees a result that fails a check, so it is finalized here. */
function checkingResult(cx: FunctionContext, result: Place | Value | null, check: () => void): void {
  if (result !== null && isPlace(result)) checkingNew(cx, result, check);
  else check();
}

/** Checks the precondition and evaluates the 'Old constants. Gives what checks the rest, after the body. */
export function beginContracts(
  cx: FunctionContext,
  subprogram: SubprogramEntity,
  items: readonly (Place | Value)[],
): (result: Place | Value | null) => void {
  for (const assertion of enabledAssertions(cx.lowering, subprogram, "pre"))
    checkAssertion(cx, assertion, "precondition");
  const postconditions = enabledAssertions(cx.lowering, subprogram, "post");
  for (const assertion of postconditions) rememberOld(cx, assertion);
  if (postconditions.length === 0 && !returnsInvariants(subprogram)) return () => {};
  return (result) =>
    checkingResult(cx, result, () => {
      if (postconditions.length > 0) rememberResult(cx, subprogram, result);
      for (const assertion of postconditions) checkAssertion(cx, assertion, "postcondition");
      checkReturnedInvariants(cx, subprogram, [...items, result]);
    });
}

function bindingOf(cx: FunctionContext, item: Place | Value): Binding {
  return isPlace(item) ? { kind: "place", place: keepPlace(cx, item) } : { kind: "value", value: cx.keep(item) };
}

/** Lowers a class-wide condition of a subprogram, for a call with these parameters and this controlling tag. */
function forCall<T>(
  cx: FunctionContext,
  owner: SubprogramEntity,
  actuals: readonly (Binding | undefined)[],
  tag: Value,
  build: () => T,
): T {
  const { bindings } = cx.lowering;
  const { parameters } = owner.profile;
  const rebind = (parameter: ObjectEntity, binding: Binding | undefined): void => {
    if (binding === undefined) bindings.delete(parameter);
    else bindings.set(parameter, binding);
  };
  const saved = parameters.map((parameter) => bindings.get(parameter));
  for (const [at, parameter] of parameters.entries()) rebind(parameter, actuals[at]);
  const result = withNotionalType(cx, { type: owner.controllingType as Type, tag, subprogram: owner }, build);
  for (const [at, parameter] of parameters.entries()) rebind(parameter, saved[at]);
  return result;
}

/** The subprogram, and those that it overrides or is inherited from. */
function lineageOf(subprogram: SubprogramEntity): SubprogramEntity[] {
  const { origin, overrides } = subprogram;
  const sources = origin.kind === "inherited" ? [origin.from, ...overrides] : overrides;
  return [...new Set([subprogram, ...sources.flatMap(lineageOf)])];
}

/** Those whose class-wide preconditions apply to a subprogram; none, if one of these is True by default. */
export function preconditionOwners(lowering: ProgramContext, denoted: SubprogramEntity): SubprogramEntity[] {
  if (denoted.controllingType === null) return [];
  const lineage = lineageOf(denoted);
  const owners = lineage.filter((each) => enabledAssertions(lowering, each, "pre'class").length > 0);
  const isRoot = ({ origin, overrides }: SubprogramEntity): boolean =>
    origin.kind !== "inherited" && overrides.length === 0;
  return lineage.some((each) => isRoot(each) && !owners.includes(each)) ? [] : owners;
}

/** RM 6.1.1(38): the class-wide preconditions are those of the subprogram that the call denotes; one must hold. */
export function checkClassWidePrecondition(
  cx: FunctionContext,
  denoted: SubprogramEntity,
  convention: CallingConvention,
  args: readonly Argument[],
  controllingTag: Value | null,
): void {
  const owners = preconditionOwners(cx.lowering, denoted);
  if (owners.length === 0) return;
  const tag = controllingTag ?? tagOfType(cx, denoted.controllingType as Type);
  const actuals = args.map(({ place, values }, at) =>
    place !== null || convention.passings[at].isCopiedIn ? bindingOf(cx, place ?? values[0]) : undefined,
  );
  const conditionsOf = (owner: SubprogramEntity): Assertion[] => enabledAssertions(cx.lowering, owner, "pre'class");
  const holdsFor = (owner: SubprogramEntity): Value =>
    forCall(cx, owner, actuals, tag, () =>
      conditionsOf(owner).reduce(
        (all, { condition }) => andThen(cx, all, () => lowerValue(cx, condition)),
        cx.b.i32(1),
      ),
    );
  const holds = owners.reduce((any, owner) => orElse(cx, any, () => holdsFor(owner)), cx.b.i32(0));
  failUnless(cx, holds, conditionsOf(owners[0])[0], "class-wide precondition");
}

/** The operations of the type's ancestors that have class-wide postconditions, and that run this body for it. */
function postconditionOwners(lowering: ProgramContext, type: Type, body: SubprogramEntity): SubprogramEntity[] {
  return [...new Set([...ancestorsOf(type), ...interfacesOf(type)])]
    .flatMap(({ primitives }) => primitives)
    .filter(
      (each) => enabledAssertions(lowering, each, "post'class").length > 0 && implementationOf(type, each) === body,
    );
}

/** The types between a body's own and a descendant that inherits it, whose invariants a call checks too. */
function inheritorsOf(type: Type, body: SubprogramEntity): Type[] {
  const ancestors = ancestorsOf(type);
  return ancestors.slice(0, Math.max(0, ancestors.indexOf(body.controllingType as Type))).filter(hasOwnInvariant);
}

function checkingFunctions(): Map<Type, Map<SubprogramEntity, IrFunction | null>> {
  return new Map();
}

/**
 * What a call whose controlling tag is that of the type calls in place of the body, or null if there is nothing more
 * to check. It takes the frame in which the type is declared.
 */
export function checkingFunction(lowering: ProgramContext, type: Type, body: SubprogramEntity): IrFunction | null {
  const known = lowering.state(checkingFunctions).get(type) ?? new Map<SubprogramEntity, IrFunction | null>();
  lowering.state(checkingFunctions).set(type, known);
  if (!known.has(body)) {
    const [owners, inheritors] = [postconditionOwners(lowering, type, body), inheritorsOf(type, body)];
    const parent = lowering.frameOf(type.region);
    const signature = signatureFor(conventionOfSubprogram(body), { hasContext: parent !== null });
    const build = (cx: FunctionContext): void => lowerCheckedCall(cx, type, body, owners, inheritors);
    const isNeeded = owners.length + inheritors.length > 0;
    known.set(
      body,
      isNeeded ? lowering.define(`${symbolName(body)}C`, signature, { parent, span: body.span }, build) : null,
    );
  }
  return known.get(body) ?? null;
}

/** A body that checks something before and after it hands its own parameters to another function. */
function lowerSurroundedCall(
  cx: FunctionContext,
  subprogram: SubprogramEntity,
  call: (values: readonly Value[]) => readonly Value[],
  begin: (items: readonly (Place | Value)[]) => (result: Place | Value | null) => void,
): void {
  const { b, cleanups } = cx;
  const convention = conventionOfSubprogram(subprogram);
  const values = b.parameters.slice(0, convention.parameters.length);
  const { items, storage } = receiveAll(cx, convention, values);
  cleanups.scoped(() => {
    const finish = begin(items);
    const results = call(values);
    const copiedOut = items.filter((_, at) => convention.passings[at].isCopiedOut) as Place[];
    for (const [at, place] of copiedOut.entries()) store(cx, place, results[convention.resultCount + at]);
    finish(resultFrom(cx, convention, storage, results.slice(0, convention.resultCount)));
    cleanups.leave(0, { isReturn: true, keepsSecondaryStack: convention.result === "open" });
    b.return(results);
  });
}

function lowerCheckedCall(
  cx: FunctionContext,
  type: Type,
  body: SubprogramEntity,
  owners: readonly SubprogramEntity[],
  inheritors: readonly Type[],
): void {
  const { b, lowering } = cx;
  const call = (values: readonly Value[]): readonly Value[] =>
    b.call(subprogramFunction(lowering, body), [...values, ...cx.contextFor(parentFrameOf(lowering, body))]);
  lowerSurroundedCall(cx, body, call, (items) => {
    const actuals = items.map((item) => bindingOf(cx, item));
    const forEachCondition = (visit: (assertion: Assertion) => void): void => {
      for (const owner of owners) {
        forCall(cx, owner, actuals, tagOfType(cx, type), () =>
          enabledAssertions(lowering, owner, "post'class").forEach(visit),
        );
      }
    };
    forEachCondition((assertion) => rememberOld(cx, assertion));
    return (result) => {
      rememberResult(cx, body, result);
      checkingResult(cx, result, () =>
        forEachCondition((assertion) => checkAssertion(cx, assertion, "class-wide postcondition")),
      );
      const checkInherited = (item: Place | Value): void => {
        for (const inheritor of inheritors) checkOwnInvariants(cx, item, inheritor);
      };
      forEachReturned(cx, body, items, (each) => each === body.controllingType, checkInherited);
    };
  });
}

export function hasContract(lowering: ProgramContext, subprogram: SubprogramEntity): boolean {
  return ["pre", "post"].some((name) => enabledAssertions(lowering, subprogram, name).length > 0);
}

/** An imported subprogram has no body to check its contract in, so it is called through a function that does. */
export function withContract(lowering: ProgramContext, subprogram: SubprogramEntity, imported: IrFunction): IrFunction {
  if (!hasContract(lowering, subprogram)) return imported;
  const parent = parentFrameOf(lowering, subprogram);
  const signature =
    parent === null ? imported.signature : signatureFor(conventionOfSubprogram(subprogram), { hasContext: true });
  return lowering.define(`${imported.name}C`, signature, { parent, span: subprogram.span }, (cx) =>
    lowerSurroundedCall(
      cx,
      subprogram,
      (values) => cx.b.call(imported, values),
      (items) => {
        for (const [at, parameter] of subprogram.profile.parameters.entries()) bind(cx, parameter, items[at]);
        return beginContracts(cx, subprogram, items);
      },
    ),
  );
}
