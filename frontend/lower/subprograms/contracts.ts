// Assertions (RM 11.4.2), preconditions and postconditions (6.1.1), invariants (7.3.2) and predicates (3.2.4).

import { basename } from "node:path";
import type { Value } from "../../../ir/index.ts";
import { ofAnyPart } from "../../layout/index.ts";
import {
  type Assertion,
  type Attribute,
  aspectAssertions,
  aspectExpression,
  type ComponentEntity,
  componentListsOf,
  componentsOf,
  discriminantsOf,
  type Expression,
  forEachExpression,
  fullView,
  inheritedAspect,
  interfacesOf,
  isClassWide,
  isDescendant,
  type ObjectEntity,
  operandType,
  parentOf,
  predicatesOf,
  type Region,
  regionEncloses,
  type SubprogramEntity,
  type Subtype,
  type Type,
} from "../../semantics/model/index.ts";
import {
  type Binding,
  type FunctionContext,
  intoNew,
  isByValue,
  isPlace,
  keepPlace,
  load,
  type Place,
  type ProgramContext,
} from "../core/index.ts";
import { held, nameOf } from "../declarations/bindings.ts";
import { andThen, orElse } from "../expressions/choices.ts";
import { lowerInto } from "../expressions/composites.ts";
import { designatedPlace, lowerPlace } from "../expressions/names.ts";
import { lowerCondition, lowerValue } from "../expressions/values.ts";
import { componentPlace, finalizeLater, forEachComponent, forEachElement, isFinalizable } from "../objects/index.ts";
import { raiseAssertion } from "../statements/exceptions.ts";
import type { Argument } from "./arguments.ts";
import type { CallingConvention } from "./conventions.ts";
import { classWideParameters } from "./dispatching.ts";

export function isEnabled(lowering: ProgramContext, { policy }: Assertion): boolean {
  return policy === "check" || (policy === "default" && lowering.options.assertions);
}

function enabled(cx: FunctionContext, owner: SubprogramEntity | Type, name: string): Assertion[] {
  return owner.aspects.size === 0 ? [] : aspectAssertions(owner, name).filter((each) => isEnabled(cx.lowering, each));
}

function failUnless(cx: FunctionContext, holds: Value, { condition, message }: Assertion, what: string): void {
  const { file, start } = condition.span;
  const place = `${basename(file.path)}:${file.lineOf(start)}`;
  const text = what === "assertion" ? place : `failed ${what} from ${place}`;
  cx.b.ifThen(cx.b.not(holds), () => raiseAssertion(cx, message ?? text));
}

export function checkAssertion(cx: FunctionContext, assertion: Assertion, what: string): void {
  if (isEnabled(cx.lowering, assertion)) failUnless(cx, lowerCondition(cx, assertion.condition), assertion, what);
}

/** An object as the current instance of a type that it is, or descends from. */
function asInstanceOf(cx: FunctionContext, item: Place | Value, type: Type): Place | Value {
  if (!isPlace(item) || item.subtype.type === type) return isPlace(item) && isByValue(type) ? load(cx, item) : item;
  return isByValue(type) ? load(cx, item) : { ...item, subtype: type.base, discriminants: null, constrainedBy: null };
}

export function checkPredicates(cx: FunctionContext, target: Subtype, item: Place | Value): void {
  for (const { subtype, assertion } of predicatesOf(target)) {
    if (!isEnabled(cx.lowering, assertion)) continue;
    const message = aspectExpression(subtype, "predicate_failure") ?? assertion.message;
    cx.withInstance(asInstanceOf(cx, item, subtype.type), () =>
      checkAssertion(cx, { ...assertion, message }, "predicate"),
    );
  }
}

/** For a membership test, 'Valid and a loop, which do not depend on the assertion policy. */
export function satisfiesPredicates(cx: FunctionContext, target: Subtype, item: Place | Value): Value {
  return predicatesOf(target).reduce(
    (holds, { subtype, assertion }) =>
      andThen(cx, holds, () =>
        cx.withInstance(asInstanceOf(cx, item, subtype.type), () => lowerValue(cx, assertion.condition)),
      ),
    cx.b.i32(1),
  );
}

function ancestorsOf(type: Type): Type[] {
  const parent = parentOf(type);
  return parent === null ? [type] : [type, ...ancestorsOf(parent.type)];
}

function declaresInvariant(type: Type): boolean {
  const kin = [...ancestorsOf(type), ...interfacesOf(type)];
  return kin.some(({ aspects }) => aspects.has("type_invariant") || aspects.has("type_invariant'class"));
}

const hasInvariant = ofAnyPart(declaresInvariant);

function checkOwnInvariants(cx: FunctionContext, item: Place | Value, type: Type): void {
  const check = (owner: Type, name: string, instance: Type): void => {
    for (const assertion of enabled(cx, owner, name)) {
      cx.withInstance(asInstanceOf(cx, item, instance), () => checkAssertion(cx, assertion, "invariant"));
    }
  };
  check(type, "type_invariant", type);
  for (const owner of new Set([...ancestorsOf(type), ...interfacesOf(type)]))
    check(owner, "type_invariant'class", owner.classWide ?? owner);
}

/** Checks the invariants of each part of an object whose type passes the filter. */
function checkParts(cx: FunctionContext, item: Place | Value, type: Type, applies: (type: Type) => boolean): void {
  if (!hasInvariant(type)) return;
  for (const ancestor of isClassWide(type) ? [type.specific as Type] : ancestorsOf(type)) {
    if (applies(ancestor)) checkOwnInvariants(cx, item, ancestor);
  }
  if (!isPlace(item) || isByValue(type)) return;
  const checkPart = (part: Place): void => checkParts(cx, part, part.subtype.type, applies);
  if (fullView(type).kind === "array") forEachElement(cx, item, checkPart);
  else {
    for (const list of componentListsOf(null, type)) {
      const isWanted = ({ subtype }: ComponentEntity): boolean => hasInvariant(subtype.type);
      forEachComponent(cx, item, list, isWanted, (component) => checkPart(componentPlace(cx, item, component)));
    }
  }
}

/** After default initialisation, and after a stream attribute has read the object (RM 7.3.2(10, 15)). */
export function checkInvariants(cx: FunctionContext, place: Place): void {
  checkParts(cx, place, place.subtype.type, () => true);
}

export function checkDefaultInitialized(cx: FunctionContext, place: Place): void {
  checkInvariants(cx, place);
  const { subtype } = place;
  if (predicatesOf(subtype).length > 0 && hasExplicitDefaults(subtype.type)) checkPredicates(cx, subtype, place);
}

const hasExplicitDefaults = ofAnyPart(
  (type) =>
    ["default_value", "default_component_value"].some((name) => inheritedAspect(type, name) !== null) ||
    [...discriminantsOf(null, type), ...componentsOf(null, type)].some((component) => component.default !== null),
);

/** RM 7.3.2(11-13). */
export function checkConvertedInvariants(cx: FunctionContext, item: Place | Value, from: Type, to: Type): void {
  if (from === to || !hasInvariant(to)) return;
  for (const ancestor of ancestorsOf(to.specific ?? to)) {
    if (isDescendant(null, from, ancestor) && ancestor !== to) break;
    checkOwnInvariants(cx, item, ancestor);
  }
}

/** RM 7.3.2(17): whether the subprogram is one through which objects of the type leave its package. */
function isBoundaryOf(subprogram: SubprogramEntity, type: Type): boolean {
  if (!regionEncloses(type.region, subprogram.region) || subprogram.region.kind === "package-body") return false;
  for (let at: Region | null = subprogram.region; at !== null && at !== type.region; at = at.parent) {
    if (at.kind !== "package" && at.kind !== "formal-part") return false;
  }
  return !subprogram.isPrivate || subprogram.overrides.length > 0;
}

function checkReturnedInvariants(
  cx: FunctionContext,
  subprogram: SubprogramEntity,
  result: Place | Value | null,
): void {
  const applies = (type: Type): boolean => isBoundaryOf(subprogram, type);
  const check = (subtype: Subtype, get: () => Place | Value, isChecked: boolean): void => {
    const designated = operandType(subtype);
    if (designated === subtype.type) {
      if (isChecked && hasInvariant(designated)) checkParts(cx, get(), designated, applies);
    } else if (hasInvariant(designated)) {
      const item = get();
      const pointer = isPlace(item) ? load(cx, item) : item;
      cx.b.ifThen(pointer, () => checkParts(cx, designatedPlace(cx, subtype.type, pointer), designated, applies));
    }
  };
  const { profile, form } = subprogram;
  if (profile.result !== null && result !== null) check(profile.result, () => result, true);
  for (const parameter of profile.parameters) {
    check(
      parameter.subtype,
      () => lowerPlace(cx, nameOf(parameter, cx)),
      parameter.mode !== "in" || form !== "function",
    );
  }
}

/** The subprogram, and those that it overrides or is inherited from, whose class-wide conditions apply to it. */
function lineageOf(subprogram: SubprogramEntity): SubprogramEntity[] {
  const { origin, overrides } = subprogram;
  const sources = origin.kind === "inherited" ? [origin.from, ...overrides] : overrides;
  return [...new Set([subprogram, ...sources.flatMap(lineageOf)])];
}

/** Lowers a class-wide condition of a subprogram, with its parameters standing for the given ones. */
function withParameters<T>(
  cx: FunctionContext,
  owner: SubprogramEntity,
  actuals: readonly (Binding | undefined)[],
  build: () => T,
): T {
  const { bindings } = cx.lowering;
  const dynamic = cx.state(classWideParameters);
  const { parameters } = owner.profile;
  const rebind = (parameter: ObjectEntity, binding: Binding | undefined): void => {
    if (binding === undefined) bindings.delete(parameter);
    else bindings.set(parameter, binding);
  };
  const saved = parameters.map((parameter) => bindings.get(parameter));
  for (const [at, parameter] of parameters.entries()) {
    rebind(parameter, actuals[at]);
    if (operandType(parameter.subtype) === owner.controllingType) dynamic.add(parameter);
  }
  const result = build();
  for (const [at, parameter] of parameters.entries()) {
    rebind(parameter, saved[at]);
    dynamic.delete(parameter);
  }
  return result;
}

/** RM 6.1.1(38): the class-wide preconditions are those of the subprogram that the call denotes; one must hold. */
export function checkClassWidePrecondition(
  cx: FunctionContext,
  denoted: SubprogramEntity,
  convention: CallingConvention,
  args: readonly Argument[],
): void {
  if (denoted.controllingType === null) return;
  const lineage = lineageOf(denoted);
  const owners = lineage.filter((each) => enabled(cx, each, "pre'class").length > 0);
  const isRoot = ({ origin, overrides }: SubprogramEntity): boolean =>
    origin.kind !== "inherited" && overrides.length === 0;
  if (owners.length === 0 || lineage.some((each) => isRoot(each) && !owners.includes(each))) return;
  const actuals = args.map(({ place, values }, at): Binding | undefined => {
    if (place !== null) return { kind: "place", place: keepPlace(cx, place) };
    return convention.passings[at].isCopiedIn ? { kind: "value", value: cx.keep(values[0]) } : undefined;
  });
  const holdsFor = (owner: SubprogramEntity): Value =>
    withParameters(cx, owner, actuals, () =>
      enabled(cx, owner, "pre'class").reduce(
        (all, { condition }) => andThen(cx, all, () => lowerValue(cx, condition)),
        cx.b.i32(1),
      ),
    );
  const holds = owners.reduce((any, owner) => orElse(cx, any, () => holdsFor(owner)), cx.b.i32(0));
  failUnless(cx, holds, enabled(cx, owners[0], "pre'class")[0], "class-wide precondition");
}

/** The constant that each 'Old or 'Loop_Entry denotes, and under null the function's result. */
export function rememberedValues(): Map<Attribute | null, Expression> {
  return new Map();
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

/** Makes the constant that an 'Old or 'Loop_Entry denotes (RM 6.1.1(26)). */
export function remember(cx: FunctionContext, attribute: Attribute): void {
  if (attribute.prefix.kind !== "value") return;
  const { value } = attribute.prefix;
  const { type } = value.subtype;
  const item = isByValue(type)
    ? cx.cleanups.scoped(() => lowerValue(cx, value))
    : cx.cleanups.scoped(() => lowerInto(cx, value, intoNew(cx, type.base)), true);
  if (isPlace(item) && isFinalizable(cx.lowering, type)) finalizeLater(cx, item);
  cx.state(rememberedValues).set(attribute, held(cx, item, type.base));
}

/** Checks the precondition and evaluates the 'Old constants. Gives what checks the rest, after the body. */
export function beginContracts(
  cx: FunctionContext,
  subprogram: SubprogramEntity,
): (result: Place | Value | null) => void {
  for (const assertion of enabled(cx, subprogram, "pre")) checkAssertion(cx, assertion, "precondition");
  const actuals = subprogram.profile.parameters.map((parameter) => cx.lowering.bindings.get(parameter));
  const owners = subprogram.controllingType === null ? [] : lineageOf(subprogram);
  const forEachPostcondition = (visit: (assertion: Assertion) => void): void => {
    enabled(cx, subprogram, "post").forEach(visit);
    for (const owner of owners) {
      const assertions = enabled(cx, owner, "post'class");
      if (assertions.length > 0) withParameters(cx, owner, actuals, () => assertions.forEach(visit));
    }
  };
  forEachPostcondition(({ condition }) => {
    for (const attribute of attributesIn(condition, "old")) remember(cx, attribute);
  });
  return (result) => {
    const subtype = subprogram.profile.result;
    if (result !== null && subtype !== null) cx.state(rememberedValues).set(null, held(cx, result, subtype));
    forEachPostcondition((assertion) => checkAssertion(cx, assertion, "postcondition"));
    checkReturnedInvariants(cx, subprogram, result);
  };
}
