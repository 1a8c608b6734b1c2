// Statements (RM 5), but for loops and handlers.

import type { Block } from "../../../ir/index.ts";
import { progress } from "../../semantics/checker.ts";
import {
  type BlockStatement,
  type Expression,
  type IfStatement,
  isClassWide,
  type LabelEntity,
  predicatesOf,
  type Region,
  type Statement,
} from "../../semantics/model/index.ts";
import { staticValue } from "../../semantics/static/index.ts";
import { type FunctionContext, isByValue, type Place, store } from "../core/index.ts";
import { inDebugScope } from "../debug/variables.ts";
import { lowerDeclarations } from "../declarations/declarations.ts";
import { levelOfRegion, withAssignedLevel } from "../expressions/accessibility.ts";
import { switchOn } from "../expressions/choices.ts";
import { branchOn } from "../expressions/conditionals.ts";
import { assignmentTargets, lowerPlace } from "../expressions/names.ts";
import { lowerValueAs } from "../expressions/values.ts";
import { assign, lowerAssignment, tagOf } from "../objects/index.ts";
import { checkAssertion, checkPredicates } from "../subprograms/assertions.ts";
import { lowerExtendedReturn, lowerReturn } from "../subprograms/bodies.ts";
import { lowerApplied } from "../subprograms/calls.ts";
import { withControllingTag } from "../subprograms/dispatching.ts";
import { checkViewedInvariants } from "../subprograms/invariants.ts";
import { activateTasks, lowerTaskingStatement } from "../tasking/index.ts";
import { lowerHandled, raiseException, reraise } from "./exceptions.ts";
import { lowerLoop } from "./loops.ts";

/** Where a goto or an exit goes, and the depth of the cleanup stack there. */
export interface Target {
  readonly block: Block;
  readonly depth: number;
}

export function targets(): Map<LabelEntity, Target> {
  return new Map();
}

/** At the start of a body or block: what it declares belongs to this function's frame. */
export function enterBody(cx: FunctionContext, region: Region): void {
  cx.lowering.frames.set(region, cx.frame);
  cx.level = levelOfRegion(region);
  cx.region = region;
}

export function lowerStatements(cx: FunctionContext, statements: readonly Statement[]): void {
  for (const statement of statements) {
    if (statement.kind === "label")
      cx.state(targets).set(statement.label, { block: cx.b.newBlock(), depth: cx.cleanups.depth });
  }
  for (const statement of statements) {
    if (!cx.b.isOpen && statement.kind !== "label") continue;
    cx.span = statement.span;
    progress.span = statement.span;
    lowerStatement(cx, statement);
  }
}

function transfer(cx: FunctionContext, label: LabelEntity): void {
  const { block, depth } = cx.state(targets).get(label) as Target;
  cx.cleanups.leave(depth);
  cx.b.jump(block);
}

function lowerStatement(cx: FunctionContext, statement: Statement): void {
  const { b, cleanups } = cx;
  switch (statement.kind) {
    case "null":
      break;
    case "label":
      b.continueAt((cx.state(targets).get(statement.label) as Target).block);
      break;
    case "assignment":
      cleanups.scoped(() => lowerAssignmentStatement(cx, statement.target, statement.value));
      break;
    case "call":
      lowerProcedureCall(cx, statement.call);
      break;
    case "if":
      lowerIf(cx, statement);
      break;
    case "case": {
      const done = b.newBlock();
      switchOn(cx, statement.selector, statement.alternatives, ({ statements }) => {
        lowerStatements(cx, statements);
        b.jump(done);
      });
      b.switchTo(done);
      break;
    }
    case "loop":
      inDebugScope(cx, statement.span, () => lowerLoop(cx, statement));
      break;
    case "block":
      inDebugScope(cx, statement.span, () => lowerBlock(cx, statement));
      break;
    case "exit": {
      const [taken, next] = [b.newBlock(), b.newBlock()];
      if (statement.condition === null) b.jump(taken);
      else branchOn(cx, statement.condition, taken, next);
      b.switchTo(taken);
      transfer(cx, statement.loop);
      if (statement.condition !== null) b.switchTo(next);
      break;
    }
    case "goto":
      transfer(cx, statement.label);
      break;
    case "return":
      lowerReturn(cx, statement.value);
      break;
    case "extended-return":
      lowerExtendedReturn(cx, statement);
      break;
    case "raise":
      if (statement.exception === null) reraise(cx);
      else raiseException(cx, statement.exception, statement.message);
      break;
    case "assert":
      checkAssertion(cx, statement.assertion, "assertion");
      break;
    default:
      cleanups.scoped(() => lowerTaskingStatement(cx, statement));
  }
}

export function lowerProcedureCall(cx: FunctionContext, call: Expression): void {
  cx.cleanups.scoped(() => lowerApplied(cx, call, null));
}

/** RM 5.2. */
function lowerAssignmentStatement(cx: FunctionContext, name: Expression, value: Expression): void {
  const { span } = cx;
  const target = lowerPlace(cx, name, null, "write");
  const { type } = name.subtype;
  cx.state(assignmentTargets).push(target);
  if (isByValue(type)) {
    const result = withAssignedLevel(cx, name, value, () => lowerValueAs(cx, value, target));
    cx.span = span;
    store(cx, target, result);
  } else if (isClassWide(type) || predicatesOf(name.subtype).length > 0) {
    const lower = (): Place => lowerPlace(cx, value, target);
    const source = isClassWide(type) ? withControllingTag(cx, value, () => tagOf(cx, target), lower) : lower();
    cx.span = span;
    checkPredicates(cx, name.subtype, source);
    assign(cx, target, source);
  } else {
    lowerAssignment(cx, target, value);
  }
  cx.state(assignmentTargets).pop();
  checkViewedInvariants(cx, name, target);
}

function lowerIf(cx: FunctionContext, { branches, otherwise }: IfStatement): void {
  const { b } = cx;
  const done = b.newBlock();
  const finish = (statements: readonly Statement[]): void => {
    lowerStatements(cx, statements);
    b.continueAt(done);
  };
  for (const { condition, statements } of branches) {
    // What a static condition rules out is not lowered, so that it pulls nothing into the image.
    const known = staticValue(condition);
    if (known === 0n) continue;
    if (known === 1n) {
      finish(statements);
      return;
    }
    const [chosen, next] = [b.newBlock(), b.newBlock()];
    cx.span = condition.span;
    branchOn(cx, condition, chosen, next);
    b.switchTo(chosen);
    lowerStatements(cx, statements);
    b.jump(done);
    b.switchTo(next);
  }
  finish(otherwise);
}

function lowerBlock(cx: FunctionContext, { region, declarations, statements }: BlockStatement): void {
  const { suppressed, level, region: outer } = cx;
  enterBody(cx, region);
  cx.cleanups.scoped(() => {
    lowerDeclarations(cx, declarations);
    lowerHandled(cx, statements, () => activateTasks(cx, declarations));
  });
  cx.suppressed = suppressed;
  cx.level = level;
  cx.region = outer;
}
