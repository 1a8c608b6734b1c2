// Statically matching and statically compatible constraints and subtypes (RM 4.9.1).

import {
  type Constraint,
  constraintOf,
  type Expression,
  excludesNull,
  fixedLowerBoundsOf,
  fullView,
  isAccess,
  isAnonymousAccess,
  isScalar,
  type Place,
  type Profile,
  predicatesOf,
  type Subtype,
  standard,
  viewFrom,
} from "../model/index.ts";
import { accuracyOf } from "./attributes.ts";
import {
  compareValues,
  isCompatible,
  isStaticSubtype,
  type StaticRange,
  staticBounds,
  staticRange,
} from "./subtypes.ts";
import { difference, staticValuesOf } from "./value-sets.ts";
import { staticValue } from "./values.ts";

function areEqualRanges(one: StaticRange | null, other: StaticRange | null): boolean {
  if (one === null || other === null) return false;
  return compareValues(one.low, other.low) === 0 && compareValues(one.high, other.high) === 0;
}

function areEqualValues(one: Expression, other: Expression): boolean {
  const [left, right] = [staticValue(one), staticValue(other)];
  return left !== null && right !== null && compareValues(left, right) === 0;
}

function boundsOf(range: Subtype): StaticRange | null {
  const constraint = constraintOf(range);
  if (constraint === null || constraint.kind === "index" || constraint.kind === "discriminant")
    return staticRange(range);
  return staticRange(range) ?? staticBounds(constraint);
}

/** RM 4.9.1(1): both null, both static and equal, or from one elaboration. */
export function constraintsMatch(one: Constraint | null, other: Constraint | null): boolean {
  if (one === other) return true;
  if (one === null || other === null) return false;
  if (one.kind === "index") {
    return (
      other.kind === "index" &&
      one.ranges.every((range, at) => at in other.ranges && rangesMatch(range, other.ranges[at]))
    );
  }
  if (one.kind === "discriminant") {
    return (
      other.kind === "discriminant" &&
      one.values.length === other.values.length &&
      one.values.every((value, at) => areEqualValues(value, other.values[at]))
    );
  }
  return (
    other.kind !== "index" && other.kind !== "discriminant" && areEqualRanges(staticBounds(one), staticBounds(other))
  );
}

/** RM 4.9.1(3), for two discrete ranges. */
export function rangesMatch(one: Subtype, other: Subtype): boolean {
  if (one.type !== other.type) return false;
  return originOf(one) === originOf(other) || areEqualRanges(boundsOf(one), boundsOf(other));
}

function originOf(range: Subtype): Constraint | null {
  const constraint = constraintOf(range);
  return constraint?.kind === "subtype-range" ? originOf(constraint.subtype) : constraint;
}

function predicatesMatch(one: Subtype, other: Subtype): boolean {
  const [left, right] = [predicatesOf(one), predicatesOf(other)];
  return left.length === right.length && left.every(({ subtype }, at) => subtype === right[at].subtype);
}

/** The constraint of a formal subtype is unknown, but is that of every subtype that only renames it. */
function formalOrigin(subtype: Subtype): Subtype | null {
  for (let at: Subtype | null = subtype; at !== null && at.constraint === null; at = at.parent) {
    if (at.type.isFormal && at === at.type.first) return at;
  }
  return null;
}

function lowerBoundsMatch(one: Subtype, other: Subtype): boolean {
  const [left, right] = [fixedLowerBoundsOf(one), fixedLowerBoundsOf(other)];
  if (left === null || right === null) return left === right;
  return left.every((range, at) => {
    const twin = right[at];
    return range === null || twin === null ? range === twin : rangesMatch(range, twin);
  });
}

/** Whether the constraints of two subtypes match, which may be of different types in one derivation class. */
function haveMatchingConstraints(one: Subtype, other: Subtype, place: Place | null = null): boolean {
  const [left, right] = [constraintOf(one, place), constraintOf(other, place)];
  if (!isScalar(viewFrom(place, one.type))) {
    return constraintsMatch(left, right) && (left !== null || lowerBoundsMatch(one, other));
  }
  if (formalOrigin(one) !== formalOrigin(other)) return false;
  if (left !== null && right !== null && areEqualRanges(staticRange(one), staticRange(other))) {
    const [oneAccuracy, otherAccuracy] = [accuracyOf(one), accuracyOf(other)];
    return oneAccuracy === null || otherAccuracy === null || compareValues(oneAccuracy, otherAccuracy) === 0;
  }
  return constraintsMatch(left, right);
}

/** RM 4.9.1(2). */
export function staticallyMatch(one: Subtype, other: Subtype, place: Place | null = null): boolean {
  if (one === other || one.type === standard.error || other.type === standard.error) return true;
  if (excludesNull(one) !== excludesNull(other)) return false;
  if (one.type !== other.type) return anonymousAccessesMatch(one, other, place);
  return haveMatchingConstraints(one, other, place) && predicatesMatch(one, other);
}

/** Two anonymous access subtypes, whether or not they exclude null. */
export function anonymousAccessesMatch(one: Subtype, other: Subtype, place: Place | null = null): boolean {
  if (!isAnonymousAccess(one.type) || !isAnonymousAccess(other.type)) return false;
  const [left, right] = [fullView(one.type), fullView(other.type)];
  if (left.kind === "access" && right.kind === "access") {
    return (
      (left.mode === "constant") === (right.mode === "constant") &&
      staticallyMatch(left.designated, right.designated, place)
    );
  }
  if (left.kind !== "access-subprogram" || right.kind !== "access-subprogram") return false;
  return left.isProtected === right.isProtected && profilesMatch(left.profile, right.profile, place);
}

function profilesMatch(one: Profile, other: Profile, place: Place | null): boolean {
  if (one.parameters.length !== other.parameters.length || (one.result === null) !== (other.result === null))
    return false;
  if (one.result !== null && other.result !== null && !staticallyMatch(one.result, other.result, place)) return false;
  return one.parameters.every(({ mode, isAliased, subtype }, at) => {
    const twin = other.parameters[at];
    return mode === twin.mode && isAliased === twin.isAliased && staticallyMatch(subtype, twin.subtype, place);
  });
}

/** RM 4.9.1(4-10): every value of the first subtype is known to belong to the second. */
export function staticallyCompatible(subtype: Subtype, outer: Subtype, place: Place | null = null): boolean {
  if (subtype === outer || subtype.type === standard.error || outer.type === standard.error) return true;
  const view = viewFrom(place, outer.type);
  if (isAccess(view) && excludesNull(outer) && !excludesNull(subtype)) return false;
  if (isStaticSubtype(subtype, place) && isStaticSubtype(outer, place)) {
    const [values, allowed] = [staticValuesOf(subtype), staticValuesOf(outer)];
    if (values !== null && allowed !== null) return difference(values, allowed).length === 0;
  }
  const own = predicatesOf(subtype).map((predicate) => predicate.subtype);
  if (!predicatesOf(outer).every((predicate) => own.includes(predicate.subtype))) return false;
  const isUnconstrained = constraintOf(outer, place) === null && !(isScalar(view) && formalOrigin(outer) !== null);
  if (isUnconstrained || haveMatchingConstraints(subtype, outer, place)) return true;
  const [range, outerRange] = [staticRange(subtype, place), staticRange(outer, place)];
  return range !== null && outerRange !== null && isCompatible(range, outerRange);
}
