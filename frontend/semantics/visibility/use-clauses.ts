// Use clauses (RM 8.4).

import { rule } from "../../source/diagnostics.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import { resolveSubtypeMark } from "../declarations/index.ts";
import type { Use } from "../model/index.ts";
import { renamedPackage } from "../model/index.ts";
import { isIncompleteView } from "./characteristics.ts";
import { excuseAllAfter, resolveEntity } from "./names.ts";

const USE_OF_LIMITED_VIEW = rule("E08108", "8.4(5/2)", "a use clause cannot name the limited view of a package");
const USE_OF_INCOMPLETE = rule("E03101", "3.10.1(10/3)", "a use type clause cannot name an incomplete type");

function resolveUse(context: Context, form: syntax.UseClause["form"], name: syntax.Name): Use[] {
  const isPrivate = context.part.kind === "private";
  if (form !== "package") {
    const { type } = resolveSubtypeMark(context, name);
    if (isIncompleteView(context.place, type)) context.report(USE_OF_INCOMPLETE, name.span);
    return [{ kind: "type", type, isAll: form === "all type", isPrivate }];
  }
  const entity = resolveEntity(context, name, "package");
  if (entity === null) excuseAllAfter(context, name);
  else if (renamedPackage(entity).isLimitedView) context.report(USE_OF_LIMITED_VIEW, name.span);
  else return [{ kind: "package", package: entity, isPrivate }];
  return [];
}

/** The scope of the clause starts after it, so that none of its names is looked up with another's help. */
export function resolveUseClause(context: Context, node: syntax.UseClause): Use[] {
  return node.names.flatMap((name) => resolveUse(context, node.form, name));
}

export function applyUseClause(context: Context, node: syntax.UseClause): void {
  context.place.region.uses.push(...resolveUseClause(context, node));
}
