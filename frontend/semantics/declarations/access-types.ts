// Access type definitions, named and anonymous (RM 3.10).

import type * as syntax from "../../syntax/tree.ts";
import { denyPoolIfNull } from "../aspects/index.ts";
import type { Context } from "../checker.ts";
import { noteIncompleteViews } from "../legality/index.ts";
import type { AnonymousUse, Structure, Subtype, Type } from "../model/index.ts";
import { newSubtype, newType, newTypeDeclaration } from "../model/index.ts";
import { checkProfile } from "./profiles.ts";
import { nameOfSubtype, resolveSubtypeIndication } from "./subtypes.ts";

/** How many profiles of anonymous access types are being read. */
export const accessProfiles = { depth: 0 };

function accessStructure(context: Context, node: syntax.AccessDefinition, anonymous: AnonymousUse | null): Structure {
  if (node.kind === "access-subprogram") {
    const depth = anonymous === null ? 0 : 1;
    accessProfiles.depth += depth;
    const profile = checkProfile(context, node.profile);
    accessProfiles.depth -= depth;
    return { kind: "access-subprogram", profile, isProtected: node.isProtected, anonymous };
  }
  const designated = resolveSubtypeIndication(context, node.designated, anonymous !== null);
  const mode = node.modifier ?? (anonymous === null ? "pool" : "all");
  const structure: Structure = { kind: "access", designated, mode, anonymous };
  noteIncompleteViews(context, structure, [designated]);
  return structure;
}

function excludeNull(type: Type): void {
  type.first.parent = newSubtype(type, type.base, null, type.span);
  type.first.parent.excludesNull = true;
}

export function defineAccessType(context: Context, node: syntax.AccessDefinition, type: Type): Structure {
  if (node.excludesNull) excludeNull(type);
  return accessStructure(context, node, null);
}

function describeAccess(structure: Structure): string {
  if (structure.kind !== "access") return "access to subprogram";
  return `access ${structure.mode === "constant" ? "constant " : ""}${nameOfSubtype(structure.designated)}`;
}

export function newAnonymousAccess(
  like: Pick<Type, "span" | "region">,
  structure: Structure,
  excludesNull: boolean,
): Subtype {
  const type = newType(describeAccess(structure), like.span, like.region);
  type.full = newTypeDeclaration(like.span, structure);
  if (excludesNull) excludeNull(type);
  return type.first;
}

export function anonymousAccessSubtype(context: Context, node: syntax.AccessDefinition, use: AnonymousUse): Subtype {
  const structure = accessStructure(context, node, use);
  const subtype = newAnonymousAccess({ span: node.span, region: context.place.region }, structure, node.excludesNull);
  if (use === "component" || use === "object") denyPoolIfNull(context, subtype.type);
  return subtype;
}
