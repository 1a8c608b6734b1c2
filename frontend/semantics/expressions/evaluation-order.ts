// Constructs whose meaning would depend on the order in which their parts are evaluated (RM 6.4.1(6.18-6.25)).

import { rule, warningRule } from "../../source/diagnostics.ts";
import { type Context, silenced } from "../checker.ts";
import {
  type Expression,
  isElementary,
  type LibraryItem,
  type Profile,
  subexpressionsOf,
  viewFrom,
} from "../model/index.ts";
import { valuesOfChoice } from "../static/index.ts";
import { profileOfCallee } from "./callees.ts";
import { quote } from "./describe.ts";
import { denoteSameObject } from "./objects.ts";

const ORDER_DEPENDENT = rule(
  "E06330",
  "6.4.1(6.19/3)",
  "{0} is also written by a call beside it, and either may be evaluated first",
);
const MAY_BE_ORDER_DEPENDENT = warningRule(
  "W06330",
  "6.4.1(6.19/3)",
  "standard Ada forbids this: {0} is also written by a call beside it, and either may be evaluated first",
);

/** The library items that call a function with an `out` or `in out` parameter. Most have nothing to check. */
const withWritingCalls = new WeakSet<LibraryItem>();

export function noteCall(context: Context, { parameters, result }: Profile): void {
  if (result !== null && parameters.some(({ mode }) => mode !== "in")) withWritingCalls.add(context.unit.item);
}

/** What one part of a construct names, and which of those names it passes to functions that write them. */
interface Uses {
  readonly named: readonly Expression[];
  readonly written: readonly Expression[];
}

function merged(parts: readonly Uses[]): Uses {
  return { named: parts.flatMap(({ named }) => named), written: parts.flatMap(({ written }) => written) };
}

function prefixOf(name: Expression): Expression | null {
  return name.kind === "selected" || name.kind === "indexed" || name.kind === "slice" ? name.prefix : null;
}

function isPartOf(name: Expression | null, whole: Expression): boolean {
  return name !== null && (denoteSameObject(name, whole) || isPartOf(prefixOf(name), whole));
}

/** RM 6.4.1(6.12-6.15). */
function referToSameObject(one: Expression, other: Expression): boolean {
  return isPartOf(one, other) || isPartOf(other, one);
}

/** Programs rely on GNAT allowing this in an assignment, and of a composite object: `Next (File) & Next (File)`. */
function checkParts(context: Context, parts: readonly Uses[], isLenient = false): void {
  for (const [at, { written }] of parts.entries()) {
    for (const actual of written) {
      const others = parts.flatMap(({ named }, other) => (other === at ? [] : named));
      const clash = others.find((name) => referToSameObject(name, actual));
      if (clash === undefined) continue;
      const isError = !isLenient && isElementary(viewFrom(context.place, actual.subtype.type));
      const notes = clash === actual ? [] : [{ span: actual.span, text: "it is written here" }];
      context.report(isError ? ORDER_DEPENDENT : MAY_BE_ORDER_DEPENDENT, clash.span, {
        args: [quote(clash.span)],
        notes,
      });
      return;
    }
  }
}

function isEvaluatedInOrder(expression: Expression): boolean {
  if (expression.kind === "operation") return expression.operator === "and then" || expression.operator === "or else";
  if (expression.kind === "membership") return expression.choices.length > 1;
  return ["if", "case", "quantified", "declare", "delta-aggregate", "accumulation"].includes(expression.kind);
}

/** RM 6.4.1(6.21): the values that count twice. */
function repeatedValues(expression: Expression): Expression[] {
  const associations = expression.kind === "array-aggregate" ? expression.named : [];
  return associations.flatMap(({ choices: [first, ...more], parameter, value }) => {
    const isRepeated = more.length > 0 || (first?.kind === "subtype" && valuesOfChoice(first) === null);
    return isRepeated && parameter === null && value !== null ? [value] : [];
  });
}

/** Checks the constructs within an expression. Of a name, only the whole counts: `R.A` does not name `R.B`. */
function usesOf(context: Context, expression: Expression, isPrefix = false): Uses {
  const prefix =
    expression.kind === "attribute" && expression.prefix.kind === "value"
      ? expression.prefix.value
      : prefixOf(expression);
  const operands = subexpressionsOf(expression);
  const parts = operands.map((operand) => usesOf(context, operand, operand === prefix));
  const repeated = repeatedValues(expression).map((value) => parts[operands.indexOf(value)]);
  if (!isEvaluatedInOrder(expression)) checkParts(context, [...parts, ...repeated]);
  const { named, written } = merged(parts);
  if (expression.kind === "call") {
    const parameters = profileOfCallee(expression.target)?.parameters ?? [];
    return { named, written: [...written, ...expression.arguments.filter((_, at) => parameters[at]?.mode !== "in")] };
  }
  const isName = expression.kind === "object" || expression.kind === "dereference" || prefixOf(expression) !== null;
  return { named: isName && !isPrefix ? [...named, expression] : named, written };
}

export function checkEvaluationOrder(context: Context, expression: Expression): void {
  if (withWritingCalls.has(context.unit.item)) usesOf(context, expression);
}

/** For the bounds of a range or the sides of an assignment, each of which has been checked by itself. */
export function checkOrderAmong(
  context: Context,
  parts: readonly Expression[],
  construct: "range" | "assignment",
): void {
  if (!withWritingCalls.has(context.unit.item)) return;
  checkParts(
    context,
    parts.map((part) => usesOf(silenced(context), part)),
    construct === "assignment",
  );
}
