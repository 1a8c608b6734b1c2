// Properties of types on which the legality of representation items depends.

import type { Type } from "../model/index.ts";
import { componentsOf, fullView, inheritsFlag, isImmutablyLimited, isTagged, parentOf } from "../model/index.ts";

/** RM 6.2(4-9), C.6(18). */
export function isByReference(type: Type, visiting: readonly Type[] = []): boolean {
  if (visiting.includes(type)) return false;
  if (isTagged(null, type) || isImmutablyLimited(null, type)) return true;
  const view = fullView(type);
  if (view.kind !== "array" && view.kind !== "record") return false;
  if (inheritsFlag(type, "volatile") || inheritsFlag(type, "atomic")) return true;
  const parts = view.kind === "array" ? [view.component] : componentsOf(null, type).map(({ subtype }) => subtype);
  return parts.some((part) => isByReference(part.type, [...visiting, type]));
}

export function isDescendantOfUntaggedFormal(type: Type): boolean {
  if (type.isFormal) return !isTagged(null, type);
  const parent = parentOf(type);
  return parent !== null && isDescendantOfUntaggedFormal(parent.type);
}
