// Run-time checks that must fail, because the values are static.

import { type Reporter, warningRule } from "../../source/diagnostics.ts";
import { Rational } from "../../source/rational.ts";
import {
  type Declaration,
  type Expression,
  excludesNull,
  expressionsOfDeclaration,
  expressionsOfStatement,
  forEachExpression,
  forEachStatement,
  fullView,
  isInteger,
  type LoopStatement,
  predicatesOf,
  type Statement,
  type Subtype,
  sequencesOf,
  sequencesOfHandled,
} from "../model/index.ts";
import {
  type DiscreteRange,
  isStaticSubtype,
  isWithinRange,
  lengthOf,
  machineValue,
  staticArrayBounds,
  staticDiscreteRange,
  staticIndexRanges,
  staticValue,
} from "../static/index.ts";

const MUST_FAIL = warningRule("W11801", "11.5", "Constraint_Error will be raised here: {0}");

/** Of an array name's first dimension, if they are static. */
function boundsOf(array: Expression): DiscreteRange | null {
  if (array.kind === "slice") return staticDiscreteRange(array.range);
  if (array.kind === "object") return staticArrayBounds(array)?.[0] ?? null;
  return array.kind === "selected" || array.kind === "indexed" ? (staticIndexRanges(array.subtype)?.[0] ?? null) : null;
}

function staticLength(array: Expression): bigint | null {
  if (array.kind === "string") return BigInt(array.positions.length);
  if (array.kind === "array-aggregate") return array.named.length === 0 ? BigInt(array.positional.length) : null;
  const bounds = boundsOf(array);
  return bounds && lengthOf(bounds);
}

function faultOfLength(value: Expression, bounds: DiscreteRange | null): string | null {
  const length = staticLength(value);
  if (bounds === null || length === null || length === lengthOf(bounds)) return null;
  const what = value.kind === "string" ? `the string has ${length} characters` : `the array has ${length} components`;
  return `${what}, and ${lengthOf(bounds)} are needed`;
}

function faultOfValue(value: Expression, subtype: Subtype): string | null {
  if (value.kind === "null") return excludesNull(subtype) ? "the subtype excludes null" : null;
  if (fullView(subtype.type).kind === "array") return faultOfLength(value, staticIndexRanges(subtype)?.[0] ?? null);
  const known = staticValue(value);
  if (known instanceof Rational) {
    const isOutside =
      fullView(subtype.type).kind === "float" &&
      isStaticSubtype(subtype) &&
      !isWithinRange(machineValue(subtype.type, known), subtype);
    return isOutside ? "the value is outside the subtype" : null;
  }
  const range = typeof known === "bigint" ? staticDiscreteRange(subtype) : null;
  if (typeof known !== "bigint" || range === null || (known >= range.low && known <= range.high)) return null;
  const isNumber = isInteger(fullView(subtype.type));
  return isNumber ? `${known} is not in ${range.low} .. ${range.high}` : "the value is outside the subtype";
}

function checkValue(value: Expression | null, subtype: Subtype | null, warn: Reporter): void {
  const fault = value === null || subtype === null ? null : faultOfValue(value, subtype);
  if (value !== null && fault !== null) warn(MUST_FAIL, value.span, { args: [fault] });
}

function isOutside(range: DiscreteRange | null, bounds: DiscreteRange | null): boolean {
  return (
    range !== null && bounds !== null && lengthOf(range) > 0n && (range.low < bounds.low || range.high > bounds.high)
  );
}

function checkAggregate(aggregate: Expression, warn: Reporter): void {
  if (aggregate.kind === "record-aggregate") {
    for (const { component, value } of aggregate.associations) checkValue(value, component.subtype, warn);
  }
  const view = fullView(aggregate.subtype.type);
  if (aggregate.kind !== "array-aggregate" || view.kind !== "array" || view.indices.length > 1) return;
  for (const value of aggregate.positional) checkValue(value, view.component, warn);
}

function checkExpression(root: Expression, warn: Reporter): void {
  forEachExpression(root, (expression) => {
    if (expression.kind === "call" && expression.target.kind !== "indirect") {
      for (const [at, { mode, subtype }] of expression.target.subprogram.profile.parameters.entries()) {
        if (mode === "in") checkValue(expression.arguments[at] ?? null, subtype, warn);
      }
    } else if (expression.kind === "indexed") {
      const bounds = staticArrayBounds(expression.prefix) ?? [boundsOf(expression.prefix)];
      for (const [at, index] of expression.indices.entries()) {
        const value = staticValue(index);
        if (typeof value !== "bigint" || !isOutside({ low: value, high: value }, bounds[at] ?? null)) continue;
        warn(MUST_FAIL, index.span, { args: ["the index is outside the array"] });
      }
    } else if (expression.kind === "slice") {
      if (isOutside(boundsOf(expression), boundsOf(expression.prefix)))
        warn(MUST_FAIL, expression.range.span, { args: ["the slice is outside the array"] });
    } else if (expression.kind === "operation" && ["/", "mod", "rem"].includes(expression.operator)) {
      if (staticValue(expression.operands[1]) === 0n) warn(MUST_FAIL, expression.span, { args: ["division by zero"] });
    } else checkAggregate(expression, warn);
    return !isConditional(expression);
  });
}

/** What may be left unevaluated is not sure to fail. */
function isConditional(expression: Expression): boolean {
  const isShortCircuit = expression.kind === "operation" && expression.operator.includes(" ");
  return isShortCircuit || expression.kind === "if" || expression.kind === "case";
}

/** Code that a static condition selects is often there for another configuration. */
function isSelectedStatically(statement: Statement): boolean {
  if (statement.kind === "case") return staticValue(statement.selector) !== null;
  return statement.kind === "if" && statement.branches.some(({ condition }) => staticValue(condition) !== null);
}

/** A loop that nothing leaves early, and whose parameter indexes an array in a statement that always runs. */
function checkLoopIndexing({ iteration, statements }: LoopStatement, warn: Reporter): void {
  const range = iteration?.kind === "range" ? staticDiscreteRange(iteration.range) : null;
  if (
    iteration?.kind !== "range" ||
    range === null ||
    !isStaticSubtype(iteration.range) ||
    predicatesOf(iteration.range).length > 0
  )
    return;
  let isLeft = false;
  forEachStatement([statements], ({ kind }) => {
    isLeft ||= ["exit", "return", "extended-return", "goto", "raise"].includes(kind);
  });
  for (const root of isLeft
    ? []
    : statements.filter(({ kind }) => kind === "assignment" || kind === "call").flatMap(expressionsOfStatement)) {
    forEachExpression(root, (part) => {
      const index = part.kind === "indexed" ? part.indices[0] : null;
      if (
        part.kind === "indexed" &&
        index?.kind === "object" &&
        index.entity === iteration.parameter &&
        isOutside(range, boundsOf(part.prefix))
      ) {
        warn(MUST_FAIL, index.span, { args: ["the loop takes the index outside the array"] });
      }
      return !isConditional(part);
    });
  }
}

function checkAssignment(target: Expression, value: Expression, warn: Reporter): void {
  const fault = target.kind === "slice" ? faultOfLength(value, boundsOf(target)) : faultOfValue(value, target.subtype);
  if (fault !== null) warn(MUST_FAIL, value.span, { args: [fault] });
}

function checkStatements(sequences: readonly (readonly Statement[])[], result: Subtype | null, warn: Reporter): void {
  for (const statement of sequences.flat()) {
    if (isSelectedStatically(statement)) continue;
    for (const expression of expressionsOfStatement(statement)) checkExpression(expression, warn);
    if (statement.kind === "assignment") checkAssignment(statement.target, statement.value, warn);
    if (statement.kind === "loop") checkLoopIndexing(statement, warn);
    if (statement.kind === "return") checkValue(statement.value, result, warn);
    checkStatements(sequencesOf(statement), result, warn);
  }
}

export function warnOfFailingChecks(declaration: Declaration, warn: Reporter): void {
  for (const expression of expressionsOfDeclaration(declaration)) checkExpression(expression, warn);
  if (declaration.kind === "object") checkValue(declaration.object.initial, declaration.object.subtype, warn);
  const result = declaration.kind === "subprogram-body" ? declaration.subprogram.profile.result : null;
  if ("statements" in declaration) checkStatements(sequencesOfHandled(declaration.statements), result, warn);
}
