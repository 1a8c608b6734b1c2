// Expressions that evaluate only some of their parts: short-circuit forms and conditional expressions (RM 4.5.1, 4.5.7).
//
// A temporary belongs to the master of the whole expression (RM 7.6.1(13)), also if only one branch makes it. Where
// none needs finalization, nothing can tell, and each branch is a scope of its own.

import { type Block, type Type as IrType, makeSignature, type Value } from "../../../ir/index.ts";
import { hasAccessDiscriminant } from "../../layout/index.ts";
import {
  type CaseExpression,
  type Expression,
  fullView,
  type IfExpression,
  isAnonymousAccess,
  type Operation,
  subexpressionsOf,
  type Type,
} from "../../semantics/model/index.ts";
import { type Cleanup, type FunctionContext, isByValue } from "../core/index.ts";
import { hasUnit, isCollected } from "../objects/index.ts";
import { switchOn, switchOnValue } from "./choices.ts";
import { isName } from "./names.ts";
import { lowerCondition, lowerValue } from "./values.ts";

function finalizableParts(): Map<Expression, boolean> {
  return new Map();
}

function createdTypes(expression: Expression): Type[] {
  if (expression.kind === "allocator") {
    return isAnonymousAccess(expression.subtype.type) ? [expression.allocated.type] : [];
  }
  const declarations = expression.kind === "declare" ? expression.declarations : [];
  const declared = declarations.flatMap((each) => (each.kind === "object" ? [each.object.subtype.type] : []));
  return isName(expression) ? [] : [expression.subtype.type, ...declared];
}

/** Whether evaluating the expression may leave an object for its master to finalize. */
export function leavesTemporaries(cx: FunctionContext, expression: Expression): boolean {
  if (!hasUnit(cx.lowering, "ada.finalization")) return false;
  const known = cx.state(finalizableParts);
  let leaves = known.get(expression);
  if (leaves === undefined) {
    leaves =
      createdTypes(expression).some((type) => !isByValue(type) && isCollected(cx.lowering, type)) ||
      subexpressionsOf(expression).some((part) => leavesTemporaries(cx, part));
    known.set(expression, leaves);
  }
  return leaves;
}

/** Runs the cleanups of a branch at the end of the current scope, if it was taken. */
function pushIfTaken(cx: FunctionContext, cleanups: readonly Cleanup[], isTaken: Value): void {
  const parent = cx.cleanups.isPermanent ? null : cx.frame;
  const signature = makeSignature(parent === null ? [] : ["i32"], []);
  // In a function of their own they recall the branch's values from memory: those do not dominate the scope's end.
  const routine = cx.lowering.define(`${cx.frame.fn.name}.finalize`, signature, { parent, span: cx.span }, (inner) => {
    inner.cleanups.scoped(() => {
      for (const cleanup of cleanups) inner.cleanups.push(cleanup);
    });
    inner.b.return();
  });
  const kept = cx.keep(isTaken);
  cx.cleanups.push({
    emit: (inner) => inner.b.ifThen(inner.recall(kept), () => inner.b.call(routine, inner.contextFor(parent))),
  });
}

/** Lowers one branch, in the current block, and goes to where the branches join. */
type Arm = (lower: () => Value[]) => void;

/** Merges the values of branches whose temporaries outlast them. */
function joinLasting(cx: FunctionContext, types: readonly IrType[], build: (arm: Arm) => void): Value[] {
  const { b } = cx;
  const join = b.newBlock(["i32", ...types]);
  const pending: Cleanup[][] = [];
  build((lower) => {
    const [values, cleanups] = cx.cleanups.outliving(lower);
    b.jump(join, [b.i32(pending.length), ...values]);
    pending.push(cleanups);
  });
  b.switchTo(join);
  const [taken, ...values] = join.parameters;
  pending.forEach((cleanups, at) => {
    if (cleanups.length > 0) pushIfTaken(cx, cleanups, b.compare("eq", taken, at));
  });
  return values;
}

function chooseLasting(
  cx: FunctionContext,
  condition: Value,
  types: readonly IrType[],
  whenTrue: () => Value[],
  whenFalse: () => Value[],
): Value[] {
  const { b } = cx;
  return joinLasting(cx, types, (arm) => {
    const [first, second] = [b.newBlock(), b.newBlock()];
    b.branch(condition, first, second);
    b.switchTo(first);
    arm(whenTrue);
    b.switchTo(second);
    arm(whenFalse);
  });
}

/** `first or else second`, where the temporaries of the second are left to the current scope. */
export function orElseLasting(cx: FunctionContext, first: Value, second: () => Value): Value {
  return chooseLasting(
    cx,
    first,
    ["i32"],
    () => [cx.b.i32(1)],
    () => [second()],
  )[0];
}

/** Goes one way or the other on a condition, which is a master. Short-circuit forms become branches, not values. */
export function branchOn(cx: FunctionContext, condition: Expression, ifTrue: Block, ifFalse: Block): void {
  const { b } = cx;
  const operator = condition.kind === "operation" ? condition.operator : null;
  const isShortCircuit = operator === "and then" || operator === "or else";
  if (condition.kind === "parenthesized") {
    branchOn(cx, condition.operand, ifTrue, ifFalse);
  } else if (condition.kind === "operation" && operator === "not") {
    branchOn(cx, condition.operands[0], ifFalse, ifTrue);
  } else if (condition.kind === "operation" && isShortCircuit && !leavesTemporaries(cx, condition)) {
    const second = b.newBlock();
    if (operator === "and then") branchOn(cx, condition.operands[0], second, ifFalse);
    else branchOn(cx, condition.operands[0], ifTrue, second);
    b.switchTo(second);
    branchOn(cx, condition.operands[1], ifTrue, ifFalse);
  } else {
    b.branch(lowerCondition(cx, condition), ifTrue, ifFalse);
  }
}

export function lowerShortCircuit(cx: FunctionContext, operation: Operation): Value {
  const { b } = cx;
  if (leavesTemporaries(cx, operation)) {
    const first = lowerValue(cx, operation.operands[0]);
    const second = (): Value => lowerValue(cx, operation.operands[1]);
    if (operation.operator === "or else") return orElseLasting(cx, first, second);
    return chooseLasting(
      cx,
      first,
      ["i32"],
      () => [second()],
      () => [b.i32(0)],
    )[0];
  }
  const [whenTrue, whenFalse, join] = [b.newBlock(), b.newBlock(), b.newBlock(["i32"])];
  branchOn(cx, operation, whenTrue, whenFalse);
  b.switchTo(whenTrue);
  b.jump(join, [b.i32(1)]);
  b.switchTo(whenFalse);
  b.continueAt(join, [b.i32(0)]);
  return join.parameters[0];
}

function observers(): Map<Expression, ((branch: Expression) => void)[]> {
  return new Map();
}

/** Has something done with the dependent expression that is chosen, when the conditional one is next evaluated. */
export function whenChosen(
  cx: FunctionContext,
  expression: IfExpression | CaseExpression,
  observe: (branch: Expression) => void,
): void {
  const known = cx.state(observers);
  known.set(expression, [...(known.get(expression) ?? []), observe]);
}

/** Lowers the chosen dependent expression of a conditional one, and merges what it gives. */
export function forEachBranch(
  cx: FunctionContext,
  expression: IfExpression | CaseExpression,
  types: readonly IrType[],
  isResultInScope: boolean,
  lower: (branch: Expression) => Value[],
): readonly Value[] {
  const { b } = cx;
  const waiting = cx.state(observers).get(expression) ?? [];
  cx.state(observers).delete(expression);
  const evaluate = (branch: Expression) => (): Value[] => {
    for (const observe of waiting) observe(branch);
    return lower(branch);
  };
  if (leavesTemporaries(cx, expression)) {
    if (expression.kind === "if") {
      const { condition, whenTrue, whenFalse } = expression;
      return chooseLasting(cx, lowerValue(cx, condition), types, evaluate(whenTrue), evaluate(whenFalse));
    }
    const { selector, alternatives } = expression;
    const selected = lowerValue(cx, selector);
    return joinLasting(cx, types, (arm) =>
      switchOnValue(cx, selected, selector.subtype.type, alternatives, ({ value }) => arm(evaluate(value))),
    );
  }
  const { type } = expression.subtype;
  const mayDesignateTemporary = fullView(type).kind === "access" || hasAccessDiscriminant(type);
  const join = b.newBlock(types);
  const arm = (branch: Expression): void => {
    const values = cx.cleanups.scoped(evaluate(branch), isResultInScope || mayDesignateTemporary);
    b.jump(join, values);
  };
  if (expression.kind === "case") {
    switchOn(cx, expression.selector, expression.alternatives, ({ value }) => arm(value));
  } else {
    const [whenTrue, whenFalse] = [b.newBlock(), b.newBlock()];
    branchOn(cx, expression.condition, whenTrue, whenFalse);
    b.switchTo(whenTrue);
    arm(expression.whenTrue);
    b.switchTo(whenFalse);
    arm(expression.whenFalse);
  }
  b.switchTo(join);
  return [...join.parameters];
}
