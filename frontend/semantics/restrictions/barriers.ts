// Simple_Barriers (RM D.7(10.11)) and Ada 2022's Pure_Barriers.

import { type Expression, fullView, isScalar, subexpressionsOf } from "../model/index.ts";
import { staticValue } from "../static/index.ts";
import type { Survey } from "./survey.ts";

const PURE_OPERATORS: ReadonlySet<string> = new Set([
  ...["=", "/=", "<", "<=", ">", ">="],
  ...["and", "or", "xor", "not", "and then", "or else"],
]);

/** Whether it statically names a subcomponent of the protected object. */
function namesComponent(expression: Expression): boolean {
  if (expression.kind === "selected") {
    return expression.prefix.kind === "current-instance" || namesComponent(expression.prefix);
  }
  if (expression.kind !== "indexed") return false;
  return namesComponent(expression.prefix) && expression.indices.every((index) => staticValue(index) !== null);
}

function isSimple(barrier: Expression): boolean {
  if (barrier.kind === "parenthesized") return isSimple(barrier.operand);
  return barrier.kind === "invalid" || staticValue(barrier) !== null || namesComponent(barrier);
}

function isPure(expression: Expression): boolean {
  if (isSimple(expression)) return isScalar(fullView(expression.subtype.type)) || expression.kind === "invalid";
  switch (expression.kind) {
    case "attribute":
      return expression.name === "count";
    case "operation":
      return PURE_OPERATORS.has(expression.operator) && expression.operands.every(isPure);
    case "conversion":
      return !expression.isExplicit && isPure(expression.operand);
    case "membership":
    case "if":
    case "case":
    case "parenthesized":
      return subexpressionsOf(expression).every(isPure);
    default:
      return false;
  }
}

export function checkBarrier(survey: Survey, barrier: Expression): void {
  if (isSimple(barrier)) return;
  survey.forbid("this barrier", barrier.span, "Simple_Barriers", ...(isPure(barrier) ? [] : ["Pure_Barriers"]));
}
