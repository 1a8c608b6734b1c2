// What follows for a type from its parts, over full views.

import {
  componentsOf,
  discriminantsOf,
  fullView,
  hasFlag,
  inheritsFlag,
  isAnonymousAccess,
  isElementary,
  isImmutablyLimited,
  isTagged,
  parentOf,
  rootOf,
  type Subtype,
  specificOf,
  type Type,
} from "../semantics/model/index.ts";
import { isFullAccess, memoised } from "./specified.ts";

/** The subtypes of the components, discriminants aside. */
export function componentSubtypesOf(type: Type): Subtype[] {
  const view = fullView(type);
  return view.kind === "array" ? [view.component] : componentsOf(null, type).map((component) => component.subtype);
}

/** A query that holds of a type if the test holds of it or of the type of any subcomponent. */
export function ofAnyPart(test: (type: Type) => boolean): (type: Type) => boolean {
  const known = new WeakMap<Type, boolean>();
  const query = (type: Type): boolean => {
    let result = known.get(type);
    if (result === undefined) {
      known.set(type, false); // For an illegal type that contains itself.
      result = test(type) || componentSubtypesOf(type).some((subtype) => query(subtype.type));
      known.set(type, result);
    }
    return result;
  };
  return query;
}

export function isConcurrent(type: Type): boolean {
  const { kind } = fullView(type);
  return kind === "task" || kind === "protected";
}

/** Whether an object starts with a tag. A task or protected type has one if it implements an interface. */
export const hasTag = memoised((type: Type): boolean => {
  if (isTagged(null, type) || fullView(type).kind === "interface") return true;
  const parent = parentOf(type);
  return (specificOf(type).full?.progenitors.length ?? 0) > 0 || (parent !== null && hasTag(parent.type));
});

/** RM 7.6(9): the type descends from one of the two that Ada.Finalization declares. */
export const isControlled = memoised((type: Type): boolean => {
  const { owner, parent } = rootOf(type).region;
  return owner?.name === "finalization" && parent?.owner?.name === "ada" && parent.parent?.parent === null;
});

export const hasControlledPart = ofAnyPart(isControlled);
export const hasTaskPart = ofAnyPart((type) => fullView(type).kind === "task");
export const hasProtectedPart = ofAnyPart((type) => fullView(type).kind === "protected");

/** Whether finalizing an object may run code. That of a class-wide type depends on its tag. */
export function needsFinalization(type: Type): boolean {
  return type.specific !== null || hasControlledPart(type);
}

/** RM 6.2(4), C.6(18). */
export const isByReference = ofAnyPart((type) => {
  if (isElementary(fullView(type))) return false;
  return hasTag(type) || isImmutablyLimited(null, type) || isVolatileComposite(type);
});

function isVolatileComposite(type: Type): boolean {
  return ["volatile", "atomic", "volatile_components", "atomic_components"].some((name) => inheritsFlag(type, name));
}

/** Whether a component of the type must be an ordinary object, at an address that suits its alignment. */
export const needsWholeStorage = ofAnyPart((type) => {
  const view = fullView(type);
  if (inheritsFlag(type, "atomic") || inheritsFlag(type, "independent")) return true;
  if (view.kind === "array") return view.hasAliasedComponents;
  if (hasTag(type) || isImmutablyLimited(null, type)) return true;
  return componentsOf(null, type).some((component) => component.isAliased || hasFlag(component, "atomic"));
});

/** Whether packing leaves a component of the type as it is (RM 13.2(7), C.6(8.1)). */
export function resistsPacking(type: Type): boolean {
  return needsWholeStorage(type) || isFullAccess(type);
}

export function hasAccessDiscriminant(type: Type): boolean {
  return discriminantsOf(null, specificOf(type)).some((discriminant) => isAnonymousAccess(discriminant.subtype.type));
}

/** Whether an unconstrained variable of the type can change its discriminants (RM 3.7(28)). */
export function hasDefaultDiscriminants(type: Type): boolean {
  const discriminants = discriminantsOf(null, type);
  return discriminants.length > 0 && discriminants[0].default !== null;
}

export function isUncheckedUnion(type: Type): boolean {
  return inheritsFlag(type, "unchecked_union");
}
