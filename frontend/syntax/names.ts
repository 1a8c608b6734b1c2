// Questions about names that their syntax alone answers.

import { type Identifier, operatorSymbolOf } from "../source/identifier.ts";
import { textOf } from "../source/source-file.ts";
import type * as syntax from "./tree.ts";

const OPERATORS = new Set("and or xor = /= < <= > >= + - & * / mod rem ** abs not".split(" "));

export function isOperator(text: string): boolean {
  return OPERATORS.has(text.toLowerCase());
}

/** Reads a string literal that spells an operator as that operator's symbol. Anything else is returned as it is. */
export function asName(expression: syntax.Expression): syntax.Name {
  if (expression.kind !== "string" || !isOperator(expression.value)) return expression;
  const { span, value } = expression;
  return { kind: "identifier", span, name: operatorSymbolOf(value), spelling: textOf(span) };
}

/** The parts of `A.B.C`, or `null` if the name has any other form. */
export function partsOfExpandedName(name: syntax.Name): syntax.DirectName[] | null {
  if (name.kind === "identifier") return [name];
  if (name.kind !== "selected") return null;
  const parts = partsOfExpandedName(name.prefix);
  return parts && [...parts, name.selector];
}

/** `a.b.c` for `A.B.C`, or `null` if the name has any other form. */
export function dottedNameOf(name: syntax.Name): Identifier | null {
  const parts = partsOfExpandedName(name);
  return parts === null ? null : parts.map((part) => part.name).join(".");
}

/** Whether an association's value or a choice is an expression, rather than a range, `others` or `<>`. */
export function isExpression(node: syntax.Choice | syntax.Box): node is syntax.Expression {
  return node.kind !== "range" && node.kind !== "subtype-indication" && node.kind !== "others" && node.kind !== "box";
}

/** `A'Range` or `A'Range (N)`. */
export function isRangeAttribute(node: syntax.Choice): boolean {
  const attribute = node.kind === "apply" ? node.prefix : node;
  return attribute.kind === "attribute" && attribute.designator.name === "range";
}

/** The name and the parent unit's name of what a compilation unit declares. */
export function nameOfLibraryItem(item: syntax.LibraryItem): {
  readonly parent: syntax.Name | null;
  readonly name: syntax.DefiningName;
} {
  if (item.kind === "generic") return nameOfLibraryItem(item.unit);
  if ("specification" in item) return item.specification;
  return "parent" in item ? item : { parent: null, name: item.name };
}

/** The `Low` of `Low .. <>` or of `Index range Low .. <>`. */
export function fixedLowerBoundOf(node: syntax.DiscreteRange): syntax.Expression | null {
  if (node.kind === "range") return node.high.kind === "open-bound" ? node.low : null;
  const constraint = node.kind === "subtype-indication" ? node.constraint : null;
  return constraint?.kind === "range-constraint" ? fixedLowerBoundOf(constraint.range) : null;
}
