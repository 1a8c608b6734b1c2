// What the aspects of RM B.1 say of an entity, and the name of its symbol.

import type { SymbolOptions } from "../../../ir/index.ts";
import {
  aspectExpression,
  type Entity,
  expandedName,
  type HasAspects,
  hasFlag,
  type Region,
} from "../../semantics/model/index.ts";
import { staticString } from "../../semantics/static/index.ts";
import type { ProgramContext } from "../core/index.ts";

export function conventionName(owner: HasAspects): string {
  const aspect = owner.aspects.get("convention");
  return aspect?.kind === "identifier" ? aspect.value : "ada";
}

export function isForeign(owner: HasAspects): boolean {
  return !["ada", "intrinsic", "protected", "entry"].includes(conventionName(owner));
}

function stringAspect(owner: HasAspects, name: string): string | null {
  const expression = aspectExpression(owner, name);
  return expression === null ? null : staticString(expression);
}

export function specifiedName(entity: Entity): string | null {
  return stringAspect(entity, "link_name") ?? stringAspect(entity, "external_name");
}

export function isExternal(entity: Entity): boolean {
  return hasFlag(entity, "import") || hasFlag(entity, "export");
}

/** As GNAT encodes it, so that GDB shows the Ada name. */
export function symbolName(entity: Entity): string {
  if (isExternal(entity)) return specifiedName(entity) ?? entity.name;
  return expandedName(entity).toLowerCase().replaceAll(".", "__");
}

const PREDEFINED_ROOTS: ReadonlySet<string> = new Set(["ada", "system", "interfaces", "gnat"]);

/** Whether it is declared in a unit of the run-time. What an instance declares is where the instance is. */
export function isPredefined(entity: Entity): boolean {
  let root = entity;
  for (let at: Region | null = entity.region; at !== null && at.parent !== null; at = at.parent)
    root = at.owner ?? root;
  return root.kind === "package" && PREDEFINED_ROOTS.has(root.name);
}

/** An export of the run-time is kept only if something asks for it. */
export function symbolOptions(lowering: ProgramContext, entity: Entity): SymbolOptions {
  return {
    linkage: hasFlag(entity, "export") && !isPredefined(entity) ? "exported" : "internal",
    weak: hasFlag(entity, "weak_external"),
    section: stringAspect(entity, "linker_section"),
    position: lowering.positionOf(entity.span),
  };
}
