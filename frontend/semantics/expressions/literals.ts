// Literals (RM 4.2).

import { rule } from "../../source/diagnostics.ts";
import { characterLiteralOf } from "../../source/identifier.ts";
import { Rational } from "../../source/rational.ts";
import type { Span } from "../../source/source-file.ts";
import { integerValueOf, realValueOf } from "../../syntax/literals.ts";
import type * as syntax from "../../syntax/tree.ts";
import type { Context } from "../checker.ts";
import {
  type ArrayStructure,
  constraintOf,
  type Expression,
  invalidExpression,
  isAccess,
  isCharacter,
  isString,
  literal,
  type Structure,
  standard,
  type Type,
  viewFrom,
} from "../model/index.ts";
import { isStaticStringSubtype, staticRange } from "../static/index.ts";
import { type Builder, type Pattern, pattern, typed, type Value } from "./meanings.ts";

const NO_UPPER_BOUND = rule(
  "E04360",
  "4.9(34/3)",
  "an empty string has no upper bound here, for its lower bound is the first value of `{0}`",
);
const NO_SUCH_CHARACTER = rule("E04306", "4.2(5)", "`{0}` has no character literal {1}");

export function numericLiteral(node: syntax.NumericLiteral): Value {
  const { numerator, denominator } =
    node.kind === "integer" ? { numerator: integerValueOf(node), denominator: 1n } : realValueOf(node);
  const value = node.kind === "integer" ? numerator : Rational.of(numerator, denominator);
  const type = node.kind === "integer" ? standard.universalInteger : standard.universalReal;
  return typed(type, (target) => literal(target, value, node.span));
}

/** The position of a character in a character type, or -1. */
export function positionOfCharacter(view: Structure, codePoint: number): number {
  if (view.kind !== "enumeration") return -1;
  if (view.isStandardCharacter) return codePoint < view.count ? codePoint : -1;
  const name = characterLiteralOf(codePoint);
  return view.literals.findIndex((candidate) => candidate.name === name);
}

function requirePosition(context: Context, type: Type, codePoint: number, span: Span): number {
  const position = positionOfCharacter(viewFrom(context.place, type), codePoint);
  if (position < 0) context.report(NO_SUCH_CHARACTER, span, { args: [type.spelling, characterLiteralOf(codePoint)] });
  return position;
}

/** `isDeclared` narrows the types to those of one package, for `P.'x'`. */
export function characterLiteral(
  context: Context,
  codePoint: number,
  span: Span,
  isDeclared: (type: Type) => boolean = () => true,
): Pattern {
  return pattern(
    "a character literal",
    (type) => isCharacter(viewFrom(context.place, type)) && isDeclared(type),
    (target) => {
      const position = requirePosition(context, target.type, codePoint, span);
      return position < 0 ? invalidExpression(span) : literal(target, BigInt(position), span);
    },
  );
}

/** Also a subaggregate, whose array type may have several dimensions. */
export function buildString(
  context: Context,
  { value, span }: syntax.StringLiteral,
  array: Type,
  component: Type,
): Expression {
  const positions: number[] = [];
  for (const character of value) {
    const position = requirePosition(context, component, character.codePointAt(0) ?? 0, span);
    if (position < 0) return invalidExpression(span);
    positions.push(position);
  }
  return { kind: "string", span, subtype: array.base, positions };
}

export function stringLiteral(context: Context, node: syntax.StringLiteral): Value {
  const { place } = context;
  const build: Builder = (target) => {
    const { indices, component } = viewFrom(place, target.type) as ArrayStructure;
    if (node.value === "" && constraintOf(target) === null && isStaticStringSubtype(target, place)) {
      const [index, base] = [staticRange(indices[0]), staticRange(indices[0].type.base)];
      if (index?.low === base?.low) context.report(NO_UPPER_BOUND, node.span, { args: [indices[0].type.spelling] });
    }
    return buildString(context, node, target.type, component.type);
  };
  return pattern("a string literal", (type) => isString(place, type), build);
}

export function nullLiteral(context: Context, { span }: syntax.NullLiteral): Value {
  return pattern(
    "`null`",
    (type) => isAccess(viewFrom(context.place, type)),
    (target) => ({ kind: "null", span, subtype: target.type.base }),
  );
}
