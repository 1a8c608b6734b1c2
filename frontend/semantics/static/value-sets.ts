// Sets of discrete values: those that satisfy a static predicate (RM 3.2.4), and those that a choice covers.

import type { Choice, Expression, Operation, Operator, Place, ScalarValue, Subtype } from "../model/index.ts";
import { predicatesOf } from "../model/index.ts";
import { evaluateOperator } from "./operators.ts";
import {
  compareValues,
  type DiscreteRange,
  isStaticSubtype,
  staticBounds,
  staticDiscreteRange,
  staticRange,
} from "./subtypes.ts";
import { isStatic, staticInteger, staticValue } from "./values.ts";

/** Ranges that are not null, in rising order, with gaps between them. */
export type ValueSet = readonly DiscreteRange[];

export function valueSetOf(ranges: readonly DiscreteRange[]): ValueSet {
  const sorted = ranges.filter(({ low, high }) => low <= high).sort((one, other) => compareValues(one.low, other.low));
  const merged: DiscreteRange[] = [];
  for (const range of sorted) {
    const last = merged.at(-1);
    if (last === undefined || range.low > last.high + 1n) merged.push(range);
    else if (range.high > last.high) merged[merged.length - 1] = { low: last.low, high: range.high };
  }
  return merged;
}

export function difference(set: ValueSet, removed: ValueSet): ValueSet {
  const rest: DiscreteRange[] = [];
  let next = 0;
  for (const { low: start, high } of set) {
    let low = start;
    while (next < removed.length && removed[next].high < low) next++;
    for (let at = next; at < removed.length && removed[at].low <= high; at++) {
      if (removed[at].low > low) rest.push({ low, high: removed[at].low - 1n });
      low = removed[at].high + 1n;
    }
    if (low <= high) rest.push({ low, high });
  }
  return rest;
}

export function intersection(one: ValueSet, other: ValueSet): ValueSet {
  return difference(one, difference(one, other));
}

export function containsValue(set: ValueSet, value: bigint): boolean {
  return set.some(({ low, high }) => low <= value && value <= high);
}

/** The values of a static discrete subtype that satisfy its predicates. */
export function staticValuesOf(subtype: Subtype, place: Place | null = null): ValueSet | null {
  const range = staticDiscreteRange(subtype, place);
  if (range === null) return null;
  let values: ValueSet | null = valueSetOf([range]);
  for (const predicate of predicatesOf(subtype)) {
    values = predicate.isStatic && values !== null ? satisfying(predicate.assertion.condition, values) : null;
  }
  return values;
}

/** The values that a static choice covers. Null for `others`, and for a choice that is not static. */
export function valuesOfChoice(choice: Choice, place: Place | null = null): ValueSet | null {
  if (choice.kind === "others") return null;
  if (choice.kind === "value") {
    const value = staticInteger(choice.value, place);
    return value === null ? null : [{ low: value, high: value }];
  }
  const values = staticValuesOf(choice.subtype, place);
  const { constraint, parent } = choice.subtype;
  if (values !== null || constraint?.kind !== "range" || parent !== choice.subtype.type.base) return values;
  const bounds = staticBounds(constraint, place); // A bare range of a formal type is static if its bounds are.
  return typeof bounds?.low === "bigint" ? valueSetOf([bounds as DiscreteRange]) : null;
}

function isCurrentInstance(expression: Expression): boolean {
  if (expression.kind === "parenthesized") return isCurrentInstance(expression.operand);
  return expression.kind === "current-instance";
}

const RELATIONS: readonly Operator[] = ["=", "/=", "<", "<=", ">", ">="];
const CONNECTIVES: readonly Operator[] = ["and", "or", "xor", "not", "and then", "or else"];

function isStaticChoice(choice: Choice, place: Place | null): boolean {
  if (choice.kind === "value") return isStatic(choice.value, place);
  return choice.kind === "others" || isStaticSubtype(choice.subtype, place);
}

/** RM 3.2.4(15-22). */
export function isPredicateStatic(condition: Expression, place: Place | null = null): boolean {
  if (isStatic(condition, place)) return true;
  switch (condition.kind) {
    case "parenthesized":
      return isPredicateStatic(condition.operand, place);
    case "membership":
      return isCurrentInstance(condition.operand) && condition.choices.every((choice) => isStaticChoice(choice, place));
    case "case":
      return (
        isCurrentInstance(condition.selector) && condition.alternatives.every(({ value }) => isStatic(value, place))
      );
    case "operation": {
      const { operator, operands } = condition;
      if (CONNECTIVES.includes(operator)) return operands.every((operand) => isPredicateStatic(operand, place));
      if (!RELATIONS.includes(operator)) return false;
      return operands.some(isCurrentInstance) && operands.some((operand) => isStatic(operand, place));
    }
    default:
      return false;
  }
}

/** Those of the values for which a predicate-static condition holds. */
function satisfying(condition: Expression, values: ValueSet): ValueSet | null {
  const constant = staticInteger(condition);
  if (constant !== null) return constant === 1n ? values : [];
  switch (condition.kind) {
    case "parenthesized":
      return satisfying(condition.operand, values);
    case "membership": {
      const covered = coveredBy(condition.choices, values);
      return covered !== null && condition.isNegated ? difference(values, covered) : covered;
    }
    case "case": {
      let rest = values;
      const found: DiscreteRange[] = [];
      for (const { choices, value } of condition.alternatives) {
        const covered = coveredBy(choices, rest);
        if (covered === null) return null;
        if (staticInteger(value) === 1n) found.push(...covered);
        rest = difference(rest, covered);
      }
      return valueSetOf(found);
    }
    case "operation":
      return RELATIONS.includes(condition.operator)
        ? satisfyingRelation(condition, values)
        : satisfyingConnective(condition, values);
    default:
      return null;
  }
}

function coveredBy(choices: readonly Choice[], values: ValueSet): ValueSet | null {
  const sets = choices.map((choice) => (choice.kind === "others" ? values : valuesOfChoice(choice)));
  return sets.includes(null) ? null : intersection(values, valueSetOf(sets.flatMap((set) => set ?? [])));
}

function satisfyingRelation(relation: Operation, values: ValueSet): ValueSet | null {
  const isInstanceLeft = isCurrentInstance(relation.operands[0]);
  const pivot = staticInteger(relation.operands[isInstanceLeft ? 1 : 0]);
  if (pivot === null) return null;
  if (values.length === 0) return values;
  const holdsAt = (value: bigint): boolean =>
    evaluateOperator(relation.operator, isInstanceLeft ? [value, pivot] : [pivot, value], relation.subtype.type) === 1n;
  const parts = [
    { low: values[0].low, high: pivot - 1n },
    { low: pivot, high: pivot },
    { low: pivot + 1n, high: values[values.length - 1].high },
  ];
  return intersection(values, valueSetOf(parts.filter(({ low }) => holdsAt(low))));
}

function satisfyingConnective({ operator, operands }: Operation, values: ValueSet): ValueSet | null {
  if (!CONNECTIVES.includes(operator)) return null;
  const [left, right = []] = operands.map((operand) => satisfying(operand, values));
  if (left === null || right === null) return null;
  if (operator === "not") return difference(values, left);
  if (operator === "and" || operator === "and then") return intersection(left, right);
  const either = valueSetOf([...left, ...right]);
  return operator === "xor" ? difference(either, intersection(left, right)) : either;
}

/** For a static scalar subtype, real ones too. */
export function satisfiesStaticPredicates(value: ScalarValue, subtype: Subtype): boolean {
  return predicatesOf(subtype).every(({ isStatic, assertion }) => !isStatic || holdsFor(assertion.condition, value));
}

function choiceHolds(choice: Choice, value: ScalarValue): boolean {
  if (choice.kind === "others") return true;
  if (choice.kind === "value") return compareValues(staticValue(choice.value) ?? value, value) === 0;
  const range = staticRange(choice.subtype);
  if (range !== null && (compareValues(value, range.low) < 0 || compareValues(value, range.high) > 0)) return false;
  return satisfiesStaticPredicates(value, choice.subtype);
}

/** A condition that is not predicate-static has been reported, and is taken to hold. */
function holdsFor(condition: Expression, value: ScalarValue): boolean {
  const constant = staticInteger(condition);
  if (constant !== null) return constant === 1n;
  switch (condition.kind) {
    case "parenthesized":
      return holdsFor(condition.operand, value);
    case "membership":
      return condition.choices.some((choice) => choiceHolds(choice, value)) !== condition.isNegated;
    case "case": {
      const chosen = condition.alternatives.find(({ choices }) => choices.some((choice) => choiceHolds(choice, value)));
      return chosen === undefined || holdsFor(chosen.value, value);
    }
    case "operation": {
      const { operator, operands, subtype } = condition;
      if (RELATIONS.includes(operator)) {
        return (
          evaluateOperator(
            operator,
            operands.map((operand) => staticValue(operand) ?? value),
            subtype.type,
          ) === 1n
        );
      }
      const [left, right] = operands.map((operand) => holdsFor(operand, value));
      if (operator === "not") return !left;
      if (operator === "xor") return left !== right;
      return operator === "or" || operator === "or else" ? left || right : left && right;
    }
    default:
      return true;
  }
}
