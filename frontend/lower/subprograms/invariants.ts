// Type invariants (RM 7.3.2), and the checks on an object that has been initialised by default.

import type { Value } from "../../../ir/index.ts";
import { ofAnyPart } from "../../layout/index.ts";
import {
  ancestorsOf,
  type ComponentEntity,
  componentListsOf,
  componentsOf,
  discriminantsOf,
  type Expression,
  fullView,
  inheritedAspect,
  interfacesOf,
  isAbstract,
  isAnonymousAccess,
  isClassWide,
  isDescendant,
  type ObjectEntity,
  predicatesOf,
  type Region,
  regionEncloses,
  type SubprogramEntity,
  type Subtype,
  specificOf,
  type Type,
} from "../../semantics/model/index.ts";
import { type FunctionContext, isByValue, isPlace, load, type Place } from "../core/index.ts";
import { designatedPlace } from "../expressions/names.ts";
import { componentPlace, forEachComponent, forEachElement, tagOfType } from "../objects/index.ts";
import { asInstanceOf, checkAssertion, checkPredicates, enabledAssertions } from "./assertions.ts";
import { withNotionalType } from "./dispatching.ts";

export function hasOwnInvariant(type: Type): boolean {
  if (isClassWide(type)) return false;
  if (type.aspects.has("type_invariant")) return true;
  return [...ancestorsOf(type), ...interfacesOf(type)].some(({ aspects }) => aspects.has("type_invariant'class"));
}

export const hasInvariant = ofAnyPart((type) => ancestorsOf(type).some(hasOwnInvariant));

/** The invariants that apply to the type, for an object of it or for that part of a descendant. */
export function checkOwnInvariants(cx: FunctionContext, item: Place | Value, type: Type): void {
  if (!hasOwnInvariant(type) || isAbstract(null, type)) return;
  for (const assertion of enabledAssertions(cx.lowering, type, "type_invariant")) {
    asInstanceOf(cx, item, type, () => checkAssertion(cx, assertion, "invariant"));
  }
  for (const owner of new Set([...ancestorsOf(type), ...interfacesOf(type)])) {
    for (const assertion of enabledAssertions(cx.lowering, owner, "type_invariant'class")) {
      const notional = { type: owner, tag: tagOfType(cx, type), subprogram: null };
      withNotionalType(cx, notional, () =>
        asInstanceOf(cx, item, owner, () => checkAssertion(cx, assertion, "invariant")),
      );
    }
  }
}

/** Checks each part of an object whose type passes the filter. */
function checkParts(cx: FunctionContext, item: Place | Value, type: Type, applies: (type: Type) => boolean): void {
  if (isClassWide(type) || !hasInvariant(type)) return;
  if (applies(type)) checkOwnInvariants(cx, item, type);
  if (!isPlace(item) || isByValue(type)) return;
  const checkPart = (part: Place): void => checkParts(cx, part, part.subtype.type, applies);
  if (fullView(type).kind === "array") {
    forEachElement(cx, item, checkPart);
    return;
  }
  const isWanted = ({ subtype }: ComponentEntity): boolean => hasInvariant(subtype.type);
  for (const list of componentListsOf(null, type)) {
    forEachComponent(cx, item, list, isWanted, (component) => checkPart(componentPlace(cx, item, component)));
  }
}

/** After a stream attribute has read the object (RM 7.3.2(15)). */
export function checkInvariants(cx: FunctionContext, item: Place | Value, type: Type): void {
  checkParts(cx, item, type, () => true);
}

/** RM 7.3.2(10). */
export function checkDefaultInvariants(cx: FunctionContext, place: Place): void {
  checkParts(cx, place, place.subtype.type, (type) => type.partial?.hasUnknownDiscriminants !== true);
}

const hasExplicitDefaults = ofAnyPart(
  (type) =>
    ["default_value", "default_component_value"].some((name) => inheritedAspect(type, name) !== null) ||
    [...discriminantsOf(null, type), ...componentsOf(null, type)].some((component) => component.default !== null),
);

/** For a stand-alone or allocated object (RM 3.2.4(31)). */
export function checkDefaultInitialized(cx: FunctionContext, place: Place, subtype: Subtype = place.subtype): void {
  checkDefaultInvariants(cx, place);
  if (predicatesOf(subtype).length > 0 && hasExplicitDefaults(subtype.type)) checkPredicates(cx, subtype, place);
}

/** RM 7.3.2(10.1). */
export function checkDeferredConstant(cx: FunctionContext, object: ObjectEntity, place: () => Place): void {
  const { type } = object.subtype;
  if (object.isDeferred && hasInvariant(type))
    checkParts(cx, place(), type, (part) => regionEncloses(part.region, object.region));
}

/** RM 7.3.2(11, 20.1). */
export function checkConvertedInvariants(cx: FunctionContext, item: Place | Value, from: Type, to: Type): void {
  if (!isClassWide(to)) {
    const passed = ancestorsOf(to).filter((type) => type === to || !isDescendant(null, from, type));
    for (const type of passed) checkOwnInvariants(cx, item, type);
  } else if (!isClassWide(from) && hasInvariant(from)) {
    for (const type of ancestorsOf(from)) if (isInScopeOf(cx, type)) checkOwnInvariants(cx, item, type);
  }
}

function isInScopeOf(cx: FunctionContext, type: Type): boolean {
  return regionEncloses(type.region, cx.region);
}

/** RM 7.3.2(12-14): after a change through a view conversion to an ancestor, made outside the type's package. */
export function checkViewedInvariants(cx: FunctionContext, view: Expression, place: Place): void {
  if (view.kind !== "conversion" || !view.isExplicit) return;
  const target = specificOf(view.subtype.type);
  const source = specificOf(view.operand.subtype.type);
  for (const type of isDescendant(null, source, target) ? ancestorsOf(source) : []) {
    if (type === target) break;
    if (!isInScopeOf(cx, type)) checkOwnInvariants(cx, place, type);
  }
  checkViewedInvariants(cx, view.operand, place);
}

/** RM 7.3.2(17, 19.6): whether the subprogram is one through which objects of the type leave its package. */
function isBoundaryOf(subprogram: SubprogramEntity, type: Type): boolean {
  const original = subprogram.instance?.generic ?? enclosingInstance(subprogram.region)?.generic ?? null;
  const isVisible = (region: Region, isPrivate: boolean): boolean => {
    if (region === type.region) return !isPrivate;
    const isOpen = ["package", "formal-part", "task", "protected"].includes(region.kind) && region.parent !== null;
    return isOpen && !isPrivate && isVisible(region.parent as Region, region.owner?.isPrivate === true);
  };
  // As in GNAT, a Finalize of the private part may leave its object in any state.
  const overridesVisibly = subprogram.overrides.length > 0 && subprogram.name !== "finalize";
  if (isVisible(subprogram.region, subprogram.isPrivate && !overridesVisibly)) return true;
  return (
    original !== null &&
    !subprogram.isPrivate &&
    subprogram.region.kind !== "package-body" &&
    isVisible(original.region, original.isPrivate)
  );
}

function enclosingInstance({ owner, kind }: Region): SubprogramEntity["instance"] {
  return kind === "package" && owner?.kind === "package" ? owner.instance : null;
}

/** The parameters and result that RM 7.3.2(19.1-19.4) lists, with their subtypes. */
export function forEachReturned(
  cx: FunctionContext,
  { profile, form }: SubprogramEntity,
  items: readonly (Place | Value | null)[],
  isWanted: (type: Type) => boolean,
  visit: (item: Place | Value, type: Type) => void,
): void {
  [...profile.parameters.map(({ subtype }) => subtype), profile.result].forEach((subtype, at) => {
    const item = items[at] ?? null;
    if (subtype === null || item === null) return;
    const { type } = subtype;
    const view = fullView(type);
    const isOnlyRead = form === "function" && profile.parameters[at]?.mode === "in";
    if (!isOnlyRead && isWanted(type)) visit(item, type);
    if (
      view.kind !== "access" ||
      !(isAnonymousAccess(type) || type.partial === null) ||
      !isWanted(view.designated.type)
    )
      return;
    const pointer = isPlace(item) ? load(cx, item) : item;
    cx.b.ifThen(pointer, () => visit(designatedPlace(cx, type, pointer), view.designated.type));
  });
}

/** `items` are the parameters, and then the result. */
export function checkReturnedInvariants(
  cx: FunctionContext,
  subprogram: SubprogramEntity,
  items: readonly (Place | Value | null)[],
): void {
  forEachReturned(cx, subprogram, items, hasInvariant, (item, type) =>
    checkParts(cx, item, type, (part) => isBoundaryOf(subprogram, part)),
  );
}

/** Whether `checkReturnedInvariants` may have something to check. */
export function returnsInvariants({ profile }: SubprogramEntity): boolean {
  return [...profile.parameters.map(({ subtype }) => subtype), profile.result].some((subtype) => {
    if (subtype === null) return false;
    const view = fullView(subtype.type);
    return hasInvariant(subtype.type) || (view.kind === "access" && hasInvariant(view.designated.type));
  });
}
