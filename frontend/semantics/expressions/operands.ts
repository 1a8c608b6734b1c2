// The parts of an expression that the rules on a complete context look at.

import { type Callee, type Expression, expressionsOfTarget, subexpressionsOf } from "../model/index.ts";
import { profileOfCallee } from "./callees.ts";

export function expressionsOfCallee(callee: Callee): readonly Expression[] {
  if (callee.kind === "prefixed") return [callee.prefix];
  return callee.kind === "subprogram" || callee.kind === "member" || callee.kind === "indirect"
    ? expressionsOfTarget(callee)
    : [];
}

/** The subexpressions that are written there: a default parameter belongs to the subprogram's declaration. */
export function operandsOf(expression: Expression): readonly Expression[] {
  if (expression.kind === "attribute" && expression.prefix.kind === "callee")
    return expressionsOfCallee(expression.prefix.callee);
  if (expression.kind !== "call") return subexpressionsOf(expression);
  const parameters = profileOfCallee(expression.target)?.parameters ?? [];
  const given = expression.arguments.filter((argument, at) => argument !== parameters[at]?.initial);
  return [...expressionsOfTarget(expression.target), ...given];
}

/** The expressions whose value becomes that of the whole, through parentheses, qualification and conditions. */
export function resultsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "parenthesized":
    case "qualified":
      return resultsOf(expression.operand);
    case "declare":
      return resultsOf(expression.value);
    case "if":
      return [...resultsOf(expression.whenTrue), ...resultsOf(expression.whenFalse)];
    case "case":
      return expression.alternatives.flatMap(({ value }) => resultsOf(value));
    default:
      return [expression];
  }
}
