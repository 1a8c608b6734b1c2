// Statements that control can never reach, and the end of a function, which it must never reach.

import { type Reporter, warningRule } from "../../source/diagnostics.ts";
import { textOf } from "../../source/source-file.ts";
import {
  type Declaration,
  type LoopStatement,
  type Statement,
  sequencesOf,
  sequencesOfHandled,
} from "../model/index.ts";
import { lengthOf, staticDiscreteRange } from "../static/index.ts";
import { canComplete, sequencesThatEnd } from "./completion.ts";

const UNREACHABLE = warningRule("W05801", "", "this statement can never be reached");

const NO_RETURN = warningRule("W06801", "6.4(11/2)", "`{0}` can reach its end after this, without returning a value");
const NULL_LOOP = warningRule("W05802", "5.5(9/4)", "this range is empty, so the loop never runs");

/** Only literals: a range with a named bound may be empty in some configurations. */
function checkLoopRange({ iteration }: LoopStatement, warn: Reporter): void {
  const range = iteration?.kind === "range" ? iteration.range : null;
  const [, low, high] = /^(\d[\w#]*)\s*\.\.\s*(\d[\w#]*)$/.exec(range === null ? "" : textOf(range.span)) ?? [];
  const bounds = range === null || low === undefined ? null : staticDiscreteRange(range);
  if (range === null || bounds === null || lengthOf(bounds) > 0n) return;
  warn(NULL_LOOP, range.span, { hint: `to count down, write \`reverse ${high} .. ${low}\`` });
}

function checkSequence(statements: readonly Statement[], warn: Reporter): void {
  for (const [at, statement] of statements.entries()) {
    const next = statements.at(at + 1);
    // A function must have a return statement, even one that only raises or loops (RM 6.5(5)).
    const isExcused =
      next === undefined || next.kind === "label" || (next.kind === "return" && statement.kind !== "return");
    if (!isExcused && !canComplete(statement)) warn(UNREACHABLE, next.span);
    if (statement.kind === "loop") checkLoopRange(statement, warn);
    for (const inner of sequencesOf(statement)) checkSequence(inner, warn);
  }
}

export function warnOfUnreachableCode(declaration: Declaration, warn: Reporter): void {
  if (!("statements" in declaration)) return;
  for (const sequence of sequencesOfHandled(declaration.statements)) checkSequence(sequence, warn);
}

export function warnOfMissingReturn(declaration: Declaration, warn: Reporter): void {
  if (declaration.kind !== "subprogram-body" || declaration.subprogram.form !== "function") return;
  for (const last of sequencesThatEnd(declaration).flatMap((sequence) => sequence.slice(-1))) {
    warn(NO_RETURN, last.span, { args: [declaration.subprogram.spelling], hint: "Program_Error would be raised" });
  }
}
