// Parses names and expressions (RM 4.1, 4.4, 4.5).

import { garbling } from "../source/cascades.ts";
import { rule } from "../source/diagnostics.ts";
import { characterLiteralOf, identifierOf, operatorSymbolOf } from "../source/identifier.ts";
import { isOperator } from "./names.ts";
import { parseAssociations, parseParenthesized } from "./parse-associations.ts";
import { parseSubtypeIndication, parseSubtypeIndicationAfter } from "./parse-subtypes.ts";
import { parseList, type TokenStream } from "./token-stream.ts";
import { kinds, type TokenKind } from "./tokens.ts";
import type * as syntax from "./tree.ts";

const MIXED_LOGICAL = rule("E04901", "4.4(2)", "`{0}` and `{1}` cannot be mixed without parentheses");
const NOT_ASSOCIATIVE = garbling(rule("E04902", "4.4(3/4)", "`{0}` cannot follow `{1}` without parentheses"));
const NEEDS_PARENTHESES = rule("E04903", "4.4(7/3)", "{0} must be in parentheses here");
const NOT_AN_OPERATOR = garbling(rule("E06901", "6.1(10/3)", "{0} is not the symbol of an operator"));

function operators<Operator extends TokenKind>(...members: Operator[]): ReadonlyMap<TokenKind, Operator> {
  return new Map(members.map((member) => [member, member]));
}

const LOGICAL = operators("and", "or", "xor");
const RELATIONAL = operators("=", "/=", "<", "<=", ">", ">=");
const ADDING = operators("+", "-", "&");
const SIGNS = operators("+", "-");
const MULTIPLYING = operators("*", "/", "mod", "rem");
const HIGHEST_UNARY = operators("abs", "not");
const CONTINUES_NAME = kinds("(", ".", "'");

function takeOperator(tokens: TokenStream): syntax.DirectName {
  return tokens.takeName(operatorSymbolOf(tokens.token.kind));
}

type Parser = (tokens: TokenStream) => syntax.Expression;

function parseBinary(
  tokens: TokenStream,
  left: syntax.Expression,
  operator: syntax.BinaryOperator,
  parseRight: Parser,
): syntax.Binary {
  const symbol = takeOperator(tokens);
  const right = parseRight(tokens);
  return { kind: "binary", span: tokens.spanFrom(left.span.start), operator, symbol, left, right };
}

function parseUnary(tokens: TokenStream, operator: syntax.UnaryOperator, parseOperand: Parser): syntax.Unary {
  const symbol = takeOperator(tokens);
  tokens.enter();
  const operand = parseOperand(tokens);
  tokens.leave();
  return { kind: "unary", span: tokens.spanFrom(symbol.span.start), operator, symbol, operand };
}

function parseChain(
  tokens: TokenStream,
  first: syntax.Expression,
  level: ReadonlyMap<TokenKind, syntax.BinaryOperator>,
  parseOperand: Parser,
): syntax.Expression {
  let left = first;
  for (let length = 1; ; length++) {
    const operator = level.get(tokens.token.kind);
    if (operator === undefined) return left;
    tokens.checkChainLength(length);
    left = parseBinary(tokens, left, operator, parseOperand);
  }
}

export function parseExpression(tokens: TokenStream): syntax.Expression {
  tokens.enter();
  let left = parseRelation(tokens);
  let previous: string | null = null;
  for (let length = 1; ; length++) {
    const operator = LOGICAL.get(tokens.token.kind);
    if (operator === undefined) break;
    tokens.checkChainLength(length);
    const shortCircuit = tokens.atPair("and", "then") ? "and then" : tokens.atPair("or", "else") ? "or else" : null;
    const current = shortCircuit ?? operator;
    if (previous !== null && previous !== current) {
      tokens.complain(MIXED_LOGICAL, tokens.spanOf(tokens.token), { args: [previous, current] });
    }
    previous = current;
    left = shortCircuit
      ? parseShortCircuit(tokens, left, shortCircuit)
      : parseBinary(tokens, left, operator, parseRelation);
  }
  tokens.leave();
  return left;
}

function parseShortCircuit(
  tokens: TokenStream,
  left: syntax.Expression,
  operator: syntax.ShortCircuit["operator"],
): syntax.ShortCircuit {
  tokens.advance();
  tokens.advance();
  const right = parseRelation(tokens);
  return { kind: "short-circuit", span: tokens.spanFrom(left.span.start), operator, left, right };
}

function parseRelation(tokens: TokenStream): syntax.Expression {
  if (tokens.at("raise")) return parseRaiseExpression(tokens);
  let left = parseSimpleExpression(tokens);
  for (let length = 1; ; length++) {
    const operator = RELATIONAL.get(tokens.token.kind);
    if (operator === undefined && !tokens.at("in") && !tokens.atPair("not", "in")) return left;
    tokens.checkChainLength(length);
    if (length === 2) {
      const args = [operator ?? "in", left.kind === "binary" ? left.operator : "in"];
      tokens.complain(NOT_ASSOCIATIVE, tokens.spanOf(tokens.token), {
        args,
        hint: "join two comparisons with `and`, or write `X in Low .. High`",
      });
    }
    left = operator ? parseBinary(tokens, left, operator, parseSimpleExpression) : parseMembership(tokens, left);
  }
}

function parseRaiseExpression(tokens: TokenStream): syntax.RaiseExpression {
  const { start } = tokens.advance();
  const exception = parseName(tokens);
  const message = tokens.accept("with") ? parseSimpleExpression(tokens) : null;
  return { kind: "raise-expression", span: tokens.spanFrom(start), exception, message };
}

function parseMembership(tokens: TokenStream, operand: syntax.Expression): syntax.Membership {
  const isNegated = tokens.accept("not");
  tokens.advance();
  const choices = parseList(tokens, "|", () => parseRangeAfter(tokens, parseSimpleExpression(tokens)));
  return { kind: "membership", span: tokens.spanFrom(operand.span.start), operand, isNegated, choices };
}

/** The range whose lower bound has been parsed, or only that expression if no `..` follows. */
export function parseRangeAfter(tokens: TokenStream, low: syntax.Expression): syntax.Range | syntax.Expression {
  if (!tokens.accept("..")) return low;
  const isOpen = tokens.at("<>");
  const high: syntax.Expression = isOpen
    ? { kind: "open-bound", span: tokens.spanOf(tokens.advance()) }
    : parseSimpleExpression(tokens);
  return { kind: "range", span: tokens.spanFrom(low.span.start), low, high };
}

export function parseSimpleExpression(tokens: TokenStream): syntax.Expression {
  const sign = SIGNS.get(tokens.token.kind);
  return parseChain(tokens, sign ? parseUnary(tokens, sign, parseTerm) : parseTerm(tokens), ADDING, parseTerm);
}

function parseTerm(tokens: TokenStream): syntax.Expression {
  return parseChain(tokens, parseFactor(tokens), MULTIPLYING, parseFactor);
}

function parseFactor(tokens: TokenStream): syntax.Expression {
  const operator = HIGHEST_UNARY.get(tokens.token.kind);
  let factor = operator ? parseUnary(tokens, operator, parsePrimary) : parsePrimary(tokens);
  for (let length = 1; tokens.at("**"); length++) {
    tokens.checkChainLength(length);
    if (length === (operator ? 1 : 2)) {
      tokens.complain(NOT_ASSOCIATIVE, tokens.spanOf(tokens.token), { args: ["**", operator ?? "**"] });
    }
    factor = parseBinary(tokens, factor, "**", parsePrimary);
  }
  return factor;
}

function parsePrimary(tokens: TokenStream): syntax.Expression {
  const { token } = tokens;
  switch (token.kind) {
    case "identifier":
    case "character":
    case "@":
      return parseName(tokens);
    case "integer":
    case "real":
      return { kind: token.kind, span: tokens.spanOf(tokens.advance()), text: token.value };
    case "string":
      if (CONTINUES_NAME.has(tokens.peek(1).kind)) return parseName(tokens);
      return { kind: "string", span: tokens.spanOf(tokens.advance()), value: token.value };
    case "null":
      return { kind: "null", span: tokens.spanOf(tokens.advance()) };
    case "(":
      return parseParenthesized(tokens);
    case "[": {
      const aggregate = parseParenthesized(tokens);
      return tokens.at("'") && tokens.peek(1).value === "reduce" ? parseName(tokens, aggregate) : aggregate;
    }
    case "new":
      return parseAllocator(tokens);
    case "+":
    case "-":
    case "abs":
    case "not":
      tokens.complain(NEEDS_PARENTHESES, tokens.spanOf(token), {
        args: [`a unary \`${token.kind}\` with its operand`],
      });
      return parseUnary(tokens, token.kind, parsePrimary);
    default:
      return parseMissing(tokens, "an expression");
  }
}

function parseMissing(tokens: TokenStream, what: string): syntax.ErrorNode {
  const span = tokens.spanOf(tokens.token);
  const isConditional = (tokens.at("if") || tokens.at("case")) && !tokens.token.startsLine;
  if (isConditional) tokens.fail(NEEDS_PARENTHESES, span, { args: ["a conditional expression"] });
  else tokens.reportExpected(what);
  tokens.accept("invalid");
  return { kind: "error", span };
}

function parseAllocator(tokens: TokenStream): syntax.Allocator {
  const { start } = tokens.advance();
  let subpool: syntax.Name | null = null;
  tokens.enter();
  if (tokens.accept("(")) {
    subpool = parseName(tokens);
    tokens.expect(")");
  }
  let subject: syntax.Allocator["subject"];
  if (tokens.at("not")) subject = parseSubtypeIndication(tokens);
  else {
    const mark = parseSubtypeMark(tokens);
    subject = tokens.accept("'") ? parseQualified(tokens, mark) : parseSubtypeIndicationAfter(tokens, mark);
  }
  tokens.leave();
  return { kind: "allocator", span: tokens.spanFrom(start), subpool, subject };
}

function parseQualified(tokens: TokenStream, mark: syntax.Name): syntax.Qualified {
  const operand = parseParenthesized(tokens);
  return { kind: "qualified", span: tokens.spanFrom(mark.span.start), mark, operand };
}

/** An identifier or an operator symbol. */
export function parseDesignator(tokens: TokenStream): syntax.DirectName {
  if (!tokens.at("string")) return tokens.expectIdentifier();
  const { value } = tokens.token;
  const symbol = tokens.takeName(operatorSymbolOf(value));
  if (isOperator(value)) return symbol;
  tokens.complain(NOT_AN_OPERATOR, symbol.span, { args: [symbol.spelling] });
  return { ...symbol, name: identifierOf(value) };
}

export function takeCharacterAsName(tokens: TokenStream): syntax.DirectName {
  return tokens.takeName(characterLiteralOf(tokens.token.value.codePointAt(0) ?? 0));
}

function parseFirstOfName(tokens: TokenStream): syntax.Name {
  const { token } = tokens;
  switch (token.kind) {
    case "identifier":
    case "string":
      return parseDesignator(tokens);
    case "character": {
      const { span, name } = takeCharacterAsName(tokens);
      return { kind: "character", span, name, codePoint: token.value.codePointAt(0) ?? 0 };
    }
    case "@":
      return { kind: "target", span: tokens.spanOf(tokens.advance()) };
    default:
      return parseMissing(tokens, "a name");
  }
}

function parseSelection(tokens: TokenStream, prefix: syntax.Name): syntax.Name {
  const { start } = prefix.span;
  if (tokens.accept("all")) return { kind: "dereference", span: tokens.spanFrom(start), prefix };
  const selector = tokens.at("character") ? takeCharacterAsName(tokens) : parseDesignator(tokens);
  const span = tokens.spanFrom(start);
  return selector.name === "" ? { kind: "error", span } : { kind: "selected", span, prefix, selector };
}

function parseAttribute(tokens: TokenStream, prefix: syntax.Name): syntax.Name {
  const designator = tokens.expectIdentifier();
  const span = tokens.spanFrom(prefix.span.start);
  return designator.name === "" ? { kind: "error", span } : { kind: "attribute", span, prefix, designator };
}

function atQualification(tokens: TokenStream): boolean {
  return tokens.atPair("'", "(") || tokens.atPair("'", "[");
}

export function parseName(tokens: TokenStream, first = parseFirstOfName(tokens)): syntax.Name {
  let name = first;
  for (let length = 1; tokens.atAny(CONTINUES_NAME); length++) {
    tokens.checkChainLength(length);
    if (tokens.at("(")) {
      const associations = parseAssociations(tokens);
      name = { kind: "apply", span: tokens.spanFrom(name.span.start), prefix: name, associations };
    } else if (atQualification(tokens)) {
      tokens.advance();
      name = parseQualified(tokens, name);
    } else name = tokens.advance().kind === "." ? parseSelection(tokens, name) : parseAttribute(tokens, name);
  }
  return name;
}

/** A name without parentheses, as are those of subtypes and of program units. */
export function parseSubtypeMark(tokens: TokenStream): syntax.Name {
  let name = parseFirstOfName(tokens);
  for (let length = 1; tokens.at(".") || (tokens.at("'") && !atQualification(tokens)); length++) {
    tokens.checkChainLength(length);
    name = tokens.advance().kind === "." ? parseSelection(tokens, name) : parseAttribute(tokens, name);
  }
  return name;
}
