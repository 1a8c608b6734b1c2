// Which body a primitive subprogram runs for a type (RM 3.4(27), 3.9.2(20)).
//
// A dispatching operation is known by its roots: the declarations that introduced it. These queries look only at the
// chain of ancestors, so they also hold in an instance, where a formal ancestor has become its actual.

import type { ObjectEntity, SubprogramEntity } from "./entities.ts";
import { isTypeConformant, operandType } from "./profiles.ts";
import { standard } from "./standard.ts";
import type { Subtype } from "./subtypes.ts";
import type { Type } from "./types.ts";
import { specificOf } from "./types.ts";
import { isAnonymousAccess, isLimited, isTagged, parentOf } from "./views.ts";

/** Several, where one subprogram overrides operations of both a parent and a progenitor. */
export function rootsOf(subprogram: SubprogramEntity): SubprogramEntity[] {
  const { origin, overrides } = subprogram;
  const sources = origin.kind === "inherited" ? [origin.from, ...overrides] : overrides;
  return sources.length === 0 ? [subprogram] : [...new Set(sources.flatMap(rootsOf))];
}

/** The declaration behind any number of inheritances, whatever has overridden it since. */
export function ancestorSubprogram(subprogram: SubprogramEntity): SubprogramEntity {
  return subprogram.origin.kind === "inherited" ? ancestorSubprogram(subprogram.origin.from) : subprogram;
}

/**
 * What a call of a dispatching operation runs when the controlling tag is that of `type`: never an inherited
 * subprogram, but maybe an abstract one, a renaming, or an ancestor's function that a null extension inherits
 * (RM 3.4(27)). Null if the type has no such operation.
 */
export function implementationOf(type: Type, operation: SubprogramEntity): SubprogramEntity | null {
  const roots = rootsOf(operation);
  const search = (at: Type): SubprogramEntity | null => {
    const own = at.primitives.findLast(
      (primitive) =>
        primitive.overriddenBy === null &&
        (primitive.origin.kind !== "inherited" || primitive.overrides.length > 0) &&
        rootsOf(primitive).some((root) => roots.includes(root)),
    );
    if (own !== undefined && own.origin.kind !== "inherited") return own;
    // An inherited subprogram that overrides a progenitor's runs what the parent runs for it.
    if (own?.origin.kind === "inherited" && !rootsOf(own.origin.from).some((root) => roots.includes(root))) {
      return implementationOf(type, own.origin.from);
    }
    const parent = parentOf(at);
    const inherited = parent === null ? null : search(parent.type);
    if (inherited !== null && !inherited.isAbstract) return inherited;
    const others = (at.full?.progenitors ?? []).map(search);
    return others.find((other) => other?.isNull) ?? inherited ?? others.find((other) => other !== null) ?? null;
  };
  return search(specificOf(type));
}

/** Whether it has the name and profile of the type's predefined "=". */
export function isEquality(subprogram: SubprogramEntity, type: Type): boolean {
  const { parameters, result } = subprogram.profile;
  return (
    subprogram.name === '"="' &&
    result?.type === standard.boolean &&
    parameters.length === 2 &&
    parameters.every((parameter) => parameter.subtype.type === type)
  );
}

/**
 * The user-defined primitive "=" of a type, declared for it or for an ancestor; null if the predefined one applies.
 * A nonlimited extension does not inherit it: its predefined "=" calls its parent's (RM 3.4(17), 4.5.2(14)).
 */
export function primitiveEquality(type: Type): SubprogramEntity | null {
  const own = type.primitives.findLast(
    (primitive) => primitive.origin.kind !== "inherited" && isEquality(primitive, type),
  );
  if (own !== undefined) return own;
  const parent = parentOf(type);
  if (parent === null || (isTagged(null, type) && !isLimited(null, type))) return null;
  return primitiveEquality(parent.type);
}

export function areHomographs(left: SubprogramEntity, right: SubprogramEntity): boolean {
  return left.name === right.name && isTypeConformant(left.profile, right.profile);
}

/** The entry or protected subprogram that implements a subprogram inherited from an interface (RM 9.1(9.2), 9.4(11.1)). */
export function implementingOperation(type: Type, primitive: SubprogramEntity): SubprogramEntity | null {
  const structure = type.full?.structure;
  if (structure?.kind !== "task" && structure?.kind !== "protected") return null;
  const [first, ...parameters] = primitive.profile.parameters;
  if (primitive.origin.kind !== "inherited" || first === undefined || operandType(first.subtype) !== type) return null;
  const prefixed = { ...primitive.profile, parameters };
  const matches = (operation: SubprogramEntity): boolean =>
    operation.name === primitive.name && operation.family === null && isTypeConformant(operation.profile, prefixed);
  return structure.operations.find(matches) ?? null;
}

/** RM 3.9.2(2). Also a controlling access result. */
export function hasControllingResult({ profile, controllingType }: SubprogramEntity, type = controllingType): boolean {
  return profile.result !== null && operandType(profile.result) === type;
}

/** Whether it is an anonymous access subtype that designates the type. */
export function isControllingAccess(subtype: Subtype, type: Type | null): boolean {
  return isAnonymousAccess(subtype.type) && operandType(subtype) === type;
}

/** RM 3.10(13.1): such a parameter excludes null. */
export function isControllingAccessParameter({ role, subtype, region: { owner } }: ObjectEntity): boolean {
  return role === "parameter" && owner?.kind === "subprogram" && isControllingAccess(subtype, owner.controllingType);
}
