// Parses what stands in parentheses: aggregates, actual parts and conditional expressions (RM 4.3, 4.5.7, 6.4).

import { rule } from "../source/diagnostics.ts";
import { isExpression } from "./names.ts";
import { parseDeclarations } from "./parse-declarations.ts";
import { parseExpression } from "./parse-expressions.ts";
import { parseDiscreteRange, parseSubtypeOrAccess } from "./parse-subtypes.ts";
import { parseList, type TokenStream } from "./token-stream.ts";
import { kinds } from "./tokens.ts";
import type * as syntax from "./tree.ts";

const POSITIONAL_AFTER_NAMED = rule("E04910", "6.4(7)", "a positional association cannot follow a named one");
const EMPTY_PARENTHESES = rule("E04911", "6.4(4)", "parentheses cannot be empty");
const NOT_AN_EXPRESSION = rule("E04912", "4.3.3(3/2)", "expected an expression, found {0}");
const MEMBERSHIP_AS_CHOICE = rule("E04913", "3.8.1(5/3)", "a membership test must be in parentheses to be a choice");

function parseChoice(tokens: TokenStream): syntax.Choice {
  return tokens.at("others") ? { kind: "others", span: tokens.spanOf(tokens.advance()) } : parseDiscreteRange(tokens);
}

/** `when A | B =>` */
export function parseWhenChoices(tokens: TokenStream): syntax.Choice[] {
  tokens.expect("when");
  const choices = parseList(tokens, "|", parseChoice);
  for (const choice of choices) if (choice.kind === "membership") tokens.complain(MEMBERSHIP_AS_CHOICE, choice.span);
  tokens.expect("=>");
  return choices;
}

/** What follows `for`, `for all` or `for some`. */
export function parseIterationScheme(tokens: TokenStream): syntax.IterationScheme {
  const name = tokens.expectIdentifier();
  const subtype = tokens.accept(":") ? parseSubtypeOrAccess(tokens) : null;
  const kind = tokens.accept("of") ? "for-of" : "for-in";
  if (kind === "for-in") tokens.expect("in");
  const isReverse = tokens.accept("reverse");
  const domain = parseDiscreteRange(tokens);
  const filter = tokens.accept("when") ? parseExpression(tokens) : null;
  return { kind, span: tokens.spanFrom(name.span.start), name, subtype, isReverse, domain, filter };
}

function parseIfExpression(tokens: TokenStream): syntax.IfExpression {
  const { start } = tokens.advance();
  const branches = parseList(tokens, "elsif", () => {
    const condition = parseExpression(tokens);
    tokens.expect("then");
    return { condition, value: parseExpression(tokens) };
  });
  const otherwise = tokens.accept("else") ? parseExpression(tokens) : null;
  return { kind: "if-expression", span: tokens.spanFrom(start), branches, otherwise };
}

function parseCaseExpression(tokens: TokenStream): syntax.CaseExpression {
  const { start } = tokens.advance();
  const selector = parseExpression(tokens);
  tokens.expect("is");
  const alternatives = parseList(tokens, ",", () => {
    const alternativeStart = tokens.start;
    const choices = parseWhenChoices(tokens);
    const value = parseExpression(tokens);
    return { span: tokens.spanFrom(alternativeStart), choices, value };
  });
  return { kind: "case-expression", span: tokens.spanFrom(start), selector, alternatives };
}

function parseQuantified(tokens: TokenStream): syntax.QuantifiedExpression {
  const { start } = tokens.advance();
  const quantifier = tokens.advance().kind === "all" ? "all" : "some";
  const iterator = parseIterationScheme(tokens);
  tokens.expect("=>");
  const predicate = parseExpression(tokens);
  return { kind: "quantified", span: tokens.spanFrom(start), quantifier, iterator, predicate };
}

function parseDeclareExpression(tokens: TokenStream): syntax.DeclareExpression {
  const { start } = tokens.advance();
  const declarations = parseDeclarations(tokens, "declare expression");
  tokens.expect("begin");
  const value = parseExpression(tokens);
  return { kind: "declare-expression", span: tokens.spanFrom(start), declarations, value };
}

/** One of the expressions that must be immediately within parentheses (RM 4.5.7(7/3)), if one starts here. */
function parseEnclosedExpression(tokens: TokenStream): syntax.Expression | null {
  if (tokens.at("if")) return parseIfExpression(tokens);
  if (tokens.at("case")) return parseCaseExpression(tokens);
  if (tokens.at("declare")) return parseDeclareExpression(tokens);
  return tokens.atPair("for", "all") || tokens.atPair("for", "some") ? parseQuantified(tokens) : null;
}

/** The attributes whose designators are reserved words, which a restriction may name (RM 13.12.1(7.2)). */
const RESERVED_DESIGNATORS = kinds("access", "delta", "digits", "mod", "range", "interface");

function parseValue(tokens: TokenStream): syntax.Association["value"] {
  const isRestricted = tokens.peek(-2).value.startsWith("no_use_of_") && tokens.atAny(RESERVED_DESIGNATORS);
  if (isRestricted) return tokens.takeName(tokens.token.kind);
  return tokens.at("<>") ? { kind: "box", span: tokens.spanOf(tokens.advance()) } : parseDiscreteRange(tokens);
}

const NO_CHOICES: readonly syntax.Choice[] = [];

function positional(value: syntax.Association["value"]): syntax.Association {
  return { kind: "association", span: value.span, choices: NO_CHOICES, iterator: null, value };
}

function parseAssociation(tokens: TokenStream): syntax.Association {
  const { start } = tokens;
  if (tokens.at("<>")) return positional(parseValue(tokens));
  const iterator = tokens.accept("for") ? parseIterationScheme(tokens) : null;
  const first = iterator?.domain ?? parseChoice(tokens);
  if (iterator === null && first.kind !== "others" && !tokens.at("|") && !tokens.at("=>")) return positional(first);
  const choices = tokens.accept("|") ? [first, ...parseList(tokens, "|", parseChoice)] : [first];
  tokens.expect("=>");
  const value = parseValue(tokens);
  return { kind: "association", span: tokens.spanFrom(start), choices, iterator, value };
}

function parseAssociationList(tokens: TokenStream): syntax.Association[] {
  const associations = parseList(tokens, ",", parseAssociation);
  const firstNamed = associations.findIndex(({ choices }) => choices.length > 0);
  if (firstNamed < 0) return associations;
  const misplaced = associations.find(({ choices }, index) => index > firstNamed && choices.length === 0);
  if (misplaced !== undefined) tokens.complain(POSITIONAL_AFTER_NAMED, misplaced.span);
  return associations;
}

/** A parenthesized list that follows a name. */
export function parseAssociations(tokens: TokenStream): syntax.Association[] {
  const { start } = tokens.advance();
  if (tokens.accept(")")) {
    const span = tokens.spanFrom(start);
    tokens.complain(EMPTY_PARENTHESES, span, { hint: "a call without parameters is written without them" });
    return [positional({ kind: "error", span })];
  }
  tokens.enter();
  const enclosed = parseEnclosedExpression(tokens);
  const associations = enclosed ? [positional(enclosed)] : parseAssociationList(tokens);
  tokens.leave();
  tokens.expect(")");
  return associations;
}

function requireExpression(tokens: TokenStream, value: syntax.Association["value"]): syntax.Expression {
  if (isExpression(value)) return value;
  tokens.complain(NOT_AN_EXPRESSION, value.span, { args: [value.kind === "box" ? "`<>`" : "a range"] });
  return { kind: "error", span: value.span };
}

/** In an aggregate a value is an expression, or after a choice `<>`. */
function asComponentAssociation(tokens: TokenStream, association: syntax.Association): syntax.Association {
  const { choices, value } = association;
  if (isExpression(value) || (value.kind === "box" && choices.length > 0)) return association;
  return { ...association, value: requireExpression(tokens, value) };
}

function parseInside(tokens: TokenStream, isBracketed: boolean): syntax.Expression | Omit<syntax.Aggregate, "span"> {
  const enclosed = isBracketed ? null : parseEnclosedExpression(tokens);
  if (enclosed !== null) return enclosed;
  const isEmpty = isBracketed ? tokens.at("]") : tokens.acceptPair("null", "record");
  let associations = isEmpty ? [] : parseAssociationList(tokens);
  let ancestor: syntax.Expression | null = null;
  let isDelta = false;
  if (associations.length === 1 && associations[0].choices.length === 0) {
    if (tokens.accept("with")) {
      ancestor = requireExpression(tokens, associations[0].value);
      isDelta = tokens.accept("delta");
      associations = !isDelta && tokens.acceptPair("null", "record") ? [] : parseAssociationList(tokens);
    } else if (!isBracketed) return requireExpression(tokens, associations[0].value);
  }
  associations = associations.map((association) => asComponentAssociation(tokens, association));
  return { kind: "aggregate", ancestor, isDelta, isBracketed, associations };
}

/** An aggregate or an expression in parentheses. The current token is `(` or `[`. */
export function parseParenthesized(tokens: TokenStream): syntax.Parenthesized | syntax.Aggregate {
  const { start, kind } = tokens.advance();
  const inside = parseInside(tokens, kind === "[");
  tokens.expect(kind === "[" ? "]" : ")");
  const span = tokens.spanFrom(start);
  return "span" in inside ? { kind: "parenthesized", span, operand: inside } : { ...inside, span };
}
