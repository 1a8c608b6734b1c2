// Potentially blocking operations within a protected action (RM 9.5.1(8-18)).

import { type Reporter, warningRule } from "../../source/diagnostics.ts";
import type { Declaration, Statement, SubprogramEntity } from "../model/index.ts";
import { expandedName, forEachStatement, sequencesOfHandled } from "../model/index.ts";

const BLOCKING = warningRule("W09801", "9.5.1(8)", "this may block, which a protected action must not do");

const BLOCKING_SUBPROGRAMS = new Set(["Ada.Synchronous_Task_Control.Suspend_Until_True", "Ada.Dispatching.Yield"]);

/** The statement that may block: this one, or one in a subprogram that it calls. */
function blockingStatement(statement: Statement, seen: Set<SubprogramEntity>): Statement | null {
  if (["delay", "select", "accept", "abort"].includes(statement.kind)) return statement;
  if (statement.kind !== "call" || statement.call.kind !== "call" || statement.call.target.kind === "indirect")
    return null;
  const { subprogram } = statement.call.target;
  if (subprogram.form === "entry" || BLOCKING_SUBPROGRAMS.has(expandedName(subprogram))) return statement;
  if (seen.has(subprogram) || subprogram.body === null || subprogram.body.span.file !== statement.span.file)
    return null;
  seen.add(subprogram);
  let found: Statement | null = null;
  forEachStatement(sequencesOfHandled(subprogram.body.statements), (inner) => {
    found ??= blockingStatement(inner, seen);
  });
  return found;
}

export function warnOfBlocking(declaration: Declaration, warn: Reporter): void {
  if (declaration.kind !== "subprogram-body" || declaration.subprogram.unitType === null) return;
  forEachStatement(sequencesOfHandled(declaration.statements), (statement) => {
    const cause = blockingStatement(statement, new Set([declaration.subprogram]));
    const notes = cause === null || cause === statement ? [] : [{ span: cause.span, text: "it leads to this" }];
    if (cause !== null) warn(BLOCKING, statement.span, { notes, hint: "Program_Error may be raised" });
  });
}
