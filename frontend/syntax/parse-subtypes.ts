// Parses subtype indications, ranges, access definitions and profiles (RM 3.2.2, 3.6, 3.7, 3.10, 6.1).

import { rule } from "../source/diagnostics.ts";
import { isRangeAttribute } from "./names.ts";
import { parseAssociations } from "./parse-associations.ts";
import { parseExpression, parseRangeAfter, parseSimpleExpression, parseSubtypeMark } from "./parse-expressions.ts";
import { parseAspects, parsePragma } from "./parse-representation.ts";
import { parseList, type TokenStream } from "./token-stream.ts";
import type * as syntax from "./tree.ts";

const CONSTRAINT_NOT_ALLOWED = rule("E03901", "3.2.2(4)", "only a subtype mark is allowed here, without a constraint");
const NOT_ALLOWED_HERE = rule("E03902", "1.1.4", "{0} is not allowed in {1}");
const BOUND_NOT_SIMPLE = rule("E03903", "3.5(3)", "this bound of a range must be in parentheses");

export function complainOfPart(tokens: TokenStream, start: number, part: string, whole: string): void {
  tokens.complain(NOT_ALLOWED_HERE, tokens.spanFrom(start), { args: [part, whole] });
}

/** `Low .. High` */
export function parseExplicitRange(tokens: TokenStream): syntax.Range {
  const low = parseSimpleExpression(tokens);
  const range = parseRangeAfter(tokens, low);
  if (range.kind === "range") return range;
  tokens.reportExpected("`..`");
  const missing: syntax.ErrorNode = { kind: "error", span: low.span };
  return { kind: "range", span: low.span, low: missing, high: missing };
}

/** An explicit range or a range attribute. */
function parseRange(tokens: TokenStream): syntax.Range | syntax.Expression {
  const range = parseRangeAfter(tokens, parseSimpleExpression(tokens));
  if (range.kind === "range" || isRangeAttribute(range)) return range;
  tokens.reportExpected("`..`");
  return { kind: "error", span: range.span };
}

function isSimpleExpression(expression: syntax.Expression): boolean {
  if (expression.kind === "binary") return !/^(and|or|xor|[/<>]?=|<|>)$/.test(expression.operator);
  return expression.kind !== "short-circuit" && expression.kind !== "membership";
}

/** A range, a subtype indication with a range constraint, or any expression. */
export function parseDiscreteRange(tokens: TokenStream): syntax.DiscreteRange {
  const first = parseExpression(tokens);
  if (tokens.at("range") && tokens.peek(1).kind !== "<>") return parseSubtypeIndicationAfter(tokens, first);
  if (tokens.at("..") && !isSimpleExpression(first)) tokens.complain(BOUND_NOT_SIMPLE, first.span);
  return parseRangeAfter(tokens, first);
}

function parseConstraint(tokens: TokenStream): syntax.Constraint | null {
  const { start } = tokens;
  if (tokens.at("(")) {
    const associations = parseAssociations(tokens);
    return { kind: "composite-constraint", span: tokens.spanFrom(start), associations };
  }
  if (tokens.accept("range")) {
    const range = parseRange(tokens);
    return { kind: "range-constraint", span: tokens.spanFrom(start), range };
  }
  const word = tokens.acceptOneOf("digits", "delta");
  if (word === null) return null;
  const accuracy = parseSimpleExpression(tokens);
  const range = tokens.accept("range") ? parseRange(tokens) : null;
  return { kind: `${word}-constraint`, span: tokens.spanFrom(start), accuracy, range };
}

export function parseSubtypeIndicationAfter(tokens: TokenStream, mark: syntax.Name): syntax.SubtypeIndication {
  const constraint = parseConstraint(tokens);
  return { kind: "subtype-indication", span: tokens.spanFrom(mark.span.start), excludesNull: false, mark, constraint };
}

export function parseSubtypeIndication(tokens: TokenStream): syntax.SubtypeIndication {
  const { start } = tokens;
  const excludesNull = tokens.acceptPair("not", "null");
  const indication = parseSubtypeIndicationAfter(tokens, parseSubtypeMark(tokens));
  return excludesNull ? { ...indication, span: tokens.spanFrom(start), excludesNull } : indication;
}

/** For the places where the grammar has a subtype mark. */
export function withoutConstraint(tokens: TokenStream, subtype: syntax.SubtypeIndication): syntax.SubtypeIndication {
  if (subtype.constraint === null) return subtype;
  tokens.complain(CONSTRAINT_NOT_ALLOWED, subtype.constraint.span, { hint: "declare a subtype, and name it here" });
  return { ...subtype, constraint: null };
}

export function atAccessDefinition(tokens: TokenStream): boolean {
  return tokens.at("access") || (tokens.atPair("not", "null") && tokens.peek(2).kind === "access");
}

export function parseAccessDefinition(tokens: TokenStream): syntax.AccessDefinition {
  const { start } = tokens;
  const excludesNull = tokens.acceptPair("not", "null");
  tokens.expect("access");
  const isProtected = tokens.accept("protected");
  if (isProtected || tokens.at("procedure") || tokens.at("function")) {
    const isFunction = tokens.accept("function");
    if (!isFunction) tokens.expect("procedure");
    tokens.enter();
    const profile = parseProfile(tokens, isFunction);
    tokens.leave();
    return { kind: "access-subprogram", span: tokens.spanFrom(start), excludesNull, isProtected, profile };
  }
  const modifier = tokens.acceptOneOf("all", "constant");
  const designated = parseSubtypeIndication(tokens);
  return { kind: "access-object", span: tokens.spanFrom(start), excludesNull, modifier, designated };
}

/** A subtype indication, or the definition of an anonymous access type. */
export function parseSubtypeOrAccess(tokens: TokenStream): syntax.SubtypeOrAccess {
  if (!atAccessDefinition(tokens)) return parseSubtypeIndication(tokens);
  const access = parseAccessDefinition(tokens);
  if (access.kind === "access-subprogram") return access;
  if (access.modifier === "all") complainOfPart(tokens, access.span.start, "`all`", "an anonymous access type");
  else if (access.designated.excludesNull) {
    complainOfPart(tokens, access.span.start, "`not null` after `access`", "an anonymous access type");
  }
  return { ...access, designated: withoutConstraint(tokens, access.designated) };
}

function parseMarkOrAccess(tokens: TokenStream): syntax.SubtypeOrAccess {
  const subtype = parseSubtypeOrAccess(tokens);
  return subtype.kind === "subtype-indication" ? withoutConstraint(tokens, subtype) : subtype;
}

export function parseDefiningNames(tokens: TokenStream): syntax.DefiningName[] {
  const names = parseList(tokens, ",", () => tokens.expectIdentifier());
  tokens.expect(":");
  return names;
}

/** `:= Expression`, if present. */
export function parseInitialValue(tokens: TokenStream): syntax.Expression | null {
  if (!tokens.at(":=") && !tokens.at("=")) return null;
  tokens.expect(":=");
  return parseExpression(tokens);
}

export function parseParameter(
  tokens: TokenStream,
  role: "a parameter" | "a discriminant" | "a formal object",
): syntax.Parameter {
  const { start } = tokens;
  const names = parseDefiningNames(tokens);
  const modeStart = tokens.start;
  const isAliased = tokens.accept("aliased");
  if (isAliased && role !== "a parameter") complainOfPart(tokens, modeStart, "`aliased`", role);
  const written = tokens.acceptPair("in", "out") ? "in out" : tokens.acceptOneOf("in", "out");
  if (written !== null && role === "a discriminant") complainOfPart(tokens, modeStart, "a mode", role);
  if (role === "a parameter" && atAccessDefinition(tokens) && (isAliased || written !== null)) {
    complainOfPart(tokens, modeStart, isAliased ? "`aliased`" : "a mode", "an access parameter");
  }
  const subtype = parseMarkOrAccess(tokens);
  const defaultValue = parseInitialValue(tokens);
  const aspects = parseAspects(tokens);
  const mode = role === "a discriminant" ? "in" : (written ?? "in");
  return { kind: "parameter", span: tokens.spanFrom(start), names, isAliased, mode, subtype, defaultValue, aspects };
}

function parseParameterList(tokens: TokenStream, role: "a parameter" | "a discriminant"): syntax.Parameter[] {
  const parameters: syntax.Parameter[] = [];
  tokens.advance();
  if (tokens.at(")")) tokens.reportExpected(role, "leave out the parentheses");
  while (!tokens.at(")")) {
    while (tokens.at("pragma"))
      complainOfPart(tokens, parsePragma(tokens).span.start, "a pragma", "a list in parentheses");
    parameters.push(parseParameter(tokens, role));
    if (tokens.atPair(";", ")") || tokens.at(",") || tokens.atPair("identifier", ":")) {
      tokens.reportExpected(tokens.at(";") ? "`)`" : "`;`");
      if (!tokens.at("identifier")) tokens.advance();
    } else if (
      tokens.atPair(";", "identifier") ||
      tokens.atPair(";", "pragma") ||
      (tokens.at(";") && tokens.peek(2).kind === ":")
    )
      tokens.advance();
    else break;
  }
  tokens.expect(")");
  return parameters;
}

export function parseDiscriminantPart(tokens: TokenStream): syntax.DiscriminantPart {
  if (!tokens.acceptPair("(", "<>")) return tokens.at("(") ? parseParameterList(tokens, "a discriminant") : null;
  tokens.expect(")");
  return "unknown";
}

/** Whether the parenthesis here opens a formal part rather than an entry's index or family. */
export function atFormalPart(tokens: TokenStream): boolean {
  const next = tokens.peek(2).kind;
  return tokens.atPair("(", "identifier") && (next === ":" || next === ",");
}

export function parseProfile(tokens: TokenStream, isFunction: boolean): syntax.Profile {
  const { start } = tokens;
  const parameters = tokens.at("(") ? parseParameterList(tokens, "a parameter") : [];
  const resultStart = tokens.start;
  let result: syntax.SubtypeOrAccess | null = null;
  if (isFunction) {
    tokens.expect("return");
    result = parseMarkOrAccess(tokens);
  } else if (tokens.accept("return")) {
    parseSubtypeOrAccess(tokens);
    complainOfPart(tokens, resultStart, "a result type", "the profile of a procedure or an entry");
  }
  return { span: tokens.spanFrom(start), parameters, result };
}
