// Subtypes and their constraints (RM 3.2.2).
//
// A constraint always belongs to an anonymous subtype (`spelling` is null), and a named subtype has that one as its
// `parent`. So elaborating a subtype indication or a discrete range means: if the subtype is anonymous, evaluate its
// constraint; if it is named, that has happened at its declaration. Every discrete range is such a subtype.

import type { Span } from "../../source/source-file.ts";
import type { Aspects, Assertion } from "./aspects.ts";
import { aspectAssertions } from "./aspects.ts";
import type { ComponentEntity } from "./entities.ts";
import type { Expression } from "./expressions.ts";
import type { Place } from "./regions.ts";
import type { Type } from "./types.ts";
import { newSubtype } from "./types.ts";
import { declarationFrom, discriminantsOf, hasUnknownDiscriminants, viewFrom } from "./views.ts";

export interface Subtype {
  readonly type: Type;
  /**
   * What it narrows: the subtype mark, or the base subtype for a bare `L .. R`. The first subtype of a derived type
   * that declares no discriminants has the parent subtype here, which is of the parent type (RM 3.4(6)).
   */
  parent: Subtype | null;
  readonly spelling: string | null;
  readonly span: Span;
  constraint: Constraint | null;
  /** Of a digits or delta constraint. */
  digits: Expression | null;
  delta: Expression | null;
  excludesNull: boolean;
  /** GNAT's `Low .. <>`, of an unconstrained array: for each index that has it, a range that starts at that bound. */
  fixedLowerBounds: readonly (Subtype | null)[] | null;
  readonly aspects: Aspects;
}

export type RangeConstraint =
  | { readonly kind: "range"; readonly low: Expression; readonly high: Expression }
  /** `A'Range (N)` of an array value, which is evaluated once. Dimensions count from 0. */
  | { readonly kind: "array-range"; readonly array: Expression; readonly dimension: number }
  /** `S'Range`, or `S'Range (N)` of a constrained array subtype: the bounds of a subtype elaborated before. */
  | { readonly kind: "subtype-range"; readonly subtype: Subtype };

export interface IndexConstraint {
  readonly kind: "index";
  readonly ranges: readonly Subtype[];
}

/** In the order of the discriminants. `A | B => E` has E twice. */
export interface DiscriminantConstraint {
  readonly kind: "discriminant";
  readonly discriminants: readonly ComponentEntity[];
  readonly values: readonly Expression[];
}

/** An access subtype may have an index or discriminant constraint, which is about the designated object. */
export type Constraint = RangeConstraint | IndexConstraint | DiscriminantConstraint;

export function constrainedSubtype(mark: Subtype, constraint: Constraint, span: Span): Subtype {
  const subtype = newSubtype(mark.type, mark, null, span);
  subtype.constraint = constraint;
  return subtype;
}

/**
 * The nearest constraint, or null. With a place, one that only the full view of a private type has is not seen.
 * A null place stands for a view of everything, as lowering has.
 */
export function constraintOf(subtype: Subtype, place: Place | null = null): Constraint | null {
  for (let at: Subtype | null = subtype; at !== null; at = parentSubtypeFrom(place, at)) {
    if (at.constraint !== null) return at.constraint;
  }
  return null;
}

function parentSubtypeFrom(place: Place | null, subtype: Subtype): Subtype | null {
  const { type } = subtype;
  if (place === null || type.partial === null || subtype !== type.first) return subtype.parent;
  const seen = declarationFrom(place, type);
  if (seen !== type.partial) return subtype.parent;
  return seen.discriminants === null && !seen.hasUnknownDiscriminants ? seen.parent : null;
}

/** Those that the subtype or one that it narrows has given, for each dimension. */
export function fixedLowerBoundsOf(subtype: Subtype): readonly (Subtype | null)[] | null {
  for (let at: Subtype | null = subtype; at !== null; at = at.parent) {
    if (at.fixedLowerBounds !== null) return at.fixedLowerBounds;
  }
  return null;
}

export function excludesNull(subtype: Subtype): boolean {
  for (let at: Subtype | null = subtype; at !== null; at = at.parent) {
    if (at.excludesNull) return true;
  }
  return false;
}

/** RM 3.2(9). */
export function isConstrained(place: Place | null, subtype: Subtype): boolean {
  if (subtype.type.specific !== null && subtype.constraint === null && subtype.parent?.type === subtype.type) {
    return isConstrained(place, subtype.parent);
  }
  if (constraintOf(subtype, place) !== null) return true;
  const view = viewFrom(place, subtype.type);
  switch (view.kind) {
    case "array":
    case "enumeration":
    case "integer":
    case "modular":
    case "float":
    case "fixed":
    case "discrete":
      return false;
    case "access":
      return !allowsCompositeConstraint(place, view.designated);
    default:
      return discriminantsOf(place, subtype.type).length === 0 && !hasUnknownDiscriminants(place, subtype.type);
  }
}

function allowsCompositeConstraint(place: Place | null, subtype: Subtype): boolean {
  if (constraintOf(subtype, place) !== null) return false;
  return viewFrom(place, subtype.type).kind === "array" || discriminantsOf(place, subtype.type).length > 0;
}

/** RM 3.3(23). */
export function isDefinite(place: Place | null, subtype: Subtype): boolean {
  if (hasUnknownDiscriminants(place, subtype.type)) return false;
  if (constraintOf(subtype, place) !== null) return true;
  if (viewFrom(place, subtype.type).kind === "array") return false;
  return discriminantsOf(place, subtype.type).every((discriminant) => discriminant.default !== null);
}

export interface Predicate {
  /** The subtype that specifies it, whose current instance the condition names. */
  readonly subtype: Subtype;
  readonly isStatic: boolean;
  readonly assertion: Assertion;
}

/** Every predicate that applies, in the order in which they are tested (RM 3.2.4(29.1)). */
export function predicatesOf(subtype: Subtype): Predicate[] {
  const found: Predicate[] = [];
  collectPredicates(subtype, found);
  return found;
}

function collectPredicates(subtype: Subtype, found: Predicate[]): void {
  const { type } = subtype;
  if (subtype.parent !== null) collectPredicates(subtype.parent, found);
  if (subtype === type.first && type.full !== null) {
    if (type.full.parent !== null && type.full.discriminants !== null) collectPredicates(type.full.parent, found);
    for (const progenitor of type.full.progenitors) collectPredicates(progenitor.first, found);
  }
  if (subtype.aspects.size === 0) return;
  for (const assertion of aspectAssertions(subtype, "static_predicate")) {
    found.push({ subtype, isStatic: true, assertion });
  }
  for (const assertion of aspectAssertions(subtype, "dynamic_predicate")) {
    found.push({ subtype, isStatic: false, assertion });
  }
}
