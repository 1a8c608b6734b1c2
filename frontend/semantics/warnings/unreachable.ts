// Statements that control can never reach.

import { type Reporter, warningRule } from "../../source/diagnostics.ts";
import type { Declaration, LoopStatement, Statement } from "../model/index.ts";
import { forEachStatement, sequencesOf, sequencesOfHandled } from "../model/index.ts";

const UNREACHABLE = warningRule("W05801", "", "this statement can never be reached");

function isEndless(loop: LoopStatement): boolean {
  let isLeft = loop.condition !== null || loop.iteration !== null;
  forEachStatement([loop.statements], (statement) => {
    isLeft ||= statement.kind === "exit" && statement.loop === loop.label;
  });
  return !isLeft;
}

function neverCompletes(statement: Statement): boolean {
  switch (statement.kind) {
    case "return":
    case "raise":
    case "goto":
    case "requeue":
      return true;
    case "exit":
      return statement.condition === null;
    case "loop":
      return isEndless(statement);
    default:
      return false;
  }
}

function checkSequence(statements: readonly Statement[], warn: Reporter): void {
  for (const [at, statement] of statements.entries()) {
    const next = statements.at(at + 1);
    // A function must have a return statement, even one that only raises or loops (RM 6.5(5)).
    const isExcused =
      next === undefined || next.kind === "label" || (next.kind === "return" && statement.kind !== "return");
    if (!isExcused && neverCompletes(statement)) warn(UNREACHABLE, next.span);
    for (const inner of sequencesOf(statement)) checkSequence(inner, warn);
  }
}

export function warnOfUnreachableCode(declaration: Declaration, warn: Reporter): void {
  if (!("statements" in declaration)) return;
  for (const sequence of sequencesOfHandled(declaration.statements)) checkSequence(sequence, warn);
}
