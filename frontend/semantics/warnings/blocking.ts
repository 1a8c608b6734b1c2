// Potentially blocking operations within a protected action (RM 9.5.1(8-18)).

import { type Reporter, warningRule } from "../../source/diagnostics.ts";
import {
  type Declaration,
  type Entity,
  expandedName,
  expressionsOfStatement,
  forEachExpression,
  forEachStatement,
  type Statement,
  type SubprogramEntity,
  sequencesOfHandled,
} from "../model/index.ts";

const BLOCKING = warningRule("W09801", "9.5.1(8)", "this may block, which a protected action must not do");

const BLOCKING_SUBPROGRAMS = new Set(["Ada.Synchronous_Task_Control.Suspend_Until_True", "Ada.Dispatching.Yield"]);

function subprogramsCalledBy(statement: Statement): SubprogramEntity[] {
  const called: SubprogramEntity[] = [];
  for (const root of expressionsOfStatement(statement)) {
    forEachExpression(root, (part) => {
      if (part.kind === "call" && part.target.kind !== "indirect") called.push(part.target.subprogram);
    });
  }
  return called;
}

/** The statement that may block: this one, or one in a subprogram that it calls and that `follows` allows. */
function blockingStatement(statement: Statement, follows: (subprogram: SubprogramEntity) => boolean): Statement | null {
  if (["delay", "select", "accept", "abort"].includes(statement.kind)) return statement;
  let found: Statement | null = null;
  for (const subprogram of subprogramsCalledBy(statement)) {
    if (subprogram.form === "entry" || BLOCKING_SUBPROGRAMS.has(expandedName(subprogram))) return statement;
    if (subprogram.body === null || !follows(subprogram)) continue;
    forEachStatement(sequencesOfHandled(subprogram.body.statements), (inner) => {
      found ??= blockingStatement(inner, follows);
    });
  }
  return found;
}

/** Calls are followed into the bodies that `isOwn` accepts, but not into other protected actions, which are checked too. */
export function warnOfBlocking(declaration: Declaration, isOwn: (entity: Entity) => boolean, warn: Reporter): void {
  if (declaration.kind !== "subprogram-body" || declaration.subprogram.unitType === null) return;
  forEachStatement(sequencesOfHandled(declaration.statements), (statement) => {
    const seen = new Set<SubprogramEntity>();
    const follows = (callee: SubprogramEntity): boolean =>
      callee.unitType === null && !seen.has(callee) && isOwn(callee) && Boolean(seen.add(callee));
    const cause = blockingStatement(statement, follows);
    const notes = cause === null || cause === statement ? [] : [{ span: cause.span, text: "it leads to this" }];
    if (cause !== null) warn(BLOCKING, statement.span, { notes, hint: "Program_Error may be raised" });
  });
}
