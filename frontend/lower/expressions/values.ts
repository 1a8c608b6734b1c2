// The evaluation of expressions of elementary types (RM 4.4).

import type { Value } from "../../../ir/index.ts";
import { type Expression, fullView, type QuantifiedExpression, type Subtype } from "../../semantics/model/index.ts";
import { evaluate, FailedCheck, isScalarValue } from "../../semantics/static/index.ts";
import { lowerAttribute } from "../attributes/index.ts";
import {
  baseRange,
  type FunctionContext,
  intoNew,
  irTypeOf,
  isPlace,
  load,
  type Place,
  registerValue,
} from "../core/index.ts";
import { currentInstance, valueOfObject } from "../declarations/bindings.ts";
import { lowerDeclarations } from "../declarations/declarations.ts";
import { discriminantValue, lowerAllocator } from "../objects/index.ts";
import { raiseException } from "../statements/exceptions.ts";
import { iterate } from "../statements/loops.ts";
import { lowerCall } from "../subprograms/calls.ts";
import { withAllocatedLevel } from "./accessibility.ts";
import { accumulate } from "./accumulations.ts";
import { lowerMembership } from "./choices.ts";
import { branchOn, forEachBranch } from "./conditionals.ts";
import { convertExpression, lowerConversion } from "./conversions.ts";
import { lowerPlace } from "./names.ts";
import { lowerOperation } from "./operators.ts";

/** The value of an expression, which has not been converted to any subtype. */
export function lowerValue(cx: FunctionContext, expression: Expression): Value {
  const known = lowerStatic(cx, expression);
  if (known !== null) return known;
  const { b } = cx;
  const { type } = expression.subtype;
  switch (expression.kind) {
    case "null":
      return b.constant(irTypeOf(type), 0);
    case "object":
      return valueOfObject(cx, expression.entity);
    case "current-instance":
      return asValue(cx, currentInstance(cx, type));
    case "target-name":
    case "dereference":
    case "indexed":
      return load(cx, lowerPlace(cx, expression));
    case "selected":
      if (!expression.component.isDiscriminant) return load(cx, lowerPlace(cx, expression));
      return discriminantValue(cx, lowerPlace(cx, expression.prefix), expression.component);
    case "parenthesized":
      return lowerValue(cx, expression.operand);
    case "qualified":
      return lowerValueAs(cx, expression.operand, expression.subtype);
    case "conversion":
      return lowerConversion(cx, expression);
    case "operation":
      return lowerOperation(cx, expression);
    case "membership":
      return lowerMembership(cx, expression);
    case "call":
      return asValue(cx, lowerCall(cx, expression, null));
    case "attribute":
      return asValue(cx, lowerAttribute(cx, expression, null));
    case "allocator":
      return withAllocatedLevel(cx, expression, () => lowerAllocator(cx, expression));
    case "if":
    case "case":
      return forEachBranch(cx, expression, [irTypeOf(type)], false, (branch) => [lowerValue(cx, branch)])[0];
    case "accumulation":
      return load(cx, accumulate(cx, expression, intoNew(cx, expression.subtype)));
    case "quantified":
      return lowerQuantified(cx, expression);
    case "raise":
      raiseException(cx, expression.exception, expression.message);
      return b.constant(irTypeOf(type), 0);
    case "declare":
      lowerDeclarations(cx, expression.declarations);
      return lowerValue(cx, expression.value);
    default:
      throw new Error(`a '${expression.kind}' expression has no elementary value`);
  }
}

/** In an instance, an expression that has become static may fail a check, or lie outside its base range. */
function lowerStatic(cx: FunctionContext, expression: Expression): Value | null {
  const known = evaluate(expression);
  const { type } = expression.subtype;
  const isLeaf = expression.kind === "literal" || expression.kind === "number";
  if (!isScalarValue(known) && !(isLeaf && known instanceof FailedCheck)) return null;
  const value = isScalarValue(known) ? registerValue(type, known) : null;
  const range = typeof value === "bigint" ? baseRange(type) : null;
  if (value === null || (range !== null && (value < range.low || value > range.high))) cx.fail("range");
  return cx.b.constant(fullView(type).kind === "universal-fixed" ? "i64" : irTypeOf(type), value ?? 0);
}

export function asValue(cx: FunctionContext, item: Place | Value | null): Value {
  if (item === null) throw new Error("a procedure call has no value");
  return isPlace(item) ? load(cx, item) : item;
}

/** The value of an expression, converted to a subtype or to that of a place (RM 4.6(51)). */
export function lowerValueAs(cx: FunctionContext, expression: Expression, target: Subtype | Place): Value {
  return convertExpression(cx, expression, target);
}

/** A Boolean value, after whose evaluation its temporaries are finalized. */
export function lowerCondition(cx: FunctionContext, expression: Expression): Value {
  return cx.cleanups.scoped(() => lowerValue(cx, expression));
}

/** RM 4.5.8(6). */
function lowerQuantified(cx: FunctionContext, { quantifier, iteration, predicate }: QuantifiedExpression): Value {
  const { b, cleanups } = cx;
  const { depth } = cleanups;
  const isAll = quantifier === "all";
  const done = b.newBlock(["i32"]);
  iterate(cx, iteration, () => {
    const [next, decided] = [b.newBlock(), b.newBlock()];
    branchOn(cx, predicate, isAll ? next : decided, isAll ? decided : next);
    b.switchTo(decided);
    cleanups.leave(depth);
    b.jump(done, [b.i32(isAll ? 0 : 1)]);
    b.switchTo(next);
  });
  b.continueAt(done, [b.i32(isAll ? 1 : 0)]);
  return done.parameters[0];
}
