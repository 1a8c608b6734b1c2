// Run-time checks that must fail, because the values are static.

import { type Reporter, warningRule } from "../../source/diagnostics.ts";
import type { Declaration, Expression, Statement, Subtype } from "../model/index.ts";
import {
  excludesNull,
  expressionsOfDeclaration,
  expressionsOfStatement,
  forEachExpression,
  fullView,
  isInteger,
  sequencesOf,
  sequencesOfHandled,
} from "../model/index.ts";
import { lengthOf, staticArrayBounds, staticDiscreteRange, staticIndexRanges, staticValue } from "../static/index.ts";

const MUST_FAIL = warningRule("W11801", "11.5", "Constraint_Error will be raised here: {0}");

function faultOfValue(value: Expression, subtype: Subtype): string | null {
  if (value.kind === "null") return excludesNull(subtype) ? "the subtype excludes null" : null;
  if (value.kind === "string") {
    const [range] = staticIndexRanges(subtype) ?? [];
    const differs = range !== undefined && lengthOf(range) !== BigInt(value.positions.length);
    return differs ? `the string has ${value.positions.length} characters, and ${lengthOf(range)} are needed` : null;
  }
  const known = staticValue(value);
  const range = typeof known === "bigint" ? staticDiscreteRange(subtype) : null;
  if (typeof known !== "bigint" || range === null || (known >= range.low && known <= range.high)) return null;
  const isNumber = isInteger(fullView(subtype.type));
  return isNumber ? `${known} is not in ${range.low} .. ${range.high}` : "the value is outside the subtype";
}

function checkValue(value: Expression | null, subtype: Subtype | null, warn: Reporter): void {
  const fault = value === null || subtype === null ? null : faultOfValue(value, subtype);
  if (value !== null && fault !== null) warn(MUST_FAIL, value.span, { args: [fault] });
}

function checkExpression(root: Expression, warn: Reporter): void {
  forEachExpression(root, (expression) => {
    if (expression.kind === "call" && expression.target.kind !== "indirect") {
      for (const [at, { mode, subtype }] of expression.target.subprogram.profile.parameters.entries()) {
        if (mode === "in") checkValue(expression.arguments[at] ?? null, subtype, warn);
      }
    } else if (expression.kind === "indexed") {
      for (const [at, { low, high }] of (staticArrayBounds(expression.prefix) ?? []).entries()) {
        const index = staticValue(expression.indices[at]);
        const isOutside = typeof index === "bigint" && (index < low || index > high);
        if (isOutside) warn(MUST_FAIL, expression.indices[at].span, { args: ["the index is outside the array"] });
      }
    } else if (expression.kind === "operation" && ["/", "mod", "rem"].includes(expression.operator)) {
      if (staticValue(expression.operands[1]) === 0n) warn(MUST_FAIL, expression.span, { args: ["division by zero"] });
    }
    // What may be left unevaluated is not sure to fail.
    const isConditional = expression.kind === "operation" && expression.operator.includes(" ");
    return !isConditional && expression.kind !== "if" && expression.kind !== "case";
  });
}

/** Code that a static condition selects is often there for another configuration. */
function isSelectedStatically(statement: Statement): boolean {
  if (statement.kind === "case") return staticValue(statement.selector) !== null;
  return statement.kind === "if" && statement.branches.some(({ condition }) => staticValue(condition) !== null);
}

function checkStatements(sequences: readonly (readonly Statement[])[], result: Subtype | null, warn: Reporter): void {
  for (const statement of sequences.flat()) {
    if (isSelectedStatically(statement)) continue;
    for (const expression of expressionsOfStatement(statement)) checkExpression(expression, warn);
    if (statement.kind === "assignment") checkValue(statement.value, statement.target.subtype, warn);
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
