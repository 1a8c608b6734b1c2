// The parts of an expression, for analyses that look at all of it.

import type { ArrayAssociation, CallTarget, Choice, Expression, Iteration } from "./expressions.ts";
import type { Declaration } from "./statements.ts";
import type { Constraint, Subtype } from "./subtypes.ts";

/** The expressions that elaborating a subtype indication or a discrete range evaluates. */
export function expressionsOfSubtype({ spelling, constraint }: Subtype): Expression[] {
  return spelling !== null || constraint === null ? [] : expressionsOfConstraint(constraint);
}

export function expressionsOfConstraint(constraint: Constraint): Expression[] {
  switch (constraint.kind) {
    case "range":
      return [constraint.low, constraint.high];
    case "array-range":
      return [constraint.array];
    case "subtype-range":
      return [];
    case "index":
      return constraint.ranges.flatMap(expressionsOfSubtype);
    case "discriminant":
      return [...constraint.values];
  }
}

export function expressionsOfChoice(choice: Choice): Expression[] {
  if (choice.kind === "others") return [];
  return choice.kind === "value" ? [choice.value] : expressionsOfSubtype(choice.subtype);
}

function expressionsOfAssociation({ choices, value }: ArrayAssociation): Expression[] {
  return [...choices.flatMap(expressionsOfChoice), ...present(value)];
}

export function expressionsOfTarget(target: CallTarget): Expression[] {
  if (target.kind === "indirect") return [target.pointer];
  return target.kind === "member" ? [target.target, ...present(target.index)] : present(target.index);
}

function expressionsOfObject(declaration: Declaration): Expression[] {
  return declaration.kind === "object" ? present(declaration.object.renames ?? declaration.object.initial) : [];
}

export function expressionsOfIteration(iteration: Iteration): Expression[] {
  return [...expressionsOfDomain(iteration), ...present(iteration.filter)];
}

function expressionsOfDomain(iteration: Iteration): Expression[] {
  if (iteration.kind === "range") return expressionsOfSubtype(iteration.range);
  return iteration.kind === "array" ? [iteration.array] : iteration.setup.flatMap(expressionsOfObject);
}

/** Those that are there. */
export function present(...expressions: readonly (Expression | null)[]): Expression[] {
  return expressions.filter((expression) => expression !== null);
}

/** The immediate constituents, in the order of the text. */
export function subexpressionsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "literal":
    case "string":
    case "null":
    case "number":
    case "object":
    case "current-instance":
    case "target-name":
    case "invalid":
      return [];
    case "dereference":
      return [expression.pointer];
    case "indexed":
      return [expression.prefix, ...expression.indices];
    case "slice":
      return [expression.prefix, ...expressionsOfSubtype(expression.range)];
    case "selected":
      return [expression.prefix];
    case "operation":
      return expression.operands;
    case "call":
      return [...expressionsOfTarget(expression.target), ...expression.arguments];
    case "conversion":
    case "qualified":
    case "parenthesized":
      return [expression.operand];
    case "membership":
      return [expression.operand, ...expression.choices.flatMap(expressionsOfChoice)];
    case "record-aggregate":
      return [...present(expression.ancestor), ...expression.associations.flatMap(({ value }) => present(value))];
    case "array-aggregate":
      return [...expression.positional, ...expression.named.flatMap(expressionsOfAssociation)];
    case "delta-aggregate":
      return [
        expression.base,
        ...expression.components.flatMap(({ value }) => present(value)),
        ...expression.elements.flatMap(expressionsOfAssociation),
      ];
    case "allocator":
      return [
        ...present(expression.subpool),
        ...expressionsOfSubtype(expression.allocated),
        ...present(expression.initial),
      ];
    case "if":
      return [expression.condition, expression.whenTrue, expression.whenFalse];
    case "case":
      return [expression.selector, ...expression.alternatives.map(({ value }) => value)];
    case "quantified":
      return [...expressionsOfIteration(expression.iteration), expression.predicate];
    case "accumulation":
      return [
        expression.initial,
        ...expression.steps.flatMap(({ iteration, action }) => [
          ...(iteration === null ? [] : expressionsOfIteration(iteration)),
          action,
        ]),
      ];
    case "raise":
      return present(expression.message);
    case "declare":
      return [...expression.declarations.flatMap(expressionsOfObject), expression.value];
    case "attribute":
      return expression.prefix.kind === "value"
        ? [expression.prefix.value, ...expression.arguments]
        : expression.arguments;
  }
}

/** Visits an expression and all within it. A visitor that returns false is not shown that expression's parts. */
export function forEachExpression(root: Expression, visit: (expression: Expression) => unknown): void {
  const pending = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (visit(next) === false) continue;
    const parts = subexpressionsOf(next);
    for (let at = parts.length - 1; at >= 0; at--) pending.push(parts[at]);
  }
}
