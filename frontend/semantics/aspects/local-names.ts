// The names in representation items and in pragmas about an entity (RM 13.1(5, 6)).

import { rule } from "../../source/diagnostics.ts";
import { textOf } from "../../source/source-file.ts";
import { asName, partsOfExpandedName } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import type { Entity } from "../model/index.ts";
import { resolveEntities } from "../visibility/index.ts";
import { isRenaming } from "./subjects.ts";

const NOT_A_NAME = rule("E13550", "13.1(3)", "the simple name of an entity is needed here");
const NOT_LOCAL = rule("E13551", "13.1(5/1)", "`{0}` is not declared in this list of declarations");
const NOT_PRECEDING = rule("E13552", "13.1(5/1)", "`{0}` is not the library unit that precedes this pragma");
const IS_RENAMING = rule("E13553", "13.1(6/1)", "`{0}` is a renaming, which has the aspects of what it renames");

function isExplicit(entity: Entity): boolean {
  return entity.kind !== "subprogram" || (entity.origin.kind !== "inherited" && entity.origin.kind !== "complement");
}

/** Empty after an error. */
export function resolveLocalName(context: Context, node: syntax.Expression): readonly Entity[] {
  const name = asName(node);
  const args = [textOf(name.span)];
  const parts = partsOfExpandedName(name);
  const isAfterUnit = context.part.kind === "library";
  if (parts === null || (parts.length > 1 && !isAfterUnit)) {
    if (name.kind !== "error") context.report(NOT_A_NAME, name.span);
    return [];
  }
  const simple = parts[parts.length - 1].name;
  const candidates = isAfterUnit ? context.part.latest : (context.place.region.names.get(simple) ?? []);
  const local = candidates.filter(
    (entity) =>
      entity.name === simple &&
      isExplicit(entity) &&
      (isAfterUnit || entity.kind !== "component" || context.place.region.entities.includes(entity)),
  );
  if (local.length === 0) {
    if (isAfterUnit) context.report(NOT_PRECEDING, name.span, { args });
    else if (resolveEntities(context, name).length > 0) context.report(NOT_LOCAL, name.span, { args });
  } else if (local[0].kind !== "subprogram" && isRenaming(local[0])) {
    context.report(IS_RENAMING, name.span, { args });
    return [];
  }
  return local;
}
