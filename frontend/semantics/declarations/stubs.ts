// Body stubs (RM 10.1.3). A subunit is checked in the place of its stub.

import { rule } from "../../source/diagnostics.ts";
import { nameOfLibraryItem } from "../../syntax/names.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import type { Declaration } from "../model/index.ts";
import { beginConcurrentBody, checkProperConcurrentBody } from "./concurrent-types.ts";
import { freezeAll } from "./freezing.ts";
import { beginPackageBody, checkProperPackageBody } from "./packages.ts";
import { beginSubprogramBody, checkSubprogramSubunit } from "./subprograms.ts";

const WRONG_SUBUNIT = rule("E10101", "10.1.3(12)", "the stub of `{0}` is that of a {1} body");

/** Returns null if the body is not of the stub's kind. */
type SubunitCheck = (context: Context, body: syntax.ProperBody) => Declaration[] | null;

function beginStub(context: Context, node: syntax.BodyStub): SubunitCheck | null {
  if (node.specification !== null) {
    const completed = beginSubprogramBody(context, node.specification, node.aspects);
    return (inner, body) => (body.kind === "subprogram-body" ? checkSubprogramSubunit(inner, completed, body) : null);
  }
  if (node.unit === "task" || node.unit === "protected") {
    const type = beginConcurrentBody(context, node.unit, node.name);
    if (type === null) return null;
    return (inner, body) => {
      const isOfKind = body.kind === (node.unit === "task" ? "task-body" : "protected-body");
      return isOfKind ? checkProperConcurrentBody(inner, type, body as syntax.TaskBody | syntax.ProtectedBody) : null;
    };
  }
  const entity = beginPackageBody(context, node.name);
  if (entity === null) return null;
  return (inner, body) => (body.kind === "package-body" ? checkProperPackageBody(inner, entity, body) : null);
}

export function checkStub(context: Context, node: syntax.BodyStub): Declaration[] {
  const check = beginStub(context, node);
  freezeAll(context, node.name.span);
  if (check === null) return [];
  const declarations = context.unit.subunits(context, node.name, (inner, body) => {
    const checked = check(inner, body);
    if (checked === null) {
      inner.report(WRONG_SUBUNIT, nameOfLibraryItem(body).name.span, { args: [node.name.spelling, node.unit] });
    }
    return checked;
  });
  return declarations ?? [];
}
