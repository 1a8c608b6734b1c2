// Profiles (RM 6.1), and the weakest conformance between them, on which overloading and overriding rest.

import type { ObjectEntity } from "./entities.ts";
import type { Region } from "./regions.ts";
import type { Subtype } from "./subtypes.ts";
import type { Type } from "./types.ts";
import { fullView, isAnonymousAccess } from "./views.ts";

/** A subprogram's body uses the parameter entities of its declaration. */
export interface Profile {
  readonly region: Region;
  readonly parameters: readonly ObjectEntity[];
  readonly result: Subtype | null;
}

/** The same type, or anonymous access types with the same designated type or profile (RM 6.3.1(15)). */
export function typesConform(left: Type, right: Type): boolean {
  if (left === right) return true;
  if (!isAnonymousAccess(left) || !isAnonymousAccess(right)) return false;
  const one = fullView(left);
  const other = fullView(right);
  if (one.kind === "access" && other.kind === "access") return one.designated.type === other.designated.type;
  return (
    one.kind === "access-subprogram" &&
    other.kind === "access-subprogram" &&
    isTypeConformant(one.profile, other.profile)
  );
}

/** RM 6.3.1(15). The stronger kinds need static matching, and are in declarations/conformance.ts. */
export function isTypeConformant(left: Profile, right: Profile): boolean {
  if (left.parameters.length !== right.parameters.length) return false;
  if (left.result === null || right.result === null) {
    if (left.result !== right.result) return false;
  } else if (!typesConform(left.result.type, right.result.type)) return false;
  return left.parameters.every((parameter, at) =>
    typesConform(parameter.subtype.type, right.parameters[at].subtype.type),
  );
}

/** The subtype's type, or the designated type if that is an anonymous access type (RM 3.2.3(1)). */
export function operandType(subtype: Subtype): Type {
  const structure = subtype.type.full?.structure;
  return structure?.kind === "access" && structure.anonymous !== null ? structure.designated.type : subtype.type;
}

export function operatesOn(profile: Profile, type: Type): boolean {
  if (profile.result !== null && operandType(profile.result) === type) return true;
  return profile.parameters.some((parameter) => operandType(parameter.subtype) === type);
}
