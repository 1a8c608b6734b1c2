// The expressions that stand directly within an expression.

import type { ArrayAssociation, Callee, Choice, Constraint, Expression, Iteration, Subtype } from "../model/index.ts";
import { profileOfCallee } from "./callees.ts";

export function operandsOfConstraint(constraint: Constraint | null): readonly Expression[] {
  switch (constraint?.kind) {
    case "range":
      return [constraint.low, constraint.high];
    case "array-range":
      return [constraint.array];
    case "index":
      return constraint.ranges.flatMap(operandsOfSubtype);
    case "discriminant":
      return constraint.values;
    default:
      return [];
  }
}

/** Those of a subtype indication or a discrete range. A named subtype was elaborated elsewhere. */
export function operandsOfSubtype(subtype: Subtype): readonly Expression[] {
  return subtype.spelling === null ? operandsOfConstraint(subtype.constraint) : [];
}

export function operandsOfChoice(choice: Choice): readonly Expression[] {
  return choice.kind === "value" ? [choice.value] : choice.kind === "subtype" ? operandsOfSubtype(choice.subtype) : [];
}

export function operandsOfCallee(callee: Callee): readonly Expression[] {
  switch (callee.kind) {
    case "subprogram":
      return present(callee.index);
    case "member":
      return present(callee.target, callee.index);
    case "indirect":
      return [callee.pointer];
    case "prefixed":
      return [callee.prefix];
    default:
      return [];
  }
}

function present(...expressions: readonly (Expression | null)[]): Expression[] {
  return expressions.filter((expression) => expression !== null);
}

function operandsOfAssociation({ choices, value }: Pick<ArrayAssociation, "choices" | "value">): Expression[] {
  return [...choices.flatMap(operandsOfChoice), ...present(value)];
}

export function operandsOfIteration(iteration: Iteration): readonly Expression[] {
  if (iteration.kind === "range") return operandsOfSubtype(iteration.range);
  if (iteration.kind === "array") return [iteration.array];
  return iteration.setup.flatMap((part) => (part.kind === "object" ? present(part.object.renames) : []));
}

/** Default parameters are left out: they belong to the subprogram's declaration. */
export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "dereference":
      return [expression.pointer];
    case "indexed":
      return [expression.prefix, ...expression.indices];
    case "slice":
      return [expression.prefix, ...operandsOfSubtype(expression.range)];
    case "selected":
      return [expression.prefix];
    case "operation":
      return expression.operands;
    case "call": {
      const parameters = profileOfCallee(expression.target)?.parameters ?? [];
      const given = expression.arguments.filter((argument, at) => argument !== parameters[at]?.initial);
      return [...operandsOfCallee(expression.target), ...given];
    }
    case "conversion":
    case "qualified":
    case "parenthesized":
      return [expression.operand];
    case "membership":
      return [expression.operand, ...expression.choices.flatMap(operandsOfChoice)];
    case "record-aggregate":
      return present(expression.ancestor, ...expression.associations.map(({ value }) => value));
    case "array-aggregate":
      return expression.positional.concat(expression.named.flatMap(operandsOfAssociation));
    case "delta-aggregate":
      return present(expression.base, ...expression.components.map(({ value }) => value)).concat(
        expression.elements.flatMap(operandsOfAssociation),
      );
    case "allocator":
      return present(expression.subpool, expression.initial, ...operandsOfSubtype(expression.allocated));
    case "if":
      return [expression.condition, expression.whenTrue, expression.whenFalse];
    case "case":
      return [expression.selector, ...expression.alternatives.flatMap(operandsOfAssociation)];
    case "quantified":
      return [...operandsOfIteration(expression.iteration), expression.predicate];
    case "raise":
      return present(expression.message);
    case "declare":
      return [expression.value];
    case "attribute": {
      const { prefix } = expression;
      if (prefix.kind === "callee") return [...operandsOfCallee(prefix.callee), ...expression.arguments];
      return prefix.kind === "value" ? [prefix.value, ...expression.arguments] : expression.arguments;
    }
    case "literal":
    case "string":
    case "null":
    case "number":
    case "object":
    case "current-instance":
    case "target-name":
    case "invalid":
      return [];
  }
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
