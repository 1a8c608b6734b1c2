// Expected types, and which types they accept (RM 8.6(20-27)).

import type * as syntax from "../../syntax/tree.ts";
import {
  type AnonymousUse,
  covers,
  excludesNull,
  isAnonymousAccess,
  isBoolean,
  isDescendant,
  isDiscrete,
  isInteger,
  isNumeric,
  isReal,
  isScalar,
  isString,
  isTagged,
  isTypeConformant,
  NOWHERE,
  newType,
  newTypeDeclaration,
  type Place,
  type Region,
  type Structure,
  type Subtype,
  specificOf,
  standard,
  type Type,
  viewFrom,
} from "../model/index.ts";
import { isUniversal } from "../static/index.ts";
import { usesAt } from "../visibility/index.ts";
import { isErroneous, type Resolution, type TypedValue, type Value } from "./meanings.ts";
import { valuesOf } from "./resolve.ts";

export interface TypeClass {
  readonly description: string;
  readonly includes: (view: Structure, type: Type, place: Place) => boolean;
}

const CLASSES = {
  any: { description: "a value", includes: (_, type) => type !== standard.void.type },
  integer: { description: "a value of an integer type", includes: (view) => isInteger(view) },
  real: { description: "a value of a real type", includes: (view) => isReal(view) },
  numeric: { description: "a value of a numeric type", includes: (view) => isNumeric(view) },
  discrete: { description: "a value of a discrete type", includes: (view) => isDiscrete(view) },
  scalar: { description: "a value of a scalar type", includes: (view) => isScalar(view) },
  boolean: { description: "a value of a boolean type", includes: (view) => isBoolean(view) },
  string: { description: "a string", includes: (_, type, place) => isString(place, type) },
  tagged: { description: "a value of a tagged type", includes: (_, type, place) => isTagged(place, type) },
} as const satisfies Record<string, TypeClass>;

export type Expected = Subtype | TypeClass | keyof typeof CLASSES;

function rootType(spelling: string, universal: Type): Type {
  const type = newType(spelling, NOWHERE, standard.region);
  type.full = universal.full;
  return type;
}

// The root types exist only during resolution, where they differ from the universal ones in not being convertible.
export const ROOT_INTEGER = rootType("root_integer", standard.universalInteger);
export const ROOT_REAL = rootType("root_real", standard.universalReal);

/** The type that the typed tree has for a root type. */
export function withoutRoot(type: Type): Type {
  return type === ROOT_INTEGER ? standard.universalInteger : type === ROOT_REAL ? standard.universalReal : type;
}

export function asRoot(type: Type): Type {
  return type === standard.universalInteger ? ROOT_INTEGER : type === standard.universalReal ? ROOT_REAL : type;
}

/** RM 4.5.5(18). As in GNAT, an operation on real literals counts as a literal. */
const FIXED_OPERANDS: TypeClass = {
  description: "a value of a fixed point type",
  includes: (view, type) => view.kind === "fixed" || withoutRoot(type) === standard.universalReal,
};

/** An expected universal type stands for any type that it covers (RM 8.6(21)). */
export function asSubtypeOrClass(expected: Expected): Subtype | TypeClass {
  if (typeof expected === "string") return CLASSES[expected];
  if ("includes" in expected) return expected;
  if (expected.type === standard.universalInteger) return CLASSES.integer;
  if (expected.type === standard.universalReal) return CLASSES.real;
  return expected.type === standard.universalFixed ? FIXED_OPERANDS : expected;
}

/** Whether a construct of the type `actual` can stand where `expected` is the expected type. */
export function acceptsType(place: Place, expected: Type, actual: Type): boolean {
  if (actual === expected || expected === standard.error || actual === standard.error) return true;
  if (expected.specific !== null) return isDescendant(place, actual, expected);
  if (actual.specific !== null) return specificOf(actual) === expected;
  const view = viewFrom(place, expected);
  if (actual === standard.universalInteger) return isInteger(view);
  if (actual === standard.universalReal) return isReal(view);
  if (actual === standard.universalFixed) return view.kind === "fixed";
  if (view.kind === "access") {
    const other = viewFrom(place, actual);
    if (other.kind !== "access") return false;
    const [wanted, given] = [view.designated.type, other.designated.type];
    if (isAnonymousAccess(expected)) return acceptsDesignated(place, wanted, given);
    return (
      view.mode !== "pool" &&
      isAnonymousAccess(actual) &&
      (covers(place, wanted, given) || covers(place, given, wanted))
    );
  }
  if (view.kind !== "access-subprogram" || !isAnonymousAccess(expected)) return false;
  const other = viewFrom(place, actual);
  return other.kind === "access-subprogram" && isTypeConformant(view.profile, other.profile);
}

/** RM 8.6(25): the type is covered by the designated type, or is its class-wide type. */
export function acceptsDesignated(place: Place, designated: Type, type: Type): boolean {
  if (designated === standard.error || type === standard.error) return true;
  return covers(place, designated, type) || specificOf(type) === designated;
}

/** GNAT takes a `not null` discriminant of an access-to-subprogram type for any such type with the same profile. */
function isConvertedByGnat(place: Place, { entity, type }: TypedValue, expected: Type): boolean {
  if (entity?.kind !== "component" || !entity.isDiscriminant || !excludesNull(entity.subtype)) return false;
  const [from, to] = [viewFrom(place, type), viewFrom(place, expected)];
  return (
    from.kind === "access-subprogram" && to.kind === "access-subprogram" && isTypeConformant(from.profile, to.profile)
  );
}

export function isAcceptable(place: Place, value: Value, expected: Subtype | TypeClass): boolean {
  if ("includes" in expected) {
    return value.kind === "typed" && expected.includes(viewFrom(place, value.type), value.type, place);
  }
  if (value.kind === "pattern") return expected.type === standard.error || value.fits(expected.type);
  if (value.rank === "suggestion") return false;
  return acceptsType(place, expected.type, value.type) || isConvertedByGnat(place, value, expected.type);
}

export function accepts(context: Resolution, node: syntax.Expression, expected: Expected): boolean {
  const wanted = asSubtypeOrClass(expected);
  const values = valuesOf(context, node);
  return values.some((value) => isAcceptable(context.place, value, wanted)) || isErroneous(values);
}

/** Whether the node could be of types that its own text does not name. */
export function isOpen(context: Resolution, node: syntax.Expression): boolean {
  return valuesOf(context, node).some((value) => value.kind === "pattern" || isUniversal(value.type));
}

/** The types that the nodes can have by themselves, with a root type for a universal one. */
export function typesAmong(context: Resolution, nodes: readonly syntax.Expression[]): Type[] {
  const types = new Set<Type>();
  for (const node of nodes) {
    for (const value of valuesOf(context, node)) {
      if (value.kind === "typed") types.add(asRoot(value.type));
    }
  }
  types.delete(standard.universalFixed);
  types.delete(standard.void.type);
  return [...types];
}

/** Every type whose operators are visible, for the rare operation whose type neither operands nor context give. */
export function typesInScope(place: Place): Type[] {
  const regions: Region[] = [];
  const used: Type[] = [];
  for (let at: Place | null = place; at !== null; at = at.outer) regions.push(at.region);
  for (const use of usesAt(place)) {
    if (use.kind === "package") regions.push(use.package.contents);
    else used.push(use.type);
  }
  return [...new Set([...used, ...typesDeclaredIn(regions)])];
}

export function typesDeclaredIn(regions: readonly Region[]): Type[] {
  const entities = regions.flatMap((region) => region.entities);
  const types = entities.flatMap((entity) =>
    entity.kind === "subtype" || entity.kind === "object" ? [entity.subtype.type] : [],
  );
  return [...new Set(types)].filter((type) => type !== standard.error);
}

export function anonymousAccessTo(designated: Subtype, region: Region, use: AnonymousUse): Subtype {
  const type = newType(`access ${designated.spelling}`, designated.span, region);
  type.full = newTypeDeclaration(designated.span, { kind: "access", designated, mode: "all", anonymous: use });
  return type.first;
}
